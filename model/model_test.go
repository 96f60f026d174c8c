package model_test

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"petriscope/model"
	"petriscope/model/modeltest"
)

func Example() {
	var b model.Builder
	coins, cups := b.AddPlace("coins", ""), b.AddPlace("cups", "")
	buy := b.AddTransition("buy", "Buy a coffee")
	b.SetTokens(coins, 3)
	b.AddInput(buy, coins, 2)
	b.AddOutput(buy, cups, 1)
	net, err := b.Build()
	if err != nil {
		fmt.Println(err)
		return
	}
	m := net.Initial()
	fmt.Println(net.Fire(m, buy), net.Fire(m, buy), m)
	// Output: true false [1 1]
}

func TestRepeatedArcsAddUp(t *testing.T) {
	got := modeltest.Notation(modeltest.Net(t, "p q; a: q p q*2 -> p*0"))
	if want := "p q; a: p q*3 ->"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestBuilderNamesTheMistake(t *testing.T) {
	for want, build := range map[string]func(*model.Builder){
		`two places have the id "p"`: func(b *model.Builder) { b.AddPlace("p", ""); b.AddPlace("p", "") },
		"a transition has no id":     func(b *model.Builder) { b.AddTransition("", "") },
		`place "p" has -1 tokens`:    func(b *model.Builder) { b.SetTokens(b.AddPlace("p", ""), -1) },
		"has weight 1000000000001": func(b *model.Builder) {
			p, a := b.AddPlace("p", ""), b.AddTransition("a", "")
			b.AddInput(a, p, model.MaxTokens)
			b.AddInput(a, p, 1)
		},
	} {
		var b model.Builder
		build(&b)
		if _, err := b.Build(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestBagArithmetic(t *testing.T) {
	net := modeltest.Net(t, "p q r; a: p*2 q -> q*3 r")
	in, out := net.Inputs(0), net.Outputs(0)
	for want, bag := range map[string]model.Bag{"p*2 q*4 r": in.Plus(out), "p*2": in.Minus(out), "q*2 r": out.Minus(in)} {
		if got := modeltest.BagNotation(net, bag); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	if in.On(0) != 2 || in.On(2) != 0 {
		t.Errorf("On gives %d and %d, want 2 and 0", in.On(0), in.On(2))
	}
}

func TestReplayNamesTheStepThatFails(t *testing.T) {
	net := modeltest.Net(t, "p; a: p -> q")
	if _, err := net.Replay(model.Run{0, 0}); err == nil || !strings.Contains(err.Error(), "step 2") {
		t.Errorf("got %v, want an error at step 2", err)
	}
}

func TestSetsAreValues(t *testing.T) {
	small := model.SetOf(3)
	large := small.With(200, 64)
	if got := slices.Collect(large.All()); !slices.Equal(got, []model.Transition{3, 64, 200}) || small.Len() != 1 {
		t.Errorf("got %v, and %d in the original", got, small.Len())
	}
	if !large.Without(64, 200, 999).Equal(small) || !large.Has(200) {
		t.Error("Without must undo With and leave its receiver alone")
	}
}

func TestPrintable(t *testing.T) {
	if got, want := model.Printable("a\n\x1b[1m\u202eτ\xff"), "a \uFFFD[1m\uFFFDτ\uFFFD"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestBuilderFindsEveryIDAndRefusesTooMany(t *testing.T) {
	var b model.Builder
	for i := range model.MaxNodes {
		b.AddPlace(strconv.Itoa(i), "")
	}
	for i := 0; i < model.MaxNodes; i += 997 {
		if p, found := b.Place(strconv.Itoa(i)); !found || int(p) != i {
			t.Fatalf("place %d is at %d (found: %v)", i, p, found)
		}
	}
	if _, found := b.Place("p"); found || b.Err() != nil {
		t.Fatalf("found a place that was never added, or failed early: %v", b.Err())
	}
	if b.AddTransition("t", ""); b.Err() == nil {
		t.Error("a node past the limit was accepted")
	}
}
