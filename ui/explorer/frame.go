package explorer

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/charmbracelet/bubbles/spinner"

	"petriscope/model"
	"petriscope/relations"
	"petriscope/ui/explorer/internal/look"
	"petriscope/ui/words"
	"petriscope/unfolding"
)

const (
	tabsLine    = 1
	headerLines = 2
)

var minimumSize = look.Size{Width: 64, Height: 18}

// footnote is an overlay that takes the footer's line and leaves the screen below it in sight.
type footnote interface{ footnote() }

func (s *shell) tooSmall() bool {
	return s.size.Width < minimumSize.Width || s.size.Height < minimumSize.Height
}

// View draws the frame from results that have already arrived.
func (s *shell) View() string {
	if s.size.Width == 0 {
		return ""
	}
	if s.tooSmall() {
		lines := words.Wrap(fmt.Sprintf("The terminal is too small: %d×%d. It needs at least %d×%d.",
			s.size.Width, s.size.Height, minimumSize.Width, minimumSize.Height), s.size.Width)
		return s.theme.Finish(strings.Join(lines[:min(len(lines), s.size.Height)], "\n"))
	}
	below := append(s.banner(), s.footer()...)
	body := s.body(look.Size{Width: s.size.Width, Height: s.size.Height - headerLines - len(below)})
	lines := append(append([]string{s.header(), s.tabs()}, body...), below...)
	return s.theme.Finish(strings.Join(lines, "\n"))
}

func (s *shell) body(size look.Size) []string {
	for _, overlay := range slices.Backward(s.overlays) {
		if _, inFooter := overlay.(footnote); !inFooter {
			return overlay.draw(size)
		}
	}
	if s.doc == nil {
		return s.theme.Draw(look.Pane{Lines: []string{"Reading " + model.Printable(s.opener.request.source) + "…"}}, size)
	}
	return s.current.draw(size)
}

func (s *shell) header() string {
	t := s.theme
	if s.doc == nil {
		return look.Fit(" "+t.Accent("petriscope")+t.Dim("  an explorer for Petri net unfoldings"), s.size.Width)
	}
	net, survey := s.doc.Net, s.doc.Survey()
	bound, prefix := t.Dim("…"), t.Dim("no prefix yet")
	if survey.Prefix != nil {
		bound = map[relations.Bound]string{
			relations.Safe: "safe", relations.Bounded: "bounded", relations.Unbounded: t.Warning("unbounded"), relations.Unknown: t.Warning("bound unknown"),
		}[survey.Bound]
		prefix = words.Count(survey.Prefix.NumEvents(), "event") + ", " + words.Count(survey.Prefix.NumCutoffs(), "cut-off")
		if !survey.Prefix.Complete() {
			prefix = t.Warning("partial: " + words.Count(survey.Prefix.NumEvents(), "event"))
		}
	}
	name := model.Printable(filepath.Base(s.doc.Name))
	if s.doc.Marks.Unsaved() > 0 {
		name = "*" + name
	}
	dot := t.Dim(" · ")
	facts := words.Count(net.NumPlaces(), "place") + dot + words.Count(net.NumTransitions(), "transition") + dot + bound + dot + prefix + " "
	if look.Width(name)+look.Width(facts)+2 > s.size.Width {
		facts = fmt.Sprintf("%dP %dT%s%s%s%s ", net.NumPlaces(), net.NumTransitions(), dot, bound, dot, prefix)
	}
	return look.Spread(" "+t.Accent(name), facts, s.size.Width)
}

func tabLabel(i int, view screen) string { return strconv.Itoa(i+1) + " " + view.title() }

func (s *shell) tabs() string {
	if s.doc == nil {
		return look.Fit("", s.size.Width)
	}
	var line strings.Builder
	for i, view := range s.views.inOrder() {
		if view == s.current {
			line.WriteString(s.theme.Cursor("[" + tabLabel(i, view) + "]"))
		} else {
			line.WriteString(s.theme.Dim(" " + tabLabel(i, view) + " "))
		}
	}
	aside := s.theme.Dim("i about ")
	switch {
	case len(s.doc.Warnings) > 0:
		aside = s.theme.Warning("i " + words.Count(len(s.doc.Warnings), "warning") + " ")
	case s.doc.Sample.Name != "":
		aside = s.theme.Dim("i notes ")
	}
	if look.Width(line.String())+look.Width(aside) >= s.size.Width {
		aside = ""
	}
	return look.Spread(line.String(), aside, s.size.Width)
}

func (s *shell) clickTab(x int) {
	if _, typing := s.top().(typable); s.doc == nil || typing {
		return
	}
	for i, view := range s.views.inOrder() {
		if x -= len(tabLabel(i, view)) + 2; x < 0 {
			s.show(view)
			return
		}
	}
}

// banner is the lines above the footer: a broken reload, a notice, and work under way.
func (s *shell) banner() []string {
	const mostLines = 3
	text := s.theme.Text(s.size.Width - 2)
	if err := s.opener.broken; err != nil {
		text.Say(s.theme.Bad, "! Showing the last good version. "+model.Printable(err.Error()))
	}
	if s.notice.text != "" {
		text.Say(s.notice.paint, s.notice.text)
	}
	return words.Each(text.Lines[:min(len(text.Lines), mostLines)], func(line string) string { return look.Fit(" "+line, s.size.Width) })
}

func (s *shell) footer() []string {
	if _, inFooter := s.top().(footnote); inFooter {
		return s.top().draw(look.Size{Width: s.size.Width, Height: 1})
	}
	help := s.theme.Accent("?") + " help "
	if _, typing := s.top().(typable); typing {
		help = ""
	}
	if name, progress, slow := s.tasks.Slow(); slow {
		frames := spinner.Line.Frames
		status := " " + s.theme.Accent(frames[s.tick%len(frames)]) + " " + name + "…"
		if progress != nil {
			status += fmt.Sprintf(" %d %s", progress.Count, progress.Stage)
		}
		return []string{look.Spread(status, s.theme.Accent("esc")+" stop  "+help, s.size.Width)}
	}
	return []string{look.Spread(s.hints(s.available(), s.size.Width-look.Width(help)-1), help, s.size.Width)}
}

// hints lists as many of the hinted actions as fit.
func (s *shell) hints(actions []action, width int) string {
	line := ""
	for _, a := range actions {
		hint := " " + s.theme.Accent(s.theme.Spell(a.Help().Key)) + " " + a.hint + " "
		if a.hint != "" && look.Width(line)+look.Width(hint) <= width+1 {
			line += hint
		}
	}
	return strings.TrimSuffix(line, " ")
}

// trouble says why a computation gave no whole answer, and what to do about it.
func trouble(err error) string {
	switch {
	case errors.Is(err, context.Canceled):
		return "stopped; ctrl+l starts it again"
	case errors.Is(err, context.DeadlineExceeded):
		return "the time is up; raise --timeout"
	case errors.As(err, new(*unfolding.LimitError)), errors.As(err, new(*relations.UndecidedError)):
		return err.Error() + "; raise --max-events"
	case errors.As(err, new(*unfolding.UnboundedError)):
		return "this algorithm needs a bounded net; choose auto with a"
	}
	return model.Printable(err.Error())
}
