package model

import (
	"iter"
	"math/bits"
	"slices"
)

const wordBits = 64

// TransitionSet is an immutable set of transitions. The zero value is empty.
type TransitionSet struct {
	words []uint64 // never ends in a zero, so that equal sets have equal words
}

// SetOf returns the set of the given transitions.
func SetOf(members ...Transition) TransitionSet { return TransitionSet{}.With(members...) }

// Select returns the set of the transitions that keep accepts.
func (n *Net) Select(keep func(Transition) bool) TransitionSet {
	var members []Transition
	for t := range n.Transitions() {
		if keep(t) {
			members = append(members, t)
		}
	}
	return SetOf(members...)
}

// Has reports whether t is in s.
func (s TransitionSet) Has(t Transition) bool {
	word := uint(t) / wordBits
	return word < uint(len(s.words)) && s.words[word]&(1<<(uint(t)%wordBits)) != 0
}

// With returns s with the given transitions added.
func (s TransitionSet) With(added ...Transition) TransitionSet {
	words := slices.Clone(s.words)
	for _, t := range added {
		for int(t/wordBits) >= len(words) {
			words = append(words, 0)
		}
		words[t/wordBits] |= 1 << (t % wordBits)
	}
	return TransitionSet{words}
}

// Without returns s with the given transitions removed.
func (s TransitionSet) Without(removed ...Transition) TransitionSet {
	words := slices.Clone(s.words)
	for _, t := range removed {
		if s.Has(t) {
			words[t/wordBits] &^= 1 << (t % wordBits)
		}
	}
	for len(words) > 0 && words[len(words)-1] == 0 {
		words = words[:len(words)-1]
	}
	return TransitionSet{words}
}

// Len counts the members of s.
func (s TransitionSet) Len() int {
	count := 0
	for _, word := range s.words {
		count += bits.OnesCount64(word)
	}
	return count
}

// Equal reports whether s and other have the same members.
func (s TransitionSet) Equal(other TransitionSet) bool { return slices.Equal(s.words, other.words) }

// All yields the members of s in file order.
func (s TransitionSet) All() iter.Seq[Transition] {
	return func(yield func(Transition) bool) {
		for i, word := range s.words {
			for ; word != 0; word &= word - 1 {
				if !yield(Transition(i*wordBits + bits.TrailingZeros64(word))) {
					return
				}
			}
		}
	}
}
