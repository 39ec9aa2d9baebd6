// Package relations finds the ideal of a parametrized curve: all polynomial
// relations between some polynomials in t, over any of our fields and for any index.
package relations

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/curve"
	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/monomial"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// ErrTooLarge is returned when the relations involve more monomials than memory allows.
var ErrTooLarge = errors.New("relations: too many monomials")

// ErrField is returned for a number field in which too few primes split. That takes a degree of 8 or more.
var ErrField = lifting.ErrRarelySplit

// Ideal is the kernel of the map that sends the i-th variable to the i-th polynomial.
type Ideal struct {
	// Variables are x, y and z, or x1, x2, … for more than three polynomials.
	Variables  []string
	Generators []poly.Multi
	// Irredundant says that no generator follows from the others. If it is
	// false, that was too costly to tell.
	Irredundant bool
}

// Of returns the ideal of relations between polynomials over one field.
func Of(ctx context.Context, polynomials ...poly.Poly) (Ideal, error) {
	ideal := Ideal{Variables: []string{"x", "y", "z"}[:min(len(polynomials), 3)], Irredundant: true}
	if len(polynomials) > 3 {
		ideal.Variables = nil
		for i := range polynomials {
			ideal.Variables = append(ideal.Variables, fmt.Sprint("x", i+1))
		}
	}
	var places []int
	for i, f := range polynomials {
		if f.Degree() > 0 {
			places = append(places, i)
		} else {
			ideal.Generators = append(ideal.Generators, placed(f.Field().Power(1).Sub(f).Terms(), []int{i}, len(polynomials)))
		}
	}
	if len(places) < 2 {
		return ideal, nil
	}
	if len(places) > 2 || polynomials[0].Field().Characteristic() != 0 {
		slices.SortStableFunc(places, func(i, j int) int { return polynomials[i].Degree() - polynomials[j].Degree() })
	}
	var moving []poly.Poly
	for _, i := range places {
		moving = append(moving, polynomials[i])
	}
	if !slices.ContainsFunc(moving, func(f poly.Poly) bool { return !f.IsRational() }) {
		for i, f := range moving {
			moving[i] = f.Rational()
		}
	}
	generators, irredundant, err := generate(ctx, moving)
	if err != nil {
		return Ideal{}, err
	}
	for _, g := range generators {
		ideal.Generators = append(ideal.Generators, placed(g, places, len(polynomials)))
	}
	ideal.Irredundant = irredundant
	return ideal, nil
}

// placed renames variable i as variable places[i].
func placed(g poly.Multi, places []int, variables int) poly.Multi {
	renamed := make(poly.Multi, len(g))
	for k, term := range g {
		renamed[k] = term.With(make([]int, variables)...)
		for i, e := range term.Exponents {
			renamed[k].Exponents[places[i]] = e
		}
	}
	return renamed
}

// generate takes nonconstant polynomials: two in characteristic 0, or any number in ascending degree.
func generate(ctx context.Context, polynomials []poly.Poly) (generators []poly.Multi, irredundant bool, err error) {
	field := polynomials[0].Field()
	if !slices.ContainsFunc(polynomials, func(f poly.Poly) bool { return f.TermCount() > 1 }) {
		return binomials(polynomials), true, nil
	}
	if field.Characteristic() == 0 {
		err = basis.CheckIndex(ctx, polynomials...)
		if improper, ok := errors.AsType[*basis.ImproperError](err); ok {
			polynomials = improper.Proper
		} else if err != nil {
			return nil, false, err
		}
		if equation, isPlane, err := curve.Equation(ctx, polynomials); isPlane || err != nil {
			return []poly.Multi{equation}, true, err
		}
	}
	generators, err = groebner(ctx, polynomials)
	if err != nil {
		return nil, false, err
	}
	generators, irredundant = prune(ctx, field, poly.Degrees(polynomials), generators)
	return generators, irredundant, ctx.Err()
}

// binomials returns the ideal of a monomial curve, from a minimal presentation of its degrees.
func binomials(monomials []poly.Poly) []poly.Multi {
	field, order := monomials[0].Field(), monomial.Order(poly.Degrees(monomials))
	coefficient := func(exponents []int) poly.Number {
		c := field.Int(1)
		for i, e := range exponents {
			c = c.Mul(monomials[i].LeadCoeff().Pow(e))
		}
		return c
	}
	var generators []poly.Multi
	for _, r := range semigroup.NewMonoid(order...).Presentation() {
		if slices.Compare(r.Left, r.Right) > 0 {
			r.Left, r.Right = r.Right, r.Left
		}
		ratio := coefficient(r.Left).Quo(coefficient(r.Right))
		generators = append(generators, poly.Multi{field.Int(1).Term(r.Left...), ratio.Neg().Term(r.Right...)})
	}
	return generators
}
