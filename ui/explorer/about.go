package explorer

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"petriscope/model"
	"petriscope/ui/explorer/internal/look"
	"petriscope/ui/words"
	"petriscope/unfolding"
)

func aboutPage(s *shell) *page {
	const margin, mostListed = 9, 200
	return &page{shell: s, heading: "About this model", write: func(text *look.Text, _ int) {
		doc := s.doc
		text.Field("file", margin, model.Printable(fmt.Sprintf("%s (%s)", doc.Name, doc.Format)))
		text.Field("about", margin, doc.Sample.About).Field("notice", margin, doc.Sample.Notice).Field("try", margin, doc.Sample.Try).Gap()
		for _, warning := range doc.Warnings {
			text.Field("warning", margin, warning)
		}
		if survey := doc.Survey(); survey.Prefix != nil {
			p := survey.Prefix
			text.Field("bound", margin, clipped(doc.Names.Bound(survey)))
			if p.Complete() {
				text.Field("prefix", margin, words.Count(p.NumEvents(), "event")+", "+words.Count(p.NumConditions(), "condition")+", "+words.Count(p.NumCutoffs(), "cut-off"))
				dead := doc.Net.Select(func(t model.Transition) bool { return len(p.Occurrences(t)) == 0 })
				text.Field("dead", margin, some(slices.Collect(dead.All()), mostListed, doc.Names.Transition))
			} else if survey.Pump == nil {
				text.Field("prefix", margin, s.partialNote())
			}
		}
		byReason := map[string][]model.Transition{}
		for t := range doc.Marks.Current().All() {
			byReason[s.whySilent(t)] = append(byReason[s.whySilent(t)], t)
		}
		for _, reason := range slices.Sorted(maps.Keys(byReason)) {
			text.Field("silent", margin, reason+": "+some(byReason[reason], mostListed, doc.Names.Transition))
		}
	}}
}

func (s *shell) whySilent(t model.Transition) string {
	if silence := s.doc.Net.Silence(t); silence.Silent() {
		return silence.String()
	}
	return "hidden by you"
}

// partialNote says why the prefix is not whole, most important first, or is empty if it is whole.
func (s *shell) partialNote() string {
	survey, err := s.doc.Survey(), s.doc.PrefixErr()
	names, _ := s.doc.Short(36)
	switch {
	case survey.Prefix == nil && err == nil:
		return "Unfolding…"
	case survey.Prefix == nil:
		return "No prefix: " + trouble(err) + "."
	case survey.Prefix.Complete():
		return ""
	}
	note := "Only a first part of the prefix is shown"
	if result := s.doc.PTAR(); !result.Running && result.Err == nil {
		note += ", but pTAR is exact"
	}
	switch crowded := survey.Prefix.Unsafe(); {
	case survey.Pump != nil:
		return clipped(note + ". The net is unbounded: " + names.Pump(survey.Pump) + ".")
	case len(crowded) > 0:
		note += ". Tokens pile up on " + names.Place(crowded[0])
	}
	switch {
	case err == nil:
		return note + ". It is still being built."
	case s.doc.Holding() && errors.As(err, new(*unfolding.LimitError)):
		return note + ". B unfolds on, up to the limit."
	case errors.As(err, new(*unfolding.LimitError)):
		return note + ". In all, " + trouble(err) + "."
	}
	return note + ". It was cut short: " + trouble(err) + "."
}
