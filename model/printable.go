package model

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Printable makes text from a file safe to show on one line of a terminal. Line breaks and
// tabs become spaces; control characters, bidirectional marks and bad bytes become U+FFFD.
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r >= ' ' && r <= '~':
			return r
		case unicode.IsSpace(r):
			return ' '
		case unicode.IsControl(r), unicode.Is(unicode.Bidi_Control, r):
			return utf8.RuneError
		}
		return r
	}, text)
}
