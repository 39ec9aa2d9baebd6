package disc

import (
	"math"
	"math/big"
	"strconv"
	"strings"
)

// significant is the least number of digits that the larger part of a number gets.
const significant = 12

// Place returns the power of ten at which to round a nonzero number. That leaves it 12
// digits, and more if they are needed to tell it from the others, or from a real
// number. It reports false if the disc is too large for that.
func (d Disc) Place(others []Disc, isReal bool) (int, bool) {
	if d.centre.size() < d.radius+8 {
		return 0, false
	}
	w := d.centre.wide()
	larger := math.Log2(max(math.Abs(real(w.m)), math.Abs(imag(w.m)))) + float64(w.exp)
	place := int(math.Floor(larger*math.Log10(2))) + 1 - significant
	distinguish := func(size int) { place = min(place, int(math.Floor(float64(size-7)*math.Log10(2)))) }
	if !isReal {
		distinguish(d.centre.im.BitLen() + d.centre.exp)
	}
	// Twelve digits tell the number from any that differs in the first 24 bits.
	surroundings := newBox(d.centre, max(d.radius, d.centre.size()-24))
	for i := range others {
		if other := &others[i]; !surroundings.misses(&other.box) && !d.Meets(other) {
			distinguish(d.centre.minus(other.centre).size())
		}
	}
	// The logarithms have only chosen the place. Whether the disc allows it is decided in integers.
	return place, isAtMost(d.radius+3, place)
}

// isAtMost reports true only if 2^exp ≤ 10^place, as 3.321 < log₂ 10 < 3.322.
func isAtMost(exp, place int) bool { return 1000*exp <= min(3321*place, 3322*place) }

// Decimals returns the real and imaginary parts, rounded at a place that [Disc.Place]
// allows. Each is then off by less than a unit in that place: an eighth for the radius,
// an eighth for the division, and a half for rounding.
func (d Disc) Decimals(place int) (re, im string) {
	power := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(max(place, -place))), nil)
	text := func(n *big.Int) string {
		scaled, exp := new(big.Int), d.centre.exp
		if place <= 0 {
			scaled.Mul(n, power)
		} else {
			scaled, exp = scaled.Quo(shift(scaled, n, exp+4), power), -4
		}
		return format(nearest(scaled, exp), place)
	}
	return text(d.centre.re), text(d.centre.im)
}

// format writes n·10^place with exactly the digits of n.
func format(n *big.Int, place int) string {
	digits, negative := strings.CutPrefix(n.String(), "-")
	switch whole := len(digits) + place; {
	case n.Sign() == 0:
	case place >= 0 || whole < -4:
		digits = strings.TrimSuffix(digits[:1]+"."+digits[1:], ".") + "e" + strconv.Itoa(whole-1)
	case whole > 0:
		digits = digits[:whole] + "." + digits[whole:]
	default:
		digits = "0." + strings.Repeat("0", -whole) + digits
	}
	if negative {
		return "-" + digits
	}
	return digits
}
