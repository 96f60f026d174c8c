package relations_test

import (
	"flag"
	"math"
	"strconv"
	"strings"
	"testing"

	"petriscope/model"
	"petriscope/model/modelfile"
	"petriscope/model/modeltest"
	"petriscope/relations"
)

var wholeCorpus = flag.Bool("whole-corpus", false, "also check the benchmark nets of the corpus, which takes minutes")

func openCorpus(tb testing.TB, path string) *model.Net {
	tb.Helper()
	file, err := modelfile.Open(modeltest.Corpus(tb, path), modelfile.Options{NoGuess: true})
	if err != nil {
		tb.Fatal(err)
	}
	return file.Net
}

// The reference has nothing fire in this net, whose arcs give their weight of 1 twice, as
// <value> and as <text>.
const misreadRow = "apromore/osgi/eventstr-confchecking-osgi/problematic/1Ve_n0z8.pnml"

func TestMisreadRow(t *testing.T) {
	net := openCorpus(t, misreadRow)
	first, _ := net.Lookup("start 2")
	second, _ := net.Lookup("start 3")
	if _, err := net.Replay(model.Run{first, second}); err != nil {
		t.Fatal(err)
	}
	got := mustRelate(t, relations.New(net, relations.Limits{}), relations.TAR, net.Silent(), relations.Auto)
	want := explore(net, math.MaxInt).pairs(everything(net), model.TransitionSet{})
	if got, want := spell(net, got.Pairs()), spell(net, want); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestCorpusAnswers(t *testing.T) {
	for _, row := range modeltest.Table(t, "answers.tsv") {
		benchmark := strings.HasPrefix(row["file"], "pep-") || strings.HasPrefix(row["file"], "mcc-")
		if row["method"] == "-" || row["file"] == misreadRow || benchmark && !*wholeCorpus {
			continue
		}
		t.Run(row["file"], func(t *testing.T) {
			t.Parallel()
			a := relations.New(openCorpus(t, row["file"]), relations.Limits{})
			for column, compute := range columns(t, a) {
				if row[column] == "-" {
					continue
				}
				relation, err := compute()
				if err != nil {
					t.Fatalf("%s: %v", column, err)
				}
				if got := modeltest.Digest(a.Net(), relation.Pairs()); got != row[column] {
					t.Errorf("%s by %s: got %s, want %s", column, relation.Method(), got, row[column])
				}
			}
			survey, err := a.Survey(t.Context())
			if got := string(survey.Bound); err != nil || got != row["verdict"] && got != "unknown" && row["verdict"] != "unknown" {
				t.Errorf("got %s and %v, want %s", got, err, row["verdict"])
			}
		})
	}
}

func columns(t *testing.T, a *relations.Analysis) map[string]func() (*relations.Relation, error) {
	ptar := func(silent model.TransitionSet) func() (*relations.Relation, error) {
		return func() (*relations.Relation, error) { return a.PTAR(t.Context(), silent, relations.Auto) }
	}
	all := map[string]func() (*relations.Relation, error){
		"tar":  func() (*relations.Relation, error) { return a.TAR(t.Context(), relations.Auto) },
		"ptar": ptar(a.Net().Silent()),
		"weak_order": func() (*relations.Relation, error) {
			profile, err := a.Profile(t.Context())
			return profile.WeakOrder, err
		},
	}
	for _, percent := range []int{10, 50, 90} {
		all["ptar"+strconv.Itoa(percent)] = ptar(modeltest.SilentShare(a.Net(), percent))
	}
	return all
}
