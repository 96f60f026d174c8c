package explorer

import (
	"context"
	"fmt"
	"image"
	"slices"

	"petriscope/model"
	"petriscope/ui/explorer/internal/look"
	"petriscope/ui/explorer/internal/task"
	"petriscope/unfolding"
)

// playView is the token game, with the matching configuration of the prefix beside it.
type playView struct {
	*shell
	game
	showPrefix      bool
	onNet, onPrefix canvas
	located         task.Slot[locateKey, *unfolding.Position]
	netBottom       int // where the net's pane ends, or 0 if it is not drawn
	listTop         int
}

type locateKey struct {
	prefix *unfolding.Prefix
	turn   int
}

func (v *playView) title() string { return "Play" }

func (v *playView) actions() []action {
	return slices.Concat(moves(&v.choice.Scroll, v.choice.step), []action{
		bind("enter space right l", "fire the transition under the cursor", v.fireChosen).hinted("fire"),
		bind("left h backspace", "step back", v.stepBack).hinted("back"),
		bind("r", "go back to the start, keeping the run to step through", func() { v.seek(0) }).hinted("restart"),
		bind("t", "draw the prefix, or the net", func() { v.showPrefix = !v.showPrefix }).
			hinted(map[bool]string{true: "net", false: "prefix"}[v.showPrefix]),
		bind("s", "hide the transition under the cursor, or show it again", func() {
			if t, exists := v.chosen(); exists {
				v.toggle(t)
			} else {
				v.say("No transition is enabled.")
			}
		}),
	}, panActions(v.canvas), []action{v.zoomAction()})
}

func (v *playView) canvas() *canvas {
	if v.showPrefix && v.doc.Prefix() != nil {
		return &v.onPrefix
	}
	return &v.onNet
}

func (v *playView) fireChosen() {
	if t, exists := v.chosen(); exists {
		v.fire(t)
	} else {
		v.say("No transition is enabled: the run has ended. ← steps back.")
	}
}

func (v *playView) stepBack() {
	if v.played == 0 {
		v.say("This is the initial marking.")
		return
	}
	v.seek(v.played - 1)
}

// load replays a run to its end. Stepping back and forth then follows it.
func (v *playView) load(run model.Run) {
	v.net, v.run = v.doc.Net, slices.Clone(run)
	v.seek(len(run))
}

// reloaded keeps as much of the run as the new net can fire.
func (v *playView) reloaded(old *model.Net) {
	var run model.Run
	marking := v.doc.Net.Initial()
	for _, step := range v.run[:v.played] {
		t, exists := v.doc.Lookup(old.ID(step))
		if !exists || !v.doc.Net.Fire(marking, t) {
			break
		}
		run = append(run, t)
	}
	v.load(run)
}

func (v *playView) wheel(step image.Point) { v.canvas().pan(step) }

func (v *playView) click(at image.Point) {
	if n, found := v.onNet.nodeAt(at); found && at.Y < v.netBottom {
		if t, is := v.netFigure().transition(n); is && v.net.Enabled(v.marking, t) {
			v.fire(t)
		}
	} else if at.X < v.size.Width/3 && v.choice.pointAt(at.Y-v.listTop-1) {
		v.fireChosen()
	}
}

func (v *playView) sync() {
	if v.net != v.doc.Net {
		v.load(nil)
	}
	net := v.netFigure()
	focus := min(v.onNet.focus, node(net.size()-1))
	if t, exists := v.chosen(); exists {
		focus = net.nodeOf(t)
	} else if v.played > 0 {
		focus = net.nodeOf(v.run[v.played-1])
	}
	v.onNet.sync(v.tasks, net, max(focus, 0))
	prefix, run := v.doc.Prefix(), slices.Clip(v.run[:v.played])
	if prefix == nil {
		return
	}
	v.located.Want(v.tasks, "Following the run", locateKey{prefix, v.turn}, func(ctx context.Context) (*unfolding.Position, error) {
		return locate(ctx, prefix, run)
	})
	last := min(v.onPrefix.focus, node(prefix.NumEvents()))
	if at := v.located.Value(); at != nil {
		last = node(append([]unfolding.Event{unfolding.Bottom}, at.Events...)[len(at.Events)])
	}
	v.onPrefix.sync(v.tasks, v.prefixFigure(1), last)
}

// locate follows a run through the prefix. It returns nil if the run leaves it.
func locate(ctx context.Context, prefix *unfolding.Prefix, run model.Run) (*unfolding.Position, error) {
	var at unfolding.Position
	for _, t := range run {
		var inside bool
		if at, inside = prefix.Advance(at, t); !inside || ctx.Err() != nil {
			return nil, ctx.Err()
		}
	}
	return &at, nil
}

func (v *playView) draw(size look.Size) []string {
	lower := look.Size{Width: size.Width / 3, Height: min(max(size.Height*2/5, 7), 11)}
	upper := look.Size{Width: size.Width, Height: size.Height - lower.Height}
	var figures []string
	switch v.netBottom, v.listTop = upper.Height, upper.Height; {
	case v.drawsBoth():
		v.netBottom = upper.Height / 2
		figures = append(v.drawNet(look.Size{Width: size.Width, Height: v.netBottom}),
			v.drawPrefix(look.Size{Width: size.Width, Height: upper.Height - v.netBottom})...)
	case v.canvas() == &v.onPrefix:
		v.netBottom, figures = 0, v.drawPrefix(upper)
	default:
		figures = v.drawNet(upper)
	}
	return append(figures, look.Beside(v.drawEnabled(lower), v.drawState(look.Size{Width: size.Width - lower.Width, Height: lower.Height}))...)
}

func (v *playView) drawEnabled(size look.Size) []string {
	names, _ := v.doc.Short(size.Inside().Width - 4)
	pane := look.Pane{Title: fmt.Sprintf("Enabled · %d", len(v.enabled)), Lines: v.choice.rows(v.theme, size.Inside(), func(i int) string {
		return names.Transition(v.enabled[i]) + map[bool]string{true: " τ"}[v.doc.Marks.Silent(v.enabled[i])]
	})}
	if len(v.enabled) == 0 {
		pane.Lines = []string{v.theme.Dim("nothing can fire")}
	}
	return v.theme.Draw(pane, size)
}

func (v *playView) drawState(size look.Size) []string {
	const margin = 9
	names, text, most := v.figureNames(), v.theme.Text(size.Inside().Width), size.Width/9
	pane := look.Pane{Title: fmt.Sprintf("Step %d of %d", v.played, len(v.run))}
	event := func(e unfolding.Event) string { return names.Event(v.doc.Prefix(), e) }
	text.Field("marking", margin, "{"+some(v.marking.Bag(), most, names.Pile)+"}")
	switch at := v.located.Value(); {
	case at != nil:
		for _, cutoff := range at.Jumps[:min(len(at.Jumps), 2)] {
			text.Field("jump", margin, fmt.Sprintf("%s is a cut-off: on from %s", event(cutoff), event(v.doc.Prefix().Corresponding(cutoff))))
		}
		text.Field("events", margin, "{"+lastFew(at.Events, most, event)+"}")
	case v.located.Err() != nil:
		text.Field("events", margin, trouble(v.located.Err()))
	case v.located.Ready():
		text.Field("events", margin, "the run has left the part of the prefix that was built")
	}
	text.Field("fired", margin, lastFew(v.run[:v.played], most, names.Transition))
	text.Field("next", margin, some(v.run[v.played:], most, names.Transition))
	pane.Lines = text.Lines
	return v.theme.Draw(pane, size)
}

func lastFew[T any](items []T, most int, name func(T) string) string {
	if len(items) > most {
		return "… " + some(items[len(items)-most:], most, name)
	}
	return some(items, most, name)
}

func (v *playView) drawNet(size look.Size) []string {
	f := v.netFigure()
	chosen, exists := v.chosen()
	return v.onNet.draw(v.theme, look.Pane{Title: "Net", Note: "● token  ! enabled  ▒silent▒"}, size, decoration{
		node: func(n node) (string, look.Paint) {
			switch t, is := f.transition(n); {
			case !is && v.marking[n] > 0:
				return tokenSign(v.marking[n]), v.theme.Accent
			case is && exists && t == chosen:
				return "!", v.theme.Cursor
			case is && v.net.Enabled(v.marking, t):
				return "!", v.theme.Good
			}
			return "", v.theme.Plain
		},
		bright: func(from, to node) bool { return exists && (from == f.nodeOf(chosen) || to == f.nodeOf(chosen)) },
	})
}

func (v *playView) drawPrefix(size look.Size) []string {
	f, at := v.prefixFigure(0), v.located.Value()
	fired := func(n node) bool { return at != nil && (n == 0 || slices.Contains(at.Events, unfolding.Event(n))) }
	jumped := func(n node) bool { return at != nil && slices.Contains(at.Jumps, unfolding.Event(n)) }
	return v.onPrefix.draw(v.theme, look.Pane{Title: v.prefixTitle(), Note: "✓ in the configuration  ● its cut  ! the cut-off just passed"}, size, decoration{
		node: func(n node) (string, look.Paint) {
			switch c, is := f.condition(n); {
			case is && fired(node(f.prefix.Producer(c))) && !slices.ContainsFunc(f.prefix.Consumers(c), func(e unfolding.Event) bool { return fired(node(e)) }):
				return "●", v.theme.Accent
			case fired(n):
				return "✓", v.theme.Good
			case jumped(n):
				return "!", v.theme.Warning
			}
			return "", v.theme.Plain
		},
		bright: func(from, to node) bool {
			_, fromCondition := f.condition(from)
			_, toCondition := f.condition(to)
			return fired(from) || fromCondition && fired(to) || jumped(from) && !toCondition
		},
	})
}
