package cli

import (
	"context"

	"github.com/spf13/cobra"

	"petriscope/relations/similarity"
)

func compareCommand() *cobra.Command {
	var s similaritySettings
	command := &cobra.Command{
		Use:   "compare A B",
		Short: "Say how alike two models behave, and list the pairs that only one has",
		Long: "Give the TAR and BP similarity of two models, over the labels of their visible transitions.\n" +
			"--silent and --visible apply to both models, and a name must match in at least one.",
		Example:           "  petriscope compare sample:parallel sample:loop",
		Args:              needs(2, 2, "two model files"),
		ValidArgsFunction: completeModels,
		RunE: func(command *cobra.Command, args []string) error {
			if err := checkSingleModels(command, args); err != nil {
				return err
			}
			c := s.start(command)
			defer c.progress.stop()
			return c.compare(command.Context(), args[0], args[1])
		},
	}
	s.addFlags(command)
	return command
}

func (c comparer) compare(ctx context.Context, leftSource, rightSource string) error {
	left, leftFailed := c.describeSource(ctx, leftSource)
	right, rightFailed := c.describeSource(ctx, rightSource)
	if ctx.Err() != nil {
		return classify(ctx.Err())
	}
	if leftFailed != nil || rightFailed != nil {
		return reported(c.fail(leftSource, leftFailed).worse(c.fail(rightSource, rightFailed)))
	}
	if err := c.checkMarks(left.input); err != nil {
		return err
	}
	c.progress.aside(func() {
		left.warn(c.stderr)
		right.warn(c.stderr)
	})
	ctx, cancel := c.withTimeout(ctx)
	defer cancel()
	result, err := similarity.CompareContext(ctx, left.behaviour, right.behaviour, c.threshold)
	if err != nil {
		return reported(c.fail(leftSource, classifyIn(leftSource+" against "+rightSource, err)))
	}
	made := comparison{result, left.input, right.input, c.threshold}
	switch c.format {
	case formatJSON:
		return c.print(made.json().Line())
	case formatCSV:
		return c.print(made.csv())
	}
	return c.print(made.text())
}
