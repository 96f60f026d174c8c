// Package explorer is petriscope's terminal interface, built on Bubble Tea.
//
// A shell holds the open document and shows one of six views, perhaps under an overlay such as
// help or a prompt. Each is a screen: it lists its actions, from which key handling, the footer,
// help and the manual are all made; it asks for results in sync; and it draws what has arrived.
// Nothing that could miss a frame is computed outside a task.
package explorer

import (
	"context"
	"errors"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/muesli/termenv"

	"petriscope/model/modelfile"
	"petriscope/relations"
	"petriscope/ui/explorer/internal/look"
	"petriscope/ui/words"
)

// Options says what to open and how.
type Options struct {
	// Source is a file, a folder or a sample. If it is empty the picker opens.
	Source string
	// Piped, unless nil, is a model that was read from standard input, in place of Source.
	Piped *modelfile.File
	// Marks apply to the first model that is opened.
	Marks   []words.Mark
	Reading modelfile.Options
	Limits  relations.Limits
	Timeout time.Duration // for each computation; 0 for none
	// Threshold is the least similarity at which the Compare view matches two labels.
	Threshold float64
	ASCII     bool
}

// forOthers is o for any file but the one that it was given with.
func (o Options) forOthers() Options {
	o.Reading.Net = ""
	return o
}

// Run shows the explorer on the terminal until the user quits or ctx ends.
func Run(ctx context.Context, options Options) error {
	const framesPerSecond = 120
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	s := newShell(ctx, options, look.NewTheme(termenv.EnvColorProfile(), options.ASCII))
	settings := []tea.ProgramOption{tea.WithContext(ctx), tea.WithAltScreen(), tea.WithMouseCellMotion(), tea.WithFPS(framesPerSecond), tea.WithoutSignalHandler()}
	if options.Piped != nil {
		settings = append(settings, tea.WithInputTTY())
	}
	_, err := tea.NewProgram(s, settings...).Run()
	if errors.Is(err, tea.ErrProgramKilled) && ctx.Err() != nil {
		return ctx.Err()
	}
	return err
}
