// Petriscope is a terminal explorer for Petri net unfoldings. Run "petriscope --help" for its commands.
package main

import (
	"os"

	"petriscope/ui/cli"
)

func main() { os.Exit(cli.Main()) }
