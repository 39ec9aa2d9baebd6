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
func (q quotient) traces(ctx context.Context, u poly.Poly, count int) ([]poly.Poly, error) {
	sums := slices.Repeat([]poly.Poly{u.Field().Zero()}, count)
	quiet := progress.With(ctx, func(string, int, int) {})
	for i, gap := range q.gaps {
		v, err := u.Field().Power(gap), progress.Report(ctx, "measuring the singular points", i, len(q.gaps))
		for k, sum := range sums {
			if k > 0 && err == nil {
				v, err = q.remainder(quiet, v.Mul(u))
			}
			if err != nil {
				return nil, err
			}
			sums[k] = sum.Add(v.Scalar(gap))
		}
	}
	return sums, nil
}
