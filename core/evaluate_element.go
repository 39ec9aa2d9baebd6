package core

import (
	"context"
	"fmt"
	"slices"

	"example.com/lacuna/core/internal/expression"
	"example.com/lacuna/core/parse"
	"example.com/lacuna/core/poly"
)

// grade tells functions from forms.
type grade int

const (
	plainFunction grade = iota
	// derivative is a form that is written without dt, as x′ and W are. So dt may
	// follow it, and a polynomial may be added to it.
	derivative
	differential
)

const (
	// unlimited is the precision of a polynomial.
	unlimited = 1 << 30
	// mostSummands is how many terms of an expression are kept apart.
	mostSummands = 16
)

// element is a function or a form, as polynomials in t whose sum it is.
type element struct {
	grade    grade
	summands []poly.Poly
	// known is the order of the first term that a series leaves open.
	known int
	// own says that the expression shows it to lie in A, or in Ω.
	own bool
}

func function(f poly.Poly, own bool) element {
	return element{summands: []poly.Poly{f}, known: unlimited, own: own}
}

func (x element) as(g grade) element {
	x.grade = g
	return x
}

func (x element) value() poly.Poly {
	sum := x.summands[0]
	for _, f := range x.summands[1:] {
		sum = sum.Add(f)
	}
	return sum
}

func (x element) merged() element {
	x.summands = []poly.Poly{x.value()}
	return x
}

// mapped applies a linear map.
func (x element) mapped(linear func(poly.Poly) poly.Poly) element {
	x.summands = slices.Clone(x.summands)
	for i, f := range x.summands {
		x.summands[i] = linear(f)
	}
	return x
}

func (x element) derived(g grade) element {
	if x.known < unlimited {
		x.known--
	}
	return x.mapped(poly.Poly.Derivative).as(g)
}

func (x element) plus(y element) element {
	if len(x.summands)+len(y.summands) > mostSummands {
		x, y = x.merged(), y.merged()
	}
	own := x.own && y.own && (x.grade == plainFunction) == (y.grade == plainFunction)
	return element{max(x.grade, y.grade), slices.Concat(x.summands, y.summands), min(x.known, y.known), own}
}

// times multiplies out, if at most one factor is a form.
func (x element) times(y element) element {
	if len(x.summands)*len(y.summands) > mostSummands {
		x, y = x.merged(), y.merged()
	}
	product := element{grade: max(x.grade, y.grade), known: min(x.errorTimes(y), y.errorTimes(x)), own: x.own && y.own}
	for _, f := range x.summands {
		product.summands = append(product.summands, y.mapped(f.Mul).summands...)
	}
	if product.known < unlimited {
		product = product.truncated()
	}
	return product
}

// errorTimes bounds from below the order of y times the unknown terms of x.
func (x element) errorTimes(y element) int {
	if x.known == unlimited {
		return unlimited
	}
	order := y.known
	if value := y.value(); !value.IsZero() {
		order = min(order, value.Order())
	}
	return min(x.known+order, unlimited)
}

func (x element) truncated() element {
	return x.mapped(func(f poly.Poly) poly.Poly { return f.Truncate(x.known) })
}

// element works out an expression that holds no set.
func (e *evaluator) element(ctx context.Context, n expression.Node) (element, error) {
	if err := ctx.Err(); err != nil {
		return element{}, err
	}
	switch n.Kind {
	case expression.Literal:
		return e.literal(ctx, n.Value)
	case expression.Name:
		return e.named(ctx, n)
	case expression.Sum:
		return e.sum(ctx, n)
	case expression.Product:
		return e.product(ctx, n)
	case expression.Power:
		return e.power(ctx, n)
	default:
		return e.differentiated(ctx, n)
	}
}

func (e *evaluator) literal(ctx context.Context, f poly.Poly) (_ element, err error) {
	if e.branch != nil {
		f, err = e.branch.shift(ctx, f)
	}
	return function(f, f.Degree() < 1), err
}

func (e *evaluator) differentiated(ctx context.Context, n expression.Node) (element, error) {
	if n.Text == "o" {
		return element{}, refuseExpression(CodeUnsupported, n.At, "o(…) gives the orders of a module. For the order of a function, type the function alone.")
	}
	if err := e.checkCharacteristic(n.At); err != nil {
		return element{}, err
	}
	x, err := e.element(ctx, n.Parts[0])
	switch {
	case err != nil:
		return x, err
	case x.grade != plainFunction:
		return x, refuseExpression(CodeUnsupported, n.At, "This is a form already, and only a function is differentiated.")
	case n.Kind == expression.Prime:
		return x.derived(derivative), nil
	}
	return x.derived(differential), nil
}

func (e *evaluator) sum(ctx context.Context, n expression.Node) (total element, _ error) {
	// A function beside a differential has probably lost its dx, unless the sum leaves dt out elsewhere too.
	strayFunction, omitsDt := -1, false
	for i, part := range n.Parts {
		term, err := e.element(ctx, part)
		if err != nil {
			return term, err
		}
		if part.Inverse {
			term = term.mapped(poly.Poly.Neg)
		}
		if term.grade == plainFunction && strayFunction < 0 && !term.value().IsZero() {
			strayFunction = part.At
		}
		omitsDt = omitsDt || term.grade == derivative
		if i > 0 {
			term = total.plus(term)
		}
		total = term
	}
	if total.grade == differential && strayFunction >= 0 && !omitsDt {
		return total, refuseExpression(CodeSyntax, strayFunction, "This term is a function, and another is a form. Give it a differential, such as dx or dt.")
	}
	return total, nil
}

func (e *evaluator) product(ctx context.Context, n expression.Node) (element, error) {
	total := function(e.analysis.Field.Power(0), true)
	for _, part := range n.Parts {
		factor, err := e.element(ctx, part)
		switch {
		case err != nil:
		case part.Inverse:
			total, err = e.quotient(total, factor, part)
		case total.grade == derivative && e.isDt(factor):
			total.grade = differential
		case total.grade != plainFunction && factor.grade != plainFunction:
			err = twoForms(part.At)
		default:
			total, err = e.checkedProduct(total, factor, n.At)
		}
		if err != nil {
			return total, err
		}
	}
	return total, nil
}

func (e *evaluator) isDt(x element) bool {
	return x.grade == differential && x.known == unlimited && x.value().Equal(e.analysis.Field.Power(0))
}

func twoForms(at int) error {
	return refuseExpression(CodeUnsupported, at, "This multiplies two forms, which gives neither a function nor a form.")
}

func (e *evaluator) quotient(x, y element, divisor expression.Node) (element, error) {
	switch c := y.value(); {
	case x.grade == differential && e.isDt(y):
		return x.as(derivative), nil
	case y.grade != plainFunction || c.Degree() > 0 || y.known < unlimited:
		return x, refuseExpression(CodeNotPolynomial, divisor.At, "This divides by more than a number, which gives no polynomial.")
	case c.IsZero():
		return x, refuseExpression(CodeNotPolynomial, divisor.At, "This divides by zero.")
	default:
		return e.checkedProduct(x, function(c.Inverse(), true), divisor.At)
	}
}

func (e *evaluator) power(ctx context.Context, n expression.Node) (element, error) {
	base, err := e.element(ctx, n.Parts[0])
	switch {
	case err != nil || n.Exponent == 1:
		return base, err
	case base.grade != plainFunction:
		return base, twoForms(n.At)
	case n.Exponent < 0:
		return base, refuseExpression(CodeNotPolynomial, n.At, "A negative power is not a polynomial.")
	}
	base = base.merged()
	if base.known == unlimited && int64(base.value().Degree())*int64(n.Exponent) > int64(e.mostDegree()) {
		return base, e.tooHighDegree(n.At)
	}
	total := function(e.analysis.Field.Power(0), true)
	for k := n.Exponent; k > 0 && err == nil; k /= 2 {
		if k%2 == 1 {
			total, err = e.checkedProduct(total, base, n.At)
		}
		if k > 1 && err == nil {
			base, err = e.checkedProduct(base, base, n.At)
		}
		if err == nil {
			err = ctx.Err()
		}
	}
	return total, err
}

// mostDegree is the limit on input, or more where the curve's own witnesses need it:
// their products go a little past the conductor.
func (e *evaluator) mostDegree() int {
	reach := e.algebra.values.Conductor()
	highest := slices.Max(poly.Degrees(e.coordinates))
	if e.branch != nil { // a product of order k has at most k/multiplicity factors
		reach = (reach/e.algebra.values.Semigroup().Multiplicity() + 1) * highest
	}
	return min(max(parse.MaxDegree, 2*(reach+highest)), 10*parse.MaxDegree)
}

func (e *evaluator) tooHighDegree(at int) error {
	most := e.mostDegree()
	return refuseExpression(CodeLimit, at, fmt.Sprintf("The degree in t here would be above %d,%03d, which is the limit.", most/1000, most%1000))
}

// mostBits is the length of the largest number of [parse.MaxDigits] digits.
const mostBits = 33220

// checkedProduct holds a product to the limits, before anything cancels.
func (e *evaluator) checkedProduct(x, y element, at int) (element, error) {
	if slices.Max(poly.Degrees(x.summands))+slices.Max(poly.Degrees(y.summands)) > e.mostDegree() {
		return x, e.tooHighDegree(at)
	}
	product := x.times(y)
	if slices.ContainsFunc(product.summands, func(f poly.Poly) bool { return f.Height() > mostBits }) {
		return x, refuseExpression(CodeLimit, at, "A coefficient here would have more than 10,000 digits, which is the limit.")
	}
	return product, nil
}
