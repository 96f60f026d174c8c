package explorer

import (
	"context"
	"path/filepath"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/fsnotify/fsnotify"
)

// fileChanged is the message that the open file has been written, replaced or removed.
type fileChanged struct{}

// watcher follows one file at a time. It watches the folder, since editors replace files.
type watcher struct {
	ctx     context.Context
	changes chan struct{}
	stop    context.CancelFunc
}

func newWatcher(ctx context.Context) *watcher {
	return &watcher{ctx: ctx, changes: make(chan struct{}), stop: func() {}}
}

// next waits for one change.
func (w *watcher) next() tea.Cmd {
	return func() tea.Msg {
		select {
		case <-w.changes:
			return fileChanged{}
		case <-w.ctx.Done():
			return nil
		}
	}
}

func (w *watcher) watch(path string) error {
	w.stop()
	path, err := filepath.EvalSymlinks(path)
	if err != nil {
		return err
	}
	folder, err := fsnotify.NewWatcher()
	if err != nil {
		return err
	}
	if err := folder.Add(filepath.Dir(path)); err != nil {
		_ = folder.Close()
		return err
	}
	var ctx context.Context
	ctx, w.stop = context.WithCancel(w.ctx)
	go w.forward(ctx, folder, filepath.Base(path))
	return nil
}

// forward reports a change once the file has been quiet for a moment: a save is several writes.
func (w *watcher) forward(ctx context.Context, folder *fsnotify.Watcher, name string) {
	const quiet = 60 * time.Millisecond
	defer folder.Close()
	var settled <-chan time.Time
	var changes chan<- struct{}
	for {
		select {
		case event := <-folder.Events:
			if filepath.Base(event.Name) == name && event.Op != fsnotify.Chmod {
				settled, changes = time.After(quiet), nil
			}
		case <-folder.Errors:
			settled = time.After(quiet) // events may have been lost, so look
		case <-settled:
			changes = w.changes
		case changes <- struct{}{}:
			changes = nil
		case <-ctx.Done():
			return
		}
	}
}
