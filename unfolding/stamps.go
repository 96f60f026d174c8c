package unfolding

// stamps is a set of small numbers that is emptied in constant time.
type stamps[T ~int32] struct {
	at  []uint32
	now uint32 // members carry now+1, so that the zero value is empty
}

func (s *stamps[T]) clear() {
	if s.now++; s.now+1 == 0 {
		*s = stamps[T]{}
	}
}

func (s *stamps[T]) has(x T) bool { return int(x) < len(s.at) && s.at[x] == s.now+1 }

// add reports whether x is new.
func (s *stamps[T]) add(x T) bool {
	if int(x) >= len(s.at) {
		s.grow(x)
	}
	isNew := s.at[x] != s.now+1
	s.at[x] = s.now + 1
	return isNew
}

func (s *stamps[T]) grow(x T) { s.at = append(s.at, make([]uint32, int(x)+64)...) }

// ancestry walks back through a process again and again without allocating.
type ancestry struct {
	seen   stamps[Event]
	events []Event
}

// of lists the events needed to put the conditions, in no order, until the next call.
// Unless enter is nil, the walk stops before the events that it refuses.
func (a *ancestry) of(p *process, conditions []Condition, enter func(Event) bool) []Event {
	a.seen.clear()
	a.seen.add(Bottom)
	a.events = a.events[:0]
	for next := 0; ; next++ {
		for _, c := range conditions {
			if e := p.producer(c); a.seen.add(e) && (enter == nil || enter(e)) {
				a.events = append(a.events, e)
			}
		}
		if next == len(a.events) {
			return a.events
		}
		conditions = p.events[a.events[next]].inputs
	}
}
