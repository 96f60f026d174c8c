package relations_test

import (
	"math"
	"slices"
	"testing"

	"petriscope/model"
	"petriscope/model/modeltest"
	"petriscope/relations"
	"petriscope/unfolding"
)

// TestConformance holds every algorithm to the definitions, and checks that the random nets are
// varied enough to reach every rule.
func TestConformance(t *testing.T) {
	reached := map[string]int{}
	for a := range boundedNets(t, *seeds) {
		net := a.Net()
		graph := explore(net, math.MaxInt)
		want := map[relations.Kind]string{
			relations.TAR:  spell(net, graph.pairs(everything(net), model.TransitionSet{})),
			relations.PTAR: spell(net, graph.pairs(visible(net), net.Silent())),
		}
		for kind, want := range want {
			for _, algorithm := range kind.Algorithms() {
				relation := mustRelate(t, a, kind, net.Silent(), algorithm)
				if got := spell(net, relation.Pairs()); got != want {
					t.Errorf("%s by %s:\n got %s\nwant %s\n%s", kind, algorithm, got, want, modeltest.Notation(net))
				}
				checkDerivations(t, a, relation, reached)
			}
		}
		profile, err := a.Profile(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		if got, want := spell(net, profile.WeakOrder.Pairs()), spell(net, graph.pairs(everything(net), everything(net))); got != want {
			t.Errorf("weak order:\n got %s\nwant %s\n%s", got, want, modeltest.Notation(net))
		}
	}
	for _, rule := range []string{
		"general coverability", "improved co", "improved MEA", "improved cut-off reuse", "improved coverability",
		"cu co", "cu MEA", "cu silent adjacency", "cu continued",
		"rcu redirected", "rcu continued after a hard cut-off", "rcu continued after a soft cut-off",
	} {
		if reached[rule] == 0 {
			t.Errorf("no pair was derived by %s; reached: %v", rule, reached)
		}
	}
}

// checkDerivations checks that the events of each derivation relate as its rule claims.
func checkDerivations(t *testing.T, a *relations.Analysis, relation *relations.Relation, reached map[string]int) {
	prefix, _ := a.Prefix(t.Context())
	redirection, _ := a.Redirection(t.Context())
	silent := a.Net().Silent()
	for from, to := range relation.Pairs() {
		d, _ := relation.Derivation(from, to)
		name, valid := string(relation.Method())+" "+d.Rule.String(), true
		switch d.Rule {
		case relations.ByConcurrency:
			valid = prefix.Kinship(d.From, silent)[d.To] == unfolding.Concurrent || d.From == d.To && len(prefix.Inputs(d.To)) == 0
		case relations.ByMEA:
			valid = prefix.Kinship(d.From, silent)[d.To] == unfolding.DirectlyAfter
		case relations.BySilentAdjacency:
			valid = prefix.Kinship(d.From, silent)[d.To] == unfolding.SilentlyAfter
		case relations.ByCutoffReuse:
			valid = prefix.Cutoff(d.From) && prefix.Corresponding(d.From) == d.Via && len(prefix.Between(d.Via, d.To)) == 0
		case relations.ByRedirection:
			valid = redirection.Of(d.Via).Soft
		case relations.ByContinuation:
			valid = prefix.Cutoff(d.Via)
			if relation.Method() == relations.RCU {
				name += map[bool]string{true: " after a soft cut-off", false: " after a hard cut-off"}[redirection.Of(d.Via).Soft]
			}
		}
		valid = valid && (d.From == unfolding.Bottom || slices.Contains(prefix.Occurrences(from), d.From)) &&
			(d.To == unfolding.Bottom || slices.Contains(prefix.Occurrences(to), d.To))
		if !valid {
			t.Errorf("%s: wrong events %+v\n%s", name, d, modeltest.Notation(a.Net()))
		}
		reached[name]++
	}
}

// On an unbounded net the graph can only bound the answer from below, and runs from above.
func TestUnboundedNets(t *testing.T) {
	unbounded := 0
	for seed := uint64(3); seed < *seeds/2; seed += 4 {
		net := modeltest.Random(seed)
		a := relations.New(net, relations.Limits{})
		if survey, _ := a.Survey(t.Context()); survey.Bound != relations.Unbounded {
			continue
		}
		unbounded++
		relation := mustRelate(t, a, relations.PTAR, net.Silent(), relations.Auto)
		for from, to := range explore(net, 200).pairs(visible(net), net.Silent()) {
			if relation.Status(from, to) != relations.Present {
				t.Fatalf("%s%s is missing\n%s", net.ID(from), net.ID(to), modeltest.Notation(net))
			}
		}
		for from, to := range relation.Pairs() {
			x, err := a.Why(t.Context(), relations.Question{Kind: relations.PTAR, From: from, To: to, Silent: net.Silent()})
			if err != nil || !x.Holds || !runShows(net, x, net.Silent()) {
				t.Fatalf("%s%s has no run: %+v, %v\n%s", net.ID(from), net.ID(to), x, err, modeltest.Notation(net))
			}
		}
	}
	if unbounded < 20 {
		t.Errorf("only %d nets were unbounded", unbounded)
	}
}
