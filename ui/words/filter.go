package words

import "strings"

// Filter is what a user types to narrow a list: words that must all occur, in any case, or a glob.
// The zero value lets everything through.
type Filter struct {
	Text  string
	terms []string
	glob  string
}

// NewFilter reads what was typed.
func NewFilter(text string) Filter {
	filter := Filter{Text: text, terms: strings.Fields(strings.ToLower(text))}
	if strings.ContainsAny(text, "*?") {
		filter.glob = strings.ToLower(text)
	}
	return filter
}

// Fits reports whether a name, given in lower case, passes.
func (f Filter) Fits(lower string) bool {
	for _, term := range f.terms {
		if !strings.Contains(lower, term) {
			return f.glob != "" && Glob(f.glob, lower)
		}
	}
	return true
}
