package export

import (
	"bytes"
	"strings"

	"github.com/charmbracelet/x/ansi"
)

// Columns lines up rows of printable cells as indented text. The first left columns are flush
// left and the others flush right. Unlike text/tabwriter it counts a wide character as two cells.
func Columns(rows [][]string, left int) []byte {
	var widths []int
	for _, row := range rows {
		for i, cell := range row {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], ansi.StringWidth(cell))
		}
	}
	var text []byte
	for _, row := range rows {
		for i, cell := range row {
			padding := strings.Repeat(" ", widths[i]-ansi.StringWidth(cell))
			if text = append(text, "  "...); i < left {
				text = append(append(text, cell...), padding...)
			} else {
				text = append(append(text, padding...), cell...)
			}
		}
		text = append(bytes.TrimRight(text, " "), '\n')
	}
	return text
}
