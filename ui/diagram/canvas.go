package diagram

import (
	"image"
	"slices"
)

// cell is what the lines leave in one cell of a window.
type cell struct {
	arms      arms
	arrow     arms // where an arrowhead points
	dashed    bool
	highlight bool
}

// canvas is the lines of one window.
type canvas struct {
	window image.Rectangle
	cells  []cell
}

func (l *Layout) paint(window image.Rectangle, look Look) *canvas {
	c := &canvas{window, make([]cell, window.Dx()*window.Dy())}
	for y := window.Min.Y; y < window.Max.Y; y++ {
		for _, s := range within(l.rows, y, window.Min.X, window.Max.X) {
			highlight := look.highlights(s.edges)
			for x := max(s.first, window.Min.X); x <= min(s.last, window.Max.X-1); x++ {
				c.at(x, y).add(s.cell(x, left, right, highlight))
			}
		}
	}
	for x := window.Min.X; x < window.Max.X; x++ {
		for _, s := range within(l.columns, x, window.Min.Y, window.Max.Y) {
			highlight := look.highlights(s.edges)
			for y := max(s.first, window.Min.Y); y <= min(s.last, window.Max.Y-1); y++ {
				if s.first < y && y < s.last {
					*c.at(x, y) = cell{} // a horizontal line here only crosses, and passes behind
				}
				c.at(x, y).add(s.cell(y, up, down, highlight))
			}
		}
	}
	return c
}

func (c *canvas) at(x, y int) *cell {
	return &c.cells[(y-c.window.Min.Y)*c.window.Dx()+x-c.window.Min.X]
}

// cell is what s draws at the given position on its line.
func (s stroke) cell(position int, back, forth arms, highlight bool) cell {
	c := cell{arms: back | forth, dashed: s.dashed, highlight: highlight}
	switch position {
	case s.first:
		c.arms = forth
	case s.last:
		c.arms = back
	}
	if s.arrow && position == s.end {
		c.arrow = (back | forth) &^ c.arms
	}
	return c
}

func (c *cell) add(other cell) {
	*c = cell{c.arms | other.arms, c.arrow | other.arrow, other.dashed, c.highlight || other.highlight}
}

func (look Look) highlights(edges []int) bool {
	return look.Edge != nil && slices.ContainsFunc(edges, look.Edge)
}
