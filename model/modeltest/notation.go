package modeltest

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"petriscope/model"
)

// Net builds a net from its marked places and then its transitions, as in
// "p q*2; a: p -> r; ~x: q*2 r -> s". A tilde marks a silent transition.
func Net(tb testing.TB, notation string) *model.Net {
	tb.Helper()
	var b model.Builder
	eachPile := func(list string, use func(model.Place, model.Tokens)) {
		for word := range strings.FieldsSeq(list) {
			id, count, weighted := strings.Cut(word, "*")
			tokens, err := strconv.ParseInt(count, 10, 64)
			if !weighted {
				tokens = 1
			} else if err != nil {
				tb.Fatalf("bad weight in %q", word)
			}
			p, known := b.Place(id)
			if !known {
				p = b.AddPlace(id, "")
			}
			use(p, model.Tokens(tokens))
		}
	}
	parts := strings.Split(notation, ";")
	eachPile(parts[0], b.SetTokens)
	for _, part := range parts[1:] {
		name, arcs, _ := strings.Cut(part, ":")
		inputs, outputs, ok := strings.Cut(arcs, "->")
		if !ok {
			tb.Fatalf("found %q, expected name: inputs -> outputs", part)
		}
		id, silent := strings.CutPrefix(strings.TrimSpace(name), "~")
		t := b.AddTransition(id, "")
		if silent {
			b.SetSilence(t, model.MarkedSilent)
		}
		eachPile(inputs, func(p model.Place, weight model.Tokens) { b.AddInput(t, p, weight) })
		eachPile(outputs, func(p model.Place, weight model.Tokens) { b.AddOutput(t, p, weight) })
	}
	net, err := b.Build()
	if err != nil {
		tb.Fatal(err)
	}
	return net
}

// Notation writes net in the form that [Net] reads, so that a failure can be pasted into a test.
func Notation(net *model.Net) string {
	parts := []string{BagNotation(net, net.Initial().Bag())}
	for t := range net.Transitions() {
		name := net.ID(t)
		if net.Silence(t).Silent() {
			name = "~" + name
		}
		part := fmt.Sprintf("%s: %s -> %s", name, BagNotation(net, net.Inputs(t)), BagNotation(net, net.Outputs(t)))
		parts = append(parts, strings.Join(strings.Fields(part), " "))
	}
	return strings.Join(parts, "; ")
}

// BagNotation writes bag as in "p q*2".
func BagNotation(net *model.Net, bag model.Bag) string {
	words := make([]string, len(bag))
	for i, pile := range bag {
		words[i] = net.PlaceID(pile.Place)
		if pile.Tokens != 1 {
			words[i] += fmt.Sprint("*", pile.Tokens)
		}
	}
	return strings.Join(words, " ")
}
