package pnml

import (
	"strconv"

	"github.com/beevik/etree"

	"petriscope/model"
)

// Write writes net as a new document.
func Write(net *model.Net, silent model.TransitionSet) ([]byte, error) {
	doc := etree.NewDocument()
	page := doc.CreateElement("pnml").CreateElement("net").CreateElement("page")
	label := func(e *etree.Element, tag, text string) { e.CreateElement(tag).CreateElement("text").SetText(text) }
	arc := func(from, to string, weight model.Tokens) {
		e := page.CreateElement("arc")
		e.CreateAttr("source", from)
		e.CreateAttr("target", to)
		label(e, "inscription", strconv.FormatInt(int64(weight), 10))
	}
	for p, tokens := range net.Initial() {
		e := page.CreateElement("place")
		e.CreateAttr("id", net.PlaceID(model.Place(p)))
		label(e, "initialMarking", strconv.FormatInt(int64(tokens), 10))
	}
	for t := range net.Transitions() {
		e := page.CreateElement("transition")
		e.CreateAttr("id", net.ID(t))
		label(e, "name", net.Label(t))
		if silent.Has(t) {
			e.CreateElement("toolspecific").CreateAttr("activity", "$invisible$")
		}
		for _, pile := range net.Inputs(t) {
			arc(net.PlaceID(pile.Place), net.ID(t), pile.Tokens)
		}
		for _, pile := range net.Outputs(t) {
			arc(net.ID(t), net.PlaceID(pile.Place), pile.Tokens)
		}
	}
	return doc.WriteToBytes()
}
