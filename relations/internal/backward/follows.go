package backward

import (
	"slices"

	"petriscope/model"
)

// question asks which transitions follow one transition through a set.
type question struct {
	*Search
	stretch *stretch
	allPass bool
	phased  *phased // built when first needed
}

func (s *Search) ask(a model.Transition, through model.TransitionSet, m *meter) *question {
	m.spend(s.solver.transitions() / wordBits)
	allPass := through.Len() == s.solver.transitions()
	return &question{Search: s, stretch: s.solver.stretchFrom(a, through, m), allPass: allPass}
}

// directly decides whether b can fire right after a.
func (s *Search) directly(a, b model.Transition, m *meter) (model.Run, Verdict) {
	lead, verdict := s.solver.cover(s.solver.before(a, s.solver.inputs[b]), m)
	if verdict != Yes {
		return nil, verdict
	}
	return append(lead, a, b), Yes
}

// follows decides whether b follows, within share steps of search.
func (q *question) follows(b model.Transition, share steps, m *meter) (model.Run, Verdict) {
	a := q.stretch.first
	switch {
	case !m.running():
		return nil, Undecided
	case !q.stretch.followers.has(b):
		return nil, No
	case len(q.stretch.steps) == 0 || !touches(q.solver.inputs[b], q.stretch.painted):
		defer m.narrow(share)()
		return q.directly(a, b, m)
	}
	if q.phased == nil {
		if q.phased = newPhased(q.solver.system, q.stretch, q.allPass, q.scaled(pairSteps), m); q.phased == nil {
			return nil, Undecided
		}
	}
	defer m.narrow(share)()
	lead, between, verdict := q.phased.follows(b, m)
	if verdict != Yes {
		return nil, verdict
	}
	return slices.Concat(lead, model.Run{a}, between, model.Run{b}), Yes
}
