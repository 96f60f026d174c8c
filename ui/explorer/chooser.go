package explorer

import (
	"fmt"
	"image"

	tea "github.com/charmbracelet/bubbletea"

	"petriscope/ui/explorer/internal/look"
)

// chooser is a list that narrows as the user types.
type chooser[T any] struct {
	*shell
	field
	list
	heading string
	find    func(typed string) []T
	label   func(item T, width int) string
	choose  func(item T)
	items   []T
}

// open shows the chooser as the given overlay, which is c or something built on it.
func (c *chooser[T]) open(overlay screen) {
	c.field = newField("")
	c.search()
	c.push(overlay)
}

func (c *chooser[T]) search() {
	c.items = c.find(c.input.Value())
	c.list = list{length: len(c.items)}
}

func (c *chooser[T]) title() string { return c.heading }
func (c *chooser[T]) sync()         {}

func (c *chooser[T]) actions() []action {
	return []action{
		bind("up", "move up", func() { c.step(-1) }).hintedAs("↑↓", "move"),
		bind("down tab", "move down", func() { c.step(1) }),
		bind("pgup", "a page up", func() { c.step(-c.Height) }),
		bind("pgdown", "a page down", func() { c.step(c.Height) }),
		bind("enter", "choose", c.accept).hinted("choose"),
	}
}

func (c *chooser[T]) accept() {
	if len(c.items) == 0 {
		c.say("Nothing matches what is typed.")
		return
	}
	c.pop()
	c.choose(c.items[c.cursor])
}

func (c *chooser[T]) typed(msg tea.KeyMsg) {
	c.field.typed(msg)
	c.search()
}

func (c *chooser[T]) click(at image.Point) {
	if c.pointAt(at.Y - 2) {
		c.accept()
	}
}

func (c *chooser[T]) draw(size look.Size) []string {
	inside := size.Inside()
	inside.Height--
	label := c.theme.Dim("type to search: ")
	rows := c.rows(c.theme, inside, func(i int) string { return c.label(c.items[i], inside.Width-2) })
	lines := append([]string{label + c.line(c.theme, inside.Width-look.Width(label))}, rows...)
	return c.theme.Draw(look.Pane{Title: c.heading, Lines: lines, Note: position(c.cursor, c.length)}, size)
}

func position(cursor, length int) string {
	if length == 0 {
		return "none"
	}
	return fmt.Sprintf("%d of %d", cursor+1, length)
}
