package parse

import (
	"slices"
	"strconv"

	"example.com/lacuna/core/glue"
	"example.com/lacuna/core/poly"
)

// affine is a number plus a linear combination of values of the function.
type affine struct {
	constant poly.Number
	terms    glue.Condition
}

func (a affine) plus(factor poly.Number, b affine) affine {
	return affine{a.constant.Add(factor.Mul(b.constant)), a.terms.Plus(factor, b.terms)}
}

func (n node) holdsValue() bool {
	return n.kind == nodeValue || slices.ContainsFunc(n.parts, node.holdsValue)
}

// linearExpander expands the sides of one statement, and notes its arguments from left to right.
type linearExpander struct {
	*expander
	unfilled []Argument
}

// fill gives a statement the numbers of its chain.
func (e *expander) fill(statement *Statement, chain node) error {
	linear := &linearExpander{e, statement.Arguments}
	var constant poly.Number
	for i, side := range chain.parts {
		next, err := linear.affine(side)
		if err != nil {
			return err
		}
		if i == 0 {
			constant = next.constant
		} else if !next.constant.Equal(constant) {
			return refuse(Unsupported, side.at, "The conditions define no algebra: the polynomial 0 does not satisfy this one. Only 0 may stand without the function.")
		}
		statement.Chain = append(statement.Chain, next.terms)
	}
	return nil
}

// number expands a tree that holds neither a value of the function nor a variable.
func (e *linearExpander) number(n node) (poly.Number, error) {
	if _, err := e.measure(n); err != nil {
		return poly.Number{}, err
	}
	c, err := e.expand(n)
	return c.Coeff(0), err
}

func (e *linearExpander) affine(n node) (sum affine, err error) {
	switch {
	case !n.holdsValue():
		sum.constant, err = e.number(n)
		return sum, err
	case n.kind == nodeValue:
		return e.value(n)
	case n.kind == nodeProduct:
		return e.multiple(n)
	case n.kind != nodeSum:
		return sum, notLinear(n.at)
	}
	for _, part := range n.parts {
		term, err := e.affine(part)
		if err != nil {
			return sum, err
		}
		sign := e.field.Int(1)
		if part.inverse {
			sign = sign.Neg()
		}
		if sum = sum.plus(sign, term); !sum.isShort() {
			return sum, tooManyDigits(part.at)
		}
	}
	return sum, nil
}

func (a affine) isShort() bool {
	isLong := func(c poly.Number) bool { return c.Poly().Height() > maxBits }
	return !isLong(a.constant) && !slices.ContainsFunc(a.terms, func(term glue.Term) bool { return isLong(term.Coefficient) })
}

func (e *linearExpander) value(n node) (affine, error) {
	at, err := e.number(n.parts[0])
	if err != nil {
		return affine{}, err
	}
	argument := &e.unfilled[0]
	e.unfilled, argument.Value = e.unfilled[1:], at
	n.eachLetter(func(letter node) { argument.Letters = append(argument.Letters, letter.text) })
	order, _ := strconv.Atoi(n.text)
	return affine{terms: glue.Condition{{Coefficient: e.field.Int(1), At: at, Order: order}}}, nil
}

// multiple expands a product, of which one factor may hold values of the function.
func (e *linearExpander) multiple(product node) (affine, error) {
	i := slices.IndexFunc(product.parts, node.holdsValue)
	factor := product.parts[i]
	product.parts = slices.Delete(slices.Clone(product.parts), i, i+1)
	if factor.inverse || product.holdsValue() {
		return affine{}, notLinear(product.at)
	}
	coefficient, err := e.number(product)
	if err != nil {
		return affine{}, err
	}
	inside, err := e.affine(factor)
	multiple := affine{}.plus(coefficient, inside)
	if err == nil && !multiple.isShort() {
		err = tooManyDigits(product.at)
	}
	return multiple, err
}
