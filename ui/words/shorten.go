package words

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/charmbracelet/x/ansi"
)

// Shorten fits distinct names into width cells and keeps them distinct.
//
// Generated names lose padding zeros and the ends of their words, and phrases lose their ends.
// Names that would then look alike show the part where they differ, or failing that a number.
func Shorten(names []string, width int) []string {
	if !slices.ContainsFunc(names, func(name string) bool { return len(name) > width }) {
		return names
	}
	short, compact := slices.Clone(names), slices.Clone(names)
	for i, name := range names {
		if ansi.StringWidth(name) > width {
			compact[i] = abbreviate(name, width)
			short[i] = ansi.Truncate(compact[i], width, "…")
		}
	}
	for _, group := range lookalikes(short) {
		shared := []rune(compact[group[0]])
		for _, i := range group {
			shared = shared[:sharedLength(shared, []rune(compact[i]))]
		}
		for _, i := range group {
			if ansi.StringWidth(compact[i]) > width {
				short[i] = showDifference([]rune(compact[i]), len(shared), width)
			}
		}
	}
	numberApart(short, width, func(i int) bool { return short[i] == names[i] })
	return short
}

// numberApart ends the names that look alike with numbers, but for one that is to be kept.
// Only a width too small for the numbers leaves some alike.
func numberApart(names []string, width int, keep func(i int) bool) {
	groups := lookalikes(names)
	if len(groups) == 0 {
		return
	}
	taken := make(map[string]bool, len(names))
	for _, name := range names {
		taken[name] = true
	}
	for _, group := range groups {
		kept := slices.IndexFunc(group, keep)
		for position, i := range group {
			if position == kept {
				continue
			}
			numbered := names[i]
			for n := i + 1; taken[numbered]; n++ {
				number := "#" + strconv.Itoa(n)
				numbered = ansi.Truncate(names[i], width-len(number), "…") + number
			}
			names[i], taken[numbered] = ansi.Truncate(numbered, width, ""), true
		}
	}
}

func lookalikes(names []string) [][]int {
	first, groupOf := make(map[string]int, len(names)), map[int]int{}
	var groups [][]int
	for i, name := range names {
		leader, seen := first[name]
		if !seen {
			first[name] = i
			continue
		}
		if _, grouped := groupOf[leader]; !grouped {
			groupOf[leader], groups = len(groups), append(groups, []int{leader})
		}
		groups[groupOf[leader]] = append(groups[groupOf[leader]], i)
	}
	return groups
}

func sharedLength(a, b []rune) int {
	n := 0
	for n < len(a) && n < len(b) && a[n] == b[n] {
		n++
	}
	return n
}

// showDifference keeps the start of name and the word in which it leaves its lookalikes.
func showDifference(name []rune, shared, width int) string {
	start := shared
	for start > 0 && shared-start < width/4 && (unicode.IsLetter(name[start-1]) || unicode.IsDigit(name[start-1])) {
		start--
	}
	tail := ansi.Truncate(string(name[start:]), width*2/3, "…")
	return ansi.Truncate(string(name[:start])+"…", width-ansi.StringWidth(tail), "…") + tail
}

// abbreviate shortens a name such as callToTask.s00000743.inputCriterion.s00000700, whose
// numbers matter more than its words. It leaves a phrase alone.
func abbreviate(name string, width int) string {
	const shortestWord, longestName = 3, 500
	if strings.Contains(name, " ") || len(name) > longestName {
		return name
	}
	parts := splitRuns(name)
	for i, part := range parts {
		if trimmed := strings.TrimLeft(part, "0"); trimmed != "" && len(part)-len(trimmed) > 1 {
			parts[i] = trimmed
		}
	}
	for excess := len(strings.Join(parts, "")) - width; excess > 0; excess-- {
		longest := -1
		for i, part := range parts {
			if kindOf(part[0]) == letters && len(part) > shortestWord && (longest < 0 || len(part) >= len(parts[longest])) {
				longest = i
			}
		}
		if longest < 0 || len(parts) < 3 {
			break
		}
		parts[longest] = parts[longest][:len(parts[longest])-1]
	}
	return strings.Join(parts, "")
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
