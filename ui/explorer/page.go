package explorer

import (
	"fmt"
	"strings"

	"petriscope/ui/explorer/internal/look"
	"petriscope/ui/words"
)

// page is an overlay of text that scrolls.
type page struct {
	*shell
	heading string
	write   func(text *look.Text, width int)
	scroll  look.Scroll
}

func (p *page) title() string { return p.heading }
func (p *page) sync()         {}

func (p *page) actions() []action {
	return append(moves(&p.scroll, p.scrollBy), bind("esc", "go back", p.back).hinted("back"))
}

func (p *page) scrollBy(rows int) {
	const farthest = 1 << 20 // draw pulls it back to the last line
	p.scroll.Top = clamp(p.scroll.Top+rows, farthest)
}

func (p *page) draw(size look.Size) []string {
	const readable = 110
	inside := size.Inside()
	text := p.theme.Text(min(inside.Width, readable))
	p.write(text, min(inside.Width, readable))
	p.scroll = look.Scroll{Top: max(min(p.scroll.Top, len(text.Lines)-inside.Height), 0), Height: inside.Height}
	pane := look.Pane{Title: p.heading, Lines: text.Lines[p.scroll.Top:]}
	if more := len(pane.Lines) - inside.Height; more > 0 {
		pane.Note = "↓ " + words.Count(more, "more line")
	}
	return p.theme.Draw(pane, size)
}

// some joins the first few names of a list that may be very long.
func some[T any](items []T, most int, name func(T) string) string {
	text := strings.Join(words.Each(items[:min(len(items), most)], name), ", ")
	if len(items) > most {
		text += fmt.Sprintf(" and %d more", len(items)-most)
	}
	return text
}

// clipped bounds a text that is wrapped anew for every frame.
func clipped(text string) string {
	const most = 4000
	if len(text) <= most {
		return text
	}
	return strings.ToValidUTF8(text[:most/2]+" … "+text[len(text)-most/2:], "")
}
