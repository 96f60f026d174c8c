package modelfile

import (
	"os"
	"strings"
	"testing"

	"petriscope/model/internal/lola"
	"petriscope/model/internal/scan/readertest"
	"petriscope/model/internal/source"
	"petriscope/model/modeltest"
)

// BenchmarkPNML reads 2 MB and 20 MB. Equal MB/s, and B/op in proportion, show linear growth.
func BenchmarkPNML(b *testing.B) {
	const step = `<place id="p%[2]d"><name><text>after %[1]d</text></name><graphics><position x="%[1]d" y="0"/></graphics></place>
<transition id="t%[1]d"><name><text>step %[1]d</text></name><graphics><position x="%[1]d" y="9"/></graphics></transition>
<arc id="i%[1]d" source="p%[1]d" target="t%[1]d"/><arc id="o%[1]d" source="t%[1]d" target="p%[2]d"/>
`
	read := func(text string) (source.Result, error) {
		_, err := Read("chain", strings.NewReader(text), Options{})
		return source.Result{}, err
	}
	readertest.Format{Read: read}.Benchmark(b, func(steps int) string {
		return `<pnml><net><place id="p1" initialMarking="1"/>` + readertest.Repeat(steps, step) + `</net></pnml>`
	})
}

// BenchmarkIBM shows what Open adds to reading and parsing the IBM library's LoLA files.
func BenchmarkIBM(b *testing.B) {
	paths, err := Find(modeltest.Corpus(b, "ibm-lola"))
	if err != nil {
		b.Fatal(err)
	}
	each := func(name string, open func(path string) error) {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				for _, path := range paths {
					if err := open(path); err != nil {
						b.Fatal(err)
					}
				}
			}
			b.ReportMetric(float64(len(paths)), "files")
		})
	}
	each("Open", func(path string) error {
		_, err := Open(path, Options{})
		return err
	})
	each("parser", func(path string) error {
		data, err := os.ReadFile(path)
		if err == nil {
			_, err = lola.Read(string(data))
		}
		return err
	})
}
