// Package pnml reads and writes place/transition nets in PNML.
package pnml

import (
	"strconv"

	"github.com/beevik/etree"

	"petriscope/model"
	"petriscope/model/internal/source"
	"petriscope/model/internal/xmldoc"
)

// Read reads the first net of doc.
func Read(doc *xmldoc.Document) (source.Result, error) {
	var b model.Builder
	text := func(e *etree.Element, path, absent string) string {
		if e = e.FindElement(path + "/text"); e != nil {
			return source.Tidy(e.Text())
		}
		return absent
	}
	count := func(e *etree.Element, path, absent string) model.Tokens {
		n, err := strconv.ParseInt(text(e, path, absent), 10, 64)
		if err != nil {
			return -1
		}
		return model.Tokens(n)
	}
	for _, e := range doc.Root.FindElements("//place[@id]") {
		b.SetTokens(b.AddPlace(e.SelectAttrValue("id", ""), text(e, "name", "")), count(e, "initialMarking", "0"))
	}
	for _, e := range doc.Root.FindElements("//transition") {
		t := b.AddTransition(e.SelectAttrValue("id", ""), text(e, "name", ""))
		if e.FindElement("toolspecific[@activity='$invisible$']") != nil {
			b.SetSilence(t, model.MarkedSilent)
		}
	}
	for _, e := range doc.Root.FindElements("//arc") {
		from, to, add := e.SelectAttrValue("source", ""), e.SelectAttrValue("target", ""), b.AddInput
		if _, ok := b.Place(from); !ok {
			from, to, add = to, from, b.AddOutput
		}
		p, isPlace := b.Place(from)
		t, isTransition := b.Transition(to)
		if !isPlace || !isTransition {
			return source.Result{}, doc.Errorf(e, "the arc does not join a place and a transition")
		}
		add(t, p, count(e, "inscription", "1"))
	}
	net, err := b.Build()
	return source.Result{Net: net}, err
}
