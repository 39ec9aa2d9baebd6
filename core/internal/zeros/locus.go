package zeros

import (
	"context"
	"math/big"
	"slices"

	"example.com/lacuna/core/internal/bivariate"
	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/poly"
)

// Locus is a closed set that is irreducible over ℚ: the plane, a curve, or an orbit of conjugate points.
// The zero value is the plane.
type Locus struct {
	// Equations have coprime integer coefficients. A curve has one, which is irreducible. The first of an orbit is
	// an irreducible h(x). Above each root of h, the gcd of the others has the points as its simple roots.
	Equations []bivariate.Poly
	// Count is the number of points of an orbit, and otherwise 0.
	Count int
}

// Curve returns the zeros of an irreducible polynomial.
func Curve(f bivariate.Poly) Locus { return Locus{Equations: []bivariate.Poly{normal(f)}} }

// Point is one of the plane over a prime field.
type Point struct{ X, Y uint32 }

func equal(f, g bivariate.Poly) bool { return slices.EqualFunc(f, g, poly.Poly.Equal) }

// Is reports whether the set is the curve of an irreducible polynomial.
func (z Locus) Is(f bivariate.Poly) bool {
	return len(z.Equations) == 1 && equal(z.Equations[0], normal(f))
}

// Equal reports whether the sets are the same.
func (z Locus) Equal(ctx context.Context, other Locus) (bool, error) {
	if slices.EqualFunc(z.Equations, other.Equations, equal) {
		return true, nil
	}
	if z.Count == 0 || z.Count != other.Count || !equal(z.Equations[0], other.Equations[0]) {
		return false, nil
	}
	for _, f := range other.Equations[1:] {
		if holds, err := z.Kills(ctx, f); !holds {
			return false, err
		}
	}
	return true, nil
}

// Rational returns the coordinates of a set that is one point, and false for any other.
func (z Locus) Rational() (x, y poly.Number, ok bool) {
	if z.Count != 1 {
		return x, y, false
	}
	root := func(f poly.Poly) poly.Number { return f.Coeff(0).Quo(f.Coeff(1)).Neg() }
	x = root(z.Equations[0][0])
	return x, root(z.Equations[1].AtX(x)), true
}

// Modulo returns some points of the set modulo p, or none. Each is the reduction of the set's generic
// point at a place above p. A coordinate is zero only if it is so on all of the set.
//
// For a curve that is Gauss's lemma. Above a root of h, the points of an orbit are integral if the second
// equation keeps its degree. So they reduce to roots of the gcd, and to all of them if that has no higher degree.
func (z Locus) Modulo(ctx context.Context, p modular.Prime) ([]Point, error) {
	if p == 2 {
		return nil, lifting.ErrUnlucky
	}
	xs, fibre := []uint32{Arbitrary(p, 1)}, z.Equations
	if len(fibre) > 0 && fibre[0].Degree() == 0 {
		var err error
		if xs, err = roots(ctx, p, fibre[0], Reduce(p, fibre[0])[0]); err != nil {
			return nil, err
		}
		fibre = fibre[1:]
	}
	var points []Point
	for _, x := range xs {
		ys := []uint32{Arbitrary(p, 2)}
		if len(fibre) > 0 {
			common, ok := gcdAbove(p, x, fibre)
			if !ok || z.Count > 0 && (len(common)-1)*z.Equations[0][0].Degree() != z.Count {
				continue
			}
			var err error
			if ys, err = roots(ctx, p, fibre[0], common); err != nil {
				return nil, err
			}
		}
		for _, y := range ys {
			points = append(points, Point{x, y})
		}
	}
	return points, nil
}

// gcdAbove returns that of some polynomials at a value of x, and false if the first loses its degree.
func gcdAbove(p modular.Prime, x uint32, system []bivariate.Poly) ([]uint32, bool) {
	common := Reduce(p, system[0]).atX(p, x)
	if common[len(common)-1] == 0 {
		return nil, false
	}
	for _, g := range system[1:] {
		common = p.GCD(common, modular.Trim(Reduce(p, g).atX(p, x)))
	}
	return common, true
}

// roots returns the nonzero roots of the image of an irreducible equation, or else 0 if that is x or y.
func roots(ctx context.Context, p modular.Prime, equation bivariate.Poly, image []uint32) ([]uint32, error) {
	switch {
	case image[len(image)-1] == 0:
		return nil, lifting.ErrUnlucky
	case equal(equation, bivariate.X()) || equal(equation, bivariate.Y()):
		return []uint32{0}, nil
	}
	return modular.NonzeroRoots(ctx, p, image)
}

// Liouville's inequality. Let (α, β) have n conjugates. Let M_x and M_y be the Mahler measures of the primitive
// polynomials of degree n whose roots are their first and their second coordinates. Let F in ℤ[x, y] be zero
// at nₚ reductions of the point modulo p. Then F(α, β) = 0 if
//
//	Π p^nₚ > ‖F‖₁ⁿ · M_x^(deg_x F) · M_y^(deg_y F).
//
// Otherwise the product of the absolute values of F(α, β) at all places of ℚ(α, β) is 1. But each reduction belongs
// to a place of its own, at which α and β are integral, and which gives a factor of at most 1/p. The other places
// give at most the right side. A factor xⁱyʲ of F does not count, as a reduction has a zero coordinate only if the point has.

// Height holds n, and bounds on the logarithms of M_x and M_y.
type Height struct{ count, x, y int }

// NeededBits returns b such that the right side is below 2ᵇ, if ‖F‖₁ ≤ 2^normBits.
func (h Height) NeededBits(normBits, degreeX, degreeY int) int {
	return h.count*normBits + degreeX*h.x + degreeY*h.y + 1
}

// Height returns that of an orbit. By Landau's inequality, a Mahler measure is at most the Euclidean norm.
func (z Locus) Height(ctx context.Context) (Height, error) {
	h, second := z.Equations[0][0], z.Equations[1]
	var k poly.Poly // has the second coordinates as its roots, each equally often
	if inX, _ := second.Degrees(); inX == 0 || h.Degree() == 1 {
		k = second.AtX(poly.Q.Int(0))
	} else {
		var err error
		if k, err = factoring.Norm(ctx, newLine(h).restrict(second).Monic()); err != nil {
			return Height{}, err
		}
	}
	measure := func(f poly.Poly) int { return z.Count / f.Degree() * lifting.Norm2(f.Primitive()).BitLen() }
	return Height{z.Count, measure(h), measure(k)}, nil
}

// Kills reports whether f is zero on all of the set.
func (z Locus) Kills(ctx context.Context, f bivariate.Poly) (bool, error) {
	switch {
	case len(z.Equations) == 0 || IsConstant(f):
		return len(f) == 0, nil
	case z.Count == 0:
		_, divides := Quo(f, z.Equations[0])
		return divides, nil
	case slices.ContainsFunc(z.Equations, func(g bivariate.Poly) bool { return equal(f, g) }):
		return true, nil
	}
	f = f.Integral()
	vanishes, found, needed := true, 0, 0
	err := lifting.Search(ctx, func(p modular.Prime) (bool, error) {
		points, err := z.Modulo(ctx, p)
		if err != nil || len(points) == 0 {
			return false, err
		}
		image := Reduce(p, f)
		if slices.ContainsFunc(points, func(at Point) bool { return image.At(p, at) != 0 }) {
			vanishes = false
			return true, nil
		}
		if needed == 0 {
			if needed, err = z.neededBits(ctx, f); err != nil {
				return false, err
			}
		}
		found += len(points) * (big.NewInt(int64(p)).BitLen() - 1)
		return found >= needed, nil
	})
	return vanishes && err == nil, err
}

func (z Locus) neededBits(ctx context.Context, f bivariate.Poly) (int, error) {
	height, err := z.Height(ctx)
	norm := new(big.Int)
	for _, c := range f {
		norm.Add(norm, lifting.Norm1(c))
	}
	inX, inY := f.Degrees()
	return height.NeededBits(norm.BitLen(), inX, inY), err
}
