package diagram_test

import (
	"fmt"
	"image"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"

	"petriscope/ui/diagram"
)

func bold(text string) string { return "\x1b[1m" + text + "\x1b[m" }

var styled = diagram.Look{
	Node: func(_ diagram.NodeID, text string) string { return bold(text) },
	Edge: func(edge int) bool { return edge%2 == 0 },
	Line: func(text string, _ bool) string { return bold(text) },
}

func TestWindowsAreExactCutsOfTheWhole(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	forLayouts(t, 30, func(_ diagram.Graph, _ diagram.Direction, l *diagram.Layout) error {
		all, room := cellsOf(l.Draw(whole(l), diagram.Look{})), whole(l).Inset(-3)
		for range 10 {
			corner := room.Min.Add(image.Pt(r.IntN(room.Dx()), r.IntN(room.Dy())))
			window := image.Rectangle{corner, corner.Add(image.Pt(r.IntN(20), r.IntN(8)))}
			lines := l.Draw(window, styled)
			if len(lines) != window.Dy() {
				return fmt.Errorf("window %v has %d lines", window, len(lines))
			}
			for i, line := range lines {
				if ansi.StringWidth(line) != window.Dx() || strings.Count(line, "\x1b[1m") != strings.Count(line, "\x1b[m") {
					return fmt.Errorf("window %v has the line %q", window, line)
				}
				lines[i] = ansi.Strip(line)
			}
			want := map[image.Point]rune{}
			for p, glyph := range all {
				if p.In(window) && p.X+ansi.StringWidth(string(glyph)) <= window.Max.X {
					want[p.Sub(corner)] = glyph
				}
			}
			if !maps.Equal(cellsOf(lines), want) {
				return fmt.Errorf("window %v shows\n%s", window, strings.Join(lines, "\n"))
			}
		}
		return nil
	})
}

func TestAHighlightCoversItsEdgeAndNothingElse(t *testing.T) {
	forLayouts(t, 25, func(g diagram.Graph, _ diagram.Direction, l *diagram.Layout) error {
		arcs, err := newReader(l.Draw(whole(l), diagram.Look{}), allBounds(g, l)).arcs()
		if err != nil {
			return err
		}
		for i, e := range g.Edges[:min(len(g.Edges), 25)] {
			lit := cellsOf(l.Draw(whole(l), onlyEdge(i)))
			if !slices.ContainsFunc(arcs, func(a arc) bool {
				return a.Edge == e && len(a.path) == len(lit) && !slices.ContainsFunc(a.path, func(p image.Point) bool { return lit[p] == 0 })
			}) {
				return fmt.Errorf("edge %+v lights\n%s", e, picture(l, onlyEdge(i)))
			}
		}
		return nil
	})
}

func onlyEdge(edge int) diagram.Look {
	hide := func(text string) string { return strings.Repeat(" ", ansi.StringWidth(text)) }
	return diagram.Look{
		Node: func(_ diagram.NodeID, text string) string { return hide(text) },
		Edge: func(e int) bool { return e == edge },
		Line: func(text string, highlight bool) string {
			if highlight {
				return text
			}
			return hide(text)
		},
	}
}

func chain(nodes int) diagram.Graph {
	g := diagram.Graph{Nodes: make([]diagram.Node, nodes)}
	for n := range diagram.NodeID(nodes - 1) {
		g.Edges = append(g.Edges, diagram.Edge{From: n, To: n + 1})
	}
	return g
}

func TestDrawAsksOnlyAboutWhatItShows(t *testing.T) {
	l := diagram.Arrange(chain(1000), diagram.LeftToRight)
	var nodes, edges []int
	l.Draw(l.Bounds(500).Union(l.Bounds(501)), diagram.Look{
		Node: func(n diagram.NodeID, text string) string { nodes = append(nodes, int(n)); return text },
		Edge: func(e int) bool { edges = append(edges, e); return false },
	})
	if !slices.Equal(nodes, []int{500, 501}) || !slices.Equal(edges, []int{500}) {
		t.Errorf("asked about nodes %v and edges %v", nodes, edges)
	}
}

func TestASCIIPicturesAreASCII(t *testing.T) {
	g := randomGraph(3, 30, 70, 30)
	for n := range g.Nodes {
		g.Nodes[n].Label = "n"
	}
	for _, d := range directions {
		text := picture(diagram.Arrange(g, d), diagram.Look{ASCII: true})
		if strings.ContainsFunc(text, func(r rune) bool { return r > '~' }) {
			t.Errorf("not ASCII:\n%s", text)
		}
	}
}

func BenchmarkDraw(b *testing.B) {
	for _, nodes := range []int{150, 3000} {
		l := diagram.Arrange(randomGraph(1, nodes, nodes*5/3, 8), diagram.LeftToRight)
		window := image.Rect(-79, -20, 79, 20).Add(l.Bounds(diagram.NodeID(nodes / 2)).Min)
		b.Run(fmt.Sprint(nodes, " nodes"), func(b *testing.B) {
			for b.Loop() {
				l.Draw(window, styled)
			}
		})
	}
}
