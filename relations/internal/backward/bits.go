package backward

import (
	"iter"
	"math/bits"
)

const wordBits = 64

// bitset is a set of small numbers with a fixed capacity. Operands have equal capacities.
type bitset[T ~int32] []uint64

func wordsFor(capacity int) int { return (capacity + wordBits - 1) / wordBits }

func newBitset[T ~int32](capacity int) bitset[T] { return make(bitset[T], wordsFor(capacity)) }

// newMatrix allocates many sets in one block.
func newMatrix[T ~int32](rows, capacity int) []bitset[T] {
	words := wordsFor(capacity)
	block, matrix := make(bitset[T], rows*words), make([]bitset[T], rows)
	for i := range matrix {
		matrix[i] = block[i*words : (i+1)*words]
	}
	return matrix
}

func (s bitset[T]) has(i T) bool { return s[uint(i)/wordBits]&(1<<(uint(i)%wordBits)) != 0 }
func (s bitset[T]) add(i T)      { s[uint(i)/wordBits] |= 1 << (uint(i) % wordBits) }
func (s bitset[T]) remove(i T)   { s[uint(i)/wordBits] &^= 1 << (uint(i) % wordBits) }

// insert adds i and reports whether it is new.
func (s bitset[T]) insert(i T) bool {
	known := s.has(i)
	s.add(i)
	return !known
}

func (s bitset[T]) unite(other bitset[T]) {
	for i, word := range other {
		s[i] |= word
	}
}

func (s bitset[T]) intersect(other bitset[T]) {
	for i, word := range other {
		s[i] &= word
	}
}

func (s bitset[T]) countCommon(other bitset[T]) (count int) {
	for i, word := range other {
		count += bits.OnesCount64(s[i] & word)
	}
	return count
}

func (s bitset[T]) empty() bool { return s.countCommon(s) == 0 }

// all yields the members in ascending order.
func (s bitset[T]) all() iter.Seq[T] { return s.except(nil) }

// except yields the members that other lacks, in ascending order. Other may be nil.
func (s bitset[T]) except(other bitset[T]) iter.Seq[T] {
	return func(yield func(T) bool) {
		for i, word := range s {
			if other != nil {
				word &^= other[i]
			}
			for ; word != 0; word &= word - 1 {
				if !yield(T(i*wordBits + bits.TrailingZeros64(word))) {
					return
				}
			}
		}
	}
}
