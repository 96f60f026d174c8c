package export

import (
	"petriscope/model"
	"petriscope/relations"
)

// Profile is a behavioural profile together with what it was computed from.
type Profile struct {
	relations.Profile
	File string
	Net  *model.Net
}

var orderNames = [...]string{
	relations.Strict: "strict", relations.Interleaving: "interleaving", relations.Exclusive: "exclusive", relations.Unsettled: "undecided",
}

// Class yields the pairs of one class, in file order.
func (p Profile) Class(order relations.Order) Pairs {
	return func(yield func(from, to model.Transition) bool) {
		for from := range p.Net.Transitions() {
			for to := range p.Net.Transitions() {
				if p.Order(from, to) == order && !yield(from, to) {
					return
				}
			}
		}
	}
}

func (p Profile) classes() []relations.Order {
	classes := []relations.Order{relations.Strict, relations.Interleaving, relations.Exclusive}
	if p.WeakOrder.NumUndecided() > 0 {
		classes = append(classes, relations.Unsettled)
	}
	return classes
}

// JSON lists each class. The symmetric ones have both directions.
func (p Profile) JSON() *Object {
	object := new(Object).Set("file", p.File).Set("algorithm", p.WeakOrder.Method())
	for _, order := range p.classes() {
		object.SetPairs(orderNames[order], p.Net, p.Class(order))
	}
	return object
}

// ProfileHeader is the first line for [Profile.CSV].
func ProfileHeader() []byte {
	return new(Table).Row("file", "from", "to", "from_label", "to_label", "order").Bytes()
}

// CSV has the pairs of [Profile.JSON], one a row.
func (p Profile) CSV() []byte {
	var table Table
	for _, order := range p.classes() {
		for from, to := range p.Class(order) {
			table.Row(p.File, p.Net.ID(from), p.Net.ID(to), p.Net.Name(from), p.Net.Name(to), orderNames[order])
		}
	}
	return table.Bytes()
}

// DOT draws strict order as arcs and interleaving as dashed lines. Exclusive pairs have no line.
func (p Profile) DOT() []byte {
	g := newDigraph("behavioural profile", p.Net)
	for t := range p.Net.Transitions() {
		g.transition(t, model.TransitionSet{})
	}
	for from, to := range p.Class(relations.Strict) {
		g.line("t%d -> t%d", from, to)
	}
	for order, style := range []string{relations.Interleaving: "style=dashed", relations.Unsettled: `style=dotted, label="?"`} {
		for from, to := range p.Class(relations.Order(order)) {
			if style != "" && from <= to {
				g.line("t%d -> t%d [dir=none, constraint=false, %s]", from, to, style)
			}
		}
	}
	return g.close()
}
