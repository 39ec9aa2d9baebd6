package fractional

import (
	"context"
	"errors"
	"slices"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// Limits keep one operation to seconds, and its numbers within a browser's memory.
const (
	// MaxGenus is the most gaps that Γ may have where the conductor is needed.
	MaxGenus = 500
	// MaxDegree is the highest degree of a numerator, a denominator, or a generator on the way.
	MaxDegree = 4000
	// MaxHeight is the most bits in a coefficient of one.
	MaxHeight = 1 << 17
)

// The errors for the limits.
var (
	ErrGenus = errors.New("fractional: the genus is too large")
	ErrSize  = errors.New("fractional: the generators are too large")
	// ErrField is for a number field in which few primes split, where the conductor is needed.
	ErrField = lifting.ErrRarelySplit
)

// Ring is the algebra A, with what its modules share.
type Ring struct {
	algebra *basis.Algebra
	field   poly.Field
	gamma   semigroup.Semigroup
	// whole is A as a module over itself.
	whole *primitive
	// canonical is the canonical basis of A, and conductor generates A : K[t]. Both are found when first needed.
	canonical []poly.Poly
	conductor poly.Poly
}

// NewRing returns the ring of an algebra. The field must hold every polynomial that it is given.
func NewRing(algebra *basis.Algebra, k poly.Field) *Ring {
	gamma := algebra.Semigroup()
	whole := &primitive{basis: []poly.Poly{k.Power(0)}, degrees: gamma.Ideal(0)}
	return &Ring{algebra: algebra, field: k, gamma: gamma, whole: whole}
}

// primitive is a submodule N of K[t] whose elements have no common factor, so that K[t]·N = K[t].
type primitive struct {
	// basis has an element for each minimal generator of degrees.
	basis   []poly.Poly
	degrees semigroup.Ideal
	// dual is N*, once it is known.
	dual *scaled
}

// scaled is factor·N. Every fractional ideal has this form.
type scaled struct {
	factor fraction
	*primitive
}

// Module is a fractional ideal. At least one of own and dual is set.
type Module struct {
	ring    *Ring
	degrees semigroup.Ideal
	// own is M, and dual is M*.
	own, dual *scaled
}

// Degrees returns d(M).
func (m *Module) Degrees() semigroup.Ideal { return m.degrees }

func (r *Ring) module(s scaled) *Module {
	return &Module{ring: r, degrees: s.degrees.Shift(s.factor.degree()), own: &s}
}

// Algebra returns A.
func (r *Ring) Algebra() *Module { return r.module(scaled{r.one(), r.whole}) }

// Polynomials returns K[t].
func (r *Ring) Polynomials() *Module {
	all := &primitive{degrees: r.gamma.Naturals()}
	for _, degree := range all.degrees.Generators() {
		all.basis = append(all.basis, r.field.Power(degree))
	}
	return r.module(scaled{r.one(), all})
}

// Principal returns f·A, or [basis.ErrEmpty] if f is zero.
func (r *Ring) Principal(f poly.Poly) (*Module, error) {
	if f.IsZero() {
		return nil, basis.ErrEmpty
	}
	return r.module(scaled{fraction{r.field.Embed(f).Monic(), r.field.Power(0)}, r.whole}), nil
}

// Of returns a module of polynomials over the ring's algebra as a fractional ideal.
func (r *Ring) Of(ctx context.Context, m *basis.Module) (*Module, error) {
	common, n, err := r.withoutCommonFactor(ctx, m.Basis())
	if err != nil {
		return nil, err
	}
	return r.module(scaled{fraction{common, r.field.Power(0)}, n}), nil
}

// span returns the module of polynomials that have no common factor.
func (r *Ring) span(ctx context.Context, generators []poly.Poly) (*primitive, error) {
	if slices.ContainsFunc(generators, isTooLarge) {
		return nil, ErrSize
	}
	m, err := r.algebra.Module(ctx, generators...)
	if err != nil {
		return nil, err
	}
	return r.newPrimitive(m.Basis()), nil
}

// newPrimitive takes a minimal basis without a common factor.
func (r *Ring) newPrimitive(elements []poly.Poly) *primitive {
	if len(elements) == 1 {
		return r.whole
	}
	return &primitive{basis: r.integral(elements), degrees: r.gamma.Ideal(poly.Degrees(elements)...)}
}

// integral returns multiples of the polynomials that have no denominator, over the ring's field.
func (r *Ring) integral(polynomials []poly.Poly) []poly.Poly {
	cleared := make([]poly.Poly, len(polynomials))
	for i, f := range polynomials {
		cleared[i] = r.field.Embed(f).Primitive()
	}
	return cleared
}

// withoutCommonFactor writes the module of a minimal basis as common·N.
func (r *Ring) withoutCommonFactor(ctx context.Context, elements []poly.Poly) (common poly.Poly, n *primitive, err error) {
	common, rest, err := r.splitGCD(ctx, elements...)
	if err != nil {
		return poly.Poly{}, nil, err
	}
	return common, r.newPrimitive(rest), nil
}

func isTooLarge(f poly.Poly) bool { return f.Degree() > MaxDegree || f.Height() > MaxHeight }
