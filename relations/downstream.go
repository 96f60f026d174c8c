package relations

import (
	"petriscope/model"
	"petriscope/unfolding"
)

// downstream bounds what a continuation could find, from the arcs of the net alone, so that it
// can be skipped or stopped once nothing more is possible.
type downstream struct {
	prefix *unfolding.Prefix
	silent model.TransitionSet
	seenBy []model.Transition // for each transition, one more than the last that reached it
}

func newDownstream(prefix *unfolding.Prefix, silent model.TransitionSet) *downstream {
	return &downstream{prefix, silent, make([]model.Transition, prefix.Net().NumTransitions())}
}

// of lists the transitions, dead ones aside, that arcs lead to from t through silent ones.
// It may be called once for each t.
func (d *downstream) of(t model.Transition) []model.Transition {
	net := d.prefix.Net()
	reached := []model.Transition{t}
	for i := 0; i < len(reached); i++ {
		if i > 0 && !d.silent.Has(reached[i]) {
			continue
		}
		for _, arc := range net.Outputs(reached[i]) {
			for _, next := range net.Consumers(arc.Place) {
				if d.seenBy[next] != t+1 && len(d.prefix.Occurrences(next)) > 0 {
					d.seenBy[next] = t + 1
					reached = append(reached, next)
				}
			}
		}
	}
	return reached[1:]
}
