package unfolding

import (
	"context"
	"slices"

	"petriscope/model"
	"petriscope/unfolding/internal/sparse"
)

// Continuation is the silently continued unfolding after some events of a prefix.
//
// The outputs of a source event are painted. Only events with a painted input are added: a
// silent one paints all its outputs, and a visible one is an end, never extended. An event is a
// local cut-off if a strictly smaller one has its marking, paint included.
type Continuation struct {
	process
	painting
	prefix *Prefix
}

// Step is an event of a [Continuation].
type Step struct {
	Transition model.Transition
	Twin       Event // the same event in the prefix, or [Bottom] if it lies beyond
	End        bool  // it is visible, so it follows the source and is not extended
	Cutoff     bool  // it is a local cut-off
}

// painting is what an unfolder needs to build a continuation. A nil one stands for a prefix.
type painting struct {
	silent, wanted model.TransitionSet
	firstEvent     Event
	firstPainted   Condition
	places         model.Place
	missing        int
	ends           map[model.Transition]Event // the first event of each wanted transition
	sources        map[Event]Event            // the prefix's event for each painted copy
}

// Continue unfolds silently after the sources until it has met every wanted transition or
// nothing is left. The sources must be events of one transition, in a complete prefix.
// maxEvents, unless 0, is a limit below that of the prefix.
func (p *Prefix) Continue(ctx context.Context, sources []Event, silent, wanted model.TransitionSet, maxEvents int) (*Continuation, error) {
	u := newUnfolder(p.overlay(), newBudget(ctx, "a continuation of the prefix", p.maxEvents))
	u.tighten(maxEvents)
	u.anyUnsafe = len(p.unsafe) > 0
	u.painting = &painting{
		silent: silent, wanted: wanted, missing: wanted.Len(),
		firstEvent: Event(len(u.events)), firstPainted: Condition(len(u.conditions)), places: model.Place(p.net.NumPlaces()),
		ends: map[model.Transition]Event{}, sources: map[Event]Event{},
	}
	for _, e := range sources {
		if inputs := p.events[e].inputs; len(inputs) > 0 && u.err == nil {
			x := u.newExtension(p.events[e].transition, inputs, Bottom, nil, u.ancestry.of(&u.process, inputs, nil))
			x.source = e
			u.enqueue(x)
		}
	}
	if u.unfold(); u.err != nil {
		return nil, u.err
	}
	return &Continuation{u.process, *u.painting, p}, nil
}

// overlay copies the prefix so that an unfolder can add to it without touching what is shared.
func (p *Prefix) overlay() process {
	room := 16 + len(p.events)/8
	// Clipped sets are copied when they grow, provided that new members start a new block.
	padded := (int(p.live) + sparse.BlockSize - 1) / sparse.BlockSize * sparse.BlockSize
	conditions := make([]condition, padded, padded+room)
	for c, shared := range p.conditions[:p.live] {
		conditions[c] = condition{shared.place, shared.producer, slices.Clip(shared.later)}
	}
	return process{p.net, append(make([]event, 0, len(p.events)+room), p.events...), conditions}
}

// arrive records the new event e and reports whether it is to be extended.
func (p *painting) arrive(e Event, x *extension) bool {
	if x.source != Bottom {
		p.sources[e] = x.source
		return true
	}
	if _, met := p.ends[x.transition]; !met && p.wanted.Has(x.transition) {
		p.ends[x.transition] = e
		p.missing--
	}
	return p.silent.Has(x.transition)
}

func (p *painting) done() bool { return p != nil && p.missing == 0 }

// admits reports whether an event of t could still be of use.
func (p *painting) admits(t model.Transition) bool {
	return p == nil || p.silent.Has(t) || p.wanted.Has(t) && p.ends[t] == Bottom
}

// shift moves a painted token to the second copy of its place.
func (p *painting) shift(c Condition) model.Place {
	if p == nil || c < p.firstPainted {
		return 0
	}
	return p.places
}

// shiftOutputs is shift for the outputs of e, which need not exist yet.
func (p *painting) shiftOutputs(e Event) model.Place {
	if p == nil || e < p.firstEvent {
		return 0
	}
	return p.places
}

// unpainted keeps a new source apart from the paint of the others.
func (p *painting) unpainted(context conditionSet) conditionSet {
	return context.Below(p.firstPainted)
}

// NumEvents counts the events that were added, a painted copy of each source among them.
func (c *Continuation) NumEvents() int { return len(c.events) - int(c.firstEvent) }

// Source reports whether t was met, and after which event of the prefix.
func (c *Continuation) Source(t model.Transition) (Event, bool) {
	e, met := c.ends[t]
	if !met {
		return Bottom, false
	}
	for c.sources[e] == Bottom {
		e = c.producer(slices.Max(c.events[e].inputs))
	}
	return c.sources[e], true
}

// Run is a firing sequence from the initial marking that ends with the source's transition,
// silent ones, and t. It is nil if t was not met.
func (c *Continuation) Run(t model.Transition) model.Run {
	// Painted events are numbered after the rest, and the source first among them.
	if e, met := c.ends[t]; met {
		return c.run(c.local(e))
	}
	return nil
}

// Steps lists the events after the sources, in order of construction.
func (c *Continuation) Steps() []Step {
	var steps []Step
	twins := map[Condition]Condition{}
	for e := c.firstEvent; int(e) < len(c.events); e++ {
		added := &c.events[e]
		twin, isSource := c.sources[e]
		if !isSource {
			twin = c.twin(added, twins)
			steps = append(steps, Step{added.transition, twin, !c.silent.Has(added.transition), added.cutoff})
		}
		for offset := range added.outputs.to - added.outputs.from {
			if twin != Bottom {
				twins[added.outputs.from+offset] = c.prefix.events[twin].outputs.from + offset
			}
		}
	}
	return steps
}

// twin finds the event of the prefix that e repeats, given the twins of painted conditions.
func (c *Continuation) twin(e *event, twins map[Condition]Condition) Event {
	inputs := slices.Clone(e.inputs)
	for i, input := range inputs {
		if input >= c.firstPainted {
			twin, inPrefix := twins[input]
			if !inPrefix {
				return Bottom
			}
			inputs[i] = twin
		}
	}
	slices.Sort(inputs)
	for _, other := range c.prefix.Consumers(inputs[0]) {
		if c.prefix.Transition(other) == e.transition && slices.Equal(slices.Sorted(slices.Values(c.prefix.Inputs(other))), inputs) {
			return other
		}
	}
	return Bottom
}
