package relations

import (
	"context"
	"fmt"
	"slices"

	"petriscope/model"
	"petriscope/relations/internal/backward"
	"petriscope/unfolding"
)

// UndecidedError says that no method could settle a question within its limit.
type UndecidedError struct {
	Pairs int // how many pairs of a relation are open; 0 for another question
}

func (e *UndecidedError) Error() string {
	switch e.Pairs {
	case 0:
		return "the question is undecided within the limit"
	case 1:
		return "1 pair is undecided within the limit"
	}
	return fmt.Sprintf("%d pairs are undecided within the limit", e.Pairs)
}

// searchEngine answers by backward coverability search, which builds neither prefix nor graph.
type searchEngine struct{ analysis *Analysis }

// borrow returns the idle search, with all that it has learnt, or a new one if that is busy.
func (e searchEngine) borrow() (search *backward.Search, giveBack func()) {
	a := e.analysis
	select {
	case search = <-a.idleSearch:
	default:
		search = backward.New(a.net, (a.maxEvents-1)/unfolding.DefaultMaxEvents+1)
	}
	return search, func() {
		select {
		case a.idleSearch <- search:
		default:
		}
	}
}

func (e searchEngine) relate(ctx context.Context, _ Kind, s scope) (*Relation, error) {
	search, giveBack := e.borrow()
	defer giveBack()
	var progress func(backward.Table)
	if observe, observed := ctx.Value(observerKey{}).(func(Progress)); observed {
		progress = func(table backward.Table) {
			partial := e.relation(table, s)
			observe(Progress{Stage: Searching, Count: partial.NumUndecided(), Partial: partial})
		}
	}
	table, err := search.Relation(ctx, s.from.With(slices.Collect(s.to.All())...), s.through, progress)
	relation := e.relation(table, s)
	if open := relation.NumUndecided(); err == nil && open > 0 {
		err = &UndecidedError{Pairs: open}
	}
	return relation, err
}

func (e searchEngine) relation(table backward.Table, s scope) *Relation {
	size := e.analysis.net.NumTransitions()
	relation := &Relation{method: Backward, rows: make([][]entry, size), undecided: make([][]model.Transition, size)}
	for from := range s.from.All() {
		present, undecided := table.Row(from)
		for _, to := range present {
			if s.to.Has(to) {
				relation.rows[from] = append(relation.rows[from], entry{to, Derivation{Rule: ByBackwardSearch}})
			}
		}
		for _, to := range undecided {
			if s.to.Has(to) {
				relation.undecided[from] = append(relation.undecided[from], to)
			}
		}
	}
	return relation
}

func (e searchEngine) cover(ctx context.Context, goal model.Bag) (witness, error) {
	search, giveBack := e.borrow()
	defer giveBack()
	return witnessOf(search.Cover(ctx, goal))
}

func (e searchEngine) follow(ctx context.Context, from, to model.Transition, through model.TransitionSet) (witness, error) {
	search, giveBack := e.borrow()
	defer giveBack()
	return witnessOf(search.Follows(ctx, from, to, through))
}

func witnessOf(run model.Run, verdict backward.Verdict, err error) (witness, error) {
	if err == nil && verdict == backward.Undecided {
		err = &UndecidedError{}
	}
	return witness{run, verdict == backward.Yes}, err
}
