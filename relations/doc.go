// Package relations computes which transitions of a net can follow each other, and says why.
//
// Two transitions are in TAR, the transition adjacency relation, if some run fires one directly
// after the other. Two visible ones are in pTAR, the projected TAR, if some run fires only silent
// transitions between them. The algorithms are those of Pei, Wen, Ye and Kumar, "Efficient
// Transition Adjacency Relation Computation for Process Model Similarity", corrected so that
// they are exact on every bounded net, with a backward search for the nets beyond them.
//
// An [Analysis] is the entry point. It keeps what does not depend on silence, above all the
// prefix, so asking again with other silent transitions is cheap.
package relations
