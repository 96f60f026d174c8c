package words

import (
	"fmt"
	"slices"
	"strings"

	"petriscope/model"
	"petriscope/relations"
	"petriscope/unfolding"
)

// Answer is an explanation in words.
type Answer struct {
	Verdict string   // "a → b is in pTAR."
	Plain   []string // paragraphs for anyone
	Run     string   // the run that they speak of, if any
	RunEnd  string   // the same with a long way to the pair left out
	Hide    string   // the set to hide, if it is too long for a sentence
	Theory  []string // paragraphs in the terms of the theory
}

// Verdict says whether the pair is in the relation.
func (n *Names) Verdict(x *relations.Explanation) string {
	if x.Holds {
		return fmt.Sprintf("%s is in %s.", n.Pair(x.From, x.To), x.Kind)
	}
	return fmt.Sprintf("%s is not in %s.", n.Pair(x.From, x.To), x.Kind)
}

// Explain puts x into words.
func (n *Names) Explain(x *relations.Explanation) Answer {
	answer := Answer{Verdict: n.Verdict(x)}
	answer.Run, answer.RunEnd = n.markedRun(x)
	plain := func(format string, args ...any) { answer.Plain = append(answer.Plain, fmt.Sprintf(format, args...)) }
	theory := func(format string, args ...any) { answer.Theory = append(answer.Theory, fmt.Sprintf(format, args...)) }
	from, to := n.Transition(x.From), n.Transition(x.To)
	switch x.Reason {
	case relations.IsSilent:
		plain("%s is silent, and pTAR has pairs of visible transitions only. Make it visible, or ask about TAR, which ignores silence.", n.Transition(x.Culprit))
		theory("pTAR is TAR projected onto the transitions that are not silent.")
	case relations.IsDead:
		plain("%s can never fire: %s.", n.Transition(x.Culprit), n.lack(x.Uncoverable))
		theory("%s is dead: no reachable marking covers its inputs %s, so the unfolding has no event for it.", n.Transition(x.Culprit), n.Marking(x.Needed))
	case relations.NeverAfter:
		inPlain, inTheory := n.neverAfter(x)
		plain("%s", inPlain)
		theory("%s", inTheory)
	case relations.Blocked:
		if n.blocked(x, plain); len(x.Hide) > mostInSentence {
			answer.Hide = n.Run(x.Hide)
		}
		theory("Events of %s can cause events of %s, but they are never concurrent or %s.", from, to,
			map[relations.Kind]string{relations.TAR: "max-event adjacent (MEA)", relations.PTAR: "silently adjacent"}[x.Kind])
	default:
		if between := between(x); len(between) > 0 {
			plain("%s can fire after %s with only silent steps between: %s.", to, from, n.Run(between))
		} else {
			plain("%s can fire directly after %s.", to, from)
		}
		if x.OnlyProjected {
			plain("The pair is in pTAR but not in TAR: TAR counts silent steps like any others, and here one always lies between.")
		}
		theory("Rule: %s. %s", x.Derivation.Rule, n.Derivation(x.Derivation, x.Prefix))
	}
	if x.Kind == relations.TAR && !x.Holds && x.Reason != relations.IsDead {
		theory("To fire %s and then %s at once, a reachable marking would have to cover %s. None does: %s.",
			from, to, n.Marking(x.Needed), n.lack(x.Uncoverable))
	}
	return answer
}

func between(x *relations.Explanation) model.Run { return x.Run[x.Start+1 : len(x.Run)-1] }

// markedRun writes the run with the two transitions asked about in angle brackets.
func (n *Names) markedRun(x *relations.Explanation) (whole, end string) {
	const longLead, kept = 10, 3
	steps := Each(x.Run, n.Transition)
	for i, t := range x.Run {
		if i == x.Start || i == len(x.Run)-1 || x.OnlyBefore && t == x.To {
			steps[i] = "‹" + steps[i] + "›"
		}
	}
	whole = strings.Join(steps, ", ")
	lead := x.Start
	if x.OnlyBefore {
		lead = slices.Index(x.Run, x.To)
	}
	if lead <= longLead {
		return whole, whole
	}
	return whole, fmt.Sprintf("(%d steps), %s", lead-kept, strings.Join(steps[lead-kept:], ", "))
}

// lack says in what way a marking cannot be covered.
func (n *Names) lack(bag model.Bag) string {
	switch {
	case len(bag) > 1:
		return List(Each(bag, n.Pile)) + " never hold their tokens at the same time"
	case bag[0].Tokens > 1:
		return fmt.Sprintf("%s never holds %d tokens", n.Place(bag[0].Place), bag[0].Tokens)
	}
	return n.Place(bag[0].Place) + " never gets a token"
}

func (n *Names) neverAfter(x *relations.Explanation) (plain, theory string) {
	from, to := n.Transition(x.From), n.Transition(x.To)
	switch {
	case x.From == x.To:
		return from + " fires at most once in any run.", "Any two events of " + from + " are in conflict: it is exclusive with itself in the behavioural profile."
	case x.OnlyBefore:
		return fmt.Sprintf("%s never comes after %s. It can only come before.", to, from),
			fmt.Sprintf("%s is in strict order before %s in the behavioural profile.", to, from)
	}
	plain = fmt.Sprintf("%s and %s exclude each other: no run has both.", from, to)
	if r := x.Rivalry; r != nil {
		plain += fmt.Sprintf(" They part at the place %s, whose token goes either to %s or to %s.",
			n.Place(r.Place), n.towards(r.Taken, x.From), n.towards(r.Starved, x.To))
	}
	return plain, fmt.Sprintf("Every event of %s is in conflict with every event of %s.", from, to)
}

func (n *Names) towards(step, goal model.Transition) string {
	if step == goal {
		return n.Transition(step)
	}
	return fmt.Sprintf("%s (on the way to %s)", n.Transition(step), n.Transition(goal))
}

func (n *Names) blocked(x *relations.Explanation, plain func(string, ...any)) {
	from, to := n.Transition(x.From), n.Transition(x.To)
	if x.Kind == relations.PTAR {
		plain("%s can come after %s, but something visible always lies between.", to, from)
		plain("Hide %s and the pair appears.%s", n.several(x.Hide, "transitions listed below"), eachNeeded(x.Hide))
		return
	}
	plain("%s can come after %s, but never directly: in this run %s between.", to, from, n.lieBetween(between(x)))
	switch {
	case x.OnlyProjected:
		plain("The pair is in pTAR but not in TAR: it can be reached through silent steps alone, and TAR counts those like any others.")
	case !x.Silent.Has(x.From) && !x.Silent.Has(x.To):
		plain("Hiding never changes TAR, but with %s silent the pair is in pTAR.", n.several(x.Hide, "transitions listed below"))
	}
}

func eachNeeded(hide []model.Transition) string {
	if len(hide) > 1 {
		return " No part of that set is enough."
	}
	return ""
}

func (n *Names) lieBetween(steps model.Run) string {
	if len(steps) == 1 {
		return n.Run(steps) + " lies"
	}
	return n.several(steps, "steps shown") + " lie"
}

const mostInSentence = 5

// several names a few transitions, and counts more.
func (n *Names) several(transitions []model.Transition, what string) string {
	if len(transitions) > mostInSentence {
		return fmt.Sprintf("the %d %s", len(transitions), what)
	}
	return List(Each(transitions, n.Transition))
}

// Derivation says in a sentence how a rule gave a pair.
func (n *Names) Derivation(d relations.Derivation, prefix *unfolding.Prefix) string {
	switch d.Rule {
	case relations.ByCoverability:
		return "A co-set of the prefix holds all the tokens that the two need."
	case relations.ByGraph:
		return "The reachability graph has such a path."
	case relations.ByBackwardSearch:
		return "A search backwards from the tokens needed arrived at the initial marking."
	}
	from, to, via := n.Event(prefix, d.From), n.Event(prefix, d.To), n.Event(prefix, d.Via)
	switch d.Rule {
	case relations.ByConcurrency:
		return fmt.Sprintf("%s co %s: the events are concurrent, so they can fire in either order.", from, to)
	case relations.ByMEA:
		return fmt.Sprintf("%s ▷ %s: the first causes the second, with no event between.", from, to)
	case relations.ByCutoffReuse:
		return fmt.Sprintf("%s is a cut-off with the same outputs as its corresponding event %s, and %[2]s ▷ %s.", from, via, to)
	case relations.BySilentAdjacency:
		return fmt.Sprintf("%s ▷s %s: only silent events lie between.", from, to)
	case relations.ByRedirection:
		return fmt.Sprintf("%s reaches %s along the redirected arcs of the soft cut-off %s.", from, to, via)
	}
	if d.From == d.Via {
		return fmt.Sprintf("The unfolding was continued after the cut-off %s.", from)
	}
	return fmt.Sprintf("The unfolding was continued after %s, past the cut-off %s.", from, via)
}
