package parse

import (
	"fmt"
	"slices"
	"strings"
)

type nodeKind int

const (
	nodeNumber nodeKind = iota
	nodeLetter
	nodeSum
	nodeProduct
	nodePower // parts are the base and the exponent
	nodeChebyshev
	nodeUnity // text is the order
	nodeChain // parts are the sides of a = b, which must agree
	nodeRootOf
	nodeBound // the letter of a RootOf
	nodeValue // f^(k)(a) in a condition: text is k, and the one part is a
	// The others occur only in an [Expression].
	nodeDifferential
	nodePrime
	nodeList      // text is the opening bracket
	nodeOperation // text is ∩, ∪ or a colon
)

// node is an expression. Sums and products are flat, so only brackets add depth.
type node struct {
	kind nodeKind
	text string
	at   int
	// inverse marks a part that its sum subtracts, or its product divides by.
	inverse bool
	// bare marks a power without ^, as in t6, which may yet turn out to be a numbered letter.
	bare bool
	// argument is the t after a letter f that is written f(t).
	argument string
	parts    []node
}

type treeParser struct {
	*reader
	tokens []token
	// end is the position just after the item.
	end, depth int
	// ending is the O(…) after the outermost sum, once it is read.
	ending *tail
}

// tree parses one item by the grammar
//
//	item    = over { "=" over }
//	over    = sum [ "\over" sum ]
//	sum     = product { ("+" | "-") product }
//	product = signed { ("*" | "/") signed | power }
//	signed  = { "+" | "-" } power
//	power   = atom [ "^" exponent | superscripts | digits, after a letter ]
//	atom    = number | letter | bracketed sum | root | Chebyshev polynomial | "\frac" argument argument
func (r *reader) tree(text chars, it item) (tree, *Error) {
	// Parsing rewrites some tokens, which items can share.
	tokens := slices.DeleteFunc(slices.Clone(it.tokens), func(t token) bool { return t.is("\n") })
	p := &treeParser{reader: r, tokens: tokens, end: text[it.tokens[len(it.tokens)-1].to-1].at + 1}
	n, err := p.over()
	if err == nil && p.peek().is("=") {
		n, err = p.chain(n)
	}
	if err == nil && len(p.tokens) > 0 {
		err = p.unexpected("")
	}
	return tree{node: n, tail: p.ending}, err
}

// chain reads the sides after the first.
func (p *treeParser) chain(first node) (node, *Error) {
	chain := node{kind: nodeChain, at: first.at, parts: []node{first}}
	for p.peek().is("=") {
		if equals := p.take(); len(p.tokens) == 0 {
			return chain, nothingAfterEquals(equals)
		}
		side, err := p.over()
		if err != nil {
			return chain, err
		}
		chain.parts = append(chain.parts, side)
	}
	return chain, nil
}

func (p *treeParser) peek() token {
	if len(p.tokens) == 0 {
		return token{kind: tokenEnd, at: p.end}
	}
	return p.tokens[0]
}

func (p *treeParser) take() token {
	t := p.peek()
	p.tokens = p.tokens[min(1, len(p.tokens)):]
	return t
}

func (p *treeParser) unexpected(wanted string) *Error {
	switch t := p.peek(); {
	case t.kind == tokenEnd:
		return refuse(Syntax, t.at, "The polynomial is unfinished: "+wanted+" should follow.")
	case t.is(",;"):
		return refuse(Syntax, t.at, "A list cannot stand inside a polynomial, and nothing is computed with one. Write its polynomials out, or write a point for a decimal.")
	case t.text == "…":
		return missingTerms(t.at)
	case t.text == "\uFFFD":
		return refuse(Syntax, t.at, "This character was lost in decoding. Type it again, or save the text as UTF-8.")
	case wanted != "":
		return refuse(Syntax, t.at, fmt.Sprintf("Expected %s here, not %s.", wanted, quoted(t.text)))
	default:
		return refuse(Syntax, t.at, fmt.Sprintf("%s has no meaning here.", quoted(t.text)))
	}
}

// collapsed saves a level when a sum or product has one plain part.
func collapsed(n node) node {
	if len(n.parts) == 1 && !n.parts[0].inverse {
		return n.parts[0]
	}
	return n
}

func (p *treeParser) sum() (node, *Error) {
	sum := node{kind: nodeSum, at: p.peek().at}
	for len(sum.parts) == 0 || p.peek().is("+-") {
		negative := p.signs()
		if p.depth == 0 && p.startsTail(p.tokens) {
			var err *Error
			sum.parts = append(sum.parts, node{kind: nodeNumber, text: "0", at: p.peek().at})
			p.ending, err = p.tail()
			return sum, err
		}
		term, err := p.product()
		if err != nil {
			return node{}, err
		}
		term.inverse = negative
		sum.parts = append(sum.parts, term)
	}
	return collapsed(sum), nil
}

func (p *treeParser) signs() (negative bool) {
	for p.peek().is("+-") {
		negative = negative != (p.take().text == "-")
	}
	return negative
}

func (p *treeParser) signed(parse func() (node, *Error)) (node, *Error) {
	negative := p.signs()
	n, err := parse()
	if n.inverse = negative; !negative {
		return n, err
	}
	return node{kind: nodeSum, at: n.at, parts: []node{n}}, err
}

func (p *treeParser) product() (node, *Error) {
	product := node{kind: nodeProduct, at: p.peek().at}
	for {
		t := p.peek()
		switch {
		case len(product.parts) == 0:
		case t.is("*/"):
			p.take()
		case t.kind == tokenSymbol || t.kind == tokenRelation || t.kind == tokenClose || t.kind == tokenEnd || t.kind == tokenRaised || t.kind == tokenOver:
			return collapsed(product), nil
		default:
			if err := p.checkJuxtaposition(product.parts, t); err != nil {
				return node{}, err
			}
		}
		factor, err := p.signed(p.power)
		if err != nil {
			return node{}, err
		}
		factor.inverse = t.is("/")
		product.parts = append(product.parts, factor)
	}
}

// checkJuxtaposition refuses the products without a sign that people rarely mean.
func (p *treeParser) checkJuxtaposition(factors []node, next token) *Error {
	previous := factors[len(factors)-1]
	base := previous
	if base.kind == nodePower {
		base = base.parts[0]
	}
	switch {
	case next.kind == tokenNumber && previous.kind == nodeNumber:
		return refuse(Ambiguous, next.at, "Two numbers stand side by side. Join them, or put * or a comma between them.")
	case next.kind == tokenNumber:
		return refuse(Ambiguous, next.at, fmt.Sprintf("This number may be an exponent that lost its ^, or a factor. Write %s or %s.", quoted("^"+next.text), quoted("*"+next.text)))
	case next.kind == tokenLetter && next.spaced && base.kind == nodeLetter && base.text == next.text:
		return refuse(Ambiguous, next.at, "This space could be a product, or could separate two polynomials. Put * or a comma there.")
	case previous.inverse && (len(factors) > 1 && factors[len(factors)-2].kind != nodeNumber):
		return refuse(Ambiguous, next.at, "This factor could stand above or below the fraction bar. Add brackets, or put * before it.")
	case previous.inverse && (!p.forExpression || !next.spaced):
		p.notice("A fraction before a factor, as in 1/2t, was read as (1/2)·t.")
	}
	return nil
}

func (p *treeParser) power() (node, *Error) {
	if len(p.tokens) > 2 && isIndex(p.tokens[0], p.tokens[1]) && (p.tokens[2].is("^") || p.tokens[2].kind == tokenRaised) {
		// Digits before an exponent, as in a1^2, number their letter.
		if letter := p.tokens[0].text; letter != "t" || p.options.Parameters["t_"+p.tokens[1].text] != nil {
			at := p.take().at
			p.tokens[0] = token{kind: tokenLetter, text: letter + "_" + p.tokens[0].text, at: at}
		}
	}
	isLetter := p.peek().kind == tokenLetter
	base, err := p.atom()
	if err != nil {
		return node{}, err
	}
	var exponent node
	bare := false
	switch t := p.peek(); {
	case t.is("^"):
		p.take()
		exponent, err = p.signed(p.exponent)
	case t.kind == tokenRaised:
		exponent, err = p.exponent()
	case t.kind == tokenNumber && isLetter && base.kind == nodeLetter && !t.spaced && isInteger(t):
		bare = true
		exponent, err = p.atom()
	default:
		return base, nil
	}
	if t := p.peek(); err == nil && (t.is("^") || t.kind == tokenRaised) {
		err = refuse(Ambiguous, t.at, "A power of a power can be read in two ways. Add brackets, as in (t^2)^3 or t^(2^3).")
	}
	return node{kind: nodePower, at: base.at, bare: bare, parts: []node{base, exponent}}, err
}

func (p *treeParser) exponent() (node, *Error) {
	t := p.peek()
	if t.kind == tokenEnd {
		return node{}, p.unexpected("an exponent")
	}
	if t.kind != tokenRaised {
		return p.atom()
	}
	if digits := strings.TrimLeft(t.text, "+-"); digits == "" || len(digits) < len(t.text)-1 || strings.ContainsAny(digits, "+-") {
		return node{}, refuse(Syntax, t.at, "A raised exponent must be one whole number.")
	}
	return node{kind: nodeNumber, text: p.take().text, at: t.at}, nil
}

// eachLetter visits the letters of n from left to right.
func (n node) eachLetter(visit func(node)) {
	if n.kind == nodeLetter {
		visit(n)
	}
	for _, part := range n.parts {
		part.eachLetter(visit)
	}
}
