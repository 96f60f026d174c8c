package relations_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"petriscope/model"
	"petriscope/model/modeltest"
	"petriscope/relations"
)

// runShows reports whether the run of x replays and ends From, transitions of through, To.
func runShows(net *model.Net, x *relations.Explanation, through model.TransitionSet) bool {
	_, err := net.Replay(x.Run)
	last := len(x.Run) - 1
	return err == nil && x.Start < last && x.Run[x.Start] == x.From && x.Run[last] == x.To &&
		!slices.ContainsFunc(x.Run[x.Start+1:last], func(t model.Transition) bool { return !through.Has(t) })
}

func TestEveryExplanationIsTrue(t *testing.T) {
	reached := map[string]int{}
	nets := 0
	for a := range boundedNets(t, *seeds/10) {
		net := a.Net()
		if nets++; nets%3 == 0 {
			a = relations.New(net, relations.Limits{MaxEvents: 4}) // the graph or the search must answer
		}
		graph := explore(net, math.MaxInt)
		for from := range net.Transitions() {
			for to := range net.Transitions() {
				for _, kind := range []relations.Kind{relations.TAR, relations.PTAR} {
					x, err := a.Why(t.Context(), relations.Question{Kind: kind, From: from, To: to, Silent: net.Silent()})
					if err != nil {
						t.Fatal(err)
					}
					if fault := faultIn(x, graph); fault != "" {
						t.Fatalf("%s %s %s: %s\n%+v\n%s", kind, net.ID(from), net.ID(to), fault, x, modeltest.Notation(net))
					}
					reached[fmt.Sprint(x.Reason, x.OnlyBefore, x.Rivalry != nil, x.OnlyProjected)]++
				}
			}
		}
	}
	if len(reached) != 9 {
		t.Errorf("want 9 kinds of explanation, reached %v", reached)
	}
}

func TestRivalsPartWhereTheChoiceIs(t *testing.T) {
	var long strings.Builder
	for i := range 700 {
		fmt.Fprintf(&long, "; t%d: q%[1]d -> q%d", i, i+1)
	}
	for _, notation := range []string{
		"p s; a: q s -> r; b: p s -> s u; x: p -> q",
		"p s i; a: q j -> r; b: p s -> u; borrow: i s -> k; give: k -> s h; x: p h -> q j",
		"p s; a: q700 s -> r; b: p s -> s u; x: p -> q0" + long.String(),
	} {
		net := modeltest.Net(t, notation)
		x, err := relations.New(net, relations.Limits{}).Why(t.Context(), relations.Question{Kind: relations.PTAR, From: 0, To: 1})
		if err != nil || x.Rivalry == nil || net.PlaceID(x.Rivalry.Place) != "p" || net.ID(x.Rivalry.Taken) != "x" {
			t.Errorf("got %+v and %v, want x at p in %.90s", x.Rivalry, err, notation)
		}
	}
}

func faultIn(x *relations.Explanation, graph oracle) string {
	net, none := graph.net, model.TransitionSet{}
	through := none
	if x.Kind == relations.PTAR {
		through = x.Silent
	}
	follows := func(through model.TransitionSet) bool { return graph.after(x.From, through).Has(x.To) }
	var want relations.Reason
	switch {
	case through.Has(x.From) || through.Has(x.To):
		want = relations.IsSilent
	case follows(through):
	case !graph.covers(net.Inputs(x.From)) || !graph.covers(net.Inputs(x.To)):
		want = relations.IsDead
	case !follows(everything(net)):
		want = relations.NeverAfter
	default:
		want = relations.Blocked
	}
	inPTAR := !x.Silent.Has(x.From) && !x.Silent.Has(x.To) && follows(x.Silent)
	switch {
	case x.Reason != want || x.Holds != (want == ""):
		return "want reason " + string(want)
	case x.OnlyProjected != (inPTAR && !follows(none)):
		return "wrong about pTAR against TAR"
	case x.Holds && (!runShows(net, x, through) || x.Derivation.Rule == 0):
		return "bad run or no rule"
	case want == relations.IsSilent && !through.Has(x.Culprit), want == relations.IsDead && graph.covers(net.Inputs(x.Culprit)):
		return "wrong culprit"
	case (want == relations.IsDead || x.Kind == relations.TAR && !x.Holds) && !minimallyUncoverable(x, graph):
		return "bad uncoverable part"
	case want == relations.NeverAfter:
		return faultInNeverAfter(x, graph)
	case want == relations.Blocked && !runShows(net, x, through.With(x.Hide...)):
		return "the run needs more hidden"
	}
	for _, t := range x.Hide {
		if t == x.From || t == x.To || follows(through.With(x.Hide...).Without(t)) {
			return "the set to hide is not minimal"
		}
	}
	return ""
}

func faultInNeverAfter(x *relations.Explanation, graph oracle) string {
	net := graph.net
	before := graph.after(x.To, everything(net)).Has(x.From)
	if _, err := net.Replay(x.Run); err != nil || x.Run[x.Start] != x.From || x.OnlyBefore != before || before && !slices.Contains(x.Run, x.To) {
		return "bad run"
	}
	if before || x.From == x.To {
		return ""
	}
	if r := x.Rivalry; r == nil || !slices.Contains(x.Run, r.Taken) || net.Inputs(r.Taken).On(r.Place) == 0 || net.Inputs(r.Starved).On(r.Place) == 0 {
		return "bad rivalry"
	}
	return ""
}

func minimallyUncoverable(x *relations.Explanation, graph oracle) bool {
	for _, pile := range x.Uncoverable {
		if !graph.covers(x.Uncoverable.Minus(model.Bag{{Place: pile.Place, Tokens: 1}})) {
			return false
		}
	}
	return !graph.covers(x.Uncoverable) && len(x.Uncoverable.Minus(x.Needed)) == 0
}
