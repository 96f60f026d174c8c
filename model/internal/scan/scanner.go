// Package scan holds what the readers of the text formats share: a scanner that reports
// "found X, expected Y" with the line, and the translation of read arcs.
package scan

import "strings"

// Comment is a kind of comment. An empty Close means that it runs to the end of the line.
type Comment struct{ Open, Close string }

// Syntax describes the words of a format.
type Syntax struct {
	Punctuation string // ends a word, as white space and control characters do
	Comments    []Comment
	ByLine      bool // line ends matter, and only [Scanner.EndLine] passes them
}

type class uint8

const (
	blank class = 1 << iota
	endsWord
	opensComment
)

// Scanner steps through a text. It always rests at the start of a token, or at the end.
//
// The first failure is kept and moves the scanner to the end, so a reader's loops stop of
// themselves and it need look at [Scanner.Err] only once.
type Scanner struct {
	text     string
	pos      int
	last     Position // of the token passed most recently
	comments []Comment
	classes  [256]class
	err      error
}

// New returns a scanner at the first token of text.
func New(text string, syntax Syntax) *Scanner {
	s := &Scanner{text: text, comments: syntax.Comments}
	for c := range ' ' + 1 {
		s.classes[c] = endsWord
	}
	for _, c := range " \t\v\f" {
		s.classes[c] |= blank
	}
	if !syntax.ByLine {
		s.classes['\n'] |= blank
		s.classes['\r'] |= blank
	}
	for _, c := range syntax.Punctuation {
		s.classes[c] |= endsWord
	}
	for _, comment := range syntax.Comments {
		s.classes[comment.Open[0]] |= opensComment
	}
	s.Advance(0)
	return s
}

// Rest is the text from the next token on.
func (s *Scanner) Rest() string { return s.text[s.pos:] }

// AtEnd reports whether no token is left.
func (s *Scanner) AtEnd() bool { return s.pos == len(s.text) }

// Peek is the first byte of the next token, or 0 at the end.
func (s *Scanner) Peek() byte {
	if s.AtEnd() {
		return 0
	}
	return s.text[s.pos]
}

// Advance passes a token of the given length, and the space and comments after it.
func (s *Scanner) Advance(length int) {
	s.last = Position(s.pos)
	s.pos += length
	for !s.AtEnd() {
		switch class := s.classes[s.text[s.pos]]; {
		case class&blank != 0:
			s.pos++
		case class&opensComment == 0 || !s.skipComment():
			return
		}
	}
}

func (s *Scanner) skipComment() bool {
	for _, comment := range s.comments {
		body, opens := strings.CutPrefix(s.Rest(), comment.Open)
		if !opens {
			continue
		}
		if comment.Close == "" {
			s.pos += lineLength(s.Rest())
		} else if length := strings.Index(body, comment.Close); length >= 0 {
			s.pos += len(comment.Open) + length + len(comment.Close)
		} else {
			s.FailAt(Position(s.pos), "found the end of the file, expected %q to close the comment that starts here", comment.Close)
		}
		return true
	}
	return false
}

// AtLineEnd reports whether the line has no token left. It needs [Syntax.ByLine].
func (s *Scanner) AtLineEnd() bool { return s.AtEnd() || s.Peek() == '\n' || s.Peek() == '\r' }

// EndLine expects the end of a line, and moves to the next line that has a token.
func (s *Scanner) EndLine() {
	if !s.AtLineEnd() {
		s.Unexpected("the end of the line")
	}
	for !s.AtEnd() && s.AtLineEnd() {
		s.Advance(1)
	}
}

// SkipToLineEnd passes whatever is left of the line.
func (s *Scanner) SkipToLineEnd() { s.Advance(lineLength(s.Rest())) }

func lineLength(text string) int {
	if length := strings.IndexAny(text, "\r\n"); length >= 0 {
		return length
	}
	return len(text)
}
