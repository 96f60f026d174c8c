// Package readertest is the conformance suite of the readers of model files.
package readertest

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"petriscope/model/internal/source"
	"petriscope/model/modeltest"
)

// Format is a reader under test.
type Format struct {
	Extension string
	Read      func(text string) (source.Result, error)
	Detect    func(text string) bool
}

// Case is a text with the net or the error that it must give.
type Case struct {
	Name, Text string
	Net        string // as [modeltest.Notation] writes it
	Warnings   []string
	Err        string // the start of the message
}

// Run checks each case with each kind of line end.
func (f Format) Run(t *testing.T, cases []Case) {
	for _, c := range cases {
		for name, lineEnd := range map[string]string{"LF": "\n", "CRLF": "\r\n", "CR": "\r", "padded": " \t\n\t "} {
			t.Run(c.Name+"/"+name, func(t *testing.T) { f.check(t, c, strings.ReplaceAll(c.Text, "\n", lineEnd)) })
		}
	}
}

func (f Format) check(t *testing.T, c Case, text string) {
	result, err := f.Read(text)
	if c.Err != "" {
		if err == nil || !strings.HasPrefix(err.Error(), c.Err) {
			t.Errorf("got the error %v, want %s", err, c.Err)
		}
		return
	}
	if err != nil {
		t.Fatal(err)
	}
	if got := modeltest.Notation(result.Net); got != c.Net {
		t.Errorf("got the net %q, want %q", got, c.Net)
	}
	if got, want := fmt.Sprintf("%q", result.Warnings), fmt.Sprintf("%q", c.Warnings); got != want {
		t.Errorf("got the warnings %s, want %s", got, want)
	}
	if !f.Detect(text) {
		t.Error("the format is not detected")
	}
}

// Fuzz checks that any text gives either a net of the detected format or a one-line error.
func (f Format) Fuzz(fuzz *testing.F, seeds []Case) {
	for _, seed := range seeds {
		fuzz.Add(seed.Text)
	}
	fuzz.Fuzz(func(t *testing.T, text string) {
		result, err := f.Read(text)
		var located *source.Error
		switch {
		case err == nil && (result.Net == nil || !f.Detect(text)):
			t.Error("no error, yet no net of this format")
		case err != nil && strings.ContainsAny(err.Error(), "\r\n\x1b"):
			t.Errorf("the error %q is not one plain line", err)
		case errors.As(err, &located) && (located.Line < 1 || located.Line > source.LineAt(text, len(text))):
			t.Errorf("the error %q is outside the text", err)
		}
	})
}

// Benchmark reads texts of 2 MB and 20 MB, which generate makes from a number of steps.
// Reading is linear if both show the same MB/s, and B/op in proportion.
func (f Format) Benchmark(b *testing.B, generate func(steps int) string) {
	const sample = 10_000
	bytesPerStep := len(generate(sample)) / sample
	for _, megabytes := range []int{2, 20} {
		b.Run(fmt.Sprint(megabytes, "MB"), func(b *testing.B) {
			text := generate(megabytes << 20 / bytesPerStep)
			b.SetBytes(int64(len(text)))
			b.ReportAllocs()
			for b.Loop() {
				if _, err := f.Read(text); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

// Repeat joins count copies of format, in which %[1]d counts from 1 and %[2]d is one more.
func Repeat(count int, format string) string {
	var text strings.Builder
	for i := 1; i <= count; i++ {
		fmt.Fprintf(&text, format, i, i+1)
	}
	return text.String()
}
