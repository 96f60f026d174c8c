package backward

import (
	"slices"

	"petriscope/model"
)

// shorten drops needless steps from a run that leads from start to a marking that covers goal.
// If the meter stops, the result is still such a run.
func (n *system) shorten(start model.Marking, run model.Run, goal model.Bag, m *meter) model.Run {
	for {
		shorter := n.skipDetours(start, n.trim(run, goal, m), goal, m)
		if len(shorter) == len(run) {
			return run
		}
		run = shorter
	}
}

// trim drops the steps that give nothing that a later step or the goal needs.
func (n *system) trim(run model.Run, goal model.Bag, m *meter) model.Run {
	kept := make(model.Run, 0, len(run))
	for _, t := range slices.Backward(run) {
		if !m.spend(30 + 4*(n.arcs(t)+len(goal))) {
			return run
		}
		if n.helps(t, goal) {
			kept, goal = append(kept, t), n.before(t, goal)
		}
	}
	slices.Reverse(kept)
	return kept
}

// skipDetours jumps, at each step, to the last point of run whose needs are already met.
func (n *system) skipDetours(start model.Marking, run model.Run, goal model.Bag, m *meter) model.Run {
	if len(run) > maxEvents {
		return run
	}
	needs, piles := make([]model.Bag, len(run)+1), 0
	needs[len(run)] = goal
	for i, t := range slices.Backward(run) {
		needs[i] = n.before(t, needs[i+1])
		if piles += cap(needs[i]); !m.spend(30+4*cap(needs[i])) || piles > maxPiles {
			return run
		}
	}
	marking, kept := slices.Clone(start), model.Run{}
	for at := 0; ; at++ {
		last := len(run)
		for last > at && m.spend(1+len(needs[last])/4) && !marking.Covers(needs[last]) {
			last--
		}
		if !m.running() {
			return run
		}
		if at = last; at == len(run) {
			return kept
		}
		n.fire(marking, run[at])
		kept = append(kept, run[at])
	}
}

// shortenLead shortens a run from the initial marking such that rest can still fire after it.
func (n *system) shortenLead(lead, rest model.Run, m *meter) model.Run {
	var need model.Bag
	for _, t := range slices.Backward(rest) {
		if !m.spend(30 + 4*(n.arcs(t)+len(need))) {
			return lead
		}
		need = n.before(t, need)
	}
	return n.shorten(n.initial, lead, need, m)
}

// after is the marking that run leads to. It is meaningless if the meter stops.
func (n *system) after(run model.Run, m *meter) model.Marking {
	marking := slices.Clone(n.initial)
	for i := 0; i < len(run) && m.spend(n.arcs(run[i])); i++ {
		n.fire(marking, run[i])
	}
	return marking
}
