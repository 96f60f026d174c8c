package lola

import (
	"strings"
	"testing"

	"petriscope/model/internal/scan/readertest"
)

var format = readertest.Format{Extension: ".lola", Read: Read, Detect: Detect}

const small = "PLACE p, q;\nMARKING p;\nTRANSITION t\nCONSUME p;\nPRODUCE q;"

var cases = []readertest.Case{
	{Name: "plain", Text: small, Net: "p; t: p -> q"},
	{Name: "comments", Text: "{ PLACE x;\n} /* { */" + small + "{end}", Net: "p; t: p -> q"},
	{Name: "odd names", Text: "PLACE a.b##c,'x,7,<A|B>;MARKING 7:2;TRANSITION r.[y=1] CONSUME 7:2;PRODUCE 'x,<A|B>,a.b##c;",
		Net: "7*2; r.[y=1]: 7*2 -> a.b##c 'x <A|B>"},
	{Name: "bounds and fairness", Text: "PLACE SAFE: p; q; SAFE 3 : r;\nMARKING ;\nTRANSITION t WEAK FAIR CONSUME ; PRODUCE r:4;" +
		"TRANSITION u STRONG FAIR CONSUME r; PRODUCE ;", Net: "; t: -> r*4; u: r ->"},
	{Name: "repeats add up", Text: "PLACE p; MARKING p, p:2; TRANSITION t CONSUME p, p; PRODUCE p:0;", Net: "p*3; t: p*2 ->"},
	{Name: "task", Text: small + "\nFORMULA (q > 0)", Net: "p; t: p -> q",
		Warnings: []string{"line 6: the verification task (FORMULA) and all that follows it is ignored"}},
	{Name: "sort", Text: "{}\nSORT n = [1,3];", Err: "line 2: found SORT, expected a place/transition net"},
	{Name: "guard", Text: small + "\nTRANSITION u GUARD FALSE", Err: "line 6: found GUARD, expected a place/transition net"},
	{Name: "undeclared", Text: "PLACE p;\nMARKING x\n;", Err: `line 2: found "x", expected a declared place`},
	{Name: "place twice", Text: "PLACE p,\np;", Err: `line 2: two places have the id "p"`},
	{Name: "transition twice", Text: small + "\nTRANSITION t\nCONSUME;PRODUCE;", Err: `line 6: two transitions have the id "t"`},
	{Name: "no comma", Text: "PLACE p\nq;", Err: `line 2: found "q", expected "," or ";"`},
	{Name: "no marking", Text: "PLACE p;\nTRANSITION t", Err: `line 2: found "TRANSITION", expected "MARKING"`},
	{Name: "huge", Text: "PLACE p; MARKING p:99999999999999999999;", Err: `line 1: found "99999999999999999999", expected a smaller`},
	{Name: "open comment", Text: small + "\n{ and", Err: `line 6: found the end of the file, expected "}"`},
	{Name: "leftover", Text: small + "\nTRANS", Err: `line 6: found "TRANS", expected "TRANSITION" or the end`},
}

func TestRead(t *testing.T) { format.Run(t, cases) }

func TestEveryCutIsAnError(t *testing.T) {
	for length := range len(small) {
		if _, err := Read(small[:length]); err == nil {
			t.Errorf("%q loads", small[:length])
		}
	}
}

func TestCorpus(t *testing.T) {
	format.Corpus(t, map[string]string{"lola/echo/echo.lola": "high-level"})
}

func FuzzRead(f *testing.F) { format.Fuzz(f, cases) }

func BenchmarkRead(b *testing.B) {
	format.Benchmark(b, func(steps int) string {
		return "PLACE place.1" + readertest.Repeat(steps, ", place.%[2]d") + "; MARKING place.1;\n" +
			readertest.Repeat(steps, "TRANSITION step.%[1]d\n  CONSUME place.%[1]d:1;\n  PRODUCE place.%[2]d:1;\n")
	})
}

func BenchmarkIBM(b *testing.B) {
	files := format.Files(b)
	b.ReportAllocs()
	for b.Loop() {
		for name, text := range files {
			if !strings.HasPrefix(name, "ibm-lola/") {
				continue
			}
			if _, err := Read(text); err != nil {
				b.Fatal(err)
			}
		}
	}
}
