package unfolding

import "slices"

// concurrent reports whether two live conditions can hold tokens at once.
func (p *process) concurrent(c, d Condition) bool {
	older, newest := min(c, d), &p.events[p.producer(max(c, d))]
	if older >= newest.outputs.from {
		return c != d && !newest.cutoff
	}
	return newest.earlier.Has(older)
}

func (p *process) concurrentWithAll(c Condition, others []Condition) bool {
	for _, d := range others {
		if !p.concurrent(c, d) {
			return false
		}
	}
	return true
}

// appendConcurrent appends to set the members of among that are concurrent with c.
func (p *process) appendConcurrent(set, among conditionSet, c Condition) conditionSet {
	return set.AppendCommon(among, p.events[p.producer(c)].earlier).AppendCommon(among, p.conditions[c].later)
}

// coBuffers is the working space of [process.context].
type coBuffers struct{ result, spare conditionSet }

// context is the set of live conditions concurrent with all of inputs, and so with an event
// that takes them. inputs must not be empty. The result lasts until buffers is used again.
func (p *process) context(inputs []Condition, buffers *coBuffers) conditionSet {
	newest := slices.Max(inputs)
	set := buffers.result[:0].Append(p.events[p.producer(newest)].earlier).Append(p.conditions[newest].later)
	spare := buffers.spare
	for _, c := range inputs {
		if c != newest {
			set, spare = p.appendConcurrent(spare[:0], set, c), set
		}
	}
	*buffers = coBuffers{set, spare}
	return set
}

// contextOf is the set of live conditions concurrent with e.
func (p *Prefix) contextOf(e Event, buffers *coBuffers) conditionSet {
	if len(p.events[e].inputs) == 0 {
		return conditionSet{}.AppendRange(0, p.live)
	}
	return p.context(p.events[e].inputs, buffers)
}

// Concurrent reports whether c and d can hold tokens at once. The outputs of cut-offs, which
// nothing in the prefix consumes, count as concurrent with nothing.
func (p *Prefix) Concurrent(c, d Condition) bool { return p.concurrent(c, d) }
