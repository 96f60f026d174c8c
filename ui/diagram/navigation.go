package diagram

import (
	"cmp"
	"image"
	"slices"
)

// navigation is what it takes to move from node to node.
type navigation struct {
	layer      []int      // by node
	layers     [][]NodeID // each in order across
	neighbours [][]NodeID // by node, along solid edges either way
}

func newNavigation(p *plan) navigation {
	count := len(p.graph.Nodes)
	nav := navigation{layer: make([]int, count), neighbours: make([][]NodeID, count)}
	for _, layer := range p.layers {
		var nodes []NodeID
		for _, v := range layer {
			if v.node != noNode {
				nodes = append(nodes, v.node)
				nav.layer[v.node] = len(nav.layers)
			}
		}
		if len(nodes) > 0 {
			nav.layers = append(nav.layers, nodes)
		}
	}
	for _, e := range p.graph.Edges {
		if !e.Dashed {
			nav.neighbours[e.From] = append(nav.neighbours[e.From], e.To)
			nav.neighbours[e.To] = append(nav.neighbours[e.To], e.From)
		}
	}
	return nav
}

// Toward finds the node that an arrow key leads to, where step is (±1, 0) or (0, ±1). With or
// against the flow it follows an edge if there is one; across the flow it takes the next node
// of the layer. Failing that it takes the nearest node that way. Such moves lead from any
// node to any other.
func (l *Layout) Toward(from NodeID, step image.Point) (NodeID, bool) {
	along, across := l.direction.split(step)
	switch {
	case along != 0:
		return l.nearest(from, l.ahead(from, cmp.Compare(along, 0)))
	case across != 0:
		return l.nearest(from, l.abreast(from, cmp.Compare(across, 0)))
	}
	return 0, false
}

// ahead lists the candidates for a move along the flow.
func (l *Layout) ahead(from NodeID, way int) []NodeID {
	nav := &l.navigation
	here := nav.layer[from]
	if here+way < 0 || here+way >= len(nav.layers) {
		return nil
	}
	inNext := func(n NodeID) bool { return nav.layer[n] == here+way }
	if next := filter(nav.neighbours[from], inNext); len(next) > 0 {
		return next
	}
	// A long edge may skip the next layer only if another node of this one leads there.
	farther := filter(nav.neighbours[from], func(n NodeID) bool { return (nav.layer[n]-here)*way > 0 })
	leadsThere := func(n NodeID) bool { return slices.ContainsFunc(nav.neighbours[n], inNext) }
	if len(farther) > 0 && slices.ContainsFunc(nav.layers[here], leadsThere) {
		return farther
	}
	return nav.layers[here+way]
}

// abreast lists the candidates for a move across the flow.
func (l *Layout) abreast(from NodeID, way int) []NodeID {
	layer := l.navigation.layers[l.navigation.layer[from]]
	if i := slices.Index(layer, from) + way; i >= 0 && i < len(layer) {
		return layer[i : i+1]
	}
	beyond := func(n NodeID) bool {
		_, gap := l.direction.split(separation(l.bounds[from], l.bounds[n]))
		return gap*way > 0
	}
	if neighbours := filter(l.navigation.neighbours[from], beyond); len(neighbours) > 0 {
		return neighbours
	}
	return filter(slices.Concat(l.navigation.layers...), beyond)
}

func (l *Layout) nearest(from NodeID, candidates []NodeID) (NodeID, bool) {
	if len(candidates) == 0 {
		return 0, false
	}
	distance := func(n NodeID) int {
		a, b := l.bounds[from], l.bounds[n]
		d := b.Min.Add(b.Max).Sub(a.Min.Add(a.Max))
		return abs(d.X) + 2*abs(d.Y) // a cell is twice as high as it is wide
	}
	return slices.MinFunc(candidates, func(a, b NodeID) int { return distance(a) - distance(b) }), true
}

// separation is the shortest step from a cell of a to a cell of b.
func separation(a, b image.Rectangle) image.Point {
	return image.Pt(
		max(b.Min.X-a.Max.X+1, 0)-max(a.Min.X-b.Max.X+1, 0),
		max(b.Min.Y-a.Max.Y+1, 0)-max(a.Min.Y-b.Max.Y+1, 0))
}

func filter(nodes []NodeID, keep func(NodeID) bool) []NodeID {
	return slices.DeleteFunc(slices.Clone(nodes), func(n NodeID) bool { return !keep(n) })
}
