// Package quietstart keeps Bubble Tea from asking the terminal for its background colour.
//
// Bubble Tea asks while the program is being initialised, whatever the subcommand, and waits
// five seconds if the terminal does not answer. It does not ask a dumb terminal. Go initialises
// this package first because it imports nothing but os.
package quietstart

import "os"

var term, termWasSet = os.LookupEnv("TERM")

func init() { _ = os.Setenv("TERM", "dumb") }

// Restore gives TERM its real value back. Call it first thing in main.
func Restore() {
	if termWasSet {
		_ = os.Setenv("TERM", term)
	} else {
		_ = os.Unsetenv("TERM")
	}
}
