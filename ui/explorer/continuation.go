package explorer

import (
	"context"
	"fmt"

	"petriscope/model"
	"petriscope/ui/explorer/internal/document"
	"petriscope/ui/explorer/internal/look"
	"petriscope/ui/explorer/internal/task"
	"petriscope/ui/words"
	"petriscope/unfolding"
)

// continuationPage lists the silently continued unfolding after one event.
type continuationPage struct {
	page
	prefix *unfolding.Prefix
	source unfolding.Event
	steps  task.Slot[*document.Silence, []unfolding.Step]
}

func newContinuationPage(s *shell) *continuationPage {
	p := &continuationPage{prefix: s.doc.Prefix(), source: s.doc.Selection.Event}
	p.page = page{shell: s, heading: "Continuation after " + s.doc.Names.Event(p.prefix, p.source), write: p.write}
	return p
}

func (*continuationPage) tiedToNet() {}

func (p *continuationPage) sync() {
	prefix, source, silent := p.prefix, p.source, p.doc.Marks.Current()
	if !prefix.Complete() {
		return
	}
	p.steps.Want(p.tasks, "Continuing the unfolding", silent, func(ctx context.Context) ([]unfolding.Step, error) {
		// Silent transitions are wanted too, so that it does not stop at the last visible one.
		all := prefix.Net().Select(func(model.Transition) bool { return true })
		continuation, err := prefix.Continue(ctx, []unfolding.Event{source}, silent.TransitionSet, all, 0)
		if err != nil {
			return nil, err
		}
		return continuation.Steps(), nil
	})
}

func (p *continuationPage) write(text *look.Text, width int) {
	const mostListed = 300
	steps := p.steps.Value()
	text.Say(p.theme.Plain, "What can fire on this event's tokens, with only silent steps between? Here the unfolding goes on, past any "+
		"cut-off, until the answer is known. Events marked + are not in the prefix.").Gap()
	switch {
	case !p.prefix.Complete():
		text.Say(p.theme.Warning, "A continuation needs a complete prefix.")
	case p.steps.Err() != nil:
		text.Say(p.theme.Warning, trouble(p.steps.Err()))
	case p.steps.Ready() && len(steps) == 0:
		text.Say(p.theme.Plain, "Nothing takes its tokens.")
	}
	names, nameWidth := p.doc.Short(width / 3)
	for _, step := range steps[:min(len(steps), mostListed)] {
		mark, where, role := p.theme.Good("+"), "beyond the prefix", "silent, so it goes on"
		if step.Twin != unfolding.Bottom {
			mark, where = " ", fmt.Sprintf("event %d of the prefix", step.Twin)
		}
		if step.End {
			role = "visible, so it can follow"
		} else if step.Cutoff {
			role = "silent, and a local cut-off"
		}
		text.Lines = append(text.Lines, mark+" "+look.Fit(names.Transition(step.Transition), nameWidth+2)+look.Fit(where, 27)+p.theme.Dim(role))
	}
	if len(steps) > mostListed {
		text.Say(p.theme.Dim, "and "+words.Count(len(steps)-mostListed, "more event"))
	}
}
