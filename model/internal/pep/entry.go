package pep

import (
	"strings"

	"petriscope/model"
)

// entry is what matters on a line that describes a node or an arc, or gives defaults.
type entry struct {
	number   int64 // 0 if the line has none
	name     string
	tokens   model.Tokens // field M; m is where a simulation last stood
	weight   model.Tokens // field w
	capacity bool         // field k limits the place
}

// fields reads the rest of a line into e. A field is a letter with its value: text,
// a number, a point x@y or nothing. Most say only how the node is drawn.
func (r *reader) fields(e entry) entry {
	for !r.AtLineEnd() {
		switch {
		case r.atText():
			e.name = r.text()
		case r.atNumber():
			if number, point := r.numberOrPoint(); !point {
				if number <= 0 || e.number != 0 {
					r.Fail("found %d, expected a field or one positive number for the node", number)
				}
				e.number = number
			}
		case r.Accept("M"):
			e.tokens = model.Tokens(r.Number("a number of tokens"))
		case r.Accept("w"):
			e.weight = model.Tokens(r.Number("a weight"))
		case r.Accept("k"):
			capacity, _ := r.numberOrPoint()
			e.capacity = capacity >= 0
		default:
			r.otherField()
		}
	}
	return e
}

func (r *reader) otherField() {
	const flags, texts, numbers = "exSr", "bRTuZzyPgip", "mvstcnNaABhHjJqQ,"
	switch letter := r.Peek(); {
	case strings.IndexByte(flags, letter) >= 0:
		r.Advance(1)
	case strings.IndexByte(texts, letter) >= 0:
		r.Advance(1)
		r.text()
	case strings.IndexByte(numbers, letter) >= 0:
		r.Advance(1)
		r.numberOrPoint()
	default:
		r.Unexpected("a field of the PEP format")
	}
}

func (r *reader) atText() bool { return r.Peek() == '"' || r.Peek() == '\'' }

func (r *reader) text() string {
	if !r.atText() {
		r.Unexpected("text in quotes")
		return ""
	}
	text := r.Enclosed(r.Peek(), "")
	if strings.ContainsAny(text, "\r\n") {
		r.Fail("found the end of the line, expected a closing quote")
	}
	return text
}

func (r *reader) atNumber() bool { return r.AtDigit() || r.Peek() == '-' }

func (r *reader) numberOrPoint() (number int64, point bool) {
	number = r.signed()
	if point = r.Accept("@"); point {
		r.signed()
	}
	return number, point
}

func (r *reader) signed() int64 {
	if r.Accept("-") {
		return -r.Number("a number")
	}
	return r.Number("a number")
}
