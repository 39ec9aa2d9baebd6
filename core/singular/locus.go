package singular

import (
	"context"
	"slices"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/poly"
)

// Locus is the set of singular points of a curve. It remembers what it has
// computed, so it must not be used from two goroutines at once.
type Locus struct {
	algebra *basis.Algebra
	omega   *basis.Module
	// moving holds the nonconstant coordinates, in ascending degree.
	moving []poly.Poly
	plane  bool

	classes []class
	located []located
}

// NewLocus returns that of the curve whose coordinates generate an algebra with these differentials,
// over ℚ or a number field. It is a plane curve if two coordinates are not constant.
func NewLocus(algebra *basis.Algebra, differentials *basis.Module) *Locus {
	moving := nonconstant(algebra.Generators())
	return &Locus{algebra: algebra, omega: differentials, moving: moving, plane: len(moving) <= 2}
}

func nonconstant(curve []poly.Poly) []poly.Poly {
	moving := slices.DeleteFunc(slices.Clone(curve), func(f poly.Poly) bool { return f.Degree() < 1 })
	slices.SortStableFunc(moving, func(f, g poly.Poly) int { return f.Degree() - g.Degree() })
	return moving
}

func (l *Locus) field() poly.Field { return l.moving[0].Field() }

func (l *Locus) genus() int { return l.algebra.Semigroup().Genus() }

func (l *Locus) nonExact() int { return l.genus() - l.omega.Degrees().Colength() }

// largeGenus is where the conductor over ℚ starts to take noticeable time.
const largeGenus = 200

// Kinds counts the points of each kind, worst first, without locating them.
func (l *Locus) Kinds(ctx context.Context) ([]Kind, error) {
	genus := l.genus()
	if l.plane && genus > 0 && l.nonExact() == genus {
		// Ω = K[t], so τ = δ at every point, which only a node has.
		return []Kind{l.nodes(poly.Poly{}, genus).Kind}, nil
	}
	if l.classes == nil && l.field().Characteristic() == 0 && genus > largeGenus {
		if kinds, err := l.kindsIfRigid(ctx); kinds != nil || err != nil {
			return kinds, err
		}
	}
	classes, err := l.classified(ctx)
	kinds := make([]Kind, len(classes))
	for i, c := range classes {
		kinds[i] = c.Kind
	}
	return kinds, err
}

// kindsIfRigid spares the prime where much ramification makes a flexible point likely.
func (l *Locus) kindsIfRigid(ctx context.Context) ([]Kind, error) {
	ramification, err := l.ramification(ctx)
	if err != nil || ramification.Degree() >= 3 {
		return nil, err
	}
	return l.rigidKinds(ctx)
}

// Polynomials returns, for each of [Locus.Kinds], the monic squarefree polynomial
// whose roots are the values of t at its points.
func (l *Locus) Polynomials(ctx context.Context) ([]poly.Poly, error) {
	classes, err := l.classified(ctx)
	polynomials := make([]poly.Poly, len(classes))
	for i, c := range classes {
		polynomials[i] = c.values
	}
	return polynomials, err
}

func (l *Locus) classified(ctx context.Context) (_ []class, err error) {
	if l.classes == nil {
		l.classes, err = l.classify(ctx)
	}
	return l.classes, err
}

// Quick reports whether a curve is so small that [Locus.Points] takes a few
// milliseconds at most in a browser. It looks at degrees and coefficients only.
func Quick(curve []poly.Poly) bool {
	moving := nonconstant(curve)
	if len(moving) < 2 {
		return true
	}
	height := 0
	for _, f := range moving {
		height = max(height, f.Height())
	}
	low, high := moving[0].Degree(), moving[len(moving)-1].Degree()
	return (low-1)*(high-1)*moving[0].Field().Degree() <= 36 && len(moving) <= 4 && height <= 48
}
