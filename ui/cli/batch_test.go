package cli_test

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"petriscope/model/modeltest"
	"petriscope/ui/cli"
)

func TestEachFileGivesOneLineInOrderWhateverFails(t *testing.T) {
	inFolder(t, map[string]string{"d/b.net": steps, "d/a.pnml": "<pnml", "d/sub/c.net": steps, "d/notes.txt": "", "empty/notes.txt": ""})
	var files []string
	for _, name := range []string{"sample:wide-60", "d/a.pnml", "d/b.net", "d/sub/c.net", "empty", "-", "nosuch"} {
		files = append(files, strconv.Quote(filepath.FromSlash(name)))
	}
	for _, command := range []string{"info", "prefix", "tar", "ptar", "bp"} {
		const arguments = " sample:wide-60 d empty - nosuch --format json"
		out := run(t, 1, command+arguments).has("file", files...).complains("empty: the folder has no model files", "a.pnml:1:")
		for i, object := range out.objects() {
			if failed := object["error"] != nil; failed != slices.Contains([]int{1, 4, 6}, i) {
				t.Errorf("%s: %s", command, object)
			}
		}
		if again := run(t, 1, command+arguments); again != out {
			t.Errorf("%s differs from run to run", command)
		}
	}
}

func TestCSVHasOneHeader(t *testing.T) {
	if records := run(t, 1, "ptar nosuch - sample:choices-2 --format csv").records(); len(records) != 3 || records[0][0] != "file" {
		t.Errorf("got %q", records)
	}
}

func TestFailuresHaveTheirStatusAndOneLine(t *testing.T) {
	inFolder(t, map[string]string{"d/a.net": steps})
	for status, cases := range map[int]map[string]string{
		1: {
			"tar nosuch": "nosuch: ", "tar sample:nosuch": "no such sample", "prefix sample:unbounded": "unbounded",
			"tar sample:unbounded --algorithm rg": "--algorithm auto", "convert d": "folder",
		},
		2: {
			"tar": "needs", "why - a": "needs", "samples x": "samples --help", "tar - --nosuch": "--nosuch", "tar - -": "only once",
			"tar - --algorithm rcu": "expected one of", "why - a b --format csv": "expected one of", "why - a b --algorithm general": "does not compute",
			"tar - --max-events 0": "whole number", "tar - --timeout 5": "duration", "prefix - --stats --format dot": "--stats",
			"ptar sample:order --silent lgo": `did you mean "log"`, "why sample:order p* ship": "matches 2", "why d a b": "folder",
			"help nosuch": "no command", "completion nosuch": "nosuch", "convert - a -o b": "once",
			"bench --experiment tar,x": "expected one of", "bench d --experiment test-a": "their own nets",
		},
		3: {
			"prefix sample:order --max-events 3": "raise --max-events", "tar sample:explosion --algorithm rg --max-events 99": "raise --max-events",
			"tar sample:wide-40 --algorithm rg --timeout 5ms": "raise --timeout",
		},
	} {
		for line, want := range cases {
			if out := run(t, status, line).complains(want); out.stdout != "" || strings.Count(out.stderr, "\n") != 1 {
				t.Errorf("%s: printed %q and %q", line, out.stdout, out.stderr)
			}
		}
	}
}

func TestBadInputOutranksALimit(t *testing.T) {
	run(t, 3, "prefix sample:order - --stats --max-events 5 --format json").has("events", "", "3")
	run(t, 1, "prefix sample:order nosuch --max-events 5")
}

func TestANameMustMatchInOneOfSeveralModels(t *testing.T) {
	run(t, 0, "info sample:order - --silent log --format json").has("silent", `["retry","log","skip"]`, `["x"]`).complains("warning: no transition")
	run(t, 2, "info sample:order - --silent lgo").complains(`did you mean "log"`, "in any of the models")
	run(t, 1, "info nosuch neither --silent log")
}

func TestAnUnreadableFolderSaysWhy(t *testing.T) {
	inFolder(t, map[string]string{"d/a.net": steps})
	_ = os.Chmod("d", 0)
	defer func() { _ = os.Chmod("d", 0o755) }()
	if _, err := os.ReadDir("d"); err == nil {
		t.Skip("skipped: this user can read every folder")
	}
	run(t, 1, "tar d").complains("permission denied")
}

// interrupter is a standard input that interrupts the command and then keeps it waiting.
type interrupter struct {
	interrupt func()
	test      context.Context
}

func (i interrupter) Read([]byte) (int, error) {
	i.interrupt()
	<-i.test.Done()
	return 0, io.EOF
}

func TestAnInterruptEndsACommandThatWaitsForInput(t *testing.T) {
	for _, line := range []string{"tar - --format json", "convert -", "bench - --format json"} {
		ctx, interrupt := context.WithCancel(t.Context())
		var stdout strings.Builder
		if status := cli.Run(ctx, strings.Fields(line), interrupter{interrupt, t.Context()}, &stdout, io.Discard); status != 130 || stdout.Len() > 0 {
			t.Errorf("%s: status %d, output %q", line, status, &stdout)
		}
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("no space left") }

func TestOutputThatCannotBeWrittenIsAnError(t *testing.T) {
	for _, line := range []string{"tar sample:order sample:loop", "samples", "convert sample:order", "bench sample:order --experiment tar"} {
		var stderr strings.Builder
		if status := cli.Run(t.Context(), strings.Fields(line), nil, fullDisk{}, &stderr); status != 1 || stderr.String() != "petriscope: no space left\n" {
			t.Errorf("%s: status %d, %q", line, status, &stderr)
		}
	}
}

func TestHelpVersionAndCompletion(t *testing.T) {
	run(t, 0, "--help").says("info", "prefix", "ptar", "why", "bp", "compare", "rank", "bench", "samples")
	run(t, 0, "help why").says("--relation")
	run(t, 0, "--version").says("petriscope version")
	for _, shell := range []string{"bash", "zsh", "fish", "powershell"} {
		run(t, 0, "completion "+shell).says("__complete")
	}
	run(t, 0, "__complete tar sample:o").says("sample:order\t")
	run(t, 0, "__complete ptar - --algorithm r").says("rcu\n")
	run(t, 0, "__complete why sample:order accept p").says("pack\npay\n:4")
	run(t, 0, "__complete ptar sample:order --silent l").says("log\n:4")
	if out := run(t, 0, "__complete tar s"); out.stdout != ":0\n" {
		t.Errorf("the files that start with s are hidden by %q", out.stdout)
	}
}

func TestAFolderOfTheCorpusGivesTheReferenceCounts(t *testing.T) {
	want := map[string]string{}
	for _, row := range modeltest.Table(t, "answers.tsv") {
		want[row["file"]], _, _ = strings.Cut(row["tar"], ":")
	}
	t.Chdir(modeltest.Corpus(t, ""))
	for line := range strings.Lines(run(t, 0, "tar ibm-pnml/lib_C --format json").says("pairs").stdout) {
		var got struct {
			File  string
			Pairs [][2]string
		}
		if err := json.Unmarshal([]byte(line), &got); err != nil {
			t.Fatal(err)
		}
		if count := want[filepath.ToSlash(got.File)]; count != "-" && count != strconv.Itoa(len(got.Pairs)) {
			t.Errorf("%s: %d pairs, want %s", got.File, len(got.Pairs), count)
		}
	}
}
