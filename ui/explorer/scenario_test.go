package explorer

import (
	"fmt"
	"strings"
	"testing"
	"unicode"

	tea "github.com/charmbracelet/bubbletea"

	"petriscope/model/modeltest"
	"petriscope/relations"
	"petriscope/samples"
	"petriscope/ui/words"
)

func TestToggleUndoRedo(t *testing.T) {
	d := start(t, "sample:sequence").sees("pTAR · 2 pairs", "a → b")
	d.press("j s").sees("b-2 τ", "+1 −2 after hiding b", "+ a → c", "− a → b", "− b → c", "*sample:sequence")
	d.press("u").sees("+2 −1 after showing b").lacks("*sample")
	d.press("u").sees("Nothing to undo")
	d.press("U").sees("pTAR · 1 pair ")
}

func TestFastKeysCompareWithTheStateJustBefore(t *testing.T) {
	start(t, "sample:sequence").press("sjs").sees("pTAR · 0 pairs · +0 −1 after hiding b", "− b → c")
}

func TestPickedEventsSayHowTheyRelate(t *testing.T) {
	start(t, "sample:not-mea").press("space j j space").sees("a-1 < c-3", "blocked by b-2").
		press("esc g j s g space G space").sees("a-1 ▷s c-3", "All that lies between is silent: b-2")
	start(t, "sample:order").press("jj space j space").sees("reject-3 # pay-4", "both take the token on the place inbox").
		press("j space").sees("pay-4 co pack-5").press("w").sees("pay → pack is in pTAR", "Rule: co")
}

func TestJumpToTheCorrespondingEventAndBack(t *testing.T) {
	d := start(t, "sample:order").press("G").sees("Events · 11 of 11", "redirected to settled@3")
	d.press("c").sees("Events · 3 of 11").press("c").sees("Events · 11 of 11")
	d.press("g c").sees("This event is no cut-off")
	d.press("/ skip enter c").sees("Events · 3 of 11")
}

func TestHardCutoffAndItsContinuation(t *testing.T) {
	start(t, "sample:hard-cutoff").press("G").sees("→ b-3 hard", "q@1 is concurrent with r@1 but not with r@5").
		press("x").sees("Continuation after d-5", "+ e beyond the prefix")
}

func TestWhyHidesWhatIsInTheWay(t *testing.T) {
	d := start(t, "sample:order").press("w accept enter ship enter").sees("accept → ship is not in pTAR", "Hide pay, pack and confirm")
	d.press("s").sees("accept → ship is in pTAR", "in pTAR but not in TAR")
	d.press("u").sees("accept → ship is not in pTAR")
	d.press("r").sees("It can only come before")
	d.press("r p").sees("[4 Play]", "Step 6 of 6", "marking {shipped}")
	d.press("W").answer("ship close").press("t").sees("ship → close is not in TAR", "‹ship›, skip, ‹close›", "would have to cover")
}

func TestRelationsView(t *testing.T) {
	d := start(t, "sample:mea-reuse").press("2 j j n").sees("c → d", "Rule: redirected")
	d.press("t").sees("TAR · 4 pairs", "Rule: cut-off reuse").press("a").sees("algorithm general", "Rule: coverability")
	d.press("a enter").sees("[1 Events]", "◆ c-3")
	d.press("2 t").sees("Behavioural profile", "Strict order")
	d.press("t m").sees("● a → b MEA").press("s").sees("− a → b", "after hiding a").press("s").sees("+ a → b")
}

func TestHideAllThatMatch(t *testing.T) {
	d := start(t, "sample:explosion").press("2 S").sees("type one with / first")
	d.press("/ a* enter S").sees("after hiding 6 transitions", "+ fork → b1").lacks("fork τ")
	d.press("S").sees("after showing 6 transitions").press("esc").sees("1 fork")
}

func TestPlayJumpsAtACutoff(t *testing.T) {
	d := start(t, "sample:order").press("4 enter enter j enter enter").sees("marking {paying, packed}")
	d.press("enter").sees("retry-7 is a cut-off: on from accept-2", "events {receive-1, accept-2, pack-5}")
	d.press("left left").sees("Step 3 of 5", "next pay, retry").press("r left").sees("This is the initial marking")
}

func TestBuildSaysWhichEventIsLeast(t *testing.T) {
	d := start(t, "sample:order").press("6").sees("only possible extension").lacks("pay-4")
	d.press("l").sees("before reject-3 by Parikh order").press("l").sees("before pay-4 by size")
	d.press("llll").sees("A cut-off: accept-2 has that marking and comes first by size")
	d.press("G l").sees("the prefix is complete")
	start(t, "sample:two-tokens").press("6 l").sees("the two tie and neither is smaller")
}

func TestDiagramSharesTheSelection(t *testing.T) {
	d := start(t, "sample:sequence").press("3 l").sees("› condition p@1").press("s").sees("Move to an event")
	d.press("l s").sees("▒● b-2 ▒", "after hiding b").press("t").sees("› transition b")
	d.press("l l 1").sees("Events · 3 of 3")
}

func TestCompareAndRank(t *testing.T) {
	d := start(t, "sample:sequence").press("5 c / sample:skip enter").sees("TAR similarity 0.667 BP similarity 1.000", "pair only there a → c")
	d.press("w").sees("a → c is not in pTAR", "Hide b").press("s esc").lacks("BP similarity 1.000").press("u")
	d.press("f enter").sees("Ranking of the samples", "2 1.000 1.000 sample:sequence").press("jj enter").sees("Compare with sample:skip")
	d.press("esc").sees("Ranking of")
}

func TestCompareByEqualLabelsOnly(t *testing.T) {
	other := writeFile(t, "other.net", "tr drafts i -> p\ntr send p -> o\npl i (1)\n")
	start(t, "sample:projection").press("5 c /").answer(other).sees("2 matched labels, 1 inexact").press("x").sees("1 matched label, 0 inexact")
}

func TestUnboundedNetStaysUseful(t *testing.T) {
	d := start(t, "sample:unbounded").sees("unbounded", "partial:", "queue gains tokens", "backward search")
	d.press("W").answer("serve serve").sees("serve → serve is in pTAR")
	d.press("esc 2 a").sees("this algorithm needs a bounded net")
}

func TestAPrefixThatPilesUpTokensIsFinishedOnRequest(t *testing.T) {
	d := start(t, writeFile(t, "pile.net", "tr a p*2 -> q\npl p (150)\n"))
	d.sees("partial:", "but pTAR is exact", "Tokens pile up on p", "B unfolds on").press("B").sees("11175 events").lacks("partial")
}

func TestALimitIsNeverShownAsAnAnswer(t *testing.T) {
	d := startWith(t, Options{Source: "sample:explosion", Limits: relations.Limits{MaxEvents: 5}})
	d.sees("partial: 5 events", "more than 5 events", "--max-events", "backward search")
	d.press("2 a").sees("pTAR · no answer", "[?]")
}

// The graph of 40 parallel branches is out of reach, so only a key can end the work.
func TestEscStopsLongWork(t *testing.T) {
	d := startWith(t, Options{Source: "sample:wide-40", Limits: relations.Limits{MaxEvents: 1 << 29}}).press("2 a a")
	slow := func(s *shell) bool {
		_, _, found := s.tasks.Slow()
		return found && strings.Contains(s.View(), "markings explored")
	}
	for _, begin := range []string{"a", "ctrl+l"} {
		d.program.Send(keyMsg(begin))
		d.until(slow).press("esc").sees("no answer", "stopped; ctrl+l starts it again")
	}
}

func TestMouse(t *testing.T) {
	d := start(t, "sample:order").mouse(tea.MouseButtonWheelDown, 5, 5).sees("Events · 2 of 11")
	d.mouse(tea.MouseButtonLeft, 12, 7).sees("Events · 5 of 11").mouse(tea.MouseButtonLeft, 12, 7).sees("◆ pack-5")
	d.mouse(tea.MouseButtonLeft, 14, 1).sees("[2 Relations]").mouse(tea.MouseButtonLeft, 22, 4).sees("receive → reject Rule: MEA")
}

func TestTooSmall(t *testing.T) {
	start(t, "sample:order").resize(40, 10).sees("too small").resize(64, 18).sees("receive-1")
}

func TestMarksFromTheCommandLine(t *testing.T) {
	d := startWith(t, Options{Source: "sample:sequence", Marks: []words.Mark{{Name: "b", Silent: true}, {Name: "nope"}}})
	d.sees("b-2 τ", `no transition matches "nope"`).press("q").hasQuit()
}

// Every frame's size is checked by the driver.
func TestEverySampleFitsEveryView(t *testing.T) {
	for _, sample := range samples.All() {
		for _, ascii := range []bool{false, true} {
			d := startWith(t, Options{Source: samples.Scheme + sample.Name, ASCII: ascii})
			for _, size := range [][2]int{{80, 24}, {64, 18}, {160, 50}} {
				d.resize(size[0], size[1])
				for _, keys := range []string{"1 G", "i", "?", "2 t", "3", "4", "5", "6"} {
					if frame := d.press(keys).screen(); ascii && strings.ContainsFunc(frame, func(r rune) bool { return r > unicode.MaxASCII }) {
						t.Fatalf("not ASCII:\n%s", frame)
					}
				}
			}
		}
	}
}

func TestLongNamesStayApart(t *testing.T) {
	var text strings.Builder
	for i := range 9 {
		fmt.Fprintf(&text, "tr {callToTask.s0000074%d.inputCriterion.s00000700} p%[1]d -> p%d\n", i, i+1)
	}
	start(t, writeFile(t, "long.net", text.String())).sees("741", "748", "callToTask.s00000740.inputCriter ion.s00000700-1")
}

func TestRoutingStepsAreOffered(t *testing.T) {
	start(t, modeltest.Corpus(t, "pmmc/pnml/birth/birthCertificate_p31.pnml")).sees("T hides them").press("T").sees("after hiding")
}
