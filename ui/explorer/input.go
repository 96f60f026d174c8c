package explorer

import (
	"image"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"petriscope/ui/explorer/internal/look"
)

// split undoes the merging of keys that were typed fast.
func split(msg tea.KeyMsg) []tea.KeyMsg {
	if msg.Type != tea.KeyRunes || msg.Paste {
		return []tea.KeyMsg{msg}
	}
	var keys []tea.KeyMsg
	if msg.Alt {
		keys = append(keys, tea.KeyMsg{Type: tea.KeyEsc}) // esc and a quick key look like alt
	}
	for _, r := range msg.Runes {
		keys = append(keys, tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}})
	}
	return keys
}

func (s *shell) press(msg tea.KeyMsg) {
	s.notice = notice{}
	for _, a := range s.available() {
		if key.Matches(msg, a.Binding) {
			a.run()
			return
		}
	}
	if field, ok := s.top().(typable); ok {
		field.typed(msg)
	} else {
		s.say("%s does nothing here. ? lists the keys.", look.Cut(msg.String(), 20))
	}
}

// available lists the actions that keys can reach now, the top screen's first.
func (s *shell) available() []action {
	top := s.top()
	if top == nil {
		return s.shellActions()
	}
	actions := top.actions()
	if _, typing := top.(typable); typing {
		return append(actions, bind("esc", "cancel", s.back).hinted("cancel"), bind("ctrl+c", "quit", s.quit))
	}
	if s.doc != nil {
		actions = append(actions, s.documentActions()...)
	}
	return append(actions, s.shellActions()...)
}

func (s *shell) mouse(msg tea.MouseMsg) {
	if msg.Action != tea.MouseActionPress || s.tooSmall() {
		return
	}
	step, wheeled := map[tea.MouseButton]image.Point{
		tea.MouseButtonWheelUp: {Y: -1}, tea.MouseButtonWheelDown: {Y: 1}, tea.MouseButtonWheelLeft: {X: -1}, tea.MouseButtonWheelRight: {X: 1},
	}[msg.Button]
	if msg.Shift {
		step.X, step.Y = step.Y, step.X
	}
	panned, pans := s.top().(scrollable)
	clicked, clicks := s.top().(clickable)
	switch {
	case wheeled && pans:
		panned.wheel(step)
	case step.Y < 0:
		s.press(tea.KeyMsg{Type: tea.KeyUp})
	case step.Y > 0:
		s.press(tea.KeyMsg{Type: tea.KeyDown})
	case msg.Button != tea.MouseButtonLeft:
	case msg.Y == tabsLine:
		s.clickTab(msg.X)
	case clicks:
		s.notice = notice{}
		clicked.click(image.Pt(msg.X, msg.Y-headerLines))
	}
}
