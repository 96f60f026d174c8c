package scan

import (
	"strconv"
	"strings"
)

// Accept passes symbol if it comes next.
func (s *Scanner) Accept(symbol string) bool {
	found := strings.HasPrefix(s.Rest(), symbol)
	if found {
		s.Advance(len(symbol))
	}
	return found
}

// Expect passes symbol, and fails if something else comes next.
func (s *Scanner) Expect(symbol string) {
	if !s.Accept(symbol) {
		s.Unexpected(strconv.Quote(symbol))
	}
}

// PeekWord is the word that comes next. It is empty at punctuation and at the end.
func (s *Scanner) PeekWord() string {
	rest := s.Rest()
	for i := range len(rest) {
		if s.classes[rest[i]]&endsWord != 0 {
			return rest[:i]
		}
	}
	return rest
}

// Word passes the next word, which the reader expects to be what.
func (s *Scanner) Word(what string) string {
	word := s.PeekWord()
	if word == "" {
		s.Unexpected(what)
	}
	s.Advance(len(word))
	return word
}

// AtKeyword reports whether keyword comes next, as a whole word.
func (s *Scanner) AtKeyword(keyword string) bool {
	after, found := strings.CutPrefix(s.Rest(), keyword)
	return found && (after == "" || s.classes[after[0]]&endsWord != 0)
}

// AcceptKeyword passes keyword if it comes next, as a whole word.
func (s *Scanner) AcceptKeyword(keyword string) bool {
	return s.AtKeyword(keyword) && s.Accept(keyword)
}

// ExpectKeyword passes keyword, and fails if something else comes next.
func (s *Scanner) ExpectKeyword(keyword string) {
	if !s.AcceptKeyword(keyword) {
		s.Unexpected(strconv.Quote(keyword))
	}
}

// AtDigit reports whether a digit comes next.
func (s *Scanner) AtDigit() bool { return isDigit(s.Peek()) }

// Number passes a run of digits, which the reader expects to be what.
func (s *Scanner) Number(what string) int64 {
	rest, length := s.Rest(), 0
	for length < len(rest) && isDigit(rest[length]) {
		length++
	}
	if length == 0 {
		s.Unexpected(what)
		return 0
	}
	number, err := strconv.ParseInt(rest[:length], 10, 64)
	if err != nil {
		s.Unexpected("a smaller number")
		return 0
	}
	s.Advance(length)
	return number
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// Enclosed passes the text between the next byte and closer. A backslash before one of
// the bytes of escaped stands for that byte.
func (s *Scanner) Enclosed(closer byte, escaped string) string {
	rest := s.Rest()
	var unescaped []byte
	for from, i := 1, 1; i < len(rest); i++ {
		switch {
		case rest[i] == closer:
			s.Advance(i + 1)
			if from == 1 {
				return rest[from:i]
			}
			return string(append(unescaped, rest[from:i]...))
		case rest[i] == '\\' && i+1 < len(rest) && strings.IndexByte(escaped, rest[i+1]) >= 0:
			unescaped = append(unescaped, rest[from:i]...)
			i++
			from = i
		}
	}
	s.FailAt(Position(s.pos), "found the end of the file, expected %q to close the text that starts here", closer)
	return ""
}
