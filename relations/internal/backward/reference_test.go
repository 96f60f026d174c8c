package backward

import (
	"fmt"
	"slices"

	"petriscope/model"
)

// graph is the reachability graph, or its first states in breadth-first order.
type graph struct {
	markings []model.Marking
	depths   []int
	edges    [][]edge
	complete bool
}

type edge struct {
	label  model.Transition
	target int
}

type pair struct{ a, b model.Transition }

func explore(net *model.Net, maxStates int) graph {
	g := graph{markings: []model.Marking{net.Initial()}, depths: []int{0}}
	key := func(m model.Marking) string { return fmt.Sprint([]model.Tokens(m)) }
	index := map[string]int{key(net.Initial()): 0}
	for len(g.edges) < min(len(g.markings), maxStates) {
		var edges []edge
		from := g.markings[len(g.edges)]
		for t := range net.Transitions() {
			if !net.Enabled(from, t) {
				continue
			}
			next := slices.Clone(from)
			net.Fire(next, t)
			target, known := index[key(next)]
			if !known {
				target = len(g.markings)
				index[key(next)], g.markings = target, append(g.markings, next)
				g.depths = append(g.depths, g.depths[len(g.edges)]+1)
			}
			edges = append(edges, edge{t, target})
		}
		g.edges = append(g.edges, edges)
	}
	g.complete = len(g.edges) == len(g.markings)
	return g
}

// distanceTo is the length of a shortest run that covers goal, or -1.
func (g graph) distanceTo(goal model.Bag) int {
	state := slices.IndexFunc(g.markings, func(m model.Marking) bool { return m.Covers(goal) })
	if state < 0 {
		return -1
	}
	return g.depths[state]
}

// follows is the definition, read off the graph.
func (g graph) follows(net *model.Net, through model.TransitionSet) map[pair]bool {
	found := map[pair]bool{}
	for a := range net.Transitions() {
		var states []int
		seen := make([]bool, len(g.markings))
		visit := func(state int) {
			if !seen[state] && state < len(g.edges) {
				seen[state], states = true, append(states, state)
			}
		}
		for _, edges := range g.edges {
			for _, e := range edges {
				if e.label == a {
					visit(e.target)
				}
			}
		}
		for i := 0; i < len(states); i++ {
			for _, e := range g.edges[states[i]] {
				if found[pair{a, e.label}] = true; through.Has(e.label) {
					visit(e.target)
				}
			}
		}
	}
	return found
}
