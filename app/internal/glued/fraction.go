package glued

import (
	"math"
	"math/big"
)

// Shortest returns a fraction of the least denominator within a positive distance of x, and of integers the nearest.
func Shortest(x, within float64) *big.Rat {
	if whole := math.Round(x); math.Abs(x-whole) <= within {
		return new(big.Rat).SetFloat64(whole)
	}
	return simplestBetween(x-within, x+within)
}

// simplestBetween follows the continued fractions of the two ends as far as they agree.
func simplestBetween(low, high float64) *big.Rat {
	if whole := math.Ceil(low); whole <= high {
		return new(big.Rat).SetFloat64(whole)
	}
	whole := math.Floor(low)
	rest := simplestBetween(1/(high-whole), 1/(low-whole))
	return rest.Add(rest.Inv(rest), new(big.Rat).SetFloat64(whole))
}

// Gaussian writes re + im·i, with the given spelling of i.
func Gaussian(re, im *big.Rat, unit string) string {
	if im.Sign() == 0 {
		return re.RatString()
	}
	if size := new(big.Rat).Abs(im).RatString(); size != "1" {
		unit = size + "*" + unit
	}
	switch {
	case re.Sign() == 0 && im.Sign() > 0:
		return unit
	case re.Sign() == 0:
		return "-" + unit
	case im.Sign() > 0:
		return re.RatString() + "+" + unit
	}
	return re.RatString() + "-" + unit
}
