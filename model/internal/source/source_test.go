package source

import (
	"strings"
	"testing"

	"petriscope/model/modeltest"
)

func TestLineAt(t *testing.T) {
	const text = "a\nb\r\nc\rd"
	for offset, want := range map[int]int{0: 1, 1: 1, 2: 2, 5: 3, 7: 4, 99: 4} {
		if got := LineAt(text, offset); got != want {
			t.Errorf("byte %d is on line %d, want %d", offset, got, want)
		}
	}
}

func TestTidy(t *testing.T) {
	for label, want := range map[string]string{
		"": "", " ": "", "a b": "a b", " a": "a", "a ": "a", "a  b": "a b", "a\r\n\tb": "a b", "ä\u00a0b": "ä b",
	} {
		if got := Tidy(label); got != want {
			t.Errorf("Tidy(%q) = %q, want %q", label, got, want)
		}
	}
}

func TestCopyKeepsTheNet(t *testing.T) {
	for seed := range uint64(50) {
		net := modeltest.Random(seed)
		copied, err := Copy(net).Build()
		if err != nil || modeltest.Notation(copied) != modeltest.Notation(net) {
			t.Fatalf("the copy of %s differs: %v", modeltest.Notation(net), err)
		}
	}
}

func TestSupplyTokens(t *testing.T) {
	for _, c := range []struct{ net, want, warning string }{
		{"q; a: p -> q", "q; a: p -> q", ""},
		{"; a: p q -> r", "p q; a: p q -> r", `one is put on each place without inputs ("p", "q")`},
		{"; a: p q r s t ->", "p q r s t; a: p q r s t ->", `("p", "q", "r" and 2 more)`},
		{"; a: p -> p", "; a: p -> p", "nothing can fire unless a transition has no inputs"},
	} {
		result := Result{Net: modeltest.Net(t, c.net)}
		if err := result.SupplyTokens(); err != nil {
			t.Fatal(err)
		}
		got, warning := modeltest.Notation(result.Net), strings.Join(result.Warnings, "\n")
		if got != c.want || !strings.HasSuffix(warning, c.warning) || c.warning == "" && warning != "" {
			t.Errorf("%s: got %s with %q, want %s with %q", c.net, got, warning, c.want, c.warning)
		}
	}
}
