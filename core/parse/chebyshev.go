package parse

import (
	"math"
	"math/big"
	"strconv"
	"strings"

	"example.com/lacuna/core/poly"
)

// A Chebyshev node has T or U as its text, and its index and its argument as parts.

// chebyshevWord returns the kind in ChebyshevT, chebyshev_U and the like, and the index after it.
func (l *lexer) chebyshevWord(end int) (string, int) {
	if after := l.text.matchAny(end, []string{"_T", "_U"}); after >= 0 {
		end = after
	}
	switch strings.ToLower(strings.Replace(l.text[l.next:end].String(), "_", "", 1)) {
	case "chebyshevt":
		return "T", end
	case "chebyshevu":
		return "U", end
	}
	return "", end
}

// shortChebyshev reads T_5(…), U_5(…) or T5(…), where that letter is not a factor.
func (p *treeParser) shortChebyshev() (node, bool, *Error) {
	t, open := p.peek(), 1
	kind, index, _ := strings.Cut(t.text, "_")
	if t.kind != tokenLetter || kind != "T" && kind != "U" || p.options.Parameters[t.text] != nil || p.options.Variable == t.text {
		return node{}, false, nil
	}
	if index == "" && len(p.tokens) > 1 && isInteger(p.tokens[1]) && !p.tokens[1].spaced {
		index, open = strings.TrimSuffix(p.tokens[1].text, "."), 2
	}
	if index == "" || len(p.tokens) <= open || p.tokens[open].kind != tokenOpen || p.options.Parameters[kind+"_"+index] != nil {
		return node{}, false, nil
	}
	if argument := p.tokens[open:closing(p.tokens, open)]; holds(argument, t.text) && !holds(argument, "t") {
		return node{}, false, nil
	}
	p.tokens = p.tokens[open:]
	argument, err := p.atom()
	p.notice("T_n(…) and U_n(…) were read as Chebyshev polynomials, of the first and second kind.")
	return node{kind: nodeChebyshev, text: kind, at: t.at, parts: []node{{kind: nodeNumber, text: index, at: t.at}, argument}}, true, err
}

// longChebyshev reads ChebyshevT[5, t].
func (p *treeParser) longChebyshev() (node, *Error) {
	word := p.take()
	if len(p.tokens) < 5 || p.tokens[0].kind != tokenOpen || !isInteger(p.tokens[1]) || !p.tokens[2].is(",") {
		return node{}, refuse(Syntax, word.at, "A Chebyshev polynomial needs a whole number and an argument, as in T_5(t) or ChebyshevT(5, t).")
	}
	index := node{kind: nodeNumber, text: strings.TrimSuffix(p.tokens[1].text, "."), at: p.tokens[1].at}
	p.tokens[2] = p.tokens[0] // the bracket now holds the argument alone
	p.tokens = p.tokens[2:]
	argument, err := p.atom()
	return node{kind: nodeChebyshev, text: word.text, at: word.at, parts: []node{index, argument}}, err
}

func chebyshevIndex(n node) (int, error) {
	index, err := strconv.Atoi(n.parts[0].text)
	if err != nil || index > MaxDegree {
		return 0, tooHighDegree(n.at)
	}
	return index, nil
}

func (e *expander) measureChebyshev(n node) (size, error) {
	index, err := chebyshevIndex(n)
	if err != nil {
		return size{}, err
	}
	argument, err := e.measure(n.parts[1])
	if err != nil {
		return size{}, err
	}
	// The leading term is about (2·argument)ⁿ.
	total := argument.times(size{magnitude: math.Log10(2)}).power(float64(index))
	if err := total.check(n.at); err != nil {
		return size{}, err
	}
	return total, nil
}

func (e *expander) chebyshev(n node) (poly.Poly, error) {
	index, err := chebyshevIndex(n)
	if err != nil {
		return poly.Poly{}, err
	}
	argument, err := e.expand(n.parts[1])
	if err != nil {
		return poly.Poly{}, err
	}
	if e.field.Characteristic() == 0 && (argument.Height()-1)*index > 2*maxBits {
		return poly.Poly{}, tooManyDigits(n.at)
	}
	return checked(e.field.Fraction(chebyshevCoefficients(index, n.text == "T"), big.NewInt(1)).Compose(argument), n.at)
}

// chebyshevCoefficients returns those of Tₙ or Uₙ in ascending order, each from the one two above it.
func chebyshevCoefficients(n int, first bool) []*big.Int {
	coefficients := make([]*big.Int, n+1)
	for d := range coefficients {
		coefficients[d] = new(big.Int)
	}
	top := n
	if first && n > 0 {
		top--
	}
	coefficients[n].SetBit(coefficients[n], top, 1)
	for d, k := n, 0; d >= 2; d, k = d-2, k+1 {
		c := coefficients[d-2].Mul(coefficients[d], big.NewInt(int64(-d*(d-1))))
		c.Quo(c, big.NewInt(int64(4*(k+1)*(top-k))))
	}
	return coefficients
}
