package parse

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"example.com/lacuna/core/numberfield"
	"example.com/lacuna/core/poly"
)

// A root is a power with a fractional exponent. Its text is rootSign if it was
// written as a root, which for an odd index is the real one.
const rootSign = "√"

// rootIndices holds the index of each way to write a root, or 0 if that is its second argument.
var rootIndices = map[string]int{
	"√": 2, "∛": 3, "∜": 4, `\sqrt`: 2, "sqrt": 2, "cbrt": 3, "cuberoot": 3, "root": 0, "surd": 0, "nthroot": 0, "sqrtn": 0,
}

func isRoot(word string) bool {
	_, ok := rootIndices[strings.ToLower(word)]
	return ok
}

func rootNode(radicand, index node, at int) node {
	radicand.inverse, index.inverse = false, true
	return node{kind: nodePower, text: rootSign, at: at, parts: []node{radicand, {kind: nodeProduct, at: index.at, parts: []node{index}}}}
}

func numberNode(n, at int) node { return node{kind: nodeNumber, text: strconv.Itoa(n), at: at} }

func (p *treeParser) startsRoot() bool {
	t := p.peek()
	return t.kind == tokenWord && isRoot(t.text) || t.kind == tokenRaised && len(p.tokens) > 1 && p.tokens[1].text == rootSign
}

// root reads √2, ⁵√2, sqrt(2), Sqrt[2], \sqrt[3]{2} and root(2, 3).
func (p *treeParser) root() (_ node, err *Error) {
	word := p.peek()
	index := numberNode(rootIndices[strings.ToLower(word.text)], word.at)
	if word.kind == tokenRaised {
		index, err = p.exponent()
	}
	p.take()
	switch next := p.peek(); {
	case word.text == `\sqrt` && next.text == "[":
		index, err = p.atom()
	case index.text == "0" && word.kind == tokenWord:
		return p.rootOfTwoArguments(word)
	}
	if err != nil {
		return node{}, err
	}
	if t := p.peek(); word.text == `\sqrt` && t.kind == tokenNumber && len(strings.TrimSuffix(t.text, ".")) > 1 {
		return node{}, refuse(Ambiguous, t.at, "Without braces, LaTeX takes the root of the first digit alone. Put braces around what stands under the root.")
	}
	radicand, err := p.signed(p.atom)
	return rootNode(radicand, index, word.at), err
}

func (p *treeParser) rootOfTwoArguments(word token) (node, *Error) {
	if p.peek().kind == tokenOpen {
		p.take()
		radicand, err := p.sum()
		if err != nil {
			return node{}, err
		}
		if len(p.tokens) > 2 && p.tokens[0].is(",") && isInteger(p.tokens[1]) && p.tokens[2].kind == tokenClose {
			index := node{kind: nodeNumber, text: p.tokens[1].text, at: p.tokens[1].at}
			p.tokens = p.tokens[3:]
			return rootNode(radicand, index, word.at), nil
		}
	}
	return node{}, refuse(Syntax, word.at, fmt.Sprintf("%s needs a number and a whole index, as in root(2, 5) for the fifth root of 2.", quoted(word.text)))
}

// rootOfUnity reads GAP's E(5).
func (p *treeParser) rootOfUnity() (node, bool) {
	if t := p.tokens; p.readsUnity && t[0].text == "E" && len(t) > 3 && t[1].text == "(" && isInteger(t[2]) && t[3].kind == tokenClose {
		p.tokens = t[4:]
		return node{kind: nodeUnity, text: strings.TrimSuffix(t[2].text, "."), at: t[0].at}, true
	}
	return node{}, false
}

// usesEOtherwise reports whether the letter E occurs on its own, and not as in E(5).
func usesEOtherwise(typed string) bool {
	if len(typed) > 4*MaxCharacters || !strings.Contains(typed, "E") {
		return false
	}
	text := normalize(typed)
	for i, c := range text {
		if c.r == 'E' && !isLetter(text.peek(i-1)) && !isLetter(text.peek(i+1)) && text.matchAny(i+1, []string{" ( # )", " =", " :="}) < 0 {
			return true
		}
	}
	return false
}

func isImaginaryUnit(letter string) bool { return letter == "i" || letter == "I" || letter == "ⅈ" }

// readImaginaryUnit turns i and I into √−1 where they have no value and are no variable.
// They stay letters in an exponent, beside the unit vector j, and as the I of a heading.
func (r *reader) readImaginaryUnit(trees []tree, variables ...string) {
	stays := append([]string{r.options.Variable}, variables...)
	for _, t := range trees {
		if t.kind == nodeLetter && t.text == "I" && r.options.Monomials {
			stays = append(stays, "I")
		}
	}
	walk(trees, func(n *node, _ int) {
		if n.kind == nodePower {
			n.parts[1].eachLetter(func(letter node) {
				if isImaginaryUnit(letter.text) && !slices.Contains(stays, letter.text) {
					stays = append(stays, letter.text)
				}
			})
		}
	})
	if r.options.Field.Characteristic() != 0 || slices.Contains(names(r.freeUses(trees, variables[0])), "j") {
		return
	}
	walk(trees, func(n *node, _ int) {
		if n.kind == nodeLetter && isImaginaryUnit(n.text) && r.options.Parameters[n.text] == nil && !slices.Contains(stays, n.text) {
			r.notice(fmt.Sprintf("The letter %s was read as √−1.", n.text))
			root := rootNode(numberNode(-1, n.at), numberNode(2, n.at), n.at)
			root.inverse = n.inverse
			*n = root
		}
	})
}

func rootOfVariable(at int) *Error {
	return refuse(NotPolynomial, at, "A root or a fractional power of the variable is not a polynomial. Only a number may stand under a root.")
}

// root returns the root of a power's base that the denominator of its exponent asks for.
func (e *expander) root(n node, base poly.Poly, index *big.Int) (poly.Poly, error) {
	if base.Degree() > 0 {
		return base, rootOfVariable(n.at)
	}
	return e.adjoined(n, func() string { return fmt.Sprint(n.text, index, base.Typed()) }, func() (poly.Poly, error) {
		if n.text != rootSign && index.Bit(0) == 1 {
			if negative, err := numberfield.IsNegative(e.ctx, base); err != nil {
				return base, err
			} else if negative {
				return base, refuse(Ambiguous, n.at, "For a negative number this is the real root to some, and a complex one to others. Write the real one as in cbrt(-2) or root(-2, 5), or use GAP's roots of unity, as in E(6).")
			}
		}
		if !index.IsInt64() || index.Int64() > 1<<30 {
			return base, numberfield.ErrDegree
		}
		return numberfield.Root(e.ctx, e.field.Embed(base), int(index.Int64()), e.freshLetter())
	})
}

func (e *expander) rootOfUnity(n node) (poly.Poly, error) {
	return e.adjoined(n, func() string { return "E" + n.text }, func() (poly.Poly, error) {
		order, err := strconv.Atoi(n.text)
		if err != nil {
			return poly.Poly{}, numberfield.ErrDegree
		} else if order == 0 {
			return poly.Poly{}, refuse(Syntax, n.at, "The order of a root of unity must be at least 1.")
		}
		return numberfield.RootOfUnity(e.ctx, e.field, order, e.freshLetter())
	})
}

// adjoined finds a number once, and goes on in its field.
func (e *expander) adjoined(n node, name func() string, find func() (poly.Poly, error)) (poly.Poly, error) {
	if p := e.field.Characteristic(); p != 0 {
		return poly.Poly{}, refuse(Unsupported, n.at, fmt.Sprintf("Roots need characteristic 0, and the chosen one is %d.", p))
	}
	key := name()
	if known, ok := e.roots[key]; ok {
		return known, nil
	}
	value, err := find()
	switch {
	case errors.Is(err, numberfield.ErrDegree):
		return value, refuse(Limit, n.at, "With this root the field could have a degree above 32, which is the limit.")
	case errors.Is(err, numberfield.ErrSize):
		return value, refuse(Limit, n.at, "The number under this root has more than 300 digits, which is the limit.")
	case err != nil:
		return value, err
	}
	e.field, e.roots[key] = value.Field(), value
	return value, nil
}

// freshLetter returns a name for the generator of a field that no letter of the text has.
func (e *expander) freshLetter() string {
	for i := 0; ; i++ {
		letter := string("abcgh"[i%5])
		if i >= 5 {
			letter += "_" + strconv.Itoa(i/5)
		}
		if _, taken := e.numbers[letter]; !taken && e.values[letter] == nil {
			return letter
		}
	}
}

// checkedPower squares step by step, since no estimate tells how an irrational number grows.
func (e *expander) checkedPower(base poly.Poly, count *big.Int, at int) (result poly.Poly, err error) {
	result = base.Field().Power(0)
	for bit := count.BitLen() - 1; bit >= 0 && err == nil; bit-- {
		if result = result.Mul(result); count.Bit(bit) == 1 {
			result = result.Mul(base)
		}
		if result, err = checked(result, at); err == nil {
			err = e.ctx.Err()
		}
	}
	return result, err
}
