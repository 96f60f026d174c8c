package modelfile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"petriscope/model"
	"petriscope/model/modeltest"
)

// samples each have a transition named "Prüfung €", written with stray spaces.
var samples = map[Format]string{
	PNML: `<?xml version="1.0" encoding="UTF-8"?>
<pnml><net id="n"><place id="p"/>
<transition id="t"><name><text> Prüfung
 €</text></name></transition>
<arc source="p" target="t"/></net></pnml>
`,
	BPMN: `<?xml version="1.0" encoding="ISO-8859-1"?>
<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL"><process id="x">
<startEvent id="s"/><task id="t" name="Prüfung&#10;€ "/>
<sequenceFlow id="f" sourceRef="s" targetRef="t"/></process></definitions>
`,
	TINA:   "pl p (1)\ntr t : { Prüfung  €} p ->\n",
	LoLA:   "PLACE p;\nMARKING p: 1;\nTRANSITION Prüfung€\nCONSUME p: 1;\nPRODUCE ;\n",
	Woflan: "place \"p\" init 1;\ntrans \"t\"~\"Prüfung  € \" in \"p\";\n",
	PEP:    "PEP\nPTNet\nFORMAT_N\nPL\n\"p\"M1\nTR\n\"Prüfung  €\"\nTP\nPT\n1>1\n",
}

func readText(tb testing.TB, text string, opts Options) *File {
	tb.Helper()
	f, err := Read("model", strings.NewReader(text), opts)
	if err != nil {
		tb.Fatalf("%v in %.2000q", err, text)
	}
	return f
}

// dump writes out all that a net says, but for the grounds of its silence.
func dump(net *model.Net) string {
	var text strings.Builder
	text.WriteString(modeltest.Notation(net))
	for name := range names(net) {
		text.WriteString("\n" + model.Printable(name))
	}
	return text.String()
}

func encode(t *testing.T, e encoding.Encoding, text string) string {
	t.Helper()
	encoded, err := e.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return encoded
}

func TestFormatComesFromContent(t *testing.T) {
	for format, text := range samples {
		for _, name := range []string{"a.pnml", "a.net", "a.lola", "-"} {
			f, err := Read(name, strings.NewReader(text), Options{})
			if err != nil {
				t.Fatal(err)
			}
			if f.Format != format || f.Name != name {
				t.Errorf("%s called %s is read as %s called %s", format, name, f.Format, f.Name)
			}
			if got := dump(f.Net) + "\n"; format != LoLA && !strings.Contains(got, "\nPrüfung €\n") {
				t.Errorf("%s: the label is not tidy in %q", format, got)
			}
		}
	}
}

func TestEncodingsAndLineEndsGiveTheSameNet(t *testing.T) {
	encodings := []encoding.Encoding{
		unicode.UTF8, unicode.UTF8BOM, charmap.Windows1252,
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		unicode.UTF16(unicode.BigEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM),
	}
	for format, clean := range samples {
		want := dump(readText(t, clean, Options{}).Net)
		for _, lineEnd := range []string{"\n", "\r\n", "\r", " \t\n\n  "} {
			for _, e := range encodings {
				text := strings.ReplaceAll("\n"+clean, "\n", lineEnd) + "\x1a"
				if got := dump(readText(t, encode(t, e, text), Options{}).Net); got != want {
					t.Errorf("%s in %s with %q: got %q, want %q", format, e, lineEnd, got, want)
				}
			}
		}
	}
}

func TestCodePages(t *testing.T) {
	for _, c := range []struct {
		declared, label string
		actual          encoding.Encoding
		warns           bool
	}{
		{"windows-1251", "Заказ", charmap.Windows1251, false},
		{"Cp1250", "Żądanie", charmap.Windows1250, false},
		{"Shift_JIS", "注文", japanese.ShiftJIS, false},
		{"ISO-8859-1", "€ä", charmap.Windows1252, false},
		{"UTF-8", "ä", charmap.Windows1252, true},
		{"UTF-7", "ä", charmap.Windows1252, true},
		{"no such", "ä", charmap.Windows1252, true},
	} {
		text := fmt.Sprintf(`<?xml version="1.0" encoding=%q?><net><place id="p" initialMarking="1"/><transition id="t" name=%q/></net>`, c.declared, c.label)
		f := readText(t, encode(t, c.actual, text), Options{})
		if f.Net.Label(0) != c.label || (len(f.Warnings) > 0) != c.warns {
			t.Errorf("%s: got %q with %q, want %q", c.declared, f.Net.Label(0), f.Warnings, c.label)
		}
	}
}

func TestStrayByteSparesTheRest(t *testing.T) {
	f := readText(t, "pl p (1)\ntr t : {Prüfung f\xfcr Ä}", Options{})
	if got := f.Net.Label(0); got != "Prüfung für Ä" || len(f.Warnings) != 1 {
		t.Errorf("got %q with the warnings %q", got, f.Warnings)
	}
}

var badInputs = map[string]string{
	"":                    "m: the file is empty",
	"\uFEFF \n":           "m: the file is empty",
	"\n\nDear\x1b reader": `m:3: found "Dear\x1b reader", ` + expectedFormats,
	"<html/>":             "m: found XML that starts with <html>, expected <pnml> or BPMN's <definitions>",
	"<?xml version=":      "m:1: the file is cut off: it ends before its first XML element",
	"<pnml>\n<net>":       "m:2: the file is cut off: it ends inside the <net> of line 2",
	"\x1f\x8b\x08":        "m: this is a compressed file: unpack it first",
	"\x89PNG\r\n\x00\x01": "m: this is binary data, expected a model file",
	"net nothing":         "m: the file has no places and no transitions",
}

func TestErrors(t *testing.T) {
	for text, want := range badInputs {
		if _, err := Read("m", strings.NewReader(text), Options{}); fmt.Sprint(err) != want {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

func TestExtensionPicksAReaderForTheError(t *testing.T) {
	_, err := Read("m.lola", strings.NewReader("\nPLACES p;"), Options{})
	if got := fmt.Sprint(err); !strings.HasPrefix(got, "m.lola:2: ") || !strings.Contains(got, `expected "PLACE"`) {
		t.Errorf("got %s, want the LoLA reader's error on line 2", got)
	}
}

func TestErrorsAreShortAndPrintable(t *testing.T) {
	id := strings.Repeat("x", 5000)
	_, err := Read("a\n\x1b[2J\u202E", strings.NewReader(`<net><place id="`+id+`" capacity="?"/></net>`), Options{})
	if got := fmt.Sprint(err); got != model.Printable(got) || len(got) > 2*maxMessage || !strings.HasSuffix(got, "expected a whole number") {
		t.Errorf("got %q", got)
	}
}

func TestNetOptionOnASingleNet(t *testing.T) {
	readText(t, samples[TINA], Options{Net: "1"})
	if _, err := Read("m", strings.NewReader(samples[TINA]), Options{Net: "2"}); err == nil {
		t.Error("a second net is found in a file with one")
	}
}

func TestTokensAreSuppliedInTextFormats(t *testing.T) {
	f := readText(t, "tr a p -> q", Options{})
	if got := modeltest.Notation(f.Net); got != "p; a: p -> q" || len(f.Warnings) != 1 {
		t.Errorf("got %s with the warnings %q", got, f.Warnings)
	}
}

func TestOpenErrors(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "a.pnml")
	if _, err := Open(path, Options{}); !errors.Is(err, fs.ErrNotExist) || strings.Count(err.Error(), path) != 1 {
		t.Errorf("a missing file gives %v", err)
	}
	if _, err := Open(dir, Options{}); !errors.Is(err, errFolder) {
		t.Errorf("a folder gives %v", err)
	}
	put(t, path, "")
	if err := os.Truncate(path, MaxSize+1); err != nil {
		t.Fatal(err)
	}
	if _, err := Open(path, Options{}); fmt.Sprint(err) != path+": the file is larger than 64 MB" {
		t.Errorf("a large file gives %v", err)
	}
}

// endless yields one byte for ever, and counts.
type endless struct {
	b    byte
	read int
}

func (e *endless) Read(p []byte) (int, error) {
	e.read += len(p)
	return copy(p, bytes.Repeat([]byte{e.b}, len(p))), nil
}

func TestEndlessInputIsRefused(t *testing.T) {
	for b, most := range map[byte]int{0: chunkSize, ' ': MaxSize + chunkSize} {
		input := &endless{b: b}
		if _, err := Read("-", input, Options{}); err == nil || input.read > most {
			t.Errorf("%q for ever: got %v after %d bytes", b, err, input.read)
		}
	}
}

func TestStreams(t *testing.T) {
	for _, size := range []int{chunkSize - 1, chunkSize, chunkSize + 1, 3 * chunkSize} {
		text := strings.Repeat(" ", size-len("pl p (7)")) + "pl p (7)"
		f, err := Read("-", iotest.HalfReader(strings.NewReader(text)), Options{})
		if err != nil || modeltest.Notation(f.Net) != "p*7" {
			t.Errorf("a stream of %d bytes is misread: %v", size, err)
		}
	}
	broken := io.MultiReader(strings.NewReader(samples[TINA]), iotest.ErrReader(io.ErrUnexpectedEOF))
	if _, err := Read("-", broken, Options{}); !errors.Is(err, io.ErrUnexpectedEOF) {
		t.Errorf("a broken stream gives %v", err)
	}
}
