package unfolding_test

import (
	"context"
	"fmt"
	"strings"

	"petriscope/model/modelfile"
	"petriscope/unfolding"
)

func Example() {
	file, err := modelfile.Read("choice.net", strings.NewReader("tr a p -> q\ntr b p -> q\ntr c q -> r\npl p (1)"), modelfile.Options{})
	if err != nil {
		fmt.Println(err)
		return
	}
	prefix, err := unfolding.Build(context.Background(), file.Net, unfolding.Options{})
	if err != nil {
		fmt.Println(err)
		return
	}
	for e := range prefix.Events() {
		if prefix.Cutoff(e) {
			fmt.Println(prefix.Name(e), "is a cut-off of", prefix.Name(prefix.Corresponding(e)))
		} else {
			fmt.Println(prefix.Name(e))
		}
	}
	// Output:
	// a-1
	// b-2 is a cut-off of a-1
	// c-3
}
