package singular

import (
	"context"
	"fmt"
	"math/big"

	"example.com/lacuna/core/internal/factoring"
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
			var err error
			group := 1
			if len(p.site.factors) == 1 {
				group = p.Branches
			}
			if f, err = symmetric.Values(ctx, p.site.factors[factor], p.site.axes[k+1].f, group); err != nil {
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

func (s *site) isSmall() bool { return s.values.Degree()*s.values.Field().Degree() <= maxFactored }

// spell finds the irrational numbers that lie in the field. At the root of an
// irreducible polynomial, f has such a value exactly if its remainder is constant.
func (s *site) spell(ctx context.Context, points []located) error {
	write := func(number *Number, a *axis, root int) error {
		if number.Exact != "" {
			return nil
		}
		rest := a.f
		if a.mayBeExact && s.isSmall() {
			if err := s.factor(ctx); err != nil {
				return err
			}
			factor, err := s.factorAt(ctx, root)
			if err != nil {
				return err
			}
			rest = rest.Rem(s.factors[factor])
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

func (s *site) factor(ctx context.Context) error {
	if s.factors != nil {
		return nil
	}
	factors, minimal := []poly.Poly{s.values}, false
	if s.isSmall() {
		var err error
		if factors, minimal, err = factoring.Factor(ctx, s.values); err != nil {
			return err
		}
	}
	s.evaluators = nil
	for i := 0; i < len(factors) && len(factors) > 1; i++ {
		evaluator, err := s.roots.Polynomial(ctx, factors[i])
		if err != nil {
			return err
		}
		s.evaluators = append(s.evaluators, evaluator)
	}
	s.factors, s.minimal, s.defined = factors, minimal, map[[2]int]poly.Poly{}
	return nil
}

// factorAt returns the one factor that can vanish at a root.
func (s *site) factorAt(ctx context.Context, root int) (found int, err error) {
	err = s.decide(ctx, func() error {
		count := 0
		for k, f := range s.evaluators {
			if f.On(s.roots.Discs[root]).Holds(new(big.Rat)) {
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
