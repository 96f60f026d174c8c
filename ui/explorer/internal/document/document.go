// Package document is the state that the explorer's views share: the open model, its silent
// marks, the selection, and the results that every view needs.
package document

import (
	"cmp"
	"slices"
	"strings"

	"petriscope/model"
	"petriscope/model/modelfile"
	"petriscope/relations"
	"petriscope/samples"
	"petriscope/ui/explorer/internal/look"
	"petriscope/ui/explorer/internal/task"
	"petriscope/ui/words"
	"petriscope/unfolding"
)

// Model is a file that has been read, with its analysis. It never changes, so tasks may use it.
type Model struct {
	*modelfile.File
	Analysis *relations.Analysis
	Sample   samples.Sample // its notes, or the zero value for a file
	Names    *words.Names   // in full
	Routing  model.TransitionSet

	short      []*words.Names // by position in nameWidths
	longest    int
	searchable []string
	byID       map[string]model.Transition
}

// Shortening is too slow for a frame on a large net, so it is done beforehand for a few widths.
var nameWidths = []int{12, 16, 22, 30, 48}

// Prepare does all that a file needs before it can be shown. It may take longer than a frame.
func Prepare(file *modelfile.File, limits relations.Limits) *Model {
	net := file.Net
	m := &Model{File: file, Analysis: relations.New(net, limits), Names: words.NamesOf(net), Routing: modelfile.SelfLabelled(net)}
	m.Sample, _ = samples.Find(file.Name)
	for _, width := range nameWidths {
		m.short = append(m.short, m.Names.Within(width))
	}
	m.byID = make(map[string]model.Transition, net.NumTransitions())
	for t := range net.Transitions() {
		m.byID[net.ID(t)] = t
		m.longest = max(m.longest, look.Width(m.Names.Transition(t)))
		m.searchable = append(m.searchable, strings.ToLower(m.Names.Transition(t)))
	}
	return m
}

// Short returns the longest names that fit in width cells, or else the shortest there are,
// and the cells that the longest transition name among them may take.
func (m *Model) Short(width int) (*words.Names, int) {
	i, exact := slices.BinarySearch(nameWidths, width)
	if !exact && (m.longest > width || i == len(nameWidths)) {
		i = max(i-1, 0)
	}
	return m.short[i], min(nameWidths[i], m.longest)
}

// Brief returns names that suit a list or a sentence in a pane of the given width.
func (m *Model) Brief(paneWidth int) *words.Names {
	names, _ := m.Short(paneWidth * 3 / 4)
	return names
}

// Matching lists the transitions whose name fits a filter, or whose id it is.
func (m *Model) Matching(filter words.Filter) []model.Transition {
	var found []model.Transition
	for t := range m.Net.Transitions() {
		if filter.Fits(m.searchable[t]) || filter.Text == m.Net.ID(t) {
			found = append(found, t)
		}
	}
	return found
}

// Document is a model under exploration. Only the goroutine that calls Update may use it.
type Document struct {
	*Model
	Marks     *Marks
	Selection *Selection
	// Algorithms is the user's choice for each relation.
	Algorithms map[relations.Kind]relations.Algorithm

	survey      task.Slot[*Model, relations.Survey]
	whole       task.Slot[*Model, *unfolding.Prefix]
	redirection task.Slot[*unfolding.Prefix, *unfolding.Redirection]
	projection  projection
}

// New opens m with the given transitions silent.
func New(m *Model, silent model.TransitionSet) *Document {
	return &Document{
		Model: m, Marks: newMarks(m, silent), Selection: &Selection{},
		Algorithms: map[relations.Kind]relations.Algorithm{relations.TAR: relations.Auto, relations.PTAR: relations.Auto},
	}
}

// Reloaded opens a new version of d's file, keeping marks and selection by id.
func (d *Document) Reloaded(m *Model) *Document {
	next := &Document{Model: m, Marks: d.Marks.movedTo(m), Selection: d.Selection.movedTo(d.Model, m), Algorithms: d.Algorithms}
	next.projection.last = d.projection.last
	return next
}

// Sync asks for the results that every view shows.
func (d *Document) Sync(tasks *task.Runner) {
	analysis := d.Analysis
	d.survey.Want(tasks, "Unfolding", d.Model, analysis.Survey)
	d.projection.sync(tasks, d)
	// A prefix that the first look gave up on may still fit the limit. pTAR has the cores first.
	if survey := d.survey.Value(); d.survey.Ready() && d.survey.Err() == nil && !survey.Prefix.Complete() &&
		survey.Pump == nil && (d.projection.slot.Ready() || d.whole.Ready()) {
		d.whole.Want(tasks, "Unfolding further", d.Model, analysis.Prefix)
	}
	prefix := d.Prefix()
	if prefix != nil && prefix.Complete() {
		d.redirection.Want(tasks, "Sorting the cut-offs", prefix, analysis.Redirection)
	}
	d.Selection.sync(tasks, prefix, d.Marks.Current())
}

// Survey is what is known of the net's bound and prefix. Its Prefix is nil until there is one.
func (d *Document) Survey() relations.Survey {
	survey := d.survey.Value()
	if whole := d.whole.Value(); whole != nil && whole.Complete() {
		survey.Prefix, survey.Bound = whole, relations.Bounded
	}
	return survey
}

// Prefix is the prefix to show, which may be partial, or nil.
func (d *Document) Prefix() *unfolding.Prefix { return d.Survey().Prefix }

// PrefixErr says why the prefix is partial or missing. It is nil while work on it goes on.
func (d *Document) PrefixErr() error {
	if pump := d.survey.Value().Pump; pump != nil {
		return pump
	}
	return cmp.Or(d.survey.Err(), d.whole.Err())
}

// Redirection tells soft cut-offs from hard ones. It is nil for a partial prefix, and at first.
func (d *Document) Redirection() *unfolding.Redirection { return d.redirection.Value() }

// Lookup finds the transition with the given id.
func (m *Model) Lookup(id string) (model.Transition, bool) {
	t, exists := m.byID[id]
	return t, exists
}
