package explorer

import (
	"fmt"
	"slices"
	"strings"

	"petriscope/model"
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

func aboutPage(s *shell) *page {
	const margin, mostListed = 9, 200
	return &page{shell: s, heading: "About this model", write: func(text *look.Text, _ int) {
		doc := s.doc
		text.Field("file", margin, model.Printable(fmt.Sprintf("%s (%s)", doc.Name, doc.Format)))
		text.Field("about", margin, doc.Sample.About).Field("notice", margin, doc.Sample.Notice).Field("try", margin, doc.Sample.Try).Gap()
		for _, warning := range doc.Warnings {
			text.Field("warning", margin, warning)
		}
		if survey := doc.Survey(); survey.Prefix != nil {
			p := survey.Prefix
			text.Field("bound", margin, clipped(doc.Names.Bound(survey))).Field("prefix", margin, s.partialNote())
			if p.Complete() {
				text.Field("prefix", margin, words.Count(p.NumEvents(), "event")+", "+words.Count(p.NumConditions(), "condition")+", "+words.Count(p.NumCutoffs(), "cut-off"))
				dead := doc.Net.Select(func(t model.Transition) bool { return len(p.Occurrences(t)) == 0 })
				text.Field("dead", margin, some(slices.Collect(dead.All()), mostListed, doc.Names.Transition))
			}
		}
		text.Field("silent", margin, some(slices.Collect(doc.Marks.Current().All()), mostListed, func(t model.Transition) string {
			return doc.Names.Transition(t) + " (" + s.whySilent(t) + ")"
		}))
	}}
}

func (s *shell) whySilent(t model.Transition) string {
	if silence := s.doc.Net.Silence(t); silence.Silent() {
		return silence.String()
	}
	return "hidden by you"
}

// partialNote says why the prefix is not whole, or is empty if it is.
func (s *shell) partialNote() string {
	survey, err := s.doc.Survey(), s.doc.PrefixErr()
	names, _ := s.doc.Short(36)
	switch {
	case survey.Prefix != nil && survey.Prefix.Complete():
		return ""
	case survey.Pump != nil:
		return clipped("Partial: the net is unbounded, so no prefix is complete; " + names.Pump(survey.Pump) + ".")
	case survey.Prefix == nil && err == nil:
		return "Unfolding…"
	}
	note := "Partial: still unfolding."
	if err != nil {
		note = "Partial: " + trouble(err) + "."
	}
	if survey.Prefix != nil && len(survey.Prefix.Unsafe()) > 0 {
		note += " Tokens pile up on " + some(survey.Prefix.Unsafe(), 2, names.Place) + "."
	}
	return note
}
