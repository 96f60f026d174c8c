package similarity

import (
	"context"
	"unicode/utf8"
)

const wordSize = 64

// ruler measures the Levenshtein distance, in runes, from one pattern to many texts. It uses
// Myers' bit-vector algorithm, which advances 64 rows of the usual table in a few instructions.
// The zero value measures from the empty pattern.
type ruler struct {
	length  int
	stripes []stripe
	steps   []int8 // the differences between neighbours along the last row computed
}

// stripe is up to wordSize runes of the pattern: for each rune, the positions that have it.
type stripe struct {
	rows  int
	ascii [utf8.RuneSelf]uint64
	other map[rune]uint64
}

func (r *ruler) setPattern(pattern []rune) {
	r.length, r.stripes = len(pattern), r.stripes[:0]
	for i, c := range pattern {
		if i%wordSize == 0 {
			r.stripes = append(r.stripes, stripe{})
		}
		r.stripes[i/wordSize].add(c)
	}
}

func (s *stripe) add(c rune) {
	bit := uint64(1) << s.rows
	s.rows++
	if c < utf8.RuneSelf {
		s.ascii[c] |= bit
		return
	}
	if s.other == nil {
		s.other = map[rune]uint64{}
	}
	s.other[c] |= bit
}

// distance is the number of edits from the pattern to text. It means nothing once ctx is done.
func (r *ruler) distance(ctx context.Context, text []rune) int {
	r.steps = r.steps[:0]
	for range text {
		r.steps = append(r.steps, 1)
	}
	for i := range r.stripes {
		if i > 0 && ctx.Err() != nil {
			break
		}
		r.stripes[i].advance(text, r.steps)
	}
	distance := r.length
	for _, step := range r.steps {
		distance += int(step)
	}
	return distance
}

// advance turns the steps along the row above the stripe into those along its last row.
// A set bit of plus or minus marks a cell that is one more, or one less, than its neighbour:
// the one above for the vertical vectors, the one to the left for the horizontal ones.
func (s *stripe) advance(text []rune, steps []int8) {
	last := uint(s.rows-1) % wordSize
	plusV, minusV := ^uint64(0), uint64(0)
	for column, c := range text {
		var equal uint64
		if uint32(c) < utf8.RuneSelf {
			equal = s.ascii[c]
		} else {
			equal = s.other[c]
		}
		minusIn := uint64(steps[column]) >> (wordSize - 1)
		plusIn := uint64(steps[column])&1 ^ minusIn

		equal |= minusIn
		asDiagonal := ((equal&plusV + plusV) ^ plusV) | equal | minusV
		plusH, minusH := minusV|^(asDiagonal|plusV), plusV&asDiagonal
		steps[column] = int8(plusH>>last&1) - int8(minusH>>last&1)

		plusH, minusH = plusH<<1|plusIn, minusH<<1|minusIn
		plusV, minusV = minusH|^(asDiagonal|plusH), plusH&asDiagonal
	}
}

// likeness is 1 minus the edit distance as a share of the longer text. A single division keeps
// equal fractions equal, and 4/5 at a threshold of 0.8.
func likeness(distance, longer int) float64 {
	return float64(longer-distance) / float64(longer)
}
