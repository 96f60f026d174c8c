package modeltest

import (
	"crypto/sha256"
	"fmt"
	"iter"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"petriscope/model"
)

// Corpus returns the path of a file or folder of the reference corpus, which lies in
// ../shared/corpus beside the module. It skips the test if the corpus is absent.
func Corpus(tb testing.TB, path string) string {
	tb.Helper()
	root, err := os.Getwd()
	if err != nil {
		tb.Fatal(err)
	}
	for !exists(filepath.Join(root, "go.mod")) && filepath.Dir(root) != root {
		root = filepath.Dir(root)
	}
	corpus := filepath.Join(root, "..", "shared", "corpus")
	if !exists(corpus) {
		tb.Skip("skipped: the reference corpus is not at ../shared/corpus")
	}
	return filepath.Join(corpus, filepath.FromSlash(path))
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

// Row is one line of a corpus table, by column name.
type Row map[string]string

// Table reads a table of the corpus: "answers.tsv" or "prefix-sizes.tsv".
func Table(tb testing.TB, name string) []Row {
	tb.Helper()
	text, err := os.ReadFile(Corpus(tb, name))
	if err != nil {
		tb.Fatal(err)
	}
	lines := strings.Split(strings.TrimSpace(string(text)), "\n")
	columns := strings.Split(lines[0], "\t")
	rows := make([]Row, len(lines)-1)
	for i, line := range lines[1:] {
		rows[i] = Row{}
		for j, cell := range strings.Split(line, "\t") {
			rows[i][columns[j]] = cell
		}
	}
	return rows
}

// Digest sums up a relation as answers.tsv does: "count:digest".
func Digest(net *model.Net, pairs iter.Seq2[model.Transition, model.Transition]) string {
	var lines []string
	for from, to := range pairs {
		lines = append(lines, net.ID(from)+"\t"+net.ID(to)+"\n")
	}
	slices.Sort(lines)
	sum := sha256.Sum256([]byte(strings.Join(lines, "")))
	return fmt.Sprintf("%d:%x", len(lines), sum[:6])
}

// SilentShare is the silent set of the columns ptar10, ptar50 and ptar90 of answers.tsv.
func SilentShare(net *model.Net, percent int) model.TransitionSet {
	return net.Select(func(t model.Transition) bool { return 3*int(t)%10 < percent/10 })
}
