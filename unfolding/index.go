package unfolding

// index maps each key below some bound to a list of values, all in one array.
type index[K ~int32, V any] struct {
	starts []int32
	values []V
}

// newIndex calls fill twice: once to count, once to store.
func newIndex[K ~int32, V any](keys int, fill func(add func(K, V))) index[K, V] {
	starts := make([]int32, keys+2)
	fill(func(key K, _ V) { starts[key+2]++ })
	for i := 1; i < len(starts); i++ {
		starts[i] += starts[i-1]
	}
	values := make([]V, starts[keys+1])
	fill(func(key K, value V) {
		values[starts[key+1]] = value
		starts[key+1]++
	})
	return index[K, V]{starts, values}
}

func (x index[K, V]) at(key K) []V { return x.values[x.starts[key]:x.starts[key+1]:x.starts[key+1]] }
