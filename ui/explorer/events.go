package explorer

import (
	"fmt"
	"image"
	"slices"
	"strconv"
	"strings"

	"petriscope/ui/explorer/internal/look"
	"petriscope/ui/words"
	"petriscope/unfolding"
)

// eventsView lists the prefix's events, each marked with how it relates to the cursor's.
type eventsView struct {
	*shell
	list
	listWidth int
	// cameFrom is the cut-off that the last jump left, so that the same key can lead back.
	cameFrom unfolding.Event
}

func (v *eventsView) title() string { return "Events" }

func (v *eventsView) actions() []action {
	return append(moves(&v.Scroll, v.move),
		v.pickAction(),
		v.onEvent("s", "hide the transition, or show it again", v.toggleSelected).hinted("silent"),
		v.whyAction(),
		bind("u", "undo a change of marks", v.undo).hinted("undo"),
		v.filterAction(),
		v.jumpAction(),
		v.onEvent("x", "continue the unfolding silently after this event", func() { v.push(newContinuationPage(v.shell)) }).hinted("continue"),
		v.onEvent("enter", "read the detail on a page of its own", func() {
			v.push(&page{shell: v.shell, heading: "Detail", write: func(text *look.Text, width int) { detail{v.shell, text, v.doc.Brief(width), 200}.write() }})
		}).hinted("detail"),
	)
}

// onEvent binds a key that needs an event under the cursor.
func (s *shell) onEvent(keys, does string, run func()) action {
	return bind(keys, does, func() {
		if s.hasEvent() {
			run()
		}
	})
}

// hasEvent reports whether the cursor is on an event, and tells the user why if not.
func (s *shell) hasEvent() bool {
	switch {
	case s.doc.Prefix() == nil:
		s.say("There is no prefix yet.")
	case s.doc.Selection.Event == unfolding.Bottom:
		s.say("The prefix has no events. View 2 lists the transitions.")
	case s.current == screen(s.views.events) && len(s.filter.events) == 0:
		s.say("No event matches the filter. esc clears it.")
	default:
		return true
	}
	return false
}

func (s *shell) pickAction() action {
	return s.onEvent("space", "pick the event; with two picked, see how they relate", func() { s.doc.Selection.TogglePick() }).hinted("pick")
}

func (s *shell) jumpAction() action {
	return s.onEvent("c", "jump from a cut-off to its corresponding event, and back", s.jump).hinted("corresponding")
}

func (s *shell) jump() {
	prefix, here, cameFrom := s.doc.Prefix(), s.doc.Selection.Event, &s.views.events.cameFrom
	leadsHere := func(e unfolding.Event) bool { return prefix.Cutoff(e) && prefix.Corresponding(e) == here }
	switch {
	case prefix.Cutoff(here) && prefix.Corresponding(here) == unfolding.Bottom:
		s.say("It corresponds to ⊥: it leads back to the initial marking.")
	case prefix.Cutoff(here):
		*cameFrom = here
		s.reveal(prefix.Corresponding(here))
	case int(*cameFrom) <= prefix.NumEvents() && leadsHere(*cameFrom):
		s.reveal(*cameFrom)
	default:
		for e := range prefix.Events() {
			if leadsHere(e) {
				s.reveal(e)
				return
			}
		}
		s.say("This event is no cut-off, and no cut-off corresponds to it.")
	}
}

// reveal moves the cursor to e, dropping a filter that would hide it.
func (s *shell) reveal(e unfolding.Event) {
	if _, shown := slices.BinarySearch(s.filter.events, e); !shown {
		s.filter.set("")
	}
	s.doc.Selection.MoveTo(e)
}

func (v *eventsView) sync() {
	v.cursor, _ = slices.BinarySearch(v.filter.events, v.doc.Selection.Event)
	v.resize(len(v.filter.events))
	v.move(0)
}

func (v *eventsView) move(rows int) {
	if v.step(rows); v.length > 0 {
		v.doc.Selection.MoveTo(v.filter.events[v.cursor])
	}
}

func (v *eventsView) click(at image.Point) {
	before := v.cursor
	if at.X < v.listWidth && v.pointAt(at.Y-1) {
		if v.move(0); v.cursor == before {
			v.doc.Selection.TogglePick()
		}
	}
}

func (v *eventsView) draw(size look.Size) []string {
	return v.withStrip(size, func(size look.Size) []string {
		var note []string
		if partial := v.partialNote(); partial != "" && v.doc.Prefix() != nil {
			note = v.theme.Text(size.Width-2).Say(v.theme.Warning, partial).Lines
			if most := max(size.Height/5, 1); len(note) > most {
				note = note[:most]
				note[most-1] = look.Spread(note[most-1], v.theme.Dim("… i for the rest"), size.Width-2)
			}
			note = words.Each(note, func(line string) string { return look.Fit(" "+line, size.Width) })
		}
		size.Height -= len(note)
		v.listWidth = size.Width * 11 / 20
		left, right := look.Size{Width: v.listWidth, Height: size.Height}, look.Size{Width: size.Width - v.listWidth, Height: size.Height}
		return append(look.Beside(v.drawList(left), v.drawDetail(right)), note...)
	})
}

func (v *eventsView) drawList(size look.Size) []string {
	inside, prefix := size.Inside(), v.doc.Prefix()
	pane := look.Pane{Title: "Events · " + position(v.cursor, v.length) + v.filter.suffix(), Note: "< > order  ▷ ◁ MEA  co  # conflict"}
	text := v.theme.Text(inside.Width)
	switch {
	case prefix == nil:
		pane = look.Pane{Title: "Events", Lines: text.Say(v.theme.Dim, v.partialNote()).Lines}
	case prefix.NumEvents() == 0 && prefix.Complete():
		pane.Lines = text.Say(v.theme.Plain, "No transition can fire in the initial marking, so the prefix has no events.").Lines
	case v.length == 0:
		pane.Lines = text.Say(v.theme.Plain, "There is no event to list.").Lines
	default:
		pane.Lines = v.rows(v.theme, inside, v.rowWriter(inside.Width-2))
	}
	// A sample's notes go where its few events leave room.
	notes := v.theme.Text(inside.Width).Say(v.theme.Plain, v.doc.Sample.Notice).Gap().Say(v.theme.Plain, "Try: "+v.doc.Sample.Try).Lines
	if spare := inside.Height - len(pane.Lines) - 2; v.doc.Sample.Name != "" && spare >= 3 {
		below := look.Size{Width: size.Width, Height: min(len(notes), spare) + 2}
		size.Height -= below.Height
		more := map[bool]string{true: "i for the rest"}[len(notes) > spare]
		return append(v.theme.Draw(pane, size), v.theme.Draw(look.Pane{Title: "What to notice", Lines: notes, Note: more}, below)...)
	}
	return v.theme.Draw(pane, size)
}

// rowWriter lays the columns out for a width: pick, kin, name, then the cut-off or the marking.
func (v *eventsView) rowWriter(width int) func(int) string {
	const cutoffRoom = 8
	marks := 2 + look.Width(v.kinSign(unfolding.SilentlyAfter))
	prefix, selection := v.doc.Prefix(), v.doc.Selection
	number := look.Width("-" + strconv.Itoa(prefix.NumEvents()) + " τ ")
	names, nameWidth := v.doc.Short(width - marks - number - min(cutoffRoom, prefix.NumCutoffs()*cutoffRoom))
	rest := width - marks - nameWidth - number
	focus := selection.Focus(selection.Event)
	return func(i int) string {
		e := v.filter.events[i]
		pick, sign, paint := " ", "", v.theme.Plain
		if slices.Contains(selection.Picks, e) {
			pick = v.theme.Accent("◆")
		}
		if focus != nil {
			sign, paint = v.kinSign(focus.Kin[e]), v.kinPaint(focus.Kin[e])
		}
		name := names.Event(prefix, e)
		if v.doc.Marks.Silent(prefix.Transition(e)) {
			name += " τ"
		}
		row := pick + paint(look.Fit(sign, marks-1)+look.Fit(name, nameWidth+number))
		if prefix.Cutoff(e) {
			return row + v.theme.Warning(v.cutoffLabel(names, e, rest))
		}
		if rest < min(nameWidth, 12) {
			return row // a scrap of a long name says nothing
		}
		marking := prefix.Marking(e)
		return row + v.theme.Dim(look.Cut(strings.Join(words.Each(marking[:min(len(marking), rest/2+1)], names.Pile), " "), rest))
	}
}

// cutoffLabel names the corresponding event, by its number alone if there is little room.
func (v *eventsView) cutoffLabel(names *words.Names, e unfolding.Event, width int) string {
	prefix, softness := v.doc.Prefix(), ""
	if r := v.doc.Redirection(); r != nil {
		softness = map[bool]string{true: " soft", false: " hard"}[r.Of(e).Soft]
	}
	corresponding := prefix.Corresponding(e)
	arrow := v.theme.Spell("→ ")
	label := arrow + names.Event(prefix, corresponding) + softness
	if longer := "cut-off " + label; look.Width(longer) <= width {
		return longer
	}
	if look.Width(label) > width && corresponding != unfolding.Bottom {
		label = fmt.Sprintf("%s%d%s", strings.TrimSpace(arrow), corresponding, softness)
	}
	return label
}

func (v *eventsView) drawDetail(size look.Size) []string {
	inside := size.Inside()
	pane := look.Pane{Title: "Detail"}
	if v.length > 0 {
		text := v.theme.Text(inside.Width)
		detail{v.shell, text, v.doc.Brief(inside.Width - detailMargin), inside.Height / 3}.write()
		if pane.Lines = text.Lines; len(text.Lines) > inside.Height {
			pane.Note = "enter for more"
		}
	}
	return v.theme.Draw(pane, size)
}

// kinSign reads as "that event, sign, the cursor's event".
func (s *shell) kinSign(kin unfolding.Kin) string {
	return s.theme.Spell([...]string{
		unfolding.InConflict: "#", unfolding.Concurrent: "co", unfolding.Same: "●",
		unfolding.DirectlyBefore: "▷", unfolding.SilentlyBefore: "▷s", unfolding.Before: "<",
		unfolding.DirectlyAfter: "◁", unfolding.SilentlyAfter: "◁s", unfolding.After: ">",
	}[kin])
}

func (s *shell) kinPaint(kin unfolding.Kin) look.Paint {
	switch kin {
	case unfolding.InConflict:
		return s.theme.Dim
	case unfolding.Concurrent:
		return s.theme.Co
	case unfolding.Same:
		return s.theme.Accent
	case unfolding.Before, unfolding.After:
		return s.theme.Plain
	}
	return s.theme.Good
}
