package explorer

import (
	"context"
	"path/filepath"
	"slices"
	"strings"

	"petriscope/relations"
	"petriscope/ui/explorer/internal/document"
	"petriscope/ui/export"
	"petriscope/ui/words"
)

// exportChoice is one thing that can be exported, in one format.
type exportChoice struct {
	what, suffix string
	render       renderer
}

func (s *shell) export() {
	choices := s.exportChoices()
	menu := &chooser[exportChoice]{
		shell: s, heading: "Export",
		find: func(typed string) []exportChoice {
			filter := words.NewFilter(typed)
			return slices.DeleteFunc(slices.Clone(choices), func(c exportChoice) bool { return !filter.Fits(strings.ToLower(c.what)) })
		},
		label: func(c exportChoice, _ int) string { return c.what },
		choose: func(c exportChoice) {
			s.askToWrite("Export to", filepath.Base(s.stem())+c.suffix, c.render, func(*document.Model, *document.Silence) {})
		},
	}
	menu.open(menu)
}

func (s *shell) exportChoices() []exportChoice {
	choices := []exportChoice{
		{"the net as DOT", "-net.dot", func(_ context.Context, m *document.Model, silent *document.Silence) ([]byte, error) {
			return export.NetDOT(m.Net, silent.TransitionSet), nil
		}},
		{"the prefix as DOT", "-prefix.dot", func(ctx context.Context, m *document.Model, silent *document.Silence) ([]byte, error) {
			prefix, err := m.Analysis.Prefix(ctx)
			if ctx.Err() != nil {
				return nil, err
			}
			return export.PrefixDOT(prefix, silent.TransitionSet), nil // it says so if it is partial
		}},
	}
	limits := s.options.Limits
	for _, subject := range subjects {
		header := export.RelationHeader()
		if subject == profileSubject {
			header = export.ProfileHeader()
		}
		add := func(format string, encode func(export.Result) []byte) {
			choices = append(choices, exportChoice{string(subject) + " as " + format, strings.ToLower("-" + string(subject) + "." + format),
				func(ctx context.Context, m *document.Model, silent *document.Silence) ([]byte, error) {
					result, err := subject.exportable(ctx, m, silent)
					if err == nil {
						err = result.Afford(format != "JSON", limits)
					}
					if err != nil {
						return nil, err
					}
					return encode(result), nil
				}})
		}
		add("DOT", export.Result.DOT)
		add("CSV", func(e export.Result) []byte { return slices.Concat(header, e.CSV()) })
		add("JSON", func(e export.Result) []byte { return e.JSON().Line() })
	}
	return choices
}

func (subject subject) exportable(ctx context.Context, m *document.Model, silent *document.Silence) (export.Result, error) {
	if subject == profileSubject {
		profile, err := m.Analysis.Profile(ctx)
		return export.Profile{Profile: profile, File: m.Name, Net: m.Net}, err
	}
	relation, err := m.Analysis.Relation(ctx, subject.kind(), silent.TransitionSet, relations.Auto)
	return export.Relation{Relation: relation, File: m.Name, Net: m.Net, Kind: subject.kind(), Silent: silent.TransitionSet}, err
}
