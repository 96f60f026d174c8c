package pep

import "petriscope/model"

// arcOrder says which end of an arc is written first. As in PEP's own tools, the section
// settles that, and not the sign between the two numbers.
type arcOrder bool

const (
	placeFirst      arcOrder = true
	transitionFirst arcOrder = false
)

func (r *reader) arc(order arcOrder, add func(model.Transition, model.Place, model.Tokens)) {
	first := r.Number("an arc")
	if !r.Accept("<") && !r.Accept(">") {
		r.Unexpected(`"<" or ">"`)
	}
	second := r.Number("the other end of the arc")
	e := r.fields(r.arcDefaults)
	if e.number != 0 {
		r.Fail("found %d, expected the end of the line", e.number)
	}
	if order == transitionFirst {
		first, second = second, first
	}
	p, isPlace := r.net.Place(idOf("p", first))
	t, isTransition := r.net.Transition(idOf("t", second))
	switch {
	case !isPlace:
		r.Fail("found %d, expected the number of a place", first)
	case !isTransition:
		r.Fail("found %d, expected the number of a transition", second)
	case r.reads.Len() >= model.MaxArcs:
		r.Fail("the net has more than %d arcs", model.MaxArcs)
	default:
		add(t, p, e.weight)
	}
}

func (r *reader) addInput(t model.Transition, p model.Place, weight model.Tokens) {
	r.net.AddInput(t, p, weight)
	r.reads.NoteInput(t, p, weight)
}

func (r *reader) refuseReset(model.Transition, model.Place, model.Tokens) {
	r.Fail("found a reset arc (section RS), expected ordinary and read arcs: reset arcs are not supported")
}
