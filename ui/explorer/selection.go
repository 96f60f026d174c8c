package explorer

import (
	"slices"

	"petriscope/ui/explorer/internal/look"
	"petriscope/unfolding"
)

// onEvent binds a key that needs an event under the cursor.
func (s *shell) onEvent(keys, does string, run func()) action {
	return bind(keys, does, func() {
		if s.hasEvent() {
			run()
		}
	})
}

// hasEvent reports whether the cursor is on an event, and tells the user why if not.
func (s *shell) hasEvent() bool {
	switch {
	case s.doc.Prefix() == nil:
		s.say("There is no prefix yet.")
	case s.doc.Selection.Event == unfolding.Bottom:
		s.say("The prefix has no events. View 2 lists the transitions.")
	case s.current == screen(s.views.events) && len(s.filter.events) == 0:
		s.say("No event matches the filter. esc clears it.")
	default:
		return true
	}
	return false
}

func (s *shell) pickAction() action {
	return s.onEvent("space", "pick the event; with two picked, see how they relate", func() { s.doc.Selection.TogglePick() }).hinted("pick")
}

func (s *shell) jumpAction() action {
	return s.onEvent("c", "jump from a cut-off to its corresponding event, and back", s.jump).hinted("corresponding")
}

func (s *shell) jump() {
	prefix, here, cameFrom := s.doc.Prefix(), s.doc.Selection.Event, &s.views.events.cameFrom
	leadsHere := func(e unfolding.Event) bool { return prefix.Cutoff(e) && prefix.Corresponding(e) == here }
	switch {
	case prefix.Cutoff(here) && prefix.Corresponding(here) == unfolding.Bottom:
		s.say("It corresponds to ⊥: it leads back to the initial marking.")
	case prefix.Cutoff(here):
		*cameFrom = here
		s.reveal(prefix.Corresponding(here))
	case int(*cameFrom) <= prefix.NumEvents() && leadsHere(*cameFrom):
		s.reveal(*cameFrom)
	default:
		for e := range prefix.Events() {
			if leadsHere(e) {
				s.reveal(e)
				return
			}
		}
		s.say("This event is no cut-off, and no cut-off corresponds to it.")
	}
}

// reveal moves the cursor to e, dropping a filter that would hide it.
func (s *shell) reveal(e unfolding.Event) {
	if _, shown := slices.BinarySearch(s.filter.events, e); !shown {
		s.filter.set("")
	}
	s.doc.Selection.MoveTo(e)
}

// kinSign reads as "that event, sign, the cursor's event".
func (s *shell) kinSign(kin unfolding.Kin) string {
	return s.theme.Spell([...]string{
		unfolding.InConflict: "#", unfolding.Concurrent: "co", unfolding.Same: "●",
		unfolding.DirectlyBefore: "▷", unfolding.SilentlyBefore: "▷s", unfolding.Before: "<",
		unfolding.DirectlyAfter: "◁", unfolding.SilentlyAfter: "◁s", unfolding.After: ">",
	}[kin])
}

func (s *shell) kinPaint(kin unfolding.Kin) look.Paint {
	switch kin {
	case unfolding.InConflict:
		return s.theme.Dim
	case unfolding.Concurrent:
		return s.theme.Co
	case unfolding.Same:
		return s.theme.Accent
	case unfolding.Before, unfolding.After:
		return s.theme.Plain
	}
	return s.theme.Good
}
