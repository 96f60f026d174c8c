// Package tina reads nets in the .net format of the TINA toolbox.
//
//	net example
//	tr a : label [0,2] p*2 q?1 -> r
//	pl p (2)
//
// A net is the superposition of its declarations: a node exists from its first mention.
package tina

import (
	"fmt"

	"petriscope/model"
	"petriscope/model/internal/scan"
	"petriscope/model/internal/source"
)

func newScanner(text string) *scan.Scanner {
	return scan.New(text, scan.Syntax{Punctuation: `{}[](),:;*?!<>-#"=\`, Comments: []scan.Comment{{Open: "#"}}})
}

func isKeyword(word string) bool {
	switch word {
	case "net", "tr", "pl", "lb", "pr", "nt":
		return true
	}
	return false
}

// Detect reports whether text starts as a .net file does.
func Detect(text string) bool { return isKeyword(newScanner(text).PeekWord()) }

// Read reads a net, without its times and priorities.
func Read(text string) (source.Result, error) {
	r := reader{
		Scanner: newScanner(text),
		tokens:  map[model.Place]model.Tokens{},
		labels:  map[string]pendingLabel{},
		warned:  map[string]bool{},
	}
	for r.declaration(); !r.AtEnd(); {
		r.declaration()
	}
	r.checkLabelsUsed()
	r.reads.Translate(&r.net)
	return r.Finish(&r.net, r.warnings)
}

type reader struct {
	*scan.Scanner
	net      model.Builder
	reads    scan.ReadArcs
	tokens   map[model.Place]model.Tokens
	labels   map[string]pendingLabel // by the name of a node that is yet to be mentioned
	warnings []string
	warned   map[string]bool
}

func (r *reader) declaration() {
	switch {
	case r.AcceptKeyword("tr"):
		r.transitionDeclaration()
	case r.AcceptKeyword("pl"):
		r.placeDeclaration()
	case r.AcceptKeyword("lb"):
		r.labelDeclaration()
	case r.AcceptKeyword("pr"):
		r.priorityDeclaration()
	case r.AcceptKeyword("net"):
		r.net.SetTitle(r.name("the name of the net"))
	case r.AcceptKeyword("nt"):
		r.name("the name of a note")
		r.Number("0 or 1")
		r.name("the text of the note")
	default:
		r.Unexpected(`"tr", "pl", "net", "lb", "pr" or "nt"`)
	}
	r.Check(r.net.Err())
}

func (r *reader) transitionDeclaration() {
	t := r.transition()
	if r.Accept(":") {
		r.net.SetLabel(t, r.name("a label"))
	}
	if r.Peek() == '[' || r.Peek() == ']' {
		r.interval()
	}
	r.arcs(func() { r.input(t, r.place()) }, func() { r.output(t, r.place()) })
}

func (r *reader) placeDeclaration() {
	p := r.place()
	if r.Accept(":") {
		r.net.SetPlaceLabel(p, r.name("a label"))
	}
	if r.Accept("(") {
		count := r.count("a number of tokens")
		if count > 0 && r.tokens[p] > 0 {
			r.warn("a place is given tokens more than once, and they are added up")
		}
		r.tokens[p] += count
		r.net.SetTokens(p, r.tokens[p])
		r.Expect(")")
	}
	r.arcs(func() { r.output(r.transition(), p) }, func() { r.input(r.transition(), p) })
}

// interval passes a firing interval, and warns unless it is [0,w[, which allows any time.
func (r *reader) interval() {
	open := r.Peek() == ']'
	r.Advance(1)
	earliest := r.Number("the earliest firing time")
	r.Expect(",")
	endless := r.Accept("w")
	if !endless {
		if latest := r.Number(`the latest firing time or "w"`); latest < earliest {
			r.Fail("found the latest firing time %d, expected at least %d", latest, earliest)
		}
	}
	if !r.Accept("[") && !r.Accept("]") {
		r.Unexpected(`"[" or "]"`)
	}
	if open || earliest > 0 || !endless {
		r.warn("time intervals are ignored, so pairs may be more than the model allows")
	}
}

func (r *reader) priorityDeclaration() {
	r.warn("priorities are ignored, so pairs may be more than the model allows")
	r.names()
	if !r.Accept("<") && !r.Accept(">") {
		r.Unexpected(`"<" or ">"`)
	}
	r.names()
}

// warn gives each warning once, with the first line that earns it.
func (r *reader) warn(warning string) {
	if !r.warned[warning] {
		r.warned[warning] = true
		r.warnings = append(r.warnings, fmt.Sprintf("line %d: %s", r.Line(r.Last()), warning))
	}
}
