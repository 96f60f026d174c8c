package backward

import (
	"fmt"
	"slices"
	"testing"

	"petriscope/model"
	"petriscope/model/modeltest"
)

func checkPump(net *model.Net, place model.Place, lead, loop model.Run) error {
	before, err := net.Replay(lead)
	if err != nil {
		return err
	}
	after, err := net.Replay(slices.Concat(lead, loop))
	if err != nil || !after.Covers(before.Bag()) || after[place] <= before[place] {
		return fmt.Errorf("%v then %v does not pump place %d", lead, loop, place)
	}
	return nil
}

func TestEveryPumpIsAProof(t *testing.T) {
	proofs := 0
	eachNet(t, func(net *model.Net, _ graph) error {
		place, lead, loop, found := New(net, DefaultEffort).Pump(t.Context())
		if !found {
			return nil
		}
		proofs++
		return checkPump(net, place, lead, loop)
	})
	if proofs == 0 {
		t.Error("no net was proved unbounded")
	}
}

func TestPumpLeavesOutOtherBranches(t *testing.T) {
	net := modeltest.Net(t, "s x*1000000000; a: s -> p; b: p -> q r; c: q -> p; d: x -> y; e: r -> z")
	place, lead, loop, found := New(net, DefaultEffort).Pump(t.Context())
	if !found || net.PlaceID(place) != "r" || len(lead) > 2 || len(loop) != 2 {
		t.Errorf("got place %d, lead %v, loop %v, found %v", place, lead, loop, found)
	}
}

func TestPumpFindsTheUnboundedModelsOfTheCorpus(t *testing.T) {
	for _, m := range unsafeModels(t) {
		if m.Row["verdict"] != "unbounded" {
			continue
		}
		place, lead, loop, found := New(m.net, DefaultEffort).Pump(t.Context())
		if !found {
			t.Errorf("%s: no proof", m.Row["file"])
		} else if err := checkPump(m.net, place, lead, loop); err != nil {
			t.Errorf("%s: %v", m.Row["file"], err)
		}
	}
}
