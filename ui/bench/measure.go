package bench

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"time"

	"petriscope/model"
	"petriscope/relations"
	"petriscope/unfolding"
)

// outcome is how a step ended. Its value is its name in every format.
type outcome string

const (
	finished  outcome = "finished"
	overLimit outcome = "limit"
	timedOut  outcome = "timeout"
	unbounded outcome = "unbounded"
	skipped   outcome = "skipped" // it failed on a smaller net of the family
)

// timing has a time only if the step finished.
type timing struct {
	outcome outcome
	time    time.Duration
}

// row is the measurements of one model at one share of silent transitions.
type row struct {
	model, group  string
	percent, size int
	pairs         *int // nil if no algorithm finished
	timings       map[stepName]timing
}

// question is a relation to compute.
type question struct {
	Model
	kind   relations.Kind
	silent model.TransitionSet
}

// measure times the steps of p on m. It does not run those that are hopeless, and adds to them
// those whose failure does not depend on silence.
func (o Options) measure(ctx context.Context, p plan, m Model, percent int, hopeless map[stepName]outcome) (row, error) {
	q := question{m, p.kind, silentShare(m.Net, percent)}
	measured := row{model: m.Name, group: m.Group, percent: percent, timings: map[stepName]timing{}}
	var first *relations.Relation
	var firstStep stepName
	for _, step := range p.steps {
		failure, known := hopeless[step]
		if built := measured.timings[prefix].outcome; step.afterPrefix() && built != finished {
			failure, known = built, true
		}
		if known {
			measured.timings[step] = timing{outcome: failure}
			continue
		}
		if o.Progress != nil {
			o.Progress(p.name, m.Name)
		}
		best, relation, err := o.fastest(ctx, q, step)
		if err != nil {
			return row{}, err
		}
		measured.timings[step] = best
		switch {
		case best.outcome != finished:
			if step == prefix || step == rg && best.outcome != timedOut {
				hopeless[step] = best.outcome
			}
		case relation == nil:
		case first == nil:
			pairs := relation.Len()
			first, firstStep, measured.pairs = relation, step, &pairs
		default:
			if err := q.agree(answer{firstStep, first}, answer{step, relation}); err != nil {
				return row{}, err
			}
		}
	}
	return measured, nil
}

// silentShare spreads the silent transitions evenly over the file.
func silentShare(net *model.Net, percent int) model.TransitionSet {
	return net.Select(func(t model.Transition) bool { return 3*int(t)%10 < percent/10 })
}

// fastest repeats a step, unless it takes so long that noise does not matter.
func (o Options) fastest(ctx context.Context, q question, step stepName) (timing, *relations.Relation, error) {
	const steady = time.Second
	best, relation, err := o.once(ctx, q, step)
	for run := 1; run < o.Repeat && err == nil && best.outcome == finished && best.time < steady; run++ {
		var next timing
		if next, _, err = o.once(ctx, q, step); next.outcome == finished {
			best.time = min(best.time, next.time)
		}
	}
	return best, relation, err
}

// once runs a step on a fresh analysis, so that it gains nothing from what another has cached.
func (o Options) once(ctx context.Context, q question, step stepName) (timing, *relations.Relation, error) {
	const littering = 10 * time.Millisecond
	defer func(begun time.Time) {
		if time.Since(begun) > littering {
			runtime.GC() // or the next run would pay for this one's garbage
		}
	}(time.Now())
	limited, cancel := ctx, func() {}
	if o.Timeout > 0 {
		limited, cancel = context.WithTimeout(ctx, o.Timeout)
	}
	defer cancel()

	var relation *relations.Relation
	var err error
	analysis := relations.New(q.Net, o.Limits)
	start := time.Now()
	if step == prefix || step.afterPrefix() {
		_, err = analysis.Prefix(limited)
	}
	if step.afterPrefix() {
		start = time.Now()
	}
	if step != prefix && err == nil {
		relation, err = analysis.Relation(limited, q.kind, q.silent, relations.Algorithm(step))
	}
	elapsed := time.Since(start)

	switch {
	case ctx.Err() != nil:
		return timing{}, nil, ctx.Err()
	case err == nil:
		return timing{finished, elapsed}, relation, nil
	case errors.Is(err, context.DeadlineExceeded):
		return timing{outcome: timedOut}, nil, nil
	case errors.As(err, new(*unfolding.LimitError)), errors.As(err, new(*relations.UndecidedError)):
		return timing{outcome: overLimit}, nil, nil
	case errors.As(err, new(*unfolding.UnboundedError)):
		return timing{outcome: unbounded}, nil, nil
	}
	return timing{}, nil, fmt.Errorf("%s: %w", q.Name, err)
}

// answer is a relation with the step that computed it.
type answer struct {
	step stepName
	*relations.Relation
}

// agree returns an error that names a pair which only one of the two has.
func (q question) agree(a, b answer) error {
	for _, sides := range [][2]answer{{a, b}, {b, a}} {
		has, lacks := sides[0], sides[1]
		for from, to := range has.Pairs() {
			if lacks.Status(from, to) != relations.Present {
				return fmt.Errorf("%s: the algorithms disagree on %s with %d of %d transitions silent: %s has %q → %q and %s does not",
					q.Name, q.kind, q.silent.Len(), q.Net.NumTransitions(), has.step.title(), q.Net.ID(from), q.Net.ID(to), lacks.step.title())
			}
		}
	}
	return nil
}
