package unfolding

import (
	"context"

	"petriscope/model"
	"petriscope/unfolding/internal/sparse"
)

// CoFinder finds the transitions that can fire concurrently with one transition after another.
// It reuses its memory, so each goroutine needs its own.
type CoFinder struct {
	prefix  *Prefix
	led     index[Condition, Event] // each event under its first input only
	unbound []Event                 // those with no inputs, which are concurrent with everything
	context sparse.Lookup[Condition]
	met     stamps[model.Transition]
	buffers coBuffers
}

// CoFinder returns a finder for p.
func (p *Prefix) CoFinder() *CoFinder {
	f := &CoFinder{prefix: p}
	f.led = newIndex(int(p.live), func(add func(Condition, Event)) {
		for e := range p.Events() {
			if inputs := p.events[e].inputs; len(inputs) > 0 {
				add(inputs[0], e)
			}
		}
	})
	for e := range p.Events() {
		if len(p.events[e].inputs) == 0 {
			f.unbound = append(f.unbound, e)
		}
	}
	return f
}

// With calls found once for each transition that has an event concurrent with one of t.
// An event with no inputs counts as concurrent with itself, since it can fire twice at once.
func (f *CoFinder) With(ctx context.Context, t model.Transition, found func(ofT, other Event)) error {
	p := f.prefix
	f.met.clear()
	for _, e := range p.Occurrences(t) {
		if err := ctx.Err(); err != nil {
			return err
		}
		context := p.contextOf(e, &f.buffers)
		f.context.Load(context)
		meet := func(others []Event) {
			for _, other := range others {
				if x := &p.events[other]; !f.met.has(x.transition) && f.context.HasAll(x.inputs) {
					f.met.add(x.transition)
					found(e, other)
				}
			}
		}
		meet(f.unbound)
		for c := range context.All() {
			meet(f.led.at(c))
		}
	}
	return nil
}
