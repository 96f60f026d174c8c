package explorer

import (
	"context"
	"fmt"
	"image"
	"strings"

	"petriscope/model"
	"petriscope/ui/diagram"
	"petriscope/ui/explorer/internal/look"
	"petriscope/ui/explorer/internal/task"
)

// canvas is a pane that shows a figure and keeps one node of it in sight.
type canvas struct {
	direction diagram.Direction
	key       pictureKey
	arranged  task.Slot[pictureKey, *picture]
	focus     node
	window    image.Rectangle
	panned    bool // the user has moved the window, so it stays until the focus moves
}

type pictureKey struct {
	figure    figure
	centre    node
	direction diagram.Direction
}

// decoration says how a canvas shows its nodes and edges.
type decoration struct {
	// node gives the sign for the room in a label, and the paint. A nil paint hides the node.
	node func(n node) (sign string, paint look.Paint)
	// bright picks the edges that stand out.
	bright func(from, to node) bool
	// hideRest blanks the other edges.
	hideRest bool
}

// sync asks for a picture with focus in it, and a new one when focus comes to its fringe.
func (c *canvas) sync(tasks *task.Runner, f figure, focus node) {
	if f.size() == 0 {
		*c = canvas{}
		return
	}
	p := c.arranged.Value()
	if int(c.key.centre) >= f.size() || p != nil && (!p.has(focus) || p.fringe[focus]) || p == nil && c.key.figure == nil {
		c.key.centre = focus
	}
	c.key.figure, c.key.direction = f, c.direction
	c.panned, c.focus = c.panned && focus == c.focus, focus
	key := c.key
	c.arranged.Want(tasks, "Drawing", key, func(context.Context) (*picture, error) { return arrange(key.figure, key.centre, key.direction), nil })
}

// toward finds the node that an arrow key leads to from the focus.
func (c *canvas) toward(step image.Point) (node, bool) {
	if p := c.arranged.Value(); p != nil && p.has(c.focus) {
		if next, found := p.Toward(p.position[c.focus], step); found {
			return p.nodes[next], true
		}
	}
	return 0, false
}

// nodeAt finds the node at a position within the canvas's pane.
func (c *canvas) nodeAt(at image.Point) (node, bool) {
	if p, cell := c.arranged.Value(), at.Sub(image.Pt(2, 1)).Add(c.window.Min); p != nil && cell.In(c.window) {
		if n, found := p.NodeAt(cell); found {
			return p.nodes[n], true
		}
	}
	return 0, false
}

func (c *canvas) pan(step image.Point) {
	c.window, c.panned = c.window.Add(image.Pt(step.X*12, step.Y*3)), true
}

func (c *canvas) turn() { c.direction = diagram.LeftToRight + diagram.TopToBottom - c.direction }

func panActions(of func() *canvas) []action {
	pan := func(x, y int) func() { return func() { of().pan(image.Pt(x, y)) } }
	return []action{
		bind("H shift+left", "pan left", pan(-1, 0)).hintedAs("HJKL", "pan"),
		bind("J shift+down", "pan down", pan(0, 1)),
		bind("K shift+up", "pan up", pan(0, -1)),
		bind("L shift+right", "pan right", pan(1, 0)),
		bind("v", "draw top to bottom, or left to right", func() { of().turn() }).hinted("turn"),
	}
}

func (c *canvas) draw(theme *look.Theme, pane look.Pane, size look.Size, d decoration) []string {
	p := c.arranged.Value()
	if p == nil {
		return theme.Draw(pane, size)
	}
	pane.Title += c.place(p, size.Inside())
	if len(p.nodes) < p.figure.size() {
		pane.Title += fmt.Sprintf(" · the nearest %d of %d nodes", len(p.nodes), p.figure.size())
	}
	pane.Lines = p.Draw(c.window, diagram.Look{
		ASCII: theme.ASCII,
		Node: func(n diagram.NodeID, text string) string {
			sign, paint := d.node(p.nodes[n])
			if paint == nil {
				return look.Fit("", look.Width(text))
			}
			if room := strings.Count(text, signSpace); room > 0 {
				text = strings.Replace(text, strings.Repeat(signSpace, room), look.Fit(sign, room), 1)
			}
			return paint(text)
		},
		Edge: func(i int) bool { return d.bright(p.edges[i].From, p.edges[i].To) },
		Line: func(text string, bright bool) string {
			switch {
			case bright && d.hideRest:
				return text
			case bright:
				return theme.Accent(text)
			case d.hideRest:
				return look.Fit("", look.Width(text))
			}
			return theme.Dim(text)
		},
	})
	return theme.Draw(pane, size)
}

// place moves the window over the picture, and says on which sides there is more.
func (c *canvas) place(p *picture, size look.Size) string {
	width, height := p.Size()
	var target image.Rectangle
	follow := !c.panned && p.has(c.focus)
	if follow {
		target = p.Bounds(p.position[c.focus])
		for _, edge := range p.edges { // a cut-off is best seen with its corresponding event
			if both := target.Union(p.Bounds(p.position[edge.To])); edge.Dashed && edge.From == c.focus && both.Dx() <= size.Width && both.Dy() <= size.Height {
				target = both
			}
		}
	}
	along := func(start, room, extent, low, high int) int {
		if extent <= room {
			return (extent - room) / 2
		}
		if margin := max(room-(high-low), 0) / 4; follow {
			start = min(max(start, high+margin-room), low-margin)
		}
		return max(min(start, extent-room), 0)
	}
	x := along(c.window.Min.X, size.Width, width, target.Min.X, target.Max.X)
	y := along(c.window.Min.Y, size.Height, height, target.Min.Y, target.Max.Y)
	c.window = image.Rect(x, y, x+size.Width, y+size.Height)
	more := ""
	for i, beyond := range []bool{x > 0, y > 0, c.window.Max.Y < height, c.window.Max.X < width} {
		if beyond {
			more += []string{"←", "↑", "↓", "→"}[i]
		}
	}
	if more == "" {
		return ""
	}
	return " · more " + more
}

// tokenSign shows a count in two cells, or in one if the net is safe.
func tokenSign(tokens model.Tokens) string {
	switch {
	case tokens == 0:
		return ""
	case tokens == 1:
		return "●"
	case tokens < 10:
		return fmt.Sprint(tokens, "×")
	}
	return "9+"
}

// zoomAction is for the views that draw net and prefix together on a tall screen.
func (s *shell) zoomAction() action {
	return bind("z", "on a tall screen, draw one diagram alone, or both", func() {
		if s.size.Height < tallScreen {
			s.say("Both diagrams are drawn only on a screen of %d lines or more.", tallScreen)
			return
		}
		s.zoomed = !s.zoomed
	}).hinted(hintIf(s.size.Height >= tallScreen, "zoom"))
}

const tallScreen = 40

func (s *shell) drawsBoth() bool {
	return s.size.Height >= tallScreen && !s.zoomed && s.doc.Prefix() != nil
}
