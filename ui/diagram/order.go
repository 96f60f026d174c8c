package diagram

import (
	"cmp"
	"math/rand/v2"
	"slices"
)

const sweeps = 6

// orderLayers orders each layer for few crossings, by barycentre sweeps and swaps of neighbours.
// Start 0 is the order of the graph, and every other a shuffle of its own.
func (p *plan) orderLayers(start int) {
	p.numberComponents()
	p.fillLayers()
	if start > 0 {
		p.shuffle(rand.New(rand.NewPCG(uint64(start), 1)))
	}
	best, least := p.indices(), p.tangle()
	for sweep := 0; sweep < sweeps && least > 0; sweep++ {
		p.sweep(side(sweep % 2))
		if tangle := p.tangle(); tangle < least {
			best, least = p.indices(), tangle
		}
	}
	for i, v := range p.vertices {
		v.index = best[i]
		p.layers[v.layer][v.index] = v
	}
}

// numberComponents numbers the connected parts from 1.
func (p *plan) numberComponents() {
	count := 0
	var spread func(vertices ...*vertex)
	spread = func(vertices ...*vertex) {
		for _, v := range vertices {
			if v.component == 0 {
				v.component = count
				spread(v.neighbours[entry]...)
				spread(v.neighbours[exit]...)
				spread(v.peers...)
			}
		}
	}
	for _, v := range p.vertices {
		if v.component == 0 {
			count++
			spread(v)
		}
	}
}

// fillLayers starts from a depth-first order, in which a tree has no crossings and the
// way back of a loop comes after its way forward.
func (p *plan) fillLayers() {
	seen := make(map[*vertex]bool, len(p.vertices))
	var visit func(v *vertex)
	visit = func(v *vertex) {
		if seen[v] {
			return
		}
		seen[v] = true
		p.layers[v.layer] = append(p.layers[v.layer], v)
		for _, aside := range []bool{false, true} {
			for _, port := range v.ports[exit] {
				for _, partner := range port.partners() {
					if port.wire.aside == aside && partner.side == entry {
						visit(partner.vertex)
					}
				}
			}
		}
	}
	for _, v := range p.vertices {
		if len(v.neighbours[entry]) == 0 {
			visit(v)
		}
	}
	for _, layer := range p.layers {
		groupComponents(layer)
	}
}

func groupComponents(layer []*vertex) {
	slices.SortStableFunc(layer, func(a, b *vertex) int { return a.component - b.component })
	for i, v := range layer {
		v.index = i
	}
}

func (p *plan) indices() []int {
	indices := make([]int, len(p.vertices))
	for i, v := range p.vertices {
		indices[i] = v.index
	}
	return indices
}

func (p *plan) shuffle(random *rand.Rand) {
	for _, layer := range p.layers {
		random.Shuffle(len(layer), func(i, j int) { layer[i], layer[j] = layer[j], layer[i] })
		groupComponents(layer)
	}
}

// sweep sorts each layer by its neighbours on the fixed side, and then mends the details.
func (p *plan) sweep(fixed side) {
	layers := slices.All(p.layers)
	if fixed == exit {
		layers = slices.Backward(p.layers)
	}
	for _, layer := range layers {
		sortByBarycentre(layer, fixed)
	}
	for range 2 {
		for _, layer := range layers {
			swapNeighbours(layer)
		}
	}
}

// sortByBarycentre leaves vertices that have no neighbour on the fixed side where they are.
func sortByBarycentre(layer []*vertex, fixed side) {
	type weighed struct {
		*vertex
		centre float64
	}
	movers := make([]weighed, 0, len(layer))
	for _, v := range layer {
		sum := 0
		for _, u := range v.neighbours[fixed] {
			sum += u.index
		}
		if count := len(v.neighbours[fixed]); count > 0 {
			movers = append(movers, weighed{v, float64(sum) / float64(count)})
		}
	}
	slices.SortFunc(movers, func(a, b weighed) int { return cmp.Or(cmp.Compare(a.centre, b.centre), a.index-b.index) })
	for i, v := range layer {
		if len(v.neighbours[fixed]) > 0 {
			layer[i], movers = movers[0].vertex, movers[1:]
			layer[i].index = i
		}
	}
}

func swapNeighbours(layer []*vertex) {
	for i := 1; i < len(layer); i++ {
		if a, b := layer[i-1], layer[i]; a.component == b.component && swapGain(a, b) > 0 {
			layer[i-1], layer[i] = b, a
			a.index, b.index = i, i-1
		}
	}
}
