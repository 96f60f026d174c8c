package samples_test

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"petriscope/model/modelfile"
	"petriscope/relations"
	"petriscope/samples"
)

func ExampleFamily_Source() {
	file, _ := samples.Open(samples.Wide.Source(30), modelfile.Options{})
	tar, _ := relations.New(file.Net, relations.Limits{}).TAR(context.Background(), relations.Auto)
	fmt.Println(file.Name, tar.Len())
	// Output: sample:wide-30 930
}

func TestFamiliesHaveTheirClosedForms(t *testing.T) {
	type counts struct{ events, cutoffs, tar, ptar int }
	forms := map[samples.Family]func(n int) counts{
		samples.Wide:    func(n int) counts { return counts{n + 2, 0, n*n + n, n*n + n} },
		samples.Deep:    func(n int) counts { return counts{5*n + 2, 0, 20*n*n + 5*n + 5, 20*n*n + 5*n + 5} },
		samples.Choices: func(n int) counts { return counts{2*n + 2, n, 4 * n, 1} },
	}
	for family, form := range forms {
		for size, algorithm := range map[int]relations.Algorithm{1: relations.RG, 2: relations.RG, 4: relations.RG, 5: relations.Auto, 60: relations.Auto} {
			t.Run(family.Source(size), func(t *testing.T) {
				file, err := samples.Open(family.Source(size), modelfile.Options{})
				if err != nil {
					t.Fatal(err)
				}
				analysis := relations.New(file.Net, relations.Limits{})
				prefix, prefixErr := analysis.Prefix(t.Context())
				tar, tarErr := analysis.TAR(t.Context(), algorithm)
				ptar, ptarErr := analysis.PTAR(t.Context(), file.Net.Silent(), algorithm)
				if prefixErr != nil || tarErr != nil || ptarErr != nil {
					t.Fatal(prefixErr, tarErr, ptarErr)
				}
				if got := (counts{prefix.NumEvents(), prefix.NumCutoffs(), tar.Len(), ptar.Len()}); got != form(size) {
					t.Errorf("got %+v, want %+v", got, form(size))
				}
			})
		}
	}
}

func TestBadMembersOfAFamilyAreRefused(t *testing.T) {
	for source, want := range map[string]string{
		"sample:wide": "expected a size", "sample:wide-0": "expected a size", "sample:deep--3": "expected a size",
		"sample:choices-x": "expected a size", "sample:deep-50001": "expected a size", "sample:tall-3": "no such sample",
	} {
		if _, err := samples.Open(source, modelfile.Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", source, err, want)
		}
	}
}
