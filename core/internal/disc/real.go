package disc

import (
	"context"
	"math/big"
	"slices"

	"example.com/lacuna/core/poly"
)

// nearBits is the accuracy of [Real.Near].
const nearBits = 100

// Real is a real root of one of some polynomials.
type Real struct {
	// Factor is the position of its polynomial.
	Factor int
	// Near is the root itself if that polynomial is linear. Otherwise it is off by
	// less than 2⁻¹⁰⁰, both absolutely and as a share of the root's size.
	Near *big.Rat
	// Root is unset if the polynomial is linear.
	Root Root
}

// RealRoots returns the real roots of some nonconstant polynomials over ℚ in ascending
// order. Their product must be squarefree, and only a linear one may vanish at 0.
//
// The order is proved: each root lies in an interval around its Near, and the
// intervals shrink until they are disjoint. So the values of Near ascend strictly too.
func RealRoots(ctx context.Context, factors []poly.Poly) ([]Real, error) {
	var all []Real
	for i, f := range factors {
		found, err := realRootsOf(ctx, f, i)
		if err != nil {
			return nil, err
		}
		all = append(all, found...)
	}
	for disjoint := false; !disjoint; {
		slices.SortStableFunc(all, func(a, b Real) int { return a.Near.Cmp(b.Near) })
		disjoint = true
		for i := 1; i < len(all); i++ {
			below, above := &all[i-1], &all[i]
			reach := new(big.Rat).Add(below.radius(), above.radius())
			if new(big.Rat).Sub(above.Near, below.Near).Cmp(reach) > 0 {
				continue
			}
			wider := below
			if above.radius().Cmp(below.radius()) > 0 {
				wider = above
			}
			if err := wider.refine(ctx); err != nil {
				return nil, err
			}
			disjoint = false
		}
	}
	return all, nil
}

func realRootsOf(ctx context.Context, f poly.Poly, factor int) (found []Real, _ error) {
	if f.Degree() == 1 {
		return []Real{{Factor: factor, Near: f.Monic().Neg().Coefficient(0)}}, nil
	}
	isolated, err := Isolate(ctx, f)
	if err != nil {
		return nil, err
	}
	for i := range isolated.Discs {
		r := Real{Factor: factor, Root: isolated.Root(i)}
		isReal, err := r.Root.IsReal(ctx)
		if err != nil {
			return nil, err
		}
		if !isReal {
			continue
		}
		for d := r.Root.Disc(); d.radius > min(0, d.centre.size()-3)-nearBits-1; d = r.Root.Disc() {
			if err := r.Root.Refine(ctx); err != nil {
				return nil, err
			}
		}
		r.Near, _ = r.Root.Disc().Centre()
		found = append(found, r)
	}
	return found, nil
}

// radius bounds the distance of the root from Near.
func (r *Real) radius() *big.Rat {
	if r.Root == (Root{}) {
		return new(big.Rat)
	}
	return exactly(big.NewInt(1), r.Root.Disc().radius)
}

func (r *Real) refine(ctx context.Context) error {
	err := r.Root.Refine(ctx)
	r.Near, _ = r.Root.Disc().Centre()
	return err
}
