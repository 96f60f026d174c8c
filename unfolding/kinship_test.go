package unfolding_test

import (
	"slices"
	"testing"

	"petriscope/model/modeltest"
	"petriscope/unfolding"
)

// byDefinition relates x to e from their local configurations alone.
func byDefinition(p *unfolding.Prefix, x, e unfolding.Event) unfolding.Kin {
	causes := func(a, b unfolding.Event) bool { return a != b && slices.Contains(p.LocalConfiguration(b), a) }
	closeness := func(first, last unfolding.Event) (farther unfolding.Kin) {
		for _, middle := range p.LocalConfiguration(last) {
			if middle != last && causes(first, middle) {
				if farther = max(farther, 1); !p.Net().Silent().Has(p.Transition(middle)) {
					return 2
				}
			}
		}
		return farther
	}
	switch {
	case x == e:
		return unfolding.Same
	case causes(x, e):
		return unfolding.DirectlyBefore + closeness(x, e)
	case causes(e, x):
		return unfolding.DirectlyAfter + closeness(e, x)
	}
	for _, a := range p.LocalConfiguration(x) {
		for _, b := range p.LocalConfiguration(e) {
			if a != b && slices.ContainsFunc(p.Inputs(a), func(c unfolding.Condition) bool { return slices.Contains(p.Inputs(b), c) }) {
				return unfolding.InConflict
			}
		}
	}
	return unfolding.Concurrent
}

func TestKinshipMatchesTheDefinitions(t *testing.T) {
	seen := map[unfolding.Kin]bool{}
	for p := range smallPrefixes(t, *seeds/5) {
		for e := range p.Events() {
			kin := p.Kinship(e, p.Net().Silent())
			for x := range p.Events() {
				want := byDefinition(p, x, e)
				clash, clashes := p.Clash(x, e)
				between := len(p.Between(x, e)) > 0
				if seen[want] = true; kin[x] != want || clashes != (want == unfolding.InConflict) ||
					between != (want.Precedes() && want != unfolding.DirectlyBefore) ||
					clashes && (!slices.Contains(p.Inputs(clash.Left), clash.Condition) || !slices.Contains(p.Inputs(clash.Right), clash.Condition)) {
					t.Fatalf("%s to %s: got %d, want %d\n%s", p.Name(x), p.Name(e), kin[x], want, modeltest.Notation(p.Net()))
				}
			}
		}
	}
	if len(seen) != int(unfolding.After)+1 {
		t.Errorf("the nets reach only %v", seen)
	}
}

func TestSoftCutoffsHaveTheContextOfTheirTargets(t *testing.T) {
	verdicts := map[bool]int{}
	for p := range smallPrefixes(t, *seeds) {
		redirection, err := p.Redirect(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		for e := range p.Events() {
			if !p.Cutoff(e) {
				continue
			}
			r, cut := redirection.Of(e), p.Cut(p.LocalConfiguration(p.Corresponding(e)))
			withCutoff := func(c unfolding.Condition) bool {
				return !slices.ContainsFunc(p.Inputs(e), func(input unfolding.Condition) bool { return !p.Concurrent(c, input) })
			}
			differs := func(c, target unfolding.Condition) bool {
				return withCutoff(c) != (p.Concurrent(c, target) && !slices.Contains(r.Targets, c))
			}
			valid := r.Soft || differs(r.Odd, r.Target) && r.OddWithOutput == withCutoff(r.Odd)
			for i, target := range r.Targets {
				valid = valid && slices.Contains(cut, target) && p.Place(target) == p.Place(p.Outputs(e)[i])
				for c := range unfolding.Condition(p.NumConditions()) {
					valid = valid && (!r.Soft || !differs(c, target))
				}
			}
			if verdicts[r.Soft]++; !valid {
				t.Fatalf("%s: %+v\n%s", p.Name(e), r, modeltest.Notation(p.Net()))
			}
		}
	}
	if verdicts[true] == 0 || verdicts[false] == 0 {
		t.Errorf("want both kinds, got %v", verdicts)
	}
}

func TestAContinuationKnowsWhatLiesBeyondThePrefix(t *testing.T) {
	net := modeltest.Net(t, "p; a: p -> q; ~x: q -> r; ~y: r -> q; b: r -> s; ~z: q -> r")
	p := mustBuild(t, net)
	continuation, err := p.Continue(t.Context(), p.Occurrences(2), net.Silent(), net.Silent().With(0, 3), 0)
	if err != nil {
		t.Fatal(err)
	}
	want := []unfolding.Step{{Transition: 1}, {Transition: 4, Cutoff: true}, {Transition: 2, Cutoff: true}, {Transition: 3, End: true}}
	if got := continuation.Steps(); !slices.Equal(got, want) {
		t.Errorf("after the cut-off y: got %+v, want %+v", got, want)
	}
	continuation, _ = p.Continue(t.Context(), p.Occurrences(0), net.Silent(), net.Silent().With(0, 3), 0)
	for _, step := range continuation.Steps() {
		if step.Twin == unfolding.Bottom || p.Transition(step.Twin) != step.Transition {
			t.Errorf("after a, every event is in the prefix, but got %+v", step)
		}
	}
}
