package parse

import (
	"fmt"
	"slices"
	"strings"
)

// An expression extends the grammar of [reader.tree]:
//
//	expression = over { ("∩" | "∪" | ":") over }
//	atom       = name { "′" } | bracketed list of expressions { "′" } | "d" atom | "d/dt" power | …

func (p *treeParser) wholeExpression() (node, *Error) {
	p.depth++ // no O(…) ends an expression
	n, err := p.operation()
	switch t := p.peek(); {
	case err != nil:
		err.Cause = strings.Replace(err.Cause, "The polynomial is", "The expression is", 1)
	case t.is("="):
		err = refuse(Syntax, t.at, "An equation is not worked out. Subtract one side from the other, and see whether that is 0.")
	case t.is(",;"):
		err = refuse(Ambiguous, t.at, "Give one expression. For the module that some polynomials generate, put brackets around them, as in (t^2, t^3).")
	case t.kind != tokenEnd:
		err = p.unexpected("")
	}
	return n, err
}

func isOperation(t token) bool {
	_, ok := operations[t.text]
	return ok && t.kind == tokenSymbol
}

// operation reads a run of one operator. Custom gives these no rank among themselves, or against +.
func (p *treeParser) operation() (node, *Error) {
	run := node{kind: nodeOperation, at: p.peek().at}
	for {
		isSum := p.startsSum()
		operand, err := p.over()
		if err != nil {
			return node{}, err
		}
		run.parts = append(run.parts, operand)
		next := p.peek()
		switch {
		case run.text == "" && !isOperation(next):
			return operand, nil
		case isSum && p.holdsSet(operand):
			return node{}, refuse(Ambiguous, operand.at, "It is unclear whether this sum comes first. Add brackets, as in (M + A) ∩ Ω or M + (A ∩ Ω).")
		case !isOperation(next):
			return run, nil
		case run.text != "" && run.text != next.text:
			return node{}, refuse(Ambiguous, next.at, fmt.Sprintf("It is unclear whether %s or %s comes first. Add brackets.", quoted(run.text), quoted(next.text)))
		}
		run.text = p.take().text
	}
}

// startsSum reports whether a sign outside brackets comes before the operand ends.
func (p *treeParser) startsSum() bool {
	for i := 0; i < len(p.tokens); i++ {
		switch t := p.tokens[i]; {
		case t.kind == tokenOpen:
			i = closing(p.tokens, i)
		case t.kind == tokenClose || t.is(",") || isOperation(t):
			return false
		case t.is("+-") && i > 0 && !p.tokens[i-1].is("*/^"):
			return true
		}
	}
	return false
}

func (p *treeParser) holdsSet(n node) bool {
	isSet := n.kind == nodeList || n.kind == nodeLetter && p.isPageName(n.text) && slices.Contains(setNames, n.text)
	return isSet || slices.ContainsFunc(n.parts, p.holdsSet)
}

// startsExpressionAtom reports whether the next atom is one that a polynomial in t does not have.
func (p *treeParser) startsExpressionAtom() bool {
	t := p.peek()
	isName := t.kind == tokenLetter && (p.isPageName(t.text) || t.text == "t" || t.text == derivativeOperator)
	return p.forExpression && (t.kind == tokenOpen || isName || p.startsDifferential())
}

// startsDifferential tells the d of dx from a parameter d, which a space or a sign follows.
func (p *treeParser) startsDifferential() bool {
	t, next := p.peek(), tokenAt(p.tokens, 1)
	switch {
	case t.kind != tokenLetter:
		return false
	case t.text == "o":
		return p.options.Parameters["o"] == nil && next.kind == tokenOpen && next.text == "("
	case p.options.Parameters["d"] == nil && p.options.Variable != "d":
		return t.text == "d"
	default:
		return t.text == "d" && !next.spaced && (next.kind == tokenOpen || next.text == "t" || p.isPageName(next.text))
	}
}

func (p *treeParser) expressionAtom() (n node, err *Error) {
	t := p.peek()
	if p.depth++; p.depth > MaxNesting+2 {
		return n, tooDeep(t.at)
	}
	defer func() { p.depth-- }()
	switch {
	case t.text == derivativeOperator:
		p.take()
		n, err = p.power()
		return node{kind: nodePrime, at: t.at, parts: []node{n}}, err
	case p.startsDifferential():
		return p.differential()
	case t.kind == tokenOpen:
		n, err = p.bracketed()
	default:
		n = node{kind: nodeLetter, text: p.take().text, at: t.at}
	}
	if err == nil && p.peek().is(`"`) {
		n = node{kind: nodePrime, at: t.at, parts: []node{n}}
		if p.take(); p.peek().is(`"`) {
			err = refuse(Unsupported, p.peek().at, "A second derivative is neither a function on the curve nor a form.")
		}
	}
	if err == nil && t.kind == tokenLetter && t.text != "t" && !slices.Contains(setNames, t.text) {
		err = p.skipArgument(t)
	}
	return n, err
}

// skipArgument passes over the (t) of x(t).
func (p *treeParser) skipArgument(name token) *Error {
	if len(p.tokens) < 3 || p.tokens[0].text != "(" || p.tokens[0].spaced || p.tokens[2].kind != tokenClose {
		return nil
	}
	switch argument := p.tokens[1]; {
	case argument.text == "t" || argument.text == p.options.Variable && !p.isPageName(argument.text):
		p.tokens = p.tokens[3:]
	case argument.kind == tokenNumber:
		return refuse(Ambiguous, name.at, fmt.Sprintf("This may be a value or a product, and no value is taken. For the product, write %s.", quoted(argument.text+"*"+name.text)))
	}
	return nil
}

func (p *treeParser) differential() (node, *Error) {
	if p.options.Parameters["d"] != nil {
		p.notice("A d right before a name or a bracket was read as a differential. For the parameter d, write d*.")
	}
	d, next := p.take(), p.peek()
	if next.kind != tokenLetter && next.kind != tokenOpen {
		return node{}, refuse(Syntax, next.at, "A name or a bracket should follow d, as in dx or d(x^2 y).")
	}
	operand, err := p.atom()
	if t := p.peek(); err == nil && next.kind == tokenLetter && (t.is("^") || t.kind == tokenRaised) {
		err = refuse(Ambiguous, t.at, fmt.Sprintf("This may be the differential of a power, or the power of a form. Write %s.", quoted("d("+next.text+"^2)")))
	}
	return node{kind: nodeDifferential, text: d.text, at: d.at, parts: []node{operand}}, err
}

// bracketed reads one expression, or a list of generators.
func (p *treeParser) bracketed() (node, *Error) {
	open := p.take()
	list := node{kind: nodeList, text: strings.Replace(open.text, "<", "⟨", 1), at: open.at}
	for len(list.parts) == 0 || p.peek().is(",") {
		if len(list.parts) > 0 {
			p.take()
		}
		if len(list.parts) == MaxPolynomials {
			return list, tooManyPolynomials(p.peek().at)
		}
		part, err := p.operation()
		if err != nil {
			return list, err
		}
		list.parts = append(list.parts, part)
	}
	if p.peek().kind != tokenClose {
		return list, p.unexpected("")
	}
	p.take()
	if len(list.parts) == 1 && list.text != "⟨" {
		return list.parts[0], nil
	}
	return list, nil
}
