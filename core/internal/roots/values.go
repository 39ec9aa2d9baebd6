package roots

import (
	"context"
	"math/big"
	"slices"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
)

// Distinct returns the monic polynomial that has each root of the nonzero f once.
func Distinct(f poly.Poly) poly.Poly { return f.Quo(GCD(f, f.Derivative())).Monic() }

// Values returns the monic squarefree polynomial whose roots are the values of f at
// the roots of q, over ℚ. Those roots must fall into groups of the given size, on
// each of which f is constant.
func Values(ctx context.Context, q, f poly.Poly, group int) (poly.Poly, error) {
	q = q.Primitive()
	if f.Degree() >= q.Degree() {
		f = f.Rem(q)
	}
	if f.Degree() < 1 {
		return poly.Q.Power(1).Sub(f), nil
	}
	// For the numerator F of f, Res(q, X − F) has integer coefficients, and a Mahler
	// measure of at most |q|ᵐ·(1 + |F|)ⁿ. We lift its group-th root.
	numerators, denominator := f.Fraction()
	pair := []poly.Poly{q, poly.Q.Fraction(numerators, big.NewInt(1))}
	m, count, lead := f.Degree(), q.Degree()/group, q.Lead().Num()
	needed := m*normBits(q)/group + count*(normBits(pair[1])+1) + lead.BitLen() + 2
	var lift modular.Lift
	for p := range modular.Primes() {
		images, ok := p.Images(pair)
		if !ok {
			continue
		}
		image, err := modular.Values(ctx, p, images[0], images[1], group)
		if err != nil {
			return poly.Poly{}, err
		}
		p.Scale(image, p.Pow(p.Int(lead), (m+group-1)/group))
		if lift.Add(p, image); lift.Bits() > needed {
			break
		}
		if err := progress.Report(ctx, "finding a defining polynomial", lift.Bits(), needed); err != nil {
			return poly.Poly{}, err
		}
	}
	coefficients, scale := lift.Integers().Numerators(0, count+1), big.NewInt(1)
	for _, c := range coefficients {
		c.Mul(c, scale)
		scale.Mul(scale, denominator)
	}
	return Distinct(poly.Q.Fraction(coefficients, big.NewInt(1))), nil
}

// normBits bounds log₂ of 1 plus the sizes of the numerators of f.
func normBits(f poly.Poly) int {
	numerators, _ := f.Fraction()
	total := big.NewInt(1)
	for _, c := range numerators {
		total.Add(total, new(big.Int).Abs(c))
	}
	return total.BitLen()
}

// Denominator returns a multiple of the denominator of every rational value that the
// nonconstant f has at a root of q. It is nil if a small prime proves that there is none.
func Denominator(q, f poly.Poly) *big.Int {
	q = q.Primitive()
	for _, p := range []modular.Prime{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47} {
		// A rational value v would give q and f − v a common factor modulo p.
		if images, ok := p.Images([]poly.Poly{q, f}); ok && !hasValue(p, images[0], images[1]) {
			return nil
		}
	}
	_, denominator := f.Fraction()
	power := new(big.Int).Exp(integralScale(q), big.NewInt(int64(f.Degree())), nil)
	return power.Mul(power, denominator)
}

// integralScale returns a small λ for which λ times any root of the primitive q is an
// algebraic integer: λᵏ clears the k-th denominator of the monic q.
func integralScale(q poly.Poly) *big.Int {
	coefficients, _ := q.Fraction()
	lead, scale := coefficients[q.Degree()], big.NewInt(1)
	smallPrimes := big.NewInt(2 * 3 * 5 * 7 * 11 * 13 * 17 * 19 * 23 * 29 * 31 * 37 * 41 * 43 * 47)
	for k, steps := 1, 0; k <= q.Degree(); steps++ {
		cleared := new(big.Int).Exp(scale, big.NewInt(int64(k)), lead)
		if cleared.Mod(cleared.Mul(cleared, coefficients[q.Degree()-k]), lead); cleared.Sign() == 0 {
			k, steps = k+1, 0
			continue
		}
		// What is missing is often a k-th power, so one of each prime may be enough.
		missing := new(big.Int).Quo(lead, cleared.GCD(nil, nil, cleared, lead))
		if primes := new(big.Int).GCD(nil, nil, missing, smallPrimes); steps < 8 && primes.BitLen() > 1 {
			missing = primes
		}
		scale.Mul(scale, missing)
	}
	return scale.GCD(nil, nil, scale, lead)
}

func hasValue(p modular.Prime, q, f []uint32) bool {
	shifted := slices.Clone(f)
	for v := range uint32(p) {
		if shifted[0] = v; len(p.GCD(q, shifted)) > 1 {
			return true
		}
	}
	return false
}
