package modelfile

import "petriscope/model"

// SelfLabelled finds the transitions that are labelled with their own id, in a net where
// others have real labels. They are often routing steps, but too often not for a guess.
func SelfLabelled(net *model.Net) model.TransitionSet {
	real := net.Select(func(t model.Transition) bool { return net.Name(t) != net.ID(t) })
	return net.Select(func(t model.Transition) bool { return real.Len() > 0 && net.Label(t) == net.ID(t) })
}
