package cli

import "github.com/spf13/cobra"

func exploreCommand() *cobra.Command {
	return &cobra.Command{Use: "petriscope", Short: "Explore Petri net unfoldings"}
}
