package parse

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"example.com/lacuna/core/internal/expression"
	"example.com/lacuna/core/poly"
)

// Expression reads a function, a form, a module or an ideal on a curve, for package core
// to work out. docs/expressions.md describes the syntax. A refusal is an [*Error].
func Expression(ctx context.Context, text string, options Options) (expression.Tree, error) {
	if utf8.RuneCountInString(text) > MaxCharacters {
		return expression.Tree{}, tooLong()
	}
	r := newReader(options, text)
	r.forExpression = true
	tokens, refusal := r.expressionTokens(text)
	if refusal != nil {
		return expression.Tree{}, refusal
	}
	isOpen := slices.ContainsFunc(tokens, func(t token) bool { return t.kind == tokenOver })
	p := &treeParser{reader: r, tokens: tokens, end: utf8.RuneCountInString(strings.TrimRight(text, " "))}
	root, refusal := p.wholeExpression()
	if refusal == nil {
		root, refusal = r.withKnownLetters(root)
	}
	if refusal != nil {
		return expression.Tree{}, refusal
	}
	b := builder{r, newExpander(ctx, options.Field, options.Parameters), p.holdsSet(root)}
	b.numbers = options.Values
	built, err := b.root(root)
	if err != nil {
		return expression.Tree{}, err
	}
	field := b.field
	if !holdsRootOutside(built, options.Field) {
		field = options.Field
	}
	embed(&built, field)
	return expression.Tree{Root: built, Field: field, Notices: r.notices, Open: isOpen}, nil
}

// withKnownLetters settles digits after letters and the imaginary unit, and refuses a letter that means nothing.
func (r *reader) withKnownLetters(root node) (node, *Error) {
	trees, known := []tree{{node: root}}, []string{"t", r.options.Variable}
	r.joinKnownNumbers(trees)
	root.eachLetter(func(n node) {
		if r.isPageName(n.text) && !slices.Contains(known, n.text) {
			known = append(known, n.text)
		}
	})
	if err := r.settleDigits(trees, known...); err != nil {
		return root, err
	}
	r.readImaginaryUnit(trees, "t")
	for _, u := range r.freeUses(trees, known...) {
		if strings.Contains(numberedNames, u.text) {
			return root, refuse(Syntax, u.at, fmt.Sprintf("%s needs a number, as in %s1.", quoted(u.text), u.text))
		} else if !r.isPageName(u.text) {
			return root, refuse(Syntax, u.at, fmt.Sprintf("The letter %s means nothing on this curve. Use its coordinates, t, a parameter, or a name such as f1 or ω1.", quoted(u.text)))
		}
	}
	return trees[0].node, nil
}

// builder expands the parts of a tree that hold no name, and leaves the others to be worked out.
type builder struct {
	reader *reader
	*expander
	// takesFractions says that the expression is about modules, which may have denominators.
	takesFractions bool
}

// root keeps the terms of the outermost sum apart, so that one can see them cancel.
func (b builder) root(n node) (expression.Node, error) {
	if n.kind == nodeSum {
		return b.withParts(expression.Sum, n, n.parts)
	}
	return b.build(n)
}

func (b builder) isLiteral(n node) bool {
	switch n.kind {
	case nodeDifferential, nodePrime, nodeList, nodeOperation:
		return false
	case nodeLetter:
		return !b.reader.isPageName(n.text)
	default:
		return !slices.ContainsFunc(n.parts, func(part node) bool { return !b.isLiteral(part) })
	}
}

var operations = map[string]expression.Kind{"∩": expression.Intersection, "∪": expression.Union, ":": expression.Colon}

func (b builder) build(n node) (expression.Node, error) {
	if b.isLiteral(n) {
		literal, err := b.literal(n)
		refusal, isRefused := errors.AsType[*Error](err)
		if isFraction := isRefused && refusal.Code == NotPolynomial && (n.kind == nodeProduct || n.kind == nodePower); !isFraction || !b.takesFractions {
			return literal, err
		}
	}
	switch n.kind {
	case nodeLetter:
		if slices.Contains(setNames, n.text) {
			return expression.Node{Kind: expression.Set, Text: n.text, At: n.at}, nil
		}
		return expression.Node{Kind: expression.Name, Text: n.text, At: n.at}, nil
	case nodeSum:
		return b.withParts(expression.Sum, n, n.parts)
	case nodeProduct:
		return b.withParts(expression.Product, n, n.parts)
	case nodePower:
		return b.powerOfName(n)
	case nodeDifferential:
		return b.withParts(expression.Differential, n, n.parts)
	case nodePrime:
		return b.withParts(expression.Prime, n, n.parts)
	case nodeList:
		return b.withParts(expression.List, n, n.parts)
	case nodeOperation:
		return b.withParts(operations[n.text], n, n.parts)
	default:
		return expression.Node{}, refuse(Unsupported, n.at, "Only numbers and t may stand in this call.")
	}
}

func (b builder) literal(n node) (expression.Node, error) {
	if _, err := b.measure(n); err != nil {
		return expression.Node{}, err
	}
	value, err := b.expand(n)
	return expression.Node{Kind: expression.Literal, Text: numeral(n), At: n.at, Value: value}, err
}

// numeral returns the text of a number with its sign, and "" for anything else.
func numeral(n node) string {
	switch {
	case n.kind == nodeNumber:
		return n.text
	case n.kind == nodeSum && len(n.parts) == 1 && n.parts[0].kind == nodeNumber && n.parts[0].inverse:
		return "-" + n.parts[0].text
	}
	return ""
}

func (b builder) withParts(kind expression.Kind, n node, parts []node) (expression.Node, error) {
	built := expression.Node{Kind: kind, Text: n.text, At: n.at}
	for _, part := range parts {
		next, err := b.build(part)
		if err != nil {
			return built, err
		}
		next.Inverse = part.inverse && (kind == expression.Sum || kind == expression.Product)
		built.Parts = append(built.Parts, next)
	}
	return built, nil
}

// mostExponent is past every limit on degrees, and far from overflow.
const mostExponent = 1 << 20

func (b builder) powerOfName(n node) (expression.Node, error) {
	if !b.isLiteral(n.parts[1]) {
		return expression.Node{}, refuse(NotPolynomial, n.parts[1].at, "An exponent must be a number.")
	}
	exponent, err := b.exponent(n)
	if err != nil {
		return expression.Node{}, err
	}
	if !exponent.IsInt64() || exponent.Int64() > mostExponent || exponent.Int64() < -mostExponent {
		return expression.Node{}, tooHighDegree(n.at)
	}
	power, err := b.withParts(expression.Power, n, n.parts[:1])
	power.Exponent = int(exponent.Int64())
	return power, err
}

func holdsRootOutside(n expression.Node, field poly.Field) bool {
	return n.Value.Field() != field && !n.Value.IsRational() ||
		slices.ContainsFunc(n.Parts, func(part expression.Node) bool { return holdsRootOutside(part, field) })
}

// embed puts every literal over one field.
func embed(n *expression.Node, field poly.Field) {
	if n.Kind == expression.Literal && n.Value.Field() != field {
		if n.Value.IsRational() {
			n.Value = n.Value.Rational()
		}
		if field.IsExtension() {
			n.Value = field.Embed(n.Value)
		}
	}
	for i := range n.Parts {
		embed(&n.Parts[i], field)
	}
}
