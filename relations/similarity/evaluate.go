package similarity

import "slices"

// Measure is a way to rank. Its value is its name in output.
type Measure string

// The measures.
const (
	ByTAR      Measure = "TAR"
	ByBP       Measure = "BP"
	ByCombined Measure = "TAR-BP"
	ByLabels   Measure = "labels" // the baseline that ignores behaviour
)

// Measures lists them all.
func Measures() []Measure { return []Measure{ByTAR, ByBP, ByCombined, ByLabels} }

func (r Ranks) by(m Measure) int {
	switch m {
	case ByTAR:
		return r.TAR
	case ByBP:
		return r.BP
	case ByLabels:
		return r.Labels
	}
	return r.Combined
}

// Evaluation says how well a ranking finds the models that are known to be relevant.
type Evaluation struct {
	// Curve has a point for each rank that a relevant model takes, best first.
	Curve []Point
	// AveragePrecision is the mean, over the relevant models, of the precision at their rank.
	AveragePrecision float64
}

// Point describes the models up to and including a rank.
type Point struct {
	Rank int
	// Recall is their share of all relevant models, and Precision the share of them that is relevant.
	Recall, Precision float64
}

// Evaluate holds the ranking by one measure against the relevant files, named as in the results.
//
// Tied models are retrieved together, at their common worst rank, so neither the names nor the
// order of the files matter. A relevant file that is not among the results is never retrieved,
// and adds a precision of 0. With no relevant files the Evaluation is the zero value.
func (r Ranking) Evaluate(m Measure, relevant []string) Evaluation {
	wanted := map[string]bool{}
	for _, file := range relevant {
		wanted[file] = true
	}
	total := float64(len(wanted))
	var ranks []int
	for _, result := range r.Results {
		if wanted[result.File] {
			ranks = append(ranks, result.Ranks.by(m))
			delete(wanted, result.File) // a file that was ranked twice is found once
		}
	}
	slices.Sort(ranks)

	var e Evaluation
	sum, before := 0.0, 0
	for i, rank := range ranks {
		found := i + 1
		if found < len(ranks) && ranks[found] == rank {
			continue
		}
		precision := float64(found) / float64(rank)
		e.Curve = append(e.Curve, Point{rank, float64(found) / total, precision})
		sum += float64(found-before) * precision
		e.AveragePrecision, before = sum/total, found
	}
	return e
}
