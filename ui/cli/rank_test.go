package cli

import (
	"os"
	"strings"
	"testing"
)

func TestRankListsBestFirstWhateverTheOrderGiven(t *testing.T) {
	enterSmallRepository(t)
	for _, line := range []string{"query.net repo", "- repo", "query.net repo/wash.net repo/skip.net repo ./repo/../repo/copy.net"} {
		out, _ := runComparer(t, statusDone, "rank --format json "+line)
		checkValues(t, out, "file", "repo/copy.net", "repo/skip.net", "repo/logged.net", "repo/bake.net", "repo/wash.net")
		checkValues(t, out, "rank", 1.0, 2.0, 3.0, 5.0, 5.0)
		checkValues(t, out, "tar", 1.0, 2.0/3, 0.25, 0.0, 0.0)
		checkValues(t, out, "bp", 1.0, 1.0, 0.5, 0.0, 0.0)
		checkValues(t, out, "bp_rank", 2.0, 2.0, 3.0, 5.0, 5.0)
	}
}

func TestRankFormats(t *testing.T) {
	enterSmallRepository(t)
	for flags, want := range map[string]string{
		"": `query.net against 2 models
   rank  TAR        BP         labels     model
      1  1.000 (1)  1.000 (1)  1.000 (1)  query.net
      2  0.250 (2)  0.500 (2)  0.750 (2)  repo/logged.net
`,
		"--format csv": `file,tar,bp,labels,rank,tar_rank,bp_rank,labels_rank
query.net,1,1,1,1,1,1,1
repo/logged.net,0.25,0.5,0.75,2,2,2,2
`,
		"repo/skip.net --relevant repo/logged.net --format csv": `measure,rank,recall,precision,average_precision
TAR,2,1,0.5,0.5
BP,2,1,0.5,0.5
TAR-BP,2,1,0.5,0.5
labels,2,1,0.5,0.5
`,
	} {
		if got, _ := runComparer(t, statusDone, "rank query.net repo/logged.net query.net "+flags); got != want {
			t.Errorf("%s:\n%s\nwant\n%s", flags, got, want)
		}
	}
}

func TestRankGoesOnPastFailures(t *testing.T) {
	enterSmallRepository(t)
	if err := os.Mkdir("empty", 0o755); err != nil {
		t.Fatal(err)
	}
	out, errs := runComparer(t, statusBadInput, "rank query.net broken.net empty repo/copy.net gone.net --format json")
	checkValues(t, out, "file", "repo/copy.net", "broken.net", "empty", "gone.net")
	checkValues(t, out, "rank", 1.0)
	if len(valuesOf(t, out, "error")) != 3 || strings.Count(errs, "\n") != 3 {
		t.Errorf("got %s and %s", out, errs)
	}
	if out, _ = runComparer(t, statusBadInput, "rank query.net broken.net repo"); !strings.Contains(out, "5 models; 1 more could not be ranked") {
		t.Errorf("got %s", out)
	}
}

func TestRankLimitsTheTimeForMatchingLabels(t *testing.T) {
	enterSmallRepository(t)
	if _, errs := runComparer(t, statusLimit, "rank x.net y.net --timeout 500ms"); !strings.Contains(errs, "--timeout") {
		t.Errorf("got %s", errs)
	}
}

func TestRankHidesANameWhereverItOccurs(t *testing.T) {
	enterSmallRepository(t)
	out, errs := runComparer(t, statusDone, "rank query.net repo --silent log --format json")
	checkValues(t, out, "tar", 1.0, 1.0, 2.0/3, 0.0, 0.0)
	if strings.Count(errs, `no transition matches "log"`) != 1 || !strings.Contains(errs, "repo/skip.net: warning") {
		t.Errorf("want a warning that the query lacks the name, and one on the guessed tau; got\n%s", errs)
	}
}

func TestRankEvaluatesWithoutTheQuery(t *testing.T) {
	enterSmallRepository(t)
	for _, relevant := range []string{"lists/good.txt", "repo/skip.net --relevant ./repo/bake.net --relevant repo/skip.net"} {
		out, _ := runComparer(t, statusDone, "rank query.net ./query.net repo --format json --relevant "+relevant)
		checkValues(t, out, "relevant", false, true, false, true, false)
		checkValues(t, out, "measure", "TAR", "BP", "TAR-BP", "labels")
		checkValues(t, out, "average_precision", 0.45, 0.45, 0.45, 0.45) // found at ranks 2 and 5: (1/2 + 2/5) / 2
	}
	out, _ := runComparer(t, statusDone, "rank repo/copy.net repo query.net --relevant repo")
	if !strings.Contains(out, "4 in all") || !strings.Contains(out, "TAR-BP: average precision 0.692") {
		t.Errorf("got %s", out)
	}
}
