// Package modelfile opens and saves model files. It is the one way in for PNML, BPMN 2.0,
// TINA, LoLA, Woflan and PEP files, which it tells apart by their content.
//
// A file either loads with the meaning that its author gave it, or is refused with the cause
// and the line. What had to be ignored, assumed or guessed is in [File.Warnings].
// Errors and warnings are single lines that are safe to print on a terminal.
//
// [File.PNML] and [WriteFile] save a model with its silent transitions marked.
package modelfile
