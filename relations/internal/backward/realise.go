package backward

import (
	"slices"

	"petriscope/model"
	"petriscope/relations/internal/backward/equation"
)

const (
	// maxRealised is the longest run that is made from a solution of the marking equation.
	// So many firings cannot overflow a count.
	maxRealised = 1 << 22
	// negligible is a number of firings that is taken for a rounding error.
	negligible = 1e-6
)

// realise fires a solution of the marking equation, rounded up, and returns the run if it covers goal.
// Where the net has no cycle and nothing was rounded, it always does.
func (s *solver) realise(solution *equation.Solution, goal model.Bag, m *meter) (run model.Run) {
	if solution == nil || solution.Total > maxRealised {
		return nil
	}
	marking, left := slices.Clone(s.initial), slices.Clone(solution.Firings)
	m.spend(len(marking))
	for fired := -1; fired < len(run) && m.spend(len(left)); {
		fired = len(run)
		for i, firing := range left {
			t := firing.Transition
			for ; left[i].Times > negligible && m.spend(2*s.arcs(t)) && marking.Covers(s.inputs[t]); left[i].Times-- {
				s.fire(marking, t)
				run = append(run, t)
			}
		}
	}
	if !marking.Covers(goal) {
		return nil
	}
	return run
}
