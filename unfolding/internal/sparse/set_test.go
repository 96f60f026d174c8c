package sparse

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestSetsAgreeWithSortedLists(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	draw := func() (set Set[int32], list []int32) {
		for x, gap := int32(0), 1<<random.IntN(12); x < 5000; {
			from := x + int32(random.IntN(gap))
			x = from + int32(random.IntN(70))
			set = set.AppendRange(from, x)
			for member := from; member < x; member++ {
				list = append(list, member)
			}
		}
		return set, list
	}
	var lookup Lookup[int32]
	for range 100 {
		a, inA := draw()
		b, inB := draw()
		lookup.Load(b)
		isInB := func(x int32) bool { _, found := slices.BinarySearch(inB, x); return found }
		for x := range int32(8000) {
			if b.Has(x) != isInB(x) || lookup.Has(x) != isInB(x) {
				t.Fatalf("wrong about %d", x)
			}
		}
		rest := slices.DeleteFunc(slices.Clone(inA), isInB)
		common := slices.DeleteFunc(slices.Clone(inA), func(x int32) bool { return !isInB(x) })
		if !slices.Equal(a.Without(b), Of(rest...)) || !slices.Equal(slices.Collect(Set[int32]{}.AppendCommon(a, b).All()), common) || a.Len() != len(inA) {
			t.Fatalf("wrong difference, intersection or size of %v and %v", inA, inB)
		}
	}
}
