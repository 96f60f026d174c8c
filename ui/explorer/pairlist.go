package explorer

import (
	"context"
	"image"
	"slices"

	"petriscope/relations"
	"petriscope/ui/explorer/internal/document"
	"petriscope/ui/explorer/internal/look"
	"petriscope/ui/explorer/internal/task"
)

// pairList lists the pairs that are present, undecided or just lost, and that have an end which
// passes the filter. Keeping the lost ones lets s take back what it has just done.
type pairList struct {
	list
	listed task.Slot[pairListKey, []document.Pair]
	at     document.Pair // where the cursor is, which outlives the list
}

type pairListKey struct {
	relation *relations.Relation
	filter   string
}

func (l *pairList) scroll() *look.Scroll { return &l.Scroll }

func (l *pairList) sync(v *relationsView) {
	result, members, m := v.result(), v.filter.members, v.doc.Model
	l.listed.Want(v.tasks, "Listing the pairs", pairListKey{result.Relation, v.filter.Text}, func(context.Context) ([]document.Pair, error) {
		if result.Relation == nil {
			return nil, nil
		}
		var pairs []document.Pair
		if result.Change.LostFrom == m {
			pairs = slices.Clone(result.Change.Lost)
		}
		for from, to := range result.Relation.Pairs() {
			pairs = append(pairs, document.Pair{From: from, To: to})
		}
		for from, to := range result.Relation.UndecidedPairs() {
			pairs = append(pairs, document.Pair{From: from, To: to})
		}
		pairs = slices.DeleteFunc(pairs, func(p document.Pair) bool { return !members.Has(p.From) && !members.Has(p.To) })
		slices.SortFunc(pairs, document.Pair.Compare)
		return pairs, nil
	})
	l.cursor, _ = slices.BinarySearchFunc(l.listed.Value(), l.at, document.Pair.Compare)
	l.resize(len(l.listed.Value()))
}

func (l *pairList) move(v *relationsView, step image.Point) {
	if l.step(step.Y); l.length > 0 {
		l.at = l.listed.Value()[l.cursor]
		v.doc.Selection.Select(l.at.From)
	}
}

func (l *pairList) click(v *relationsView, at image.Point) {
	if l.pointAt(at.Y) {
		l.move(v, image.Point{})
	}
}

func (l *pairList) pair(*relationsView) (document.Pair, bool) {
	if l.length == 0 {
		return document.Pair{}, false
	}
	return l.listed.Value()[l.cursor], true
}

func (l *pairList) lines(v *relationsView, size look.Size) []string {
	const ruleWidth = 18
	result := v.result()
	if l.length == 0 && l.listed.Ready() && result.Relation != nil {
		return []string{"There is no pair to list."}
	}
	names, nameWidth := v.doc.Short((size.Width - ruleWidth - 8) / 2)
	return l.rows(v.theme, size, func(i int) string {
		pair := l.listed.Value()[i]
		sign, paint := v.sign(result, pair)
		derivation, _ := v.derivation(pair)
		return paint(sign+" "+look.Fit(names.Transition(pair.From), nameWidth)+v.theme.Spell(" → ")+look.Fit(names.Transition(pair.To), nameWidth)) +
			"  " + v.theme.Dim(derivation.Rule.String())
	})
}
