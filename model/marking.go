package model

import "fmt"

// Marking holds the number of tokens on every place, indexed by [Place].
type Marking []Tokens

// Covers reports whether m has at least the tokens of b.
func (m Marking) Covers(b Bag) bool {
	for _, pile := range b {
		if m[pile.Place] < pile.Tokens {
			return false
		}
	}
	return true
}

// Bag lists the marked places of m.
func (m Marking) Bag() Bag {
	var b Bag
	for p, tokens := range m {
		if tokens > 0 {
			b = append(b, Pile{Place(p), tokens})
		}
	}
	return b
}

// Run is a sequence of transitions that fire one after the other.
type Run []Transition

// Initial returns a fresh copy of the initial marking.
func (n *Net) Initial() Marking {
	m := make(Marking, len(n.places))
	for p := range n.places {
		m[p] = n.places[p].tokens
	}
	return m
}

// Enabled reports whether t can fire in m. A transition with no inputs always can.
func (n *Net) Enabled(m Marking, t Transition) bool { return m.Covers(n.Inputs(t)) }

// Fire fires t, changing m in place. If t is not enabled it returns false and leaves m alone.
func (n *Net) Fire(m Marking, t Transition) bool {
	if !n.Enabled(m, t) {
		return false
	}
	for _, pile := range n.Inputs(t) {
		m[pile.Place] -= pile.Tokens
	}
	for _, pile := range n.Outputs(t) {
		m[pile.Place] += pile.Tokens
	}
	return true
}

// Replay fires run from the initial marking and returns the marking it reaches.
func (n *Net) Replay(run Run) (Marking, error) {
	m := n.Initial()
	for i, t := range run {
		if !n.Fire(m, t) {
			return nil, fmt.Errorf("step %d: transition %q is not enabled", i+1, n.ID(t))
		}
	}
	return m, nil
}
