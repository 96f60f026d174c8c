package diagram_test

import (
	"fmt"
	"image"
	"strings"

	"petriscope/ui/diagram"
)

func Example() {
	layout := diagram.Arrange(diagram.Graph{
		Nodes: []diagram.Node{
			{Label: "due ●", Shape: diagram.Round},
			{Label: "pay", Shape: diagram.Box},
			{Label: "paid", Shape: diagram.Round},
			{Label: "redo", Shape: diagram.Silent},
		},
		Edges: []diagram.Edge{{From: 0, To: 1}, {From: 1, To: 2}, {From: 2, To: 3}, {From: 3, To: 0}},
	}, diagram.LeftToRight)

	width, height := layout.Size()
	for _, line := range layout.Draw(image.Rect(0, 0, width, height), diagram.Look{}) {
		fmt.Println(strings.TrimRight(line, " "))
	}
	// Output:
	// (due ●)─▶[pay]─▶(paid)─▶▒redo▒
	//    ▲                      │
	//    ╰──────────────────────╯
}
