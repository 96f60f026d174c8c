package backward

import "petriscope/model"

const (
	// maxPiles bounds the memory of one search, and of the goals that a solver remembers.
	maxPiles = 1 << 20
	// maxNeed leaves room for one more arc weight before a count overflows.
	maxNeed model.Tokens = 1 << 62
)

// solver decides coverability in one system and learns from each question.
type solver struct {
	*system
	distances *distances
	pairs     *pairs
	finishers map[model.Place]transitionSet
	refuted   goalSet // goals that cannot be covered

	seen   goalSet // scratch space from here on
	tried  transitionSet
	spread model.Marking
}

// newSolver returns nil if the meter stops.
func newSolver(n *system, pairSteps steps, m *meter) *solver {
	s := &solver{system: n, distances: findDistances(n, m), finishers: map[model.Place]transitionSet{}}
	if s.distances == nil {
		return nil
	}
	restore := m.narrow(pairSteps)
	s.pairs = findPairs(n, s.distances.order, m)
	restore()
	if !m.running() {
		return nil
	}
	if s.pairs == nil {
		s.pairs = loosePairs(s.distances)
	}
	s.tried, s.spread = newBitset[model.Transition](n.transitions()), make(model.Marking, n.places())
	return s
}

// subgoal is a marking from which step, and then the steps of the subgoals after it, cover the goal.
type subgoal struct {
	need  model.Bag
	step  model.Transition
	next  *subgoal // nil for the goal itself
	depth int
}

func (g *subgoal) run() model.Run {
	run := make(model.Run, 0, g.depth)
	for ; g.next != nil; g = g.next {
		run = append(run, g.step)
	}
	return run
}

// cover searches backwards from goal, nearest to the initial marking first.
func (s *solver) cover(goal model.Bag, m *meter) (model.Run, Verdict) {
	if s.initial.Covers(goal) {
		return model.Run{}, Yes
	}
	s.seen.reset()
	if !s.pairs.admit(goal, m) || !s.isNew(goal, m) {
		return nil, No
	}
	var open queue[*subgoal]
	open.push(0, &subgoal{need: goal})
	all, piles := []model.Bag{goal}, 0
	for len(open) > 0 {
		_, at := open.pop()
		if tooLarge(at.need) {
			return nil, Undecided
		}
		for _, t := range s.lastSteps(at.need, m) {
			earlier := &subgoal{s.before(t, at.need), t, at, at.depth + 1}
			if s.initial.Covers(earlier.need) {
				return earlier.run(), Yes
			}
			if !m.spend(100+10*len(earlier.need)) || piles > maxPiles {
				return nil, Undecided
			}
			if s.isNew(earlier.need, m) {
				open.push(s.distances.to(earlier.need, s.initial), earlier)
				all, piles = append(all, earlier.need), piles+4+len(earlier.need)
			}
		}
		if !m.running() {
			return nil, Undecided
		}
	}
	for _, need := range all {
		if len(s.refuted.nodes) < maxPiles && m.running() {
			s.refuted.add(need, m)
		}
	}
	return nil, No
}

func tooLarge(need model.Bag) bool {
	for _, pile := range need {
		if pile.Tokens > maxNeed {
			return true
		}
	}
	return false
}

// isNew records need, unless it covers a goal that is refuted or is already being pursued.
func (s *solver) isNew(need model.Bag, m *meter) bool {
	for _, pile := range need {
		s.spread[pile.Place] = pile.Tokens
	}
	known := s.seen.coveredBy(s.spread, m) || s.refuted.coveredBy(s.spread, m)
	for _, pile := range need {
		s.spread[pile.Place] = 0
	}
	if !known {
		s.seen.add(need, m)
	}
	return !known
}
