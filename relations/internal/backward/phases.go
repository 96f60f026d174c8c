package backward

import (
	"cmp"
	"slices"

	"petriscope/model"
)

// phased is a net in which covering a goal means that b follows a through a set.
//
// It holds the original net, for the run up to a; a copy of a that fires once; and copies of the
// steps of the stretch. The copies put their tokens on late copies of the places, which the original
// transitions cannot take from, and a token may move from a place to its late copy at any time.
// If every transition may pass, there is nothing to keep apart and only a is copied.
type phased struct {
	*solver
	first    model.Transition   // the copy of a; the original transitions come before it
	original []model.Transition // of the copies, from first on; the moves come after them
	late     map[model.Place]model.Place
	fired    model.Place // marked by the copy of a
	allPass  bool
}

// newPhased returns nil if the meter stops.
func newPhased(base *system, r *stretch, allPass bool, pairSteps steps, m *meter) *phased {
	n := &system{initial: slices.Clone(base.initial), inputs: slices.Clone(base.inputs), outputs: slices.Clone(base.outputs)}
	p := &phased{first: model.Transition(n.transitions()), original: model.Run{r.first}, allPass: allPass}
	if !allPass {
		p.late = map[model.Place]model.Place{}
		p.original = append(p.original, r.steps...)
		for place := range r.painted.all() {
			if !m.spend(30) {
				return nil
			}
			p.late[place] = n.addPlace(0)
		}
	}
	once := n.addPlace(1)
	p.fired = n.addPlace(0)
	n.addTransition(base.inputs[r.first].Plus(token(once)), p.later(base.outputs[r.first]).Plus(token(p.fired)))
	for _, t := range p.original[1:] {
		if !m.spend(30 * base.arcs(t)) {
			return nil
		}
		n.addTransition(p.later(base.inputs[t]), p.later(base.outputs[t]))
	}
	for place := range r.waiting.all() {
		if late, ok := p.late[place]; ok && m.spend(30) {
			n.addTransition(token(place), token(late))
		}
	}
	if !n.link(m) {
		return nil
	}
	if p.solver = newSolver(n, pairSteps, m); p.solver == nil {
		return nil
	}
	return p
}

func token(p model.Place) model.Bag { return model.Bag{{Place: p, Tokens: 1}} }

// later moves bag to the late copies of its places, where they have one.
func (p *phased) later(bag model.Bag) model.Bag {
	moved := slices.Clone(bag)
	for i, pile := range moved {
		if late, ok := p.late[pile.Place]; ok {
			moved[i].Place = late
		}
	}
	slices.SortFunc(moved, func(x, y model.Pile) int { return cmp.Compare(x.Place, y.Place) })
	return moved
}

// goalFor can be covered exactly if b follows a.
func (p *phased) goalFor(b model.Transition) model.Bag {
	return p.later(p.inputs[b]).Plus(token(p.fired))
}

// split turns a run into the parts of a run of the original net that come before and after a.
func (p *phased) split(run model.Run) (lead, between model.Run) {
	begun := false
	for _, t := range run {
		switch copied := int(t - p.first); {
		case copied == 0:
			begun = true
		case copied < 0 && begun && p.allPass:
			between = append(between, t)
		case copied < 0:
			lead = append(lead, t)
		case copied < len(p.original):
			between = append(between, p.original[copied])
		}
	}
	return lead, between
}
