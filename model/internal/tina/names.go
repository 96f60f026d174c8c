package tina

import (
	"petriscope/model"
	"petriscope/model/internal/scan"
)

// pendingLabel comes from an "lb" that stands before the first mention of its node.
type pendingLabel struct {
	text string
	at   scan.Position
}

// atName reports whether a name comes next. A keyword starts the next declaration.
func (r *reader) atName() bool {
	word := r.PeekWord()
	return r.Peek() == '{' || word != "" && !isKeyword(word)
}

func (r *reader) name(what string) string {
	if r.Peek() == '{' {
		return r.Enclosed('}', `{}\`)
	}
	if !r.atName() {
		r.Unexpected(what)
	}
	return r.Word(what)
}

// names passes the names of one or more transitions.
func (r *reader) names() {
	for r.name("a transition"); r.atName(); {
		r.name("a transition")
	}
}

func (r *reader) place() model.Place {
	name := r.name("a place")
	p, known := r.net.Place(name)
	if !known {
		p = r.net.AddPlace(name, r.takeLabel(name))
	}
	return p
}

func (r *reader) transition() model.Transition {
	name := r.name("a transition")
	t, known := r.net.Transition(name)
	if !known {
		t = r.net.AddTransition(name, r.takeLabel(name))
	}
	return t
}

func (r *reader) labelDeclaration() {
	name, label := r.name("a place or a transition"), r.name("a label")
	if t, known := r.net.Transition(name); known {
		r.net.SetLabel(t, label)
	} else if p, known := r.net.Place(name); known {
		r.net.SetPlaceLabel(p, label)
	} else {
		r.labels[name] = pendingLabel{label, r.Last()}
	}
}

func (r *reader) takeLabel(name string) string {
	label := r.labels[name]
	delete(r.labels, name)
	return label.text
}

// checkLabelsUsed fails at the first "lb" whose node never came.
func (r *reader) checkLabelsUsed() {
	var first string
	var at scan.Position
	for name, label := range r.labels {
		if at == 0 || label.at < at {
			first, at = name, label.at
		}
	}
	if at != 0 {
		r.FailAt(at, "found a label for %s, expected a place or a transition of the net", scan.Quote(first))
	}
}
