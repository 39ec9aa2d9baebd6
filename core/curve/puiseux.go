package curve

import (
	"context"
	"math/big"

	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/internal/series"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// Expansion is X as a series in descending powers of T, where Y = Tᵐ.
type Expansion struct {
	// Terms holds every nonzero term with an exponent above Order.
	Terms poly.Multi
	Order int
	// Exponents holds the Newton–Puiseux exponents m₁ = −n, m₂, …, m_h. The
	// terms of degree −mᵢ are those at which the gcd of the exponents drops.
	Exponents []int
}

// Puiseux expands the prepared X past its last Newton–Puiseux exponent, and on
// until it has the given number of terms or has reached T⁻ⁿ.
func (c *Plane) Puiseux(ctx context.Context, terms int) (Expansion, error) {
	prepared := c.Prepare()
	x, y := prepared.X, prepared.Y
	n, common := x.Degree(), y.Degree()
	expansion := Expansion{Order: n}
	for p := n; n > 0 && (common > 1 || len(expansion.Terms) < terms && p >= -n); p-- {
		if err := progress.Report(ctx, "expanding at infinity, term", n-p, 0); err != nil {
			return Expansion{}, err
		}
		coefficient, err := puiseuxCoefficient(ctx, x, y, p)
		if err != nil {
			return Expansion{}, err
		}
		if expansion.Order = p - 1; coefficient.IsZero() {
			continue
		}
		expansion.Terms = append(expansion.Terms, coefficient.Term(p))
		if p%common != 0 {
			expansion.Exponents = append(expansion.Exponents, -p)
			common = semigroup.GCD(common, p)
		}
	}
	return expansion, nil
}

// puiseuxCoefficient is the residue of X·T^(−p−1) dT. A residue does not depend
// on the coordinate, so it is taken in t, and T = Y^(1/m) is never inverted.
func puiseuxCoefficient(ctx context.Context, x, y poly.Poly, p int) (poly.Number, error) {
	m, depth := y.Degree(), x.Degree()-p
	if y.TermCount() == 1 { // T = t
		return x.Coeff(p), nil
	}
	if p == 0 { // dT/T = dY/(mY)
		return x.Mul(y.Derivative()).Rem(y).Coeff(m - 1).Quo(poly.Q.Int(int64(m))), nil
	}
	// By parts, it is the residue of X′·Y^(−p/m) dt, divided by p.
	power, err := series.Power(ctx, series.AtInfinity(y), big.NewRat(int64(-p), int64(m)), depth+1)
	if err != nil {
		return poly.Number{}, err
	}
	var residue poly.Number
	derivative := x.Derivative()
	for k, b := range power {
		residue = residue.Add(b.Coeff(0).Mul(derivative.Coeff(p - 1 + k)))
	}
	return residue.Quo(poly.Q.Int(int64(p))), nil
}
