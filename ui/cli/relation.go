package cli

import (
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"petriscope/model"
	"petriscope/relations"
	"petriscope/ui/export"
	"petriscope/ui/words"
)

func tarCommand() *cobra.Command {
	return relationCommand(relations.TAR, &cobra.Command{
		Use:     "tar FILE...",
		Short:   "List the transitions that can follow each other directly (TAR)",
		Example: "  petriscope tar sample:mea-reuse --rules",
	})
}

func ptarCommand() *cobra.Command {
	return relationCommand(relations.PTAR, &cobra.Command{
		Use:     "ptar FILE...",
		Short:   "List the visible transitions that can follow each other with only silent ones between (pTAR)",
		Example: "  petriscope ptar sample:order --silent log",
	})
}

func relationCommand(kind relations.Kind, command *cobra.Command) *cobra.Command {
	var s settings
	var algorithm relations.Algorithm
	var withRules bool
	s.addModelFlags(command)
	s.addLimitFlags(command)
	s.addFormatFlag(command, formatText, formatJSON, formatCSV, formatDOT)
	addChoiceFlag(command, &algorithm, "algorithm", "how to compute it", kind.Algorithms()...)
	command.Flags().BoolVar(&withRules, "rules", false, "in text, give the rule and the events behind each pair")
	command.Args, command.ValidArgsFunction = needs(1, 0, "one or more model files"), completeModels
	command.RunE = func(command *cobra.Command, args []string) error {
		return s.forEach(command, args, export.RelationHeader(), func(ctx context.Context, in *input) (report, error) {
			relation, err := in.analysis.Relation(ctx, kind, in.silent, algorithm)
			if relation == nil {
				return report{}, err
			}
			result := export.Relation{Relation: relation, File: in.Name, Net: in.Net, Kind: kind, Silent: in.silent}
			if err := result.Afford(s.format == formatCSV || withRules, s.limits); err != nil {
				return report{}, err
			}
			return s.reportOf(result, func() []byte { return relationText(result, withRules) }), err
		})
	}
	return command
}

// reportOf writes a result in the chosen format.
func (s *settings) reportOf(result export.Result, asText func() []byte) report {
	switch s.format {
	case formatJSON:
		return report{object: result.JSON()}
	case formatCSV:
		return report{text: result.CSV()}
	case formatDOT:
		return report{text: result.DOT()}
	}
	return report{text: asText()}
}

func relationText(r export.Relation, withRules bool) []byte {
	names := words.NamesOf(r.Net)
	text := fmt.Appendf(nil, "%s: %s has %s", model.Printable(r.File), r.Kind, words.Count(r.Len(), "pair"))
	if open := r.NumUndecided(); open > 0 {
		text = fmt.Appendf(text, " so far, and %d undecided", open)
	}
	text = fmt.Appendf(text, " (%s)\n", words.Method(r.Method()))
	for from, to := range r.Pairs() {
		text = append(append(append(append(text, "  "...), names.Transition(from)...), " → "...), names.Transition(to)...)
		if withRules {
			derivation, _ := r.Derivation(from, to)
			text = fmt.Appendf(text, "   [%s] %s", derivation.Rule, names.Derivation(derivation, r.Prefix()))
		}
		text = append(text, '\n')
	}
	for from, to := range r.UndecidedPairs() {
		text = fmt.Appendf(text, "? %s   undecided\n", names.Pair(from, to))
	}
	return text
}
