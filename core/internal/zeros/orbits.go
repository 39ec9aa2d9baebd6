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

// smallField is the degree of h up to which an orbit is always given as h(x) = φ(x, y) = 0, with a φ that is irreducible
// over ℚ[x]/(h). The digits of φ grow with the cube of that degree, and those of h with its square.
const smallField = 6

// Orbits returns some that hold all common zeros of the polynomials. There must be finitely many of those.
func Orbits(ctx context.Context, polynomials ...bivariate.Poly) ([]Locus, error) {
	var system []bivariate.Poly
	for _, g := range polynomials {
		if IsConstant(g) && len(g) > 0 {
			return nil, nil
		}
		system = append(system, g.Integral())
	}
	onX, err := project(ctx, system)
	if err != nil {
		return nil, err
	}
	var orbits []Locus
	var onY *projection
	for _, h := range onX.factors {
		var found []Locus
		settled := false
		if h.Degree() > smallField && onX.isOfFirstPair {
			if onY == nil {
				if onY, err = project(ctx, transposed(system)); err != nil {
					return nil, err
				}
			}
			found, settled, err = onY.match(ctx, h, system[0], system[1])
		}
		if !settled && err == nil {
			found, err = newLine(h).orbits(ctx, system)
		}
		if err != nil {
			return nil, err
		}
		orbits = append(orbits, found...)
	}
	return orbits, nil
}

func transposed(system []bivariate.Poly) []bivariate.Poly {
	exchanged := make([]bivariate.Poly, len(system))
	for i, g := range system {
		exchanged[i] = g.Transposed()
	}
	return exchanged
}

// matchTries is how many roots modulo primes may fail to show the point above them.
const matchTries = 3

// match finds the orbit above an irreducible factor h of Res_y(f, g) without a number field, as h(x) = k(y) = f(x, y) = 0.
// Its receiver is the projection on y of a system that begins with f and g. It reports false if it cannot decide.
//
// Let a root α of h reduce to ᾱ, where f keeps its degree in y. Then f and g have a common zero (α, β), and every
// such β is integral. Let their gcd above ᾱ have only one root, so that every β reduces to it. If no factor k is zero there,
// the system has no zero above α. If k is the only factor of Res_x(f, g) that is zero there, every β is a root of k.
// And if k and f have a linear gcd above ᾱ, they have no other common root above α.
func (onY *projection) match(ctx context.Context, h poly.Poly, f, g bivariate.Poly) (orbits []Locus, settled bool, err error) {
	if !onY.isOfFirstPair {
		return nil, false, nil
	}
	first, tries := normal(bivariate.Of(h)), 0
	err = lifting.Search(ctx, func(p modular.Prime) (bool, error) {
		if int(p) <= f.Degree() || p == 2 {
			return false, lifting.ErrUnlucky
		}
		xs, err := roots(ctx, p, first, Reduce(p, first)[0])
		if err != nil || len(xs) == 0 {
			return false, err
		}
		tries++
		common, ok := gcdAbove(p, xs[0], []bivariate.Poly{f, g})
		if !ok || len(common) != len(p.GCD(common, p.Derivative(common)))+1 {
			return tries == matchTries, nil
		}
		y := p.Neg(p.Mul(common[len(common)-2], p.Inv(uint32(len(common)-1)))) // the mean of the roots
		isZero := func(k poly.Poly) bool { return Reduce(p, normal(bivariate.Of(k))).At(p, Point{X: y}) == 0 }
		i := slices.IndexFunc(onY.factors, isZero)
		if i < 0 {
			settled = true
			return true, nil
		}
		k := normal(bivariate.Of(onY.factors[i]))
		orbit := Locus{[]bivariate.Poly{first, k.Transposed(), normal(f)}, h.Degree()}
		common, ok = gcdAbove(p, xs[0], orbit.Equations[1:])
		if ok && len(common) == 2 && !isZero(onY.rest) && !slices.ContainsFunc(onY.factors[i+1:], isZero) {
			orbits, settled = []Locus{orbit}, true
		}
		return settled || tries == matchTries, nil
	})
	return orbits, settled, err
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

// orbits returns those of the common zeros on the line.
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
		second := make(bivariate.Poly, phi.Degree()+1)
		for k := range second {
			second[k] = phi.Coeff(k).Coordinates()
		}
		orbits[i] = Locus{[]bivariate.Poly{normal(bivariate.Of(l.minimal)), normal(second)}, l.minimal.Degree() * phi.Degree()}
	}
	return orbits, err
}
