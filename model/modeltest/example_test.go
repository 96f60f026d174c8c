package modeltest_test

import (
	"fmt"

	"petriscope/model/modeltest"
)

// A seed always draws the same net, so a failure can be repeated.
func Example() {
	fmt.Println(modeltest.Notation(modeltest.Random(2)))
	// Output: p2*2 p3; ~t0: p5 -> p5; ~t1: p0 p1 -> p0 p4; ~t2: p4 -> p2; ~t3: p0 p1 -> p0 p4; ~t4: p0 p1 -> p0 p2; ~t5: p0 p4 -> p5
}
