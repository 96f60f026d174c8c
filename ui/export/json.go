// Package export writes nets, prefixes and relations as JSON, CSV and DOT, for the commands and
// the explorer alike. Labels stay text in every format.
package export

import (
	"bytes"
	"encoding/json"
	"fmt"
	"iter"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"petriscope/model"
	"petriscope/ui/words"
)

// Pairs is a sequence of ordered pairs of transitions.
type Pairs = iter.Seq2[model.Transition, model.Transition]

// Object is a JSON object that keeps its keys in the order given. The zero value is empty.
type Object struct{ text []byte }

// Set adds a key. The value must be one that encoding/json can write.
func (o *Object) Set(key string, value any) *Object {
	o.key(key)
	o.text = appendJSON(o.text, value)
	return o
}

// SetIDs adds a list of transitions, by id.
func (o *Object) SetIDs(key string, net *model.Net, transitions []model.Transition) *Object {
	return o.Set(key, words.Each(transitions, net.ID))
}

// SetPairs adds a list of pairs of ids. There may be millions, so each id is encoded once.
func (o *Object) SetPairs(key string, net *model.Net, pairs Pairs) *Object {
	quoted := make([][]byte, net.NumTransitions())
	for t := range net.Transitions() {
		quoted[t] = appendJSON(nil, net.ID(t))
	}
	size := len("[]")
	for from, to := range pairs {
		size += len(quoted[from]) + len(quoted[to]) + len("[,],")
	}
	o.key(key)
	text := append(slices.Grow(o.text, size+len("}\n")), '[')
	for from, to := range pairs {
		text = append(append(append(append(append(text, '['), quoted[from]...), ','), quoted[to]...), "],"...)
	}
	o.text = append(bytes.TrimSuffix(text, []byte(",")), ']')
	return o
}

func (o *Object) key(key string) {
	separator := byte(',')
	if len(o.text) == 0 {
		separator = '{'
	}
	o.text = append(appendJSON(append(o.text, separator), key), ':')
}

// Line finishes the object, which must have a key, as one line.
func (o *Object) Line() []byte { return append(o.text, '}', '\n') }

// appendJSON also escapes the control and bidirectional characters that JSON lets through.
func appendJSON(text []byte, value any) []byte {
	if s, isString := value.(string); isString && !strings.ContainsFunc(s, needsEscape) {
		return append(append(append(text, '"'), s...), '"')
	}
	var encoded bytes.Buffer
	encoder := json.NewEncoder(&encoded)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		return append(text, "null"...)
	}
	for _, r := range strings.TrimSuffix(encoded.String(), "\n") {
		if unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) {
			text = fmt.Appendf(text, `\u%04x`, r)
		} else {
			text = utf8.AppendRune(text, r)
		}
	}
	return text
}

func needsEscape(r rune) bool { return r < ' ' || r > '~' || r == '"' || r == '\\' }
