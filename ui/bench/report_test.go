package bench

import (
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
)

// madeUp is a TAR result whose times are round numbers of milliseconds; 0 stands for a limit.
func madeUp() Result {
	measured := func(name, group string, times ...time.Duration) row {
		pairs := 7
		r := row{model: name, group: group, pairs: &pairs, timings: map[stepName]timing{}}
		for i, step := range tarSteps {
			if r.timings[step] = (timing{finished, times[i] * time.Millisecond}); times[i] == 0 {
				r.timings[step] = timing{outcome: overLimit}
			}
		}
		return r
	}
	return Result{plans[0], []row{measured("one", "A", 1, 9, 1, 2, 40), measured("two", "B", 5, 51, 5, 10, 0)}}
}

func TestTextSumsOnlyWhatAllOfTheComparedFinished(t *testing.T) {
	const want = `TAR
  The times of GENERAL and IMPROVED exclude the prefix.

       models   prefix  GENERAL  IMPROVED     auto       RG
  A    1 of 1  1.00 ms  9.00 ms   1.00 ms  2.00 ms  40.0 ms
  B    0 of 1        -        -         -        -        -
  all  1 of 2  1.00 ms  9.00 ms   1.00 ms  2.00 ms  40.0 ms
  Totals are over the models that every algorithm finished.

  Models not finished:
  RG  limit 1

  From net to relation, over 1 model:
  prefix + GENERAL   ██████████ 10.0 ms
  prefix + IMPROVED  ██ 2.00 ms
  auto               ██ 2.00 ms
  RG                 ████████████████████████████████████████ 40.0 ms

  Speed-up, over the models that both sides finished:
  auto against RG              20.00×  on 1 of 2
  prefix + GENERAL against RG   4.00×  on 1 of 2
  IMPROVED against GENERAL     10.00×  on 2 of 2

`
	if diff := cmp.Diff(want, string(madeUp().Text())); diff != "" {
		t.Error(diff)
	}
}

func TestDataHasNoTimeForALimit(t *testing.T) {
	result := madeUp()
	data := string(result.CSV()) + string(result.JSON())
	for _, want := range []string{
		"tar,one,,7,rg,finished,0.040000000\n", "tar,two,,7,rg,limit,\n",
		`{"file":"two","pairs":7,"seconds":{"auto":0.01,"general":0.051,"improved":0.005,"prefix":0.005},"unfinished":{"rg":"limit"}}`,
		`{"of":"B","models":1,"compared":0,"seconds":{}}`,
		`{"steps":["auto"],"baseline":["rg"],"speedup":20,"of":"all","models":2,"compared":1,`,
	} {
		if !strings.Contains(data, want) {
			t.Errorf("%s is not in\n%s", want, data)
		}
	}
	if result.rows = result.rows[1:]; !strings.Contains(string(result.JSON()), `"baseline":["rg"],"speedup":null`) {
		t.Errorf("a ratio over no model has a value: %s", result.JSON())
	}
}

func TestDurationsKeepThreeDigits(t *testing.T) {
	for d, want := range map[time.Duration]string{420: "0.42 µs", 99_960: "100 µs", 999_700: "1.00 ms", 12_340_000: "12.3 ms", 1500 * time.Second: "1500 s"} {
		if got := duration(d); got != want {
			t.Errorf("%d ns: got %s, want %s", d, got, want)
		}
	}
}
