package backward

import (
	"slices"

	"petriscope/model"
)

// goalSet holds non-empty goals in a trie of their piles, to tell quickly whether a bag covers one of them.
type goalSet struct {
	roots []link // by the first place of a goal
	nodes []goalNode
	stack []link
}

// link is the position of a node plus one, or zero for none.
type link int32

type goalNode struct {
	tokens         model.Tokens
	place          model.Place
	child, sibling link
	ends           bool
}

func newGoalSet(places int) goalSet { return goalSet{roots: make([]link, places)} }

func (s *goalSet) node(at link) *goalNode { return &s.nodes[at-1] }

func (s *goalSet) reset() {
	if len(s.nodes) > len(s.roots) {
		clear(s.roots)
	} else {
		for _, node := range s.nodes {
			s.roots[node.place] = 0
		}
	}
	s.nodes = s.nodes[:0]
}

func (s *goalSet) add(goal model.Bag, m *meter) {
	// Growing first keeps the pointers below valid.
	s.nodes = slices.Grow(s.nodes, len(goal))
	var last *goalNode
	slot, work := &s.roots[goal[0].Place], 4*len(goal)
	for _, pile := range goal {
		at := *slot
		for at != 0 && (s.node(at).place != pile.Place || s.node(at).tokens != pile.Tokens) {
			at = s.node(at).sibling
			work += 2
		}
		if at == 0 {
			s.nodes = append(s.nodes, goalNode{tokens: pile.Tokens, place: pile.Place, sibling: *slot})
			at = link(len(s.nodes))
			*slot = at
		}
		last = s.node(at)
		slot = &last.child
	}
	last.ends = true
	m.spend(work)
}

// coveredBy reports whether bag, which is also given as a marking, covers a goal of the set.
// It may miss one if the meter stops.
func (s *goalSet) coveredBy(bag model.Bag, marking model.Marking, m *meter) bool {
	s.stack = s.stack[:0]
	for _, pile := range bag {
		s.stack = append(s.stack, s.roots[pile.Place])
	}
	for work := 0; len(s.stack) > 0 && m.spend(1+work); {
		at := s.stack[len(s.stack)-1]
		s.stack = s.stack[:len(s.stack)-1]
		for work = 0; at != 0; at = s.node(at).sibling {
			if node := s.node(at); marking[node.place] >= node.tokens {
				if node.ends {
					return true
				}
				s.stack = append(s.stack, node.child)
			}
			work += 3
		}
	}
	return false
}
