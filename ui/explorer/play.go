package explorer

import (
	"context"
	"image"
	"slices"

	"petriscope/model"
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
		last = node(unfolding.Bottom)
		if n := len(at.Events); n > 0 {
			last = node(at.Events[n-1])
		}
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
