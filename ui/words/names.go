package words

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"petriscope/model"
	"petriscope/unfolding"
)

// Names gives each node of a net a printable name that no other node of its kind has.
type Names struct {
	net                 *model.Net
	places, transitions []string
}

// NamesOf names nodes in full. Where several share a label, each has its id added in brackets.
func NamesOf(net *model.Net) *Names {
	return &Names{net, distinct(net.NumPlaces(), net.PlaceName, net.PlaceID), distinct(net.NumTransitions(), net.Name, net.ID)}
}

func distinct[T ~int32](count int, name, id func(T) string) []string {
	names, uses := make([]string, count), make(map[string]int, count)
	for i := range names {
		names[i] = model.Printable(name(T(i)))
		uses[names[i]]++
	}
	for i, shared := range names {
		if own := model.Printable(id(T(i))); uses[shared] > 1 && own != shared {
			names[i] += " [" + own + "]"
		}
	}
	// A label may imitate those brackets, and ids may differ only in what cannot be printed.
	numberApart(names, math.MaxInt, func(int) bool { return false })
	return names
}

// Within returns names of at most width cells that still tell the nodes apart.
func (n *Names) Within(width int) *Names {
	return &Names{n.net, Shorten(n.places, width), Shorten(n.transitions, width)}
}

// Transition names t.
func (n *Names) Transition(t model.Transition) string { return n.transitions[t] }

// Place names p.
func (n *Names) Place(p model.Place) string { return n.places[p] }

// Pair writes "a → b".
func (n *Names) Pair(from, to model.Transition) string {
	return n.transitions[from] + " → " + n.transitions[to]
}

// Event names e as the paper does, after its transition and its number: "T8-10".
func (n *Names) Event(prefix *unfolding.Prefix, e unfolding.Event) string {
	if e == unfolding.Bottom {
		return "⊥"
	}
	return n.transitions[prefix.Transition(e)] + "-" + strconv.Itoa(int(e))
}

// Condition names c after its place and the event that puts it: "p@3", or "p@⊥" at the start.
func (n *Names) Condition(prefix *unfolding.Prefix, c unfolding.Condition) string {
	producer := "⊥"
	if e := prefix.Producer(c); e != unfolding.Bottom {
		producer = strconv.Itoa(int(e))
	}
	return n.places[prefix.Place(c)] + "@" + producer
}

// Pile writes "p", or "2×p" for several tokens.
func (n *Names) Pile(pile model.Pile) string {
	if pile.Tokens == 1 {
		return n.places[pile.Place]
	}
	return fmt.Sprintf("%d×%s", pile.Tokens, n.places[pile.Place])
}

// Marking writes "{p, 2×q}".
func (n *Names) Marking(bag model.Bag) string {
	return "{" + strings.Join(Each(bag, n.Pile), ", ") + "}"
}

// Run writes "a, b, c".
func (n *Names) Run(run model.Run) string { return strings.Join(Each(run, n.Transition), ", ") }
