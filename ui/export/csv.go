package export

import (
	"bytes"
	"encoding/csv"
	"strings"

	"petriscope/model"
)

// Table is CSV text in the making.
type Table struct {
	text   bytes.Buffer
	writer *csv.Writer
}

// Row adds a row. A cell that a spreadsheet would run as a formula gets a leading apostrophe;
// a lone sign, such as the name of standard input, is no formula.
func (t *Table) Row(cells ...string) *Table {
	if t.writer == nil {
		t.writer = csv.NewWriter(&t.text)
	}
	safe := make([]string, len(cells))
	for i, cell := range cells {
		safe[i] = model.Printable(cell)
		if start := strings.TrimLeft(safe[i], " "); len(start) > 1 && strings.Contains("=+-@", start[:1]) {
			safe[i] = "'" + safe[i]
		}
	}
	_ = t.writer.Write(safe) // it writes to memory
	return t
}

// Bytes is the text so far.
func (t *Table) Bytes() []byte {
	if t.writer != nil {
		t.writer.Flush()
	}
	return t.text.Bytes()
}
