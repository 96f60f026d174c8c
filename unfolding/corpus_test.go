package unfolding_test

import (
	"fmt"
	"path"
	"testing"

	"petriscope/model"
	"petriscope/model/modelfile"
	"petriscope/model/modeltest"
	"petriscope/unfolding"
)

func open(tb testing.TB, file string) *model.Net {
	tb.Helper()
	opened, err := modelfile.Open(modeltest.Corpus(tb, file), modelfile.Options{})
	if err != nil {
		tb.Fatal(err)
	}
	return opened.Net
}

func TestSizesMatchMole(t *testing.T) {
	for _, row := range modeltest.Table(t, "prefix-sizes.tsv") {
		t.Run(row["file"], func(t *testing.T) {
			t.Parallel()
			prefix := mustBuild(t, open(t, row["file"]))
			got := fmt.Sprint(prefix.NumEvents(), prefix.NumConditions(), prefix.NumCutoffs())
			if want := row["events"] + " " + row["conditions"] + " " + row["cutoffs"]; got != want {
				t.Errorf("events, conditions and cut-offs: got %s, want %s", got, want)
			}
		})
	}
}

func BenchmarkBuild(b *testing.B) {
	for _, row := range modeltest.Table(b, "prefix-sizes.tsv") {
		if row["mole_seconds"] == "-" {
			continue
		}
		b.Run(path.Base(row["file"]), func(b *testing.B) {
			net := open(b, row["file"])
			b.ReportAllocs()
			for b.Loop() {
				mustBuild(b, net)
			}
		})
	}
}

func mustBuild(tb testing.TB, net *model.Net) *unfolding.Prefix {
	tb.Helper()
	prefix, err := unfolding.Build(tb.Context(), net, unfolding.Options{})
	if err != nil {
		tb.Fatal(err)
	}
	return prefix
}
