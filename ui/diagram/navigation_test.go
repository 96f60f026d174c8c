package diagram_test

import (
	"fmt"
	"image"
	"iter"
	"slices"
	"testing"

	"petriscope/model/modeltest"
	"petriscope/ui/diagram"
)

func TestMovesGoTheirWayAndReachEveryNode(t *testing.T) {
	forLayouts(t, 60, func(g diagram.Graph, _ diagram.Direction, l *diagram.Layout) error {
		moves := make([][]diagram.NodeID, len(g.Nodes))
		for from := range diagram.NodeID(len(g.Nodes)) {
			for _, step := range compass {
				to, ok := l.Toward(from, step)
				if !ok {
					continue
				}
				if way := l.Bounds(to).Min.Sub(l.Bounds(from).Min); way.X*step.X+way.Y*step.Y <= 0 {
					return fmt.Errorf("step %v from node %d leads to %d", step, from, to)
				}
				moves[from] = append(moves[from], to)
			}
		}
		adjacent := func(n diagram.NodeID) iter.Seq[diagram.NodeID] { return slices.Values(moves[n]) }
		for from := range diagram.NodeID(len(g.Nodes)) {
			if reached := diagram.Neighbourhood(from, len(g.Nodes), adjacent); len(reached) < len(g.Nodes) {
				return fmt.Errorf("node %d reaches only %v", from, reached)
			}
		}
		return nil
	})
}

func TestMovesFollowEdges(t *testing.T) {
	g := netGraph(modeltest.Net(t, "p; a: p -> q r; b: q -> s; c: r s -> u"))
	l := diagram.Arrange(g, diagram.LeftToRight)
	for _, c := range []struct {
		from string
		step image.Point
		want string
	}{
		{"a", east, "q"}, {"q", south, "r"}, {"r", east, "c"}, {"c", west, "s"}, {"r", west, "a"},
		{"u", east, ""}, {"q", north, ""}, {"q", image.Point{}, ""},
	} {
		got := ""
		if n, ok := l.Toward(named(g, c.from), c.step); ok {
			got = g.Nodes[n].Label
		}
		if got != c.want {
			t.Errorf("step %v from %s leads to %q, want %q", c.step, c.from, got, c.want)
		}
	}
}

func TestNeighbourhoodStopsAtItsLimit(t *testing.T) {
	read := 0
	endless := func(n diagram.NodeID) iter.Seq[diagram.NodeID] {
		return func(yield func(diagram.NodeID) bool) {
			for m := n; yield(m); m++ {
				read++
			}
		}
	}
	for limit, want := range [][]diagram.NodeID{nil, {7}, {7, 8}, {7, 8, 9}} {
		read = 0
		if got := diagram.Neighbourhood(7, limit, endless); !slices.Equal(got, want) || read > limit {
			t.Errorf("limit %d: got %v after reading %d, want %v", limit, got, read, want)
		}
	}
}
