package doc

import (
	"math/big"
	"strconv"
	"strings"

	"example.com/lacuna/core/poly"
)

// How much HTML shows before the rest goes behind a button.
const (
	mostTerms    = 12
	mostDigits   = 30
	mostSummands = 4
	mostNumbers  = 40
	mostItems    = 16
)

// LocalVariable stands for t − t₀ in a branch. Terms in it or in t carry their degree in HTML.
const LocalVariable = "u"

// Polynomial is a polynomial in one variable or in several.
type Polynomial struct {
	count int
	// term is called only for the terms shown, since reducing a fraction is costly.
	term  func(i int) poly.Term
	names []string
	limit int
	// isStruck may be nil.
	isStruck func(degree int) bool
	follows  bool
}

// Poly returns a polynomial in t, highest degree first.
func Poly(f poly.Poly) Polynomial {
	var degrees []int
	for d := f.Degree(); d >= 0; d-- {
		if f.Has(d) {
			degrees = append(degrees, d)
		}
	}
	return Polynomial{count: len(degrees), term: func(i int) poly.Term {
		return f.Coeff(degrees[i]).Term(degrees[i])
	}, names: []string{"t"}, limit: mostTerms}
}

// Multi returns a polynomial with the given names, such as x or f_{12}, for its variables.
func Multi(terms poly.Multi, names ...string) Polynomial {
	return Polynomial{count: len(terms), term: func(i int) poly.Term { return terms[i] }, names: names, limit: 2 * mostTerms}
}

// Rational returns a number, as a fraction if need be.
func Rational(c *big.Rat) Polynomial { return Number(poly.Q.Constant(c)) }

// Number returns a constant of any field.
func Number(c poly.Poly) Polynomial { return Poly(c).In("c") }

// Factor is [Number] within a product, where a sum needs brackets.
func Factor(c poly.Poly) Inline {
	if len(c.Summands()) > 1 {
		return Line{Math("("), Number(c), Math(")")}
	}
	return Number(c)
}

// In renames the one variable.
func (p Polynomial) In(variable string) Polynomial {
	p.names = []string{variable}
	return p
}

// Limit sets how many terms HTML shows.
func (p Polynomial) Limit(terms int) Polynomial {
	p.limit = terms
	return p
}

// Ascending puts the lowest term first, as in a power series.
func (p Polynomial) Ascending() Polynomial {
	descending := p.term
	p.term = func(i int) poly.Term { return descending(p.count - 1 - i) }
	return p
}

// Struck has HTML strike out the terms of some degrees, in a polynomial in one variable.
func (p Polynomial) Struck(isStruck func(degree int) bool) Polynomial {
	p.isStruck = isStruck
	return p
}

// Following says whether the polynomial continues a sum, so that its first term needs a sign.
func (p Polynomial) Following(follows bool) Polynomial {
	p.follows = follows
	return p
}

func (Polynomial) isInline() {}

func (p Polynomial) whole() string {
	terms, names := make(poly.Multi, p.count), make([]string, len(p.names))
	for i := range terms {
		terms[i] = p.term(i)
	}
	for i, name := range p.names {
		names[i] = strings.NewReplacer("_", "", "{", "", "}", "").Replace(name)
	}
	return terms.Typed(names...)
}

func (p Polynomial) atoms(abridge bool) (formula Formula, abridged bool) {
	if p.count == 0 {
		return Math("0"), false
	}
	long := abridge && p.count > p.limit
	for i := range p.count {
		switch {
		case long && i == p.limit-2:
			formula = append(formula, atom{kind: term, parts: Math("+⋯")})
		case !long || i < p.limit-2 || i == p.count-1:
			next, cut := p.termAtom(i, abridge)
			formula, abridged = append(formula, next), abridged || cut
		}
	}
	return formula, abridged || long
}

func (p Polynomial) termAtom(i int, abridge bool) (whole atom, cut bool) {
	t := p.term(i)
	if whole.kind = term; (p.names[0] == "t" || p.names[0] == LocalVariable) && len(t.Exponents) > 0 {
		whole.text = strconv.Itoa(t.Exponents[0])
	}
	var powers Formula
	for v, e := range t.Exponents {
		if e != 0 {
			powers = append(powers, power(p.names[v], e))
		}
	}
	setter := typesetter{abridge: abridge}
	whole.parts = setter.term(t, powers, i == 0 && !p.follows)
	whole.isStruck = p.isStruck != nil && p.isStruck(t.Exponents[0])
	return whole, setter.cut
}

func power(name string, exponent int) atom {
	base, subscript, _ := strings.Cut(name, "_")
	variable := atom{kind: letter, text: base, sub: Math(strings.Trim(subscript, "{}"))}
	if exponent != 1 {
		variable.sup = Math(strconv.Itoa(exponent))
	}
	return variable
}

// Variable returns a letter such as a, a_12 or f_{12}.
func Variable(name string) Formula { return Formula{power(name, 1)} }

// Numbers is a list of integers between two brackets.
type Numbers struct {
	open, close string
	values      []int
	limit       int
}

// Set returns numbers as a set.
func Set(values []int) Numbers { return Numbers{"{", "}", values, mostNumbers} }

// Generated returns a semigroup by its generators.
func Generated(values []int) Numbers { return Numbers{"⟨", "⟩", values, 10} }

// Tuple returns numbers in round brackets.
func Tuple(values []int) Numbers { return Numbers{"(", ")", values, mostNumbers} }

// Bare returns numbers without brackets.
func Bare(values []int) Numbers { return Numbers{"", "", values, mostNumbers} }

// Limit sets how many numbers HTML shows.
func (n Numbers) Limit(count int) Numbers {
	n.limit = count
	return n
}

func (Numbers) isInline()       {}
func (n Numbers) whole() string { return Line{Bare(n.values)}.String() }

func (n Numbers) atoms(abridge bool) (Formula, bool) {
	if len(n.values) == 0 && n.open == "{" {
		return Math("∅"), false
	}
	formula, long := Math(n.open), abridge && len(n.values) > n.limit
	for i, value := range n.values {
		switch last := i == len(n.values)-1; {
		case last:
			formula = append(formula, Math(strconv.Itoa(value))...)
		case long && i == n.limit-2:
			formula = append(formula, Math("…,")...)
		case !long || i < n.limit-2:
			formula = append(formula, Math(strconv.Itoa(value)+",")...)
		}
	}
	return append(formula, Math(n.close)...), long
}
