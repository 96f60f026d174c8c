package diagram_test

import (
	"fmt"
	"image"
	"math/rand/v2"
	"slices"
	"strings"

	"petriscope/model"
	"petriscope/ui/diagram"
)

var directions = []diagram.Direction{diagram.LeftToRight, diagram.TopToBottom}

// netGraph lists the marked places first, then the others, then the transitions.
func netGraph(net *model.Net) diagram.Graph {
	var g diagram.Graph
	add := func(label string, shape diagram.Shape) diagram.NodeID {
		g.Nodes = append(g.Nodes, diagram.Node{Label: model.Printable(label), Shape: shape})
		return diagram.NodeID(len(g.Nodes) - 1)
	}
	join := func(from, to diagram.NodeID, weight model.Tokens) {
		e := diagram.Edge{From: from, To: to}
		if weight > 1 {
			e.Label = fmt.Sprint(weight)
		}
		g.Edges = append(g.Edges, e)
	}
	places, marking := make([]diagram.NodeID, net.NumPlaces()), net.Initial()
	for _, pile := range marking.Bag() {
		places[pile.Place] = add(net.PlaceName(pile.Place)+" ●", diagram.Round)
	}
	for p := range net.Places() {
		if marking[p] == 0 {
			places[p] = add(net.PlaceName(p), diagram.Round)
		}
	}
	for t := range net.Transitions() {
		shape := diagram.Box
		if net.Silence(t).Silent() {
			shape = diagram.Silent
		}
		n := add(net.Name(t), shape)
		for _, pile := range net.Inputs(t) {
			join(places[pile.Place], n, pile.Tokens)
		}
		for _, pile := range net.Outputs(t) {
			join(n, places[pile.Place], pile.Tokens)
		}
	}
	return g
}

// withDashes adds a dashed edge for each pair of labels, such as "b>a".
func withDashes(g diagram.Graph, pairs string) diagram.Graph {
	for pair := range strings.FieldsSeq(pairs) {
		from, to, _ := strings.Cut(pair, ">")
		g.Edges = append(g.Edges, diagram.Edge{From: named(g, from), To: named(g, to), Dashed: true})
	}
	return g
}

func named(g diagram.Graph, label string) diagram.NodeID {
	return diagram.NodeID(slices.IndexFunc(g.Nodes, func(n diagram.Node) bool { return n.Label == label }))
}

// randomGraph has every kind of edge, with repeats and self-loops, between nodes whose ids are
// at most spread apart.
func randomGraph(seed uint64, nodes, edges, spread int) diagram.Graph {
	r := rand.New(rand.NewPCG(seed, 7))
	labels := []string{"", "a", "pq", "pay", "支払う", "e\u0301tape ●", "a longer name"}
	weights := []string{"2", "13", "40000"}
	var g diagram.Graph
	for range nodes {
		g.Nodes = append(g.Nodes, diagram.Node{Label: labels[r.IntN(len(labels))], Shape: diagram.Shape(r.IntN(3))})
	}
	for range edges {
		from := r.IntN(nodes)
		e := diagram.Edge{From: diagram.NodeID(from), To: diagram.NodeID((from + r.IntN(spread)) % nodes), Dashed: r.IntN(5) == 0}
		if r.IntN(8) == 0 {
			e.Label = weights[r.IntN(len(weights))]
		}
		g.Edges = append(g.Edges, e)
	}
	return g
}

func whole(l *diagram.Layout) image.Rectangle {
	width, height := l.Size()
	return image.Rect(0, 0, width, height)
}

func picture(l *diagram.Layout, look diagram.Look) string {
	var text strings.Builder
	for _, line := range l.Draw(whole(l), look) {
		text.WriteString(strings.TrimRight(line, " ") + "\n")
	}
	return text.String()
}
