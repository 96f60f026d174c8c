// Package model defines place/transition nets, their markings and the firing rule.
//
// A [Net] is made with a [Builder], or read from a file by package
// petriscope/model/modelfile, and never changes afterwards, so goroutines may share it.
// Which transitions count as silent is a [TransitionSet] kept beside the net.
package model
