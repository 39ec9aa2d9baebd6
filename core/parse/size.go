package parse

import (
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"

	"example.com/lacuna/core/poly"
)

func tooDeep(at int) *Error {
	return refuse(Limit, at, fmt.Sprintf("Brackets nest more than %d deep, which is the limit.", MaxNesting))
}

func tooManyPolynomials(at int) *Error {
	return refuse(Limit, at, fmt.Sprintf("There are more than %d polynomials, which is the limit.", MaxPolynomials))
}

func tooManyDigits(at int) *Error {
	return refuse(Limit, at, "A coefficient here would have more than 10,000 digits, which is the limit.")
}

func tooHighDegree(at int) *Error {
	return refuse(Limit, at, "The degree here would be above 1,000, which is the limit.")
}

// size estimates an expression without expanding it. The estimate only refuses:
// whatever passes is expanded and measured exactly. Floats cannot overflow into
// small values, as integers would.
type size struct {
	degree float64
	// magnitude is log₁₀ of the sum of the absolute values of the coefficients.
	magnitude float64
	// denominator is log₁₀ of the largest denominator.
	denominator float64
}

func sizeOfNumber(c *big.Rat) size {
	if c.Sign() == 0 {
		return size{}
	}
	return size{magnitude: log10(c.Num()) - log10(c.Denom()), denominator: log10(c.Denom())}
}

// sizeOfConstant takes the generator's n-th power to be as long as its minimal polynomial.
func sizeOfConstant(c poly.Poly) size {
	if value, ok := c.LeadCoeff().Rat(); ok {
		return sizeOfNumber(value)
	}
	k := c.Field()
	bits := float64(c.Height()-1) + float64((k.Minimal().Height()-1)*c.Flatten().Degree())/float64(k.Degree())
	return size{magnitude: bits * math.Log10(2)}
}

func log10(n *big.Int) float64 {
	shift := max(n.BitLen()-53, 0)
	top := new(big.Int).Rsh(n, uint(shift))
	return math.Log10(math.Abs(float64(top.Int64()))) + float64(shift)*math.Log10(2)
}

func (s size) inverse() size { return size{s.degree, -s.magnitude, s.magnitude + s.denominator} }

func (s size) times(other size) size {
	return size{s.degree + other.degree, s.magnitude + other.magnitude, s.denominator + other.denominator}
}

func (s size) plus(other size) size {
	high, low := max(s.magnitude, other.magnitude), min(s.magnitude, other.magnitude)
	return size{max(s.degree, other.degree), high + math.Log10(1+math.Pow(10, low-high)), max(s.denominator, other.denominator)}
}

func (s size) power(exponent float64) size {
	if exponent < 0 {
		s, exponent = s.inverse(), -exponent
	}
	return size{s.degree * exponent, s.magnitude * exponent, s.denominator * exponent}
}

func (s size) check(at int) *Error {
	if s.degree > MaxDegree {
		return tooHighDegree(at)
	}
	// The largest coefficient is at least their mean.
	if max(s.magnitude-math.Log10(s.degree+1), s.denominator) > MaxDigits+1 {
		return tooManyDigits(at)
	}
	return nil
}

// measure checks n and all its parts against the limits.
func (e *expander) measure(n node) (size, error) {
	var total size
	switch n.kind {
	case nodeNumber:
		c, err := number(n)
		if err != nil {
			return size{}, err
		}
		total = sizeOfNumber(c)
	case nodeLetter:
		if c, ok := e.numbers[n.text]; ok {
			total = sizeOfConstant(c)
		} else if total.degree = 1; e.values[n.text] != nil {
			total = sizeOfNumber(e.values[n.text])
		}
	case nodeUnity:
	case nodeBound:
		total.degree = 1
	case nodeRootOf:
		return e.measureRootOf(n)
	case nodePower:
		return e.measurePower(n)
	case nodeChebyshev:
		return e.measureChebyshev(n)
	default:
		for i, part := range n.parts {
			s, err := e.measure(part)
			switch {
			case err != nil:
				return size{}, err
			case (n.kind == nodeSum || n.kind == nodeChain) && i > 0:
				total = total.plus(s)
			case n.kind == nodeProduct && part.inverse:
				total = total.times(size{0, s.magnitude, s.denominator}.inverse())
			default:
				total = total.times(s)
			}
			if err := total.check(n.at); err != nil {
				return size{}, err
			}
		}
	}
	return total, nil
}

func (e *expander) measurePower(n node) (size, error) {
	base, err := e.measure(n.parts[0])
	if err != nil {
		return size{}, err
	}
	exponent, err := e.fractionalExponent(n)
	if err != nil {
		return size{}, err
	}
	if exponent.Sign() < 0 && base.degree > 0 {
		return size{}, negativePower(n.parts[1].at)
	}
	if !exponent.IsInt() && base.degree > 0 {
		return size{}, rootOfVariable(n.at)
	}
	near, _ := exponent.Float64()
	total := base.power(max(-1<<60, min(near, 1<<60)))
	if err := total.check(n.at); err != nil {
		return size{}, err
	}
	return total, nil
}

// clamped returns n as a finite float. All past the clamp are past every limit.
func clamped(n *big.Int) float64 {
	if n.BitLen() > 60 {
		return float64(n.Sign()) * (1 << 60)
	}
	return float64(n.Int64())
}

// number reads a numeral, refusing one whose power of ten is past the limit.
func number(n node) (*big.Rat, error) {
	if mark := strings.IndexAny(n.text, "eE"); mark >= 0 {
		if power, err := strconv.Atoi(n.text[mark+1:]); err != nil || power > MaxDigits || power < -MaxDigits {
			return nil, tooManyDigits(n.at)
		}
	}
	if whole, err := strconv.ParseInt(n.text, 10, 64); err == nil {
		return new(big.Rat).SetInt64(whole), nil
	}
	if len(n.text) > MaxDigits+8 {
		return nil, tooManyDigits(n.at)
	}
	c, ok := new(big.Rat).SetString(n.text)
	if !ok {
		return nil, refuse(Syntax, n.at, quoted(n.text)+" is not a number.")
	}
	return c, nil
}
