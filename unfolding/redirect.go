package unfolding

import (
	"context"
	"slices"

	"petriscope/unfolding/internal/sparse"
)

// Redirection says, for each cut-off, whether the prefix can be read on from its corresponding
// event (the paper's "contextual isomorphism"). It does not depend on which transitions are silent.
type Redirection struct {
	verdicts map[Event]Redirect
}

// Redirect is the verdict on one cut-off.
//
// Each output of the cut-off has a counterpart on the same place in the cut of the
// corresponding event. The cut-off is soft if outputs and counterparts are concurrent with the
// same other conditions; its arcs can then be redirected to the counterparts. Otherwise it is hard.
type Redirect struct {
	Soft    bool
	Targets []Condition // the counterparts, in the order of [Prefix.Outputs]

	// For a hard cut-off: Odd is concurrent with just one of Output and its counterpart Target.
	Output, Target, Odd Condition
	OddWithOutput       bool
}

// Of is the verdict on the cut-off e.
func (r *Redirection) Of(e Event) Redirect { return r.verdicts[e] }

// Redirect sorts the cut-offs of a complete prefix into soft and hard ones.
func (p *Prefix) Redirect(ctx context.Context) (*Redirection, error) {
	r := &Redirection{verdicts: make(map[Event]Redirect, p.cutoffs)}
	var own, other coBuffers
	for e := range p.Events() {
		if !p.events[e].cutoff {
			continue
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		r.verdicts[e] = p.judge(e, p.contextOf(e, &own), &other)
	}
	return r, nil
}

func (p *Prefix) judge(e Event, context conditionSet, buffers *coBuffers) Redirect {
	targets := p.counterparts(e, context)
	targetSet := sparse.Of(slices.Sorted(slices.Values(targets))...)
	for i, target := range targets {
		theirs := p.context([]Condition{target}, buffers)
		if len(targets) > 1 {
			theirs = theirs.Without(targetSet)
		}
		if slices.Equal(theirs, context) {
			continue
		}
		verdict := Redirect{Targets: targets, Output: p.events[e].outputs.from + Condition(i), Target: target}
		odd := theirs.Without(context)
		if len(odd) == 0 {
			odd, verdict.OddWithOutput = context.Without(theirs), true
		}
		verdict.Odd = odd.Min()
		return verdict
	}
	return Redirect{Soft: true, Targets: targets}
}

// counterparts matches the outputs of the cut-off e with the cut of its corresponding event.
// Where a place has several tokens, only those not concurrent with e could make it soft.
func (p *Prefix) counterparts(e Event, context conditionSet) []Condition {
	corresponding := &p.events[p.events[e].first]
	var targets []Condition
	for _, arc := range p.net.Outputs(p.events[e].transition) {
		onPlace := p.onPlace[arc.Place]
		nearby := conditionSet{}.AppendCommon(onPlace, corresponding.earlier).
			AppendCommon(onPlace, conditionSet{}.AppendRange(corresponding.outputs.from, corresponding.outputs.to))
		var apart, shared []Condition
		for c := range nearby.All() {
			switch cause := p.producer(c); {
			case cause != Bottom && corresponding.earlier.Has(p.events[cause].inputs[0]):
				// Its producer is concurrent with the corresponding event, so it is not in the cut.
			case context.Has(c):
				shared = append(shared, c)
			default:
				apart = append(apart, c)
			}
		}
		targets = append(targets, append(apart, shared...)[:arc.Tokens]...)
	}
	return targets
}
