package singular

import (
	"context"
	"math/big"

	"example.com/lacuna/core/internal/disc"
	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/poly"
)

// factorization splits the polynomial of a site's values of t over the curve's field.
type factorization struct {
	site    *site
	factors []poly.Poly
	// complete says that the last factor is irreducible. The others always are.
	complete   bool
	evaluators []*disc.Polynomial
}

// size counts each value of t as often as the degree of the field. Factoring takes a norm of that degree.
func (s *site) size() int { return s.values.Degree() * s.values.Field().Degree() }

// factored leaves the polynomial whole if the site is larger than the limit.
func (s *site) factored(ctx context.Context, limit int) (*factorization, error) {
	if s.size() > limit {
		return &factorization{site: s, factors: []poly.Poly{s.values}}, nil
	}
	if s.factorization != nil {
		return s.factorization, nil
	}
	factors, complete, err := factoring.Factor(ctx, s.values)
	if err != nil {
		return nil, err
	}
	f := &factorization{site: s, factors: factors, complete: complete}
	for i := 0; i < len(factors) && len(factors) > 1; i++ {
		evaluator, err := s.roots.Polynomial(ctx, factors[i])
		if err != nil {
			return nil, err
		}
		f.evaluators = append(f.evaluators, evaluator)
	}
	s.factorization = f
	return f, nil
}

// at returns the position of the one factor that can vanish at a root.
func (f *factorization) at(ctx context.Context, root int) (found int, err error) {
	s := f.site
	err = s.decide(ctx, func() error {
		count := 0
		for k, factor := range f.evaluators {
			if factor.On(s.roots.Discs[root]).Holds(new(big.Rat)) {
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

func (f *factorization) isIrreducible(i int) bool { return f.complete || i < len(f.factors)-1 }
