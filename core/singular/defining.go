package singular

import (
	"context"
	"fmt"
	"math/big"

	"example.com/lacuna/core/internal/roots"
	"example.com/lacuna/core/poly"
)

// maxFactored is the largest degree at which minimal polynomials are sought.
const maxFactored = 200

// Defining holds a monic squarefree polynomial over ℚ for each number of a [Point].
type Defining struct {
	Values, Coordinates []poly.Poly
	// Minimal says that all of them are proved irreducible.
	Minimal bool
}

// Defining returns the polynomials of the i-th of [Locus.Points]. They are minimal,
// unless its kind has more than 200 values of t or factoring proves too hard.
func (l *Locus) Defining(ctx context.Context, i int) (Defining, error) {
	if l.located == nil {
		if _, err := l.Points(ctx); err != nil {
			return Defining{}, err
		}
	}
	if i < 0 || i >= len(l.located) {
		return Defining{}, fmt.Errorf("singular: there is no point %d among %d", i, len(l.located))
	}
	p := l.located[i]
	if err := p.site.factor(ctx); err != nil {
		return Defining{}, err
	}
	defining, factor := Defining{Minimal: p.site.minimal}, 0
	for k, root := range p.roots {
		var err error
		if factor, err = p.site.factorAt(ctx, root); err != nil {
			return Defining{}, err
		}
		defining.Values = append(defining.Values, linearOr(p.Values[k], p.site.factors[factor]))
	}
	for k, number := range p.Coordinates {
		f, known := p.site.defined[[2]int{factor, k}]
		if !known && number.Exact == "" {
			group, err := 1, error(nil)
			if len(p.site.factors) == 1 {
				group = p.Branches
			}
			if f, err = roots.Values(ctx, p.site.factors[factor], p.site.axes[k+1].f, group); err != nil {
				return Defining{}, err
			}
			p.site.defined[[2]int{factor, k}] = f
		}
		defining.Coordinates = append(defining.Coordinates, linearOr(number, f))
	}
	return defining, nil
}

func linearOr(number Number, f poly.Poly) poly.Poly {
	if c, ok := new(big.Rat).SetString(number.Exact); ok {
		return poly.Q.Power(1).Sub(poly.Q.Constant(c))
	}
	return f
}

func (s *site) factor(ctx context.Context) error {
	if s.factors != nil {
		return nil
	}
	factors, minimal := []poly.Poly{s.values}, false
	if s.values.Degree() <= maxFactored {
		var err error
		if factors, minimal, err = roots.Factor(ctx, s.values); err != nil {
			return err
		}
	}
	s.factors, s.minimal, s.defined = factors, minimal, map[[2]int]poly.Poly{}
	return nil
}

// factorAt returns the one factor that can vanish at a root.
func (s *site) factorAt(ctx context.Context, root int) (found int, err error) {
	err = s.decide(ctx, func() error {
		count := 0
		for k, f := range s.factors {
			if len(s.factors) == 1 || s.roots.Discs[root].Image(f).Holds(new(big.Rat)) {
				found, count = k, count+1
			}
		}
		if count > 1 {
			s.doubts = append(s.doubts, root)
		}
		return nil
	})
	return found, err
}
