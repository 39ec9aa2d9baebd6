package singular

import (
	"context"
	"slices"

	"example.com/lacuna/core/family"
	"example.com/lacuna/core/internal/bivariate"
	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/zeros"
	"example.com/lacuna/core/poly"
)

// OnRegion finds the kinds of singular points on nearly all of a region, given the curve as for
// [family.SolveMap]. They are not known if the members are improper, or if no proof applies.
//
// A rational point is computed exactly. Any other region is seen through one of its points modulo a prime.
// That is the centre of a discrete valuation ring of the region's function field, so the theorem of
// reduction.go applies to the generic member of the region. In a finite set, all members are alike.
func OnRegion(ctx context.Context, curve []poly.Multi, region family.Region) (kinds []Kind, known bool, err error) {
	if region.Outcome.Index != 1 {
		return nil, false, nil
	}
	z := zeros.Locus{Count: region.Count}
	for _, equation := range region.Equations {
		z.Equations = append(z.Equations, bivariate.FromTerms(equation))
	}
	if a, b, ok := z.Rational(); ok {
		locus, err := locusOf(ctx, memberOfMap(curve, a, b))
		if err != nil {
			return nil, false, err
		}
		kinds, err = locus.Kinds(ctx)
		return kinds, err == nil, err
	}

	own := totals{region.Degrees, region.Outcome.Differentials.Semigroup().Genus(), len(region.Outcome.NonExact())}
	if !own.staysFinite() {
		return nil, false, nil
	}
	err = lifting.Search(ctx, func(p modular.Prime) (bool, error) {
		points, err := z.Modulo(ctx, p)
		if err != nil || len(points) == 0 {
			return false, err
		}
		field, err := poly.NewField(int64(p))
		if err != nil {
			return false, err
		}
		if slices.ContainsFunc(slices.Concat(curve...), func(t poly.Term) bool { return !field.Contains(t.Coefficient) }) {
			return false, lifting.ErrUnlucky
		}
		kinds, err = own.kindsOf(ctx, memberOfMap(curve, field.Int(int64(points[0].X)), field.Int(int64(points[0].Y))))
		return true, err
	})
	if err != nil || len(flexible(kinds)) > 0 {
		return nil, false, err
	}
	return kinds, true, nil
}

// memberOfMap returns the member at a point, over its field.
func memberOfMap(curve []poly.Multi, a, b poly.Number) []poly.Poly {
	member := make([]poly.Poly, len(curve))
	for i, f := range curve {
		member[i] = f.Substitute(a.Poly(), b.Poly(), a.Field().Power(1))
	}
	return member
}
