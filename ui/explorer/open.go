package explorer

import (
	"bytes"
	"context"
	"os"
	"path/filepath"
	"slices"

	"petriscope/model/modelfile"
	"petriscope/samples"
	"petriscope/ui/explorer/internal/document"
	"petriscope/ui/explorer/internal/task"
	"petriscope/ui/words"
)

// opener reads models in the background: a new one on request, and the open one when it changes.
type opener struct {
	*shell
	request  *openRequest // nil if none is under way
	slot     task.Slot[*openRequest, *document.Model]
	watcher  *watcher
	ownWrite []byte // what the explorer itself last wrote to the open file
	broken   error  // why the file on disk is not what is shown
}

type openRequest struct {
	source string
	piped  *modelfile.File
	reload bool
	unless []byte // contents that need no reload
}

func (o *opener) start(ctx context.Context, s *shell) {
	o.shell, o.watcher = s, newWatcher(ctx)
	source := s.options.Source
	if info, err := os.Stat(source); source == "" || err == nil && info.IsDir() {
		s.push(newPicker(s, toOpen, source, o.openAsking))
		return
	}
	o.request = &openRequest{source: source, piped: s.options.Piped}
}

// openAsking opens a model once the user has agreed to lose any unsaved marks.
func (o *opener) openAsking(source string) {
	o.unlessUnsaved("Open another model", func() { o.request = &openRequest{source: source} })
}

func (o *opener) reload() {
	if o.doc != nil && o.onDisk() && (o.request == nil || o.request.reload) {
		o.request = &openRequest{source: o.doc.Name, reload: true, unless: o.ownWrite}
	}
}

func (o *opener) onDisk() bool {
	return o.doc.Sample.Name == "" && o.doc.File != o.options.Piped
}

// folder is where the picker should start: beside the open file, or "" for the samples.
func (o *opener) folder() string {
	if o.doc == nil || !o.onDisk() {
		return ""
	}
	return filepath.Dir(o.doc.Name)
}

// read opens a model for a task, and gives up on cancellation although reading cannot stop.
func read(ctx context.Context, source string, options Options) (*document.Model, error) {
	var m *document.Model
	done := make(chan error, 1)
	go func() {
		file, err := samples.Open(source, options.Reading)
		if err == nil {
			m = document.Prepare(file, options.Limits)
		}
		done <- err
	}()
	select {
	case err := <-done:
		return m, err
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

func (o *opener) sync() {
	request, options := o.request, o.options
	if request == nil {
		return
	}
	if request.source != options.Source {
		options = options.forOthers()
	}
	o.slot.Want(o.tasks, "Reading", request, func(ctx context.Context) (*document.Model, error) {
		if request.piped != nil {
			return document.Prepare(request.piped, options.Limits), nil
		}
		if request.unless != nil && holds(request.source, request.unless) {
			return nil, nil
		}
		return read(ctx, request.source, options)
	})
	if !o.slot.Ready() {
		return
	}
	o.request = nil
	switch m, err := o.slot.Value(), o.slot.Err(); {
	case err != nil && request.reload:
		o.broken = err
	case err != nil:
		if o.top() == nil {
			o.push(newPicker(o.shell, toOpen, filepath.Dir(request.source), o.openAsking))
		}
		o.complain("%v", err)
	case m == nil:
		o.broken = nil
	case request.reload:
		o.replace(m)
	default:
		o.install(m)
	}
}

func holds(path string, contents []byte) bool {
	if info, err := os.Stat(path); err != nil || info.Size() != int64(len(contents)) {
		return false
	}
	found, err := os.ReadFile(path)
	return err == nil && bytes.Equal(found, contents)
}

// isOpen reports whether path leads to the open file.
func (o *opener) isOpen(path string) bool {
	open, err := os.Stat(o.doc.Name)
	other, otherErr := os.Stat(path)
	return err == nil && otherErr == nil && os.SameFile(open, other)
}

func (o *opener) install(m *document.Model) {
	silent := m.Net.Silent()
	o.greet(m)
	for _, mark := range o.options.Marks {
		var err error
		if silent, err = mark.Apply(m.Net, silent); err != nil {
			o.complain("%v", err)
		}
	}
	o.options.Marks = nil
	o.doc, o.filter, o.views = document.New(m, silent), filter{}, newViews(o.shell)
	o.broken, o.ownWrite = nil, nil
	o.show(o.views.events)
	if !o.onDisk() {
		o.watcher.stop()
	} else if err := o.watcher.watch(m.Name); err != nil {
		o.say("Changes to the file will not be followed: %v", err)
	}
}

// greet tells the user at once what the reader assumed, and offers to hide routing steps.
func (o *opener) greet(m *document.Model) {
	switch {
	case len(m.Warnings) > 0:
		o.say("Warning: %s", m.Warnings[0])
	case m.Routing.Len() > 0:
		o.say("%s labelled only with an id may be routing steps: T hides them.", words.Count(m.Routing.Len(), "transition"))
	}
}

func (o *opener) replace(m *document.Model) {
	old := o.doc
	o.doc, o.broken, o.ownWrite, o.notice = old.Reloaded(m), nil, nil, notice{}
	o.tasks.Forget()
	// What is open over the view may name transitions and events of the old net.
	o.overlays = slices.DeleteFunc(o.overlays, func(overlay screen) bool {
		_, tied := overlay.(tiedToNet)
		return tied
	})
	o.views.play.reloaded(old.Net)
	if !slices.Equal(m.Warnings, old.Warnings) && len(m.Warnings) > 0 {
		o.say("Reloaded. Warning: %s", m.Warnings[0])
	}
}

// tiedToNet is an overlay that cannot outlive a reload.
type tiedToNet interface{ tiedToNet() }
