package backward

// queue is a binary heap that gives out the item of least rank. Unlike container/heap
// it does not allocate for each item.
type queue[T any] []ranked[T]

type ranked[T any] struct {
	rank float64
	item T
}

func (q *queue[T]) push(rank float64, item T) {
	heap := append(*q, ranked[T]{rank, item})
	for i := len(heap) - 1; i > 0 && heap[i].rank <= heap[(i-1)/2].rank; i = (i - 1) / 2 {
		heap[i], heap[(i-1)/2] = heap[(i-1)/2], heap[i]
	}
	*q = heap
}

func (q *queue[T]) pop() (float64, T) {
	heap := *q
	top, last := heap[0], len(heap)-1
	heap[0] = heap[last]
	heap = heap[:last]
	for i, child := 0, 1; child < last; i, child = child, 2*child+1 {
		if child+1 < last && heap[child+1].rank < heap[child].rank {
			child++
		}
		if heap[i].rank <= heap[child].rank {
			break
		}
		heap[i], heap[child] = heap[child], heap[i]
	}
	*q = heap
	return top.rank, top.item
}
