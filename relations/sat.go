package relations

import (
	"context"
	"time"

	"github.com/crillab/gophersat/solver"

	"petriscope/unfolding"
)

// A solve cannot be interrupted, so problems are kept small, and a larger one runs on the side
// where it can be abandoned.
const (
	maxVariables   = 2_000
	instantClauses = 200
	solvePatience  = 30 * time.Second
)

// solverTurn lets one solve run at a time: gophersat learns clauses in a global buffer.
var solverTurn = make(chan struct{}, 1)

// choice is a variable of the formula: this condition is the token in this slot.
type choice struct {
	demand, slot int
	condition    unfolding.Condition
}

// satisfiable asks the solver for a co-set that meets the demands. Each token demanded is a
// slot that some candidate must fill, and no two choices may exclude each other.
func (e *prefixEngine) satisfiable(ctx context.Context, demands []unfolding.Demand) (bool, error) {
	tooHard := &unfolding.LimitError{What: "a SAT problem", Limit: e.analysis.maxEvents}
	var choices []choice
	var clauses [][]int
	for i, demand := range demands {
		if len(choices)+demand.Count*len(demand.Candidates) > maxVariables {
			return false, tooHard
		}
		for slot := range demand.Count {
			var filled []int
			for _, c := range demand.Candidates[slot : len(demand.Candidates)-demand.Count+slot+1] {
				choices = append(choices, choice{i, slot, c})
				filled = append(filled, len(choices))
			}
			clauses = append(clauses, filled)
		}
	}
	for j, second := range choices {
		if err := ctx.Err(); err != nil {
			return false, err
		}
		for i, first := range choices[:j] {
			if e.exclude(first, second) {
				clauses = append(clauses, []int{-(i + 1), -(j + 1)})
			}
		}
	}
	return solve(ctx, clauses, tooHard)
}

func (e *prefixEngine) exclude(first, second choice) bool {
	switch {
	case first.demand == second.demand && first.slot == second.slot:
		return false // alternatives for one slot need no clause: either will do
	case first.demand == second.demand && first.condition >= second.condition:
		return true // the slots of one place are filled in order
	}
	return !e.prefix.Concurrent(first.condition, second.condition)
}

func solve(ctx context.Context, clauses [][]int, tooHard error) (bool, error) {
	if len(clauses) == 0 {
		return true, nil
	}
	run := func() bool {
		solverTurn <- struct{}{}
		defer func() { <-solverTurn }()
		return ctx.Err() == nil && solver.New(solver.ParseSlice(clauses)).Solve() == solver.Sat
	}
	if len(clauses) <= instantClauses && len(solverTurn) == 0 {
		return run(), ctx.Err()
	}
	answer := make(chan bool, 1)
	go func() { answer <- run() }()
	select {
	case found := <-answer:
		return found, ctx.Err()
	case <-ctx.Done():
		return false, ctx.Err()
	case <-time.After(solvePatience):
		return false, tooHard
	}
}
