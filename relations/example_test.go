package relations_test

import (
	"context"
	"fmt"
	"strings"

	"petriscope/model"
	"petriscope/model/modelfile"
	"petriscope/relations"
)

func Example() {
	file, err := modelfile.Read("steps.net", strings.NewReader("tr a i -> p\ntr b p -> q\ntr c q -> o\npl i (1)"), modelfile.Options{})
	if err != nil {
		fmt.Println(err)
		return
	}
	net, ctx := file.Net, context.Background()
	analysis := relations.New(net, relations.Limits{})
	a, _ := net.Lookup("a")
	c, _ := net.Lookup("c")

	why, err := analysis.Why(ctx, relations.Question{Kind: relations.PTAR, From: a, To: c})
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(why.Reason, "by", net.ID(why.Hide[0]))

	ptar, err := analysis.PTAR(ctx, model.SetOf(why.Hide...), relations.Auto)
	if err != nil {
		fmt.Println(err)
		return
	}
	for from, to := range ptar.Pairs() {
		fmt.Println(net.ID(from), "→", net.ID(to))
	}
	// Output:
	// blocked by b
	// a → c
}
