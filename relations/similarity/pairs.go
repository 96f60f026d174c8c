package similarity

import (
	"iter"
	"slices"

	"petriscope/relations"
)

// pairSet is a relation on the labels of one model: for each label, its successors, sorted.
type pairSet [][]labelID

// lift maps a relation on transitions to their labels, and drops those that have none.
func lift(r *relations.Relation, labelOf []labelID, labels int) pairSet {
	rows := make(pairSet, labels)
	for from, to := range r.Pairs() {
		if a, b := labelOf[from], labelOf[to]; a != noLabel && b != noLabel {
			rows[a] = append(rows[a], b)
		}
	}
	for a, row := range rows {
		slices.Sort(row)
		rows[a] = slices.Clone(slices.Compact(row))
	}
	return rows
}

// has reports whether the pair is in s. No pair with noLabel is.
func (s pairSet) has(a, b labelID) bool {
	if a == noLabel {
		return false
	}
	_, found := slices.BinarySearch(s[a], b)
	return found
}

func (s pairSet) len() int {
	count := 0
	for _, row := range s {
		count += len(row)
	}
	return count
}

func (s pairSet) all() iter.Seq2[labelID, labelID] {
	return func(yield func(a, b labelID) bool) {
		for a, row := range s {
			for _, b := range row {
				if !yield(labelID(a), b) {
					return
				}
			}
		}
	}
}
