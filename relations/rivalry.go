package relations

import "petriscope/model"

// rivalry finds the step of one run after which another, to a transition that it excludes, can
// no longer be completed. It looks from the end, since an earlier step may merely borrow a token.
func rivalry(net *model.Net, played, other model.Run) *Rivalry {
	const mostProbes = 200 // a long run is narrowed down in strides first
	open := len(played)
	for stride := 1 + len(played)/mostProbes; ; stride = 1 {
		closed := open
		for open > 0 && starvation(net, played[:open], other) != nil {
			closed, open = open, max(open-stride, 0)
		}
		if stride == 1 {
			return starvation(net, played[:closed], other)
		}
		open = closed
	}
}

// starvation fires played, and then the steps of other that played has not made. If they get
// stuck it says where, blaming the last step of played.
func starvation(net *model.Net, played, other model.Run) *Rivalry {
	marking, made := net.Initial(), make([]int32, net.NumTransitions())
	for _, t := range played {
		net.Fire(marking, t)
		made[t]++
	}
	for _, t := range other {
		if made[t]--; made[t] >= 0 || net.Fire(marking, t) {
			continue
		}
		for _, arc := range net.Inputs(t) {
			if marking[arc.Place] < arc.Tokens {
				return &Rivalry{arc.Place, played[len(played)-1], t}
			}
		}
	}
	return nil
}
