package diagram

import (
	"image"
	"strings"

	"github.com/charmbracelet/x/ansi"
)

// Look says how to draw. Its hooks may be nil. They may add escape sequences to a text,
// and must keep its width.
type Look struct {
	ASCII bool
	// Node styles one whole row of a node, outline included, before the window cuts it.
	Node func(n NodeID, text string) string
	// Edge says whether the edge at this position of [Graph.Edges] stands out.
	Edge func(edge int) (highlight bool)
	// Line styles a stretch of lines, arrowheads or edge labels.
	Line func(text string, highlight bool) string
}

func (look Look) glyphs() *glyphs {
	if look.ASCII {
		return &asciiGlyphs
	}
	return &unicodeGlyphs
}

func (look Look) line(text string, highlight bool) string {
	if look.Line == nil {
		return text
	}
	return look.Line(text, highlight)
}

// Draw renders a window as window.Dy() lines of window.Dx() cells. Whatever lies outside the
// picture is blank. The work depends on what the window shows, not on the rest.
func (l *Layout) Draw(window image.Rectangle, look Look) []string {
	lines := make([]string, max(window.Dy(), 0))
	if window.Empty() {
		return lines
	}
	canvas := l.paint(window, look)
	for i := range lines {
		var line strings.Builder
		x, y := window.Min.X, window.Min.Y+i
		for _, c := range within(l.captions, y, window.Min.X, window.Max.X) {
			shown := span{max(c.first, x), min(c.last, window.Max.X-1)}
			canvas.write(&line, y, span{x, shown.first - 1}, look)
			line.WriteString(cut(l.text(c, y, look), shown.shifted(-c.first)))
			x = shown.last + 1
		}
		canvas.write(&line, y, span{x, window.Max.X - 1}, look)
		lines[i] = line.String()
	}
	return lines
}

// write renders part of row y, with one call of the hook for each stretch that looks alike.
func (c *canvas) write(line *strings.Builder, y int, part span, look Look) {
	glyphs := look.glyphs()
	var stretch []rune
	for x := part.first; x <= part.last; x++ {
		here := *c.at(x, y)
		if here.arms == 0 {
			line.WriteByte(' ')
			continue
		}
		stretch = append(stretch, glyphs.of(here))
		if x == part.last || c.at(x+1, y).arms == 0 || c.at(x+1, y).highlight != here.highlight {
			line.WriteString(look.line(string(stretch), here.highlight))
			stretch = stretch[:0]
		}
	}
}

// text is the styled text of a caption on row y.
func (l *Layout) text(c caption, y int, look Look) string {
	if c.node == noNode {
		return look.line(c.label.text, look.highlights(c.label.edges))
	}
	node, bounds := l.nodes[c.node], l.bounds[c.node]
	outline, row, width := look.glyphs().outlines[node.Shape], y-bounds.Min.Y, bounds.Dx()-outlineWidth
	inside := strings.Repeat(outline.fill, width)
	if row == (bounds.Dy()-1)/2 {
		spare := width - ansi.StringWidth(node.Label)
		inside = blank(spare/2) + node.Label + blank(spare-spare/2)
	}
	text := outline.around(inside, row, bounds.Dy())
	if look.Node == nil {
		return text
	}
	return look.Node(c.node, text)
}

// cut returns exactly the given cells of a styled text. Half a wide character becomes a blank.
func cut(text string, cells span) string {
	if cells.first > 0 {
		want := ansi.StringWidth(text) - cells.first
		rest := ansi.TruncateLeft(text, cells.first, "")
		if ansi.StringWidth(rest) > want {
			rest = ansi.TruncateLeft(text, cells.first+1, "")
		}
		text = blank(want-ansi.StringWidth(rest)) + rest
	}
	text = ansi.Truncate(text, cells.size(), "")
	return text + blank(cells.size()-ansi.StringWidth(text))
}

func blank(width int) string { return strings.Repeat(" ", max(width, 0)) }
