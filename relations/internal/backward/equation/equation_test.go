package equation

import (
	"math"
	"slices"
	"testing"

	"petriscope/model"
	"petriscope/model/modeltest"
)

func unlimited(int) bool { return true }

func netOf(tb testing.TB, notation string) Net {
	net := modeltest.Net(tb, notation)
	n := Net{Initial: net.Initial(), Live: slices.Collect(net.Transitions())}
	for t := range net.Transitions() {
		n.Inputs, n.Outputs = append(n.Inputs, net.Inputs(t)), append(n.Outputs, net.Outputs(t))
	}
	return n
}

func TestSolveFindsTheExactBound(t *testing.T) {
	e := New(netOf(t, "p*6; a: p*3 -> q*7; b: q*2 -> r*5"))
	for _, tokens := range []model.Tokens{35, 36, 1, 1 << 62, 35} {
		solution, invariant := e.Solve(model.Bag{{Place: 2, Tokens: tokens}}, unlimited)
		if tokens > 35 {
			if invariant == nil || invariant.Refutes(model.Bag{{Place: 2, Tokens: 35}}) {
				t.Errorf("%d tokens: got the invariant %v, want one that allows just 35", tokens, invariant)
			}
		} else if want := float64(tokens) / 5; solution == nil || math.Abs(solution.Times(1)-want) > 1e-6 {
			t.Errorf("%d tokens: got %v, want b to fire %v times", tokens, solution, want)
		}
	}
}

func TestCertifyChecksInIntegers(t *testing.T) {
	for _, c := range []struct {
		net     string
		weights []float64
		holds   bool
	}{
		{"p; a: p -> q*3", []float64{1, 0.33333333}, true},
		{"p; a: p -> q*3", []float64{1, 0.5}, false},
		{"p; a: p*999999999999 -> q*1000000000000", []float64{1, 1}, false},
		{"p; a: p*999999999999 -> q*1000000000000 r", []float64{1e8, 1e8, 1}, false}, // both sums overflow
	} {
		if got := certify(netOf(t, c.net), c.weights, unlimited) != nil; got != c.holds {
			t.Errorf("%s with weights %v: certified %v, want %v", c.net, c.weights, got, c.holds)
		}
	}
}
