package parse

import (
	"example.com/lacuna/core/internal/bivariate"
)

// MaxDegreeProduct limits the degree of an equation in x times its degree in y.
// That product bounds the number of its terms, and μ.
const MaxDegreeProduct = 10_000

// planeExpander expands in two variables. Every letter without a value but y is x,
// so a part without y is left to the expander for one variable.
type planeExpander struct {
	*expander
	y string
}

func (e planeExpander) read(n node) (bivariate.Poly, error) {
	if _, err := e.measure(n); err != nil {
		return nil, err
	}
	if _, _, err := e.degrees(n); err != nil {
		return nil, err
	}
	return e.expandPlane(n)
}

// degrees bounds the degrees in x and y of a tree that has been measured, and checks their product.
func (e planeExpander) degrees(n node) (x, y int, err error) {
	switch {
	case n.kind == nodeLetter && e.values[n.text] != nil:
	case n.kind == nodeLetter && n.text == e.y:
		y = 1
	case n.kind == nodeLetter:
		x = 1
	case n.kind == nodePower:
		exponent, err := e.fractionalExponent(n)
		if err == nil {
			x, y, err = e.degrees(n.parts[0])
		}
		if err != nil {
			return 0, 0, err
		}
		times := int(min(max(clamped(exponent.Num()), 0), MaxDegree+1))
		x, y = x*times, y*times
	default:
		for _, part := range n.parts {
			a, b, err := e.degrees(part)
			switch {
			case err != nil:
				return 0, 0, err
			case n.kind == nodeSum || n.kind == nodeChain:
				x, y = max(x, a), max(y, b)
			case part.inverse && a+b > 0:
				return 0, 0, refuse(NotPolynomial, part.at, "This divides by a variable, which gives no polynomial. Multiply both sides by the denominator.")
			default:
				x, y = x+a, y+b
			}
		}
	}
	if x*y > MaxDegreeProduct {
		return 0, 0, refuse(Limit, n.at, "The degree in x times the degree in y would be above 10,000 here, which is the limit for an equation.")
	}
	return x, y, nil
}

func (e planeExpander) expandPlane(n node) (f bivariate.Poly, err error) {
	hasY := false
	n.eachLetter(func(letter node) { hasY = hasY || letter.text == e.y && e.values[e.y] == nil })
	switch {
	case !hasY:
		inX, err := e.expand(n)
		return bivariate.Of(inX), err
	case n.kind == nodeLetter:
		return bivariate.Y(), nil
	case n.kind == nodeChain:
		return nil, refuse(Syntax, n.at, "An equation cannot stand inside a polynomial.")
	case n.kind == nodePower:
		f, err = e.powerPlane(n)
	default:
		f, err = e.combine(n)
	}
	if err != nil {
		return nil, err
	}
	return f, checkedPlane(f, n.at)
}

func checkedPlane(f bivariate.Poly, at int) error {
	for _, coefficient := range f {
		if _, err := checked(coefficient, at); err != nil {
			return err
		}
	}
	return nil
}

func (e planeExpander) powerPlane(n node) (bivariate.Poly, error) {
	base, err := e.expandPlane(n.parts[0])
	if err != nil {
		return nil, err
	}
	if len(base) <= 1 { // y cancels, or stands under the exponent 0
		inX, err := e.expand(n)
		return bivariate.Of(inX), err
	}
	exponent, err := e.exponent(n)
	if err != nil {
		return nil, err
	}
	// The estimate misses what sums cancel, so the real base is checked too.
	for _, coefficient := range base {
		if float64(max(coefficient.Height()-1, 0))*clamped(exponent) > 2*maxBits {
			return nil, tooManyDigits(n.at)
		}
	}
	return base.Pow(e.ctx, int(exponent.Int64()))
}

func (e planeExpander) combine(n node) (total bivariate.Poly, err error) {
	if n.kind == nodeProduct {
		total = bivariate.Of(e.field.Power(0))
	}
	for _, part := range n.parts {
		f, err := e.expandPlane(part)
		switch {
		case err != nil:
		case n.kind == nodeSum && part.inverse:
			total = total.Sub(f)
		case n.kind == nodeSum:
			total = total.Add(f)
		case part.inverse:
			divisor := append(f, e.field.Zero())[0]
			if divisor, err = e.reciprocal(divisor, part.at); err == nil {
				total = total.Times(divisor)
			}
		default:
			total, err = total.Mul(e.ctx, f)
		}
		if err == nil {
			err = checkedPlane(total, n.at)
		}
		if err != nil {
			return nil, err
		}
	}
	return total, nil
}
