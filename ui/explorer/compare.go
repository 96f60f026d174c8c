package explorer

import (
	"context"
	"fmt"
	"image"
	"path/filepath"

	"petriscope/model"
	"petriscope/relations"
	"petriscope/relations/similarity"
	"petriscope/ui/explorer/internal/document"
	"petriscope/ui/explorer/internal/look"
	"petriscope/ui/explorer/internal/task"
	"petriscope/ui/words"
)

// compareView sets the open model against another, or against a whole folder.
type compareView struct {
	*shell
	list
	source   string // the other model; empty if there is none
	other    task.Slot[string, *document.Model]
	compared task.Slot[compareKey, *comparison]
	ranking  rankingPane
	exact    bool // only equal labels match
}

func (v *compareView) title() string { return "Compare" }

func (v *compareView) showsRanking() bool { return v.source == "" && v.ranking.folder != "" }

func (v *compareView) activeList() *list {
	if v.showsRanking() {
		return &v.ranking.list
	}
	return &v.list
}

func (v *compareView) actions() []action {
	return append(moves(&v.activeList().Scroll, v.activeList().step),
		bind("c", "choose a model to compare with", v.choose).hinted("choose"),
		bind("f", "rank a folder against the open model", func() {
			v.push(newPicker(v.shell, toRank, v.opener.folder(), func(folder string) { v.source, v.ranking.folder = "", folder }))
		}).hinted("rank"),
		bind("w", "ask why the pair is missing in the model that lacks it", v.askWhy).hinted(hintIf(v.source != "", "why")),
		bind("s", "hide the row's first label in the open model", v.hide).hinted(hintIf(v.source != "", "silent")),
		bind("enter", "compare with the ranked model under the cursor", v.enter).hinted(hintIf(v.showsRanking(), "compare")),
		bind("x", "match equal labels only, as suits generated names, or similar ones too", func() { v.exact = !v.exact }).
			hinted(map[bool]string{true: "similar labels", false: "equal labels"}[v.exact]),
	)
}

func (v *compareView) threshold() float64 {
	if v.exact {
		return 1
	}
	return v.options.Threshold
}

func (v *compareView) choose() {
	v.push(newPicker(v.shell, toCompare, v.opener.folder(), v.compareWith))
}

func (v *compareView) compareWith(source string) {
	v.source, v.list, v.other = source, list{}, task.Slot[string, *document.Model]{} // the file may have changed
}

func (v *compareView) enter() {
	switch file, exists := v.ranking.chosen(); {
	case v.showsRanking() && exists:
		v.compareWith(file)
	case v.source == "":
		v.choose()
	default:
		v.askWhy()
	}
}

func (v *compareView) retreat() bool {
	done := v.source != "" && v.ranking.folder != ""
	if done {
		v.source = ""
	}
	return done
}

func (v *compareView) click(at image.Point) {
	if before := v.activeList().cursor; v.activeList().pointAt(at.Y-3) && v.activeList().cursor == before {
		v.enter()
	}
}

func (v *compareView) row() (row compareRow, exists bool) {
	if v.source == "" || v.length == 0 {
		return compareRow{}, false
	}
	return v.compared.Value().rows[v.cursor], true
}

func (v *compareView) askWhy() {
	row, _ := v.row()
	d, lacking := row.difference, v.doc.Model
	if row.here {
		lacking = v.other.Value()
	}
	switch {
	case d == nil:
		v.say("Move to a pair that only one model has.")
	case len(d.OtherFrom.Transitions) == 0:
		v.say("%s has no visible transition that matches %q.", filepath.Base(lacking.Name), d.From.Text)
	case len(d.OtherTo.Transitions) == 0:
		v.say("%s has no visible transition that matches %q.", filepath.Base(lacking.Name), d.To.Text)
	default:
		v.push(newWhyPage(v.shell, lacking, document.Pair{From: d.OtherFrom.Transitions[0], To: d.OtherTo.Transitions[0]}, relations.PTAR))
	}
}

func (v *compareView) hide() {
	var own similarity.Label
	switch row, _ := v.row(); {
	case row.match != nil:
		own = row.match.Left
	case row.lone != nil && row.here:
		own = *row.lone
	case row.difference != nil && row.here:
		own = row.difference.From
	case row.difference != nil:
		own = row.difference.OtherFrom
	}
	if v.doc.Marks.Set(true, own.Transitions...) == 0 {
		v.say("Move to a row whose first label is in the open model.")
	}
}

func (v *compareView) sync() {
	v.length = 0
	if v.showsRanking() {
		v.ranking.sync(v.shell, v.threshold())
	}
	source, options, own := v.source, v.options.forOthers(), v.doc.Model
	if source == "" {
		return
	}
	v.other.Want(v.tasks, "Reading", source, func(ctx context.Context) (*document.Model, error) { return read(ctx, source, options) })
	key := compareKey{v.other.Value(), v.doc.Marks.Current(), v.threshold()}
	if key.other == nil {
		return
	}
	v.compared.Want(v.tasks, "Comparing", key, func(ctx context.Context) (*comparison, error) { return key.compare(ctx, own) })
	if c := v.compared.Value(); c != nil {
		v.resize(len(c.rows))
	}
}

func (v *compareView) draw(size look.Size) []string {
	if v.showsRanking() {
		return v.ranking.draw(v.shell, size)
	}
	inside := size.Inside()
	text := v.theme.Text(inside.Width)
	pane := look.Pane{Title: "Compare with " + model.Printable(filepath.Base(v.source))}
	switch c := v.compared.Value(); {
	case v.source == "":
		pane.Title = "Compare"
		text.Say(v.theme.Plain, "How alike is this model to another, going by the labels of its visible transitions?").Gap().
			Field("c", 4, "choose a model: see both similarities, the matched labels, and the pairs that only one has").
			Field("f", 4, "rank a folder of models against this one")
	case v.other.Err() != nil:
		text.Say(v.theme.Bad, trouble(v.other.Err()))
	case v.other.Value() == nil:
	case v.compared.Err() != nil:
		text.Say(v.theme.Warning, "No answer: "+trouble(v.compared.Err())+".")
	case c != nil:
		pane.Note = position(v.cursor, v.length)
		if warnings := v.other.Value().Warnings; len(warnings) > 0 {
			pane.Note += " · warning: " + warnings[0]
		}
		inside.Height -= 2
		text.Lines = append([]string{
			v.theme.Accent(fmt.Sprintf("TAR similarity %.3f   BP similarity %.3f", c.TAR, c.BP)),
			v.theme.Dim(fmt.Sprintf("pTAR: %d shared, %d only here, %d only there · %s, %d inexact",
				c.SharedPairs, len(c.OnlyLeft), len(c.OnlyRight), words.Count(len(c.Matches), "matched label"), c.inexact)),
		}, v.rows(v.theme, inside, func(i int) string { return v.rowText(c.rows[i], inside.Width-2) })...)
	}
	pane.Lines = text.Lines
	return v.theme.Draw(pane, size)
}

func (v *compareView) rowText(row compareRow, width int) string {
	const kindWidth = 17
	room := (width - kindWidth - 3) / 2
	label := func(m *document.Model, l similarity.Label) string {
		names, _ := m.Short(room)
		return names.Transition(l.Transitions[0])
	}
	m, where, paint := v.other.Value(), "only there", v.theme.Bad
	if row.here {
		m, where, paint = v.doc.Model, "only here", v.theme.Good
	}
	switch {
	case row.difference != nil:
		return paint(look.Fit("pair "+where, kindWidth)) + v.theme.Spell(label(m, row.difference.From)+" → "+label(m, row.difference.To))
	case row.lone != nil:
		return paint(look.Fit("label "+where, kindWidth)) + label(m, *row.lone)
	}
	return v.theme.Dim(look.Fit(fmt.Sprintf("match %.2f", row.match.Similarity), kindWidth)) + label(v.doc.Model, row.match.Left) + " = " + label(m, row.match.Right)
}
