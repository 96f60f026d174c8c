package diagram

// NodeID is the position of a node in [Graph.Nodes].
type NodeID int

// Shape is the outline of a node.
type Shape uint8

// The shapes of nodes.
const (
	Round  Shape = iota // a place or condition: (p)
	Box                 // a transition or event: [t]
	Silent              // a silent transition or event: ▒t▒, or #t# in ASCII
)

// Node is a label in an outline. The label must be printable and on one line.
type Node struct {
	Label string
	Shape Shape
}

// Edge is an arc between two nodes of its graph.
type Edge struct {
	From, To NodeID
	Dashed   bool   // a remark on the flow and not part of it: it has no say in the layers
	Label    string // a weight, or ""
}

// Graph is what [Arrange] lays out. A cycle that nothing leads into starts at its first
// round node, so list the marked places of a net first.
type Graph struct {
	Nodes []Node
	Edges []Edge
}

// Direction is the way that the flow runs on the screen.
type Direction uint8

// The directions of flow.
const (
	LeftToRight Direction = iota
	TopToBottom
)

// successors lists, for each node, the other nodes that its solid edges lead to.
func (g Graph) successors() [][]NodeID {
	next := make([][]NodeID, len(g.Nodes))
	for _, e := range g.Edges {
		if !e.Dashed && e.From != e.To {
			next[e.From] = append(next[e.From], e.To)
		}
	}
	return next
}
