package explorer

import (
	"strconv"
	"strings"

	"petriscope/model"
	"petriscope/ui/explorer/internal/document"
	"petriscope/ui/words"
	"petriscope/unfolding"
)

// filter narrows the Events and Relations views to the transitions that match.
type filter struct {
	words.Filter
	transitions []model.Transition // all of them if there is no filter
	members     model.TransitionSet
	events      []unfolding.Event

	model  *document.Model // what the lists were made for
	prefix *unfolding.Prefix
}

func (f *filter) active() bool { return strings.TrimSpace(f.Text) != "" }

func (f *filter) set(text string) { *f = filter{Filter: words.NewFilter(text)} }

func (f *filter) sync(doc *document.Document) {
	if f.model == doc.Model && f.prefix == doc.Prefix() {
		return
	}
	f.model, f.prefix = doc.Model, doc.Prefix()
	f.transitions = doc.Matching(f.Filter)
	f.members, f.events = model.SetOf(f.transitions...), nil
	if f.prefix == nil {
		return
	}
	named := f.namedEvent(doc)
	f.events = make([]unfolding.Event, 0, f.prefix.NumEvents())
	for e := range f.prefix.Events() {
		if e == named || f.members.Has(f.prefix.Transition(e)) {
			f.events = append(f.events, e)
		}
	}
}

// namedEvent is the event that a filter such as "ship-9" or "-9" names, or Bottom.
func (f *filter) namedEvent(doc *document.Document) unfolding.Event {
	dash := strings.LastIndexByte(f.Text, '-')
	number, err := strconv.Atoi(f.Text[dash+1:])
	if dash < 0 || err != nil || number < 1 || number > f.prefix.NumEvents() {
		return unfolding.Bottom
	}
	e := unfolding.Event(number)
	if !words.NewFilter(f.Text[:dash]).Fits(strings.ToLower(doc.Names.Transition(f.prefix.Transition(e)))) {
		return unfolding.Bottom
	}
	return e
}

// suffix is what a pane's title says of the filter.
func (f *filter) suffix() string {
	if !f.active() {
		return ""
	}
	return " · /" + model.Printable(f.Text)
}

func (s *shell) filterAction() action {
	return bind("/", "filter by words in the name, or by a glob", func() {
		p := newPrompt(s, "/", s.filter.Text, func(string) {})
		p.changed, p.cancelled = s.filter.set, func() { s.filter.set("") }
		s.push(p)
	}).hinted("filter")
}
