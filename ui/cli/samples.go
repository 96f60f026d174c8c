package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"petriscope/samples"
	"petriscope/ui/export"
)

func samplesCommand() *cobra.Command {
	var s settings
	command := &cobra.Command{
		Use:   "samples",
		Short: "List the built-in nets, which stand in for a file as sample:NAME",
		Long: "List the built-in nets, which stand in for a file as sample:NAME. Three more are generated in any size N:\n" +
			"sample:wide-N (N parallel branches), sample:deep-N (five branches of N steps) and sample:choices-N (N silent choices).",
		Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error {
			var text []byte
			table := new(export.Table).Row("name", "about")
			for _, sample := range samples.All() {
				switch s.format {
				case formatJSON:
					text = append(text, new(export.Object).Set("name", sample.Name).Set("about", sample.About).
						Set("notice", sample.Notice).Set("try", sample.Try).Line()...)
				case formatCSV:
					text = table.Row(sample.Name, sample.About).Bytes()
				default:
					text = fmt.Appendf(text, "%-21s %s\n", samples.Scheme+sample.Name, sample.About)
				}
			}
			if _, err := command.OutOrStdout().Write(text); err != nil {
				return classify(err)
			}
			return nil
		},
	}
	s.addFormatFlag(command, formatText, formatJSON, formatCSV)
	return command
}
