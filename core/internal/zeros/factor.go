package zeros

import (
	"context"
	"errors"
	"math/big"
	"math/rand/v2"
	"slices"

	"example.com/lacuna/core/internal/bivariate"
	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/poly"
)

// Gcds and factors come from one variable, by putting a large integer for x and reading the result in
// that base (Char, Geddes and Gonnet, GCDHEU, J. Symbolic Comput. 7, 1989). Exact division proves them.

// ErrTooHard says that a polynomial could not be factored, or that a resultant is too large.
var ErrTooHard = errors.New("zeros: the polynomials are too large")

// Quo returns f/g for a nonzero g, and false if that is no polynomial.
func Quo(f, g bivariate.Poly) (bivariate.Poly, bool) {
	rest, n := slices.Clone(f), g.Degree()
	quotient := make([]poly.Poly, max(len(f)-n, 0))
	for k := range slices.Backward(quotient) {
		q, remainder := rest[k+n].DivMod(g.Lead())
		if !remainder.IsZero() {
			return nil, false
		}
		quotient[k], rest[k+n] = q, remainder
		for j := 0; j < n && !q.IsZero(); j++ {
			rest[k+j] = rest[k+j].Sub(q.Mul(g[j]))
		}
	}
	return bivariate.Of(quotient...), len(bivariate.Of(rest...)) == 0
}

// Without divides the nonzero f by the highest power of a nonconstant g that it holds.
func Without(f, g bivariate.Poly) bivariate.Poly {
	if equal(g, bivariate.X()) { // a high power of x is common, and too slow to take one by one
		return Without(f.Transposed(), bivariate.Y()).Transposed()
	}
	if equal(g, bivariate.Y()) {
		return f[slices.IndexFunc(f, func(c poly.Poly) bool { return !c.IsZero() }):]
	}
	for {
		quotient, ok := Quo(f, g)
		if !ok {
			return f
		}
		f = quotient
	}
}

// IsConstant reports whether f is a number.
func IsConstant(f bivariate.Poly) bool {
	x, y := f.Degrees()
	return max(x, y) < 1
}

// normal returns the multiple of a nonzero f with coprime integer coefficients, the first one positive.
func normal(f bivariate.Poly) bivariate.Poly { return f.Monic().Integral() }

// primitive returns the nonzero f without its factors in x alone, and their product.
func primitive(ctx context.Context, f bivariate.Poly) (part bivariate.Poly, content poly.Poly, err error) {
	for _, coefficient := range slices.Backward(f) {
		if content, err = factoring.GCD(ctx, content, coefficient); err != nil {
			return nil, content, err
		}
		if content.Degree() == 0 {
			return normal(f), content, nil
		}
	}
	return normal(f.Map(func(c poly.Poly) poly.Poly { return c.Quo(content) })), content, nil
}

// base is an integer that stands for x.
type base struct{ *big.Int }

// newBase returns one of so many bytes. It has no pattern, as a square would split y² − x.
func newBase(bytes int) base {
	digits, random := make([]byte, bytes), rand.New(rand.NewPCG(uint64(bytes), 0))
	for i := range digits {
		digits[i] = byte(128 + random.IntN(128))
	}
	return base{new(big.Int).SetBytes(digits)}
}

func (b base) number() poly.Number { return poly.Q.Rat(new(big.Rat).SetInt(b.Int)) }

// digits returns the polynomial with the value n at the base, and coefficients of at most half of it.
func (b base) digits(n *big.Int) poly.Poly {
	var digits []*big.Int
	half := new(big.Int).Rsh(b.Int, 1)
	for n.Sign() != 0 {
		digit := new(big.Int)
		n, _ = new(big.Int).DivMod(new(big.Int).Add(n, half), b.Int, digit)
		digits = append(digits, digit.Sub(digit, half))
	}
	return poly.Q.Fraction(digits, big.NewInt(1))
}

// divisor looks for a factor of the primitive f that becomes the monic h at the base, up to a number.
// Its leading coefficient divides that of f, so it has a multiple in ℤ[x, y] with the latter.
func (b base) divisor(ctx context.Context, f bivariate.Poly, h poly.Poly) (factor, cofactor bivariate.Poly, err error) {
	values, denominator := h.Times(f.Lead().Eval(b.number())).Fraction()
	if denominator.BitLen() > 1 {
		return nil, nil, nil
	}
	for _, value := range values {
		factor = append(factor, b.digits(value))
	}
	if !factor.Lead().Equal(f.Lead()) {
		return nil, nil, nil
	}
	if factor, _, err = primitive(ctx, factor); err != nil {
		return nil, nil, err
	}
	cofactor, ok := Quo(f, factor)
	if !ok {
		return nil, nil, nil
	}
	return factor, cofactor, nil
}

// GCD returns a greatest common divisor of nonzero polynomials.
//
// Where f keeps its degree in y, the gcd of the values has at least the degree of the true one.
// So a common divisor of that degree is the answer.
func GCD(ctx context.Context, f, g bivariate.Poly) (bivariate.Poly, error) {
	f, inF, err := primitive(ctx, f)
	if err != nil {
		return nil, err
	}
	g, inG, err := primitive(ctx, g)
	if err != nil {
		return nil, err
	}
	content, err := factoring.GCD(ctx, inF, inG)
	if err != nil {
		return nil, err
	}
	for bytes := 4; ; bytes *= 2 {
		b := newBase(bytes)
		value := f.AtX(b.number())
		if value.Degree() < f.Degree() {
			continue
		}
		h, err := factoring.GCD(ctx, value, g.AtX(b.number()))
		if err != nil || h.Degree() == 0 {
			return bivariate.Of(content), err
		}
		common, _, err := b.divisor(ctx, f, h)
		if err != nil {
			return nil, err
		}
		if common == nil {
			continue
		}
		if _, ok := Quo(g, common); ok {
			return common.Times(content), nil
		}
	}
}

// Factors returns the distinct irreducible factors of a nonzero f over ℚ. Each has coprime
// integer coefficients, the first one positive.
//
// A primitive polynomial is irreducible if one of its values of the same degree is. By Hilbert's
// irreducibility theorem, nearly every base shows that.
func Factors(ctx context.Context, f bivariate.Poly) ([]bivariate.Poly, error) {
	f, content, err := primitive(ctx, f)
	if err != nil {
		return nil, err
	}
	inX, err := irreducibles(ctx, content)
	if err != nil {
		return nil, err
	}
	var factors []bivariate.Poly
	for _, h := range inX {
		factors = append(factors, normal(bivariate.Of(h)))
	}
	if !f.Has(0) {
		factors, f = append(factors, bivariate.Y()), Without(f, bivariate.Y())
	}
	if f.Degree() == 0 {
		return factors, nil
	}
	_, byY := f.Derivatives()
	repeated, err := GCD(ctx, f, byY)
	if err != nil {
		return nil, err
	}
	f, _ = Quo(f, repeated)
	f = normal(f)
	for bytes := 2; f.Degree() > 0; bytes *= 2 {
		var found []bivariate.Poly
		if found, f, err = newBase(bytes).peel(ctx, f); err != nil {
			return nil, err
		}
		factors = append(factors, found...)
	}
	return factors, nil
}

// peel returns those irreducible factors of a primitive squarefree f that the base shows, and the rest.
func (b base) peel(ctx context.Context, f bivariate.Poly) (factors []bivariate.Poly, rest bivariate.Poly, err error) {
	value := f.AtX(b.number())
	if value.Degree() < f.Degree() {
		return nil, f, nil
	}
	parts, err := irreducibles(ctx, value)
	if err != nil {
		return nil, nil, err
	}
	for _, h := range parts {
		if h.Degree() == f.Degree() {
			return append(factors, normal(f)), bivariate.Of(poly.Q.Power(0)), nil
		}
		factor, cofactor, err := b.divisor(ctx, f, h)
		if err != nil {
			return nil, nil, err
		}
		if factor != nil {
			factors, f = append(factors, factor), cofactor
		}
	}
	return factors, f, nil
}

// irreducibles returns the distinct monic irreducible factors of a nonzero f, over its field.
func irreducibles(ctx context.Context, f poly.Poly) ([]poly.Poly, error) {
	if f.Degree() == 1 {
		return []poly.Poly{f.Monic()}, nil
	}
	distinct, err := factoring.Distinct(ctx, f)
	if err != nil {
		return nil, err
	}
	factors, complete, err := factoring.Factor(ctx, distinct)
	if err == nil && !complete {
		err = ErrTooHard
	}
	return factors, err
}
