package modelfile

import (
	"fmt"
	"iter"
	"strings"
	"unicode/utf8"

	"petriscope/model"
	"petriscope/model/internal/source"
)

// names yields what the user sees of net: its title and the name of each node.
func names(net *model.Net) iter.Seq[string] {
	return func(yield func(string) bool) {
		more := yield(net.Title())
		for t := range net.Transitions() {
			more = more && yield(net.Name(t))
		}
		for p := range net.Places() {
			more = more && yield(net.PlaceName(p))
		}
	}
}

// tidyLabels copies the net only if a label needs it, as few do.
func tidyLabels(net *model.Net) (*model.Net, error) {
	for name := range names(net) {
		if source.Tidy(name) != name {
			return source.Copy(net).Build()
		}
	}
	return net, nil
}

// warnOfCodePage tells of an assumed encoding, if it made a difference to any name.
func warnOfCodePage(result *source.Result) {
	for name := range names(result.Net) {
		if strings.ContainsFunc(name, func(r rune) bool { return r >= utf8.RuneSelf }) {
			result.Warnings = append(result.Warnings,
				fmt.Sprintf("bytes that are not UTF-8 are read as Windows-1252: if a name such as %q looks wrong, save the file as UTF-8", name))
			return
		}
	}
}
