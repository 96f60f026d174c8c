package relations_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"petriscope/model"
	"petriscope/model/modeltest"
	"petriscope/relations"
)

// corpusNets opens the models of answers.tsv that keep accepts.
func corpusNets(b *testing.B, keep func(folder, verdict string) bool) []*model.Net {
	var nets []*model.Net
	for _, row := range modeltest.Table(b, "answers.tsv") {
		if folder, _, _ := strings.Cut(row["file"], "/"); keep(folder, row["verdict"]) {
			nets = append(nets, openCorpus(b, row["file"]))
		}
	}
	return nets
}

func reportQuantile(b *testing.B, times []time.Duration, quantile float64, unit string) {
	slices.Sort(times)
	b.ReportMetric(float64(times[int(quantile*float64(len(times)-1))])/float64(time.Millisecond), unit)
}

// BenchmarkToggle times pTAR after one transition is toggled, on each safe IBM model at each share of silence.
func BenchmarkToggle(b *testing.B) {
	nets := corpusNets(b, func(folder, verdict string) bool { return folder == "ibm-lola" && verdict == "safe" })
	var times []time.Duration
	for b.Loop() {
		for _, net := range nets {
			a := relations.New(net, relations.Limits{})
			mustRelate(b, a, relations.PTAR, net.Silent(), relations.Auto)
			for percent := 0; percent <= 100; percent += 10 {
				silent, toggled := modeltest.SilentShare(net, percent), model.Transition(percent%net.NumTransitions())
				began := time.Now()
				if silent.Has(toggled) {
					silent = silent.Without(toggled)
				} else {
					silent = silent.With(toggled)
				}
				mustRelate(b, a, relations.PTAR, silent, relations.Auto)
				times = append(times, time.Since(began))
			}
		}
	}
	reportQuantile(b, times, 0.5, "median-ms")
	reportQuantile(b, times, 0.99, "p99-ms")
	reportQuantile(b, times, 1, "max-ms")
}

// BenchmarkEveryIndustrialModel times TAR from scratch on all IBM and SAP models, faulty ones included.
func BenchmarkEveryIndustrialModel(b *testing.B) {
	nets := corpusNets(b, func(folder, _ string) bool { return folder == "ibm-lola" || folder == "sap-tpn" })
	var times []time.Duration
	for b.Loop() {
		for _, net := range nets {
			began := time.Now()
			mustRelate(b, relations.New(net, relations.Limits{}), relations.TAR, model.TransitionSet{}, relations.Auto)
			times = append(times, time.Since(began))
		}
	}
	b.ReportMetric(float64(len(nets)), "models")
	reportQuantile(b, times, 1, "max-ms")
}

// BenchmarkSafeIBM times TAR from scratch on the safe IBM models, which is mostly the prefix.
func BenchmarkSafeIBM(b *testing.B) {
	nets := corpusNets(b, func(folder, verdict string) bool { return folder == "ibm-lola" && verdict == "safe" })
	b.ReportAllocs()
	for b.Loop() {
		for _, net := range nets {
			mustRelate(b, relations.New(net, relations.Limits{}), relations.TAR, model.TransitionSet{}, relations.Auto)
		}
	}
}
