package explorer

import (
	"fmt"
	"image"
	"slices"
	"strconv"
	"strings"

	"petriscope/model"
	"petriscope/relations"
	"petriscope/ui/explorer/internal/document"
	"petriscope/ui/explorer/internal/look"
	"petriscope/ui/words"
)

// matrix has a row for each transition that passes the filter and a column for every one.
// Columns carry the numbers of the rows.
type matrix struct {
	rows, columns         list
	labelWidth, cellWidth int
	placed                bool // the cursor has had its first column
}

func (m *matrix) scroll() *look.Scroll { return &m.rows.Scroll }

func (m *matrix) sync(v *relationsView) {
	m.rows.cursor, _ = slices.BinarySearch(v.filter.transitions, v.doc.Selection.Transition)
	m.rows.resize(len(v.filter.transitions))
	m.columns.resize(v.doc.Net.NumTransitions())
	m.move(v, image.Point{})
	// In a large matrix the first columns are mostly empty, so start where the row has a pair.
	if !m.placed && !v.result().Running {
		m.placed, m.columns.cursor = true, m.columns.length-1
		if !m.seek(v) {
			m.columns.cursor = 0
		}
	}
}

func (m *matrix) move(v *relationsView, step image.Point) {
	m.placed = m.placed || step.X != 0
	m.columns.step(step.X)
	if m.rows.step(step.Y); m.rows.length > 0 {
		v.doc.Selection.Select(v.filter.transitions[m.rows.cursor])
	}
}

func (m *matrix) next(v *relationsView) {
	if !m.seek(v) {
		v.say("This row of the matrix has no pair to move to.")
	}
}

// seek moves along the row to the next pair that is present, going round at the end.
func (m *matrix) seek(v *relationsView) (found bool) {
	pair, exists := m.pair(v)
	if relation := v.result().Relation; exists && relation != nil && !v.asList {
		for step := range m.columns.length {
			if column := (m.columns.cursor + 1 + step) % m.columns.length; relation.Status(pair.From, model.Transition(column)) == relations.Present {
				m.columns.cursor = column
				return true
			}
		}
	}
	return false
}

func (m *matrix) click(v *relationsView, at image.Point) {
	if m.rows.pointAt(at.Y-1) && at.X >= m.labelWidth {
		m.columns.pointAt((at.X - m.labelWidth) / m.cellWidth)
	}
	m.move(v, image.Point{})
}

func (m *matrix) pair(v *relationsView) (document.Pair, bool) {
	return document.Pair{From: v.doc.Selection.Transition, To: model.Transition(m.columns.cursor)}, m.rows.length > 0
}

func (m *matrix) lines(v *relationsView, size look.Size) []string {
	if m.rows.length == 0 {
		return []string{"There is no transition to list."}
	}
	digits := len(strconv.Itoa(m.columns.length))
	m.cellWidth = max(digits+1, 3)
	names, nameWidth := v.doc.Short(max(size.Width/3, size.Width-m.cellWidth*m.columns.length-digits-4))
	m.labelWidth = digits + nameWidth + 4
	first, end := m.columns.Show(m.columns.cursor, m.columns.length, max((size.Width-m.labelWidth)/m.cellWidth, 1))

	var line strings.Builder
	line.WriteString(v.theme.Dim(look.Fit(m.inSight(first, end), m.labelWidth)))
	for column := first; column < end; column++ {
		paint := map[bool]look.Paint{true: v.theme.Accent, false: v.theme.Dim}[column == m.columns.cursor]
		line.WriteString(paint(fmt.Sprintf("%*d ", m.cellWidth-1, column+1)))
	}
	lines, cell := []string{line.String()}, m.cellWriter(v)
	for row, rowsEnd := m.rows.Show(m.rows.cursor, m.rows.length, size.Height-1); row < rowsEnd; row++ {
		from, paint, silent := v.filter.transitions[row], v.theme.Plain, " "
		if v.doc.Marks.Silent(from) {
			paint, silent = v.theme.Dim, "τ"
		}
		if row == m.rows.cursor {
			paint = v.theme.Accent
		}
		line.Reset()
		line.WriteString(paint(fmt.Sprintf("%*d %s %s ", digits, from+1, look.Fit(names.Transition(from), nameWidth), silent)))
		for column := first; column < end; column++ {
			line.WriteString(cell(document.Pair{From: from, To: model.Transition(column)}, row == m.rows.cursor && column == m.columns.cursor))
		}
		lines = append(lines, line.String())
	}
	return lines
}

// inSight says which columns are in sight, unless all are.
func (m *matrix) inSight(first, end int) string {
	if end-first == m.columns.length {
		return ""
	}
	return fmt.Sprintf("%d-%d of %d", first+1, end, m.columns.length)
}

// cellWriter paints each distinct sign once, since a large screen has thousands of cells.
func (m *matrix) cellWriter(v *relationsView) func(pair document.Pair, underCursor bool) string {
	result, painted, pad := v.result(), map[string]string{}, strings.Repeat(" ", m.cellWidth-3)
	return func(pair document.Pair, underCursor bool) string {
		sign, paint := v.sign(result, pair)
		if underCursor {
			return pad + v.theme.Cursor("["+sign+"]")
		}
		if painted[sign] == "" {
			painted[sign] = pad + " " + paint(sign) + " "
		}
		return painted[sign]
	}
}

// sign is the glyph for a pair. It is blank only where pTAR does not apply.
func (v *relationsView) sign(result document.Result, p document.Pair) (string, look.Paint) {
	t := v.theme
	if result.Relation == nil {
		return "?", t.Dim
	}
	if v.subject() == profileSubject {
		order := relations.Profile{WeakOrder: result.Relation}.Order(p.From, p.To)
		return words.OrderGlyph(order), [...]look.Paint{
			relations.Exclusive: t.Dim, relations.Strict: t.Good, relations.Reverse: t.Plain, relations.Interleaving: t.Co, relations.Unsettled: t.Warning,
		}[order]
	}
	switch status := result.Relation.Status(p.From, p.To); {
	case status == relations.Undecided:
		return "?", t.Warning
	case status == relations.Present && result.Change.Gains(p):
		return "+", t.Good
	case status == relations.Present:
		return "●", t.Plain
	case result.Change.Loses(v.doc.Model, p):
		return "−", t.Bad
	case v.subject().kind() == relations.PTAR && (v.doc.Marks.Silent(p.From) || v.doc.Marks.Silent(p.To)):
		return " ", t.Plain
	}
	return "·", t.Dim
}
