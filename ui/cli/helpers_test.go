package cli_test

import (
	"context"
	"encoding/csv"
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"petriscope/ui/cli"
)

func ExampleRun() {
	cli.Run(context.Background(), []string{"prefix", "sample:order", "--stats"}, os.Stdin, os.Stdout, os.Stderr)
	// Output: sample:order: 11 events, 13 conditions, 3 cut-offs
}

// steps is a TINA net: a, then one that is guessed to be silent, then b.
const steps = "tr a p -> q\ntr x : tau q -> r\ntr b r -> s\npl p (1)\n"

// printed is what a command line left behind.
type printed struct {
	*testing.T
	stdout, stderr string
}

// run runs a command line, split at spaces, with steps on standard input, and checks its status.
func run(t *testing.T, status int, line string) printed {
	t.Helper()
	var stdout, stderr strings.Builder
	if got := cli.Run(t.Context(), strings.Fields(line), strings.NewReader(steps), &stdout, &stderr); got != status {
		t.Fatalf("%s: status %d, want %d\n%s%s", line, got, status, &stdout, &stderr)
	}
	return printed{t, stdout.String(), stderr.String()}
}

func (p printed) objects() []map[string]json.RawMessage {
	p.Helper()
	var objects []map[string]json.RawMessage
	for line := range strings.Lines(p.stdout) {
		var object map[string]json.RawMessage
		if err := json.Unmarshal([]byte(line), &object); err != nil {
			p.Fatalf("%v in %s", err, line)
		}
		objects = append(objects, object)
	}
	return objects
}

// has checks the JSON text of key in each line of the output. An absent key is "".
func (p printed) has(key string, want ...string) printed {
	p.Helper()
	var got []string
	for _, object := range p.objects() {
		got = append(got, string(object[key]))
	}
	if diff := cmp.Diff(want, got); diff != "" {
		p.Errorf("%s: %s", key, diff)
	}
	return p
}

func (p printed) records() [][]string {
	p.Helper()
	records, err := csv.NewReader(strings.NewReader(p.stdout)).ReadAll()
	if err != nil {
		p.Fatal(err)
	}
	return records
}

func (p printed) says(parts ...string) printed {
	p.Helper()
	contains(p.T, p.stdout, parts)
	return p
}

func (p printed) complains(parts ...string) printed {
	p.Helper()
	contains(p.T, p.stderr, parts)
	return p
}

func contains(t *testing.T, text string, parts []string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is not in\n%s", part, text)
		}
	}
}

// inFolder moves the test to a new folder with the given files.
func inFolder(t *testing.T, files map[string]string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for path, text := range files {
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}
