package relations

import (
	"context"
	"sync"
)

// lazy computes a value, or its error, once. Unlike [sync.Once] it lets a caller stop waiting,
// and it does not keep the outcome of a computation that was cancelled.
type lazy[T any] struct {
	init  sync.Once
	turn  chan struct{}
	done  bool
	value T
	err   error
}

func (l *lazy[T]) get(ctx context.Context, compute func() (T, error)) (T, error) {
	l.init.Do(func() { l.turn = make(chan struct{}, 1) })
	select {
	case l.turn <- struct{}{}:
		defer func() { <-l.turn }()
	case <-ctx.Done():
		var none T
		return none, ctx.Err()
	}
	if l.done {
		return l.value, l.err
	}
	value, err := compute()
	if err == nil || ctx.Err() == nil {
		l.done, l.value, l.err = true, value, err
	}
	return value, err
}
