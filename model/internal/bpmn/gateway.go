package bpmn

import "fmt"

// gateway translates any gateway but an inclusive join. Only a parallel one has several entries.
func (t *translator) gateway(n *node) { t.choose(n, "", t.entries(n), t.outcomes(n)) }

// inclusiveJoin follows the rule of BPMN 2.0 (section 13.3.2): the gateway takes a token from
// each incoming flow that has one, unless some token has a path to an empty incoming flow
// and none to a marked one. Paths through the gateway itself do not count.
func (t *translator) inclusiveJoin(n *node) {
	if len(n.in) > maxBranches {
		t.refuse(n.element, fmt.Sprintf("inclusive joins of more than %d flows are not supported", maxBranches))
	}
	if t.err != nil {
		return
	}
	entries, sources := t.entries(n), t.upstream(n)
	all := 1<<len(entries) - 1
	for marked := 1; marked <= all && t.spend(n.element, len(sources)); marked++ {
		empty := subset(entries, all&^marked)
		for _, source := range sources {
			if source.reaches&marked == 0 {
				empty = append(empty, source.place)
			}
		}
		if p, splits := t.find(n, choosing); splits {
			empty = append(empty, p) // joining and splitting are one move
		}
		t.emit(step{node: n, inputs: subset(entries, marked), empty: empty, outputs: t.exit(n), dispensable: true})
	}
}

// upstreamPlace is a place with paths to some flows into a join, which are the bits of reaches.
type upstreamPlace struct {
	place   place
	reaches int
}

func (t *translator) upstream(join *node) []upstreamPlace {
	reaches := map[*node]int{}
	for i, f := range join.in {
		for stack := []*node{f.from}; len(stack) > 0; {
			n := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			if n == nil || n == join || reaches[n]>>i&1 != 0 || !t.spend(join.element, arcCost*(1+len(n.in))) {
				continue
			}
			reaches[n] |= 1 << i
			stack = append(stack, n.host)
			for _, before := range n.in {
				stack = append(stack, before.from)
			}
		}
	}
	var sources []upstreamPlace
	t.spend(join.element, arcCost*len(join.parent.children))
	for _, n := range join.parent.children {
		if reaches[n] != 0 {
			for _, p := range t.appendPlaces(nil, n) {
				sources = append(sources, upstreamPlace{p, reaches[n]})
			}
		}
	}
	return sources
}
