package diagram

import (
	"image"
	"slices"
)

// router turns a placed plan into lines.
type router struct {
	*plan
	sketch
	middles []int // of the layers, along
}

// route spaces the layers along the flow and draws the channels between them.
func (p *plan) route() *sketch {
	r := &router{plan: p, middles: make([]int, len(p.layers))}
	channels := make([]channel, len(p.layers))
	along := 0
	for i, layer := range p.layers {
		length := 1
		for _, v := range layer {
			length = max(length, v.length)
		}
		r.middles[i] = along + (length-1)/2
		channels[i], along = r.openChannel(p.channels[i], along+length)
	}
	for _, v := range p.vertices[:len(p.graph.Nodes)] {
		along, across := r.extent(v), v.body.shifted(v.at)
		r.nodes = append(r.nodes, image.Rectangle{
			Min: p.direction.point(along.first, across.first),
			Max: p.direction.point(along.last+1, across.last+1),
		})
		if v.tie != nil {
			r.drawTie(v.tie)
		}
	}
	for i := range channels {
		r.drawChannel(&channels[i])
	}
	return &r.sketch
}

// extent is the cells that a node takes along the flow.
func (r *router) extent(v *vertex) span {
	return span{0, v.length - 1}.shifted(r.middles[v.layer] - (v.length-1)/2)
}

func (r *router) drawChannel(c *channel) {
	for _, w := range c.straight {
		from, to := w.root, w.branches[0]
		if from.arrow {
			from, to = to, from
		}
		r.drawToPort(c, r.drawPort(c, from), to)
	}
	for _, t := range c.trunks {
		track := c.firstTrack + t.track
		r.drawTrunk(t, track)
		for _, p := range t.pins {
			start := r.direction.point(track, p.across)
			if p.port != nil {
				r.drawToPort(c, start, p.port)
			} else if p.root {
				r.line(start, r.direction.point(c.firstTrack+p.half.track, p.across), pen{edges: p.edges, dashed: t.dashed})
			}
		}
	}
}

// drawTrunk draws t piece by piece, each with the edges that run through it from the root.
func (r *router) drawTrunk(t *trunk, track int) {
	root := slices.IndexFunc(t.pins, func(p pin) bool { return p.root })
	for _, arm := range [2]struct{ tip, inwards int }{{0, 1}, {len(t.pins) - 1, -1}} {
		var edges []int
		for i := arm.tip; i != root; i += arm.inwards {
			edges = append(edges, t.pins[i].edges...)
			from, to := t.pins[i].across, t.pins[i+arm.inwards].across
			r.line(r.direction.point(track, from), r.direction.point(track, to), pen{edges: edges, dashed: t.dashed})
		}
	}
}

func (p *port) pen() pen { return pen{edges: p.edges, dashed: p.wire.dashed, arrow: p.arrow} }

func (r *router) drawToPort(c *channel, start image.Point, p *port) {
	pen := p.pen()
	pen.arrow = pen.arrow && p.elbow == 0
	r.line(start, r.drawPort(c, p), pen)
}

// drawPort draws the label and the elbow of p, and returns the cell where its line takes over.
func (r *router) drawPort(c *channel, p *port) image.Point {
	v, at := p.vertex, r.direction.point
	if p.label != "" {
		r.labels = append(r.labels, label{at(c.labels[p.side], p.across()), p.label, p.edges})
	}
	if v.node != noNode && p.elbow == 0 {
		return at(r.extent(v).at(flank(p.side.sign()))+p.side.sign(), p.across())
	}
	corner := at(r.middles[v.layer]+p.turn, p.across())
	if p.elbow != 0 {
		r.line(corner, at(r.middles[v.layer]+p.turn, v.beside(p.elbow)), p.pen())
	}
	return corner
}

// beside is the first cell across that lies outside the flank f of v.
func (v *vertex) beside(f flank) int { return v.at + v.body.at(f) + int(f) }
