package modelfile

import (
	"bytes"
	"strings"
	"testing"

	"petriscope/model"
	"petriscope/model/modeltest"
)

// checkSave saves f with the given transitions silent, and checks what a reopening gives.
func checkSave(t *testing.T, f *File, silent model.TransitionSet, opts Options) []byte {
	t.Helper()
	saved, err := f.PNML(silent)
	if err != nil {
		t.Fatal(err)
	}
	reopened, err := Read(f.Name, bytes.NewReader(saved), opts)
	if err != nil {
		t.Fatal(err)
	}
	if got, want := dump(reopened.Net), dump(withMarks(f.Net, silent)); got != want || !reopened.Net.Silent().Equal(silent) {
		t.Fatalf("%s reopens as %.2000q, want %.2000q", f.Name, got, want)
	}
	return saved
}

const guessable = `<pnml><net id="first"><place id="x"/></net>
<net id="second"><place id="p" capacity="2"/><graphics kept='yes'/>
<transition id="p" name="pay"/><transition id="1" name="tau"/><transition id="a b"/>
<transition id="m" name="invisible"><toolspecific tool="ProM" version="6.4" activity="$invisible$"/></transition>
<arc source="p" target="1"/></net></pnml>`

func TestEverySilentSetSurvives(t *testing.T) {
	opts := Options{Net: "second"}
	f := readText(t, guessable, opts)
	for bits := range 1 << f.Net.NumTransitions() {
		silent := f.Net.Select(func(t model.Transition) bool { return bits>>t&1 == 1 })
		saved := checkSave(t, f, silent, opts)
		checkSave(t, f, silent, Options{Net: "second", NoGuess: true})
		checkSave(t, &File{Name: "literal", Net: f.Net}, silent, Options{})

		again := readText(t, string(saved), opts)
		if !bytes.Equal(checkSave(t, again, silent, opts), saved) {
			t.Errorf("a second save changes %s", saved)
		}
		checkSave(t, again, f.Net.Select(func(t model.Transition) bool { return !silent.Has(t) }), opts)
	}
}

func TestSourceIsKeptWhileTheNetIsItsOwn(t *testing.T) {
	f := readText(t, guessable, Options{Net: "second"})
	f.Net = f.Net.WithSilence(func(model.Transition) model.Silence { return model.MarkedSilent })
	saved := string(checkSave(t, f, f.Net.Silent(), Options{Net: "second"}))
	if kept, _, _ := strings.Cut(guessable, "<transition"); !strings.HasPrefix(saved, kept) {
		t.Errorf("the source is lost in %s", saved)
	}
	f.Net = modeltest.Net(t, "p; a: p -> q")
	checkSave(t, f, model.SetOf(0), Options{})
}

// FuzzRead checks that any input gives a printable error, or a model that survives saving.
func FuzzRead(f *testing.F) {
	for _, text := range samples {
		f.Add(text)
	}
	for text := range badInputs {
		f.Add(text)
	}
	f.Add(guessable)
	f.Add("\xff\xfet\x00r\x00 \x00\xe4\x00")
	f.Fuzz(func(t *testing.T, text string) {
		file, err := Read("m", strings.NewReader(text), Options{})
		if err != nil {
			if got := err.Error(); got != model.Printable(got) || !strings.HasPrefix(got, "m:") {
				t.Fatalf("got the error %q", got)
			}
			return
		}
		checkSave(t, file, modeltest.SilentShare(file.Net, 50), Options{})
	})
}
