package diagram_test

import (
	"fmt"
	"image"
	"iter"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"
	"github.com/google/go-cmp/cmp"

	"petriscope/model/modeltest"
	"petriscope/ui/diagram"
)

func star(leaves int) diagram.Graph {
	g := diagram.Graph{Nodes: make([]diagram.Node, leaves+2)}
	for n := range diagram.NodeID(leaves) {
		g.Edges = append(g.Edges, diagram.Edge{From: 0, To: n + 2}, diagram.Edge{From: n + 2, To: 1})
	}
	return g
}

func complete(nodes int) diagram.Graph {
	g := diagram.Graph{Nodes: make([]diagram.Node, nodes)}
	for from := range diagram.NodeID(nodes) {
		for to := range diagram.NodeID(nodes) {
			g.Edges = append(g.Edges, diagram.Edge{From: from, To: to})
		}
	}
	return g
}

// graphs yields some extreme graphs, and then a net and a graph for each seed.
func graphs(seeds uint64) iter.Seq2[string, diagram.Graph] {
	return func(yield func(string, diagram.Graph) bool) {
		ok := yield("empty", diagram.Graph{}) && yield("no edges", randomGraph(0, 5, 0, 1)) &&
			yield("star", star(100)) && yield("complete", complete(7)) && yield("large", randomGraph(0, 80, 120, 8))
		for seed := uint64(0); ok && seed < seeds; seed++ {
			nodes := 1 + int(seed%13)
			ok = yield(fmt.Sprint("net ", seed), netGraph(modeltest.Random(seed))) &&
				yield(fmt.Sprint("graph ", seed), randomGraph(seed, nodes, int(seed%23), nodes))
		}
	}
}

// forLayouts checks each of graphs in both directions, and shows the first that fails.
func forLayouts(t *testing.T, seeds uint64, check func(diagram.Graph, diagram.Direction, *diagram.Layout) error) {
	t.Helper()
	for name, g := range graphs(seeds) {
		for _, d := range directions {
			l := diagram.Arrange(g, d)
			if err := check(g, d, l); err != nil {
				t.Fatalf("%s, direction %d: %v\n%s", name, d, err, picture(l, diagram.Look{}))
			}
		}
	}
}

func allBounds(g diagram.Graph, l *diagram.Layout) []image.Rectangle {
	bounds := make([]image.Rectangle, len(g.Nodes))
	for n := range bounds {
		bounds[n] = l.Bounds(diagram.NodeID(n))
	}
	return bounds
}

// readsBack checks that the arcs of the picture are the edges of g. A line through a node
// would read as one that ends there and one that starts there.
func readsBack(g diagram.Graph, _ diagram.Direction, l *diagram.Layout) error {
	for _, ascii := range []bool{false, true} {
		arcs, err := newReader(l.Draw(whole(l), diagram.Look{ASCII: ascii}), allBounds(g, l)).arcs()
		if err != nil {
			return fmt.Errorf("ASCII %v: %w", ascii, err)
		}
		surplus := map[diagram.Edge]int{}
		for _, a := range arcs {
			surplus[a.Edge]++
		}
		for _, e := range g.Edges {
			surplus[e]--
		}
		maps.DeleteFunc(surplus, func(_ diagram.Edge, count int) bool { return count == 0 })
		if len(surplus) > 0 {
			return fmt.Errorf("ASCII %v: read too often or too seldom: %+v", ascii, surplus)
		}
	}
	return nil
}

func TestPicturesReadBackAsTheirGraphs(t *testing.T) { forLayouts(t, 150, readsBack) }

func TestNodesStandApartAndShowTheirLabels(t *testing.T) {
	forLayouts(t, 60, func(g diagram.Graph, _ diagram.Direction, l *diagram.Layout) error {
		bounds := allBounds(g, l)
		for n, b := range bounds {
			if !b.In(whole(l)) || slices.ContainsFunc(bounds[:n], b.Inset(-1).Overlaps) {
				return fmt.Errorf("node %d at %v touches another or sticks out", n, b)
			}
			if text := strings.Join(l.Draw(b, diagram.Look{}), "\n"); !strings.Contains(text, g.Nodes[n].Label) {
				return fmt.Errorf("node %d shows %q", n, text)
			}
			for _, p := range []image.Point{b.Min, b.Max.Sub(image.Pt(1, 1)), b.Min.Add(west), b.Min.Add(north), b.Max.Add(north)} {
				if found, ok := l.NodeAt(p); ok != p.In(b) || ok && int(found) != n {
					return fmt.Errorf("NodeAt(%v) = %d, %v beside node %d at %v", p, found, ok, n, b)
				}
			}
		}
		return nil
	})
}

func TestLabelsMatterOnlyByTheirWidths(t *testing.T) {
	forLayouts(t, 30, func(g diagram.Graph, d diagram.Direction, l *diagram.Layout) error {
		masked := diagram.Graph{Nodes: slices.Clone(g.Nodes), Edges: g.Edges}
		for n, node := range g.Nodes {
			masked.Nodes[n].Label = strings.Repeat("x", ansi.StringWidth(node.Label))
		}
		hide := diagram.Look{Node: func(_ diagram.NodeID, text string) string { return strings.Repeat("#", ansi.StringWidth(text)) }}
		if diff := cmp.Diff(picture(l, hide), picture(diagram.Arrange(masked, d), hide)); diff != "" {
			return fmt.Errorf("the picture moved:\n%s", diff)
		}
		return nil
	})
}

func BenchmarkArrange(b *testing.B) {
	for _, c := range []struct {
		name  string
		graph diagram.Graph
	}{
		{"workflow", netGraph(modeltest.Random(9))},
		{"150 nodes 250 local edges", randomGraph(1, 150, 250, 8)},
		{"150 nodes 250 arbitrary edges", randomGraph(1, 150, 250, 150)},
		{"150 nodes 2000 arbitrary edges", randomGraph(1, 150, 2000, 150)},
		{"fork of 100", star(100)},
		{"complete on 60", complete(60)},
	} {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				diagram.Arrange(c.graph, diagram.LeftToRight)
			}
		})
	}
}
