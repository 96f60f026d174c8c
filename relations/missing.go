package relations

import (
	"slices"

	"petriscope/model"
)

// missing finds the reason for a pair of transitions that count but are not adjacent.
func (x explainer) missing(through model.TransitionSet) error {
	net := x.analysis.net
	var ways [2]model.Run
	for i, t := range []model.Transition{x.From, x.To} {
		enabled, err := x.analysis.cover(x.ctx, net.Inputs(t))
		if err != nil {
			return err
		}
		if !enabled.found {
			x.Reason, x.Culprit = IsDead, t
			return x.setNeeded(net.Inputs(t))
		}
		ways[i] = append(enabled.run, t)
	}
	later, err := x.follow(x.From, x.To, x.analysis.all)
	if err != nil {
		return err
	}
	if later.found {
		return x.blocked(later.run, through)
	}
	earlier, err := x.follow(x.To, x.From, x.analysis.all)
	x.Reason, x.OnlyBefore, x.Run = NeverAfter, earlier.found, ways[0]
	if x.OnlyBefore {
		x.Run = earlier.run
	} else if x.From != x.To {
		x.Rivalry = rivalry(net, ways[0], ways[1])
	}
	x.Start = len(x.Run) - 1
	return err
}

// blocked starts from the transitions between From and To in run, and tries to do without each.
// Hiding more never loses a pair, so one pass leaves a minimal set.
func (x explainer) blocked(run model.Run, through model.TransitionSet) error {
	x.Reason = Blocked
	adopt := func(run model.Run) {
		x.setRun(run)
		between := model.SetOf(x.Run[x.Start+1 : len(x.Run)-1]...)
		x.Hide = slices.DeleteFunc(slices.Collect(between.All()), through.Has)
	}
	adopt(run)
	for _, t := range x.Hide {
		if !slices.Contains(x.Hide, t) {
			continue
		}
		without, err := x.follow(x.From, x.To, through.With(x.Hide...).Without(t))
		if err != nil {
			return err
		}
		if without.found {
			adopt(without.run)
		}
	}
	return nil
}

// setNeeded records a marking that cannot be covered, and shrinks it to the part at fault.
func (x explainer) setNeeded(needed model.Bag) error {
	x.Needed, x.Uncoverable = needed, needed
	for _, part := range smallParts(needed) {
		if shrunk, err := x.shrinkTo(part); err != nil {
			return err
		} else if shrunk {
			break
		}
	}
	for _, pile := range x.Uncoverable {
		// Drop as many tokens of this place as possible, halving the step.
		for step := pile.Tokens; step > 0; {
			shrunk, err := x.shrinkTo(x.Uncoverable.Minus(model.Bag{{Place: pile.Place, Tokens: step}}))
			if err != nil {
				return err
			}
			if !shrunk {
				step /= 2
			}
			step = min(step, x.Uncoverable.On(pile.Place))
		}
	}
	return nil
}

func (x explainer) shrinkTo(part model.Bag) (bool, error) {
	covered, err := x.analysis.cover(x.ctx, part)
	if err != nil || covered.found {
		return false, err
	}
	x.Uncoverable = part
	return true, nil
}

// smallParts lists the parts of bag with one place and then, unless there are many, with two.
// Dropping places one by one could stop at a larger part than these.
func smallParts(bag model.Bag) []model.Bag {
	const mostForPairs = 30
	var parts []model.Bag
	for _, pile := range bag {
		parts = append(parts, model.Bag{pile})
	}
	for j := 0; j < len(bag) && len(bag) <= mostForPairs; j++ {
		for _, pile := range bag[:j] {
			parts = append(parts, model.Bag{pile, bag[j]})
		}
	}
	return parts
}
