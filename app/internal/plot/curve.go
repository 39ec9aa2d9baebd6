// Package plot draws the real points of a polynomial curve, and the values of t that
// its singular points glue together. It works in floating point, and decides nothing:
// the singular points come from the caller.
package plot

import (
	"math"
	"math/big"
	"slices"

	"example.com/lacuna/core/poly"
)

// Curve is a curve made ready for floating point. Each coordinate is taken relative
// to an exact origin and a power of ten, if its numbers would otherwise be too large.
type Curve struct {
	axes []axis
	// The polynomials of the axes are in u, where t = shift + 2^stretch · u.
	shift   *big.Rat
	stretch int
	// box holds, for each coordinate of a space curve, the range that turning keeps in view.
	box [][2]float64
	// equation is set for a curve that has one in place of a parameter.
	equation *equation
}

type axis struct {
	f floats
	// A coordinate is origin + 10^power · f. The origin may be nil.
	origin *big.Rat
	power  int
}

// NewCurve prepares a curve over ℚ. It reports false if there is nothing to draw. One over a
// number field goes through numberfield.Approximate first, which also tells whether it is real.
func NewCurve(coordinates ...poly.Poly) (Curve, bool) {
	if len(coordinates) < 2 || slices.Max(poly.Degrees(coordinates)) < 1 || slices.ContainsFunc(coordinates, func(f poly.Poly) bool { return f.Field() != poly.Q }) {
		return Curve{}, false
	}
	var c Curve
	coordinates, c.shift = centred(coordinates)
	exact := make([][]*big.Float, len(coordinates))
	for i, f := range coordinates {
		exact[i] = coefficients(f)
	}
	// Most curves do all that they do at moderate t.
	if scale := rootExponent(exact); math.Abs(scale) > 4 && !math.IsInf(scale, 0) {
		c.stretch = int(math.Round(scale))
	}
	for i, f := range coordinates {
		c.axes = append(c.axes, newAxis(f, exact[i], c.stretch))
	}
	if len(c.axes) > 2 {
		c.box = spaceBox(c.axes)
	}
	return c, true
}

// precision, in bits, is enough for a wide number.
const precision = 128

func coefficients(f poly.Poly) []*big.Float {
	numerators, denominator := f.Fraction()
	all := make([]*big.Float, max(f.Degree()+1, 0))
	below := new(big.Float).SetPrec(precision)
	if len(all) > 0 {
		below.SetInt(denominator)
	}
	for d := range all {
		if all[d] = new(big.Float).SetPrec(precision); numerators[d].Sign() != 0 {
			all[d].Quo(all[d].SetInt(numerators[d]), below)
		}
	}
	return all
}

// rootExponent is about log₂ of the largest root of any derivative, and −∞ for monomials.
func rootExponent(coordinates [][]*big.Float) float64 {
	largest := math.Inf(-1)
	for _, f := range coordinates {
		for d, n := 1, len(f)-1; d < n; d++ {
			if f[d].Sign() != 0 {
				largest = max(largest, float64(f[d].MantExp(nil)-f[n].MantExp(nil))/float64(n-d))
			}
		}
	}
	return largest
}

// centred moves t = 0 to the mean of the roots, if they all lie far to one side,
// where the terms of a polynomial would cancel.
func centred(coordinates []poly.Poly) ([]poly.Poly, *big.Rat) {
	const mostDegree, mostHeight = 60, 2000 // beyond these, composing is slow
	top := slices.MaxFunc(coordinates, func(f, g poly.Poly) int { return f.Degree() - g.Degree() })
	n := top.Degree()
	if n < 2 || n > mostDegree || !top.Has(n-1) || top.Height() > mostHeight {
		return coordinates, new(big.Rat)
	}
	mean := new(big.Rat).Quo(top.Coefficient(n-1), top.Lead())
	mean.Mul(mean, big.NewRat(-1, int64(n)))
	if size, _ := mean.Float64(); float64(n)*math.Log2(1+2*math.Abs(size)) < 24 {
		return coordinates, new(big.Rat)
	}
	moved := make([]poly.Poly, len(coordinates))
	var before, after [][]*big.Float
	for i, f := range coordinates {
		moved[i] = f.Compose(poly.Q.Power(1).Add(poly.Q.Constant(mean)))
		before, after = append(before, coefficients(f)), append(after, coefficients(moved[i]))
	}
	// Roots that were spread about zero stay as far apart as they were.
	if rootExponent(after) > rootExponent(before)-math.Log2(float64(n))-0.5 {
		return coordinates, new(big.Rat)
	}
	return moved, mean
}

func newAxis(f poly.Poly, exact []*big.Float, stretch int) axis {
	size := math.MinInt // log₂ of the largest term but the constant
	for d := 1; d < len(exact); d++ {
		if exact[d].SetMantExp(exact[d], d*stretch); exact[d].Sign() != 0 {
			size = max(size, exact[d].MantExp(nil))
		}
	}
	if len(exact) < 2 {
		size = 0
	}
	var a axis
	if len(exact) > 0 && exact[0].Sign() != 0 && exact[0].MantExp(nil) > size+16 {
		a.origin, exact[0] = f.Coefficient(0), new(big.Float)
	}
	unit := big.NewFloat(1).SetPrec(precision)
	if size > 300 || size < -300 {
		a.power = int(float64(size) * math.Ln2 / math.Ln10)
		unit.SetRat(powerOfTen(a.power))
	}
	values := make(floats, len(exact))
	for d, c := range exact {
		if c.Sign() != 0 {
			values[d] = newWide(c.Quo(c, unit))
		}
	}
	a.f = values.plus(0, nil)
	return a
}

func powerOfTen(n int) *big.Rat {
	power := new(big.Rat).SetInt(new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(max(n, -n))), nil))
	if n < 0 {
		power.Inv(power)
	}
	return power
}

// local returns an exact coordinate in the axis's own terms.
func (a axis) local(x *big.Rat) float64 {
	if a.origin != nil {
		x = new(big.Rat).Sub(x, a.origin)
	}
	if a.power != 0 {
		x = new(big.Rat).Quo(x, powerOfTen(a.power))
	}
	value, _ := x.Float64()
	return min(max(value, -1e300), 1e300)
}

func (c Curve) hasParameter() bool { return c.shift != nil }

func (c Curve) parameter(u float64) float64 {
	shift, _ := c.shift.Float64()
	return shift + math.Ldexp(u, c.stretch)
}

func (c Curve) localParameter(t float64) float64 {
	shift, _ := c.shift.Float64()
	return math.Ldexp(t-shift, -c.stretch)
}
