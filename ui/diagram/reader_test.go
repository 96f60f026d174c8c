package diagram_test

import (
	"errors"
	"fmt"
	"image"
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"petriscope/ui/diagram"
)

// reader follows the lines of a picture by their characters alone. Of the layout it knows only
// where the nodes are.
type reader struct {
	cells map[image.Point]rune
	nodes map[image.Point]diagram.NodeID
	used  map[image.Point]bool
}

// arc is an edge as read off a picture, with the cells on its way.
type arc struct {
	diagram.Edge
	path []image.Point
}

var (
	west, east, north, south = image.Pt(-1, 0), image.Pt(1, 0), image.Pt(0, -1), image.Pt(0, 1)

	compass = []image.Point{west, east, north, south}
	// reaching lists the characters whose line reaches the given side of their cell.
	reaching = map[image.Point]string{west: "─╌╮╯┬┴┤╋-.+", east: "─╌╭╰┬┴├╋-.+", north: "│╎╰╯├┤┴╋|:+", south: "│╎╭╮├┤┬╋|:+"}
	pointing = map[image.Point]string{west: "◀◁<", east: "▶▷>", north: "▲△^", south: "▼▽v"}
)

const (
	verticals    = "│╎|:"
	straights    = verticals + "─╌-."
	dashedGlyphs = "╌╎.:◁▷△▽"
	solidGlyphs  = "─│-|◀▶▲▼"
	digits       = "0123456789"
)

func cellsOf(lines []string) map[image.Point]rune {
	cells := map[image.Point]rune{}
	for y, line := range lines {
		x := 0
		for _, r := range line {
			width := ansi.StringWidth(string(r))
			if r != ' ' && width > 0 {
				cells[image.Pt(x, y)] = r
			}
			x += width
		}
	}
	return cells
}

func newReader(lines []string, bounds []image.Rectangle) *reader {
	r := &reader{cellsOf(lines), map[image.Point]diagram.NodeID{}, map[image.Point]bool{}}
	for n, b := range bounds {
		for y := b.Min.Y; y < b.Max.Y; y++ {
			for x := b.Min.X; x < b.Max.X; x++ {
				r.nodes[image.Pt(x, y)] = diagram.NodeID(n)
				delete(r.cells, image.Pt(x, y))
			}
		}
	}
	return r
}

func (r *reader) is(p image.Point, glyphs string) bool {
	return r.cells[p] != 0 && strings.ContainsRune(glyphs, r.cells[p])
}

// arcs follows every line that leaves a node to every arrowhead that it is joined to.
func (r *reader) arcs() ([]arc, error) {
	var arcs []arc
	for p, n := range r.nodes {
		for _, step := range compass {
			if start := p.Add(step); r.is(start, straights) && r.is(start, reaching[step]) {
				found, err := r.follow(arc{Edge: diagram.Edge{From: n}}, start, step)
				if err != nil {
					return nil, err
				}
				arcs = append(arcs, found...)
			}
		}
	}
	for p, glyph := range r.cells {
		if !r.used[p] {
			return nil, fmt.Errorf("%c at %v is on no arc", glyph, p)
		}
	}
	return arcs, nil
}

// follow continues a, which has just come to p by step. It follows joined lines whichever way
// they run, and ignores those that end at another source.
func (r *reader) follow(a arc, p, step image.Point) ([]arc, error) {
	if _, ok := r.nodes[p]; ok {
		return nil, nil
	}
	if len(a.path) > 2*len(r.cells) {
		return nil, fmt.Errorf("a ring through %v", p)
	}
	if step.Y == 0 && r.is(p, verticals) {
		return r.follow(a, p.Add(step), step)
	}
	a.path, r.used[p] = append(a.path, p), true
	switch {
	case r.is(p, pointing[step]):
		return r.arrive(a, p.Add(step))
	case r.is(p, digits):
		a.Label += string(r.cells[p])
		for q := p.Add(east); step.X == 0 && r.is(q, digits); q = q.Add(east) {
			a.Label, a.path, r.used[q] = a.Label+string(r.cells[q]), append(a.path, q), true
		}
		if step == west && r.is(p.Add(east), digits) {
			a.Label = string(r.cells[p]) + a.Label[:len(a.Label)-1]
		}
		return r.follow(a, p.Add(step), step)
	case !r.is(p, reaching[step.Mul(-1)]):
		return nil, fmt.Errorf("a line breaks off at %v", p)
	case r.is(p, straights):
		return r.follow(a, p.Add(step), step)
	}
	return r.branch(a, p, step)
}

func (r *reader) branch(a arc, p, came image.Point) ([]arc, error) {
	var arcs []arc
	for _, step := range compass {
		if step != came.Mul(-1) && r.leads(p, step) {
			a.path = slices.Clip(a.path)
			found, err := r.follow(a, p.Add(step), step)
			if err != nil {
				return nil, err
			}
			arcs = append(arcs, found...)
		}
	}
	return arcs, nil
}

// leads reports whether the corner or junction at p has an arm. A plus sign has those that
// its neighbours offer it.
func (r *reader) leads(p, step image.Point) bool {
	if r.cells[p] != '+' {
		return r.is(p, reaching[step])
	}
	return r.is(p.Add(step), reaching[step.Mul(-1)]+pointing[step])
}

func (r *reader) arrive(a arc, p image.Point) ([]arc, error) {
	var ok bool
	if a.To, ok = r.nodes[p]; !ok {
		return nil, fmt.Errorf("an arrow points at nothing at %v", p)
	}
	has := func(glyphs string) bool {
		return slices.ContainsFunc(a.path, func(p image.Point) bool { return r.is(p, glyphs) })
	}
	if a.Dashed = has(dashedGlyphs); a.Dashed == has(solidGlyphs) {
		return nil, errors.New("an arc is not clearly solid or dashed at " + p.String())
	}
	a.path = slices.Clone(a.path)
	return []arc{a}, nil
}
