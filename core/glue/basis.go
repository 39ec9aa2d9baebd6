package glue

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"example.com/lacuna/core/poly"
)

// The limits of [Basis].
const (
	// MaxJets limits the degree of h, which counts the values and derivatives up to the highest at each point.
	MaxJets = 128
	// MaxBasis limits the number of polynomials in the basis.
	MaxBasis = 32
	// maxBits is the length of a number of 10,000 digits.
	maxBits = 33220
)

var (
	// ErrJets says that the conditions are past [MaxJets].
	ErrJets = errors.New("glue: too many values and derivatives")
	// ErrBasis says that the basis would be past [MaxBasis].
	ErrBasis = errors.New("glue: too many generators")
	// ErrSize says that the basis would need numbers of more than 10,000 digits.
	ErrSize = errors.New("glue: the numbers are too long")
)

// NoAlgebraError says that the solutions of some conditions form no algebra.
type NoAlgebraError struct {
	// Factors are two solutions whose product is none. They are nil if no such pair was met, and 1 is no solution.
	Factors []poly.Poly
	// Condition is the index of one that the product, or 1, does not satisfy.
	Condition int
}

func (e *NoAlgebraError) Error() string {
	if e.Factors == nil {
		return "The conditions define no algebra: the constant 1 does not satisfy them."
	}
	f, g := e.Factors[0], e.Factors[1]
	return fmt.Sprintf("The conditions define no algebra: %s and %s satisfy them, and their product %s does not.", f.Typed(), g.Typed(), f.Mul(g).Typed())
}

// space is V, as far as some degree.
type space struct {
	field      poly.Field
	conditions []Condition
	// images[n] has the value of condition i on tⁿ as its coefficient of degree i.
	images []poly.Poly
	// solutions[n] is tⁿ plus terms whose degrees are gaps, or zero if n is a gap.
	solutions []poly.Poly
}

func (v *space) imageOfPower(n int) poly.Poly {
	for len(v.images) <= n {
		values := make([]poly.Number, len(v.conditions))
		for i, c := range v.conditions {
			values[i] = c.ofPower(v.field, len(v.images))
		}
		v.images = append(v.images, v.field.FromCoeffs(values...))
	}
	return v.images[n]
}

// violated returns the index of the first condition that f does not satisfy, or −1.
func (v *space) violated(f poly.Poly) int {
	image := v.field.Zero()
	for n := range f.Degree() + 1 {
		if f.Has(n) {
			image = image.SubTimes(f.Coeff(n), v.imageOfPower(n))
		}
	}
	return image.Order()
}

// solve finds the solutions of each degree that a generator can have. A degree is a gap if the
// image of its power is independent of the lower ones. All gaps lie below deg h, and a
// degree that is at least deg h above the multiplicity is a sum of two others.
func (v *space) solve(ctx context.Context, degreeOfH int) error {
	var powers echelon
	multiplicity := max(degreeOfH, 1)
	for n := 0; n < max(degreeOfH, 1)+multiplicity; n++ {
		if err := ctx.Err(); err != nil {
			return err
		}
		solution, isDegree := powers.add(v.field, v.imageOfPower(n))
		if solution.Height() > maxBits {
			return ErrSize
		}
		if !isDegree {
			solution = v.field.Zero()
		} else if n > 0 {
			multiplicity = min(multiplicity, n)
		}
		v.solutions = append(v.solutions, solution)
	}
	return nil
}

func (v *space) hasDegree(n int) bool { return !v.solutions[n].IsZero() }

// generators returns the solutions whose degrees are positive, and no sums of two such.
func (v *space) generators() (generators []poly.Poly) {
	for n := 1; n < len(v.solutions); n++ {
		isSum := slices.ContainsFunc(generators, func(g poly.Poly) bool { return v.hasDegree(n - g.Degree()) })
		if v.hasDegree(n) && !isSum {
			generators = append(generators, v.solutions[n])
		}
	}
	return generators
}

// Basis returns the canonical basis of the algebra of all polynomials over k that satisfy
// the conditions, and its genus, which is the number of independent conditions. If they form
// no algebra, the error is a [*NoAlgebraError].
//
// Let G be the generators. If 1 ∈ V and G·V ⊆ V, then K[G] ⊆ V. Every degree of V is a sum
// of degrees of G, so K[G] = V. As V is spanned by h·K[t] and its elements of lower degree
// than h, only those need to be multiplied.
func Basis(ctx context.Context, k poly.Field, conditions []Condition) (basis []poly.Poly, genus int, err error) {
	degreeOfH := degreeOfIdeal(conditions)
	if degreeOfH > MaxJets {
		return nil, 0, ErrJets
	}
	for _, term := range slices.Concat(conditions...) {
		if k.Characteristic() == 0 && (term.At.Poly().Height()-1)*degreeOfH > maxBits {
			return nil, 0, ErrSize
		}
	}
	v := &space{field: k, conditions: conditions}
	if err := v.solve(ctx, degreeOfH); err != nil {
		return nil, 0, err
	}
	basis = v.generators()
	if len(basis) > MaxBasis {
		return nil, 0, ErrBasis
	}
	for n, f := range v.solutions[:degreeOfH] {
		if !v.hasDegree(n) {
			genus++
			continue
		}
		for _, g := range basis {
			if err := ctx.Err(); err != nil {
				return nil, 0, err
			}
			if i := v.violated(f.Mul(g)); i >= 0 {
				return nil, 0, &NoAlgebraError{[]poly.Poly{g, f}, i}
			}
		}
	}
	if !v.hasDegree(0) {
		return nil, 0, &NoAlgebraError{nil, v.violated(k.Power(0))}
	}
	return basis, genus, nil
}
