package task

import (
	"context"
	"errors"

	"petriscope/relations"
)

// Slot holds the answer to the latest question of one kind. The zero value is empty.
type Slot[K comparable, V any] struct {
	key   K
	job   *job
	ready bool
	value V
	err   error
}

// Want makes sure that the answer for key is there or on its way. compute runs on another
// goroutine, so it must use only values that never change.
func (s *Slot[K, V]) Want(r *Runner, name string, key K, compute func(context.Context) (V, error)) {
	retry := r.retrying && errors.Is(s.err, context.Canceled)
	if s.current() && s.key == key && (s.ready || !s.job.dropped) && !retry {
		s.job.wanted = true
		return
	}
	if s.job != nil {
		r.drop(s.job)
	}
	*s = Slot[K, V]{key: key}
	s.job = r.start(name, func(ctx context.Context) func() {
		value, err := compute(ctx)
		return func() { s.ready, s.value, s.err = true, value, err }
	})
}

func (s *Slot[K, V]) current() bool { return s.job != nil && !s.job.era.over }

// Ready reports whether the computation has ended, well or not.
func (s *Slot[K, V]) Ready() bool { return s.ready && s.current() }

// Value is the answer, or the zero value while there is none.
func (s *Slot[K, V]) Value() (value V) {
	if s.Ready() {
		return s.value
	}
	return value
}

// Err is the error that the computation ended with.
func (s *Slot[K, V]) Err() error {
	if s.Ready() {
		return s.err
	}
	return nil
}

// Progress is the latest report of a computation under way, or nil.
func (s *Slot[K, V]) Progress() *relations.Progress {
	if !s.current() || s.ready {
		return nil
	}
	return s.job.progress.Load()
}
