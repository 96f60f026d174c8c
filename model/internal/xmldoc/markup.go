package xmldoc

import (
	"iter"
	"strings"
)

type markupKind uint8

const (
	startTag markupKind = iota
	emptyTag
	endTag
	comment
	other // CDATA, a declaration or a processing instruction
)

// markup is a stretch of text from a "<" to its ">".
type markup struct {
	kind       markupKind
	start, end int
	attributes int
}

// skim finds the markup of text without checking or decoding it. It allocates nothing and
// is many times faster than parsing, which lets limits be enforced before any tree is built.
func skim(text string) iter.Seq[markup] {
	return func(yield func(markup) bool) {
		for at := 0; ; {
			gap := strings.IndexByte(text[at:], '<')
			if gap < 0 {
				return
			}
			m := markupAt(text, at+gap)
			if !yield(m) {
				return
			}
			at = m.end
		}
	}
}

func markupAt(text string, start int) markup {
	rest := text[start:]
	delimited := func(kind markupKind, opening, closing string) markup {
		_, after, _ := strings.Cut(rest[len(opening):], closing)
		return markup{kind: kind, start: start, end: len(text) - len(after)}
	}
	switch {
	case strings.HasPrefix(rest, "</"):
		return delimited(endTag, "</", ">")
	case strings.HasPrefix(rest, "<?"):
		return delimited(other, "<?", "?>")
	case strings.HasPrefix(rest, "<!--"):
		return delimited(comment, "<!--", "-->")
	case strings.HasPrefix(rest, "<![CDATA["):
		return delimited(other, "<![CDATA[", "]]>")
	}
	return tagAt(text, start)
}

// tagAt reads a start tag, or a declaration up to the first one nested in it.
func tagAt(text string, start int) markup {
	m := markup{kind: startTag, start: start, end: len(text)}
	if strings.HasPrefix(text[start:], "<!") {
		m.kind = other
	}
	for i := start + 1; i < len(text); i++ {
		switch c := text[i]; c {
		case '"', '\'':
			m.attributes++
			length := strings.IndexByte(text[i+1:], c)
			if length < 0 {
				return m
			}
			i += length + 1
		case '<':
			m.end = i
			return m
		case '>':
			if m.end = i + 1; m.kind == startTag && text[i-1] == '/' {
				m.kind = emptyTag
			}
			return m
		}
	}
	return m
}

// opens reports whether m starts an element.
func (m markup) opens() bool { return m.kind == startTag || m.kind == emptyTag }

// Tags yields the start tags of text, which need not be whole or well formed: the name of
// each without its prefix, and the tag as written.
func Tags(text string) iter.Seq2[string, string] {
	return func(yield func(name, tag string) bool) {
		for m := range skim(text) {
			if tag := text[m.start:m.end]; m.opens() && !yield(localName(tag), tag) {
				return
			}
		}
	}
}

func localName(tag string) string {
	start := len("<")
	for i := start; i < len(tag); i++ {
		if c := tag[i]; c == ':' {
			start = i + 1
		} else if c <= ' ' || c == '/' || c == '>' {
			return tag[start:i]
		}
	}
	return tag[start:]
}
