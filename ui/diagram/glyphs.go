package diagram

// arms is the set of neighbouring cells that the line in a cell leads to.
type arms uint8

const (
	left arms = 1 << iota
	right
	up
	down
)

// glyphs is a set of characters to draw with.
type glyphs struct {
	solid, dashed lineGlyphs
	outlines      [3]outline // by shape
}

type lineGlyphs struct {
	lines  []rune // by arms
	arrows map[arms]rune
}

// outline is the left and right characters of a node's rows, and what fills rows with no label.
type outline struct{ only, top, middle, bottom, fill string }

const outlineWidth = 2

func arrows(glyphs string) map[arms]rune {
	r := []rune(glyphs)
	return map[arms]rune{left: r[0], right: r[1], up: r[2], down: r[3]}
}

// Neither set has ┼, which could be read as a crossing as well as a junction.
var (
	unicodeGlyphs = glyphs{
		solid:  lineGlyphs{[]rune(" ───│╯╰┴│╮╭┬│┤├╋"), arrows("◀▶▲▼")},
		dashed: lineGlyphs{[]rune(" ╌╌╌╎╯╰┴╎╮╭┬╎┤├╋"), arrows("◁▷△▽")},
		outlines: [3]outline{
			Round:  {"()", "⎛⎞", "⎜⎟", "⎝⎠", " "},
			Box:    {"[]", "⎡⎤", "⎢⎥", "⎣⎦", " "},
			Silent: {"▒▒", "▒▒", "▒▒", "▒▒", "▒"},
		},
	}
	asciiGlyphs = glyphs{
		solid:  lineGlyphs{[]rune(" ---|+++|+++|+++"), arrows("<>^v")},
		dashed: lineGlyphs{[]rune(" ...:+++:+++:+++"), arrows("<>^v")},
		outlines: [3]outline{
			Round:  {"()", `/\`, "()", `\/`, " "},
			Box:    {"[]", "[]", "[]", "[]", " "},
			Silent: {"##", "##", "##", "##", "#"},
		},
	}
)

func (g *glyphs) of(c cell) rune {
	set := &g.solid
	if c.dashed {
		set = &g.dashed
	}
	if c.arrow != 0 {
		return set.arrows[c.arrow]
	}
	return set.lines[c.arms]
}

// around puts text between the characters for the given row of a node.
func (o outline) around(text string, row, height int) string {
	pair := o.middle
	switch {
	case height == 1:
		pair = o.only
	case row == 0:
		pair = o.top
	case row == height-1:
		pair = o.bottom
	}
	return pair[:len(pair)/2] + text + pair[len(pair)/2:]
}
