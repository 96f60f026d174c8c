package model

import "slices"

// Silence says whether a transition is silent in its file, and on what grounds.
type Silence uint8

// The grounds on which a transition is visible or silent.
const (
	Unmarked          Silence = iota // visible, since nothing says otherwise
	MarkedVisible                    // visible by an explicit mark, whatever its label suggests
	MarkedSilent                     // silent by an explicit mark
	Routing                          // silent by the format's meaning, as a BPMN gateway or event is
	GuessedFromLabel                 // silent, going by a label such as "tau"
	GuessedUnlabelled                // silent, going by its having no label where others have one
)

// Silent reports whether s makes a transition silent.
func (s Silence) Silent() bool { return s >= MarkedSilent }

// Guessed reports whether s is a guess and not a statement of the file.
func (s Silence) Guessed() bool { return s >= GuessedFromLabel }

// String gives the grounds in words.
func (s Silence) String() string {
	switch s {
	case MarkedVisible:
		return "marked visible in the file"
	case MarkedSilent:
		return "marked silent in the file"
	case Routing:
		return "a gateway, event or other routing step"
	case GuessedFromLabel:
		return "guessed from its label"
	case GuessedUnlabelled:
		return "guessed from its having no label"
	default:
		return "not marked"
	}
}

// Silence says whether and why t is silent in the file.
func (n *Net) Silence(t Transition) Silence { return n.transitions[t].silence }

// Silent is the set of transitions that are silent in the file.
func (n *Net) Silent() TransitionSet {
	return n.Select(func(t Transition) bool { return n.Silence(t).Silent() })
}

// WithSilence returns a copy of n in which each transition has the silence that of gives it.
func (n *Net) WithSilence(of func(Transition) Silence) *Net {
	changed := *n
	changed.transitions = slices.Clone(n.transitions)
	for t := range n.Transitions() {
		changed.transitions[t].silence = of(t)
	}
	return &changed
}
