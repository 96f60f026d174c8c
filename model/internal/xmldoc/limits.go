package xmldoc

import "petriscope/model/internal/source"

// Limits on a document. They bound the memory of the tree and the recursion of its readers.
const (
	MaxDepth      = 200
	MaxElements   = 4_000_000
	MaxAttributes = 200 // of one element
)

// measure counts the elements of text, and refuses it if it is past a limit.
func measure(text string) (elements int, err error) {
	depth := 0
	for m := range skim(text) {
		if m.kind == endTag {
			depth--
		}
		if !m.opens() {
			continue
		}
		elements++
		switch {
		case depth >= MaxDepth:
			return 0, source.Errorf(source.LineAt(text, m.start), "elements are nested more than %d deep", MaxDepth)
		case elements > MaxElements:
			return 0, source.Errorf(source.LineAt(text, m.start), "the file has more than %d XML elements", MaxElements)
		case m.attributes > MaxAttributes:
			return 0, source.Errorf(source.LineAt(text, m.start), "an element has more than %d attributes", MaxAttributes)
		case m.kind == startTag:
			depth++
		}
	}
	return elements, nil
}
