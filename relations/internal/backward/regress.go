package backward

import (
	"slices"

	"petriscope/model"
	"petriscope/relations/internal/backward/equation"
)

// maxNeed leaves room for one more arc weight before a count overflows.
const maxNeed model.Tokens = 1 << 62

// strategy is the order in which a search takes up subgoals. All give the same verdict in the end.
type strategy uint8

const (
	shortestFirst strategy = iota // breadth first, for the shortest run
	nearestFirst                  // by estimated distance from the initial marking
	byEquation                    // by the marking equation, which also refutes subgoals
)

// subgoal is a marking from which step, and then the steps of the subgoals after it, cover the goal.
type subgoal struct {
	need  model.Bag
	step  model.Transition
	depth int32
	next  *subgoal // nil for the goal itself
}

// complete appends to lead, which covers g, the steps from there to the goal.
func (g *subgoal) complete(lead model.Run) model.Run {
	for ; g.next != nil; g = g.next {
		lead = append(lead, g.step)
	}
	return lead
}

// regression is one backward search. It ends on every net, since it drops each subgoal that
// covers an earlier one, and by Dickson's lemma only finitely many do not.
type regression struct {
	*solver
	strategy strategy
	meter    *meter
	open     queue[*subgoal]
	expanded []model.Bag
	piles    int // a measure of the memory taken
}

// regress searches backwards from a goal that the initial marking does not cover.
func (s *solver) regress(goal model.Bag, order strategy, m *meter) (model.Run, Verdict) {
	r := regression{solver: s, strategy: order, meter: m}
	if s.seen.reset(); s.isNew(goal, m) {
		r.open.push(0, &subgoal{need: goal})
	}
	for len(r.open) > 0 {
		rank, at := r.open.pop()
		if slices.ContainsFunc(at.need, func(pile model.Pile) bool { return pile.Tokens > maxNeed }) {
			return nil, Undecided
		}
		if run := r.expand(at, rank); run != nil {
			return run, Yes
		}
		if !m.running() || r.piles > maxPiles {
			return nil, Undecided
		}
	}
	for _, need := range r.expanded {
		if len(s.refuted.nodes) < maxRefutedPiles && m.running() {
			s.refuted.add(need, m)
		}
	}
	return nil, No
}

// expand queues the subgoals one step before at, or returns a whole run.
func (r *regression) expand(at *subgoal, rank float64) model.Run {
	var solution *equation.Solution
	if r.strategy == byEquation {
		var possible bool
		if solution, possible = r.solve(at.need, r.meter); !possible {
			return nil
		}
		if lead := r.realise(solution, at.need, r.meter); lead != nil {
			return at.complete(lead)
		}
	}
	r.expanded = append(r.expanded, at.need)
	for _, t := range r.lastSteps(at.need, r.meter) {
		if !r.meter.spend(100+10*(len(at.need)+r.arcs(t))) || r.piles > maxPiles {
			break
		}
		earlier := &subgoal{r.before(t, at.need), t, at.depth + 1, at}
		if r.initial.Covers(earlier.need) {
			return earlier.complete(nil)
		}
		if r.isNew(earlier.need, r.meter) {
			r.open.push(r.rank(earlier, rank, solution), earlier)
			r.piles += 4 + cap(earlier.need)
		}
	}
	return nil
}

// rank orders g in the queue, given the rank and the solution, if any, of the subgoal after it.
func (r *regression) rank(g *subgoal, nextRank float64, solution *equation.Solution) float64 {
	switch {
	case r.strategy == shortestFirst:
		return float64(g.depth)
	case r.strategy == nearestFirst:
		return r.distances.to(g.need, r.initial)
	case solution == nil:
		return nextRank
	}
	// A step of the solution leaves one firing fewer to account for, any other probably one more.
	share := min(1, solution.Times(g.step))
	return solution.Total - share + (1 - share)
}
