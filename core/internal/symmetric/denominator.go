package symmetric

import (
	"math/big"
	"slices"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/poly"
)

// Denominator returns a multiple of the denominator of every rational value that the nonconstant
// f has at a root of q. It is nil if a small prime proves that no value lies in their field.
func Denominator(q, f poly.Poly) *big.Int {
	q = q.Primitive()
	for _, at := range modular.SmallPlaces(q.Field(), 15) {
		// A value v in the field would give q and f − v a common factor there.
		if images, ok := at.Images([]poly.Poly{q, f}); ok && !hasValue(at.Prime, images[0], images[1]) {
			return nil
		}
	}
	monic := q
	if !q.IsRational() {
		// Only the denominators matter.
		inverse, parts := q.LeadCoeff().Inv(), make([]poly.Number, q.Degree()+1)
		for d := range parts {
			parts[d] = poly.Q.Rat(new(big.Rat).SetFrac(big.NewInt(1), clearing(q.Coeff(d).Mul(inverse).Poly())))
		}
		monic = poly.Q.FromCoeffs(parts...)
	}
	power := new(big.Int).Exp(integralScale(monic.Rational().Primitive()), big.NewInt(int64(f.Degree())), nil)
	return power.Mul(power, clearing(f))
}

// clearing returns a number that makes all coefficients of f algebraic integers.
// The lead of the primitive minimal polynomial does that for the generator.
func clearing(f poly.Poly) *big.Int {
	lead, top := f.Field().Minimal().Primitive().Lead().Num(), 0
	numerators, denominator := f.Flatten().Fraction()
	for i, c := range numerators {
		if c.Sign() != 0 {
			top = max(top, i%f.Field().Degree())
		}
	}
	power := new(big.Int).Exp(lead, big.NewInt(int64(top)), nil)
	return power.Mul(power, denominator)
}

// hasValue reports whether f takes a value of 𝔽_p at some root of q.
func hasValue(p modular.Prime, q, f []uint32) bool {
	for a := range uint32(p) {
		if p.At(q, a) == 0 {
			return true
		}
	}
	shifted := slices.Clone(f)
	for v := uint32(0); v < uint32(p) && len(f) > 2; v++ {
		if shifted[0] = v; len(p.GCD(q, shifted)) > 1 {
			return true
		}
	}
	return false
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
