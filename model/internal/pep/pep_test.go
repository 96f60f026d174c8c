package pep

import (
	"testing"

	"petriscope/model/internal/scan/readertest"
)

var format = readertest.Format{Extension: ".ll_net", Read: Read, Detect: Detect}

const (
	header = "PEP\nPTNet\nFORMAT_N\n"
	nodes  = "PL\n\"a\"M1\n\"b\"\nTR\n\"x\"\n"
	small  = header + nodes + "TP\n1<2\nPT\n1>1\n" // twelve lines
)

var cases = []readertest.Case{
	{Name: "plain", Text: small, Net: "p1; t1: p1 -> p2"},
	{Name: "comments", Text: "% a net\n\n" + small + "% the end", Net: "p1; t1: p1 -> p2"},
	{Name: "numbers out of order", Text: header + "PL\n7\"a\"1@2M1M1m1\n3 'b' -4@-5\nTR\n9\"x\"\n2\"x\"\nTP\n9<3\nPT\n7>9\n3>2",
		Net: "p7; t9: p7 -> p3; t2: p3 ->"},
	{Name: "fields that only look like marks", Text: header + "PL\n\"M1%\"0@0eb\"M1\"m1k-1x\nTR\n\"x\"v3u\"(1)\"S\nTP\n1<1J1@2,3@4\nPT\n",
		Net: "; t1: -> p1"},
	{Name: "weights", Text: header + "DPL s7n10@-9t2\nDPT w2t1\n" + nodes + "TP\n1<2w3\nPT\n1>1\n", Net: "p1; t1: p1*2 -> p2*3"},
	{Name: "read arcs", Text: header + nodes + "TP\nPT\nRA\n1<2\n1<2\n", Net: "p1; t1: p2 -> p2"},
	{Name: "read arcs by place", Text: header + nodes + "RD\n2>1\n1>1\nTP\nPT\n1>1\n", Net: "p1; t1: p1 p2 -> p2"},
	{Name: "phantoms and texts", Text: small + "PTR\n1\"ph\"\nPTP\n1<1\nPPT\n2>1\nRS\nTX\nN1@1\"PL\"\n", Net: "p1; t1: p1 -> p2"},
	{Name: "capacity", Text: header + "PL\n\"a\"k1\nTR\n\"x\"\nTP\nPT\n", Net: "; t1: ->",
		Warnings: []string{"line 5: place capacities are ignored, so pairs may be more than the model allows"}},
	{Name: "reset", Text: small + "RS\n2>1\n", Err: "line 14: found a reset arc"},
	{Name: "high-level", Text: "PEP\nMNet\nFORMAT_N\n", Err: `line 2: found "MNet", expected "PTNet" or "PetriBox"`},
	{Name: "unknown section", Text: small + "IA\n1>1\n", Err: `line 13: found "IA", expected a section`},
	{Name: "unknown field", Text: header + "PL\n\"a\"?\n", Err: `line 5: found "?", expected a field`},
	{Name: "no such place", Text: small + "3>1\n", Err: "line 13: found 3, expected the number of a place"},
	{Name: "no such transition", Text: small + "1>2\n", Err: "line 13: found 2, expected the number of a transition"},
	{Name: "number twice", Text: header + "PL\n2\"a\"\n\"b\"\n", Err: "line 6: found a second node with the number 2"},
	{Name: "open quote", Text: header + "PL\n\"a\n\"b\"\n", Err: "line 5: found the end of the line, expected a closing quote"},
	{Name: "cut before a section", Text: header + nodes + "TP\n1<2", Err: "line 10: found the end of the file, expected the section PT"},
	{Name: "cut in an arc", Text: small + "2>", Err: "line 13: found the end of the file, expected the other end"},
}

func TestRead(t *testing.T) { format.Run(t, cases) }

func TestNamesAreLabels(t *testing.T) {
	result, err := Read(small)
	if err != nil || result.Net.Label(0) != "x" || result.Net.PlaceName(1) != "b" {
		t.Errorf("got %+v, %v", result.Net, err)
	}
}

func TestCorpus(t *testing.T) {
	refused := map[string]string{}
	for _, name := range []string{
		"pond/pond", "infinite_reset/infinite_reset_rs", "small_eg/small_eg", "small_eg/small_eg_rs",
		"stefan_slide/stefan_slide_resets", "stefan_slide/stefan_slide_resets_rs",
	} {
		refused["pep-ecofolder/"+name+".ll_net"] = "reset arc"
	}
	format.Corpus(t, refused)
}

func FuzzRead(f *testing.F) { format.Fuzz(f, cases) }

func BenchmarkRead(b *testing.B) {
	format.Benchmark(b, func(steps int) string {
		return header + "PL\n" + readertest.Repeat(steps+1, "\"place %[1]d\"%[2]d@100\n") +
			"TR\n" + readertest.Repeat(steps, "\"step %[1]d\"%[2]d@200\n") +
			"TP\n" + readertest.Repeat(steps, "%d<%d\n") + "PT\n" + readertest.Repeat(steps, "%[1]d>%[1]d\n")
	})
}
