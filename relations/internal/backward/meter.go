package backward

import "context"

// steps is an amount of work. One step is about one turn of an inner loop.
type steps int64

// pollEvery is the work between two looks at the context: well under a millisecond.
const pollEvery steps = 1 << 15

// meter counts the work of one call and says when to stop.
type meter struct {
	ctx      context.Context
	err      error
	used     steps
	limit    steps
	nextPoll steps
	onPoll   func() // may be nil
}

func newMeter(ctx context.Context, limit steps) *meter {
	return &meter{ctx: ctx, err: ctx.Err(), limit: limit}
}

// spend records work and reports whether more may be done.
func (m *meter) spend(work int) bool {
	if m.used += steps(work); m.used >= m.nextPoll {
		m.poll()
	}
	return m.running()
}

func (m *meter) poll() {
	m.nextPoll = m.used + pollEvery
	if m.onPoll != nil {
		m.onPoll()
	}
	m.err = m.ctx.Err()
}

func (m *meter) running() bool { return m.used < m.limit && m.err == nil }

func (m *meter) left() steps { return m.limit - m.used }

// narrow allows at most share further steps, until restore is called.
func (m *meter) narrow(share steps) (restore func()) {
	outer := m.limit
	m.limit = min(outer, m.used+share)
	return func() { m.limit = outer }
}

// scatterCost is the work of reaching one bit of a square matrix, which grows as it outgrows the processor's caches.
func scatterCost(side int) int { return 2 + min(side>>10, 10) }
