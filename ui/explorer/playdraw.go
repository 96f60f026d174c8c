package explorer

import (
	"fmt"
	"slices"

	"petriscope/ui/explorer/internal/look"
	"petriscope/unfolding"
)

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
