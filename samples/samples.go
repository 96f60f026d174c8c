// Package samples holds small nets that each teach one point about unfoldings, and generates
// the families of nets that the paper's experiments use.
package samples

import (
	"embed"
	"slices"
	"strings"

	"petriscope/model"
	"petriscope/model/modelfile"
)

// Scheme starts the name by which a sample stands in for a file, as in "sample:order".
const Scheme = "sample:"

// Each file is a TINA net whose first comments are its notes. The number in its name sets the order.
//
//go:embed nets/*.net
var files embed.FS

// Sample is a built-in net with its notes.
type Sample struct {
	Name   string
	About  string // one line
	Notice string // what to look at
	Try    string // what to do in the explorer

	text   string
	silent []string
}

// All lists the samples in teaching order.
func All() []Sample {
	entries, _ := files.ReadDir("nets") // embedded, so it cannot fail
	all := make([]Sample, len(entries))
	for i, entry := range entries {
		text, _ := files.ReadFile("nets/" + entry.Name())
		_, name, _ := strings.Cut(strings.TrimSuffix(entry.Name(), ".net"), "-")
		s := Sample{Name: name, text: string(text)}
		s.About, s.Notice, s.Try, s.silent = s.note("about"), s.note("notice"), s.note("try"), strings.Fields(s.note("silent"))
		all[i] = s
	}
	return all
}

func (s Sample) note(key string) string {
	_, rest, _ := strings.Cut(s.text, "# "+key+": ")
	line, _, _ := strings.Cut(rest, "\n")
	return strings.TrimSpace(line)
}

// Find returns the sample that a name such as "sample:order" stands for.
func Find(source string) (Sample, bool) {
	if !strings.HasPrefix(source, Scheme) {
		return Sample{}, false
	}
	all := All()
	if i := slices.IndexFunc(all, func(s Sample) bool { return Scheme+s.Name == source }); i >= 0 {
		return all[i], true
	}
	return Sample{}, false
}

// Open reads a sample, generates a member of a [Family], or reads any other source as a model file.
func Open(source string, options modelfile.Options) (*modelfile.File, error) {
	if !strings.HasPrefix(source, Scheme) {
		return modelfile.Open(source, options)
	}
	s, found := Find(source)
	if !found {
		return generate(source)
	}
	file, err := modelfile.Read(source, strings.NewReader(s.text), modelfile.Options{NoGuess: true})
	if err != nil {
		return nil, err
	}
	net := file.Net
	file.Net = net.WithSilence(func(t model.Transition) model.Silence {
		if slices.Contains(s.silent, net.ID(t)) {
			return model.MarkedSilent
		}
		return model.Unmarked
	})
	return file, nil
}
