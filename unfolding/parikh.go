package unfolding

import (
	"math"
	"slices"

	"petriscope/model"
)

// parikh is a multiset of transitions: its parent's plus those added. It is spelled out only
// when two configurations of one size must be compared.
type parikh struct {
	parent *parikh
	size   int32
	added  []model.Transition // sorted
	counts []occurrences
}

// compareParikh orders two multisets of one size. What they share does not affect the order, so
// a long row of choices is sorted without ever spelling one out.
func (u *unfolder) compareParikh(p, q *parikh) int {
	if p.parent != nil && p.parent == q.parent {
		return slices.Compare(p.added, q.added)
	}
	if own, other, near := p.difference(q); near {
		return slices.Compare(own, other)
	}
	return slices.Compare(u.counts(p), u.counts(q))
}

// difference lists what two large multisets add to a common ancestor, if they have a near one.
func (p *parikh) difference(q *parikh) (own, other []model.Transition, near bool) {
	const large, farthest = 256, 16
	if p.size < large {
		return nil, nil, false
	}
	for steps := 0; p != q; steps++ {
		switch {
		case steps == farthest || p == nil || q == nil:
			return nil, nil, false
		case p.size >= q.size && p.counts == nil:
			own, p = append(own, p.added...), p.parent
		case p.size < q.size && q.counts == nil:
			other, q = append(other, q.added...), q.parent
		default:
			return nil, nil, false
		}
	}
	slices.Sort(own)
	slices.Sort(other)
	return own, other, true
}

// occurrences packs a transition and its count so that lists of them compare as the sorted
// lists of transitions do: the lower transition first, then the higher count.
type occurrences uint64

const occurrencesBytes = 8

func noOccurrences(t model.Transition) occurrences { return occurrences(t)<<32 | math.MaxUint32 }

func (u *unfolder) counts(p *parikh) []occurrences {
	if p.counts != nil {
		return p.counts
	}
	added, known := p.added, p.parent
	for ; known != nil && known.counts == nil; known = known.parent {
		added = append(added, known.added...)
	}
	var rest []occurrences
	if known != nil {
		rest = known.counts
	}
	slices.Sort(added)
	counts := make([]occurrences, 0, len(rest)+len(added))
	for _, t := range added {
		for len(rest) > 0 && rest[0] <= noOccurrences(t) {
			counts, rest = append(counts, rest[0]), rest[1:]
		}
		if len(counts) == 0 || model.Transition(counts[len(counts)-1]>>32) != t {
			counts = append(counts, noOccurrences(t))
		}
		counts[len(counts)-1]--
	}
	*p = parikh{size: p.size, counts: append(counts, rest...)}
	u.work(len(added) + len(p.counts)/8)
	u.spell(occurrencesBytes * cap(p.counts))
	return p.counts
}
