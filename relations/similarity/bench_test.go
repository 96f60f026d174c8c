package similarity

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"petriscope/model/modeltest"
)

// BenchmarkRankIBM reads, unfolds and ranks the safe IBM models, against the one of median size
// and against the largest.
func BenchmarkRankIBM(b *testing.B) {
	rows := slices.DeleteFunc(modeltest.Table(b, "answers.tsv"), func(row modeltest.Row) bool {
		return !strings.HasPrefix(row["file"], "ibm-lola/") || row["verdict"] != "safe"
	})
	size := func(row modeltest.Row) int {
		transitions, _ := strconv.Atoi(row["transitions"])
		return transitions
	}
	slices.SortStableFunc(rows, func(x, y modeltest.Row) int { return cmp.Compare(size(x), size(y)) })
	var files []string
	for _, row := range rows {
		files = append(files, modeltest.Corpus(b, row["file"]))
	}
	for _, query := range []int{len(files) / 2, len(files) - 1} {
		b.Run("transitions="+rows[query]["transitions"], func(b *testing.B) {
			for b.Loop() {
				if best := rankAgainst(b, files[query], files, loadFile, DefaultThreshold).Results[0]; best.Scores != (Scores{1, 1, 1}) {
					b.Fatalf("the best result is %+v, though the query is among the files", best)
				}
			}
			b.ReportMetric(float64(len(files)), "models")
		})
	}
}
