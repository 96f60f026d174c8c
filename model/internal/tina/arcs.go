package tina

import (
	"strconv"
	"strings"

	"petriscope/model"
	"petriscope/model/internal/scan"
)

// arcs reads "before... -> after...", which a declaration may also leave out.
func (r *reader) arcs(before, after func()) {
	if !r.atName() && r.Peek() != '-' {
		return
	}
	r.side(before)
	r.Expect("->")
	r.side(after)
}

func (r *reader) side(arc func()) {
	for r.atName() {
		arc()
		r.Check(r.net.Err())
	}
}

// input reads the kind and weight of an arc from p to t.
func (r *reader) input(t model.Transition, p model.Place) {
	switch {
	case r.Accept("?"):
		if r.Peek() == '-' {
			r.Fail("found an inhibitor arc (?-), expected an ordinary or a test arc: inhibitor arcs are not supported")
		}
		r.reads.Add(t, p, r.count("the weight of the test arc"))
		if r.reads.Len() > model.MaxArcs {
			r.Fail("the net has more than %d arcs", model.MaxArcs)
		}
	case r.Accept("!"):
		r.Fail("found a stopwatch arc (!), expected an ordinary or a test arc: stopwatch arcs are not supported")
	default:
		weight := r.weight()
		r.net.AddInput(t, p, weight)
		r.reads.NoteInput(t, p, weight)
	}
}

func (r *reader) output(t model.Transition, p model.Place) { r.net.AddOutput(t, p, r.weight()) }

func (r *reader) weight() model.Tokens {
	if r.Accept("*") {
		return r.count("a weight")
	}
	return 1
}

// count reads a number such as 3 or 4K, where K, M, G, T, P and E are powers of 1000.
func (r *reader) count(what string) model.Tokens {
	word := r.Word(what)
	digits := word
	if last := len(word) - 1; last > 0 {
		if power := strings.IndexByte("KMGTPE", word[last]) + 1; power > 0 {
			digits = word[:last] + strings.Repeat("000", power)
		}
	}
	count, err := strconv.ParseUint(digits, 10, 64)
	if err != nil || count > uint64(model.MaxTokens) {
		r.Fail("found %s, expected %s from 0 to %d", scan.Quote(word), what, model.MaxTokens)
		return 0
	}
	return model.Tokens(count)
}
