package modelfile_test

import (
	"fmt"
	"log"
	"strings"

	"petriscope/model/modelfile"
)

func Example() {
	const text = `
		pl start (1)
		tr order start -> placed
		tr tau placed -> done`
	file, err := modelfile.Read("shop.net", strings.NewReader(text), modelfile.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(file.Format, file.Net.NumTransitions(), "transitions")
	fmt.Println(file.Warnings[0])

	saved, err := file.PNML(file.Net.Silent())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(strings.Count(string(saved), "$invisible$"), "marked silent")
	// Output:
	// TINA 2 transitions
	// guessed silent by name: "tau" (--no-guess turns this off)
	// 1 marked silent
}
