package diagram_test

import (
	"flag"
	"os"
	"path/filepath"
	"testing"

	"petriscope/model/modeltest"
	"petriscope/ui/diagram"
)

var update = flag.Bool("update", false, "rewrite the pictures in testdata")

func TestGoldenPictures(t *testing.T) {
	for _, c := range []struct{ name, net, dashes string }{
		{name: "fork", net: "i; f: i -> p q r; a: p -> s; b: q -> t; c: r -> u; j: s t u -> o"},
		{name: "loops", net: "p; a: p -> q; ~x: q -> r; ~y: r -> q; b: r -> s; c: s -> s"},
		{name: "crossing", net: "p; a: p -> q r; b: q -> s; c: p -> m; d: m -> s r; e: r -> u"},
		{name: "weights", net: "p*2; a: p*2 -> q*3 r; b: q*12 r -> p"},
		{name: "cutoffs", net: "p; a: p -> q; b: p -> q2; x: q -> r; y: r -> q3; c: r -> s", dashes: "b>a y>a"},
		{name: "parts", net: "p q z; a: p -> r; b: q -> s"},
	} {
		t.Run(c.name, func(t *testing.T) {
			g := withDashes(netGraph(modeltest.Net(t, c.net)), c.dashes)
			across, down := diagram.Arrange(g, diagram.LeftToRight), diagram.Arrange(g, diagram.TopToBottom)
			got := picture(across, diagram.Look{}) + "\n" + picture(across, diagram.Look{ASCII: true}) + "\n" + picture(down, diagram.Look{})
			path := filepath.Join("testdata", c.name+".txt")
			if *update {
				if err := os.WriteFile(path, []byte(got), 0o644); err != nil {
					t.Fatal(err)
				}
			}
			if want, err := os.ReadFile(path); err != nil || got != string(want) {
				t.Errorf("got\n%s\nwant (%v)\n%s", got, err, want)
			}
		})
	}
}
