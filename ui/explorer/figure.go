package explorer

import (
	"iter"
	"slices"
	"strconv"
	"strings"

	"petriscope/model"
	"petriscope/relations"
	"petriscope/ui/diagram"
	"petriscope/ui/explorer/internal/document"
	"petriscope/ui/words"
	"petriscope/unfolding"
)

// node numbers the nodes of a whole figure. A picture may show only some of them.
type node = diagram.NodeID

// signSpace keeps room in a label for a sign that is filled in when drawing, so that moving the
// cursor or a token needs no new layout. No label has it, since it counts as white space.
const signSpace = "\u00a0"

// figure is a net or a prefix as a graph. It is comparable and never changes.
type figure interface {
	size() int
	node(n node) diagram.Node
	// arcs yields those that enter or leave n.
	arcs(n node) iter.Seq[diagram.Edge]
}

// netFigure numbers the places first, then the transitions.
type netFigure struct {
	net    *model.Net
	names  *words.Names
	silent *document.Silence
	tokens string // as many signSpace as a place's tokens need
}

func (f netFigure) size() int { return f.net.NumPlaces() + f.net.NumTransitions() }

func (f netFigure) nodeOf(t model.Transition) node { return node(f.net.NumPlaces()) + node(t) }

func (f netFigure) transition(n node) (model.Transition, bool) {
	return model.Transition(int(n) - f.net.NumPlaces()), int(n) >= f.net.NumPlaces()
}

func shapeOf(silent bool) diagram.Shape {
	if silent {
		return diagram.Silent
	}
	return diagram.Box
}

func (f netFigure) node(n node) diagram.Node {
	if t, is := f.transition(n); is {
		return diagram.Node{Label: signSpace + f.names.Transition(t) + " ", Shape: shapeOf(f.silent.Has(t))}
	}
	return diagram.Node{Label: f.tokens + f.names.Place(model.Place(n)) + " ", Shape: diagram.Round}
}

func (f netFigure) arcs(n node) iter.Seq[diagram.Edge] {
	arc := func(from, to node, weight model.Tokens) diagram.Edge {
		if weight == 1 {
			return diagram.Edge{From: from, To: to}
		}
		return diagram.Edge{From: from, To: to, Label: strconv.FormatInt(int64(weight), 10)}
	}
	if t, is := f.transition(n); is {
		return chain(
			mapped(f.net.Inputs(t), func(in model.Pile) diagram.Edge { return arc(node(in.Place), n, in.Tokens) }),
			mapped(f.net.Outputs(t), func(out model.Pile) diagram.Edge { return arc(n, node(out.Place), out.Tokens) }))
	}
	p := model.Place(n)
	return chain(
		mapped(f.net.Producers(p), func(t model.Transition) diagram.Edge { return arc(f.nodeOf(t), n, f.net.Outputs(t).On(p)) }),
		mapped(f.net.Consumers(p), func(t model.Transition) diagram.Edge { return arc(n, f.nodeOf(t), f.net.Inputs(t).On(p)) }))
}

// prefixFigure numbers the events first, from ⊥, then the conditions.
type prefixFigure struct {
	prefix *unfolding.Prefix
	names  *words.Names
	silent *document.Silence
	signs  string // as many signSpace as an event's sign needs
}

func (f prefixFigure) size() int { return 1 + f.prefix.NumEvents() + f.prefix.NumConditions() }

func (f prefixFigure) nodeOf(c unfolding.Condition) node {
	return node(1+f.prefix.NumEvents()) + node(c)
}

func (f prefixFigure) condition(n node) (unfolding.Condition, bool) {
	return unfolding.Condition(int(n) - 1 - f.prefix.NumEvents()), int(n) > f.prefix.NumEvents()
}

func (f prefixFigure) node(n node) diagram.Node {
	e := unfolding.Event(n)
	if c, is := f.condition(n); is {
		return diagram.Node{Label: signSpace + f.names.Place(f.prefix.Place(c)) + " ", Shape: diagram.Round}
	} else if e == unfolding.Bottom {
		return diagram.Node{Label: "⊥", Shape: diagram.Box}
	}
	return diagram.Node{Label: f.signs + f.names.Event(f.prefix, e) + " ", Shape: shapeOf(f.silent.Has(f.prefix.Transition(e)))}
}

func (f prefixFigure) arcs(n node) iter.Seq[diagram.Edge] {
	if c, is := f.condition(n); is {
		return chain(
			slices.Values([]diagram.Edge{{From: node(f.prefix.Producer(c)), To: n}}),
			mapped(f.prefix.Consumers(c), func(e unfolding.Event) diagram.Edge { return diagram.Edge{From: n, To: node(e)} }))
	}
	e := unfolding.Event(n)
	var jump []diagram.Edge
	if f.prefix.Cutoff(e) {
		jump = append(jump, diagram.Edge{From: n, To: node(f.prefix.Corresponding(e)), Dashed: true})
	}
	return chain(
		mapped(f.prefix.Inputs(e), func(c unfolding.Condition) diagram.Edge { return diagram.Edge{From: f.nodeOf(c), To: n} }),
		mapped(f.prefix.Outputs(e), func(c unfolding.Condition) diagram.Edge { return diagram.Edge{From: n, To: f.nodeOf(c)} }),
		slices.Values(jump))
}

func mapped[T any](items []T, edge func(T) diagram.Edge) iter.Seq[diagram.Edge] {
	return func(yield func(diagram.Edge) bool) {
		for _, item := range items {
			if !yield(edge(item)) {
				return
			}
		}
	}
}

func chain(parts ...iter.Seq[diagram.Edge]) iter.Seq[diagram.Edge] {
	return func(yield func(diagram.Edge) bool) {
		for _, part := range parts {
			for edge := range part {
				if !yield(edge) {
					return
				}
			}
		}
	}
}

func (s *shell) figureNames() *words.Names {
	names, _ := s.doc.Short(max(s.size.Width/7, 16))
	return names
}

func (s *shell) netFigure() netFigure {
	tokens := signSpace
	if s.doc.Survey().Bound != relations.Safe {
		tokens += signSpace
	}
	return netFigure{s.doc.Net, s.figureNames(), s.doc.Marks.Current(), tokens}
}

func (s *shell) prefixFigure(signWidth int) prefixFigure {
	return prefixFigure{s.doc.Prefix(), s.figureNames(), s.doc.Marks.Current(), strings.Repeat(signSpace, signWidth)}
}
