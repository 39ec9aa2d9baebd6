package singular

import (
	"context"
	"slices"

	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
)

// quotient is K[t] modulo A or Ω, with the powers of t at the gaps as its basis.
type quotient struct {
	gaps      []int
	remainder func(context.Context, poly.Poly) (poly.Poly, error)
}

func (l *Locus) overAlgebra() quotient {
	return quotient{l.algebra.Semigroup().Gaps(), l.algebra.Remainder}
}

func (l *Locus) overDifferentials() quotient {
	q, degrees := quotient{remainder: l.omega.Remainder}, l.omega.Degrees()
	for d := 0; len(q.gaps) < degrees.Colength(); d++ {
		if !degrees.Contains(d) {
			q.gaps = append(q.gaps, d)
		}
	}
	return q
}

// traces returns those of u⁰, …, u^(count−1), for u in A.
func (q quotient) traces(ctx context.Context, u poly.Poly, count int) ([]poly.Number, error) {
	sums := slices.Repeat([]poly.Number{u.Field().Int(0)}, count)
	quiet := progress.With(ctx, func(string, int, int) {})
	for i, gap := range q.gaps {
		err := progress.Report(ctx, "measuring the singular points", i, len(q.gaps))
		if err != nil {
			return nil, err
		}
		// The image of t^gap under uᵏ has the diagonal entry as its coefficient of t^gap.
		image := u.Field().Power(gap)
		for k := range sums {
			if k > 0 {
				if image, err = q.remainder(quiet, image.Mul(u)); err != nil {
					return nil, err
				}
			}
			sums[k] = sums[k].Add(image.Coeff(gap))
		}
	}
	return sums, nil
}
