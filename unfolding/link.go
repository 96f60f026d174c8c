package unfolding

import "petriscope/unfolding/internal/sparse"

// backlog delays additions to the later sets until a whole block of new conditions is known.
// The sets lie all over memory, and visiting each for every event would be mostly cache misses.
type backlog struct {
	block   Condition // the first condition of the block being gathered
	bits    []uint32  // by condition: the members of that block to add to its later set
	touched []Condition
}

// link records that the outputs of e are concurrent with each other and with context.
func (u *unfolder) link(e Event, outputs span, context conditionSet) {
	u.events[e].earlier = context
	u.store(sparse.BlockBytes * int64(len(context)))
	for c := outputs.from; c < outputs.to && u.work(1+int(outputs.to-outputs.from)/sparse.BlockSize); c++ {
		u.conditions[c].later = conditionSet{}.AppendRange(outputs.from, c).AppendRange(c+1, outputs.to)
	}
	b := &u.backlog
	b.bits = append(b.bits, make([]uint32, len(u.conditions)-len(b.bits))...)
	pairs := context.Len()
	for from := outputs.from; from < outputs.to && u.work(pairs); {
		block := from - from%sparse.BlockSize
		if block != b.block {
			u.flushAll()
			b.block = block
		}
		to := min(outputs.to, block+sparse.BlockSize)
		added := uint32(1<<(to-from)-1) << (from - block)
		for c := range context.All() {
			if b.bits[c] == 0 {
				b.touched = append(b.touched, c)
			}
			b.bits[c] |= added
		}
		from = to
	}
}

// flush brings the later sets of the conditions up to date.
func (u *unfolder) flush(conditions []Condition) {
	b, grownBy := &u.backlog, 0
	for _, c := range conditions {
		if int(c) < len(b.bits) && b.bits[c] != 0 {
			later := &u.conditions[c].later
			grownBy -= cap(*later)
			*later, b.bits[c] = later.AppendBlock(b.block, b.bits[c]), 0
			grownBy += cap(*later)
		}
	}
	u.store(sparse.BlockBytes * int64(grownBy))
}

func (u *unfolder) flushAll() {
	u.flush(u.backlog.touched)
	u.backlog.touched = u.backlog.touched[:0]
}

// retract takes back the last event, whose concurrency was cut short, so that a partial prefix
// is right as far as it goes.
func (u *unfolder) retract(e Event) {
	u.flushAll()
	first := u.events[e].outputs.from
	for c := range u.events[e].earlier.All() {
		u.conditions[c].later = u.conditions[c].later.Below(first)
	}
	u.events, u.conditions = u.events[:e], u.conditions[:first]
}
