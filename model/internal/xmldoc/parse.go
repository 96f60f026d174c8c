package xmldoc

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"strings"

	"github.com/beevik/etree"

	"petriscope/model/internal/source"
)

// Parse parses text, which is UTF-8 whatever its declaration says. Errors are [*source.Error].
func Parse(text string) (*Document, error) {
	elements, err := measure(text)
	if err != nil {
		return nil, err
	}
	text = repair(text)
	p := parser{
		Document: &Document{text: text, spans: make([]span, 0, elements)},
		decoder:  xml.NewDecoder(strings.NewReader(text)),
	}
	if err := p.run(); err != nil {
		return nil, err
	}
	return p.Document, nil
}

// parser builds the tree itself because etree's own reader keeps no positions.
type parser struct {
	*Document
	decoder *xml.Decoder
	open    []int // the spans of the elements not yet closed
}

func (p *parser) offset() int32 { return int32(p.decoder.InputOffset()) }

func (p *parser) innermost() *span { return &p.spans[p.open[len(p.open)-1]] }

func (p *parser) errorAt(offset int32, format string, args ...any) error {
	return source.Errorf(source.LineAt(p.text, int(offset)), format, args...)
}

func (p *parser) run() error {
	for {
		start := p.offset()
		token, err := p.decoder.RawToken()
		if err != nil {
			return p.stop(err)
		}
		switch token := token.(type) {
		case xml.StartElement:
			err = p.startElement(token, start)
		case xml.EndElement:
			err = p.endElement(token, start)
		case xml.CharData:
			err = p.charData(token, start)
		}
		if err != nil {
			return err
		}
	}
}

func (p *parser) startElement(token xml.StartElement, start int32) error {
	e := &etree.Element{Space: token.Name.Space, Tag: token.Name.Local}
	e.Attr = make([]etree.Attr, 0, len(token.Attr))
	for _, attr := range token.Attr {
		e.CreateAttr(fullName(attr.Name), attr.Value)
	}
	switch {
	case len(p.open) > 0:
		p.innermost().element.AddChild(e)
	case p.Root == nil:
		p.Root = e
	default:
		return p.errorAt(start, "found <%s> after the end of <%s>", e.FullTag(), p.Root.FullTag())
	}
	p.open = append(p.open, len(p.spans))
	p.spans = append(p.spans, span{element: e, start: start, content: p.offset()})
	return nil
}

func (p *parser) endElement(token xml.EndElement, start int32) error {
	if len(p.open) == 0 {
		return p.errorAt(start, "found </%s>, which closes nothing", fullName(token.Name))
	}
	s := p.innermost()
	if e := s.element; e.Tag != token.Name.Local || e.Space != token.Name.Space {
		return p.errorAt(start, "found </%s>, expected </%s> for the element on line %d",
			fullName(token.Name), e.FullTag(), p.Line(e))
	}
	s.end = p.offset()
	p.open = p.open[:len(p.open)-1]
	return nil
}

func (p *parser) charData(data xml.CharData, start int32) error {
	blank := len(bytes.TrimSpace(data)) == 0
	if len(p.open) == 0 {
		if blank {
			return nil
		}
		rest := p.text[start:]
		return p.errorAt(start+int32(len(rest)-len(strings.TrimLeft(rest, space))), "found text outside the XML elements")
	}
	if e := p.innermost().element; !blank || endsInText(e) {
		e.CreateText(string(data))
	}
	return nil
}

func endsInText(e *etree.Element) bool {
	if len(e.Child) == 0 {
		return false
	}
	_, isText := e.Child[len(e.Child)-1].(*etree.CharData)
	return isText
}

// stop explains why the decoder gave no more tokens. It is nil at the end of a whole document.
func (p *parser) stop(err error) error {
	cause := strings.TrimPrefix(err.Error(), "xml: ")
	var syntax *xml.SyntaxError
	if errors.As(err, &syntax) {
		cause = syntax.Msg
	}
	ended := errors.Is(err, io.EOF) || strings.HasPrefix(cause, "unexpected EOF")
	entity, isEntity := strings.CutPrefix(cause, "invalid character entity ")
	switch {
	case ended && len(p.open) > 0:
		e := p.innermost().element
		return p.errorAt(p.offset(), "the file is cut off: it ends inside the <%s> of line %d", e.FullTag(), p.Line(e))
	case ended && p.Root == nil:
		return p.errorAt(p.offset(), "the file is cut off: it ends before its first XML element")
	case errors.Is(err, io.EOF):
		return nil
	case isEntity && strings.HasSuffix(entity, ";"):
		return p.errorAt(p.offset(), "found the entity %s, and entities are not expanded", entity)
	case isEntity:
		return p.errorAt(p.offset(), `found a bare "&", expected "&amp;"`)
	}
	return p.errorAt(p.offset(), "malformed XML: %s", cause)
}

func fullName(name xml.Name) string {
	if name.Space == "" {
		return name.Local
	}
	return name.Space + ":" + name.Local
}
