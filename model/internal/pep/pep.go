// Package pep reads low-level nets in the .ll_net format of PEP, which unfolders use.
//
// After a header come sections, each a name on a line and then an entry a line:
//
//	PEP
//	PTNet
//	FORMAT_N
//	PL
//	"idle"10@20M1
//	"busy"
//	TR
//	"start"
//	TP
//	1<2
//	PT
//	1>1
package pep

import (
	"cmp"
	"fmt"
	"strconv"

	"petriscope/model"
	"petriscope/model/internal/scan"
	"petriscope/model/internal/source"
)

func newScanner(text string) *scan.Scanner {
	s := scan.New(text, scan.Syntax{Punctuation: `"'%<>@`, Comments: []scan.Comment{{Open: "%"}}, ByLine: true})
	if s.AtLineEnd() {
		s.EndLine()
	}
	return s
}

// Detect reports whether text starts as a PEP file does.
func Detect(text string) bool { return newScanner(text).AtKeyword("PEP") }

// Read reads a net. Names may repeat, so they are labels; ids are p or t plus the number.
func Read(text string) (source.Result, error) {
	r := reader{
		Scanner:     newScanner(text),
		seen:        map[string]bool{},
		arcDefaults: entry{weight: 1},
	}
	r.header()
	for !r.AtEnd() {
		r.section()
	}
	for _, name := range []string{"PL", "TR", "TP", "PT"} {
		if !r.seen[name] {
			r.Unexpected("the section " + name)
		}
	}
	r.reads.Translate(&r.net)
	return r.Finish(&r.net, r.warnings)
}

type reader struct {
	*scan.Scanner
	net                        model.Builder
	reads                      scan.ReadArcs
	places, transitions        int64           // how many so far
	seen                       map[string]bool // the sections so far
	placeDefaults, arcDefaults entry
	warnings                   []string
}

func (r *reader) header() {
	r.ExpectKeyword("PEP")
	r.EndLine()
	if !r.AcceptKeyword("PTNet") && !r.AcceptKeyword("PetriBox") {
		r.Unexpected(`"PTNet" or "PetriBox": only low-level nets are supported`)
	}
	r.EndLine()
	if !r.AcceptKeyword("FORMAT_N") && !r.AcceptKeyword("FORMAT_N2") {
		r.Unexpected(`"FORMAT_N" or "FORMAT_N2"`)
	}
	r.EndLine()
}

func (r *reader) section() {
	switch {
	case r.Accept("DPL"):
		r.placeDefaults = r.fields(r.placeDefaults)
	case r.Accept("DPT"):
		r.arcDefaults = r.fields(r.arcDefaults)
	case r.Accept("DTR"), r.Accept("DBL"):
		r.fields(entry{})
	default:
		r.entries()
		return
	}
	r.EndLine()
}

func (r *reader) entries() {
	name := r.PeekWord()
	read := r.entryReader(name)
	if read == nil {
		r.Unexpected("a section such as PL, TR, TP or PT")
		return
	}
	r.seen[name] = true
	r.Accept(name)
	for r.EndLine(); !r.AtEnd() && !r.atSection(); r.EndLine() {
		read()
		r.Check(r.net.Err())
	}
}

// atSection tells the name of a section from an entry, which never starts with two capitals.
func (r *reader) atSection() bool {
	rest := r.Rest()
	return len(rest) >= 2 && 'A' <= min(rest[0], rest[1]) && max(rest[0], rest[1]) <= 'Z'
}

// entryReader returns what reads one entry of the named section, or nil if there is no such section.
func (r *reader) entryReader(section string) func() {
	switch section {
	case "PL":
		return r.place
	case "TR":
		return r.transition
	case "TP":
		return func() { r.arc(transitionFirst, r.net.AddOutput) }
	case "PT":
		return func() { r.arc(placeFirst, r.addInput) }
	case "RA":
		return func() { r.arc(transitionFirst, r.reads.Add) }
	case "RD":
		return func() { r.arc(placeFirst, r.reads.Add) }
	case "RS":
		return func() { r.arc(placeFirst, r.refuseReset) }
	case "BL", "TX", "PTR", "PTP", "PPT":
		// Blocks and texts are decoration. Phantom transitions are those that a
		// restriction has removed; PEP keeps them for drawing, and they never fire.
		return r.SkipToLineEnd
	}
	return nil
}

func (r *reader) place() {
	e := r.fields(r.placeDefaults)
	r.places++
	p := r.net.AddPlace(newID(r, "p", cmp.Or(e.number, r.places), r.net.Place), e.name)
	r.net.SetTokens(p, e.tokens)
	if e.capacity && r.warnings == nil {
		r.warnings = []string{fmt.Sprintf(
			"line %d: place capacities are ignored, so pairs may be more than the model allows", r.Line(r.Last()))}
	}
}

func (r *reader) transition() {
	e := r.fields(entry{})
	r.transitions++
	r.net.AddTransition(newID(r, "t", cmp.Or(e.number, r.transitions), r.net.Transition), e.name)
}

// newID names a node by its number: the one that it is given, or else its position.
func newID[Node any](r *reader, letter string, number int64, find func(string) (Node, bool)) string {
	id := idOf(letter, number)
	if _, taken := find(id); taken {
		r.Fail("found a second node with the number %d, expected a new number", number)
	}
	return id
}

func idOf(letter string, number int64) string {
	var buffer [24]byte
	return string(strconv.AppendInt(append(buffer[:0], letter...), number, 10))
}
