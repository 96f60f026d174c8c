package equation

import (
	"math"
	"math/bits"

	"petriscope/model"
)

const (
	// maxWeight bounds the weight of a place, and maxDenominator the fractions that are recognised.
	maxWeight      = 1 << 50
	maxDenominator = 1 << 10
	// overflow stands for any sum too large to hold.
	overflow = math.MaxUint64
)

// Invariant is a weighted sum of tokens that no transition raises.
type Invariant struct {
	weights []uint64 // by place
	bound   uint64   // the sum in the initial marking
}

// Refutes reports whether goal weighs more than any reachable marking.
func (v *Invariant) Refutes(goal model.Bag) bool { return v.weigh(goal) > v.bound }

func (v *Invariant) weigh(bag model.Bag) (sum uint64) {
	for _, pile := range bag {
		high, low := bits.Mul64(v.weights[pile.Place], uint64(pile.Tokens))
		var carry uint64
		if sum, carry = bits.Add64(sum, low, 0); high|carry != 0 {
			return overflow
		}
	}
	return sum
}

// certify rounds weights to whole numbers, and returns nil unless those make an invariant.
func certify(net Net, weights []float64, spend func(int) bool) *Invariant {
	scale := commonDenominator(weights, spend)
	v := &Invariant{weights: make([]uint64, len(weights))}
	for p, weight := range weights {
		if whole := math.Round(weight * scale); whole > 0 && whole <= maxWeight {
			v.weights[p] = uint64(whole)
		}
	}
	v.bound = v.weigh(net.Initial.Bag())
	for _, t := range net.Live {
		spend(2 * (len(net.Inputs[t]) + len(net.Outputs[t])))
		if given := v.weigh(net.Outputs[t]); given == overflow || given > v.weigh(net.Inputs[t]) {
			return nil
		}
	}
	return v
}

// commonDenominator guesses a factor that makes all the weights whole.
func commonDenominator(weights []float64, spend func(int) bool) float64 {
	scale := 1.0
	for _, weight := range weights {
		if weight > tolerance {
			scale = max(scale, 1/weight)
		}
	}
	for _, weight := range weights {
		factor := 1.0
		for factor < maxDenominator && !nearlyWhole(weight*scale*factor) {
			factor++
		}
		if scale *= factor; !spend(4*int(factor)) || scale > maxWeight {
			break
		}
	}
	return scale
}

func nearlyWhole(x float64) bool { return math.Abs(x-math.Round(x)) < 1e-5 }
