package parse

import (
	"fmt"
	"strings"
)

func (p *treeParser) atom() (node, *Error) {
	t := p.peek()
	switch {
	case p.startsExpressionAtom():
		return p.expressionAtom()
	case t.kind == tokenNumber:
		return node{kind: nodeNumber, text: p.take().text, at: t.at}, nil
	case t.text == "O" && p.startsTail(p.tokens):
		return node{}, misplacedTail(t.at)
	case t.kind == tokenLetter:
		return p.letter()
	case t.kind == tokenBound:
		return node{kind: nodeBound, at: p.take().at}, nil
	case t.kind == tokenChebyshev:
		return p.longChebyshev()
	case p.startsRoot(), t.kind == tokenRootOf, t.kind == tokenQuotient:
	case t.kind == tokenWord && isFunction(t.text):
		return node{}, refuse(NotPolynomial, t.at, fmt.Sprintf("%s is a function, and only polynomials are allowed.", quoted(t.text)))
	case t.kind == tokenWord && strings.EqualFold(t.text, "pi"):
		return node{}, refuse(Unsupported, t.at, "Coefficients must be algebraic. Write a fraction or a decimal for π.")
	case t.kind != tokenFraction && (t.kind != tokenOpen || strings.Contains("<⟨⟦", t.text)):
		return node{}, p.unexpected("a number, a letter or a bracket")
	}
	if p.depth++; p.depth > MaxNesting {
		return node{}, tooDeep(t.at)
	}
	defer func() { p.depth-- }()
	if p.startsRoot() {
		return p.root()
	}
	if t.kind == tokenRootOf {
		return p.rootOf()
	}
	switch p.take().kind {
	case tokenFraction:
		return p.fraction(t.at)
	case tokenQuotient:
		return p.quotient(t.at)
	}
	inside, err := p.over()
	if err == nil && p.peek().is("=") { // a name for a chain was replaced
		inside, err = p.chain(inside)
	}
	if err == nil && p.peek().kind != tokenClose {
		err = p.unexpected("")
	}
	p.take()
	return inside, err
}

// over reads a sum, or TeX's fraction of two, which fills its group.
func (p *treeParser) over() (node, *Error) {
	above, err := p.sum()
	if err != nil || p.peek().kind != tokenOver {
		return above, err
	}
	p.take()
	return p.dividing(above)
}

func (p *treeParser) dividing(above node) (node, *Error) {
	p.depth++ // O(…) ends no denominator
	below, err := p.sum()
	p.depth--
	below.inverse = true
	return node{kind: nodeProduct, at: above.at, parts: []node{above, below}}, err
}

// quotient reads the brackets of Rational(2, 5), QQ(7) and Rational("2/5").
func (p *treeParser) quotient(at int) (node, *Error) {
	p.take()
	isQuoted := p.peek().is(`"`)
	if isQuoted {
		p.take()
	}
	n, err := p.sum()
	if err == nil && (isQuoted && p.peek().is(`"`) || !isQuoted && p.peek().is(",")) {
		if p.take(); !isQuoted {
			n, err = p.dividing(n)
		}
	}
	if err == nil && p.take().kind != tokenClose {
		err = refuse(Syntax, at, "This needs a numerator and a denominator, as in Rational(2, 5).")
	}
	return n, err
}

func (p *treeParser) letter() (node, *Error) {
	if n, ok, err := p.shortChebyshev(); ok {
		return n, err
	}
	if n, ok := p.rootOfUnity(); ok {
		return n, nil
	}
	if err := p.checkWord(); err != nil {
		return node{}, err
	}
	t := p.take()
	if t.text == "ℕ" || t.text == "ℤ" {
		return node{}, refuse(Syntax, t.at, fmt.Sprintf("%s is a set. Give a semigroup by its generators, as in 3, 5, or as in gaps 1, 2, 4, 7.", t.text))
	}
	letter := node{kind: nodeLetter, text: t.text, at: t.at}
	if rest := p.tokens; len(rest) > 2 && rest[0].kind == tokenOpen && rest[0].text != "{" && (rest[1].kind == tokenLetter || isInteger(rest[1])) && rest[2].kind == tokenClose {
		letter.argument = rest[1].text
	}
	return letter, nil
}

func (p *treeParser) fraction(at int) (node, *Error) {
	fraction := node{kind: nodeProduct, at: at}
	for _, below := range []bool{false, true} {
		// Without braces, LaTeX takes one digit: \frac12 is a half.
		if t := p.peek(); t.kind == tokenNumber && isInteger(t) && len(t.text) > 1 && t.text[1] != '.' {
			p.tokens[0].text, p.tokens[0].at = t.text[1:], t.at+1
			fraction.parts = append(fraction.parts, node{kind: nodeNumber, text: t.text[:1], at: t.at, inverse: below})
			continue
		}
		part, err := p.atom()
		if err != nil {
			return node{}, err
		}
		part.inverse = below
		fraction.parts = append(fraction.parts, part)
	}
	return fraction, nil
}
