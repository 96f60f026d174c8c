package diagram

import (
	"image"

	"github.com/charmbracelet/x/ansi"
)

// channel is the room between two layers.
type channel struct {
	straight   []*wire
	trunks     []*trunk
	firstTrack int
	labels     [2]int // by the side of their ports: where they start, along
}

// openChannel fits wires into a channel from start on, and returns where it ends. In order it
// holds a cell for arrowheads, labels, the tracks, labels again and another cell for arrowheads.
func (r *router) openChannel(wires []*wire, start int) (c channel, end int) {
	var labelRoom [2]int
	taken := map[int]bool{}
	for _, w := range wires {
		taken[w.root.across()] = true
		for _, b := range w.branches {
			taken[b.across()] = true
			if b.label != "" {
				room, _ := r.direction.split(image.Pt(ansi.StringWidth(b.label), 1))
				labelRoom[b.side] = max(labelRoom[b.side], room+1)
			}
		}
		if len(w.branches) == 1 && w.branches[0].across() == w.root.across() {
			c.straight = append(c.straight, w)
		} else {
			c.trunks = append(c.trunks, newTrunk(w))
		}
	}
	c.trunks = assignTracks(c.trunks, taken, r.direction)
	r.crossings += c.crossings()
	c.labels[exit] = start + 1
	c.firstTrack = c.labels[exit] + labelRoom[exit]
	pitch, _ := r.direction.pitch()
	if labelRoom[entry] > 0 {
		pitch = 2 // keeps labels off the last track
	}
	c.labels[entry] = c.firstTrack
	for _, t := range c.trunks {
		c.labels[entry] = max(c.labels[entry], c.firstTrack+t.track+pitch)
	}
	return c, c.labels[entry] + labelRoom[entry] + 1
}

// crossings counts the lines that pass the trunks of c.
func (c *channel) crossings() int {
	count := 0
	for _, t := range c.trunks {
		for _, w := range c.straight {
			if t.extent.contains(w.root.across()) {
				count++
			}
		}
		for _, other := range c.trunks {
			if other.track != t.track && t.near(other) {
				count += other.pinsWithin(t.extent, other.sideTowards(t))
			}
		}
	}
	return count
}
