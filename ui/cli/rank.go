package cli

import (
	"bytes"
	"context"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"petriscope/relations/similarity"
)

func rankCommand() *cobra.Command {
	var s similaritySettings
	var relevant []string
	command := &cobra.Command{
		Use:   "rank QUERY PATH...",
		Short: "Put models in order of their similarity to a query",
		Long: "Rank models by the product of their TAR and BP ranks. Tied models all take the worst rank among them.\n" +
			"--silent and --visible apply to every model, and a name must match in at least one.\n" +
			"With --relevant, also give precision against recall; the query is then left out of the ranking.",
		Example: "  petriscope rank sample:sequence sample:parallel sample:loop sample:skip\n" +
			"  petriscope rank order.pnml models/ --relevant models/orders/",
		Args:              needs(2, 0, "a query model and one or more model files or folders"),
		ValidArgsFunction: completeModels,
		RunE: func(command *cobra.Command, args []string) error {
			if err := checkSingleModels(command, args[:1]); err != nil {
				return err
			}
			wanted, err := newSearch(args, relevant)
			if err != nil {
				return err
			}
			c := s.start(command)
			defer c.progress.stop()
			return c.rank(command.Context(), wanted)
		},
	}
	s.addFlags(command)
	command.Flags().StringArrayVar(&relevant, "relevant", nil,
		"the models that should be found: a model, a folder, or a text file with one `path` a line (repeatable)")
	return command
}

func (c comparer) rank(ctx context.Context, s search) error {
	query, failed := c.describeSource(ctx, s.query)
	if ctx.Err() != nil {
		return classify(ctx.Err())
	} else if failed != nil {
		return reported(c.fail(s.query, failed))
	}
	warnings := map[string]*bytes.Buffer{} // kept until the end, so that their order is the same every time
	for _, file := range s.files {
		warnings[file] = new(bytes.Buffer)
	}
	ranking, err := similarity.RankBy(ctx, s.files, func(ctx context.Context, file string) (similarity.Scores, error) {
		return c.score(ctx, query, file, warnings[file])
	}, func(done int) { c.progress.models(done, len(s.files)) })
	if err != nil {
		return classify(err)
	}
	c.progress.stop()
	// If a model failed it may be the one with the name, and the query's warning has to do.
	if err := c.checkMarks(query.input); err != nil && len(ranking.Failures) == 0 {
		return err
	}
	query.warn(c.stderr)
	for _, file := range s.files {
		_, _ = warnings[file].WriteTo(c.stderr)
	}
	if err := c.print(league{ranking, s}.in(c.format)); err != nil {
		return err
	}
	worst := statusDone
	for _, f := range ranking.Failures {
		worst = worst.worse(c.fail(f.File, classify(f.Err)))
	}
	return reported(worst)
}

// score holds one model against the query, within the time limit.
func (c comparer) score(ctx context.Context, query described, file string, warnings io.Writer) (similarity.Scores, error) {
	ctx, cancel := c.withTimeout(ctx)
	defer cancel()
	other := query // which may be a pipe that cannot be read again
	if file != query.Name {
		var failed *failure
		if other, failed = c.describeSource(ctx, file); failed != nil {
			return similarity.Scores{}, failed
		}
		other.forgetUnmatchedMarks()
		other.warn(warnings)
	}
	scores, err := similarity.Score(ctx, query.behaviour, other.behaviour, c.threshold)
	if err != nil {
		return scores, classifyIn(file, err)
	}
	return scores, nil
}

// forgetUnmatchedMarks drops the warnings that a model lacks a name of --silent or --visible,
// since most models of a repository lack any given activity.
func (in *input) forgetUnmatchedMarks() {
	for _, err := range in.unmatched {
		if err != nil {
			in.Warnings = slices.DeleteFunc(in.Warnings, func(warning string) bool { return warning == err.Error() })
		}
	}
}
