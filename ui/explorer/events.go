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
