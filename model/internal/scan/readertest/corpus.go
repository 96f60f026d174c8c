package readertest

import (
	"fmt"
	"io/fs"
	"os"
	"path"
	"strings"
	"testing"

	"petriscope/model"
	"petriscope/model/modeltest"
)

// Files returns the texts of the corpus files of this format, by their paths in the corpus.
func (f Format) Files(tb testing.TB) map[string]string {
	tb.Helper()
	corpus := os.DirFS(modeltest.Corpus(tb, "."))
	texts := map[string]string{}
	err := fs.WalkDir(corpus, ".", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || path.Ext(name) != f.Extension {
			return err
		}
		text, err := fs.ReadFile(corpus, name)
		texts[name] = strings.ToValidUTF8(strings.TrimPrefix(string(text), "\uFEFF"), "?")
		return err
	})
	if err != nil || len(texts) == 0 {
		tb.Fatalf("found %d %s files: %v", len(texts), f.Extension, err)
	}
	return texts
}

// Corpus checks that the files in refused are refused with an error that has the given
// words, that all others load, and that they agree with the reference answers.
func (f Format) Corpus(t *testing.T, refused map[string]string) {
	rows := map[string]modeltest.Row{}
	for _, row := range modeltest.Table(t, "answers.tsv") {
		rows[row["file"]] = row
	}
	for name, text := range f.Files(t) {
		result, err := f.Read(text)
		switch cause, isRefused := refused[name]; {
		case !f.Detect(text):
			t.Errorf("%s: the format is not detected", name)
		case isRefused && (err == nil || !strings.Contains(err.Error(), cause)):
			t.Errorf("%s: got the error %v, want one about %s", name, err, cause)
		case !isRefused && err != nil:
			t.Errorf("%s: %v", name, err)
		case !isRefused && rows[name] != nil:
			checkRow(t, result.Net, rows[name])
		}
	}
}

func checkRow(t *testing.T, net *model.Net, row modeltest.Row) {
	const smallGraph = 500
	got := map[string]string{
		"places":      fmt.Sprint(net.NumPlaces()),
		"transitions": fmt.Sprint(net.NumTransitions()),
		"silent":      fmt.Sprint(net.Silent().Len()),
	}
	if row["verdict"] == "safe" && row["method"] == "graph" {
		if g := Explore(net, smallGraph); g != nil {
			got["tar"] = digest(net, g.Pairs(model.TransitionSet{}))
			got["ptar50"] = digest(net, g.Pairs(modeltest.SilentShare(net, 50))) // depends on file order
		}
	}
	for column, value := range got {
		if value != row[column] {
			t.Errorf("%s: %s is %s, want %s", row["file"], column, value, row[column])
		}
	}
}

func digest(net *model.Net, pairs map[[2]model.Transition]bool) string {
	return modeltest.Digest(net, func(yield func(from, to model.Transition) bool) {
		for pair := range pairs {
			if !yield(pair[0], pair[1]) {
				return
			}
		}
	})
}
