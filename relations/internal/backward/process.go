package backward

import "petriscope/model"

// maxEvents is the longest run whose causal order is worked out in one piece.
const maxEvents = 1 << 12

// event is a position in a run.
type event int32

// process is the causal order of a run: which event took the tokens of which.
// Every order of the events that respects it is a run too.
type process struct {
	*system
	run    model.Run
	causes [][]event       // the events whose tokens each event took
	past   []bitset[event] // all that each event depends on
	batch  [][]batch       // the tokens that events have put on each place, oldest first
	spare  model.Marking   // the tokens that were there before
}

type batch struct {
	from   event
	tokens model.Tokens
}

func newProcess(n *system) *process {
	return &process{system: n, batch: make([][]batch, n.places()), spare: make(model.Marking, n.places())}
}

// trace orders run, which starts in the given marking. Events take the newest or the oldest tokens.
// It reports whether it finished.
func (p *process) trace(start model.Marking, run model.Run, newest bool, m *meter) bool {
	for _, t := range p.run {
		for _, pile := range p.outputs[t] {
			p.batch[pile.Place] = p.batch[pile.Place][:0]
		}
	}
	copy(p.spare, start)
	p.run = append(p.run[:0], run...)
	p.past = newMatrix[event](len(run), len(run))
	for len(p.causes) < len(run) {
		p.causes = append(p.causes, nil)
	}
	for i, t := range run {
		e := event(i)
		p.causes[e] = p.causes[e][:0]
		for _, pile := range p.inputs[t] {
			p.take(e, pile, newest)
		}
		for _, cause := range p.causes[e] {
			p.past[e].unite(p.past[cause])
			p.past[e].add(cause)
		}
		for _, pile := range p.outputs[t] {
			p.batch[pile.Place] = append(p.batch[pile.Place], batch{e, pile.Tokens})
		}
		if !m.spend(8*p.arcs(t) + len(p.causes[e])*len(p.past[e])) {
			return false
		}
	}
	return true
}

func (p *process) take(e event, pile model.Pile, newest bool) {
	batches := p.batch[pile.Place]
	if !newest {
		taken := min(pile.Tokens, p.spare[pile.Place])
		p.spare[pile.Place] -= taken
		pile.Tokens -= taken
	}
	for pile.Tokens > 0 && len(batches) > 0 {
		next, rest := &batches[0], batches[1:]
		if newest {
			next, rest = &batches[len(batches)-1], batches[:len(batches)-1]
		}
		if causes := p.causes[e]; len(causes) == 0 || causes[len(causes)-1] != next.from {
			p.causes[e] = append(causes, next.from)
		}
		taken := min(pile.Tokens, next.tokens)
		pile.Tokens -= taken
		if next.tokens -= taken; next.tokens == 0 {
			batches = rest
		}
	}
	p.batch[pile.Place] = batches
}

// confirm enters all the pairs that some order of the events shows. An event can follow an earlier one
// unless a transition outside through lies causally between them, and independent events go both ways.
func (p *process) confirm(l *ledger, through model.TransitionSet, m *meter) {
	barred, earlier := newMatrix[event](len(p.run), len(p.run)), newBitset[event](len(p.run))
	for e, b := range p.run {
		for _, cause := range p.causes[e] {
			if through.Has(p.run[cause]) {
				barred[e].unite(barred[cause])
			} else {
				barred[e].unite(p.past[cause])
			}
		}
		work := (1 + len(p.causes[e])) * len(earlier)
		if l.rows[b] != nil || l.ends.Has(b) {
			for other := range earlier.except(barred[e]) {
				a := p.run[other]
				if l.isOpen(a, b) {
					l.settle(a, b, Yes)
				}
				if l.isOpen(b, a) && !p.past[e].has(other) {
					l.settle(b, a, Yes)
				}
				work += 3
			}
			earlier.add(event(e))
		}
		if !m.spend(work) {
			return
		}
	}
}
