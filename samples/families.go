package samples

import (
	"fmt"
	"strconv"
	"strings"

	"petriscope/model"
	"petriscope/model/modelfile"
)

// Family is a kind of net that is generated in any size. Its value starts the name of each
// member, as in "sample:wide-1000".
type Family string

// The families.
const (
	// Wide is the paper's Test A: n parallel branches of one transition. TAR has n² + n pairs.
	Wide Family = "wide"
	// Deep is the paper's Test B: five parallel branches of n transitions. TAR has 20n² + 5n + 5 pairs.
	Deep Family = "deep"
	// Choices is a row of n choices between two silent transitions. Its 2ⁿ runs give one pair of pTAR.
	Choices Family = "choices"
)

const (
	deepBranches  = 5
	largestMember = 50_000
)

var generators = map[Family]func(b *model.Builder, size int){
	Wide:    func(b *model.Builder, size int) { parallel(b, size, 1) },
	Deep:    func(b *model.Builder, size int) { parallel(b, deepBranches, size) },
	Choices: choices,
}

// Source is the name by which [Open] generates the member of the given size.
func (f Family) Source(size int) string { return fmt.Sprintf("%s%s-%d", Scheme, f, size) }

// generate builds the member of a family that source names.
func generate(source string) (*modelfile.File, error) {
	family, number, _ := strings.Cut(strings.TrimPrefix(source, Scheme), "-")
	build, known := generators[Family(family)]
	if !known {
		return nil, fmt.Errorf("%s: there is no such sample; \"petriscope samples\" lists them", model.Printable(source))
	}
	size, err := strconv.Atoi(number)
	if err != nil || size < 1 || size > largestMember {
		return nil, fmt.Errorf("%s: expected a size from 1 to %d, as in %s", model.Printable(source), largestMember, Family(family).Source(10))
	}
	var b model.Builder
	b.SetTitle(strings.TrimPrefix(source, Scheme))
	build(&b, size)
	net, err := b.Build()
	if err != nil {
		return nil, fmt.Errorf("%s: %w", source, err)
	}
	return &modelfile.File{Name: source, Format: "generated", Net: net}, nil
}

// parallel builds split, then the branches, whose steps are t1.1, t1.2 and so on, then join.
func parallel(b *model.Builder, branches, depth int) {
	split := begin(b, "split")
	ends := make([]model.Place, branches)
	for branch := range branches {
		ends[branch] = output(b, split, fmt.Sprintf("p%d.0", branch+1))
		for step := range depth {
			position := fmt.Sprintf("%d.%d", branch+1, step+1)
			ends[branch] = output(b, taking(b, "t"+position, ends[branch]), "p"+position)
		}
	}
	output(b, taking(b, "join", ends...), "o")
}

// choices builds start, then x1 or y1, x2 or y2 and so on, all silent, then end.
func choices(b *model.Builder, count int) {
	before := output(b, begin(b, "start"), "p0")
	for i := range count {
		number := strconv.Itoa(i + 1)
		after := b.AddPlace("p"+number, "")
		for _, side := range []string{"x", "y"} {
			t := taking(b, side+number, before)
			b.AddOutput(t, after, 1)
			b.SetSilence(t, model.MarkedSilent)
		}
		before = after
	}
	output(b, taking(b, "end", before), "o")
}

// begin adds the marked place and the transition that takes its token.
func begin(b *model.Builder, id string) model.Transition {
	initial := b.AddPlace("i", "")
	b.SetTokens(initial, 1)
	return taking(b, id, initial)
}

func taking(b *model.Builder, id string, inputs ...model.Place) model.Transition {
	t := b.AddTransition(id, id)
	for _, p := range inputs {
		b.AddInput(t, p, 1)
	}
	return t
}

func output(b *model.Builder, t model.Transition, id string) model.Place {
	p := b.AddPlace(id, "")
	b.AddOutput(t, p, 1)
	return p
}
