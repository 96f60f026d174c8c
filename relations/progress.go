package relations

import "context"

// Stage is a kind of work whose progress is reported. Its value says what is being counted.
type Stage string

// The stages of an analysis.
const (
	Unfolding  Stage = "events unfolded"
	Exploring  Stage = "markings explored"
	Tabulating Stage = "transitions done"
	Searching  Stage = "pairs left to decide"
)

// Progress is a report on work under way.
type Progress struct {
	Stage Stage
	Count int
	// Partial, while Searching, is the relation so far, with the open pairs undecided.
	Partial *Relation
}

type observerKey struct{}

// WithProgress returns a context under which an [Analysis] calls observe as it works. The calls
// are frequent and come from the working goroutine, so observe should only take note.
func WithProgress(ctx context.Context, observe func(Progress)) context.Context {
	return context.WithValue(ctx, observerKey{}, observe)
}

func observer(ctx context.Context) func(Progress) {
	if observe, ok := ctx.Value(observerKey{}).(func(Progress)); ok {
		return observe
	}
	return func(Progress) {}
}

func observed(ctx context.Context) bool { return ctx.Value(observerKey{}) != nil }
