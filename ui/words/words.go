// Package words puts nets and results into words, so that the commands and the explorer speak
// with one vocabulary. All text that it returns is safe to print.
package words

import (
	"fmt"
	"strings"
)

// Count gives a number with its noun: "1 pair", "2 pairs".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// List joins items as in a sentence: "a, b and c".
func List(items []string) string {
	if last := len(items) - 1; last > 0 {
		return strings.Join(items[:last], ", ") + " and " + items[last]
	}
	return strings.Join(items, "")
}

// Each converts every item, most often to its name. The result is never nil, so never null in JSON.
func Each[T, U any](items []T, convert func(T) U) []U {
	converted := make([]U, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}
