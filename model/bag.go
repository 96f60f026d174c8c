package model

import (
	"cmp"
	"slices"
)

// Tokens is a number of tokens.
type Tokens int64

// Pile is a positive number of tokens on one place.
type Pile struct {
	Place  Place
	Tokens Tokens
}

// Bag is a multiset of places: at most one pile a place, sorted by place.
// It describes the arcs of a transition, or a marking with few marked places.
type Bag []Pile

// On is the number of tokens that b has on p.
func (b Bag) On(p Place) Tokens {
	i, found := slices.BinarySearchFunc(b, p, func(pile Pile, p Place) int { return cmp.Compare(pile.Place, p) })
	if !found {
		return 0
	}
	return b[i].Tokens
}

// Plus is the multiset sum of b and other.
func (b Bag) Plus(other Bag) Bag { return b.AppendPlus(make(Bag, 0, len(b)+len(other)), other) }

// Minus is what is left of b without other. No count goes below zero.
func (b Bag) Minus(other Bag) Bag { return b.AppendMinus(make(Bag, 0, len(b)), other) }

// AppendPlus is [Bag.Plus] into a buffer, for loops that must not allocate.
func (b Bag) AppendPlus(buffer, other Bag) Bag { return b.combine(buffer, other, 1) }

// AppendMinus is [Bag.Minus] into a buffer.
func (b Bag) AppendMinus(buffer, other Bag) Bag { return b.combine(buffer, other, -1) }

func (b Bag) combine(result, other Bag, sign Tokens) Bag {
	for len(b) > 0 || len(other) > 0 {
		var pile Pile
		switch {
		case len(other) == 0 || len(b) > 0 && b[0].Place < other[0].Place:
			pile, b = b[0], b[1:]
		case len(b) == 0 || other[0].Place < b[0].Place:
			pile, other = Pile{other[0].Place, sign * other[0].Tokens}, other[1:]
		default:
			pile, b, other = Pile{b[0].Place, b[0].Tokens + sign*other[0].Tokens}, b[1:], other[1:]
		}
		if pile.Tokens > 0 {
			result = append(result, pile)
		}
	}
	return result
}
