package relations

import "petriscope/unfolding"

// Algorithm is a way to compute a relation. Its value is its name on the command line.
type Algorithm string

// The algorithms. All give the same answer wherever they give one.
const (
	Auto     Algorithm = "auto"     // the fastest exact route for the net at hand
	General  Algorithm = "general"  // TAR: every pair as a coverability question, through SAT
	Improved Algorithm = "improved" // TAR: co, MEA and the cut-off rule, then SAT for what is left
	CU       Algorithm = "cu"       // pTAR: silent adjacency, continued after every cut-off
	RCU      Algorithm = "rcu"      // pTAR: soft cut-offs redirected, continued after hard ones
	RG       Algorithm = "rg"       // the reachability graph
	Backward Algorithm = "backward" // backward coverability search, which needs no bound
)

// Kind tells the two adjacency relations apart.
type Kind string

// The adjacency relations.
const (
	TAR  Kind = "TAR"
	PTAR Kind = "pTAR"
)

// Algorithms lists those that can compute k, [Auto] first.
func (k Kind) Algorithms() []Algorithm {
	if k == TAR {
		return []Algorithm{Auto, General, Improved, RG, Backward}
	}
	return []Algorithm{Auto, CU, RCU, RG, Backward}
}

// Rule is the step of an algorithm that put a pair into a relation.
type Rule uint8

// The rules. Where several that an algorithm tries give a pair, the one listed first is reported.
const (
	ByConcurrency     Rule = iota + 1 // From co To
	ByMEA                             // From ▷ To
	ByCutoffReuse                     // From is a cut-off with the outputs of Via, and Via ▷ To
	BySilentAdjacency                 // From ▷s To
	ByRedirection                     // From ▷s To along the redirected arcs of the soft cut-off Via
	ByCoverability                    // a co-set covers what the two transitions need
	ByContinuation                    // the unfolding was continued after From, past the cut-off Via
	ByGraph                           // a path in the reachability graph
	ByBackwardSearch                  // a run found by the backward search
)

// String is the rule's short name.
func (r Rule) String() string {
	return [...]string{"", "co", "MEA", "cut-off reuse", "silent adjacency", "redirected", "coverability",
		"continued", "reachability graph", "backward search"}[r]
}

// Derivation is the rule that gave a pair and the events of the prefix that it used.
// Those that the rule does not name are [unfolding.Bottom].
type Derivation struct {
	Rule          Rule
	From, To, Via unfolding.Event
}
