package similarity

import "math/bits"

// spelling is a folded label, prepared for measuring.
type spelling struct {
	runes []rune
	// letters has a hashed bit for the first "a", one for the second "a", and so on.
	letters [4]uint64
}

func spell(folded string) spelling {
	s := spelling{runes: []rune(folded)}
	var seen [256]uint8
	for _, c := range s.runes {
		const scatter = 0x9E3779B1 // 2³² over the golden ratio
		letter := uint8(c)
		bit := (uint32(seen[letter])<<8 | uint32(letter)) * scatter >> 24
		s.letters[bit/wordSize] |= 1 << (bit % wordSize)
		seen[letter]++
	}
	return s
}

// fewestEdits is a quick lower bound on the edit distance: a letter that only one of the two has
// takes an edit. It rules out most candidates, even among generated names that are much alike.
func (s *spelling) fewestEdits(other *spelling) int {
	var onlyHere, onlyThere int
	for i, letters := range s.letters {
		onlyHere += bits.OnesCount64(letters &^ other.letters[i])
		onlyThere += bits.OnesCount64(other.letters[i] &^ letters)
	}
	longerBy := len(s.runes) - len(other.runes)
	return max(onlyHere+max(0, -longerBy), onlyThere+max(0, longerBy))
}
