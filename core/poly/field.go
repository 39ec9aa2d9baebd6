package poly

import (
	"fmt"
	"math/big"
)

// Field is ℚ, a prime field or a number field. The zero value is ℚ.
type Field struct {
	p   int64
	ext *extension
}

// Q is the field of rational numbers.
var Q Field

// NewField returns ℚ for characteristic 0, and 𝔽_p for a prime p below 2³¹.
func NewField(characteristic int64) (Field, error) {
	switch {
	case characteristic == 0:
		return Q, nil
	case characteristic >= 1<<31:
		return Q, fmt.Errorf("the characteristic %d is too large: it must be 0 or a prime below 2³¹", characteristic)
	case characteristic < 2:
		return Q, fmt.Errorf("the characteristic must be 0 or a prime, not %d", characteristic)
	}
	for d := int64(2); d*d <= characteristic; d++ {
		if characteristic%d == 0 {
			return Q, fmt.Errorf("the characteristic %d = %d·%d is not a prime", characteristic, d, characteristic/d)
		}
	}
	return Field{p: characteristic}, nil
}

// Characteristic returns p for 𝔽_p, and otherwise 0.
func (k Field) Characteristic() int64 { return k.p }

// Contains reports whether c names an element of the field, which over 𝔽_p
// means that p does not divide its denominator.
func (k Field) Contains(c *big.Rat) bool {
	return k.p == 0 || new(big.Int).Rem(c.Denom(), big.NewInt(k.p)).Sign() != 0
}

// Ints returns the polynomial with the given coefficients, constant first.
func (k Field) Ints(coefficients ...int64) Poly {
	num := make([]*big.Int, len(coefficients))
	for i, c := range coefficients {
		num[i] = big.NewInt(c)
	}
	return k.fromRationals(num, one)
}

// Fraction returns (Σ numerators[i]·tⁱ) / denominator. A nil numerator is zero.
// The polynomial keeps the numbers, so the caller must not change them later.
func (k Field) Fraction(numerators []*big.Int, denominator *big.Int) Poly {
	num := make([]*big.Int, len(numerators))
	for i, c := range numerators {
		switch {
		case c == nil:
			num[i] = zero
		case denominator.Sign() < 0:
			num[i] = new(big.Int).Neg(c)
		default:
			num[i] = c
		}
	}
	return k.fromRationals(num, new(big.Int).Abs(denominator))
}

func (k Field) fromRationals(num []*big.Int, den *big.Int) Poly {
	if k.ext != nil {
		num = respaced(num, 1, k.ext.n)
	}
	return k.normalize(num, den)
}

// Monomial returns c·t^degree. It panics unless the field contains c.
func (k Field) Monomial(c *big.Rat, degree int) Poly {
	num := zeros(degree + 1)
	num[degree] = new(big.Int).Set(c.Num())
	return k.fromRationals(num, new(big.Int).Set(c.Denom()))
}

// Constant returns the constant polynomial c.
func (k Field) Constant(c *big.Rat) Poly { return k.Monomial(c, 0) }

// Power returns t^degree.
func (k Field) Power(degree int) Poly { return k.Monomial(big.NewRat(1, 1), degree) }

// Zero returns the zero polynomial.
func (k Field) Zero() Poly { return Poly{field: k} }

// normalize takes ownership of the slice num, but not of the numbers in it.
func (k Field) normalize(num []*big.Int, den *big.Int) Poly {
	if k.p != 0 {
		k.reduce(num, den)
		den = one
	}
	for len(num) > 0 && num[len(num)-1].Sign() == 0 {
		num = num[:len(num)-1]
	}
	if len(num) == 0 {
		return k.Zero()
	}
	if common := content(num, den); !isOne(common) {
		for i, c := range num {
			if c.Sign() != 0 {
				num[i] = new(big.Int).Quo(c, common)
			}
		}
		den = new(big.Int).Quo(den, common)
	}
	return Poly{k, num, den}
}

func (k Field) reduce(num []*big.Int, den *big.Int) {
	p := big.NewInt(k.p)
	inverse := new(big.Int).ModInverse(den, p)
	if inverse == nil {
		panic("poly: the characteristic divides a denominator")
	}
	scale := inverse.Int64()
	var rest big.Int
	for i, c := range num {
		if c.Sign() == 0 {
			continue
		}
		small := c
		if !c.IsInt64() {
			small = rest.Rem(c, p)
		}
		num[i] = big.NewInt((small.Int64()%k.p + k.p) * scale % k.p)
	}
}

// content returns the gcd of start and all of num.
func content(num []*big.Int, start *big.Int) *big.Int {
	if isOne(start) {
		return one
	}
	common := new(big.Int).Set(start)
	var quotient, rest big.Int
	for _, c := range num {
		if common.Sign() == 0 {
			common.Abs(c)
		} else if quotient.QuoRem(c, common, &rest); rest.Sign() != 0 {
			common.GCD(nil, nil, common, &rest)
		}
		if isOne(common) {
			break
		}
	}
	return common
}

// Shared by all polynomials, and never written to.
var zero, one = big.NewInt(0), big.NewInt(1)

func isOne(n *big.Int) bool { return n.Cmp(one) == 0 }

func zeros(n int) []*big.Int {
	num := make([]*big.Int, n)
	for i := range num {
		num[i] = zero
	}
	return num
}
