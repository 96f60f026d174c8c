package backward

import "petriscope/model"

// maxFinisherWords keeps the cache of finishers within 16 MB.
const maxFinisherWords = 2 << 20

// lastSteps lists transitions one of which ends a shortest run that covers goal, if any run does.
//
// Take a place on which the initial marking has too few tokens. Some event puts a token of the goal
// there, and that event, or one that depends on it, can be moved to the end of the run. So only the
// finishers of one such place need be tried, and the place with the fewest is chosen.
func (s *solver) lastSteps(goal model.Bag, m *meter) []model.Transition {
	possible := s.possibleLastSteps(goal, m)
	var best transitionSet
	fewest, farthest := len(possible)+1, 0.0
	for _, pile := range goal {
		if pile.Tokens <= s.initial[pile.Place] || !m.spend(1+len(possible)) {
			continue
		}
		finishers, count := s.finishersOf(pile.Place, m), 0
		for _, t := range possible {
			if finishers.has(t) {
				count++
			}
		}
		if distance := s.distances.produce[pile.Place]; count < fewest || count == fewest && distance > farthest {
			best, fewest, farthest = finishers, count, distance
		}
	}
	chosen := possible[:0]
	for _, t := range possible {
		if best != nil && best.has(t) {
			chosen = append(chosen, t)
		}
	}
	return chosen
}

// possibleLastSteps lists the transitions that help goal and can fire beside the rest of it.
func (s *solver) possibleLastSteps(goal model.Bag, m *meter) []model.Transition {
	var possible []model.Transition
	clear(s.tried)
	m.spend(len(s.tried))
	for _, pile := range goal {
		for _, t := range s.producers[pile.Place] {
			if s.pairs.live.has(t) && s.tried.insert(t) && m.spend(4*s.arcs(t)) &&
				s.helps(t, goal) && s.firesBeside(t, goal, m) {
				possible = append(possible, t)
			}
		}
	}
	return possible
}

// firesBeside reports whether the inputs of t may be marked along with what t does not give to goal.
func (s *solver) firesBeside(t model.Transition, goal model.Bag, m *meter) bool {
	for _, pile := range goal {
		if !m.spend(1+len(s.inputs[t])) || !s.enabledBeside(t, pile.Place) && pile.Tokens > s.outputs[t].On(pile.Place) {
			return false
		}
	}
	return true
}

// enabledBeside reports whether t may fire while a token stays on p.
func (s *solver) enabledBeside(t model.Transition, p model.Place) bool {
	for _, input := range s.inputs[t] {
		if !s.pairs.together(p, input.Place) {
			return false
		}
	}
	return true
}

// finishersOf is the set of the producers of p and of all that can depend on one while its token stays on p.
func (s *solver) finishersOf(p model.Place, m *meter) transitionSet {
	if known, ok := s.finishers[p]; ok {
		return known
	}
	finishers, reached := newBitset[model.Transition](s.transitions()), newBitset[model.Place](s.places())
	var pending []model.Place
	include := func(t model.Transition, staying model.Pile) {
		finishers.add(t)
		for _, pile := range s.outputs[t] {
			if pile != staying && reached.insert(pile.Place) {
				pending = append(pending, pile.Place)
			}
		}
	}
	for _, t := range s.producers[p] {
		if s.pairs.live.has(t) && m.spend(s.arcs(t)) {
			include(t, model.Pile{Place: p, Tokens: 1})
		}
	}
	dependent := newBitset[model.Transition](s.transitions())
	for i := 0; i < len(pending); i++ {
		for _, t := range s.consumers[pending[i]] {
			if s.pairs.live.has(t) && dependent.insert(t) && m.spend(2*s.arcs(t)) && s.enabledBeside(t, p) {
				include(t, model.Pile{})
			}
		}
	}
	if len(s.finishers)*len(finishers) > maxFinisherWords {
		clear(s.finishers)
	}
	if m.spend(len(reached) + 2*len(finishers)) {
		s.finishers[p] = finishers
	}
	return finishers
}
