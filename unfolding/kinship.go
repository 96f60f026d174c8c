package unfolding

import (
	"slices"

	"petriscope/model"
	"petriscope/unfolding/internal/sparse"
)

// Kin is how an event relates to a chosen one. Of the causal kinds the closest one is given.
type Kin uint8

// The ways in which another event x relates to the chosen event e.
const (
	InConflict     Kin = iota // x # e: no run has both
	Concurrent                // x co e: they can fire in either order
	Same                      // x is e
	DirectlyBefore            // x ▷ e: max-event adjacent (MEA), with no event between
	SilentlyBefore            // x ▷s e: only silent events lie between
	Before                    // x < e, with a visible event between
	DirectlyAfter             // e ▷ x
	SilentlyAfter             // e ▷s x
	After                     // e < x, with a visible event between
)

// Precedes reports whether k is one of the kinds for a cause of the chosen event.
func (k Kin) Precedes() bool { return k >= DirectlyBefore && k <= Before }

// Follows reports whether k is one of the kinds for an event that the chosen one causes.
func (k Kin) Follows() bool { return k >= DirectlyAfter }

// Kinship tells how every event relates to e, indexed by [Event], in one pass over the prefix.
func (p *Prefix) Kinship(e Event, silent model.TransitionSet) []Kin {
	kin := make([]Kin, len(p.events))
	kin[e] = Same
	// beyond is the kin of an event that has x between itself and e.
	beyond := func(x Event, direct, silently, far Kin) Kin {
		switch {
		case x == e:
			return direct
		case kin[x] != far && silent.Has(p.events[x].transition):
			return silently
		}
		return far
	}
	for x := e; x > Bottom; x-- {
		if x == e || kin[x].Precedes() {
			for _, c := range p.events[x].inputs {
				kin[p.producer(c)] = max(kin[p.producer(c)], beyond(x, DirectlyBefore, SilentlyBefore, Before))
			}
		}
	}
	var context sparse.Lookup[Condition]
	context.Load(p.contextOf(e, &coBuffers{}))
	for x := Event(1); int(x) < len(kin); x++ {
		if kin[x] != InConflict {
			continue
		}
		for _, c := range p.events[x].inputs {
			if cause := p.producer(c); cause == e || kin[cause].Follows() {
				kin[x] = max(kin[x], beyond(cause, DirectlyAfter, SilentlyAfter, After))
			}
		}
		if kin[x] == InConflict && context.HasAll(p.events[x].inputs) {
			kin[x] = Concurrent
		}
	}
	return kin
}

// Between lists the events x with e < x < f, in order. Any of them keeps e and f from being
// max-event adjacent, and a visible one keeps them from being silently adjacent.
func (p *Prefix) Between(e, f Event) []Event {
	var between []Event
	after := map[Event]bool{e: true}
	for _, x := range p.history(p.events[f].inputs) {
		if slices.ContainsFunc(p.events[x].inputs, func(c Condition) bool { return after[p.producer(c)] }) {
			after[x] = true
			between = append(between, x)
		}
	}
	return between
}

// Clash is the root of a conflict: two events that take one condition.
type Clash struct {
	Condition   Condition
	Left, Right Event
}

// Clash finds the first choice that separates e from f, with Left in [e] and Right in [f].
// It reports false if they are not in conflict.
func (p *Prefix) Clash(e, f Event) (Clash, bool) {
	takenBy := map[Condition]Event{}
	for _, x := range p.local(e) {
		for _, c := range p.events[x].inputs {
			takenBy[c] = x
		}
	}
	for _, x := range p.local(f) {
		for _, c := range p.events[x].inputs {
			if rival, taken := takenBy[c]; taken && rival != x {
				return Clash{c, rival, x}, true
			}
		}
	}
	return Clash{}, false
}
