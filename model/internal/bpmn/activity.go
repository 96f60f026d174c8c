package bpmn

import "slices"

// activity translates a task or a subprocess, with its loop marker and its alarms.
func (t *translator) activity(n *node) {
	t.setAlarms(n)
	before, alarms := t.before(n), t.alarms(n, spent)
	if n.loop.repeats {
		after := t.at(n, looped)
		t.perform(n, nil, after)
		t.emit(step{node: n, part: "again", inputs: after, outputs: before})
		t.emit(step{node: n, part: "enough", inputs: with(after, alarms...), outputs: t.exit(n)})
	} else {
		t.perform(n, alarms, t.exit(n))
	}
	if n.loop.skips {
		t.emit(step{node: n, part: "skip", inputs: with(before, alarms...), outputs: t.exit(n)})
	}
}

// perform runs n once. To finish, it also takes needs, and it gives outputs.
func (t *translator) perform(n *node, needs, outputs []place) {
	if n.kind == task {
		t.emit(step{node: n, inputs: with(t.before(n), needs...), outputs: outputs})
	} else {
		t.subprocess(n, needs, outputs)
	}
}

// before is the token of an activity that is about to run.
func (t *translator) before(n *node) []place {
	if slices.ContainsFunc(n.catchers, (*node).isAlarm) {
		return t.at(n, waiting)
	}
	return t.at(n, ready)
}

// setAlarms arms the alarms of n when a token comes to it. Each is spent by going off or by
// lapsing, and n takes them back when it is left, so none outlives it.
func (t *translator) setAlarms(n *node) {
	alarms := t.alarms(n, armed)
	if alarms == nil {
		return
	}
	t.emit(step{node: n, part: "arm", inputs: t.at(n, ready), outputs: with(alarms, t.place(n, waiting))})
	for _, catcher := range n.catchers {
		if catcher.isAlarm() {
			t.emit(step{node: catcher, part: "lapse", inputs: t.at(catcher, armed), outputs: t.at(catcher, spent)})
		}
	}
}

func (t *translator) alarms(n *node, r role) []place {
	var places []place
	for _, catcher := range n.catchers {
		if catcher.isAlarm() {
			places = append(places, t.place(catcher, r))
		}
	}
	return places
}
