package words

import (
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"
)

// abbreviate shortens a name such as callToTask.s00000743.inputCriterion.s00000700, whose
// numbers matter more than its words. It leaves a phrase alone.
func abbreviate(name string, width int) string {
	const longestName, fewParts = 500, 3
	if len(name) > longestName || len(name) <= width && !strings.Contains(name, "000") || strings.Contains(name, " ") {
		return name
	}
	parts, numbered := unpad(splitRuns(name))
	if ansi.StringWidth(name) <= width && (!numbered || len(parts) <= fewParts) {
		return name
	}
	shortestWord := 3
	if numbered {
		shortestWord = 1
	}
	// A word that lost just a letter or two would look mistyped, so the lengths go down in steps.
	for _, letterCount := range []int{20, 5, 4, 3, 2, 1} {
		if letterCount < shortestWord || len(parts) < fewParts || len(strings.Join(parts, "")) <= width {
			break
		}
		for i, part := range parts {
			if len(part) > letterCount && kindOf(part[0]) == letters {
				parts[i] = part[:letterCount]
			}
		}
	}
	return strings.Join(parts, "")
}

// unpad turns s00000743 into 743, and reports whether there was such a number.
func unpad(parts []string) (rest []string, numbered bool) {
	for i, part := range parts {
		trimmed := strings.TrimLeft(part, "0")
		if trimmed == "" || len(part)-len(trimmed) < 2 {
			continue
		}
		if parts[i], numbered = trimmed, true; i > 1 && len(parts[i-1]) == 1 && kindOf(parts[i-1][0]) == letters {
			parts[i-1] = ""
		}
	}
	return slices.DeleteFunc(parts, func(part string) bool { return part == "" }), numbered
}

type runKind uint8

const (
	others runKind = iota
	letters
	digits
)

func kindOf(b byte) runKind {
	switch {
	case b >= '0' && b <= '9':
		return digits
	case b|0x20 >= 'a' && b|0x20 <= 'z':
		return letters
	}
	return others
}

// splitRuns splits text into runs of ASCII letters, of digits, and of everything else.
func splitRuns(text string) []string {
	var runs []string
	start := 0
	for i := 1; i <= len(text); i++ {
		if i == len(text) || kindOf(text[i]) != kindOf(text[start]) {
			runs, start = append(runs, text[start:i]), i
		}
	}
	return runs
}
