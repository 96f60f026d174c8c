package explorer

import (
	"context"
	"fmt"
	"image"
	"slices"
	"time"

	"petriscope/relations"
	"petriscope/ui/explorer/internal/document"
	"petriscope/ui/explorer/internal/look"
	"petriscope/ui/explorer/internal/task"
)

// subject is what the Relations view can show.
type subject string

const profileSubject subject = "BP"

var subjects = []subject{subject(relations.PTAR), subject(relations.TAR), profileSubject}

// kind is the relation that "why" is asked about. Like TAR, the profile ignores silence.
func (s subject) kind() relations.Kind {
	if s == profileSubject {
		return relations.TAR
	}
	return relations.Kind(s)
}

// relationsView shows pTAR, TAR or the behavioural profile, as a matrix or as a list.
type relationsView struct {
	*shell
	subjectIndex int
	asList       bool
	matrix       matrix
	pairs        pairList
	tar, profile task.Slot[relationKey, document.Result]
}

type relationKey struct {
	model     *document.Model
	algorithm relations.Algorithm
}

// table is a way to lay a relation out.
type table interface {
	sync(v *relationsView)
	move(v *relationsView, step image.Point)
	click(v *relationsView, at image.Point)
	scroll() *look.Scroll
	// pair is the one under the cursor, if there is any.
	pair(v *relationsView) (document.Pair, bool)
	lines(v *relationsView, size look.Size) []string
}

func (v *relationsView) title() string    { return "Relations" }
func (v *relationsView) subject() subject { return subjects[v.subjectIndex] }

func (v *relationsView) table() table {
	if v.asList {
		return &v.pairs
	}
	return &v.matrix
}

func (v *relationsView) actions() []action {
	across := func(columns int) func() { return func() { v.table().move(v, image.Pt(columns, 0)) } }
	return append(moves(v.table().scroll(), func(rows int) { v.table().move(v, image.Pt(0, rows)) }),
		bind("left h", "move left", across(-1)),
		bind("right l", "move right", across(1)),
		bind("H shift+left", "ten columns left", across(-10)),
		bind("L shift+right", "ten columns right", across(10)),
		v.onPair("s", "hide the row's transition, or show it again", func(p document.Pair) { v.toggle(p.From) }).hinted("silent"),
		v.onPair("w", "ask why this pair is present or missing", func(p document.Pair) {
			v.push(newWhyPage(v.shell, v.doc.Model, p, v.subject().kind()))
		}).hinted("why"),
		bind("n", "move to the next pair that is present in this row", func() { v.matrix.next(v) }).hinted(hintIf(!v.asList, "next")),
		bind("t", "show pTAR, TAR or the behavioural profile (BP)", func() { v.subjectIndex = (v.subjectIndex + 1) % len(subjects) }).
			hinted(string(subjects[(v.subjectIndex+1)%len(subjects)])),
		bind("m", "show a list, or a matrix", func() { v.asList = !v.asList }).hinted(map[bool]string{true: "matrix", false: "list"}[v.asList]),
		bind("a", "use the next algorithm", v.nextAlgorithm).hinted("algorithm"),
		v.filterAction(),
		v.onPair("enter", "go to the events that derive this pair", func(p document.Pair) {
			derivation, _ := v.derivation(p)
			v.goToEvents(p, derivation)
		}).hinted("events"),
	)
}

func (v *relationsView) onPair(keys, does string, run func(document.Pair)) action {
	return bind(keys, does, func() {
		if pair, exists := v.table().pair(v); exists {
			run(pair)
		} else {
			v.say("There is no pair under the cursor.")
		}
	})
}

func (v *relationsView) nextAlgorithm() {
	if v.subject() == profileSubject {
		v.say("The profile is always computed by the fastest route.")
		return
	}
	kind := v.subject().kind()
	all := kind.Algorithms()
	v.doc.Algorithms[kind] = all[(slices.Index(all, v.doc.Algorithms[kind])+1)%len(all)]
}

func (v *relationsView) sync() {
	key := relationKey{v.doc.Model, v.doc.Algorithms[relations.TAR]}
	switch v.subject() {
	case subject(relations.TAR):
		v.tar.Want(v.tasks, "Computing TAR", key, func(ctx context.Context) (document.Result, error) {
			began := time.Now()
			relation, err := key.model.Analysis.TAR(ctx, key.algorithm)
			return document.Result{Relation: relation, Took: time.Since(began)}, err
		})
	case profileSubject:
		v.profile.Want(v.tasks, "Computing the profile", relationKey{model: key.model}, func(ctx context.Context) (document.Result, error) {
			began := time.Now()
			profile, err := key.model.Analysis.Profile(ctx)
			return document.Result{Relation: profile.WeakOrder, Took: time.Since(began)}, err
		})
	}
	v.table().sync(v)
}

// result is what is shown. For the profile its relation is the weak order.
func (v *relationsView) result() document.Result {
	switch v.subject() {
	case subject(relations.TAR):
		return document.ResultOf(&v.tar)
	case profileSubject:
		return document.ResultOf(&v.profile)
	}
	return v.doc.PTAR()
}

func (v *relationsView) derivation(p document.Pair) (relations.Derivation, bool) {
	if relation := v.result().Relation; relation != nil && v.subject() != profileSubject {
		return relation.Derivation(p.From, p.To)
	}
	return relations.Derivation{}, false
}

func (v *relationsView) click(at image.Point) { v.table().click(v, at.Sub(image.Pt(2, 1))) }

func (v *relationsView) draw(size look.Size) []string {
	const captionLines = 3
	return v.withStrip(size, func(size look.Size) []string {
		inside, result := size.Inside(), v.result()
		pane := look.Pane{Title: fmt.Sprintf("%s · %s · algorithm %s", v.subject(), summary(result), v.doc.Algorithms[v.subject().kind()]),
			Note: "● the column can follow the row  + gained  − lost  τ silent"}
		if v.subject() == profileSubject {
			pane = look.Pane{Title: "Behavioural profile · weak order: " + summary(result), Note: "→ ← strict order  ‖ interleaving  + exclusive"}
		}
		if method := provenance(result); method != "" && v.subject() != subject(relations.PTAR) {
			pane.Title += " · " + method
		}
		pane.Title += v.filter.suffix()
		inside.Height -= captionLines
		pane.Lines = v.table().lines(v, inside)
		pane.Lines = append(pane.Lines, make([]string, inside.Height-len(pane.Lines))...)
		caption := v.caption(inside.Width)
		pane.Lines = append(append(pane.Lines, make([]string, max(captionLines-len(caption), 0))...), caption...)
		return v.theme.Draw(pane, size)
	})
}

// caption names the pair under the cursor in full and says how it stands.
func (v *relationsView) caption(width int) []string {
	text, result := v.theme.Text(width), v.result()
	pair, exists := v.table().pair(v)
	switch {
	case result.Relation == nil && result.Err != nil:
		return text.Say(v.theme.Warning, "No answer: "+trouble(result.Err)+".").Lines
	case !exists || result.Relation == nil:
		return nil
	}
	text.Say(v.theme.Bold, clipped(v.doc.Names.Pair(pair.From, pair.To)))
	derivation, present := v.derivation(pair)
	standing := "Not in " + string(v.subject()) + ". w says why."
	switch {
	case v.subject() == profileSubject:
		standing = orderWords[relations.Profile{WeakOrder: result.Relation}.Order(pair.From, pair.To)]
	case present:
		standing = "Rule: " + derivation.Rule.String() + ". " + v.doc.Brief(width/4).Derivation(derivation, result.Relation.Prefix())
	case result.Relation.Status(pair.From, pair.To) == relations.Undecided:
		standing = "Undecided: it may or may not be in " + string(v.subject()) + "."
	}
	return text.Say(v.theme.Plain, standing).Lines
}

var orderWords = [...]string{
	relations.Exclusive:    "Exclusive: no run has both (or, for one transition, has it twice).",
	relations.Strict:       "Strict order: the first can come before the second, never after.",
	relations.Reverse:      "Reverse strict order: the first can come after the second, never before.",
	relations.Interleaving: "Interleaving: they can come in either order (or, for one transition, it can repeat).",
	relations.Unsettled:    "Undecided.",
}
