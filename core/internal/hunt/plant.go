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
	// For space curves, binomials holds factors that keep the semigroup.
	binomials []binomial
}

func newShape(ctx context.Context, plan Plan, large modular.Prime) (shape, error) {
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
	}
	if len(s.degrees) > 2 {
		s.binomials = s.findBinomials(ctx, plan, large)
	}
	return s, ctx.Err()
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

// symmetric draws a curve that t ↦ ζt only scales, for a root of unity ζ. Many terms of its forms then vanish by themselves.
func (s shape) symmetric(d dice) [][]uint32 {
	curve, order := s.monomials(), 1+d.small()
	for _, f := range curve {
		for degree := len(f) - 1 - order; degree > 0; degree -= order {
			f[degree] = uint32(min(d.IntN(3), 1)) * d.number()
		}
	}
	return curve
}

// A bed is a polynomial x, with a space of y in which some singular points are planted.
type bed struct {
	x  []uint32
	ys span
}

// freedom counts the coefficients of y that are left, and that no power of x can change.
func (b bed) freedom() (count int) {
	for degree, y := range b.ys[:len(b.ys)-1] {
		if y != nil && degree%(len(b.x)-1) != 0 {
			count++
		}
	}
	return count
}

// plant draws a bed. Once x is chosen, both a Puiseux coefficient at infinity and a singular
// point on a line x = c are linear conditions on y.
func (s shape) plant(d dice) bed {
	b, n := bed{x: d.coordinate(s.m)}, s.exponents[0]
	b.ys = s.puiseux(d, b.x)
	list, spare := specialFibres, d.IntN(n)*d.IntN(2)
	if isSmall(d.p) {
		list, spare = allFibres, d.small()-d.IntN(2)
	}
	fibres := list(d.p, b.x)
	for failures := 0; failures < 3 && fibres != nil && b.freedom() > spare; {
		if fewer := (bed{b.x, b.ys.congruent(d.p, b.x, d.contact(fibres[d.IntN(len(fibres))], 2*n))}); fewer.ys[n] != nil && fewer.freedom() < b.freedom() {
			b = fewer
		} else {
			failures++
		}
	}
	return b
}

// contact draws a polynomial modulo which y is to be a function of x: mostly that of a cusp, a
// tacnode or a triple point. A node is of no use, as it leaves Ω as it is.
func (d dice) contact(fibre [][]uint32, most int) []uint32 {
	g, size := []uint32{1}, 2+d.IntN(3)/2*d.small()
	for _, i := range d.Perm(len(fibre)) {
		if len(g) <= size {
			g = d.p.Product(g, fibre[i])
		}
	}
	h := g
	if len(g) == 3 && d.p.Mul(g[1], g[1]) != d.p.Mul(4, g[0]) {
		h = d.p.Product(h, g)
	}
	for d.IntN(4) == 0 && len(h) < most {
		h = d.p.Product(h, g)
	}
	return h
}

func (s shape) planted(d dice) [][]uint32 {
	b := s.plant(d)
	if d.IntN(2) == 0 {
		for degree, y := range b.ys {
			if y != nil {
				b.ys[degree] = b.ys.reduced(d.p, degree)
			}
		}
	}
	return [][]uint32{b.x, d.mix(b.ys[len(b.ys)-1], b.ys[:len(b.ys)-1])}
}

// harvest is a source for a small prime. It takes a whole line of curves from each bed.
func (s shape) harvest(p modular.Prime) source {
	var x, y, step []uint32
	left := 0
	return func(seed uint64) (recipe, [][]uint32) {
		if left > 0 {
			left, y = left-1, addScaled(p, y, 1, step)
			return nil, [][]uint32{x, y}
		}
		d := newDice(p, seed)
		b := s.plant(d)
		x, y, step = b.x, b.ys[len(b.ys)-1], make([]uint32, len(b.ys))
		for degree, row := range b.ys[:len(b.ys)-1] {
			if row != nil && degree%s.m != 0 {
				y, step, left = addScaled(p, y, d.Uint32N(uint32(p)), row), addScaled(p, step, d.number(), row), int(p)-1
			}
		}
		return nil, [][]uint32{x, y}
	}
}

// coordinate draws x with a fibre that splits into places, with critical points that do, or sparse.
func (d dice) coordinate(m int) []uint32 {
	x := power(m)
	switch kind := d.IntN(3); {
	case isSmall(d.p) && d.IntN(3) > 0:
		for i := 1; i < m; i++ {
			x[i] = d.Uint32N(uint32(d.p))
		}
	case kind == 0:
		copy(x[1:], d.product(m)[1:])
	case kind == 1:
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
	ys, run := make(span, n+1), d.IntN(n)*(d.IntN(3)/2)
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
