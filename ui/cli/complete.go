package cli

import (
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"petriscope/model"
	"petriscope/model/modelfile"
	"petriscope/samples"
)

// completeModels offers samples as well as files to the shell.
func completeModels(_ *cobra.Command, _ []string, typed string) ([]string, cobra.ShellCompDirective) {
	var offers []string
	for _, sample := range samples.All() {
		// A shell offers files only if there is nothing else, so "s" alone must not hide them.
		if name := samples.Scheme + sample.Name; strings.HasPrefix(typed, "sample") && strings.HasPrefix(name, typed) {
			offers = append(offers, name+"\t"+sample.About)
		}
	}
	return offers, cobra.ShellCompDirectiveDefault
}

// completeTransitions offers the ids and labels of the first model on the command line.
func completeTransitions(_ *cobra.Command, args []string, typed string) ([]string, cobra.ShellCompDirective) {
	if len(args) == 0 {
		return nil, cobra.ShellCompDirectiveNoFileComp
	}
	if info, err := os.Stat(args[0]); err == nil && !info.Mode().IsRegular() {
		return nil, cobra.ShellCompDirectiveNoFileComp // reading a pipe would drain it
	}
	file, err := samples.Open(args[0], modelfile.Options{NoGuess: true})
	if err != nil {
		return nil, cobra.ShellCompDirectiveNoFileComp
	}
	var offers []string
	for t := range file.Net.Transitions() {
		for _, name := range []string{file.Net.ID(t), file.Net.Name(t)} {
			if strings.HasPrefix(name, typed) && name == model.Printable(name) && !strings.ContainsAny(name, shellSyntax) {
				offers = append(offers, name)
			}
		}
	}
	slices.Sort(offers)
	return slices.Compact(offers), cobra.ShellCompDirectiveNoFileComp
}

// shellSyntax is what a completion script might expand in a name that it is offered.
const shellSyntax = "$`\\\"'<>"

// completeQuestion completes the FILE A B of why.
func completeQuestion(command *cobra.Command, args []string, typed string) ([]string, cobra.ShellCompDirective) {
	switch len(args) {
	case 0:
		return completeModels(command, args, typed)
	case 1, 2:
		return completeTransitions(command, args, typed)
	}
	return nil, cobra.ShellCompDirectiveNoFileComp
}
