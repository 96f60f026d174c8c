package model

import (
	"cmp"
	"fmt"
	"slices"
)

// Limits on the size of a net.
const (
	// MaxNodes is the most places and transitions, together, that a net may have.
	MaxNodes = 1_000_000
	// MaxArcs is the most arcs that a net may have.
	MaxArcs = 4_000_000
	// MaxTokens bounds an initial token count and an arc weight. It leaves room for
	// millions of firings before a count could overflow.
	MaxTokens Tokens = 1_000_000_000_000
)

// Builder assembles a [Net]. The zero value is ready to use.
//
// The first mistake is kept: [Builder.Err] shows it at once, so that a reader can add the
// line it is at, and [Builder.Build] returns it.
type Builder struct {
	net           Net
	placeIDs      map[string]Place
	transitionIDs map[string]Transition
	arcs          int
	err           error
}

// SetTitle names the net.
func (b *Builder) SetTitle(title string) { b.net.name = title }

// AddPlace adds an empty place. The label may be empty.
func (b *Builder) AddPlace(id, label string) Place {
	p := Place(len(b.net.places))
	b.net.places = append(b.net.places, place{id: id, label: label})
	register(b, &b.placeIDs, "place", id, p)
	return p
}

// AddTransition adds a transition with no arcs. The label may be empty.
func (b *Builder) AddTransition(id, label string) Transition {
	t := Transition(len(b.net.transitions))
	b.net.transitions = append(b.net.transitions, transition{id: id, label: label})
	register(b, &b.transitionIDs, "transition", id, t)
	return t
}

func register[T any](b *Builder, ids *map[string]T, kind, id string, node T) {
	if *ids == nil {
		*ids = map[string]T{}
	}
	known := len(*ids)
	(*ids)[id] = node
	switch {
	case id == "":
		b.fail("a %s has no id", kind)
	case len(*ids) == known:
		b.fail("two %ss have the id %q", kind, id)
	case len(b.net.places)+len(b.net.transitions) > MaxNodes:
		b.fail("the net has more than %d places and transitions", MaxNodes)
	}
}

// Place finds a place that was added with the given id.
func (b *Builder) Place(id string) (Place, bool) {
	p, ok := b.placeIDs[id]
	return p, ok
}

// Transition finds a transition that was added with the given id.
func (b *Builder) Transition(id string) (Transition, bool) {
	t, ok := b.transitionIDs[id]
	return t, ok
}

// SetPlaceLabel replaces the label of p.
func (b *Builder) SetPlaceLabel(p Place, label string) { b.net.places[p].label = label }

// SetLabel replaces the label of t.
func (b *Builder) SetLabel(t Transition, label string) { b.net.transitions[t].label = label }

// SetSilence records whether and why t is silent.
func (b *Builder) SetSilence(t Transition, s Silence) { b.net.transitions[t].silence = s }

// SetTokens sets the number of tokens that p starts with.
func (b *Builder) SetTokens(p Place, tokens Tokens) {
	if tokens < 0 || tokens > MaxTokens {
		b.fail("place %q has %d tokens, expected 0 to %d", b.net.PlaceID(p), tokens, MaxTokens)
	}
	b.net.places[p].tokens = tokens
}

// AddInput adds an arc from p to t. Repeated arcs add up, and weight 0 adds nothing.
func (b *Builder) AddInput(t Transition, p Place, weight Tokens) {
	b.addArc(t, &b.net.transitions[t].inputs, Pile{p, weight})
}

// AddOutput adds an arc from t to p. Repeated arcs add up, and weight 0 adds nothing.
func (b *Builder) AddOutput(t Transition, p Place, weight Tokens) {
	b.addArc(t, &b.net.transitions[t].outputs, Pile{p, weight})
}

func (b *Builder) addArc(t Transition, arcs *Bag, arc Pile) {
	if b.arcs++; b.arcs > MaxArcs {
		b.fail("the net has more than %d arcs", MaxArcs)
	} else if b.checkWeight(t, arc) && arc.Tokens > 0 {
		*arcs = append(*arcs, arc)
	}
}

func (b *Builder) checkWeight(t Transition, arc Pile) bool {
	if arc.Tokens < 0 || arc.Tokens > MaxTokens {
		b.fail("the arc between %q and %q has weight %d, expected 0 to %d",
			b.net.PlaceID(arc.Place), b.net.ID(t), arc.Tokens, MaxTokens)
		return false
	}
	return true
}

func (b *Builder) fail(format string, args ...any) {
	if b.err == nil {
		b.err = fmt.Errorf(format, args...)
	}
}

// Err is the first mistake made so far, or nil.
func (b *Builder) Err() error { return b.err }

// Build returns the net and empties the builder.
func (b *Builder) Build() (*Net, error) {
	defer func() { *b = Builder{} }()
	net := b.net
	for t := range net.Transitions() {
		node := &net.transitions[t]
		node.inputs, node.outputs = b.addUp(t, node.inputs), b.addUp(t, node.outputs)
		for _, arc := range node.inputs {
			net.places[arc.Place].consumers = append(net.places[arc.Place].consumers, t)
		}
		for _, arc := range node.outputs {
			net.places[arc.Place].producers = append(net.places[arc.Place].producers, t)
		}
	}
	if b.err != nil {
		return nil, b.err
	}
	return &net, nil
}

// addUp turns the arcs on one side of t, in any order and with repeats, into a Bag.
func (b *Builder) addUp(t Transition, arcs []Pile) Bag {
	slices.SortFunc(arcs, func(x, y Pile) int { return cmp.Compare(x.Place, y.Place) })
	bag := arcs[:0]
	for _, arc := range arcs {
		if last := len(bag) - 1; last >= 0 && bag[last].Place == arc.Place {
			bag[last].Tokens += arc.Tokens
			b.checkWeight(t, bag[last])
		} else {
			bag = append(bag, arc)
		}
	}
	return slices.Clip(bag)
}
