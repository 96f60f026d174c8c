// Package unfolding builds the complete finite prefix of a Petri net's unfolding and answers
// questions about it.
//
// The unfolding of a net is an acyclic net in which every [Event] is one occurrence of a
// transition and every [Condition] one token on a place. [Build] cuts it off where it starts to
// repeat itself (Esparza, Römer and Vogler, "An Improvement of McMillan's Unfolding Algorithm").
// What is left, the [Prefix], shows every reachable marking of a bounded net.
//
// A prefix never changes, so goroutines may share it. It does not depend on which transitions
// are silent: [Prefix.Kinship], [Walker] and [Prefix.Continue] take that set as an argument.
package unfolding
