package explorer

import (
	"context"
	"fmt"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"petriscope/model"
	"petriscope/ui/explorer/internal/document"
	"petriscope/ui/explorer/internal/look"
	"petriscope/ui/explorer/internal/task"
)

// shell is the Bubble Tea model. It routes messages to the screen on top and frames what that draws.
type shell struct {
	options Options
	theme   *look.Theme
	tasks   *task.Runner
	size    look.Size

	doc      *document.Document // nil until a model is open
	filter   filter
	views    views
	current  screen
	overlays []screen
	opener   opener
	zoomed   bool // one diagram even where two would fit

	notice   notice
	tick     int
	ticking  bool
	quitting bool
}

// views are the six ways to look at a document.
type views struct {
	events    *eventsView
	relations *relationsView
	diagram   *diagramView
	play      *playView
	compare   *compareView
	build     *buildView
}

func newViews(s *shell) views {
	return views{&eventsView{shell: s}, &relationsView{shell: s}, &diagramView{shell: s}, &playView{shell: s}, &compareView{shell: s}, &buildView{shell: s}}
}

func (v views) inOrder() []screen {
	return []screen{v.events, v.relations, v.diagram, v.play, v.compare, v.build}
}

// notice is a message that takes the footer's place until the next key.
type notice struct {
	text  string
	paint look.Paint
}

type tickMsg struct{}

func newShell(ctx context.Context, options Options, theme *look.Theme) *shell {
	s := &shell{options: options, theme: theme, tasks: task.NewRunner(ctx, options.Timeout)}
	s.views = newViews(s)
	s.current = s.views.events
	s.opener.start(ctx, s)
	return s
}

// Init starts the first tasks.
func (s *shell) Init() tea.Cmd { return tea.Batch(s.settle(), s.opener.watcher.next()) }

// Update handles one message and then asks for whatever the new state needs.
func (s *shell) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	var commands []tea.Cmd
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		s.size = look.Size{Width: msg.Width, Height: msg.Height}
	case tea.KeyMsg:
		for _, single := range split(msg) {
			s.press(single)
			commands = append(commands, s.settle())
		}
		return s, tea.Batch(commands...)
	case tea.MouseMsg:
		s.mouse(msg)
	case task.Done:
		s.tasks.Finish(msg)
	case fileChanged:
		s.opener.reload()
		commands = append(commands, s.opener.watcher.next())
	case tickMsg:
		s.tick, s.ticking = s.tick+1, false
	}
	return s, tea.Batch(append(commands, s.settle())...)
}

// settle has every screen in use ask for its results, and returns the work that this starts.
func (s *shell) settle() tea.Cmd {
	const tickEvery = 100 * time.Millisecond
	if s.quitting {
		return tea.Quit
	}
	s.opener.sync()
	if s.doc != nil {
		s.doc.Sync(s.tasks)
		s.filter.sync(s.doc)
		s.current.sync()
		s.doc.Sync(s.tasks) // again, since a view keeps the selection within its filter
	}
	for _, overlay := range s.overlays {
		overlay.sync()
	}
	commands := s.tasks.Sweep()
	if s.tasks.Busy() && !s.ticking {
		s.ticking = true
		commands = append(commands, tea.Tick(tickEvery, func(time.Time) tea.Msg { return tickMsg{} }))
	}
	return tea.Batch(commands...)
}

// top is the screen that has the keys, or nil while the first model is being read.
func (s *shell) top() screen {
	switch {
	case len(s.overlays) > 0:
		return s.overlays[len(s.overlays)-1]
	case s.doc != nil:
		return s.current
	}
	return nil
}

func (s *shell) show(view screen) { s.current, s.overlays = view, nil }

func (s *shell) push(overlay screen) { s.overlays = append(s.overlays, overlay) }

func (s *shell) pop() { s.overlays = s.overlays[:len(s.overlays)-1] }

func (s *shell) say(format string, args ...any) {
	s.notice = notice{model.Printable(fmt.Sprintf(format, args...)), s.theme.Warning}
}

func (s *shell) complain(format string, args ...any) {
	s.say(format, args...)
	s.notice.paint = s.theme.Bad
}
