package xmldoc

import (
	"cmp"
	"slices"
	"strings"

	"github.com/beevik/etree"
)

// Editor changes single elements in the text of a document and keeps every other byte.
// Make at most one change to an element, other than appending, and none inside one that is
// removed or has its text set.
type Editor struct {
	text    string
	spans   map[*etree.Element]span
	changes []change
}

type change struct {
	start, end int32
	with       string
}

// Edit starts to edit d, which itself stays as it is.
func (d *Document) Edit() *Editor {
	spans := make(map[*etree.Element]span, len(d.spans))
	for _, s := range d.spans {
		spans[s.element] = s
	}
	return &Editor{text: d.text, spans: spans}
}

// SetAttr sets an attribute of e.
func (ed *Editor) SetAttr(e *etree.Element, key, value string) {
	s, changed := ed.spans[e], bare(e)
	changed.CreateAttr(key, value)
	tag := write(changed)
	if s.content < s.end {
		tag = strings.TrimSuffix(tag, "/>") + ">"
	}
	ed.replace(s.start, s.content, tag)
}

// SetText replaces the content of e with text.
func (ed *Editor) SetText(e *etree.Element, text string) {
	s, changed := ed.spans[e], bare(e)
	changed.SetText(text)
	ed.replace(s.start, s.end, write(changed))
}

// Remove takes e out, with the white space before it.
func (ed *Editor) Remove(e *etree.Element) {
	s := ed.spans[e]
	ed.replace(s.start-int32(len(ed.spaceBefore(s.start))), s.end, "")
}

// Append makes child the last child of parent, indented as the others are. Call it at most
// once for a parent.
func (ed *Editor) Append(parent, child *etree.Element) {
	s := ed.spans[parent]
	if s.content == s.end {
		ed.replace(s.end-int32(len("/>")), s.end, ">"+write(child)+"</"+parent.FullTag()+">")
		return
	}
	at, indent := s.content, ""
	if siblings := parent.ChildElements(); len(siblings) > 0 {
		last := ed.spans[siblings[len(siblings)-1]]
		at, indent = last.end, ed.spaceBefore(last.start)
	}
	ed.replace(at, at, indent+write(child))
}

// Bytes is the text with the changes made.
func (ed *Editor) Bytes() []byte {
	slices.SortStableFunc(ed.changes, func(a, b change) int { return cmp.Compare(a.start, b.start) })
	edited := make([]byte, 0, len(ed.text))
	done := int32(0)
	for _, c := range ed.changes {
		edited = append(append(edited, ed.text[done:c.start]...), c.with...)
		done = c.end
	}
	return append(edited, ed.text[done:]...)
}

func (ed *Editor) replace(start, end int32, with string) {
	ed.changes = append(ed.changes, change{start, end, with})
}

func (ed *Editor) spaceBefore(offset int32) string {
	before := ed.text[:offset]
	return before[len(strings.TrimRight(before, space)):]
}

// bare copies e without its content.
func bare(e *etree.Element) *etree.Element {
	return &etree.Element{Space: e.Space, Tag: e.Tag, Attr: slices.Clone(e.Attr)}
}

func write(e *etree.Element) string {
	var text strings.Builder
	e.WriteTo(&text, &etree.WriteSettings{CanonicalAttrVal: true})
	return text.String()
}
