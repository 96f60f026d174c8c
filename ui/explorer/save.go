package explorer

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"petriscope/model/modelfile"
	"petriscope/samples"
	"petriscope/ui/explorer/internal/document"
)

// renderer makes the contents of a file from the document as it stood when the path was given.
type renderer func(ctx context.Context, m *document.Model, silent *document.Silence) ([]byte, error)

// save asks where to write the net with its marks, and calls then once it is written.
func (s *shell) save(then func()) {
	path := s.doc.Name
	if s.doc.Format != modelfile.PNML || !s.opener.onDisk() {
		path = s.stem() + ".pnml"
	}
	s.askToWrite("Save as", path, func(_ context.Context, m *document.Model, silent *document.Silence) ([]byte, error) {
		return m.PNML(silent.TransitionSet)
	}, func(m *document.Model, silent *document.Silence) {
		if m.Name == s.doc.Name {
			s.doc.Marks.Saved(m.Net, silent)
		}
		then()
	})
}

// stem is the open model's path without its extension, as a start for new names.
func (s *shell) stem() string {
	if s.doc.File == s.options.Piped {
		return "model"
	}
	return strings.TrimSuffix(strings.TrimPrefix(s.doc.Name, samples.Scheme), filepath.Ext(s.doc.Name))
}

func (s *shell) askToWrite(label, suggestion string, render renderer, written func(*document.Model, *document.Silence)) {
	var write func(path string, replace bool)
	write = func(path string, replace bool) {
		m, silent := s.doc.Model, s.doc.Marks.Current()
		var data []byte
		s.tasks.Do("Writing", func(ctx context.Context) (err error) {
			if data, err = render(ctx, m, silent); err != nil {
				return err
			}
			return modelfile.WriteFile(path, data, replace)
		}, func(err error) {
			switch {
			case errors.Is(err, fs.ErrExist) && !replace:
				s.push(&question{shell: s, text: s.replaceQuestion(path), answers: []action{
					bind("y", "", func() { write(path, true) }).hinted("yes"),
				}})
			case err != nil:
				s.complain("Nothing was written: %s", trouble(err))
			default:
				if s.opener.isOpen(path) {
					s.opener.ownWrite = data
				}
				s.say("Wrote %s.", path)
				s.notice.paint = s.theme.Good
				written(m, silent)
			}
		})
	}
	s.push(newPrompt(s, label, suggestion, func(path string) {
		if path = expandHome(strings.TrimSpace(path)); path == "" {
			s.say("Nothing was written: no file was named.")
			return
		}
		write(path, false)
	}))
}

func (s *shell) replaceQuestion(path string) string {
	if s.opener.broken != nil && s.opener.isOpen(path) {
		return "It has been edited since it was read. Lose those edits?"
	}
	return "Replace " + filepath.Base(path) + "?"
}

func expandHome(path string) string {
	if home, err := os.UserHomeDir(); err == nil && strings.HasPrefix(path, "~/") {
		return filepath.Join(home, path[2:])
	}
	return path
}
