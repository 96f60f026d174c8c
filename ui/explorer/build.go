package explorer

import (
	"cmp"
	"context"
	"fmt"
	"image"
	"slices"

	"petriscope/model"
	"petriscope/ui/explorer/internal/look"
	"petriscope/ui/explorer/internal/task"
	"petriscope/ui/words"
	"petriscope/unfolding"
)

// buildView replays the construction of the prefix. The cursor's event is the one being added.
type buildView struct {
	*shell
	canvas canvas
	step   task.Slot[stepKey, *buildStep]
}

type stepKey struct {
	prefix *unfolding.Prefix
	event  unfolding.Event
	names  *words.Names
}

// buildStep is why one event was added when it was, in words.
type buildStep struct {
	waiting        []unfolding.Event // the event first
	beatenBy       []unfolding.Criterion
	least, verdict string
}

func (v *buildView) title() string { return "Build" }

func (v *buildView) actions() []action {
	return slices.Concat([]action{
		bind("right l space enter", "add the next event", func() { v.advance(1) }).hintedAs("→", "next event"),
		bind("left h backspace", "take the last event away", func() { v.advance(-1) }).hinted("back"),
	}, panActions(func() *canvas { return &v.canvas }), []action{v.jumpAction()}, unhinted(moves(&look.Scroll{Height: 11}, v.advance)))
}

func unhinted(actions []action) []action {
	for i := range actions {
		actions[i].hint = ""
	}
	return actions
}

func (v *buildView) advance(events int) {
	if !v.hasEvent() {
		return
	}
	here := v.doc.Selection.Event
	next := unfolding.Event(1 + clamp(int(here)-1+events, v.doc.Prefix().NumEvents()))
	switch v.doc.Selection.MoveTo(next); {
	case next != here:
	case events < 0:
		v.say("This is the first event.")
	case v.doc.Prefix().Complete():
		v.say("No extension is left: the prefix is complete.")
	default:
		v.say("%s", v.partialNote())
	}
}

func (v *buildView) wheel(step image.Point) { v.canvas.pan(step) }

func (v *buildView) sync() {
	key := stepKey{v.doc.Prefix(), v.doc.Selection.Event, v.figureNames()}
	if key.event == unfolding.Bottom {
		return
	}
	v.canvas.sync(v.tasks, v.prefixFigure(1), node(key.event))
	v.step.Want(v.tasks, "Replaying the construction", key, func(context.Context) (*buildStep, error) { return key.explain(), nil })
}

func (k stepKey) name(e unfolding.Event) string { return k.names.Event(k.prefix, e) }

func (k stepKey) explain() *buildStep {
	const mostCompared = 8 // as many as the pane shows
	step := &buildStep{waiting: k.prefix.Waiting(k.event), least: "It is the only possible extension.", verdict: k.verdict()}
	for _, rival := range step.waiting[1:min(len(step.waiting), mostCompared)] {
		step.beatenBy = append(step.beatenBy, k.prefix.Compare(k.event, rival))
	}
	if len(step.waiting) > 1 {
		step.least = k.comparison(k.event, step.waiting[1])
	} else if !k.prefix.Complete() {
		step.least = "It is the last of the extensions that were built."
	}
	return step
}

// comparison says by which part of the order e comes before f.
func (k stepKey) comparison(e, f unfolding.Event) string {
	const most = 8
	p, lead := k.prefix, fmt.Sprintf("It comes before %s by ", k.name(f))
	sorted := func(e unfolding.Event) string {
		return "[" + some(p.Parikh(e), most, k.names.Transition) + "]"
	}
	levels := func(e unfolding.Event) string {
		return some(p.Foata(e), most, func(level []model.Transition) string { return "[" + some(level, most, k.names.Transition) + "]" })
	}
	switch p.Compare(e, f) {
	case unfolding.BySize:
		return lead + fmt.Sprintf("size: %s against %d.", words.Count(p.Size(e), "event"), p.Size(f))
	case unfolding.ByParikh:
		return lead + fmt.Sprintf("Parikh order: the same size, but %s sorts before %s in file order.", sorted(e), sorted(f))
	case unfolding.ByFoata:
		return lead + fmt.Sprintf("Foata order: the same transitions, but in the levels %s against %s.", levels(e), levels(f))
	}
	return fmt.Sprintf("It ties with %s in size, Parikh and Foata order, which cannot tell the tokens of one place apart.", k.name(f))
}

func (k stepKey) verdict() string {
	p, first := k.prefix, k.prefix.Corresponding(k.event)
	switch {
	case first == unfolding.Bottom:
		return "A cut-off: that is the initial marking (⊥), so nothing is built after it."
	case p.Cutoff(k.event):
		return fmt.Sprintf("A cut-off: %s has that marking and comes first by %s, so nothing is built after it.",
			k.name(first), criterionNames[p.Compare(first, k.event)])
	case first != k.event && p.Compare(first, k.event) == unfolding.ByFoata:
		return fmt.Sprintf("Not a cut-off: %s has that marking and is smaller, but only by Foata order, and with tokens of other ages that would not last.", k.name(first))
	case first != k.event:
		return fmt.Sprintf("Not a cut-off: %s has that marking, but the two tie and neither is smaller.", k.name(first))
	}
	return "Not a cut-off: no smaller event has that marking."
}

var criterionNames = [...]string{unfolding.BySize: "size", unfolding.ByParikh: "Parikh", unfolding.ByFoata: "Foata", unfolding.Tie: "tie"}

var lossNames = [...]string{unfolding.BySize: "by size", unfolding.ByParikh: "by Parikh", unfolding.ByFoata: "by Foata", unfolding.Tie: "ties"}

func (v *buildView) draw(size look.Size) []string {
	prefix, e, step := v.doc.Prefix(), v.doc.Selection.Event, v.step.Value()
	if e == unfolding.Bottom {
		note := cmp.Or(v.partialNote(), "No transition can fire in the initial marking, so there is nothing to build.")
		return v.theme.Draw(look.Pane{Title: "Build", Lines: v.theme.Text(size.Inside().Width).Say(v.theme.Plain, note).Lines}, size)
	}
	left := look.Size{Width: min(size.Width*3/8, 50), Height: min(size.Height/2, 10)}
	right := look.Size{Width: size.Width - left.Width, Height: left.Height}
	size.Height -= left.Height
	waiting, why := look.Pane{Title: "Extensions waiting"}, look.Pane{Title: fmt.Sprintf("Event %d of %d", e, prefix.NumEvents())}
	if step != nil {
		waiting = v.waitingPane(step, left.Inside())
		marking := v.figureNames().Event(prefix, e) + " reaches {" + some(prefix.Marking(e), 6, v.figureNames().Pile) + "}."
		why.Lines = v.theme.Text(right.Inside().Width).
			Say(map[bool]look.Paint{true: v.theme.Warning, false: v.theme.Good}[prefix.Cutoff(e)], marking+" "+step.verdict).
			Say(v.theme.Plain, step.least).Lines
	}
	return append(v.drawSoFar(size, step), look.Beside(v.theme.Draw(waiting, left), v.theme.Draw(why, right))...)
}

func (v *buildView) waitingPane(step *buildStep, size look.Size) look.Pane {
	prefix := v.doc.Prefix()
	names, _ := v.doc.Short(size.Width - 14)
	pane := look.Pane{Title: fmt.Sprintf("Extensions waiting · %d", len(step.waiting)), Note: "and how each loses"}
	for i, e := range step.waiting[:min(len(step.waiting), len(step.beatenBy)+1, size.Height)] {
		mark, outcome, paint := "● ", "least", v.theme.Accent
		if i > 0 {
			mark, outcome, paint = "? ", lossNames[step.beatenBy[i-1]], v.theme.Plain
		}
		pane.Lines = append(pane.Lines, paint(look.Spread(mark+names.Event(prefix, e), outcome, size.Width)))
	}
	return pane
}

// drawSoFar draws the finished prefix with all that is yet to come left blank, so that nothing
// moves from step to step.
func (v *buildView) drawSoFar(size look.Size, step *buildStep) []string {
	f, added := v.prefixFigure(0), node(v.doc.Selection.Event)
	waits := func(n node) bool {
		if step == nil {
			return false
		}
		_, found := slices.BinarySearch(step.waiting, unfolding.Event(n))
		return found
	}
	built := func(n node) bool {
		if c, is := f.condition(n); is {
			n = node(f.prefix.Producer(c))
		}
		return n <= added
	}
	pane := look.Pane{Title: v.prefixTitle() + " so far", Note: "● being added  ? waiting  ╌ cut-off"}
	return v.canvas.draw(v.theme, pane, size, decoration{
		node: func(n node) (string, look.Paint) {
			switch {
			case n == added:
				return "●", v.theme.Cursor
			case built(n):
				return "", v.theme.Plain
			case waits(n):
				return "?", v.theme.Dim
			}
			return "", nil
		},
		bright:   func(from, to node) bool { return built(from) && (built(to) || waits(to)) },
		hideRest: true,
	})
}
