// Package lola reads place/transition nets in the format of the LoLA model checker.
//
//	PLACE p, q; SAFE 1: r;
//	MARKING p: 2;
//	TRANSITION t WEAK FAIR CONSUME p: 2; PRODUCE q, r;
package lola

import (
	"fmt"

	"petriscope/model"
	"petriscope/model/internal/scan"
	"petriscope/model/internal/source"
)

func newScanner(text string) *scan.Scanner {
	return scan.New(text, scan.Syntax{
		Punctuation: ",;:(){}",
		Comments:    []scan.Comment{{Open: "{", Close: "}"}, {Open: "/*", Close: "*/"}},
	})
}

// Detect reports whether text starts as a LoLA net does, be it low-level or high-level.
func Detect(text string) bool {
	s := newScanner(text)
	return s.AtKeyword("PLACE") || s.AtKeyword("SORT") || s.AtKeyword("FUNCTION")
}

// Read reads a low-level net.
func Read(text string) (source.Result, error) {
	r := reader{Scanner: newScanner(text)}
	r.refuseHighLevel("SORT", "FUNCTION")
	r.places()
	r.marking()
	r.transition()
	for r.AtKeyword("TRANSITION") {
		r.transition()
	}
	warnings := r.task()
	return r.Finish(&r.net, warnings)
}

type reader struct {
	*scan.Scanner
	net model.Builder
}

func (r *reader) refuseHighLevel(keywords ...string) {
	for _, keyword := range keywords {
		if r.AcceptKeyword(keyword) {
			r.Fail("found %s, expected a place/transition net: high-level nets are not supported", keyword)
		}
	}
}

func (r *reader) places() {
	r.ExpectKeyword("PLACE")
	for !r.AcceptKeyword("MARKING") && r.Err() == nil {
		if r.AtEnd() || r.AtKeyword("TRANSITION") {
			r.Unexpected(`"MARKING"`)
		}
		r.bound()
		r.list(func() { r.net.AddPlace(r.Word("a place"), "") })
	}
}

// bound passes "SAFE n:". That is a promise which lets LoLA pack its states, not a
// capacity: it never keeps a transition from firing.
func (r *reader) bound() {
	if !r.AcceptKeyword("SAFE") {
		return
	}
	if r.AtDigit() {
		r.Number("a bound")
	}
	r.Expect(":")
}

func (r *reader) marking() {
	tokens := map[model.Place]model.Tokens{}
	r.piles(func(p model.Place, count model.Tokens) {
		tokens[p] += count
		r.net.SetTokens(p, tokens[p])
	})
}

func (r *reader) transition() {
	r.ExpectKeyword("TRANSITION")
	t := r.net.AddTransition(r.Word("the name of a transition"), "")
	r.Check(r.net.Err())
	// Fairness rules out infinite runs only, so no pair depends on it.
	if r.AcceptKeyword("WEAK") || r.AcceptKeyword("STRONG") {
		r.ExpectKeyword("FAIR")
	}
	r.refuseHighLevel("VAR", "GUARD")
	r.ExpectKeyword("CONSUME")
	r.piles(func(p model.Place, weight model.Tokens) { r.net.AddInput(t, p, weight) })
	r.ExpectKeyword("PRODUCE")
	r.piles(func(p model.Place, weight model.Tokens) { r.net.AddOutput(t, p, weight) })
}

// task passes the verification task that LoLA 1 allows after the net.
func (r *reader) task() (warnings []string) {
	switch word := r.PeekWord(); {
	case word == "FORMULA" || word == "ANALYSE" || word == "AUTOMATON":
		r.Accept(word)
		return []string{fmt.Sprintf("line %d: the verification task (%s) and all that follows it is ignored", r.Line(r.Last()), word)}
	case !r.AtEnd():
		r.Unexpected(`"TRANSITION" or the end of the file`)
	}
	return nil
}

// piles reads a list such as "p: 2, q;".
func (r *reader) piles(use func(model.Place, model.Tokens)) {
	r.list(func() {
		name := r.Word("a place")
		p, declared := r.net.Place(name)
		if !declared {
			r.Fail("found %s, expected a declared place", scan.Quote(name))
			return
		}
		count := model.Tokens(1)
		if r.Accept(":") {
			count = model.Tokens(r.Number("a number of tokens"))
		}
		use(p, count)
	})
}

// list reads items that commas part and a semicolon ends. There may be none.
func (r *reader) list(item func()) {
	for more := r.Peek() != ';'; more; more = r.Accept(",") {
		item()
		r.Check(r.net.Err())
	}
	if !r.Accept(";") {
		r.Unexpected(`"," or ";"`)
	}
}
