package unfolding

import (
	"slices"

	"petriscope/model"
)

// Position is where a run of the net stands in the prefix: a configuration without cut-offs
// that has the run's marking. The zero value is the start.
type Position struct {
	Events []Event // the configuration, in an order that can fire
	Jumps  []Event // the cut-offs that the last step went through, each to its corresponding event
}

// Advance fires t, which must be enabled. At a cut-off the configuration jumps to that of the
// corresponding event, and the events concurrent with the cut-off fire again from there.
// It reports false if the run leaves the prefix, as it can a partial one.
func (p *Prefix) Advance(from Position, t model.Transition) (Position, bool) {
	const maxJumps = 1000 // each jump goes down the order, but ties between tokens could circle
	next := Position{Events: slices.Clone(from.Events)}
	for todo := (model.Run{t}); len(todo) > 0; {
		e, found := p.enabledEvent(p.Cut(next.Events), todo[0])
		if !found || len(next.Jumps) > maxJumps {
			return Position{}, false
		}
		if todo = todo[1:]; !p.Cutoff(e) {
			next.Events = append(next.Events, e)
			continue
		}
		todo = append(p.run(without(next.Events, p.local(e))), todo...)
		next.Events, next.Jumps = p.local(p.Corresponding(e)), append(next.Jumps, e)
	}
	return next, true
}

// enabledEvent finds the least event of t whose inputs are all in the sorted cut.
func (p *Prefix) enabledEvent(cut []Condition, t model.Transition) (Event, bool) {
	outside := func(c Condition) bool {
		_, found := slices.BinarySearch(cut, c)
		return !found
	}
	for _, e := range p.Occurrences(t) {
		if !slices.ContainsFunc(p.events[e].inputs, outside) {
			return e, true
		}
	}
	return Bottom, false
}
