package diagram

import (
	"image"
	"slices"
)

// Layout is an arranged graph. It never changes, so goroutines may share it.
type Layout struct {
	direction  Direction
	nodes      []Node
	bounds     []image.Rectangle
	size       image.Point
	rows       [][]stroke // the horizontal strokes of each row, from the left
	columns    [][]stroke // the vertical strokes of each column, from the top
	captions   [][]caption
	navigation navigation
}

// Arrange lays g out. The result depends on labels only through their widths, and is the
// same on every run. Every edge must join two nodes of g. The work grows with the number of
// edges times the layers that they span: draw the [Neighbourhood] of a node in a large graph.
func Arrange(g Graph, d Direction) *Layout {
	p, s := bestAttempt(g, d)
	l := s.layout(g, d)
	l.navigation = newNavigation(p)
	return l
}

// Size is the extent of the picture in cells. Its top left cell is (0, 0).
func (l *Layout) Size() (width, height int) { return l.size.X, l.size.Y }

// Bounds is the cells of node n, outline included.
func (l *Layout) Bounds(n NodeID) image.Rectangle { return l.bounds[n] }

// NodeAt finds the node that covers the cell p.
func (l *Layout) NodeAt(p image.Point) (NodeID, bool) {
	for _, c := range within(l.captions, p.Y, p.X, p.X+1) {
		if c.node != noNode {
			return c.node, true
		}
	}
	return 0, false
}

// span is the cells from first to last, both included, of one row or column.
type span struct{ first, last int }

func between(a, b int) span { return span{min(a, b), max(a, b)} }

func (s span) extent() span { return s }

func (s span) size() int { return s.last - s.first + 1 }

func (s span) contains(cell int) bool { return s.first <= cell && cell <= s.last }

func (s span) union(other span) span { return span{min(s.first, other.first), max(s.last, other.last)} }

func (s span) shifted(by int) span { return span{s.first + by, s.last + by} }

// within finds the things on one line that touch the cells from start up to end.
// The things of a line are sorted, and none contains another.
func within[T interface{ extent() span }](lines [][]T, line, start, end int) []T {
	if line < 0 || line >= len(lines) {
		return nil
	}
	things := lines[line]
	from, _ := slices.BinarySearchFunc(things, start, func(t T, cell int) int { return t.extent().last - cell })
	to := from
	for to < len(things) && things[to].extent().first < end {
		to++
	}
	return things[from:to]
}

func abs(n int) int { return max(n, -n) }
