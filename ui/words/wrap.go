package words

import (
	"strings"

	"github.com/charmbracelet/x/ansi"
)

// Wrap breaks text into lines of at most width cells. It breaks at spaces only, and not at
// hyphens as the library does, since an event's name such as T8-10 must stay whole. A word
// longer than a line is cut.
func Wrap(text string, width int) []string {
	var lines []string
	var line strings.Builder
	used := 0
	for word := range strings.FieldsSeq(text) {
		for i, piece := range strings.Split(ansi.Hardwrap(word, width, true), "\n") {
			size := ansi.StringWidth(piece)
			if used > 0 && (i > 0 || used+1+size > width) {
				lines, used = append(lines, line.String()), 0
				line.Reset()
			}
			if used > 0 {
				line.WriteByte(' ')
				used++
			}
			line.WriteString(piece)
			used += size
		}
	}
	return append(lines, line.String())
}
