package diagram

const (
	maxAttempts    = 16
	attemptsEffort = 1200 // vertices and edges, summed over all attempts
)

// bestAttempt arranges g from several starts, fewer the larger it is, and keeps the clearest.
// Only a finished picture shows its corners and the crossings among its trunks.
func bestAttempt(g Graph, d Direction) (*plan, *sketch) {
	layers := assignLayers(g)
	attempt := func(number int) (*plan, *sketch) {
		p := newPlan(g, d, layers)
		p.orderLayers(number)
		p.tiePeers()
		p.fitPorts()
		p.place()
		return p, p.route()
	}
	best, bestSketch := attempt(0)
	// A shuffle has to be clearly better to be worth giving up the order of the graph.
	toBeat := bestSketch.clutter(d) - 2*cornerClutter
	attempts := min(maxAttempts, attemptsEffort/(len(best.vertices)+len(g.Edges)+1))
	for number := 1; number < attempts; number++ {
		p, s := attempt(number)
		if clutter := s.clutter(d); clutter < toBeat {
			best, bestSketch, toBeat = p, s, clutter
		}
	}
	return best, bestSketch
}

// What makes a picture hard to read, in the cost of one column of line.
const (
	crossingClutter = 40
	cornerClutter   = 6
	breadthClutter  = 3 // for each column, or half row, that the picture takes across the flow
	rowClutter      = 2
)

func (s *sketch) clutter(d Direction) int {
	size := s.frame().Size()
	size.Y *= rowClutter
	_, breadth := d.split(size)
	clutter := s.crossings*crossingClutter + breadth*breadthClutter
	for _, segment := range s.segments {
		step := segment.to.Sub(segment.from)
		clutter += abs(step.X) + abs(step.Y)*rowClutter
		if _, across := d.split(step); across != 0 {
			clutter += 2 * cornerClutter
		}
	}
	for _, node := range s.nodes {
		clutter += (node.Dy() - 1) * 2 * cornerClutter
	}
	return clutter
}
