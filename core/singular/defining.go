package singular

import (
	"context"
	"math/big"

	"example.com/lacuna/core/internal/symmetric"
	"example.com/lacuna/core/poly"
)

// maxFactored is the largest degree, times that of the field, at which minimal polynomials are sought.
const maxFactored = 200

// Defining holds a monic squarefree polynomial over the curve's field for each number of a [Point].
type Defining struct {
	Values, Coordinates []poly.Poly
	// Minimal says that all of them are proved irreducible.
	Minimal bool
}

// Defining returns the polynomials of the i-th of [Locus.Points]. They are minimal,
// unless factoring proves too hard, or its kind has more than 200 values of t.
// Over a number field each value counts as often as the field's degree.
func (l *Locus) Defining(ctx context.Context, i int) (Defining, error) {
	p, err := l.point(ctx, i)
	if err != nil {
		return Defining{}, err
	}
	f, err := p.site.factored(ctx, maxFactored)
	if err != nil {
		return Defining{}, err
	}
	defining, factor := Defining{Minimal: f.complete}, 0
	for k, root := range p.roots {
		if factor, err = f.at(ctx, root); err != nil {
			return Defining{}, err
		}
		defining.Values = append(defining.Values, linearOr(p.Values[k], f.factors[factor]))
	}
	// A factor that has all the values of t has all those of each point.
	group := 1
	if len(f.factors) == 1 {
		group = p.Branches
	}
	for k, number := range p.Coordinates {
		key := coordinateOn{factor: factor, coordinate: k}
		values, known := p.site.defined[key]
		if !known && number.Exact == "" {
			if values, err = symmetric.Values(ctx, f.factors[factor], p.site.axes[k+1].f, group); err != nil {
				return Defining{}, err
			}
			p.site.defined[key] = values
		}
		defining.Coordinates = append(defining.Coordinates, linearOr(number, values))
	}
	return defining, nil
}

// coordinateOn names the values of a coordinate at the roots of one factor.
type coordinateOn struct{ factor, coordinate int }

func linearOr(number Number, f poly.Poly) poly.Poly {
	if c, ok := new(big.Rat).SetString(number.Exact); ok {
		return poly.Q.Power(1).Sub(poly.Q.Constant(c))
	}
	return f
}

// spell finds the irrational numbers that lie in the field. At the root of an
// irreducible polynomial, f has such a value exactly if its remainder is constant.
func (s *site) spell(ctx context.Context, points []located) error {
	write := func(number *Number, a *axis, root int) error {
		if number.Exact != "" {
			return nil
		}
		rest := a.f
		if a.mayBeExact && s.size() <= maxFactored {
			f, err := s.factored(ctx, maxFactored)
			if err != nil {
				return err
			}
			factor, err := f.at(ctx, root)
			if err != nil {
				return err
			}
			rest = rest.Rem(f.factors[factor])
		}
		if rest.Degree() == 0 {
			number.InField = rest.Typed()
		}
		return nil
	}
	for _, p := range points {
		for k, root := range p.roots {
			if err := write(&p.Values[k], s.axes[0], root); err != nil {
				return err
			}
		}
		for k, a := range s.axes[1:] {
			if err := write(&p.Coordinates[k], a, p.roots[0]); err != nil {
				return err
			}
		}
	}
	return nil
}
