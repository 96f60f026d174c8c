package pnml

import (
	"strconv"
	"strings"

	"github.com/beevik/etree"

	"petriscope/model"
	"petriscope/model/internal/xmldoc"
)

// Remark returns the text of the document with the transitions marked as they are in net,
// which is m's net but for its silence. All that needs no change is kept byte for byte.
func (m *Model) Remark(net *model.Net) []byte {
	ed := m.doc.Edit()
	for t := range net.Transitions() {
		if e := m.transitions[t]; net.Silence(t).Silent() {
			hide(ed, e, net.ID(t))
		} else {
			show(ed, e, net.Name(t), net.Silence(t) == model.MarkedVisible)
		}
	}
	return ed.Bytes()
}

func hide(ed *xmldoc.Editor, transition *etree.Element, id string) {
	m := marksOf(transition)
	m.setSwitches(ed, true)
	if m.visible != nil {
		ed.Remove(m.visible)
	}
	marked := false
	for _, e := range m.activities {
		if attr(e, "tool") == promTool && attr(e, "version") == promVersion {
			if marked = true; attr(e, "activity") != promInvisible {
				ed.SetAttr(e, "activity", promInvisible)
			}
		}
	}
	if !marked {
		ed.Append(transition, inSpaceOf(transition, silentMark(id)))
	}
}

// show unmarks a transition. To insist is to mark it visible, against a guess.
func show(ed *xmldoc.Editor, transition *etree.Element, name string, insist bool) {
	m := marksOf(transition)
	m.setSwitches(ed, false)
	// Both tools need an activity, and pm4py takes any with this word in it for the mark.
	activity := strings.ReplaceAll(name, "invisible", "Invisible")
	for _, e := range m.activities {
		if saysInvisible(e) {
			ed.SetAttr(e, "activity", activity)
		}
	}
	if insist && m.visible == nil && len(m.switches) == 0 {
		ed.Append(transition, inSpaceOf(transition, newNote(noteVisible, "true")))
	}
}

func (m marks) setSwitches(ed *xmldoc.Editor, silent bool) {
	for _, e := range m.switches {
		switch value := strconv.FormatBool(silent); {
		case isTrue(valueOf(e)) == silent:
		case attr(e, "value") != "" && len(e.Child) == 0:
			ed.SetAttr(e, "value", value)
		default:
			ed.SetText(valueHolder(e), value)
		}
	}
}

func inSpaceOf(parent, e *etree.Element) *etree.Element {
	e.Space = parent.Space
	return e
}
