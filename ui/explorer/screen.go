package explorer

import (
	"image"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"petriscope/ui/explorer/internal/look"
)

// screen is a view or an overlay.
type screen interface {
	title() string
	// actions lists what keys do here. It must work with no document open, for the manual's sake.
	actions() []action
	// sync asks for the results that draw needs.
	sync()
	// draw returns exactly size.Height lines of size.Width cells.
	draw(size look.Size) []string
}

// clickable is a screen that takes clicks, at positions within what it drew.
type clickable interface{ click(at image.Point) }

// scrollable is a screen on which the wheel does something other than the up and down keys.
type scrollable interface{ wheel(step image.Point) }

// typable is a screen that takes the keys that none of its actions has.
type typable interface{ typed(msg tea.KeyMsg) }

// action is a key and what it does. An action that cannot act says why.
type action struct {
	key.Binding
	hint string // its word in the footer, if it has a place there
	run  func()
}

// bind makes an action of keys, separated by spaces, of which the first is the one to show.
func bind(keys, does string, run func()) action {
	names := strings.Fields(keys)
	shown := keyGlyphs.Replace(names[0])
	for i, name := range names {
		if name == "space" {
			names[i] = " "
		}
	}
	return action{Binding: key.NewBinding(key.WithKeys(names...), key.WithHelp(shown, does)), run: run}
}

var keyGlyphs = strings.NewReplacer("pgup", "pgup", "pgdown", "pgdown", "up", "↑", "down", "↓", "left", "←", "right", "→")

func (a action) hinted(word string) action {
	a.hint = word
	return a
}

// hintIf keeps a key out of the footer while it could not act.
func hintIf(applies bool, word string) string {
	if applies {
		return word
	}
	return ""
}

// hintedAs is hinted for an action that stands in the footer for a group of keys.
func (a action) hintedAs(keys, word string) action {
	a.SetHelp(keys, a.Help().Desc)
	return a.hinted(word)
}

// allKeys writes every key of a for help and the manual.
func (a action) allKeys() []string {
	names := make([]string, len(a.Keys()))
	for i, name := range a.Keys() {
		names[i] = strings.Replace(keyGlyphs.Replace(name), " ", "space", 1)
	}
	return names
}

// moves is the actions that move through a list. step is given a number of rows, and clamps it.
func moves(scroll *look.Scroll, step func(rows int)) []action {
	const everything = 1 << 30
	return []action{
		bind("up k", "move up", func() { step(-1) }).hintedAs("↑↓", "move"),
		bind("down j", "move down", func() { step(1) }),
		bind("pgup ctrl+u", "a page up", func() { step(-max(scroll.Height-1, 1)) }),
		bind("pgdown ctrl+d", "a page down", func() { step(max(scroll.Height-1, 1)) }),
		bind("home g", "to the first", func() { step(-everything) }),
		bind("end G", "to the last", func() { step(everything) }),
	}
}

// clamp keeps a position within a list, or at 0 in an empty one.
func clamp(position, length int) int { return max(min(position, length-1), 0) }

// list is a cursor in rows that scroll.
type list struct {
	look.Scroll
	cursor, length int
}

func (l *list) step(rows int) { l.cursor = clamp(l.cursor+rows, l.length) }

func (l *list) resize(length int) { l.length, l.cursor = length, clamp(l.cursor, length) }

// pointAt moves to the row drawn on the given line, and reports whether there is one.
func (l *list) pointAt(line int) bool {
	hit := line >= 0 && line < l.Height && l.Top+line < l.length
	if hit {
		l.cursor = l.Top + line
	}
	return hit
}

// rows draws the rows in sight. Each gets size.Width-2 cells, after the cursor's mark.
func (l *list) rows(theme *look.Theme, size look.Size, row func(i int) string) []string {
	var lines []string
	for i, end := l.Show(l.cursor, l.length, size.Height); i < end; i++ {
		if i == l.cursor {
			lines = append(lines, theme.Cursor(look.Fit("› "+row(i), size.Width)))
		} else {
			lines = append(lines, "  "+row(i))
		}
	}
	return lines
}
