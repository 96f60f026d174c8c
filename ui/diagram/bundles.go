package diagram

import "slices"

// end is one end of an edge. Edges with equal ends may share a line.
type end struct {
	node   NodeID
	side   side
	arrow  bool
	dashed bool
}

// bundle is edges drawn as one tree, from a common end, the hub, to their other ends, the
// leaves. Each edge is in one bundle and bundles never touch, so no false edge can be read.
type bundle struct {
	hub   end
	edges []int
}

// ends finds the sides at which an edge leaves and arrives. Within a layer both are exits.
func (p *plan) ends(edge int) (tail, head end) {
	e := p.graph.Edges[edge]
	tail, head = end{e.From, exit, false, e.Dashed}, end{e.To, exit, true, e.Dashed}
	switch from, to := p.vertices[e.From].layer, p.vertices[e.To].layer; {
	case from < to:
		head.side = entry
	case from > to:
		tail.side = entry
	}
	return tail, head
}

// bundles puts each edge with those that share its busier end.
func (p *plan) bundles() []bundle {
	load := make(map[end]int, len(p.graph.Edges))
	for edge := range p.graph.Edges {
		tail, head := p.ends(edge)
		load[tail]++
		load[head]++
	}
	var bundles []bundle
	index := map[end]int{}
	for edge := range p.graph.Edges {
		hub, head := p.ends(edge)
		if load[head] > load[hub] {
			hub = head
		}
		if _, known := index[hub]; !known {
			index[hub] = len(bundles)
			bundles = append(bundles, bundle{hub: hub})
		}
		b := &bundles[index[hub]]
		b.edges = append(b.edges, edge)
	}
	return bundles
}

func (p *plan) leaf(b bundle, edge int) end {
	tail, head := p.ends(edge)
	if b.hub == tail {
		return head
	}
	return tail
}

func channelAt(v *vertex, s side) int { return v.layer - 1 + int(s) }

// lay makes a wire for b in each channel from its hub to its farthest leaf.
func (p *plan) lay(b bundle) {
	from, outwards := p.vertices[b.hub.node], b.hub.side
	channelOf := func(edge int) int {
		leaf := p.leaf(b, edge)
		return channelAt(p.vertices[leaf.node], leaf.side)
	}
	edges := b.edges
	slices.SortStableFunc(edges, func(e, f int) int { return (channelOf(e) - channelOf(f)) * outwards.sign() })
	for len(edges) > 0 {
		channel := channelAt(from, outwards)
		w := &wire{dashed: b.hub.dashed, aside: b.hub.dashed || b.hub.arrow == (outwards == exit)}
		p.channels[channel] = append(p.channels[channel], w)
		w.root = from.addPort(outwards, w, edges)
		w.root.arrow = b.hub.arrow && from.node != noNode
		for ; len(edges) > 0 && channelOf(edges[0]) == channel; edges = edges[1:] {
			leaf := p.leaf(b, edges[0])
			branch := w.branch(p.vertices[leaf.node], leaf.side, edges[:1])
			branch.arrow, branch.label = leaf.arrow, p.graph.Edges[edges[0]].Label
		}
		if len(edges) > 0 {
			from = &vertex{node: noNode, layer: from.layer + outwards.sign()}
			p.vertices = append(p.vertices, from)
			w.branch(from, outwards.opposite(), edges)
		}
	}
}

func (v *vertex) addPort(s side, w *wire, edges []int) *port {
	p := &port{vertex: v, side: s, wire: w, edges: edges}
	v.ports[s] = append(v.ports[s], p)
	return p
}

func (w *wire) branch(to *vertex, s side, edges []int) *port {
	from := w.root.vertex
	if s != w.root.side {
		from.neighbours[w.root.side] = append(from.neighbours[w.root.side], to)
		to.neighbours[s] = append(to.neighbours[s], from)
	} else if from != to {
		from.peers, to.peers = append(from.peers, to), append(to.peers, from)
	}
	p := to.addPort(s, w, edges)
	w.branches = append(w.branches, p)
	return p
}

// partners lists the ports at the other end of p's wire.
func (p *port) partners() []*port {
	if p == p.wire.root {
		return p.wire.branches
	}
	return []*port{p.wire.root}
}
