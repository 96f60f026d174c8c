package explorer

import (
	"context"
	"slices"
	"strings"

	"petriscope/model"
	"petriscope/relations"
	"petriscope/ui/explorer/internal/document"
	"petriscope/ui/explorer/internal/look"
	"petriscope/ui/explorer/internal/task"
	"petriscope/ui/words"
	"petriscope/unfolding"
)

// whyPage explains one pair, and follows the marks as they change.
type whyPage struct {
	page
	subject *document.Model // the open model, or the one it is compared with
	pair    document.Pair
	kind    relations.Kind
	answer  task.Slot[whyKey, answered]
}

type whyKey struct {
	pair      document.Pair
	kind      relations.Kind
	algorithm relations.Algorithm
	silent    *document.Silence
}

type answered struct {
	*relations.Explanation
	words words.Answer
}

func newWhyPage(s *shell, subject *document.Model, pair document.Pair, kind relations.Kind) *whyPage {
	p := &whyPage{subject: subject, pair: pair, kind: kind}
	p.page = page{shell: s, heading: "Why", write: p.write}
	return p
}

func (*whyPage) tiedToNet() {}

func (s *shell) whyAction() action {
	return bind("w", "ask why about the two picked events, or about two transitions that you type", func() {
		selection := s.doc.Selection
		events := append(slices.Clone(selection.Picks), selection.Event)
		if len(events) < 2 || events[0] == events[1] {
			s.askWhyTyped()
			return
		}
		prefix := s.doc.Prefix()
		s.push(newWhyPage(s, s.doc.Model, document.Pair{From: prefix.Transition(events[0]), To: prefix.Transition(events[1])}, relations.PTAR))
	}).hinted("why")
}

func (p *whyPage) actions() []action {
	return append([]action{
		p.onAnswer("s", "hide the transitions in the way, or show the silent one", p.mend).hinted(p.mendHint()),
		p.onAnswer("p", "replay the run in the Play view", p.replay).hinted(hintIf(p.answer.Value().words.Run != "", "play")),
		p.onAnswer("enter", "go to the events", p.showEvents).hinted("events"),
		bind("t", "ask the same of TAR, or of pTAR", func() { p.kind = otherKind(p.kind) }).hinted(string(otherKind(p.kind))),
		bind("r", "ask about the reverse pair", func() { p.pair.From, p.pair.To = p.pair.To, p.pair.From }).hinted("reverse"),
		bind("u", "undo a change of marks", p.undo).hinted("undo"),
		bind("esc", "go back", p.back).hinted("back"),
	}, moves(&p.scroll, p.scrollBy)...)
}

func otherKind(kind relations.Kind) relations.Kind {
	if kind == relations.TAR {
		return relations.PTAR
	}
	return relations.TAR
}

// onAnswer binds a key that acts on the open model according to the answer.
func (p *whyPage) onAnswer(keys, does string, run func(*relations.Explanation)) action {
	return bind(keys, does, func() {
		switch x := p.answer.Value().Explanation; {
		case p.subject != p.doc.Model:
			p.say("This answer is about the other model. Open it with o to work on it.")
		case x == nil:
			p.say("There is no answer yet.")
		default:
			run(x)
		}
	})
}

func (p *whyPage) mendHint() string {
	if x := p.answer.Value().Explanation; x != nil && p.subject == p.doc.Model {
		return map[relations.Reason]string{relations.IsSilent: "show", relations.Blocked: "hide"}[x.Reason]
	}
	return ""
}

func (p *whyPage) mend(x *relations.Explanation) {
	switch {
	case x.Reason == relations.IsSilent:
		p.doc.Marks.Set(false, x.Culprit)
	case x.Reason == relations.Blocked:
		p.doc.Marks.Set(true, x.Hide...)
		p.kind = relations.PTAR // where the pair now is
	case x.Holds:
		p.say("The pair is there already.")
	default:
		p.say("No hiding can make this pair appear.")
	}
}

func (p *whyPage) replay(x *relations.Explanation) {
	if len(x.Run) == 0 {
		p.say("This answer has no run.")
		return
	}
	p.views.play.load(x.Run)
	p.show(p.views.play)
}

func (p *whyPage) showEvents(x *relations.Explanation) {
	p.goToEvents(document.Pair{From: x.From, To: x.To}, x.Derivation)
}

// goToEvents picks the events that derived a pair or, failing that, the first of each transition.
func (s *shell) goToEvents(pair document.Pair, d relations.Derivation) {
	prefix := s.doc.Prefix()
	var picks []unfolding.Event
	for i, t := range []model.Transition{pair.From, pair.To} {
		e := []unfolding.Event{d.From, d.To}[i]
		if prefix == nil || len(prefix.Occurrences(t)) == 0 {
			continue
		}
		if e == unfolding.Bottom || int(e) > prefix.NumEvents() {
			e = prefix.Occurrences(t)[0]
		}
		picks = append(picks, e)
	}
	if len(picks) == 0 {
		s.say("Neither transition has an event in the prefix.")
		return
	}
	s.filter.set("")
	s.doc.Selection.Picks = slices.Compact(picks)
	s.doc.Selection.MoveTo(picks[0])
	s.show(s.views.events)
}

func (p *whyPage) sync() {
	m, key := p.subject, whyKey{pair: p.pair, kind: p.kind, algorithm: relations.Auto}
	if m == p.doc.Model {
		key.silent, key.algorithm = p.doc.Marks.Current(), p.doc.Algorithms[p.kind]
	}
	p.answer.Want(p.tasks, "Explaining", key, func(ctx context.Context) (answered, error) {
		q := relations.Question{Kind: key.kind, From: key.pair.From, To: key.pair.To, Algorithm: key.algorithm, Silent: m.Net.Silent()}
		if key.silent != nil {
			q.Silent = key.silent.TransitionSet
		}
		x, err := m.Analysis.Why(ctx, q)
		if err != nil {
			return answered{}, err
		}
		names, _ := m.Short(36)
		answer := names.Explain(x)
		answer.Verdict = m.Names.Verdict(x)
		return answered{x, answer}, nil
	})
}

func (p *whyPage) write(text *look.Text, _ int) {
	answer := p.answer.Value()
	if p.subject != p.doc.Model {
		text.Say(p.theme.Dim, "In "+model.Printable(p.subject.Name)+":")
	}
	if answer.Explanation == nil {
		text.Say(p.theme.Bold, clipped(p.subject.Names.Pair(p.pair.From, p.pair.To)))
		if err := p.answer.Err(); err != nil {
			text.Gap().Say(p.theme.Warning, "No answer: "+trouble(err)+".")
		}
		return
	}
	if answer.Holds {
		text.Say(p.theme.Good, "✓ "+clipped(answer.words.Verdict))
	} else {
		text.Say(p.theme.Bad, "× "+clipped(answer.words.Verdict))
	}
	for _, paragraph := range answer.words.Plain {
		text.Gap().Say(p.theme.Plain, clipped(paragraph))
	}
	text.Gap().Field("run", 8, clipped(answer.words.RunEnd)).Gap().Field("theory", 8, clipped(strings.Join(answer.words.Theory, " ")))
	text.Gap().Field("to hide", 8, clipped(answer.words.Hide))
}
