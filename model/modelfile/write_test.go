package modelfile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func put(t *testing.T, path, text string) {
	t.Helper()
	must(t, os.MkdirAll(filepath.Dir(path), 0o755))
	must(t, os.WriteFile(path, []byte(text), 0o644))
}

// checkFolder checks everything that is in the working folder, as "name=content ...".
func checkFolder(t *testing.T, want string) {
	t.Helper()
	entries, err := os.ReadDir(".")
	must(t, err)
	var files []string
	for _, entry := range entries {
		content, _ := os.ReadFile(entry.Name())
		files = append(files, entry.Name()+"="+string(content))
	}
	if got := strings.Join(files, " "); got != want {
		t.Errorf("the folder has %s, want %s", got, want)
	}
}

func TestWriteFileReplacesOnlyWhenTold(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, WriteFile("a", []byte("old"), false))
	if err := WriteFile("a", []byte("new"), false); !errors.Is(err, fs.ErrExist) {
		t.Errorf("got %v, want that the file exists", err)
	}
	checkFolder(t, "a=old")

	must(t, os.Chmod("a", 0o662))
	must(t, WriteFile("a", []byte("new"), true))
	checkFolder(t, "a=new")
	if info, err := os.Stat("a"); err != nil || info.Mode().Perm() != 0o662 {
		t.Errorf("the permissions are not kept: %v, %v", info.Mode(), err)
	}
}

func TestWriteFileFollowsLinks(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.Symlink("b", "a"))
	must(t, os.Symlink("c", "b"))
	must(t, WriteFile("a", []byte("old"), false))
	must(t, WriteFile("a", []byte("new"), true))
	checkFolder(t, "a=new b=new c=new")
}

func TestFailedWriteChangesNothing(t *testing.T) {
	t.Chdir(t.TempDir())
	put(t, "readonly", "old")
	must(t, os.Chmod("readonly", 0o444))
	must(t, os.Mkdir("folder", 0o755))
	must(t, os.Symlink("loop", "loop"))
	for _, path := range []string{"readonly", "folder", "loop", "missing/a", "readonly/a", ""} {
		err := WriteFile(path, []byte("new"), true)
		if err == nil || !strings.HasPrefix(err.Error(), path+": ") || strings.Contains(err.Error(), ".petriscope") {
			t.Errorf("%q: got %v, want an error that names it", path, err)
		}
	}
	checkFolder(t, "folder= loop= readonly=old")
}

func TestPublishLosesToAFileThatCameMeanwhile(t *testing.T) {
	t.Chdir(t.TempDir())
	put(t, "draft", "ours")
	put(t, "target", "theirs")
	if err := publish("draft", "target"); !errors.Is(err, fs.ErrExist) {
		t.Errorf("got %v, want that the file exists", err)
	}
	checkFolder(t, "draft=ours target=theirs")
}
