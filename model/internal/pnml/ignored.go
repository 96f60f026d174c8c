package pnml

import (
	"cmp"
	"slices"
	"strings"

	"github.com/beevik/etree"

	"petriscope/model/internal/source"
)

// ignored collects the nodes whose behaviour depends on something that is not modelled.
// Tools write their defaults on every node, so only other values count.
type ignored struct {
	timed, guarded, ranked, routed []string // names of nodes
	priorities                     map[string]bool
}

func (ig *ignored) notePlace(e *etree.Element) {
	if !oneOf(strings.ReplaceAll(property(e, "invariant"), " ", ""), "", "<inf") {
		note(&ig.timed, e)
	}
}

func (ig *ignored) noteArc(e *etree.Element) {
	if ages := property(e, "inscription"); isInterval(ages) && strings.ReplaceAll(ages, " ", "") != "[0,inf)" {
		ig.timed = append(ig.timed, attr(e, "target"))
	}
}

func (ig *ignored) noteTransition(e *etree.Element) {
	var timed, guarded, routed bool
	priority := ""
	see := func(key, value string) {
		switch strings.ToLower(key) {
		case "timed", "urgent":
			timed = timed || isTrue(value)
		case "delay", "interval", "distributiontype", "distribution", "processingtime":
			timed = true
		case "time":
			timed = timed || !oneOf(value, "", "0", "0.0")
		case "rate":
			timed = timed || !oneOf(value, "", "1", "1.0")
		case "priority":
			priority = value
		case "guard", "condition":
			guarded = guarded || !oneOf(value, "", "true")
		case "splittype", "jointype":
			routed = routed || !oneOf(value, "", "and")
		}
	}
	for _, a := range e.Attr {
		see(a.Key, strings.TrimSpace(a.Value))
	}
	for _, c := range append(e.ChildElements(), toolData(e)...) {
		see(keyOf(c), valueOf(c))
	}
	if timed {
		note(&ig.timed, e)
	}
	if guarded {
		note(&ig.guarded, e)
	}
	if routed {
		note(&ig.routed, e)
	}
	ig.notePriority(e, priority)
}

func (ig *ignored) notePriority(e *etree.Element, priority string) {
	if ig.priorities == nil {
		ig.priorities = map[string]bool{}
	}
	ig.priorities[priority] = true
	if priority != "" {
		note(&ig.ranked, e)
	}
}

func (ig *ignored) warnings() []string {
	var warnings []string
	warn := func(names []string, what, effect string) {
		if len(names) > 0 {
			warnings = append(warnings, what+" (on "+source.Some(names)+"): "+effect)
		}
	}
	const more = "there may be more pairs than the model allows"
	warn(ig.timed, "times and rates are ignored", more)
	if len(ig.priorities) > 1 {
		warn(ig.ranked, "priorities are ignored", more)
	}
	warn(ig.guarded, "data guards are ignored", more)
	warn(ig.routed, "YAWL's OR and XOR splits and joins are read as AND", "the pairs are those of the plain net, not of the workflow")
	return warnings
}

func note(names *[]string, e *etree.Element) {
	*names = append(*names, cmp.Or(nameOf(e), idOf(e)))
}

func oneOf(value string, options ...string) bool {
	return slices.ContainsFunc(options, func(option string) bool { return strings.EqualFold(value, option) })
}
