package explorer

import (
	"cmp"
	"context"
	"image"
	"os"
	"path/filepath"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"petriscope/model"
	"petriscope/samples"
	"petriscope/ui/explorer/internal/look"
	"petriscope/ui/explorer/internal/task"
	"petriscope/ui/words"
)

// purpose is what the picker is choosing. Its value is its title.
type purpose string

const (
	toOpen    purpose = "Open a model"
	toCompare purpose = "Compare with"
	toRank    purpose = "Rank a folder"
)

// picker chooses among the samples and the model files nearby.
type picker struct {
	*shell
	list
	purpose purpose
	folder  string // "" for the working folder with the samples first
	choose  func(source string)
	search  words.Filter
	found   task.Slot[string, []entry]
	shown   []entry
}

func newPicker(s *shell, why purpose, folder string, choose func(string)) *picker {
	return &picker{shell: s, purpose: why, folder: folder, choose: choose}
}

func (p *picker) title() string { return string(p.purpose) }

func (p *picker) actions() []action {
	return append(moves(&p.Scroll, p.step),
		bind("enter right l", "open the model, or go into the folder", p.enter).hinted("open"),
		bind("left h backspace", "go to the folder above", func() { p.goTo(filepath.Join(p.folder, "..")) }).hinted("up"),
		bind("/", "filter the list, or type a path", p.askFilter).hinted("filter or path"),
		bind("q", "quit", p.quit).hinted("quit"),
	)
}

func (p *picker) askFilter() {
	prompt := newPrompt(p.shell, "/", p.search.Text, func(string) {
		if p.refresh(); len(p.shown) == 1 || len(p.shown) > 0 && p.shown[0].typed {
			p.enter()
		}
	})
	prompt.changed = func(text string) { p.search, p.cursor = words.NewFilter(text), 0 }
	prompt.cancelled = func() { prompt.changed("") }
	p.push(prompt)
}

func (p *picker) goTo(folder string) { p.folder, p.search, p.list = folder, words.Filter{}, list{} }

func (p *picker) enter() {
	switch {
	case len(p.shown) == 0:
		p.say("Nothing matches. / changes the filter.")
	case p.shown[p.cursor].isFolder:
		p.goTo(p.shown[p.cursor].source)
	default:
		source := p.shown[p.cursor].source
		if p.purpose != toOpen {
			p.pop() // when opening it stays, in case the file cannot be read
		}
		p.choose(source)
	}
}

func (p *picker) click(at image.Point) {
	if before := p.cursor; p.pointAt(at.Y-1) && p.cursor == before {
		p.enter()
	}
}

func (p *picker) sync() {
	folder, foldersOnly := cmp.Or(p.folder, "."), p.purpose == toRank
	p.found.Want(p.tasks, "Looking for models", folder, func(ctx context.Context) ([]entry, error) { return nearby(ctx, folder, foldersOnly) })
	p.refresh()
}

func (p *picker) refresh() {
	builtIn, onDisk := sampleEntries(), p.found.Value()
	if p.purpose == toRank {
		builtIn = []entry{{source: samples.Scheme, label: "the samples", about: "rank the built-in nets"}}
		onDisk = append([]entry{{source: cmp.Or(p.folder, "."), label: "this folder", about: "rank every model file under it"}}, onDisk...)
	}
	groups := [][]entry{onDisk, builtIn}
	if p.folder == "" {
		groups = [][]entry{builtIn, onDisk}
	}
	p.shown = p.shown[:0]
	if path := expandHome(p.search.Text); strings.ContainsAny(path, `/\`) {
		if info, err := os.Stat(path); err == nil {
			p.shown = append(p.shown, entry{source: path, label: path, isFolder: info.IsDir(), typed: true})
		}
	}
	for _, group := range groups {
		for _, e := range group {
			if p.search.Fits(strings.ToLower(e.label)) {
				p.shown = append(p.shown, e)
			}
		}
	}
	p.resize(len(p.shown))
}

func (p *picker) draw(size look.Size) []string {
	const notesHeight, labelWidth = 6, 22
	var notes []string
	if len(p.shown) > 0 && p.shown[p.cursor].notice != "" {
		pane := look.Size{Width: size.Width, Height: notesHeight}
		text := p.theme.Text(pane.Inside().Width).Say(p.theme.Plain, p.shown[p.cursor].notice)
		pane.Height = min(len(text.Lines)+2, notesHeight)
		notes = p.theme.Draw(look.Pane{Title: "What to notice", Lines: text.Lines}, pane)
	}
	size.Height -= len(notes)
	pane := look.Pane{Title: p.title() + " · " + model.Printable(cmp.Or(p.folder, "samples and this folder")), Note: position(p.cursor, p.length)}
	if p.folder == "." {
		pane.Title = p.title() + " · this folder"
	}
	if p.search.Text != "" {
		pane.Title = p.title() + " · /" + model.Printable(p.search.Text)
	}
	if err := p.found.Err(); err != nil {
		pane.Note = trouble(err)
	}
	pane.Lines = p.rows(p.theme, size.Inside(), func(i int) string {
		e := p.shown[i]
		switch {
		case e.isFolder:
			return p.theme.Accent(model.Printable(e.label))
		case e.about == "":
			return lastCells(model.Printable(e.label), size.Inside().Width-2)
		}
		return look.Fit(e.label, labelWidth) + p.theme.Dim(e.about)
	})
	return append(p.theme.Draw(pane, size), notes...)
}

// lastCells keeps the end of a path, where it differs from its neighbours.
func lastCells(path string, width int) string {
	if excess := look.Width(path) - width; excess > 0 {
		return ansi.TruncateLeft(path, excess+1, "…")
	}
	return path
}
