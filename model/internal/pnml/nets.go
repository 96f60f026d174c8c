package pnml

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/beevik/etree"

	"petriscope/model/internal/source"
	"petriscope/model/internal/xmldoc"
)

// netsOf lists the nets that stand side by side in e. One inside another is a part of it.
func netsOf(e *etree.Element) []*etree.Element {
	if e.Tag == "net" {
		return []*etree.Element{e}
	}
	var nets []*etree.Element
	for c := range e.ChildElementsSeq() {
		if c.Tag == "net" || c.Tag == "module" {
			nets = append(nets, netsOf(c)...)
		}
	}
	if nets == nil && e.Tag == "module" && child(e, "place", "transition", "page") != nil {
		return []*etree.Element{e}
	}
	return nets
}

// choose picks a net by id, else by name, else by number from 1.
func choose(doc *xmldoc.Document, nets []*etree.Element, choice string) (*etree.Element, error) {
	if len(nets) == 0 {
		return nil, doc.Errorf(doc.Root, "found no <net> in <%s>", doc.Root.Tag)
	}
	if choice == "" {
		if shared := child(doc.Root, "shared-place", "shared-transition"); shared != nil && len(nets) > 1 {
			return nil, doc.Errorf(shared, "the %d nets are TAPAAL components joined by <%s>, which is not supported; --net reads one alone", len(nets), shared.Tag)
		}
		return nets[0], nil
	}
	for _, key := range []func(*etree.Element) string{idOf, nameOf} {
		if i := slices.IndexFunc(nets, func(net *etree.Element) bool { return key(net) == choice }); i >= 0 {
			return nets[i], nil
		}
	}
	if n, err := strconv.Atoi(choice); err == nil && 1 <= n && n <= len(nets) {
		return nets[n-1], nil
	}
	return nil, source.Errorf(0, "--net %q matches no id, name or number of a net; the file has %d: %s", choice, len(nets), listNets(nets))
}

func listNets(nets []*etree.Element) string {
	names := make([]string, len(nets))
	for i, net := range nets {
		names[i] = cmp.Or(nameOf(net), idOf(net), strconv.Itoa(i+1))
	}
	return source.Some(names)
}

func isHighLevel(net *etree.Element) bool {
	kind := strings.ToLower(attr(net, "type"))
	return strings.Contains(kind, "symmetricnet") || strings.Contains(kind, "highlevel") || strings.Contains(kind, "hlpn")
}
