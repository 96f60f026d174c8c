package words

import (
	"slices"
	"strconv"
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
		// Names that would fit are abbreviated too, so that one node has one look beside another.
		compact[i] = abbreviate(name, width)
		short[i] = ansi.Truncate(compact[i], width, "…")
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
