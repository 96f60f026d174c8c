package modelfile

import (
	"slices"

	"petriscope/model"
	"petriscope/model/internal/pnml"
)

// PNML renders the model as PNML in UTF-8, with exactly the given transitions silent. The marks
// are those that ProM and pm4py read, and opening the result gives the same silent set
// whether or not guesses are made.
//
// If f was read from PNML, the result is that text with only the marks changed, unless Net has
// since been replaced by one that differs in more than silence.
func (f *File) PNML(silent model.TransitionSet) ([]byte, error) {
	net := withMarks(f.Net, silent)
	if f.pnmlText != "" {
		// Parsing again costs less than holding the tree of every open file.
		original, err := pnml.Read(f.pnmlText, f.choice)
		if err != nil {
			return nil, refusal(f.Name, err)
		}
		if sameButForSilence(original.Net, net) {
			return original.Remark(net), nil
		}
	}
	return pnml.Write(net)
}

// withMarks marks the silent transitions, and those visible ones that a guess would hide.
func withMarks(net *model.Net, silent model.TransitionSet) *model.Net {
	guess := guesser(net)
	return net.WithSilence(func(t model.Transition) model.Silence {
		switch {
		case silent.Has(t):
			return model.MarkedSilent
		case guess(t).Silent():
			return model.MarkedVisible
		}
		return model.Unmarked
	})
}

func sameButForSilence(a, b *model.Net) bool {
	if a.Title() != b.Title() || a.NumTransitions() != b.NumTransitions() || !slices.Equal(a.Initial(), b.Initial()) {
		return false
	}
	for p := range a.Places() {
		if a.PlaceID(p) != b.PlaceID(p) || a.PlaceName(p) != b.PlaceName(p) {
			return false
		}
	}
	for t := range a.Transitions() {
		if a.ID(t) != b.ID(t) || a.Label(t) != b.Label(t) ||
			!slices.Equal(a.Inputs(t), b.Inputs(t)) || !slices.Equal(a.Outputs(t), b.Outputs(t)) {
			return false
		}
	}
	return true
}
