package pnml

import (
	"crypto/sha256"
	"fmt"
	"strings"

	"github.com/beevik/etree"

	"petriscope/model"
)

// ProM heeds its mark only under this tool name and version; pm4py reads the same mark.
const (
	promTool      = "ProM"
	promVersion   = "6.4"
	promInvisible = "$invisible$"
)

// What PNML cannot say is kept in attributes of <toolspecific tool="petriscope">.
const (
	ownTool     = "petriscope"
	noteVisible = "visible"    // "true": the transition is visible, whatever its label suggests
	noteID      = "originalId" // the id, with Go's escapes, where it could not be the XML id
	noteMarking = "marking"    // "empty": the net is meant to have no tokens
)

// marks are the elements by which a transition says that it is silent or visible.
type marks struct {
	activities []*etree.Element // <toolspecific activity="...">
	switches   []*etree.Element // <silent> and <property key="invisible">, true or false
	visible    *etree.Element   // our own note
}

func marksOf(transition *etree.Element) marks {
	var m marks
	for e := range transition.ChildElementsSeq() {
		switch {
		case e.Tag == "silent" || e.Tag == "invisible":
			m.switches = append(m.switches, e)
		case e.Tag != "toolspecific":
		case attr(e, "tool") == ownTool && isTrue(attr(e, noteVisible)):
			m.visible = e
		case attr(e, "activity") != "" || attr(e, "tool") == promTool:
			m.activities = append(m.activities, e)
		}
	}
	for _, data := range toolData(transition) {
		if key := keyOf(data); (key == "invisible" || key == "silent") && data.Parent() != m.visible {
			m.switches = append(m.switches, data)
		}
	}
	return m
}

func silenceOf(transition *etree.Element) model.Silence {
	m := marksOf(transition)
	for _, e := range m.activities {
		if saysInvisible(e) {
			return model.MarkedSilent
		}
	}
	for _, e := range m.switches {
		if isTrue(valueOf(e)) {
			return model.MarkedSilent
		}
	}
	if m.visible != nil || len(m.switches) > 0 {
		return model.MarkedVisible
	}
	return model.Unmarked
}

func saysInvisible(e *etree.Element) bool {
	return strings.TrimSpace(attr(e, "activity")) == promInvisible
}

// silentMark is ProM's mark. Its UUID comes from the id, so that a net always saves the same.
func silentMark(id string) *etree.Element {
	sum := sha256.Sum256([]byte(id))
	e := newToolspecific(promTool, promVersion)
	e.CreateAttr("activity", promInvisible)
	e.CreateAttr("localNodeID", fmt.Sprintf("%x-%x-%x-%x-%x", sum[:4], sum[4:6], sum[6:8], sum[8:10], sum[10:16]))
	return e
}

func newNote(key, value string) *etree.Element {
	e := newToolspecific(ownTool, "1")
	e.CreateAttr(key, value)
	return e
}

func newToolspecific(tool, version string) *etree.Element {
	e := etree.NewElement("toolspecific")
	e.CreateAttr("tool", tool)
	e.CreateAttr("version", version)
	return e
}

// ownNote is the value of our note with the given key on e, or empty.
func ownNote(e *etree.Element, key string) string {
	for tool := range e.SelectElementsSeq("toolspecific") {
		if value := attr(tool, key); value != "" && attr(tool, "tool") == ownTool {
			return value
		}
	}
	return ""
}
