package tina

import (
	"slices"
	"testing"

	"petriscope/model/internal/scan/readertest"
)

var format = readertest.Format{Extension: ".net", Read: Read, Detect: Detect}

var cases = []readertest.Case{
	{Name: "plain", Text: "# by hand\ntr a p -> q # go\npl p (1)", Net: "p; a: p -> q"},
	{Name: "tight", Text: "tr a p*2->q*3K\npl p(4M)", Net: "p*4000000; a: p*2 -> q*3000"},
	{Name: "over several lines", Text: "tr a\np\n->\nq tr b ->\ntr c", Net: "; a: p -> q; b: ->; c: ->"},
	{Name: "braces", Text: `tr {a\{#\}\\} {tr} -> p' {p'}`, Net: `; a{#}\: tr -> p'*2`},
	{Name: "arcs at the place", Text: "pl p (1) a*2 -> b c?3", Net: "p; a: -> p*2; b: p ->; c: p*3 -> p*3"},
	{Name: "superposition", Text: "tr a p -> q\ntr a p -> r\npl p", Net: "; a: p*2 -> q r"},
	{Name: "test arc beside an input", Text: "tr a p?3 p q?1 q*2 p?2 ->", Net: "; a: p*3 q*2 -> p*2"},
	{Name: "any time", Text: "net n\nnt n1 1 {a note}\ntr a [0,w[ p ->", Net: "; a: p ->"},
	{Name: "times and priorities", Text: "tr a ]0,w[\ntr b [1,2]\npr a > b", Net: "; a: ->; b: ->", Warnings: []string{
		"line 1: time intervals are ignored, so pairs may be more than the model allows",
		"line 3: priorities are ignored, so pairs may be more than the model allows"}},
	{Name: "marked twice", Text: "pl p (1)\npl p (2)", Net: "p*3",
		Warnings: []string{"line 2: a place is given tokens more than once, and they are added up"}},
	{Name: "inhibitor", Text: "tr a\ntr b p?-1 ->", Err: "line 2: found an inhibitor arc"},
	{Name: "inhibitor at the place", Text: "pl p -> a?-1", Err: "line 1: found an inhibitor arc"},
	{Name: "stopwatch", Text: "tr b p!-1 ->", Err: "line 1: found a stopwatch arc"},
	{Name: "no arrow", Text: "tr a p q\ntr b", Err: `line 2: found "tr", expected "->"`},
	{Name: "test as output", Text: "tr a -> p?1", Err: `line 1: found "?", expected "tr", "pl"`},
	{Name: "backward interval", Text: "tr a [3,2]", Err: "line 1: found the latest firing time 2, expected at least 3"},
	{Name: "too many tokens", Text: "pl p (9E)", Err: `line 1: found "9E", expected a number of tokens from 0 to`},
	{Name: "stray label", Text: "tr a\nlb b x", Err: `line 2: found a label for "b"`},
	{Name: "cut in a marking", Text: "tr a\npl p (1", Err: `line 2: found the end of the file, expected ")"`},
	{Name: "cut in a name", Text: "tr {a", Err: `line 1: found the end of the file, expected '}'`},
}

func TestRead(t *testing.T) { format.Run(t, cases) }

func TestLabels(t *testing.T) {
	result, err := Read("net {my net} lb b early tr a : old tr b tr c : {x y} lb a new pl p : here")
	if err != nil {
		t.Fatal(err)
	}
	net := result.Net
	got := []string{net.Title(), net.Label(0), net.Label(1), net.Label(2), net.PlaceName(0)}
	if want := []string{"my net", "new", "early", "x y", "here"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestCorpus(t *testing.T) {
	format.Corpus(t, map[string]string{"tina/nets/demo.net": "inhibitor arc"})
}

func FuzzRead(f *testing.F) { format.Fuzz(f, cases) }

func BenchmarkRead(b *testing.B) {
	format.Benchmark(b, func(steps int) string {
		return readertest.Repeat(steps, "tr step_%[1]d : {a step} [0,w[ place_%[1]d -> place_%[2]d\n")
	})
}
