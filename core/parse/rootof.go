package parse

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"example.com/lacuna/core/numberfield"
	"example.com/lacuna/core/poly"
)

// RootOf(a^3-a-1, 1.32) is the root of a polynomial that is nearest to a number. Its node
// has the bound letter as its text, and the polynomial and the number as parts.

// bindLetters marks the letter of each RootOf, and the i of its approximation, so that
// no later stage takes them for variables or parameters. Inner calls come first.
func (r *reader) bindLetters(tokens []token) {
	for i := len(tokens) - 2; i >= 0; i-- {
		if tokens[i].kind != tokenRootOf || tokens[i+1].kind != tokenOpen {
			continue
		}
		arguments := cutAtCommas(tokens[i+2 : i+1+tokens[i+1].span])
		tokens[i].text = r.boundLetter(arguments[0])
		for place, argument := range arguments {
			for j, t := range argument {
				if t.kind == tokenLetter && (place == 0 && t.text == tokens[i].text || place > 0 && isImaginaryUnit(t.text)) {
					argument[j].kind = tokenBound
				}
			}
		}
	}
}

// boundLetter prefers a letter that is not i, then one without a value, then the highest power.
func (r *reader) boundLetter(polynomial []token) (letter string) {
	var best []int
	for i, t := range polynomial {
		if t.kind != tokenLetter || t.text == "E" && r.readsUnity {
			continue
		}
		rank := []int{1, 1, 1}
		if isImaginaryUnit(t.text) {
			rank[0] = 0
		}
		if r.options.Parameters[t.text] != nil {
			rank[1] = 0
		}
		if rest := polynomial[i+1:]; len(rest) > 0 && (rest[0].is("^") || rest[0].kind == tokenRaised) {
			rank[2] = 2
			if power, err := strconv.Atoi(rest[0].text); err == nil {
				rank[2] = power
			} else if len(rest) > 1 && isInteger(rest[1]) {
				rank[2], _ = strconv.Atoi(rest[1].text) // one that is too large is refused later
			}
		}
		if slices.Compare(rank, best) > 0 {
			letter, best = t.text, rank
		}
	}
	return letter
}

func (p *treeParser) rootOf() (node, *Error) {
	word := p.take()
	misused := refuse(Syntax, word.at, "RootOf needs a polynomial in one letter, and a number near the root that is meant, as in RootOf(a^3-a-1, 1.32).")
	if p.take().kind != tokenOpen || word.text == "" {
		return node{}, misused
	}
	polynomial, err := p.sum()
	if err != nil {
		return node{}, err
	}
	if !p.take().is(",") || p.peek().kind == tokenLetter && !isImaginaryUnit(p.peek().text) {
		return node{}, misused
	}
	near, err := p.sum()
	if err == nil && p.take().kind != tokenClose {
		err = misused
	}
	near.eachLetter(func(letter node) { err = cmp.Or(err, notDecimals(letter.at)) })
	return node{kind: nodeRootOf, text: word.text, at: word.at, parts: []node{polynomial, near}}, err
}

func notDecimals(at int) *Error {
	return refuse(Syntax, at, "A root is chosen by decimals, such as -1.4 or 0.5+0.9i.")
}

func (e *expander) measureRootOf(n node) (_ size, err error) {
	n.eachLetter(func(letter node) {
		if _, isNumber := e.numbers[letter.text]; !isNumber && e.values[letter.text] == nil {
			err = rootOfVariable(letter.at)
		}
	})
	for i := 0; i < len(n.parts) && err == nil; i++ {
		_, err = e.measure(n.parts[i])
	}
	return size{}, err
}

func (e *expander) rootOf(n node) (poly.Poly, error) {
	f, err := e.expand(n.parts[0])
	if err != nil {
		return f, err
	}
	if f.Degree() < 1 {
		return f, refuse(Syntax, n.parts[0].at, "This polynomial is constant, so it has no root to choose.")
	}
	// Read as a polynomial in i, the approximation adjoins nothing to the field.
	near, err := newExpander(e.ctx, poly.Q, nil).expand(n.parts[1])
	if err != nil {
		return f, err
	}
	if near.Degree() > 1 || !near.IsRational() {
		return f, notDecimals(n.parts[1].at)
	}
	return e.adjoined(n, func() string { return f.Typed() + "," + near.Typed() }, func() (poly.Poly, error) {
		naming := numberfield.Naming{Letter: e.freshLetter()}
		if _, taken := e.numbers[n.text]; !taken && e.values[n.text] == nil && !strings.Contains("txyXYZ", n.text) {
			naming.Symbol = n.text
		}
		near = near.Rational()
		root, err := numberfield.RootOf(e.ctx, e.field.Embed(f), numberfield.Approximation{Re: near.Coefficient(0), Im: near.Coefficient(1)}, naming)
		if errors.Is(err, numberfield.ErrAmbiguous) {
			err = equallyNear(n.parts[1].at)
		}
		return root, err
	})
}

func equallyNear(at int) *Error {
	return refuse(Ambiguous, at, "Two roots are equally near to this. Give a closer number, such as 1.4 or 0.5+0.9i.")
}
