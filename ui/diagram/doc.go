// Package diagram lays a directed graph out in terminal cells and draws it.
//
// [Arrange] follows Sugiyama, Tagawa and Toda: it breaks cycles, puts the nodes in layers,
// orders each layer for few crossings, straightens what it can, and routes the edges through
// the channels between the layers. [Layout.Draw] renders any window of the result.
//
// A picture reads by three rules. Lines that touch are joined, and a line that passes behind
// another, as in ─│─, is not. Joined lines have one source or one target, so every way from a
// plain end to an arrowhead is an edge. An edge's label lies on the part that it shares with
// no other edge.
package diagram
