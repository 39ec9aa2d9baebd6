package plot

import (
	"math"
	"math/big"
	"slices"

	"example.com/lacuna/core/poly"
)

// equation is a plane curve f = 0. It is swept by lines on which one coordinate, u, is
// fixed, and on each the roots in the other, v, are found.
type equation struct {
	// rows[j] is the coefficient of vʲ, as a polynomial in u, and slopes[j] is its derivative.
	rows, slopes []floats
	// swapped is set if u is y.
	swapped bool
	// repeats is set if f has a repeated factor.
	repeats bool
	// lines holds each u whose whole line belongs to the curve.
	lines []float64
	// isolated holds, as (u, v), the points that were found to lie on no arc.
	isolated [][2]float64
	// features holds, as (u, v), where the curve turns, has slope ±1 or meets an axis, in ascending order of u.
	features [][2]float64
	// inflections gives the scale of a curve whose features all lie at one point.
	inflections [][2]float64
}

// NewImplicit prepares the curve f(x, y) = 0. It has no parameter. It reports false if f is constant,
// has an irrational coefficient or a degree above 48 in both variables, or is past floating point.
func NewImplicit(f poly.Multi) (Curve, bool) {
	const mostDegree, mostBits = 48, 400
	var degrees [2]int
	exact := make([]*big.Float, len(f))
	least, greatest := math.MaxInt, math.MinInt
	for i, term := range f {
		if term.Coefficient == nil {
			return Curve{}, false
		}
		degrees = [2]int{max(degrees[0], exponent(term, 0)), max(degrees[1], exponent(term, 1))}
		if exact[i] = new(big.Float).SetPrec(precision).SetRat(term.Coefficient); exact[i].Sign() != 0 {
			least, greatest = min(least, exact[i].MantExp(nil)), max(greatest, exact[i].MantExp(nil))
		}
	}
	e := &equation{swapped: degrees[1] == 0 || degrees[0] > 0 && degrees[0] < degrees[1]}
	u, v := e.axes()
	if degrees[v] == 0 || degrees[v] > mostDegree || greatest-least > mostBits {
		return Curve{}, false
	}
	for range degrees[v] + 1 {
		e.rows = append(e.rows, make(floats, degrees[u]+1))
	}
	for i, term := range f {
		c := &e.rows[exponent(term, v)][exponent(term, u)]
		*c = c.plus(newWide(exact[i].SetMantExp(exact[i], -(least+greatest)/2)))
	}
	for j, row := range e.rows {
		e.rows[j] = row.plus(0, nil)
		e.slopes = append(e.slopes, e.rows[j].derivative())
	}
	e.repeats = hasRepeatedFactor(f, u, v)
	e.findLines()
	e.survey()
	return Curve{axes: make([]axis, 2), equation: e}, true
}

func exponent(term poly.Term, axis int) int {
	if axis < len(term.Exponents) {
		return term.Exponents[axis]
	}
	return 0
}

// hasRepeatedFactor looks for a multiple root on one line, modulo a prime. Bad luck could only blur the picture.
func hasRepeatedFactor(f poly.Multi, u, v int) bool {
	const prime, line = 1<<31 - 1, 123456789
	field, _ := poly.NewField(prime) // it is one
	along, modulus := field.Zero(), big.NewInt(prime)
	for _, term := range f {
		c := new(big.Int).Exp(big.NewInt(line), big.NewInt(int64(exponent(term, u))), modulus)
		c.Mul(c, term.Coefficient.Num()).Mul(c, new(big.Int).Exp(term.Coefficient.Denom(), big.NewInt(prime-2), modulus))
		along = along.Add(field.Monomial(new(big.Rat).SetInt(c.Mod(c, modulus)), exponent(term, v)))
	}
	for rest := along.Derivative(); rest.Degree() >= 0; {
		_, remainder := along.DivMod(rest)
		along, rest = rest, remainder
	}
	return along.Degree() > 0
}

// axes returns which of x and y are u and v.
func (e *equation) axes() (u, v int) {
	if e.swapped {
		return 1, 0
	}
	return 0, 1
}

// findLines finds the factors of f in u alone, which no line of the sweep would meet.
func (e *equation) findLines() {
	top := e.rows[len(e.rows)-1]
	for _, u := range slices.Compact(top.roots(top)) {
		if !slices.ContainsFunc(e.rows, func(row floats) bool { return math.Abs(row.at(u)) > 1e-13*row.size(u) }) {
			e.lines = append(e.lines, u)
		}
	}
}
