package hunt

import (
	"math/big"
	"slices"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/poly"
)

// Approximation is a curve modulo a small prime, with as many independent equations as it has
// unknowns. So Newton's method takes it to a single curve over the p-adic integers.
type Approximation struct {
	*circuit
	p     modular.Prime
	curve [][]wire
	// pivots are the independent equations, and inverse is that of their Jacobian modulo p.
	pivots  []wire
	inverse [][]uint32
	// values holds each wire modulo modulus, a power of p.
	values  []uint64
	modulus uint64
}

// approximate cuts the solutions of the equations down to a point, with the first cuts that
// are of use. It returns nil unless that point lifts, as it does where the solutions are smooth.
func approximate(c *circuit, p modular.Prime, curve [][]wire, equations, cuts []wire) *Approximation {
	a := &Approximation{circuit: c, p: p, curve: curve, modulus: uint64(p), values: make([]uint64, len(c.start))}
	for a.modulus < 1<<63/uint64(p) {
		a.modulus *= uint64(p)
	}
	for i, n := range c.start {
		if a.values[i] = uint64(n); n < 0 {
			a.values[i] += a.modulus
		}
	}
	c.run(a.values, a.modulus)
	a.choosePivots(slices.DeleteFunc(slices.Concat(equations, cuts), func(w wire) bool { return a.values[w]%uint64(p) != 0 }))
	for power := uint64(p); power < a.modulus; power *= uint64(p) {
		for i, digit := range a.correction(func(w wire) uint32 { return uint32(a.values[w] / power % uint64(p)) }) {
			u := c.unknowns[i]
			a.values[u] = (a.values[u] + power*uint64(digit)) % a.modulus
		}
		c.run(a.values, a.modulus)
		if slices.ContainsFunc(equations, func(w wire) bool { return a.values[w]%(power*uint64(p)) != 0 }) {
			return nil
		}
	}
	return a
}

// choosePivots takes each candidate whose gradient is independent of those before. They must span.
func (a *Approximation) choosePivots(candidates []wire) {
	p, n := a.p, len(a.unknowns)
	gradients, moved := make([][]uint32, len(candidates)), slices.Clone(a.values)
	for i := range gradients {
		gradients[i] = make([]uint32, n)
	}
	for j, u := range a.unknowns {
		moved[u] = (a.values[u] + uint64(p)) % a.modulus
		a.run(moved, a.modulus)
		for i, w := range candidates {
			gradients[i][j] = uint32((moved[w] + a.modulus - a.values[w]) / uint64(p) % uint64(p))
		}
		moved[u] = a.values[u]
	}
	echelon := modular.NewEchelon(p)
	for i := 0; echelon.Rank() < n; i++ {
		if echelon.Add(gradients[i]) >= 0 {
			a.pivots = append(a.pivots, candidates[i])
		}
	}
	// Row j of the inverse makes the j-th unit vector of the pivots' gradients.
	for j := range n {
		weights, _ := echelon.Solve(power(j), 0) // the gradients span everything
		a.inverse = append(a.inverse, weights)
	}
}

// correction returns the next digit of each unknown, given the first nonzero digit of each pivot.
func (a *Approximation) correction(digit func(wire) uint32) []uint32 {
	digits := make([]uint32, len(a.unknowns))
	for k, w := range a.pivots {
		if d := digit(w); d != 0 {
			for i, row := range a.inverse {
				digits[i] = a.p.Sub(digits[i], a.p.Mul(row[k], d))
			}
		}
	}
	return digits
}

// rational returns the curve if all its coefficients look like small fractions, and else nil.
func (a *Approximation) rational() []poly.Poly {
	curve := make([]poly.Poly, len(a.curve))
	for i, f := range a.curve {
		for degree, w := range f {
			c, ok := fraction(int64(a.values[w]), int64(a.modulus))
			if !ok {
				return nil
			}
			curve[i] = curve[i].AddScaled(c, poly.Q.Power(degree))
		}
		curve[i] = curve[i].Primitive()
	}
	return curve
}

// fraction looks for a quotient in Euclid's algorithm that is too large to be chance.
func fraction(residue, modulus int64) (*big.Rat, bool) {
	for r0, r1, d0, d1 := modulus, residue, int64(0), int64(1); r1 != 0; {
		if r0/r1 > 1<<12 {
			return big.NewRat(r1, d1), true
		}
		r0, r1, d0, d1 = r1, r0%r1, d1, d0-r0/r1*d1
	}
	return new(big.Rat), residue == 0
}

// Prime returns the p of the p-adic integers.
func (a *Approximation) Prime() int64 { return int64(a.p) }

// Coefficients returns those of each polynomial, constant first, modulo a power of the prime with at least the given bits.
func (a *Approximation) Coefficients(bits int) (curve [][]*big.Int, modulus *big.Int) {
	values, p := make([]big.Int, len(a.start)), big.NewInt(int64(a.p))
	for i, n := range a.start {
		values[i].SetInt64(int64(n))
	}
	for _, u := range a.unknowns {
		values[u].SetUint64(a.values[u])
	}
	for modulus = new(big.Int).SetUint64(a.modulus); modulus.BitLen() < bits; {
		gain := big.NewInt(1)
		for gain.Cmp(modulus) < 0 && gain.BitLen()+modulus.BitLen() < bits+2 {
			gain.Mul(gain, p)
		}
		a.refine(values, modulus, gain)
		modulus.Mul(modulus, gain)
	}
	curve = make([][]*big.Int, len(a.curve))
	for i, f := range a.curve {
		for _, w := range f {
			curve[i] = append(curve[i], &values[w])
		}
	}
	return curve, modulus
}

// refine makes unknowns that are right modulo a power of p right modulo its product with a gain that is no greater.
func (a *Approximation) refine(values []big.Int, modulus, gain *big.Int) {
	target, p := new(big.Int).Mul(modulus, gain), big.NewInt(int64(a.p))
	errors := func() map[wire]*big.Int {
		a.runBig(values, target)
		list := map[wire]*big.Int{}
		for _, w := range a.pivots {
			list[w] = new(big.Int).Quo(&values[w], modulus)
		}
		return list
	}
	// At this precision the errors are linear in the unknowns, so differences are derivatives.
	rest, slopes := errors(), make([]map[wire]*big.Int, len(a.unknowns))
	for i, u := range a.unknowns {
		values[u].Add(&values[u], modulus)
		slopes[i] = errors()
		values[u].Sub(&values[u], modulus)
		for w, slope := range slopes[i] {
			slope.Sub(slope, rest[w])
		}
	}
	var digit, z big.Int
	for place := new(big.Int).Set(modulus); place.Cmp(target) < 0; place.Mul(place, p) {
		for i, d := range a.correction(func(w wire) uint32 { return a.p.Int(rest[w]) }) {
			u := a.unknowns[i]
			values[u].Add(&values[u], z.Mul(place, digit.SetUint64(uint64(d))))
			for w, slope := range slopes[i] {
				rest[w].Add(rest[w], z.Mul(slope, &digit))
			}
		}
		for _, r := range rest {
			r.Quo(r, p)
		}
	}
}
