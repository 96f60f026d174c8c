package bpmn

import "slices"

// Limits on the search for bounds. Past them, a draft counts as unbounded.
const (
	maxStates = 100_000
	maxTokens = 100 // on one place
)

// searchBounds finds the most tokens that each place of d can have, by visiting every state.
// It returns nil if it cannot.
func searchBounds(d *draft, afford func(work int) bool) []byte {
	initial := make([]byte, len(d.places))
	for _, p := range d.initial {
		initial[p]++
	}
	bounds := slices.Clone(initial)
	seen := map[string]bool{string(initial): true}
	next := make([]byte, len(d.places))
	for stack := []string{string(initial)}; len(stack) > 0; {
		state := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if len(seen) > maxStates || !afford(arcCost*len(d.steps)) {
			return nil
		}
		for i := range d.steps {
			s := &d.steps[i]
			if !s.enabled(state) {
				continue
			}
			copy(next, state)
			if !s.fire(next, bounds) || !afford(nodeCost+4*len(next)) {
				return nil
			}
			if !seen[string(next)] {
				stack = append(stack, string(next))
				seen[stack[len(stack)-1]] = true
			}
		}
	}
	return bounds
}

func (s *step) enabled(state string) bool {
	return !slices.ContainsFunc(s.inputs, func(p place) bool { return state[p] == 0 }) &&
		!slices.ContainsFunc(s.empty, func(p place) bool { return state[p] > 0 })
}

// fire changes state and raises bounds to match. It reports whether they stay within maxTokens.
func (s *step) fire(state, bounds []byte) bool {
	for _, p := range s.inputs {
		state[p]--
	}
	for _, p := range s.outputs {
		if state[p]++; state[p] > maxTokens {
			return false
		}
		bounds[p] = max(bounds[p], state[p])
	}
	return true
}
