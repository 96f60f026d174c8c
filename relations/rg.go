package relations

import (
	"context"

	"petriscope/model"
	"petriscope/relations/internal/reach"
)

// graphEngine is the paper's baseline RG: it reads the definitions off the reachability graph.
type graphEngine struct {
	analysis *Analysis
	graph    *reach.Graph
}

func (a *Analysis) graph(ctx context.Context, cache *lazy[*reach.Graph], maxStates int) (*reach.Graph, error) {
	return cache.get(ctx, func() (*reach.Graph, error) {
		progress := observer(ctx)
		return reach.Build(ctx, a.net, maxStates, func(states int) { progress(Progress{Stage: Exploring, Count: states}) })
	})
}

func (e graphEngine) relate(ctx context.Context, _ Kind, s scope) (*Relation, error) {
	search, err := e.graph.Search(ctx, s.through)
	if err != nil {
		return nil, err
	}
	return e.analysis.tabulate(ctx, s, RG, func(ctx context.Context, from model.Transition, r *row) error {
		return search.After(ctx, from, func(to model.Transition) { r.add(to, Derivation{Rule: ByGraph}) })
	})
}

func (e graphEngine) cover(ctx context.Context, goal model.Bag) (witness, error) {
	run, found, err := e.graph.Cover(ctx, goal)
	return witness{run, found}, err
}

func (e graphEngine) follow(ctx context.Context, from, to model.Transition, through model.TransitionSet) (witness, error) {
	search, err := e.graph.Search(ctx, through)
	if err != nil {
		return witness{}, err
	}
	run, err := search.Run(ctx, from, to)
	return witness{run, run != nil}, err
}
