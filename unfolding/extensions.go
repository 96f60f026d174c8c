package unfolding

import (
	"slices"

	"petriscope/model"
	"petriscope/unfolding/internal/sparse"
)

// extension is an event that could be added. Its local configuration is kept as that of base
// plus the joined events, so that a deep prefix costs no more an event than a shallow one.
type extension struct {
	transition  model.Transition
	size, depth int32
	base        Event
	source      Event // in a continuation, the event of the prefix that this one repeats in paint
	inputs      []Condition
	joined      []Event
	parikh      *parikh
	foata       []int32 // made only when sizes and Parikh vectors tie
}

// finder is the working space of the search for extensions.
type finder struct {
	base    Event   // the event just added
	parikh  *parikh // of base
	context sparse.Lookup[Condition]
	offers  []offer // by place
	offered []model.Place
	tried   stamps[model.Transition]

	transition model.Transition
	arcs       model.Bag
	lastFresh  int // the last arc that an output of base could serve
	chosen     []Condition
}

// offer lists the conditions on a place that an extension could take: first the outputs of
// base, then those concurrent with it.
type offer struct {
	conditions []Condition
	fresh      int
}

func newFinder(places int) finder {
	const usual = 2 // conditions on offer for one place
	offers, room := make([]offer, places), make([]Condition, usual*places)
	for p := range offers {
		offers[p].conditions = room[usual*p : usual*p : usual*(p+1)]
	}
	return finder{offers: offers}
}

// findExtensions queues every possible extension that takes an output of e.
func (u *unfolder) findExtensions(e Event) {
	f := &u.finder
	f.base = e
	outputPlaces := u.gatherOffers(e)
	f.tried.clear()
	for _, p := range outputPlaces {
		if len(f.offers[p].conditions) > f.offers[p].fresh {
			u.noteUnsafe(p)
		}
		consumers := u.net.Consumers(p)
		u.work(len(consumers))
		for _, t := range consumers {
			if f.tried.add(t) && u.painting.admits(t) && f.prepare(t, u.net.Inputs(t)) {
				u.choose(0, 0, 0, false)
			}
		}
	}
}

// gatherOffers sorts the conditions around e by place and returns the places of its outputs.
func (u *unfolder) gatherOffers(e Event) []model.Place {
	f := &u.finder
	for _, p := range f.offered {
		f.offers[p] = offer{conditions: f.offers[p].conditions[:0]}
	}
	f.offered = f.offered[:0]
	added := &u.events[e]
	for c := added.outputs.from; c < added.outputs.to; c++ {
		f.offer(c, u.conditions[c].place)
		f.offers[u.conditions[c].place].fresh++
	}
	outputPlaces := len(f.offered)
	for c := range added.earlier.All() {
		f.offer(c, u.conditions[c].place)
	}
	f.context.Load(added.earlier)
	return f.offered[:outputPlaces]
}

func (f *finder) offer(c Condition, p model.Place) {
	if len(f.offers[p].conditions) == 0 {
		f.offered = append(f.offered, p)
	}
	f.offers[p].conditions = append(f.offers[p].conditions, c)
}

// prepare reports whether each input place of t offers enough conditions.
func (f *finder) prepare(t model.Transition, arcs model.Bag) bool {
	for i, arc := range arcs {
		offer := &f.offers[arc.Place]
		if model.Tokens(len(offer.conditions)) < arc.Tokens {
			return false
		}
		if offer.fresh > 0 {
			f.lastFresh = i
		}
	}
	f.transition, f.arcs, f.chosen = t, arcs, f.chosen[:0]
	return true
}

// choose tries every way to complete the chosen conditions to a co-set. The given arc has
// taken some conditions already and may use those of its offer from position next on.
func (u *unfolder) choose(arc, taken, next int, anyFresh bool) {
	f := &u.finder
	if taken == int(f.arcs[arc].Tokens) {
		if arc, taken, next = arc+1, 0, 0; arc == len(f.arcs) {
			u.enqueue(u.chosenExtension())
			return
		}
	}
	offer := f.offers[f.arcs[arc].Place]
	end := len(offer.conditions) - (int(f.arcs[arc].Tokens) - taken - 1)
	if arc == f.lastFresh && !anyFresh {
		end = min(end, offer.fresh) // without an output of base it was found before
	}
	for i := next; i < end && u.work(1+len(f.chosen)); i++ {
		if c, fresh := offer.conditions[i], i < offer.fresh; fresh || u.fitsChosen(c) {
			f.chosen = append(f.chosen, c)
			u.choose(arc, taken+1, i+1, anyFresh || fresh)
			f.chosen = f.chosen[:len(f.chosen)-1]
		}
	}
}

// fitsChosen reports whether the old condition c is concurrent with those chosen. All that is
// on offer is concurrent with the outputs of base, so they need no test.
func (u *unfolder) fitsChosen(c Condition) bool {
	firstFresh := u.events[u.finder.base].outputs.from
	for _, d := range u.finder.chosen {
		if d < firstFresh && !u.concurrent(c, d) {
			return false
		}
	}
	return true
}

func (u *unfolder) chosenExtension() *extension {
	f := &u.finder
	// A cause of the extension is outside [base] just if it is concurrent with base.
	joined := u.ancestry.of(&u.process, f.chosen, func(e Event) bool { return f.context.Has(u.events[e].inputs[0]) })
	return u.newExtension(f.transition, slices.Clone(f.chosen), f.base, f.parikh, joined)
}

func (u *unfolder) newExtension(t model.Transition, inputs []Condition, base Event, counts *parikh, joined []Event) *extension {
	u.work(len(joined))
	x := &extension{transition: t, inputs: inputs, base: base, joined: slices.Clone(joined)}
	x.size = u.events[base].size + int32(len(joined)) + 1
	for _, c := range inputs {
		x.depth = max(x.depth, u.events[u.producer(c)].depth+1)
	}
	x.parikh = &parikh{parent: counts, size: x.size, added: make([]model.Transition, 1, len(joined)+1)}
	x.parikh.added[0] = t
	for _, e := range joined {
		x.parikh.added = append(x.parikh.added, u.events[e].transition)
	}
	slices.Sort(x.parikh.added)
	return x
}
