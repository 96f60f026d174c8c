package explorer

import (
	"fmt"
	"image"
	"slices"

	"petriscope/model"
	"petriscope/ui/explorer/internal/document"
	"petriscope/ui/explorer/internal/look"
	"petriscope/unfolding"
)

// diagramView draws the prefix or the net around the shared selection.
type diagramView struct {
	*shell
	showNet         bool
	onNet, onPrefix canvas
	aside           *aside // the cursor, while it is on a node that cannot be selected
	netTop          int    // where the net starts when both are drawn, else 0
}

// aside is a place, a condition or ⊥ under the cursor, and what was selected on coming there.
type aside struct {
	node       node
	model      *document.Model
	prefix     *unfolding.Prefix
	event      unfolding.Event
	transition model.Transition
}

func (v *diagramView) title() string { return "Diagram" }

func (v *diagramView) actions() []action {
	walk := func(x, y int) func() { return func() { v.walk(image.Pt(x, y)) } }
	return slices.Concat([]action{
		bind("up k", "move to the node above", walk(0, -1)).hintedAs("↑↓←→", "move"),
		bind("down j", "move to the node below", walk(0, 1)),
		bind("left h", "move to the node on the left", walk(-1, 0)),
		bind("right l", "move to the node on the right", walk(1, 0)),
		bind("t", "move between the prefix and the net", func() { v.showNet, v.aside = !v.showNet, nil }).
			hinted(map[bool]string{true: "prefix", false: "net"}[v.showNet]),
		v.onBox(bind("s", "hide the transition, or show it again", v.toggleSelected)).hinted("silent"),
		v.onBox(v.pickAction()),
		v.whyAction(),
	}, panActions(v.canvas), []action{v.zoomAction(), v.onBox(v.jumpAction())})
}

// onBox keeps an action from acting while the cursor is on a round node.
func (v *diagramView) onBox(a action) action {
	run := a.run
	a.run = func() {
		if v.aside != nil {
			v.say("Move to an event or a transition first.")
			return
		}
		run()
	}
	return a
}

func (v *diagramView) netHasCursor() bool { return v.showNet || v.doc.Prefix() == nil }

func (v *diagramView) canvas() *canvas {
	if v.netHasCursor() {
		return &v.onNet
	}
	return &v.onPrefix
}

func (v *diagramView) walk(step image.Point) {
	if next, found := v.canvas().toward(step); found {
		v.moveTo(next)
	} else {
		v.say("There is no node that way.")
	}
}

func (v *diagramView) moveTo(n node) {
	selection := v.doc.Selection
	v.aside = nil
	if t, is := v.netFigure().transition(n); v.netHasCursor() && is {
		selection.Select(t)
	} else if !v.netHasCursor() && n > 0 && int(n) <= v.doc.Prefix().NumEvents() {
		selection.MoveTo(unfolding.Event(n))
	} else {
		v.aside = &aside{n, v.doc.Model, v.doc.Prefix(), selection.Event, selection.Transition}
	}
}

func (v *diagramView) wheel(step image.Point) { v.canvas().pan(step) }

func (v *diagramView) click(at image.Point) {
	if v.netTop > 0 {
		if onNet := at.Y >= v.netTop; onNet != v.showNet {
			v.showNet, v.aside = onNet, nil
		}
		if v.showNet {
			at.Y -= v.netTop
		}
	}
	if n, found := v.canvas().nodeAt(at); found {
		v.moveTo(n)
	}
}

func (v *diagramView) sync() {
	selection := v.doc.Selection
	if a := v.aside; a != nil && *a != (aside{a.node, v.doc.Model, v.doc.Prefix(), selection.Event, selection.Transition}) {
		v.aside = nil
	}
	net := v.netFigure()
	onNet, onPrefix := min(net.nodeOf(selection.Transition), node(net.size()-1)), node(selection.Event)
	if v.aside != nil && v.netHasCursor() {
		onNet = v.aside.node
	} else if v.aside != nil {
		onPrefix = v.aside.node
	}
	v.onNet.sync(v.tasks, net, onNet)
	if v.doc.Prefix() != nil {
		v.onPrefix.sync(v.tasks, v.prefixFigure(3), onPrefix)
	}
}

func (v *diagramView) draw(size look.Size) []string {
	return v.withStrip(size, func(size look.Size) []string {
		size.Height--
		caption := look.Fit(" "+v.theme.Spell(v.caption()), size.Width)
		switch v.netTop = 0; {
		case v.drawsBoth():
			v.netTop = size.Height / 2
			return slices.Concat(v.drawPrefix(look.Size{Width: size.Width, Height: v.netTop}),
				v.drawNet(look.Size{Width: size.Width, Height: size.Height - v.netTop}), []string{caption})
		case v.netHasCursor():
			return append(v.drawNet(size), caption)
		}
		return append(v.drawPrefix(size), caption)
	})
}

// caption names the node under the cursor in full.
func (v *diagramView) caption() string {
	names, prefix, selection := v.doc.Names, v.doc.Prefix(), v.doc.Selection
	switch {
	case v.aside != nil && v.netHasCursor():
		return "› place " + names.Place(model.Place(v.aside.node))
	case v.netHasCursor() && v.doc.Net.NumTransitions() == 0:
		return "The net has no transitions."
	case v.netHasCursor():
		return "› transition " + names.Transition(selection.Transition)
	}
	if c, is := v.prefixFigure(0).condition(v.onPrefix.focus); is {
		return "› condition " + names.Condition(prefix, c)
	}
	e := unfolding.Event(v.onPrefix.focus)
	text := "› " + names.Event(prefix, e)
	if prefix.Cutoff(e) {
		text += ", a cut-off of " + v.figureNames().Event(prefix, prefix.Corresponding(e))
	}
	text += fmt.Sprintf(", reaching {%s}", some(prefix.Marking(e), 4, v.figureNames().Pile))
	if len(selection.Picks) > 0 {
		text += "   ◆ picked: " + some(selection.Picks, 2, func(e unfolding.Event) string { return v.figureNames().Event(prefix, e) })
	}
	return text
}

func (v *diagramView) drawNet(size look.Size) []string {
	f, tokens := v.netFigure(), v.doc.Net.Initial()
	selected := f.nodeOf(v.doc.Selection.Transition)
	pane := look.Pane{Title: "Net", Note: "(● place) with its initial tokens  [transition]  ▒silent▒  › selected"}
	return v.onNet.draw(v.theme, pane, size, decoration{
		node: func(n node) (sign string, paint look.Paint) {
			paint = v.theme.Plain
			if _, is := f.transition(n); !is {
				sign = tokenSign(tokens[n])
			} else if n == selected {
				sign, paint = "›", v.theme.Accent
			}
			if n == v.onNet.focus && v.netHasCursor() {
				paint = v.theme.Cursor
			}
			return sign, paint
		},
		bright: func(from, to node) bool { return from == v.onNet.focus || to == v.onNet.focus },
	})
}

func (v *diagramView) drawPrefix(size look.Size) []string {
	f, focus := v.prefixFigure(0), v.doc.Selection.Focus(v.doc.Selection.Event)
	local := func(n node) bool {
		_, isCondition := f.condition(n)
		return focus != nil && !isCondition && (focus.Kin[n] == unfolding.Same || focus.Kin[n].Precedes())
	}
	pane := look.Pane{Title: v.prefixTitle(), Note: "< ▷ local configuration  (●) its cut  co  # conflict  ╌ cut-off  ▒silent▒"}
	return v.onPrefix.draw(v.theme, pane, size, decoration{
		node: func(n node) (sign string, paint look.Paint) {
			paint = v.theme.Plain
			if c, is := f.condition(n); is && focus != nil {
				if _, inCut := slices.BinarySearch(focus.Cut, c); inCut {
					sign, paint = "●", v.theme.Accent
				}
			} else if focus != nil {
				sign, paint = v.kinSign(focus.Kin[n]), v.kinPaint(focus.Kin[n])
			}
			if n == v.onPrefix.focus && !v.netHasCursor() {
				paint = v.theme.Cursor
			}
			return sign, paint
		},
		bright: func(from, to node) bool {
			_, fromCondition := f.condition(from)
			return local(from) || fromCondition && local(to)
		},
	})
}

func (s *shell) prefixTitle() string {
	if s.doc.Prefix().Complete() {
		return "Prefix"
	}
	return "Prefix (partial)"
}
