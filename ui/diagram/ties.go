package diagram

import "slices"

// tie is an edge that runs straight from a node to the one beside it in its layer.
type tie struct {
	from, to *vertex
	pen
}

// tiePeers takes the edges that can be ties out of their channels.
func (p *plan) tiePeers() {
	for i, wires := range p.channels {
		for _, w := range wires {
			w.branches = slices.DeleteFunc(w.branches, w.tie)
			if len(w.branches) == 0 {
				w.root.remove()
			}
		}
		p.channels[i] = slices.DeleteFunc(wires, func(w *wire) bool { return len(w.branches) == 0 })
	}
}

// tie turns a branch of w into a tie, if it can be one.
func (w *wire) tie(branch *port) bool {
	from, to := w.root.vertex, branch.vertex
	first := from
	if to.index < from.index {
		first = to
	}
	if from.layer != to.layer || abs(from.index-to.index) != 1 || branch.label != "" || first.tie != nil {
		return false
	}
	if !branch.arrow {
		from, to = to, from
	}
	first.tie = &tie{from, to, pen{edges: branch.edges, dashed: w.dashed, arrow: true}}
	branch.remove()
	w.root.edges = slices.DeleteFunc(slices.Clone(w.root.edges), func(edge int) bool { return edge == branch.edges[0] })
	return true
}

func (p *port) remove() {
	ports := &p.vertex.ports[p.side]
	*ports = slices.DeleteFunc(*ports, func(other *port) bool { return other == p })
}

func (r *router) drawTie(t *tie) {
	f, middle := flank(t.to.index-t.from.index), r.middles[t.to.layer]
	r.line(r.direction.point(middle, t.from.beside(f)), r.direction.point(middle, t.to.beside(-f)), t.pen)
}
