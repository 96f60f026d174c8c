package model

import "hash/maphash"

// idTable numbers distinct ids in order of arrival. The zero value is empty.
//
// A file can be found too large only by counting its ids, and a built-in map takes a second
// and several times this memory for a million.
type idTable struct {
	ids   []string
	slots []idSlot // open addressing, at most half full
}

type idSlot struct {
	hash   uint32
	number int32 // from 1; 0 is a free slot
}

var idSeed = maphash.MakeSeed()

// slotOf finds the slot that id has, or would take.
func (t *idTable) slotOf(id string, hash uint32) *idSlot {
	for i := hash; ; i++ {
		slot := &t.slots[int(i)&(len(t.slots)-1)]
		if slot.number == 0 || slot.hash == hash && t.ids[slot.number-1] == id {
			return slot
		}
	}
}

func (t *idTable) find(id string) (number int32, found bool) {
	if len(t.ids) == 0 {
		return 0, false
	}
	number = t.slotOf(id, uint32(maphash.String(idSeed, id))).number
	return max(number-1, 0), number > 0
}

// add gives id the next number, and reports whether it was new.
func (t *idTable) add(id string) (number int32, isNew bool) {
	if 2*len(t.ids) >= len(t.slots) {
		t.grow()
	}
	hash := uint32(maphash.String(idSeed, id))
	slot := t.slotOf(id, hash)
	t.ids, isNew = append(t.ids, id), slot.number == 0
	*slot = idSlot{hash, int32(len(t.ids))}
	return slot.number - 1, isNew
}

func (t *idTable) grow() {
	old := t.slots
	t.slots = make([]idSlot, max(2*len(old), 128))
	t.ids = append(make([]string, 0, len(t.slots)/2), t.ids...)
	for _, slot := range old {
		for i := int(slot.hash); slot.number != 0; i++ {
			if free := &t.slots[i&(len(t.slots)-1)]; free.number == 0 {
				*free = slot
				break
			}
		}
	}
}
