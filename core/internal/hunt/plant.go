package hunt

import (
	"context"
	"slices"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// shape says what the drawn curves look like.
type shape struct {
	degrees []int
	model   []poly.Poly
	// For plane curves, x = Tᵐ, and exponents holds those of y(T) at which the gcd
	// drops, from deg y down. It is nil if no plane curve is known to have the semigroup.
	m         int
	exponents []int
}

func newShape(ctx context.Context, plan Plan) (shape, error) {
	s := shape{degrees: plan.Semigroup.Generators()}
	s.model = slices.DeleteFunc(slices.Clone(plan.Model), func(f poly.Poly) bool { return f.Degree() < 1 })
	slices.SortStableFunc(s.model, func(f, g poly.Poly) int { return f.Degree() - g.Degree() })
	sequence := s.degrees
	if len(s.degrees) > 2 && len(s.model) == 2 {
		algebra, err := basis.NewAlgebra(ctx, s.model...)
		if err != nil {
			return s, err
		}
		sequence = algebra.Sequence()
	}
	if a, err := semigroup.Arrange(sequence...); err == nil && len(sequence) > 1 && a.IsFree() {
		s.m, s.exponents = sequence[0], []int{sequence[1]}
		for k, e := range a.E[:len(a.E)-1] {
			s.exponents = append(s.exponents, s.exponents[k]+a.R[k+2]-e*a.R[k+1])
		}
		if plan.Plane {
			s.degrees = sequence[:2]
		}
	}
	return s, nil
}

func (s shape) monomials() [][]uint32 {
	curve := make([][]uint32, len(s.degrees))
	for i, degree := range s.degrees {
		curve[i] = power(degree)
	}
	return curve
}

// simple lists the monomial curve, then each with one more term, and then gives nil.
func (s shape) simple(p modular.Prime, try int) (recipe, [][]uint32) {
	for i, degree := range s.degrees {
		if try < degree {
			again := func(q modular.Prime) [][]uint32 {
				curve := s.monomials()
				if try > 0 {
					curve[i][degree-try] = q.Neg(1)
				}
				return curve
			}
			return again, again(p)
		}
		try -= degree - 1
	}
	return nil, nil
}

// sparse changes a few coefficients of the monomial curve, or of the model.
func (s shape) sparse(d dice) [][]uint32 {
	curve := s.monomials()
	if s.model != nil && d.IntN(3) == 0 {
		curve, _ = d.p.Images(s.model)
	}
	for n := d.small() + d.IntN(3); n > 0 && curve != nil; n-- {
		if f := curve[d.IntN(len(curve))]; len(f) > 2 {
			f[1+d.IntN(len(f)-2)] = uint32(min(d.IntN(8), 1)) * d.number()
		}
	}
	return curve
}

// planted draws a plane curve. Once x is chosen, both a Puiseux coefficient at infinity
// and a singular point on a line x = c are linear conditions on y.
func (s shape) planted(d dice) [][]uint32 {
	x, n := d.coordinate(s.m), s.exponents[0]
	ys := s.puiseux(d, x)
	fibres := specialFibres(d.p, x)
	for tries := 2 + d.IntN(n); tries > 0 && fibres != nil; tries-- {
		h := []uint32{1}
		for _, q := range fibres[d.IntN(len(fibres))] {
			for k := d.IntN(2 + d.IntN(4)); k > 0 && len(h) < 2*n; k-- {
				h = d.p.Product(h, q)
			}
		}
		if fewer := ys.congruent(d.p, x, h); fewer[n] != nil {
			ys = fewer
		}
	}
	if d.IntN(2) == 0 {
		return [][]uint32{x, d.mix(ys[n], ys[:n])}
	}
	for degree := range ys {
		if ys[degree] != nil {
			ys[degree] = ys.reduced(d.p, degree)
		}
	}
	return [][]uint32{x, d.mix(ys[n], ys[:n])}
}

// coordinate draws x with a fibre that splits into places, with critical points that do, or sparse.
func (d dice) coordinate(m int) []uint32 {
	x := power(m)
	switch d.IntN(3) {
	case 0:
		copy(x[1:], d.product(m)[1:])
	case 1:
		for i, c := range d.product(m - 1) {
			x[i+1] = d.p.Mul(d.p.Mul(c, uint32(m)), d.p.Inv(uint32(i+1)))
		}
	default:
		for range d.IntN(3) {
			x[1+d.IntN(m-1)] = d.number()
		}
	}
	return x
}

// puiseux returns a space for y: the polynomial parts of those powers of T that keep
// the semigroup, without a run of them below the top, which lowers the Wronskian.
func (s shape) puiseux(d dice, x []uint32) span {
	n := s.exponents[0]
	ys, run := make(span, n+1), d.IntN(n)*d.IntN(2)
	for j, gcd := n, s.m; j >= 0; j-- {
		drops := slices.Contains(s.exponents, j)
		if drops {
			gcd = semigroup.GCD(gcd, j)
		}
		if drops || j%s.m == 0 || j%gcd == 0 && j < n-run {
			ys[j] = wholePower(d.p, x, j)
		}
	}
	return ys
}

// wholePower returns the polynomial part of the power of the monic x that has the given degree.
// Comparing coefficients in x·y′ = (degree/m)·x′·y gives each from those above it.
func wholePower(p modular.Prime, x []uint32, degree int) []uint32 {
	y, m := power(degree), len(x)-1
	for k := 1; k <= degree; k++ {
		var sum uint32
		for j := 1; j <= min(k, m); j++ {
			sum = p.Add(sum, p.Mul(residue(p, j*(degree+m)-k*m), p.Mul(x[m-j], y[degree-k+j])))
		}
		if sum != 0 {
			y[degree-k] = p.Mul(sum, p.Inv(uint32(k*m)))
		}
	}
	return y
}

// specialFibres groups the places by the value of x, and keeps the groups that can hold a singular point.
func specialFibres(p modular.Prime, x []uint32) (special [][][]uint32) {
	var values []uint32
	fibres, derivative := map[uint32][][]uint32{}, p.Derivative(x)
	for _, place := range places {
		q := place.modulo(p)
		if value, ok := constantOn(p, x, q); ok {
			if fibres[value] == nil {
				values = append(values, value)
			}
			fibres[value] = append(fibres[value], q)
		} else if value, slope := remainder(p, derivative, q); value == 0 && slope == 0 {
			special = append(special, [][]uint32{q}) // conjugate critical points
		}
	}
	for _, value := range values {
		fibre := fibres[value]
		if speed, _ := remainder(p, derivative, fibre[0]); len(fibre) > 1 || len(fibre[0]) > 2 || speed == 0 {
			special = append(special, fibre)
		}
	}
	return special
}

// congruent returns the subspace of those y that are polynomials in x modulo h.
func (s span) congruent(p modular.Prime, x, h []uint32) span {
	powers := make(span, len(h)-1)
	for f := []uint32{1}; len(powers) > 0; {
		rest, _ := powers.reduce(p, f)
		if rest = modular.Trim(rest); len(rest) == 0 {
			break
		}
		powers[len(rest)-1] = p.Monic(rest)
		_, f = p.DivMod(p.Product(f, x), h)
	}
	// Each y carries its residue in front of it, where the conditions can read it.
	both := make(span, len(s))
	for d, y := range s {
		if y != nil {
			_, r := p.DivMod(y, h)
			r, _ = powers.reduce(p, r)
			both[d] = slices.Concat(r, make([]uint32, len(powers)-len(r)), y)
		}
	}
	for i := range powers {
		both = both.kernel(p, both.values(func(f []uint32) uint32 { return coefficient(f, i) }))
	}
	for d, f := range both {
		both[d] = f[min(len(f), len(powers)):]
	}
	return both
}
