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

func bpCommand() *cobra.Command {
	var s settings
	command := &cobra.Command{
		Use:               "bp FILE...",
		Short:             "Give the behavioural profile: strict order, interleaving and exclusiveness",
		Long:              "Give the behavioural profile over all transitions. Like TAR, it ignores silence.",
		Example:           "  petriscope bp sample:parallel",
		Args:              needs(1, 0, "one or more model files"),
		ValidArgsFunction: completeModels,
		RunE: func(command *cobra.Command, args []string) error {
			return s.forEach(command, args, export.ProfileHeader(), func(ctx context.Context, in *input) (report, error) {
				result := export.Profile{File: in.Name, Net: in.Net}
				err := result.Afford(s.format == formatCSV || s.format == formatDOT, s.limits)
				if err != nil {
					return report{}, err
				}
				if result.Profile, err = in.analysis.Profile(ctx); result.WeakOrder == nil {
					return report{}, err
				}
				return s.reportOf(result, func() []byte { return profileText(result) }), err
			})
		},
	}
	s.addModelFlags(command)
	s.addLimitFlags(command)
	s.addFormatFlag(command, formatText, formatJSON, formatCSV, formatDOT)
	return command
}

// profileText is the profile as a matrix whose columns carry the numbers of its rows.
func profileText(p export.Profile) []byte {
	names, width := words.NamesOf(p.Net), len(fmt.Sprint(p.Net.NumTransitions()))
	text := fmt.Appendf(nil, "%s: behavioural profile (%s)\n", model.Printable(p.File), words.Method(p.WeakOrder.Method()))
	text = append(text, "  row → column: strict order   ←: its reverse   ‖: interleaving   +: exclusive"...)
	if p.WeakOrder.NumUndecided() > 0 {
		text = fmt.Appendf(text, "   %s: undecided", words.OrderGlyph(relations.Unsettled))
	}
	text = fmt.Appendf(text, "\n  %*s", width, "")
	for t := range p.Net.Transitions() {
		text = fmt.Appendf(text, " %*d", width, t+1)
	}
	for from := range p.Net.Transitions() {
		text = fmt.Appendf(text, "\n  %*d", width, from+1)
		for to := range p.Net.Transitions() {
			text = fmt.Appendf(text, " %*s", width, words.OrderGlyph(p.Order(from, to)))
		}
		text = fmt.Appendf(text, "  %s", names.Transition(from))
	}
	return append(text, '\n')
}
