package scan

import "petriscope/model"

// ReadArcs turns arcs that only test a place into an input plus an output, which allows
// the same firing sequences. The zero value is ready to use.
type ReadArcs struct{ inputs, reads []arc }

type ends struct {
	transition model.Transition
	place      model.Place
}

type arc struct {
	ends
	weight model.Tokens
}

// NoteInput records an ordinary input arc, since a token that t takes also passes its test.
func (r *ReadArcs) NoteInput(t model.Transition, p model.Place, weight model.Tokens) {
	r.inputs = append(r.inputs, arc{ends{t, p}, weight})
}

// Add records that t needs weight tokens on p.
func (r *ReadArcs) Add(t model.Transition, p model.Place, weight model.Tokens) {
	r.reads = append(r.reads, arc{ends{t, p}, weight})
}

// Len counts the read arcs.
func (r *ReadArcs) Len() int { return len(r.reads) }

// Translate makes each transition take and give back what it tests and does not take already.
func (r *ReadArcs) Translate(b *model.Builder) {
	if len(r.reads) == 0 {
		return
	}
	taken := make(map[ends]model.Tokens, len(r.inputs))
	for _, input := range r.inputs {
		taken[input.ends] += input.weight
	}
	for _, read := range r.reads {
		if missing := read.weight - taken[read.ends]; missing > 0 {
			b.AddInput(read.transition, read.place, missing)
			b.AddOutput(read.transition, read.place, missing)
			taken[read.ends] = read.weight
		}
	}
}
