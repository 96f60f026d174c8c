package diagram

import "image"

// plan is a layout in the making. It measures along the flow and across it, in cells, so that
// one algorithm serves both directions.
type plan struct {
	graph     Graph
	direction Direction
	vertices  []*vertex // the nodes by id, then the waypoints
	layers    [][]*vertex
	channels  [][]*wire // channel i lies between layers i and i+1
}

// side is a side of a layer.
type side uint8

const (
	entry side = iota // faces the layer before
	exit              // faces the layer after
)

func (s side) opposite() side { return 1 - s }

// sign is the way that s faces along the flow.
func (s side) sign() int { return 2*int(s) - 1 }

// flank is a side of a vertex across the flow: towards the lower or the higher coordinates.
type flank int

const low, high flank = -1, 1

const noNode NodeID = -1

// vertex is a node, or a waypoint where a line passes through a layer.
type vertex struct {
	node       NodeID
	layer      int
	index      int // in its layer
	component  int
	ports      [2][]*port   // by side
	neighbours [2][]*vertex // by side
	peers      []*vertex    // neighbours in its own layer
	tie        *tie         // to or from the next vertex of the layer

	farthest int // the last layer that the flow reaches from here
	block    *block

	length int  // along
	at     int  // across
	body   span // across, from at
	reach  span // the body with its elbows and labels
}

// port is where a wire meets a vertex.
type port struct {
	vertex *vertex
	side   side
	wire   *wire
	edges  []int // all that pass here
	arrow  bool
	label  string

	rank   float64 // sorts the ports of a side
	offset int     // across, from the vertex
	elbow  flank   // if not 0, the line runs beside the node and turns into this flank
	turn   int     // where an elbow turns, along, from the middle of the layer
}

func (p *port) across() int { return p.vertex.at + p.offset }

// wire is what lies in one channel of a bundle of edges: it joins one port to several.
type wire struct {
	root     *port
	branches []*port
	dashed   bool
	aside    bool // not part of the forward flow
}

func newPlan(g Graph, d Direction, layers []int) *plan {
	p := &plan{graph: g, direction: d}
	depth := 0
	for n, layer := range layers {
		p.vertices = append(p.vertices, &vertex{node: NodeID(n), layer: layer})
		depth = max(depth, layer+1)
	}
	p.layers, p.channels = make([][]*vertex, depth), make([][]*wire, depth)
	for _, b := range p.bundles() {
		p.lay(b)
	}
	return p
}

// point is the cell with the given coordinates.
func (d Direction) point(along, across int) image.Point {
	if d == TopToBottom {
		return image.Pt(across, along)
	}
	return image.Pt(along, across)
}

// split is the inverse of point.
func (d Direction) split(p image.Point) (along, across int) {
	p = d.point(p.X, p.Y)
	return p.X, p.Y
}

// pitch is the distance between parallel lines. Vertical lines keep a column between them,
// so that a line that passes behind several shows in each gap.
func (d Direction) pitch() (along, across int) { return d.split(image.Pt(2, 1)) }

// snap rounds a distance across up to a whole number of pitches.
func (d Direction) snap(distance int) int {
	if d == TopToBottom {
		return distance + distance&1
	}
	return distance
}
