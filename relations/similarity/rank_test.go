package similarity

import (
	"context"
	"errors"
	"io/fs"
	"math"
	"reflect"
	"slices"
	"strconv"
	"sync/atomic"
	"testing"
)

func rankScores(t *testing.T, scores map[string]Scores, files ...string) Ranking {
	t.Helper()
	var counts []int
	ranking, err := RankBy(t.Context(), files, func(_ context.Context, file string) (Scores, error) {
		if s, known := scores[file]; known {
			return s, nil
		}
		return Scores{}, fs.ErrNotExist
	}, func(done int) { counts = append(counts, done) })
	if err != nil || len(counts) != len(files) || !slices.IsSorted(counts) || counts[len(counts)-1] != len(files) {
		t.Fatalf("error %v, progress %v", err, counts)
	}
	return ranking
}

var fiveModels = map[string]Scores{
	"a": {TAR: 0.9, BP: 0.1, Labels: 1},
	"b": {TAR: 0.5, BP: 0.8, Labels: 1},
	"c": {TAR: 0.5, BP: 0.7, Labels: 1},
	"d": {TAR: 0.1, BP: 0.6, Labels: 1},
	"e": {TAR: 0.2, BP: 0.1, Labels: 1},
}

func TestRanksFollowThePaper(t *testing.T) {
	want := Ranking{
		Results: []Result{ // the products are 3, 5, 6, 15 and 20
			{"b", fiveModels["b"], Ranks{TAR: 3, BP: 1, Labels: 5, Combined: 1}},
			{"a", fiveModels["a"], Ranks{TAR: 1, BP: 5, Labels: 5, Combined: 2}},
			{"c", fiveModels["c"], Ranks{TAR: 3, BP: 2, Labels: 5, Combined: 3}},
			{"d", fiveModels["d"], Ranks{TAR: 5, BP: 3, Labels: 5, Combined: 4}},
			{"e", fiveModels["e"], Ranks{TAR: 4, BP: 5, Labels: 5, Combined: 5}},
		},
		Failures: []Failure{{"lost", fs.ErrNotExist}},
	}
	for _, files := range [][]string{{"a", "b", "lost", "c", "d", "e"}, {"e", "d", "c", "b", "a", "lost"}} {
		if got := rankScores(t, fiveModels, files...); !reflect.DeepEqual(got, want) {
			t.Errorf("%v:\ngot  %+v\nwant %+v", files, got, want)
		}
	}
}

func TestEqualProductsShareTheWorstRank(t *testing.T) {
	for _, r := range rankScores(t, fiveModels, "a", "b").Results {
		if r.Ranks.Combined != 2 {
			t.Errorf("got %+v", r)
		}
	}
}

func TestWithoutRanksAnew(t *testing.T) {
	whole := rankScores(t, fiveModels, "a", "b", "c", "d", "e")
	if got, want := whole.Without("b"), rankScores(t, fiveModels, "a", "c", "d", "e"); !reflect.DeepEqual(got, want) {
		t.Errorf("got  %+v\nwant %+v", got, want)
	}
	if whole.Results[0].File != "b" {
		t.Errorf("the original became %+v", whole)
	}
}

func TestEvaluate(t *testing.T) {
	ranking := rankScores(t, fiveModels, "a", "b", "c", "d", "e", "lost")
	for name, test := range map[string]struct {
		measure  Measure
		relevant []string
		want     Evaluation
	}{
		"no ties":             {ByCombined, []string{"b", "d"}, Evaluation{[]Point{{1, 0.5, 1}, {4, 1, 0.5}}, 0.75}},
		"first in a tie":      {ByTAR, []string{"b"}, Evaluation{[]Point{{3, 1, 1.0 / 3}}, 1.0 / 3}},
		"last in a tie":       {ByTAR, []string{"c"}, Evaluation{[]Point{{3, 1, 1.0 / 3}}, 1.0 / 3}},
		"all tied":            {ByLabels, []string{"a", "b"}, Evaluation{[]Point{{5, 1, 0.4}}, 0.4}},
		"one was not ranked":  {ByBP, []string{"b", "lost"}, Evaluation{[]Point{{1, 0.5, 1}}, 0.5}},
		"one is listed twice": {ByBP, []string{"c", "c"}, Evaluation{[]Point{{2, 1, 0.5}}, 0.5}},
		"none is relevant":    {ByBP, nil, Evaluation{}},
	} {
		got := ranking.Evaluate(test.measure, test.relevant)
		if !slices.Equal(got.Curve, test.want.Curve) || !(math.Abs(got.AveragePrecision-test.want.AveragePrecision) < 1e-12) {
			t.Errorf("%s: got %+v, want %+v", name, got, test.want)
		}
	}
}

func TestRankStopsWhenCancelled(t *testing.T) {
	files := make([]string, 10_000)
	for i := range files {
		files[i] = strconv.Itoa(i)
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	query := sequence(t, "a")
	var loaded atomic.Int64
	ranking, err := Rank(ctx, query, files, func(context.Context, string) (*Behaviour, error) {
		cancel()
		loaded.Add(1)
		return query, nil
	}, DefaultThreshold, nil)
	if !errors.Is(err, context.Canceled) || ranking.Results != nil || loaded.Load() == int64(len(files)) {
		t.Errorf("error %v, with %d results after %d files", err, len(ranking.Results), loaded.Load())
	}
}
