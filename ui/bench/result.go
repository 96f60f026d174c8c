package bench

import (
	"fmt"
	"slices"
	"time"

	"petriscope/relations"
)

// Result is the measurements of one experiment.
type Result struct {
	plan
	rows []row
}

// total sums the times of some steps over the rows in which all of them finished.
type total struct {
	label            string
	models, compared int
	times            map[stepName]time.Duration
}

func sum(label string, rows []row, steps []stepName) total {
	t := total{label: label, models: len(rows), times: map[stepName]time.Duration{}}
	for _, r := range rows {
		if !r.finishedAll(steps) {
			continue
		}
		t.compared++
		for _, step := range steps {
			t.times[step] += r.timings[step].time
		}
	}
	return t
}

func (r row) finishedAll(steps []stepName) bool {
	return !slices.ContainsFunc(steps, func(step stepName) bool { return r.timings[step].outcome != finished })
}

func (t total) of(r route) (spent time.Duration) {
	for _, step := range r {
		spent += t.times[step]
	}
	return spent
}

// part is the rows that belong to one line of a table of totals.
type part struct {
	label string
	rows  []row
}

// parts splits pTAR by the share of silent transitions and TAR by the group of models.
func (r Result) parts() []part {
	var parts []part
	index := map[string]int{}
	for _, measured := range r.rows {
		label := measured.group
		if r.kind == relations.PTAR {
			label = fmt.Sprintf("%d%% silent", measured.percent)
		}
		if _, seen := index[label]; !seen {
			index[label], parts = len(parts), append(parts, part{label: label})
		}
		parts[index[label]].rows = append(parts[index[label]].rows, measured)
	}
	return parts
}

// totals has a total for each part and, for several groups of models, one over all of them.
func (r Result) totals() []total {
	var totals []total
	for _, p := range r.parts() {
		totals = append(totals, sum(p.label, p.rows, r.steps))
	}
	if r.kind == relations.TAR && len(totals) > 1 {
		totals = append(totals, sum(allModels, r.rows, r.steps))
	}
	return totals
}

const allModels = "all"

// ratio is a comparison over the models on which both of its sides finished.
type ratio struct {
	comparison
	total
}

// speedup reports false if there is nothing to divide.
func (r ratio) speedup() (float64, bool) {
	if r.of(r.route) == 0 {
		return 0, false
	}
	return float64(r.of(r.baseline)) / float64(r.of(r.route)), true
}

// ratios compares TAR over all models, and pTAR at each share of silent transitions.
func (r Result) ratios() []ratio {
	parts := []part{{allModels, r.rows}}
	if r.kind == relations.PTAR {
		parts = r.parts()
	}
	var ratios []ratio
	for _, c := range r.comparisons {
		for _, p := range parts {
			ratios = append(ratios, ratio{c, sum(p.label, p.rows, slices.Concat(c.route, c.baseline))})
		}
	}
	return ratios
}
