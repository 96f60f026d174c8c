package diagram

import (
	"image"
	"slices"

	"github.com/charmbracelet/x/ansi"
)

// sketch is the parts of a picture, in cells from an arbitrary origin.
type sketch struct {
	nodes     []image.Rectangle
	segments  []segment
	labels    []label
	crossings int
}

// pen is how a line is drawn, and for which edges.
type pen struct {
	edges  []int
	dashed bool
	arrow  bool // at its end
}

// segment is a horizontal or vertical line. Segments join only at their ends.
type segment struct {
	from, to image.Point
	pen
}

type label struct {
	at    image.Point
	text  string
	edges []int
}

// stroke is a segment filed under its row or column.
type stroke struct {
	span
	pen
	end int
}

// caption is one row of a node, or the label of an edge, filed under its row.
type caption struct {
	span
	node  NodeID
	label *label
}

func (s *sketch) line(from, to image.Point, p pen) {
	if from != to {
		s.segments = append(s.segments, segment{from, to, p})
	}
}

func (s *sketch) frame() image.Rectangle {
	var frame image.Rectangle
	for _, r := range s.nodes {
		frame = frame.Union(r)
	}
	for _, segment := range s.segments {
		r := image.Rectangle{segment.from, segment.to}.Canon()
		frame = frame.Union(image.Rectangle{r.Min, r.Max.Add(image.Pt(1, 1))})
	}
	return frame
}

// layout moves the sketch to the origin and files its parts, so that a window finds its own.
func (s *sketch) layout(g Graph, d Direction) *Layout {
	frame := s.frame()
	l := &Layout{
		direction: d,
		nodes:     slices.Clone(g.Nodes),
		size:      frame.Size(),
		rows:      make([][]stroke, frame.Dy()),
		columns:   make([][]stroke, frame.Dx()),
		captions:  make([][]caption, frame.Dy()),
	}
	for n, r := range s.nodes {
		r = r.Sub(frame.Min)
		l.bounds = append(l.bounds, r)
		for y := r.Min.Y; y < r.Max.Y; y++ {
			l.captions[y] = append(l.captions[y], caption{span: span{r.Min.X, r.Max.X - 1}, node: NodeID(n)})
		}
	}
	for _, label := range s.labels {
		if at, width := label.at.Sub(frame.Min), ansi.StringWidth(label.text); width > 0 {
			l.captions[at.Y] = append(l.captions[at.Y], caption{span{at.X, at.X + width - 1}, noNode, &label})
		}
	}
	for _, segment := range s.segments {
		if from, to := segment.from.Sub(frame.Min), segment.to.Sub(frame.Min); from.Y == to.Y {
			l.rows[to.Y] = append(l.rows[to.Y], stroke{between(from.X, to.X), segment.pen, to.X})
		} else {
			l.columns[to.X] = append(l.columns[to.X], stroke{between(from.Y, to.Y), segment.pen, to.Y})
		}
	}
	sortLines(l.rows)
	sortLines(l.columns)
	sortLines(l.captions)
	return l
}

func sortLines[T interface{ extent() span }](lines [][]T) {
	for _, things := range lines {
		slices.SortFunc(things, func(a, b T) int { return a.extent().first - b.extent().first })
	}
}
