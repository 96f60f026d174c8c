package bpmn

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/beevik/etree"

	"petriscope/model/internal/scan"
	"petriscope/model/internal/source"
	"petriscope/model/internal/xmldoc"
)

// The work on one file is limited, in units of about a byte kept or a word looked at.
// Ordinary constructs cost in proportion to their text, and stay far below the limit.
const (
	maxWork  = 500_000_000
	nodeCost = 400 // of a node, a place, a step or a state
	arcCost  = 20
)

// report gathers the warnings and the first error, and keeps count of the work done.
type report struct {
	doc   *xmldoc.Document
	notes []note
	err   error
	work  int
}

// note is a warning, given once for all the elements that earn it.
type note struct {
	text  string
	first *etree.Element
	more  int
}

func (r *report) fail(e *etree.Element, format string, args ...any) {
	if r.err == nil {
		r.err = r.doc.Errorf(e, format, args...)
	}
}

// refuse fails because e is, or does, what a net cannot express exactly.
func (r *report) refuse(e *etree.Element, reason string) { r.fail(e, "%s: %s", describe(e), reason) }

// spend accounts for work on e, and reports whether reading may go on.
func (r *report) spend(e *etree.Element, work int) bool {
	if r.work += work; r.work > maxWork && r.err == nil {
		r.refuse(e, "the model is too large or too intricate to translate exactly")
	}
	return r.err == nil
}

func (r *report) warn(e *etree.Element, text string) {
	if i := slices.IndexFunc(r.notes, func(n note) bool { return n.text == text }); i >= 0 {
		r.notes[i].more++
	} else {
		r.notes = append(r.notes, note{text: text, first: e})
	}
}

func (r *report) warnings() []string {
	var lines []string
	for _, n := range r.notes {
		subject := describe(n.first)
		if n.more > 0 {
			subject += fmt.Sprintf(" and %d more", n.more)
		}
		lines = append(lines, fmt.Sprintf("line %d: %s: %s", r.doc.Line(n.first), subject, n.text))
	}
	return lines
}

// describe names an element as in: inclusiveGateway "All done?".
func describe(e *etree.Element) string {
	name := cmp.Or(source.Tidy(attr(e, "name")), attr(e, "id"))
	if name == "" {
		return e.Tag
	}
	return e.Tag + " " + scan.Quote(name)
}
