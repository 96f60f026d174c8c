package similarity

import (
	"context"
	"maps"
	"slices"
	"strings"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"

	"petriscope/model"
	"petriscope/relations"
)

// Label is an activity: the visible transitions whose names differ only in case and white space.
type Label struct {
	// Text is the name of the first of them, as in the file. Show it through [model.Printable].
	Text string
	// Transitions is in file order. It is shared and must not be changed.
	Transitions []model.Transition
}

// Behaviour is all that is needed to compare a model with others. It is small, holds on to
// neither the net nor its prefix, and never changes, so goroutines may share it.
type Behaviour struct {
	labels    []Label    // sorted by folded text, so that file order decides nothing
	folded    []string   // by labelID
	spellings []spelling // by labelID
	adjacency pairSet
	weakOrder pairSet
	triples   int // the size of the behavioural profile
}

// labelID is the position of a label in its Behaviour.
type labelID int32

const noLabel labelID = -1

// Describe lifts pTAR and the weak order to the labels of the transitions that are not silent:
// two labels are related if any two of their transitions are. It fails as
// [relations.Analysis.PTAR] does, also if only some pairs are undecided.
func Describe(ctx context.Context, a *relations.Analysis, silent model.TransitionSet) (*Behaviour, error) {
	adjacency, err := a.PTAR(ctx, silent, relations.Auto)
	if err != nil {
		return nil, err
	}
	profile, err := a.Profile(ctx)
	if err != nil {
		return nil, err
	}
	b := labelled(a.Net(), silent)
	labelOf := slices.Repeat([]labelID{noLabel}, a.Net().NumTransitions())
	for id, label := range b.labels {
		for _, t := range label.Transitions {
			labelOf[t] = labelID(id)
		}
	}
	b.adjacency = lift(adjacency, labelOf, len(b.labels))
	b.weakOrder = lift(profile.WeakOrder, labelOf, len(b.labels))
	b.triples = b.countTriples()
	return b, nil
}

// labelled returns a Behaviour that has the labels of net and no relations yet.
func labelled(net *model.Net, silent model.TransitionSet) *Behaviour {
	groups := map[string][]model.Transition{}
	for t := range net.Transitions() {
		if !silent.Has(t) {
			folded := fold(net.Name(t))
			groups[folded] = append(groups[folded], t)
		}
	}
	b := &Behaviour{folded: slices.Sorted(maps.Keys(groups))}
	for _, folded := range b.folded {
		group := groups[folded]
		b.labels = append(b.labels, Label{net.Name(group[0]), group})
		b.spellings = append(b.spellings, spell(folded))
	}
	return b
}

// fold removes differences of case, of white space and of how an accent is encoded.
func fold(text string) string {
	spaced := strings.Join(strings.Fields(text), " ")
	return norm.NFC.String(cases.Fold().String(norm.NFD.String(spaced)))
}
