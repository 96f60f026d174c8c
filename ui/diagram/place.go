package diagram

import "slices"

// place sets the position of every vertex across the flow.
func (p *plan) place() {
	channels := make([][]link, len(p.channels))
	for i, wires := range p.channels {
		channels[i] = links(wires)
	}
	blocks := p.formBlocks(channels)
	for _, layer := range p.layers {
		for i := 1; i < len(layer); i++ {
			if a, b := layer[i-1], layer[i]; a.component == b.component {
				separate(a.block, b.block, a.at-b.at+p.separation(a, b))
			}
		}
	}
	for _, links := range channels {
		for _, l := range links {
			attract(l.from.vertex.block, l.to.vertex.block, l.from.across()-l.to.across(), l.stiffness())
		}
	}
	_, pitch := p.direction.pitch()
	settle(blocks, pitch)
	for _, v := range p.vertices {
		v.at += v.block.at
	}
	p.stackComponents()
	p.stretchElbows()
}

// stiffness is that of l at its exit. An elbow can stretch to meet a line that lies beyond it,
// but a line that lies short of it needs two more corners.
func (l link) stiffness() stiffness {
	const aside, flowing, kinked = 1, 4, 3
	if !l.from.wire.aside {
		return stiffness{flowing, flowing}
	}
	s := stiffness{aside, aside}
	if l.from.elbow == low || l.to.elbow == high {
		s.low = kinked
	}
	if l.from.elbow == high || l.to.elbow == low {
		s.high = kinked
	}
	return s
}

// formBlocks joins vertices along straight links, and places each within its block.
func (p *plan) formBlocks(channels [][]link) []*block {
	var blocks []*block
	markFarthest(channels)
	for i, layer := range p.layers {
		for _, v := range layer {
			if v.block == nil {
				v.block = &block{}
				blocks = append(blocks, v.block)
			}
		}
		for _, l := range align(channels[i]) {
			l.to.vertex.block = l.from.vertex.block
			l.to.vertex.at = l.from.across() - l.to.offset
		}
	}
	return blocks
}

// separation is the least distance from a to b, the next vertex of its layer.
func (p *plan) separation(a, b *vertex) int {
	_, gap := p.direction.pitch()
	if a.node != noNode && b.node != noNode {
		gap++
	}
	if a.tie != nil {
		gap++
	}
	return p.direction.snap(a.reach.last + gap - b.reach.first)
}

// stackComponents gives each connected part a band of its own.
func (p *plan) stackComponents() {
	bands := map[int]span{}
	for _, v := range p.vertices {
		band := v.reach.shifted(v.at)
		if known, ok := bands[v.component]; ok {
			band = band.union(known)
		}
		bands[v.component] = band
	}
	_, pitch := p.direction.pitch()
	shifts, free := make([]int, len(bands)+1), 0
	for component := 1; component <= len(bands); component++ {
		shifts[component] = p.direction.snap(free - bands[component].first)
		free = bands[component].last + shifts[component] + 2*pitch
	}
	for _, v := range p.vertices {
		v.at += shifts[v.component]
	}
}

// stretchElbows lengthens each elbow to meet its wire head on, where there is room.
func (p *plan) stretchElbows() {
	for _, v := range p.vertices[:len(p.graph.Nodes)] {
		for _, port := range slices.Concat(v.ports[entry], v.ports[exit]) {
			if port.elbow != 0 {
				p.stretch(port)
			}
		}
	}
}

func (p *plan) stretch(elbow *port) {
	v, outwards := elbow.vertex, int(elbow.elbow)
	goal, found := 0, false
	for _, partner := range elbow.partners() {
		offset := partner.across() - v.at
		if partner.side != elbow.side && (!found || offset*outwards < goal*outwards) {
			goal, found = offset, true
		}
	}
	if !found || goal*outwards <= elbow.offset*outwards {
		return
	}
	reach := v.reach
	v.reach = reach.union(span{goal, goal})
	layer := p.layers[v.layer]
	if i := min(v.index, v.index+outwards); i >= 0 && i+1 < len(layer) &&
		layer[i+1].at-layer[i].at < p.separation(layer[i], layer[i+1]) {
		v.reach = reach
		return
	}
	elbow.offset = goal
}
