package bpmn

import (
	"slices"
	"sync"
)

// settle translates a process into a draft that is known to be exact, with a bound for each
// place that it tests, or else refuses it.
//
// Most subprocesses are over when a token reaches one of their ends, and translate best on
// that assumption. So it is made for all, and withdrawn where it cannot be proved.
func (r *report) settle(root *node, size int) *draft {
	afford := func(work int) bool { return r.spend(root.element, work) }
	tested := map[*node]bool{}
	for {
		d := translate(r, root, size, tested)
		if r.err != nil || d.scopes == nil && !slices.ContainsFunc(d.steps, step.tests) {
			return d
		}
		c := coexist(d, afford)
		if c == nil {
			return nil
		}
		known := len(tested)
		for _, s := range d.scopes {
			if slices.ContainsFunc(s.inside, func(p place) bool { return c.together(p, s.ended) }) {
				tested[s.node] = true
			}
		}
		if len(tested) == known {
			d.prune(c)
			r.bound(d, c)
			return d
		}
	}
}

func (s step) tests() bool { return len(s.empty) > 0 }

// prune drops the helper steps that never fire and the tests that never fail.
func (d *draft) prune(c *coexistence) {
	d.steps = slices.DeleteFunc(d.steps, func(s step) bool { return s.dispensable && !c.mayFire(&s) })
	for i := range d.steps {
		s := &d.steps[i]
		s.empty = slices.DeleteFunc(slices.Clone(s.empty), func(p place) bool { return !c.withAll(p, s.inputs) })
	}
}

// bound checks that no subprocess overlaps itself, and finds the bounds of the tested places.
func (r *report) bound(d *draft, c *coexistence) {
	search := sync.OnceValue(func() []byte {
		// Giving up here must leave the refusal to the construct that needed the search.
		return searchBounds(d, func(work int) bool {
			r.work += work
			return r.work < maxWork
		})
	})
	boundOf := func(p place) (bound int, known bool) {
		if !c.together(p, p) {
			return 1, true
		}
		if bounds := search(); bounds != nil {
			return max(1, int(bounds[p])), true
		}
		return 0, false
	}
	for _, s := range d.scopes {
		if bound, _ := boundOf(s.running); bound != 1 {
			r.refuse(s.node.element, "it may be entered again while it runs, which is supported only for a subprocess "+
				"without parallel paths, boundary events and terminate events")
			return
		}
	}
	d.bounds = map[place]int{}
	for _, s := range d.steps {
		for _, p := range s.empty {
			bound, known := boundOf(p)
			if !known {
				r.refuse(s.node.element, "it has to know when no token is left at "+describe(d.places[p].owner.element)+
					", and no bound was found for the tokens there")
				return
			}
			d.bounds[p] = bound
		}
	}
}
