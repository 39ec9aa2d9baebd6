package basis

import (
	"context"
	"fmt"

	"example.com/lacuna/core/internal/series"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// ImproperError says that all degrees in an algebra share a factor, so that
// they form no numerical semigroup. Every generator is then a polynomial in one
// h(t) of that degree.
type ImproperError struct {
	// Index is the gcd of the degrees, and the degree of Inner.
	Index int
	// Inner is h(t), monic and without a constant term.
	Inner poly.Poly
	// Proper holds gᵢ with fᵢ(t) = gᵢ(h(t)). They generate an algebra of index 1.
	Proper []poly.Poly
}

func (e *ImproperError) Error() string {
	return fmt.Sprintf("the index is %d: every generator is a polynomial in %v", e.Index, e.Inner)
}

// CheckIndex returns the [*ImproperError] or [ErrEmpty] that [NewAlgebra] would, or
// nil. It does without the algebra where it can.
func CheckIndex(ctx context.Context, generators ...poly.Poly) error {
	nonconstant := withDegreeAtLeast(1, generators)
	switch {
	case len(nonconstant) == 0:
		return ErrEmpty
	case semigroup.GCD(poly.Degrees(nonconstant)...) == 1:
		return nil
	case nonconstant[0].Field().Characteristic() == 0:
		return improperOverQ(ctx, generators)
	}
	_, err := NewAlgebra(ctx, generators...)
	return err
}

// improperOverQ returns an *ImproperError if the generators have a common inner
// polynomial. One of degree d would fix the top d terms of the first nonconstant
// generator x, so a root of x at infinity is the only candidate.
func improperOverQ(ctx context.Context, generators []poly.Poly) error {
	nonconstant := withDegreeAtLeast(1, generators)
	x, common := nonconstant[0].Monic(), semigroup.GCD(poly.Degrees(nonconstant)...)
	for d := common; d > 1; d-- {
		if common%d != 0 {
			continue
		}
		inner, err := series.Whole(ctx, x, d)
		if err != nil {
			return err
		}
		if err := decompose(ctx, generators, inner); err != nil {
			return err
		}
	}
	return nil
}

// improperFromTable explains a table for 𝔽_p[x, …] whose degrees have gcd index.
// Two elements whose degrees differ by the index are polynomials in h, and so is
// their quotient, of degree one in h.
func improperFromTable(ctx context.Context, generators []poly.Poly, x poly.Poly, table echelon, index int) error {
	inner := x
	if m := x.Degree(); index < m {
		degree := table.degrees[index]
		inner = table.element(degree).Quo(x.Pow(degree / m))
	}
	return decompose(ctx, generators, normalized(inner))
}

// decompose writes each generator in base inner, and returns an *ImproperError if every
// digit is a constant, and otherwise nil.
func decompose(ctx context.Context, generators []poly.Poly, inner poly.Poly) error {
	improper := &ImproperError{Index: inner.Degree(), Inner: inner}
	for _, f := range generators {
		outer := f.Field().Zero()
		for place := 0; !f.IsZero(); place++ {
			if err := ctx.Err(); err != nil {
				return err
			}
			var digit poly.Poly
			if f, digit = f.DivMod(inner); digit.Degree() > 0 {
				return nil
			}
			outer = outer.Add(digit.Shift(place))
		}
		improper.Proper = append(improper.Proper, outer)
	}
	return improper
}
