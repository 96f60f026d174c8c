package similarity_test

import (
	"context"
	"fmt"
	"log"
	"strings"

	"petriscope/model/modelfile"
	"petriscope/relations"
	"petriscope/relations/similarity"
)

func describe(text string) *similarity.Behaviour {
	file, err := modelfile.Read("example.net", strings.NewReader(text), modelfile.Options{})
	if err != nil {
		log.Fatal(err)
	}
	b, err := similarity.Describe(context.Background(), relations.New(file.Net, relations.Limits{}), file.Net.Silent())
	if err != nil {
		log.Fatal(err)
	}
	return b
}

// A step that can be skipped changes pTAR, but not the behavioural profile.
func Example() {
	const sequence = "pl i (1)\ntr order i -> p\ntr check p -> q\ntr ship q -> o\n"
	c := similarity.Compare(describe(sequence), describe(sequence+"tr skip : tau p -> q\n"), similarity.DefaultThreshold)

	fmt.Printf("TAR %.2f, BP %.2f\n", c.TAR, c.BP)
	for _, d := range c.OnlyRight {
		fmt.Println("only with the skip:", d.From.Text, "→", d.To.Text)
	}
	// Output:
	// TAR 0.67, BP 1.00
	// only with the skip: order → ship
}
