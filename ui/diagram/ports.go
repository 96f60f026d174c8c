package diagram

import (
	"cmp"
	"image"
	"slices"

	"github.com/charmbracelet/x/ansi"
)

// elbowRoom is the distance of an elbow from its node: the corner and an arrowhead.
const elbowRoom = 2

// fitPorts orders the ports of each vertex, spaces them, and sizes the vertex to hold them.
func (p *plan) fitPorts() {
	// Entries go second and see the order of the exits, so that parallel wires agree.
	for _, s := range []side{exit, entry} {
		for _, v := range p.vertices {
			sortPorts(v.ports[s])
		}
	}
	for _, layer := range p.layers {
		for i, v := range layer {
			if v.node == noNode {
				continue
			}
			if i == 0 || layer[i-1].tie == nil {
				p.bend(v, low)
			}
			if v.tie == nil {
				p.bend(v, high)
			}
			p.measure(v)
		}
	}
}

// sortPorts orders the ports of one side by where their wires go, and leaves in each rank
// a fraction that grows with that order.
func sortPorts(ports []*port) {
	if len(ports) > 1 {
		for _, p := range ports {
			p.rank = p.heading()
		}
		slices.SortStableFunc(ports, func(a, b *port) int { return cmp.Compare(a.rank, b.rank) })
	}
	for i, p := range ports {
		p.rank = float64(i) / float64(len(ports))
	}
}

// heading is the mean position of the partners of p.
func (p *port) heading() float64 {
	const outermost, justAfter = 1e9, 1e-6
	sum, partners := 0.0, p.partners()
	for _, q := range partners {
		switch {
		case q.side != p.side:
			sum += float64(q.vertex.index) + q.rank
		case q.vertex.index < p.vertex.index:
			sum -= outermost
		default:
			sum += outermost
		}
	}
	if p.wire.aside {
		sum += justAfter
	}
	return sum / float64(len(partners))
}

// bend moves the outermost ports of v that are no part of the flow to the flank f.
// The node then stays small, and a loop looks like one.
func (p *plan) bend(v *vertex, f flank) {
	var bent []*port
	for s := range v.ports {
		straight := v.straightPorts(side(s))
		if len(straight) < 2 {
			continue
		}
		outer := straight[0]
		if f == high {
			outer = straight[len(straight)-1]
		}
		roomy := len(bent) == 0 || p.direction == LeftToRight
		if roomy && outer.wire.aside && (outer.label == "" || p.direction == LeftToRight) {
			outer.elbow = f
			bent = append(bent, outer)
		}
	}
	if len(bent) == 2 {
		bent[entry].turn, bent[exit].turn = entry.sign(), exit.sign()
	}
}

// straightPorts lists the ports of one side that are not elbows.
func (v *vertex) straightPorts(s side) []*port {
	ports := v.ports[s]
	if len(ports) > 0 && ports[0].elbow != 0 {
		ports = ports[1:]
	}
	if last := len(ports) - 1; last >= 0 && ports[last].elbow != 0 {
		ports = ports[:last]
	}
	return ports
}

func (p *plan) measure(v *vertex) {
	width := max(ansi.StringWidth(p.graph.Nodes[v.node].Label), 1) + outlineWidth
	var breadth int
	v.length, breadth = p.direction.split(image.Pt(width, 1))
	v.body = p.spread(v.straightPorts(entry)).union(p.spread(v.straightPorts(exit)))
	if p.direction == TopToBottom {
		breadth = max(breadth, v.body.size()+outlineWidth)
	}
	spare := max(breadth-v.body.size(), 0)
	v.body = span{v.body.first - spare/2, v.body.last + (spare+1)/2}
	v.reach = v.body
	for _, ports := range v.ports {
		for _, port := range ports {
			if port.elbow != 0 {
				port.offset = int(port.elbow) * p.direction.snap(abs(v.body.at(port.elbow))+elbowRoom)
				v.reach = v.reach.union(span{port.offset, port.offset})
			}
		}
	}
}

// spread spaces ports around 0 and returns the cells that they and their labels take.
func (p *plan) spread(ports []*port) span {
	_, pitch := p.direction.pitch()
	next, last := 0, 0
	for _, port := range ports {
		_, room := p.direction.split(image.Pt(max(ansi.StringWidth(port.label), 1), 1))
		port.offset, last = next, next+room-1
		next = p.direction.snap(last + pitch)
	}
	middle := last / 2 / pitch * pitch
	for _, port := range ports {
		port.offset -= middle
	}
	return span{-middle, last - middle}
}

// at is the outermost cell of s on the flank f.
func (s span) at(f flank) int {
	if f == low {
		return s.first
	}
	return s.last
}
