package modelfile

import (
	"flag"
	"fmt"
	"path"
	"path/filepath"
	"strings"
	"testing"

	"petriscope/model"
	"petriscope/model/internal/scan/readertest"
	"petriscope/model/modeltest"
)

var saveAll = flag.Bool("save-all", false, "save and reopen every corpus file in a text format, not a sample")

// doubledWeights writes each weight as both <value>1</value> and <text>1</text>. Its row says that
// nothing fires, as if the weights were 11, yet "start 2" and then "start 3" can.
const doubledWeights = "apromore/osgi/eventstr-confchecking-osgi/problematic/1Ve_n0z8.pnml"

// refusedPNML lists, by cause, the ends of the paths of the corpus's PNML files that must not load.
var refusedPNML = map[string][]string{
	"coloured": {
		"hlpng-gmf.pnml", "hlpng-gmf-illegal.pnml", "sampleSNPrio.pnml", "sampleSNPrioX.pnml", "simple-dot-net.pnml",
		"factorize.pnml", "many.pnml", "VehicularWifi-COL.pnml", "simple/philo.pnml", "referendum.pnml",
		"referendum-intrange.pnml", "loop.xml", "Accident & Emergency Unit Coloured.xml", "Coloured Reader Writer.xml",
		"Dual Processor With Colour.xml", "ClientServer.pnml", "pnmlframework/SharedMemory.pnml", "fichier_norme.xml",
		"test_fichier_norme_HLPN.xml", "UtilityControlRoom-COL-Z2T3N04/model.pnml",
	},
	"an inhibitor arc": {
		"combined-test001/model.pnml", "InhibitorArcs-0-All.xml", "5inhibitor.pnml", "agentsalePredicate2.pnml",
		"inhibitorchoice.pnml", "normativesale.pnml", "normativesale2.pnml", "normativesalePredicateBackup.pnml", "twosquares.pnml",
	},
	"a reset arc":           {"Reset2.pnml", "technical.pnml", "7reset.pnml"},
	"a transport arc":       {"000-untimed-combined-test001.xml", "000-untimed-combined-test002.xml"},
	"TAPAAL components":     {"000-untimed-combined-test007.xml"},
	"found <object>":        {"My5.pnml", "My8.pnml", "My9.pnml"},
	"has no id":             {"TextAttributeInsteadOfElement.pnml", "samplePTnet-WithoutIDs.pnml"},
	"has no places":         {"My3.pnml"},
	"joins two places":      {"My7.pnml"},
	"a cycle of references": {"CyclicReferences.pnml"},
	"no place of this net":  {"ReferenceBetweenDiffrentNets.pnml"},
	"a loose end":           {"examples/model1.pnml"},
}

func causeOfRefusal(name string) string {
	for cause, ends := range refusedPNML {
		for _, end := range ends {
			if strings.HasSuffix("/"+name, "/"+end) {
				return cause
			}
		}
	}
	return ""
}

// TestCorpus opens every model, compares it with the reference answers, and saves and reopens it.
// The readers of the other formats list their own refusals.
func TestCorpus(t *testing.T) {
	root := modeltest.Corpus(t, ".")
	rows := map[string]modeltest.Row{}
	for _, row := range modeltest.Table(t, "answers.tsv") {
		rows[row["file"]] = row
	}
	paths, err := Find(root)
	must(t, err)
	for i, file := range paths {
		name := filepath.ToSlash(file[len(root)+1:])
		isPNML := path.Ext(name) == ".pnml" || path.Ext(name) == ".xml"
		f, err := Open(file, Options{NoGuess: true})
		switch cause := causeOfRefusal(name); {
		case cause != "" && !strings.Contains(fmt.Sprint(err), cause):
			t.Errorf("%s: got %v, want a refusal for %q", name, err, cause)
		case cause == "" && err != nil && isPNML:
			t.Error(err)
		case err == nil:
			checkRow(t, f, rows[name])
			delete(rows, name)
			if *saveAll || f.Format == PNML || f.Format == BPMN || i%16 == 0 {
				checkSave(t, f, modeltest.SilentShare(f.Net, 50), Options{})
			}
		}
	}
	for name := range rows {
		t.Errorf("%s has answers, but is not found or does not load", name)
	}
}

func checkRow(t *testing.T, f *File, row modeltest.Row) {
	const smallGraph = 300
	if row == nil {
		return
	}
	net := f.Net
	got := fmt.Sprint(net.NumPlaces(), net.NumTransitions(), net.Silent().Len())
	if want := row["places"] + " " + row["transitions"] + " " + row["silent"]; got != want {
		t.Errorf("%s: places, transitions and silent are %s, want %s", f.Name, got, want)
	}
	if f.Format != PNML || row["method"] != "graph" || row["file"] == doubledWeights {
		return
	}
	graph := readertest.Explore(net, smallGraph)
	if graph == nil {
		return
	}
	for column, silent := range map[string]model.TransitionSet{"tar": {}, "ptar": net.Silent(), "ptar50": modeltest.SilentShare(net, 50)} {
		got := modeltest.Digest(net, func(yield func(from, to model.Transition) bool) {
			for pair := range graph.Pairs(silent) {
				yield(pair[0], pair[1])
			}
		})
		if row[column] != "-" && got != row[column] {
			t.Errorf("%s: %s is %s, want %s", f.Name, column, got, row[column])
		}
	}
}

func TestCorpusLabels(t *testing.T) {
	open := func(name string) *model.Net {
		f, err := Open(modeltest.Corpus(t, name), Options{})
		must(t, err)
		return f.Net
	}
	if got := dump(open("pmmc/pnml/uni/Cologne.pnml")); !strings.Contains(got, "ä") || strings.Contains(got, "Ã") {
		t.Errorf("UTF-8 that is declared as Latin-1 is misread: %s", got)
	}
	if got := SelfLabelled(open("pmmc/pnml/birth/birthCertificate_p31.pnml")).Len(); got != 16 {
		t.Errorf("found %d self-labelled transitions, want 16", got)
	}
}
