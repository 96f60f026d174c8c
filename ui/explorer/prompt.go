package explorer

import (
	"slices"

	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"petriscope/model"
	"petriscope/ui/explorer/internal/look"
)

// field is one line of text being typed.
type field struct{ input textinput.Model }

func newField(text string) field {
	const longest = 1000
	input := textinput.New()
	input.CharLimit = longest
	input.KeyMap.Paste.SetEnabled(false) // the terminal's own paste needs no clipboard program
	input.Cursor.SetMode(cursor.CursorStatic)
	input.Focus()
	input.SetValue(text)
	return field{input}
}

func (f *field) typed(msg tea.KeyMsg) { f.input, _ = f.input.Update(msg) }

// line draws the text through the theme, which keeps a cursor visible without colour too.
func (f *field) line(theme *look.Theme, width int) string {
	text, at := []rune(model.Printable(f.input.Value())+" "), f.input.Position()
	before := text[:at]
	for len(before) > 0 && look.Width(string(before)) > width-2 {
		before = before[1:]
	}
	return look.Fit(string(before)+theme.Cursor(string(text[at]))+string(text[at+1:]), width)
}

// prompt asks for a line of text in the footer.
type prompt struct {
	*shell
	field
	label     string
	accept    func(text string)
	changed   func(text string) // may be nil
	cancelled func()            // may be nil
}

func newPrompt(s *shell, label, text string, accept func(string)) *prompt {
	return &prompt{shell: s, field: newField(text), label: label, accept: accept}
}

func (*prompt) footnote()       {}
func (*prompt) sync()           {}
func (p *prompt) title() string { return p.label }

func (p *prompt) actions() []action {
	return []action{bind("enter", "accept", func() {
		p.pop()
		p.accept(p.input.Value())
	}).hinted("accept")}
}

func (p *prompt) typed(msg tea.KeyMsg) {
	if p.field.typed(msg); p.changed != nil {
		p.changed(p.input.Value())
	}
}

func (p *prompt) draw(size look.Size) []string {
	label, hints := " "+p.theme.Accent(p.label)+" ", p.hints(p.available(), size.Width/2)+" "
	return []string{look.Fit(label+p.line(p.theme, size.Width-look.Width(label+hints))+hints, size.Width)}
}

// question asks for one key in the footer. Any answer closes it, and n or esc declines.
type question struct {
	*shell
	text    string
	answers []action
}

func (*question) footnote()        {}
func (*question) sync()            {}
func (*question) typed(tea.KeyMsg) {}
func (q *question) title() string  { return q.text }

func (q *question) actions() []action {
	actions := append(slices.Clone(q.answers), bind("n", "", func() {}).hinted("no"))
	for i, answer := range actions {
		actions[i].run = func() {
			q.pop()
			answer.run()
		}
	}
	return actions
}

func (q *question) draw(size look.Size) []string {
	return []string{look.Spread(" "+q.theme.Warning(model.Printable(q.text)), q.hints(q.actions(), size.Width)+" ", size.Width)}
}
