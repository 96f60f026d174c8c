package bpmn

import "math/bits"

const wordBits = 64

type placeSet []uint64

func (s placeSet) has(p place) bool { return s[p/wordBits]>>(p%wordBits)&1 != 0 }
func (s placeSet) add(p place)      { s[p/wordBits] |= 1 << (p % wordBits) }
func (s placeSet) remove(p place)   { s[p/wordBits] &^= 1 << (p % wordBits) }

// coexistence holds every pair of places that can have a token each at one time, and perhaps
// a few more. A place is paired with itself if it can have two. It is the fixed point of
// Kovalyov and Esparza, "A polynomial algorithm to compute the concurrency relation of
// free-choice signal transition graphs" (1996), and needs no search of the state space.
type coexistence struct {
	rows    []placeSet
	marked  placeSet // the places that can have a token
	changed []place  // those whose rows have grown since their steps were last looked at
	pending placeSet // the same, as a set
}

// coexist returns nil if that is too much work.
func coexist(d *draft, afford func(work int) bool) *coexistence {
	words := len(d.places)/wordBits + 1
	if !afford(len(d.places) * len(d.places)) {
		return nil
	}
	c := &coexistence{rows: make([]placeSet, len(d.places)), marked: make(placeSet, words), pending: make(placeSet, words)}
	for p := range c.rows {
		c.rows[p] = make(placeSet, words)
	}
	consumers := make([][]*step, len(d.places))
	for i, s := range d.steps {
		for _, p := range s.inputs {
			consumers[p] = append(consumers[p], &d.steps[i])
		}
	}
	others := make(placeSet, words)
	for c.give(d.initial, others); len(c.changed) > 0; {
		p := c.changed[0]
		c.changed = c.changed[1:]
		c.pending.remove(p)
		for _, s := range consumers[p] {
			arcs := len(s.inputs) + len(s.outputs)
			if !afford(arcs*(words+arcs) + len(s.empty)) {
				return nil
			}
			if c.mayFire(s) {
				c.bystanders(s, others)
				c.give(s.outputs, others)
			}
		}
	}
	return c
}

func (c *coexistence) together(p, q place) bool { return c.rows[p].has(q) }

func (c *coexistence) mayFire(s *step) bool {
	for i, p := range s.inputs {
		if !c.marked.has(p) || !c.withAll(p, s.inputs[:i]) {
			return false
		}
	}
	return true
}

func (c *coexistence) withAll(p place, others []place) bool {
	for _, q := range others {
		if !c.together(p, q) {
			return false
		}
	}
	return true
}

// bystanders fills into with the places that can have a token which s leaves alone when it fires.
func (c *coexistence) bystanders(s *step, into placeSet) {
	copy(into, c.rows[s.inputs[0]])
	for _, p := range s.inputs[1:] {
		for i, word := range c.rows[p] {
			into[i] &= word
		}
	}
	for _, p := range s.empty {
		into.remove(p)
	}
}

// give pairs new tokens with each other and with others.
func (c *coexistence) give(tokens []place, others placeSet) {
	for i, p := range tokens {
		if !c.marked.has(p) {
			c.marked.add(p)
			c.touch(p)
		}
		for _, q := range tokens[:i] {
			c.pair(p, q)
		}
		for w, word := range others {
			for fresh := word &^ c.rows[p][w]; fresh != 0; fresh &= fresh - 1 {
				c.pair(p, place(w*wordBits+bits.TrailingZeros64(fresh)))
			}
		}
	}
}

func (c *coexistence) pair(p, q place) {
	if !c.together(p, q) {
		c.rows[p].add(q)
		c.rows[q].add(p)
		c.touch(p)
		c.touch(q)
	}
}

func (c *coexistence) touch(p place) {
	if !c.pending.has(p) {
		c.pending.add(p)
		c.changed = append(c.changed, p)
	}
}
