package zeros

import (
	"context"
	"slices"

	"example.com/lacuna/core/internal/bivariate"
	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/poly"
)

// Locus is a closed set that is irreducible over ℚ, given by its equations. Each has coprime integer coefficients.
//
//   - The plane has none.
//   - A curve has one, which is irreducible.
//   - An orbit of conjugate points has two: an irreducible h(x), and a φ(x, y) that is irreducible over
//     ℚ[x]/(h), of a lower degree in x, and with a positive number as its leading coefficient in y.
//
// So equal sets have equal equations.
type Locus []bivariate.Poly

// Point is one of the plane over a prime field.
type Point struct{ X, Y uint32 }

// Equal reports whether the sets are the same.
func (z Locus) Equal(other Locus) bool {
	return slices.EqualFunc(z, other, func(f, g bivariate.Poly) bool { return slices.EqualFunc(f, g, poly.Poly.Equal) })
}

// Kills reports whether f is zero on all of the set.
func (z Locus) Kills(f bivariate.Poly) bool {
	switch {
	case len(z) == 0 || IsConstant(f):
		return len(f) == 0
	case len(z) == 1:
		_, divides := Quo(f, z[0])
		return divides
	}
	k := newLine(z[0][0])
	return k.restrict(f).Rem(k.restrict(z[1]).Monic()).IsZero()
}

// Modulo returns some points of the set modulo p, or none. Each is the reduction of the set's generic
// point at a place above p, as the equations generate a prime ideal of ℤ_(p)[x, y] without p.
func (z Locus) Modulo(ctx context.Context, p modular.Prime) ([]Point, error) {
	if p == 2 {
		return nil, lifting.ErrUnlucky
	}
	xs, fibre := []uint32{Arbitrary(p, 1)}, z
	if len(z) > 0 && z[0].Degree() == 0 {
		var err error
		if xs, err = roots(ctx, p, Reduce(p, z[0])[0]); err != nil {
			return nil, err
		}
		fibre = z[1:]
	}
	var points []Point
	for _, x := range xs {
		ys := []uint32{Arbitrary(p, 2)}
		if len(fibre) > 0 {
			var err error
			if ys, err = roots(ctx, p, Reduce(p, fibre[0]).atX(p, x)); err != nil {
				return nil, err
			}
		}
		for _, y := range ys {
			points = append(points, Point{x, y})
		}
	}
	return points, nil
}

// roots refuses a prime that divides the last entry of f.
func roots(ctx context.Context, p modular.Prime, f []uint32) ([]uint32, error) {
	if f[len(f)-1] == 0 {
		return nil, lifting.ErrUnlucky
	}
	found, err := modular.NonzeroRoots(ctx, p, f)
	if f[0] == 0 {
		found = append(found, 0)
	}
	return found, err
}

// Count returns the number of points of an orbit.
func (z Locus) Count() int { return z[0][0].Degree() * z[1].Degree() }

// Heights bounds those of an orbit's coordinates: for each, the primitive polynomial that has
// one root for each point has a Mahler measure below 2 to that power, by Landau's inequality.
func (z Locus) Heights(ctx context.Context) (x, y int, err error) {
	h := z[0][0]
	norm := newLine(h).restrict(z[1]).Monic()
	if h.Degree() > 1 {
		if norm, err = factoring.Norm(ctx, norm); err != nil {
			return 0, 0, err
		}
	}
	return z[1].Degree() * lifting.Norm2(h).BitLen(), lifting.Norm2(norm.Primitive()).BitLen(), nil
}

// line is x = α, for a root α of an irreducible polynomial over ℚ.
type line struct {
	minimal poly.Poly
	field   poly.Field
}

func newLine(h poly.Poly) line {
	if h.Degree() == 1 {
		return line{h.Monic(), poly.Q}
	}
	// Only the arithmetic of this field is used, so it needs no place in ℂ.
	return line{h.Monic(), poly.NewExtension(poly.Extension{Minimal: h.Monic(), Letter: "x"})}
}

// restrict returns f(α, y).
func (l line) restrict(f bivariate.Poly) poly.Poly {
	values := make([]poly.Poly, len(f))
	for k, c := range f {
		values[k] = l.field.Unflatten(c.Rem(l.minimal))
	}
	return l.field.Polynomial(values...)
}

// orbit returns the roots of an irreducible polynomial on the line, with their conjugates.
func (l line) orbit(phi poly.Poly) Locus {
	second := make(bivariate.Poly, phi.Degree()+1)
	for k := range second {
		second[k] = phi.Coeff(k).Coordinates()
	}
	return Locus{normal(bivariate.Of(l.minimal)), normal(second)}
}

// Orbits returns some that hold all common zeros of f and the others. There must be finitely many of those.
func Orbits(ctx context.Context, f bivariate.Poly, others ...bivariate.Poly) ([]Locus, error) {
	system := append([]bivariate.Poly{f}, others...)
	if slices.ContainsFunc(system, func(g bivariate.Poly) bool { return len(g) > 0 && IsConstant(g) }) {
		return nil, nil
	}
	inX, err := eliminant(ctx, system)
	if err != nil {
		return nil, err
	}
	factors, err := irreducibles(ctx, inX)
	if err != nil {
		return nil, err
	}
	var orbits []Locus
	for _, h := range factors {
		found, err := newLine(h).orbits(ctx, system)
		if err != nil {
			return nil, err
		}
		orbits = append(orbits, found...)
	}
	return orbits, nil
}

func (l line) orbits(ctx context.Context, system []bivariate.Poly) ([]Locus, error) {
	var common poly.Poly
	for _, g := range system {
		if common.Degree() == 1 && l.field.IsExtension() {
			break // one orbit too many costs less than the test
		}
		var err error
		if common, err = factoring.GCD(ctx, common, l.restrict(g)); err != nil || common.Degree() == 0 {
			return nil, err
		}
	}
	factors, err := irreducibles(ctx, common)
	orbits := make([]Locus, len(factors))
	for i, phi := range factors {
		orbits[i] = l.orbit(phi)
	}
	return orbits, err
}

// eliminant returns a nonzero polynomial in x that vanishes at the common zeros. It is the gcd of
// two resultants, each of the first polynomial with a combination of the others, which leaves few other roots.
func eliminant(ctx context.Context, system []bivariate.Poly) (poly.Poly, error) {
	for _, g := range system {
		if g.Degree() == 0 {
			return g[0], nil
		}
	}
	f, others := system[0].Integral(), system[1:]
	var common poly.Poly
	for lambda, wanted := int64(0), min(len(others), 2); wanted > 0 && common.Degree() != 0; lambda++ {
		var g bivariate.Poly
		for _, other := range slices.Backward(others) {
			g = g.Times(poly.Q.Ints(lambda)).Add(other)
		}
		if len(g) == 0 {
			continue
		}
		r := g[0]
		var err error
		if g.Degree() > 0 {
			if r, err = resultant(ctx, f, g.Integral()); err != nil {
				return poly.Poly{}, err
			}
		}
		if r.IsZero() {
			continue // g shares a factor with f, as finitely many combinations do
		}
		if common, err = factoring.GCD(ctx, common, r); err != nil {
			return poly.Poly{}, err
		}
		wanted--
	}
	return common, nil
}

// Rational returns the coordinates of a set that is one point, and false for any other.
func (z Locus) Rational() (x, y poly.Number, ok bool) {
	if len(z) < 2 || z.Count() > 1 {
		return x, y, false
	}
	root := func(f poly.Poly) poly.Number { return f.Coeff(0).Quo(f.Coeff(1)).Neg() }
	x = root(z[0][0])
	return x, root(z[1].AtX(x)), true
}
