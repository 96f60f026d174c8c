package scan

import (
	"fmt"
	"strconv"
	"unicode/utf8"

	"petriscope/model"
	"petriscope/model/internal/source"
)

// Position is a place in the text. Its line is worked out only if it is reported.
type Position int

// Last is the position of the token passed most recently.
func (s *Scanner) Last() Position { return s.last }

// Line is the line of at, from 1. It takes time in proportion to the text.
func (s *Scanner) Line(at Position) int { return source.LineAt(s.text, int(at)) }

// Err is the first failure, or nil.
func (s *Scanner) Err() error { return s.err }

// FailAt records a failure at the given position, unless there has been one, and ends the scan.
func (s *Scanner) FailAt(at Position, format string, args ...any) {
	if s.err == nil {
		s.err = source.Errorf(s.Line(at), format, args...)
	}
	s.pos = len(s.text)
}

// Fail records a failure at the token passed most recently.
func (s *Scanner) Fail(format string, args ...any) { s.FailAt(s.last, format, args...) }

// Check records err, if there is one, at the token passed most recently.
func (s *Scanner) Check(err error) {
	if err != nil {
		s.Fail("%v", err)
	}
}

// Unexpected records that the next token is not what the reader expected.
func (s *Scanner) Unexpected(expected string) {
	switch {
	case s.AtEnd():
		s.Fail("found the end of the file, expected %s", expected)
	case s.AtLineEnd():
		s.Fail("found the end of the line, expected %s", expected)
	case s.PeekWord() == "":
		s.FailAt(Position(s.pos), "found %s, expected %s", Quote(s.Rest()[:1]), expected)
	default:
		s.FailAt(Position(s.pos), "found %s, expected %s", Quote(s.PeekWord()), expected)
	}
}

// Quote makes text from the file fit for a one-line message.
func Quote(text string) string {
	const longest = 120
	if utf8.RuneCountInString(text) > longest {
		return fmt.Sprintf("%.*q...", longest, text)
	}
	return strconv.Quote(text)
}

// Finish returns the first failure, or else the net that b has assembled.
func (s *Scanner) Finish(b *model.Builder, warnings []string) (source.Result, error) {
	if s.err != nil {
		return source.Result{}, s.err
	}
	net, err := b.Build()
	if err != nil {
		return source.Result{}, err
	}
	return source.Result{Net: net, Warnings: warnings}, nil
}
