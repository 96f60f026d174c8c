package modelfile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"golang.org/x/text/encoding/unicode"
)

func TestFind(t *testing.T) {
	t.Chdir(t.TempDir())
	want := []string{"a-b.net", "a/b/c.PNML", "a/broken.lola", "bpmn.xml", "folder.net/d.tpn", "link.pnml", "wide.xml"}
	for path, text := range map[string]string{
		"a-b.net": "", "a/b/c.PNML": "", "a/broken.lola": "?", "folder.net/d.tpn": "",
		"bpmn.xml":    samples[BPMN],
		"wide.xml":    encode(t, unicode.UTF16(unicode.BigEndian, unicode.UseBOM), samples[PNML]),
		"service.xml": `<definitions xmlns="http://schemas.xmlsoap.org/wsdl/"/>`,
		"style.xml":   `<!-- <pnml> --><module name="Checker"/>`,
		"notes.md":    samples[TINA], ".git/e.pnml": "", "._f.pnml": "",
	} {
		put(t, path, text)
	}
	must(t, os.Symlink("a-b.net", "link.pnml"))
	must(t, os.Symlink("nowhere", "dangling.pnml"))
	must(t, os.Symlink(".", "cycle"))

	for i := range want {
		want[i] = filepath.FromSlash(want[i])
	}
	if got, err := Find("."); err != nil || !slices.Equal(got, want) {
		t.Errorf("got %q and %v, want %q", got, err, want)
	}
	if got, err := Find(".git"); err != nil || len(got) != 1 {
		t.Errorf("a dot-folder that is asked for gives %q and %v", got, err)
	}
	if _, err := Find("missing"); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a missing folder gives %v", err)
	}
}
