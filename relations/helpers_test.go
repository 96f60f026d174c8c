package relations_test

import (
	"errors"
	"flag"
	"iter"
	"slices"
	"strings"
	"testing"

	"petriscope/model"
	"petriscope/model/modeltest"
	"petriscope/relations"
	"petriscope/unfolding"
)

var (
	seeds     = flag.Uint64("seeds", 3000, "how many random nets the property tests draw")
	firstSeed = flag.Uint64("first-seed", 0, "the seed of the first random net")
)

// boundedNets yields an analysis of each random net whose graph and prefix are small.
func boundedNets(t *testing.T, count uint64) iter.Seq[*relations.Analysis] {
	return func(yield func(*relations.Analysis) bool) {
		for seed := *firstSeed; seed < *firstSeed+count && !t.Failed(); seed++ {
			net := modeltest.Random(seed)
			if _, err := unfolding.Build(t.Context(), net, unfolding.Options{MaxEvents: 300}); err != nil {
				if !errors.As(err, new(*unfolding.UnboundedError)) && !errors.As(err, new(*unfolding.LimitError)) {
					t.Fatal(err)
				}
			} else if !yield(relations.New(net, relations.Limits{})) {
				return
			}
		}
	}
}

func mustRelate(t testing.TB, a *relations.Analysis, kind relations.Kind, silent model.TransitionSet, algorithm relations.Algorithm) *relations.Relation {
	t.Helper()
	relation, err := a.Relation(t.Context(), kind, silent, algorithm)
	if err != nil {
		t.Fatalf("%s by %s: %v\n%s", kind, algorithm, err, modeltest.Notation(a.Net()))
	}
	return relation
}

// spell writes pairs as in "ab ba", sorted.
func spell(net *model.Net, pairs iter.Seq2[model.Transition, model.Transition]) string {
	var words []string
	for from, to := range pairs {
		words = append(words, net.ID(from)+net.ID(to))
	}
	slices.Sort(words)
	return strings.Join(words, " ")
}

// oracle is a net's reachable markings, found without any of the code under test.
type oracle struct {
	net      *model.Net
	markings []model.Marking
	next     []map[model.Transition]int
}

// explore visits up to limit markings, breadth first.
func explore(net *model.Net, limit int) oracle {
	key := func(m model.Marking) string { return modeltest.BagNotation(net, m.Bag()) }
	o := oracle{net: net, markings: []model.Marking{net.Initial()}}
	known := map[string]int{key(net.Initial()): 0}
	for i := 0; i < len(o.markings); i++ {
		o.next = append(o.next, map[model.Transition]int{})
		for t := range net.Transitions() {
			if m := slices.Clone(o.markings[i]); i < limit && net.Fire(m, t) {
				if _, seen := known[key(m)]; !seen {
					known[key(m)], o.markings = len(o.markings), append(o.markings, m)
				}
				o.next[i][t] = known[key(m)]
			}
		}
	}
	return o
}

func (o oracle) covers(goal model.Bag) bool {
	return slices.ContainsFunc(o.markings, func(m model.Marking) bool { return m.Covers(goal) })
}

// after is the set of transitions that can follow first with only those of through between.
func (o oracle) after(first model.Transition, through model.TransitionSet) model.TransitionSet {
	var found []model.Transition
	seen := map[int]bool{}
	var visit func(int)
	visit = func(state int) {
		if seen[state] {
			return
		}
		seen[state] = true
		for t, next := range o.next[state] {
			if found = append(found, t); through.Has(t) {
				visit(next)
			}
		}
	}
	for _, edges := range o.next {
		if next, fires := edges[first]; fires {
			visit(next)
		}
	}
	return model.SetOf(found...)
}

func (o oracle) pairs(ends, through model.TransitionSet) iter.Seq2[model.Transition, model.Transition] {
	return func(yield func(from, to model.Transition) bool) {
		for from := range ends.All() {
			for to := range o.after(from, through).All() {
				if ends.Has(to) && !yield(from, to) {
					return
				}
			}
		}
	}
}

func everything(net *model.Net) model.TransitionSet {
	return net.Select(func(model.Transition) bool { return true })
}

func visible(net *model.Net) model.TransitionSet {
	return net.Select(func(t model.Transition) bool { return !net.Silence(t).Silent() })
}
