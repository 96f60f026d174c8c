package explorer

import (
	"cmp"
	"context"
	"fmt"
	"image"
	"slices"

	"petriscope/ui/explorer/internal/look"
	"petriscope/ui/explorer/internal/task"
	"petriscope/unfolding"
)

// buildView replays the construction of the prefix. The cursor's event is the one being added.
type buildView struct {
	*shell
	canvas canvas
	step   task.Slot[stepKey, *buildStep]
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
