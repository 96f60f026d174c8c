package similarity

import (
	"context"
	"slices"
)

// DefaultThreshold is the least similarity at which two labels match, unless another is given.
// It agrees best with the gold alignments of the Process Model Matching Contest.
const DefaultThreshold = 0.7

// side is one of two models whose labels are being matched.
type side struct {
	*Behaviour
	partner    []labelID // in the other model, or noLabel
	similarity []float64 // to the partner
	open       []labelID // those that may still get a partner, sorted
}

func newSide(b *Behaviour) *side {
	return &side{
		Behaviour:  b,
		partner:    slices.Repeat([]labelID{noLabel}, len(b.labels)),
		similarity: make([]float64, len(b.labels)),
	}
}

// match pairs labels one to one, the most similar first. Among equally similar candidates a
// label prefers the one that sorts first, so it does not matter which model is the left one.
func match(ctx context.Context, a, b *Behaviour, threshold float64) (left, right *side, err error) {
	left, right = newSide(a), newSide(b)
	for id, text := range left.folded {
		if other, equal := slices.BinarySearch(right.folded, text); equal {
			join(left, labelID(id), right, labelID(other), 1)
		}
	}
	if threshold < 1 {
		left.openUnmatched()
		right.openUnmatched()
		err = matchSimilar(ctx, left, right, threshold)
	}
	return left, right, err
}

func join(s *side, id labelID, other *side, partner labelID, similarity float64) {
	s.partner[id], other.partner[partner] = partner, id
	s.similarity[id], other.similarity[partner] = similarity, similarity
}

func (s *side) openUnmatched() {
	for id, partner := range s.partner {
		if partner == noLabel {
			s.open = append(s.open, labelID(id))
		}
	}
}

func (s *side) close(id labelID) {
	at, _ := slices.BinarySearch(s.open, id)
	s.open = slices.Delete(s.open, at, at+1)
}

// matchSimilar follows a chain from each label to its favourite until two favour each other.
// That gives the same pairs as sorting all candidates, without the memory for them.
func matchSimilar(ctx context.Context, left, right *side, threshold float64) error {
	sides := [2]*side{left, right}
	if len(right.open) < len(left.open) {
		sides = [2]*side{right, left} // fewer chains to start
	}
	var r ruler
	var chain []labelID // from the two sides in turn
	for len(left.open) > 0 && len(right.open) > 0 {
		if len(chain) == 0 {
			chain = append(chain, sides[0].open[0])
		}
		end := len(chain) - 1
		s, other, id := sides[end%2], sides[1-end%2], chain[end]
		favourite, similarity := other.nearest(ctx, &s.spellings[id], threshold, &r)
		switch {
		case ctx.Err() != nil:
			return ctx.Err()
		case favourite == noLabel:
			s.close(id)
			chain = chain[:end]
		case end > 0 && favourite == chain[end-1]:
			join(s, id, other, favourite, similarity)
			s.close(id)
			other.close(favourite)
			chain = chain[:end-1]
		default:
			chain = append(chain, favourite)
		}
	}
	return nil
}

// nearest finds the first open label that is most like pattern, or noLabel if none
// reaches the threshold. The answer means nothing once ctx is done.
func (s *side) nearest(ctx context.Context, pattern *spelling, threshold float64, r *ruler) (labelID, float64) {
	r.setPattern(pattern.runes)
	best, bar := noLabel, threshold
	beats := func(similarity float64) bool { return similarity > bar || similarity == bar && best == noLabel }
	for _, id := range s.open {
		text := &s.spellings[id]
		longer := max(len(text.runes), len(pattern.runes))
		if !beats(likeness(max(1, text.fewestEdits(pattern)), longer)) {
			continue
		}
		if similarity := likeness(r.distance(ctx, text.runes), longer); beats(similarity) {
			best, bar = id, similarity
		}
	}
	return best, bar
}
