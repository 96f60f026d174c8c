package export

import "petriscope/relations"

// Result is a [Relation] or a [Profile], which are written in the same formats.
type Result interface {
	JSON() *Object
	CSV() []byte
	DOT() []byte
	Afford(verbose bool, limits relations.Limits) error
}
