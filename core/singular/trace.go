package singular

import (
	"context"
	"math/big"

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
func (q quotient) traces(ctx context.Context, u poly.Poly, count int) ([]*big.Rat, error) {
	sums := make([]*big.Rat, count)
	for k := range sums {
		sums[k] = new(big.Rat)
	}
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
			sum.Add(sum, v.Coefficient(gap))
		}
	}
	return sums, nil
}

// sumsOverRoots returns, for each f, the sum of g·f over the roots of s, with their multiplicities.
func sumsOverRoots(s, g poly.Poly, polynomials []poly.Poly) []*big.Rat {
	n := 1
	for _, f := range polynomials {
		n = max(n, f.Degree()+1)
	}
	// The sums of g·tᵏ are the coefficients of g·s′/s at infinity.
	series, denominator := s.Derivative().Mul(g).Rem(s).Shift(n).Quo(s).Fraction()
	sums := make([]*big.Rat, len(polynomials))
	for i, f := range polynomials {
		numerators, under := f.Fraction()
		var total, term big.Int
		for k, c := range numerators {
			if n-1-k < len(series) {
				total.Add(&total, term.Mul(c, series[n-1-k]))
			}
		}
		sums[i] = new(big.Rat).SetFrac(&total, term.Mul(under, denominator))
	}
	return sums
}

// fromPowerSums returns the monic polynomial whose roots have the given sums of
// 0th, 1st, … powers, by Newton's identities.
func fromPowerSums(field poly.Field, sums []*big.Rat) poly.Poly {
	n := len(sums) - 1
	coefficients, f := []poly.Poly{field.Power(0)}, field.Power(n)
	for k := 1; k <= n; k++ {
		total := field.Zero()
		for i := 1; i <= k; i++ {
			total = total.AddScaled(sums[i], coefficients[k-i])
		}
		coefficients = append(coefficients, total.Scale(big.NewRat(-1, int64(k))))
		f = f.Add(coefficients[k].Shift(n - k))
	}
	return f
}
