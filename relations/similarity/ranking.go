package similarity

import (
	"cmp"
	"slices"
	"sort"
)

// Ranking is a repository in order of similarity to a query.
type Ranking struct {
	// Results is best first: by TAR-BP rank, then by the TAR, BP and Labels scores, then by file.
	Results []Result
	// Failures is in the order in which the files were given.
	Failures []Failure
}

// Result is the standing of one model.
type Result struct {
	File string
	Scores
	Ranks Ranks
}

// Ranks count the models that do at least as well as one, itself included.
// So the best rank is 1, and tied models all take the worst rank among them.
type Ranks struct {
	TAR, BP, Labels int
	// Combined is the TAR-BP rank, which goes by the product of the ranks TAR and BP.
	Combined int
}

// Failure is a file that could not be ranked.
type Failure struct {
	File string
	Err  error
}

// Without ranks anew as if the given files had not been among the results.
// It serves to leave a query out of its own evaluation.
func (r Ranking) Without(files ...string) Ranking {
	r.Results = slices.DeleteFunc(slices.Clone(r.Results), func(result Result) bool {
		return slices.Contains(files, result.File)
	})
	order(r.Results)
	return r
}

// order gives scored results their ranks and sorts them.
func order(results []Result) {
	tar := ranksBy(results, func(r Result) float64 { return -r.TAR })
	bp := ranksBy(results, func(r Result) float64 { return -r.BP })
	labels := ranksBy(results, func(r Result) float64 { return -r.Labels })
	for i := range results {
		results[i].Ranks = Ranks{TAR: tar[i], BP: bp[i], Labels: labels[i]}
	}
	for i, rank := range ranksBy(results, func(r Result) int64 { return int64(r.Ranks.TAR) * int64(r.Ranks.BP) }) {
		results[i].Ranks.Combined = rank
	}
	slices.SortFunc(results, func(a, b Result) int {
		return cmp.Or(
			cmp.Compare(a.Ranks.Combined, b.Ranks.Combined),
			cmp.Compare(b.TAR, a.TAR), cmp.Compare(b.BP, a.BP), cmp.Compare(b.Labels, a.Labels),
			cmp.Compare(a.File, b.File),
		)
	})
}

// ranksBy counts, for each result, those whose cost is no greater.
func ranksBy[Cost cmp.Ordered](results []Result, cost func(Result) Cost) []int {
	costs := make([]Cost, len(results))
	for i, result := range results {
		costs[i] = cost(result)
	}
	sorted := slices.Sorted(slices.Values(costs))
	ranks := make([]int, len(results))
	for i, own := range costs {
		ranks[i] = sort.Search(len(sorted), func(j int) bool { return sorted[j] > own })
	}
	return ranks
}
