package hunt

import (
	"slices"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/semigroup"
)

func signed(p modular.Prime, c uint32) int {
	if c > uint32(p)/2 {
		return int(c) - int(p)
	}
	return int(c)
}

// singularPlaces lists the values of t at cusps, and the pairs at cusps or at one point, simplest
// first. It leaves out the pairs that are alone on a line x = c and cross, unless nodes are wanted.
func singularPlaces(p modular.Prime, curve [][]uint32, nodes bool) (places []place) {
	speeds := derivatives(p, curve)
	stops := func(q []uint32) bool {
		return !slices.ContainsFunc(speeds, func(f []uint32) bool { value, slope := remainder(p, f, q); return value != 0 || slope != 0 })
	}
	meets := func(q []uint32) bool {
		return !slices.ContainsFunc(curve, func(f []uint32) bool { _, ok := constantOn(p, f, q); return !ok })
	}
	special := func(q []uint32) bool {
		a, b := remainder(p, speeds[0], q)
		c, d := remainder(p, speeds[1], q)
		return p.Mul(a, d) == p.Mul(b, c) || len(curve) > 2 || len(fibreOf(p, curve, q)) > len(q)
	}
	for c := range uint32(p) {
		if stops([]uint32{c, 1}) {
			places = append(places, place{signed(p, c), 1})
		}
		for b := range uint32(p) {
			switch q := []uint32{c, b, 1}; {
			case p.Mul(b, b) == p.Mul(4, c):
			case meets(q) && (nodes || special(q)) || stops(q) && isIrreducible(p, q):
				places = append(places, place{signed(p, c), signed(p, b), 1})
			}
		}
	}
	slices.SortStableFunc(places, func(q, r place) int { return q[0]*q[0] + q[1]*q[1] - r[0]*r[0] - r[1]*r[1] })
	return places
}

// fibreOf returns the polynomial whose roots go to the same point as those of q.
func fibreOf(p modular.Prime, curve [][]uint32, q []uint32) (fibre []uint32) {
	for _, f := range curve {
		value, _ := constantOn(p, f, q)
		fibre = p.GCD(p.Difference(f, []uint32{value}), fibre)
	}
	return fibre
}

func isIrreducible(p modular.Prime, q []uint32) bool {
	return p.Pow(p.Sub(p.Mul(q[1], q[1]), p.Mul(4, q[0])), int(p)/2) > 1
}

// frame draws the values of t that are to become 0 and 1, as a centre and a unit. Unless it is
// centred on the mean of the roots of x, they are singular. The unit is 0 if it is left open.
func (d dice) frame(curve [][]uint32) (centre, unit uint32, centred bool) {
	p, x := d.p, d.p.Monic(curve[0])
	var values []uint32
	for _, place := range singularPlaces(p, curve, d.IntN(2) == 0) {
		q := place.modulo(p)
		for c := range uint32(p) {
			if p.At(q, c) == 0 {
				values = append(values, c)
			}
		}
		if len(q) == 3 && isIrreducible(p, q) {
			values = append(values, p.Mul(q[1], p.Inv(p.Neg(2))))
		}
	}
	if values == nil || d.IntN(3) == 0 {
		return p.Mul(x[len(x)-2], p.Inv(residue(p, 1-len(x)))), 0, true
	}
	centre = values[d.IntN(len(values))]
	return centre, p.Sub(values[d.IntN(len(values))], centre), false
}

// substituted puts centre + unit·t for t. A unit of 0 counts as 1.
func substituted(p modular.Prime, curve [][]uint32, centre, unit uint32) [][]uint32 {
	moved := make([][]uint32, len(curve))
	for i, f := range curve {
		moved[i] = []uint32{f[len(f)-1]}
		for _, c := range slices.Backward(f[:len(f)-1]) {
			moved[i] = p.Product(moved[i], []uint32{centre, max(unit, 1)})
			moved[i][0] = p.Add(moved[i][0], c)
		}
	}
	return moved
}

// coefficientAt names a coefficient of a curve. Scaling t multiplies it by a power with its weight as exponent.
type coefficientAt struct{ polynomial, weight int }

func (at coefficientAt) of(curve [][]wire) wire {
	return curve[at.polynomial][len(curve[at.polynomial])-1-at.weight]
}

// normalize scales t so that two coefficients of a monic curve are equal, and returns them.
// Their weights differ by the gcd of all, so this takes no root of a rational curve's numbers.
func normalize(p modular.Prime, curve [][]uint32) (equal [2]coefficientAt) {
	var present []coefficientAt
	index := 0
	for i, f := range curve {
		for k, c := range slices.Backward(f) {
			if c != 0 {
				present, index = append(present, coefficientAt{i, len(f) - 1 - k}), semigroup.GCD(index, len(f)-1-k)
			}
		}
	}
	slices.SortStableFunc(present, func(u, v coefficientAt) int { return u.weight - v.weight })
	value := func(at coefficientAt) *uint32 { return &curve[at.polynomial][len(curve[at.polynomial])-1-at.weight] }
	for i, v := range present[1:] {
		if u := present[i]; index > 0 && v.weight-u.weight == index {
			factor := p.Mul(*value(u), p.Inv(*value(v)))
			for _, at := range present {
				*value(at) = p.Mul(*value(at), p.Pow(factor, at.weight/index))
			}
			return [2]coefficientAt{u, v}
		}
	}
	return equal
}
