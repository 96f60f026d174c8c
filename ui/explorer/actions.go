package explorer

import (
	"cmp"
	"slices"
	"strconv"

	"petriscope/model"
	"petriscope/ui/words"
)

// shellActions work on every screen that takes no typing.
func (s *shell) shellActions() []action {
	return []action{
		bind("o", "open another model", func() { s.push(newPicker(s, toOpen, s.opener.folder(), s.opener.openAsking)) }),
		bind("?", "list the keys", s.toggleHelp),
		bind("esc", "stop long work; else close, clear the filter or the picks, or go back", s.back),
		bind("ctrl+l", "start stopped work again", s.tasks.Retry),
		bind("q ctrl+c", "quit, asking first if marks are unsaved", s.quit),
	}
}

// documentActions work in every view.
func (s *shell) documentActions() []action {
	actions := []action{
		bind("u", "undo a change of marks", s.undo),
		bind("U ctrl+r", "redo it", s.redo),
		bind("S", "hide all transitions that match the filter, or show them if all are hidden", s.toggleMatching),
		bind("T", "hide the routing steps that are labelled with their own ids", s.hideRouting),
		bind("W", "ask why about two transitions that you type", s.askWhyTyped),
		bind("B", "build a partial prefix further, up to the limit", s.insist),
		bind("i", "about this model: notes, warnings, bound, silent transitions", func() { s.push(aboutPage(s)) }),
		bind("ctrl+s", "save the net with its marks as PNML", func() { s.save(func() {}) }),
		bind("e", "export the net, the prefix or a relation", s.export),
		bind("tab", "the next view", func() { s.cycleView(1) }),
		bind("shift+tab", "the previous view", func() { s.cycleView(-1) }),
	}
	for i, view := range s.views.inOrder() {
		actions = append(actions, bind(strconv.Itoa(i+1), "the "+view.title()+" view", func() { s.show(view) }))
	}
	return actions
}

func (s *shell) cycleView(step int) {
	all := s.views.inOrder()
	s.show(all[(slices.Index(all, s.current)+step+len(all))%len(all)])
}

// retreating is a view that has somewhere of its own to go back to.
type retreating interface{ retreat() (done bool) }

func (s *shell) back() {
	view, retreats := s.current.(retreating)
	switch {
	case len(s.overlays) > 1 || len(s.overlays) == 1 && s.doc != nil:
		if p, prompting := s.top().(*prompt); prompting && p.cancelled != nil {
			p.cancelled()
		}
		s.pop()
	case s.tasks.StopSlow():
		s.say("Stopped. ctrl+l starts it again.")
	case s.doc == nil:
		s.say("No model is open yet: choose one, or quit with q.")
	case retreats && view.retreat():
	case s.filter.active():
		s.filter.set("")
	case len(s.doc.Selection.Picks) > 0:
		s.doc.Selection.Picks = nil
	case s.current != screen(s.views.events):
		s.show(s.views.events)
	default:
		s.say("Nothing to go back to. o opens another model, q quits.")
	}
}

func (s *shell) quit() {
	s.tasks.StopSlow()
	s.unlessUnsaved("Quit", func() { s.quitting = true })
}

// unlessUnsaved does something that would lose the marks, asking first if some are unsaved.
func (s *shell) unlessUnsaved(verb string, proceed func()) {
	if s.doc == nil || s.doc.Marks.Unsaved() == 0 {
		proceed()
		return
	}
	s.push(&question{shell: s, text: words.Count(s.doc.Marks.Unsaved(), "unsaved silent mark") + ". " + verb + " anyway?", answers: []action{
		bind("y q ctrl+c", "", proceed).hinted("yes"),
		bind("s ctrl+s", "", func() { s.save(proceed) }).hinted("save first"),
	}})
}

func (s *shell) toggle(t model.Transition) { s.doc.Marks.Set(!s.doc.Marks.Silent(t), t) }

func (s *shell) toggleSelected() {
	if s.doc.Net.NumTransitions() == 0 {
		s.say("The net has no transitions.")
		return
	}
	s.toggle(s.doc.Selection.Transition)
}

func (s *shell) toggleMatching() {
	switch matching := s.filter.transitions; {
	case !s.filter.active():
		s.say("S hides all that match the filter: type one with / first (* matches everything).")
	case len(matching) == 0:
		s.say("No transition matches the filter.")
	case s.doc.Marks.Set(true, matching...) == 0:
		s.doc.Marks.Set(false, matching...)
	}
}

func (s *shell) hideRouting() {
	switch steps := slices.Collect(s.doc.Routing.All()); {
	case len(steps) == 0:
		s.say("Nothing to hide: no visible transition is labelled with its own id among real labels.")
	case s.doc.Marks.Set(true, steps...) == 0:
		s.say("The routing steps are hidden already.")
	}
}

func (s *shell) undo() {
	if !s.doc.Marks.Undo() {
		s.say("Nothing to undo.")
	}
}

func (s *shell) redo() {
	if !s.doc.Marks.Redo() {
		s.say("Nothing to redo.")
	}
}

func (s *shell) insist() {
	if !s.doc.Holding() {
		s.say("%s", cmp.Or(s.partialNote(), "The prefix is complete already."))
		return
	}
	s.doc.Insist = true
}
