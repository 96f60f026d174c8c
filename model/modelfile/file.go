// Package modelfile opens and saves model files.
package modelfile

import (
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"petriscope/model"
	"petriscope/model/internal/pnml"
	"petriscope/model/internal/xmldoc"
)

// Format is the name of a file format.
type Format string

// Options steer how a file is read.
type Options struct {
	NoGuess bool
	Net     string
}

// File is a model that was read.
type File struct {
	Name     string
	Format   Format
	Net      *model.Net
	Warnings []string
}

// Open reads the file at path.
func Open(path string, opts Options) (*File, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	return Read(path, f, opts)
}

// Read reads a model from r.
func Read(name string, r io.Reader, _ Options) (*File, error) {
	data, err := io.ReadAll(r)
	if err != nil {
		return nil, err
	}
	doc, err := xmldoc.Parse(string(data))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	result, err := pnml.Read(doc)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return &File{Name: name, Format: "PNML", Net: result.Net}, nil
}

// IsModel reports whether path is a model file.
func IsModel(path string) bool { return filepath.Ext(path) == ".pnml" }

// Find lists the model files under dir.
func Find(dir string) (paths []string, err error) {
	err = filepath.WalkDir(dir, func(path string, _ fs.DirEntry, err error) error {
		if IsModel(path) {
			paths = append(paths, path)
		}
		return err
	})
	return paths, err
}

// PNML writes the net with the given transitions silent.
func (f *File) PNML(silent model.TransitionSet) ([]byte, error) { return pnml.Write(f.Net, silent) }
