// Package xmldoc parses XML into an etree that remembers where each element stands in the
// text, so that errors can name a line and edits can leave the rest of the text alone.
//
// It accepts comments that contain "--", expands no entity but the five of XML itself, and
// fetches nothing. The tree holds elements and their text, without comments or indentation.
package xmldoc

import (
	"slices"

	"github.com/beevik/etree"

	"petriscope/model/internal/source"
)

// Document is a parsed XML text.
type Document struct {
	// Root is the outermost element. It is never nil.
	Root *etree.Element

	text  string
	spans []span // in document order
}

// span locates an element in the text, by byte offsets.
type span struct {
	element *etree.Element
	start   int32 // of the start tag
	content int32 // just after the start tag
	end     int32 // just after the end tag; equal to content in <a/>
}

// Line is the line on which e starts, or 0 if e is not of this document.
// It searches the whole document, so it is for messages and not for every element.
func (d *Document) Line(e *etree.Element) int {
	i := slices.IndexFunc(d.spans, func(s span) bool { return s.element == e })
	if i < 0 {
		return 0
	}
	return source.LineAt(d.text, int(d.spans[i].start))
}

// Errorf returns a [*source.Error] at the line of e.
func (d *Document) Errorf(e *etree.Element, format string, args ...any) error {
	return source.Errorf(d.Line(e), format, args...)
}
