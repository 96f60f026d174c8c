package backward

import "petriscope/model"

// goalSet holds non-empty goals in a trie, to tell quickly whether a marking covers one of them.
type goalSet struct {
	nodes []goalNode // the first is the root, so 0 can stand for no link
	stack []int32
}

type goalNode struct {
	tokens         model.Tokens
	place          model.Place
	child, sibling int32
	ends           bool
}

func (s *goalSet) reset() { s.nodes = s.nodes[:0] }

func (s *goalSet) add(goal model.Bag, m *meter) {
	if len(s.nodes) == 0 {
		s.nodes = append(s.nodes, goalNode{})
	}
	at, work := int32(0), 0
	for _, pile := range goal {
		next := s.nodes[at].child
		for next != 0 && (s.nodes[next].place != pile.Place || s.nodes[next].tokens != pile.Tokens) {
			next = s.nodes[next].sibling
			work++
		}
		if next == 0 {
			next = int32(len(s.nodes))
			s.nodes = append(s.nodes, goalNode{tokens: pile.Tokens, place: pile.Place, sibling: s.nodes[at].child})
			s.nodes[at].child = next
		}
		at = next
	}
	s.nodes[at].ends = true
	m.spend(2*work + 4*len(goal))
}

// coveredBy reports whether marking covers a goal of the set.
func (s *goalSet) coveredBy(marking model.Marking, m *meter) bool {
	if len(s.nodes) == 0 {
		return false
	}
	work, found := 0, false
	s.stack = append(s.stack[:0], 0)
	for len(s.stack) > 0 && !found {
		at := s.stack[len(s.stack)-1]
		s.stack = s.stack[:len(s.stack)-1]
		for next := s.nodes[at].child; next != 0 && !found; next = s.nodes[next].sibling {
			work++
			if node := &s.nodes[next]; marking[node.place] >= node.tokens {
				found = node.ends
				s.stack = append(s.stack, next)
			}
		}
	}
	m.spend(3 * work)
	return found
}
