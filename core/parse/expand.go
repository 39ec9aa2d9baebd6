package parse

import (
	"context"
	"fmt"
	"math/big"
	"sync"

	"example.com/lacuna/core/poly"
)

// expander turns trees into polynomials. A letter without a value is the variable.
type expander struct {
	ctx context.Context
	// field grows with each root that it lacks.
	field   poly.Field
	values  map[string]*big.Rat
	numbers map[string]poly.Poly
	roots   map[string]poly.Poly
	// exponents remembers each, or nested ones would be expanded again at every level.
	exponents map[*node]*big.Rat
}

func newExpander(ctx context.Context, field poly.Field, values map[string]*big.Rat) *expander {
	return &expander{ctx: ctx, field: field, values: values, roots: map[string]poly.Poly{}, exponents: map[*node]*big.Rat{}}
}

// inCharacteristic0 returns e, or its twin over ℚ.
func (e *expander) inCharacteristic0() *expander {
	if e.field.Characteristic() == 0 {
		return e
	}
	return &expander{ctx: e.ctx, values: e.values, roots: map[string]poly.Poly{}, exponents: e.exponents}
}

func negativePower(at int) *Error {
	return refuse(NotPolynomial, at, "A negative power of the variable is not a polynomial.")
}

func (e *expander) expand(n node) (poly.Poly, error) {
	if err := e.ctx.Err(); err != nil {
		return poly.Poly{}, err
	}
	switch n.kind {
	case nodeNumber:
		c, err := number(n)
		if err != nil {
			return poly.Poly{}, err
		}
		return e.constant(c, n)
	case nodeLetter:
		if c, ok := e.numbers[n.text]; ok {
			return c, nil
		} else if c := e.values[n.text]; c != nil {
			return e.constant(c, n)
		}
		return e.field.Power(1), nil
	case nodeBound:
		return e.field.Power(1), nil
	case nodeRootOf:
		return e.rootOf(n)
	case nodePower:
		return e.power(n)
	case nodeChebyshev:
		return e.chebyshev(n)
	case nodeUnity:
		return e.rootOfUnity(n)
	case nodeChain:
		return e.chain(n.parts)
	case nodeSum:
		return e.sum(n.parts)
	default:
		return e.product(n)
	}
}

func (e *expander) constant(c *big.Rat, n node) (poly.Poly, error) {
	if !e.field.Contains(c) {
		return poly.Poly{}, refuse(NotPolynomial, n.at, fmt.Sprintf("The denominator of %s is divisible by the characteristic %d, so this divides by zero.", quoted(c.RatString()), e.field.Characteristic()))
	}
	return checked(e.field.Constant(c), n.at)
}

// chain returns the value that all sides of x = a = b have.
func (e *expander) chain(sides []node) (poly.Poly, error) {
	first, err := e.expand(sides[0])
	for _, side := range sides[1:] {
		if err != nil {
			break
		}
		var other poly.Poly
		if other, err = e.expand(side); err == nil && !other.Sub(first).IsZero() {
			err = refuse(Ambiguous, side.at, fmt.Sprintf("This side is %s, but the one before “=” is %s. Keep the one that is meant.", quoted(other.Typed()), quoted(first.Typed())))
		}
	}
	return first, err
}

// sum adds in halves, so that many short terms do not each pay for the long total.
func (e *expander) sum(terms []node) (poly.Poly, error) {
	if len(terms) == 1 {
		term, err := e.expand(terms[0])
		if terms[0].inverse {
			term = term.Neg()
		}
		return term, err
	}
	left, err := e.sum(terms[:len(terms)/2])
	if err != nil {
		return poly.Poly{}, err
	}
	right, err := e.sum(terms[len(terms)/2:])
	if err != nil {
		return poly.Poly{}, err
	}
	return checked(left.Add(right), terms[0].at)
}

func (e *expander) product(n node) (poly.Poly, error) {
	total := e.field.Power(0)
	for _, part := range n.parts {
		factor, err := e.expand(part)
		if err == nil && part.inverse {
			factor, err = e.reciprocal(factor, part.at)
		}
		if err == nil {
			total, err = checked(total.Mul(factor), n.at)
		}
		if err != nil {
			return poly.Poly{}, err
		}
	}
	return total, nil
}

func (e *expander) reciprocal(f poly.Poly, at int) (poly.Poly, error) {
	switch {
	case f.Degree() > 0:
		return f, refuse(NotPolynomial, at, "This divides by the variable, which gives no polynomial. Only division by a number is allowed.")
	case f.IsZero() && e.field.Characteristic() != 0:
		return f, refuse(NotPolynomial, at, fmt.Sprintf("This denominator is divisible by the characteristic %d, so this divides by zero.", e.field.Characteristic()))
	case f.IsZero():
		return f, refuse(NotPolynomial, at, "This divides by zero.")
	}
	return checked(f.Inverse(), at)
}

// fractionalExponent expands that of a power in characteristic 0, whatever the field.
func (e *expander) fractionalExponent(power node) (*big.Rat, error) {
	n, key := power.parts[1], &power.parts[1]
	if known := e.exponents[key]; known != nil {
		return known, nil
	}
	e = e.inCharacteristic0()
	s, err := e.measure(n)
	if err != nil {
		return nil, err
	}
	if s.degree > 0 {
		return nil, variableInExponent(n.at)
	}
	value, err := e.expand(n)
	if err != nil {
		return nil, err
	}
	exponent, isRational := value.LeadCoeff().Rat()
	if !isRational {
		return nil, refuse(NotPolynomial, n.at, fmt.Sprintf("The exponent %s is not a rational number.", quoted(value.Typed())))
	}
	e.exponents[key] = exponent
	return exponent, nil
}

// exponent is fractionalExponent where it must be whole.
func (e *expander) exponent(power node) (*big.Int, error) {
	exponent, err := e.fractionalExponent(power)
	if err != nil {
		return nil, err
	} else if !exponent.IsInt() {
		return nil, rootOfVariable(power.at)
	}
	return exponent.Num(), nil
}

func (e *expander) power(n node) (poly.Poly, error) {
	base, err := e.expand(n.parts[0])
	if err != nil {
		return base, err
	}
	exponent, err := e.fractionalExponent(n)
	if err == nil && !exponent.IsInt() {
		base, err = e.root(n, base, exponent.Denom())
	}
	if err == nil && exponent.Sign() < 0 {
		base, err = e.reciprocal(base, n.at)
	}
	if err != nil {
		return base, err
	}
	count := new(big.Int).Abs(exponent.Num())
	if e.field.Characteristic() != 0 && base.Degree() < 1 {
		return e.field.Ints(new(big.Int).Exp(base.Lead().Num(), count, big.NewInt(e.field.Characteristic())).Int64()), nil
	}
	// The estimate misses what sums cancel, so the real base is checked too.
	if (size{degree: float64(max(base.Degree(), 0))}).power(clamped(count)).check(n.at) != nil {
		return base, tooHighDegree(n.at)
	}
	if !base.IsRational() {
		return e.checkedPower(base, count, n.at)
	}
	if e.field.Characteristic() == 0 && float64(max(base.Height()-1, 0))*clamped(count) > 2*maxBits {
		return base, tooManyDigits(n.at)
	}
	if count.BitLen() > 20 { // only 0, 1 and −1 get this far
		count.SetInt64(2 + int64(count.Bit(0)))
	}
	if base.TermCount() == 1 && base.Degree() > 0 {
		k := int(count.Int64())
		return checked(base.LeadCoeff().Pow(k).Poly().Shift(k*base.Degree()), n.at)
	}
	return checked(base.Pow(int(count.Int64())), n.at)
}

// maxBits is the length of the largest number of MaxDigits digits.
const maxBits = 33220

var firstTooLong = sync.OnceValue(func() *big.Int {
	return new(big.Int).Exp(big.NewInt(10), big.NewInt(MaxDigits), nil)
})

// checked measures f exactly, written over its least common denominator.
func checked(f poly.Poly, at int) (poly.Poly, error) {
	if f.Degree() > MaxDegree {
		return f, tooHighDegree(at)
	}
	if f.Height() >= maxBits {
		numerators, denominator := f.Flatten().Fraction()
		for _, n := range append(numerators, denominator) {
			if n.CmpAbs(firstTooLong()) >= 0 {
				return f, tooManyDigits(at)
			}
		}
	}
	return f, nil
}
