package xmldoc

import "strings"

const (
	declaration = `<?xml version="1.0" encoding="UTF-8"?>`
	space       = " \t\r\n"
)

// DeclaredEncoding is the encoding that the declaration at the start of text names, if any.
func DeclaredEncoding(text string) string {
	first, _, _ := strings.Cut(strings.TrimLeft(text, space), ">")
	if !strings.HasPrefix(first, "<?xml") {
		return ""
	}
	return declared(first, "encoding")
}

func declared(declaration, key string) string {
	_, rest, _ := strings.Cut(declaration, key)
	rest = strings.TrimLeft(rest, space+`="'`)
	return rest[:max(0, strings.IndexAny(rest, `"'`))]
}

func declaresUTF8(declaration string) bool {
	encoding := declared(declaration, "encoding")
	return declared(declaration, "version") == "1.0" && (encoding == "" || strings.EqualFold(encoding, "UTF-8"))
}

// repair mends what strict parsers, ours and those that will read a saved copy, would trip
// over: a declaration that is misplaced or names the encoding from before the text was
// decoded, and "--" in a comment. Everything else stays on its line.
func repair(text string) string {
	var mended strings.Builder
	done, indent := 0, len(text)-len(strings.TrimLeft(text, space))
	replace := func(start, end int, with string) {
		if text[start:end] != with {
			mended.Grow(len(text) - done)
			mended.WriteString(text[done:start])
			mended.WriteString(with)
			done = end
		}
	}
	for m := range skim(text) {
		found := text[m.start:m.end]
		switch {
		case m.kind == other && isDeclaration(found):
			if m.start > indent {
				replace(m.start, m.end, lineEnds(found))
			} else if m.start > 0 || !declaresUTF8(found) {
				replace(0, m.end, declaration+lineEnds(text[:m.end]))
			}
		case m.kind == comment && len(found) >= len("<!---->") && strings.HasSuffix(found, "-->"):
			start, end := m.start+len("<!--"), m.end-len("-->")
			replace(start, end, partDashes(text[start:end]))
		}
	}
	if done == 0 {
		return text
	}
	mended.WriteString(text[done:])
	return mended.String()
}

func isDeclaration(markup string) bool {
	rest, found := strings.CutPrefix(markup, "<?xml")
	return found && strings.HasSuffix(rest, "?>") && strings.IndexByte(space, rest[0]) >= 0
}

func lineEnds(text string) string {
	return strings.Map(func(r rune) rune {
		if r == '\r' || r == '\n' {
			return r
		}
		return -1
	}, text)
}

func partDashes(comment string) string {
	for strings.Contains(comment, "--") {
		comment = strings.ReplaceAll(comment, "--", "- -")
	}
	if strings.HasSuffix(comment, "-") {
		comment += " "
	}
	return comment
}
