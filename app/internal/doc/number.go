package doc

import (
	"math"
	"math/big"
	"strconv"

	"example.com/lacuna/core/poly"
)

// typesetter writes numbers, and notes whether it had to cut any short.
type typesetter struct{ abridge, cut bool }

// sum writes a number of a field, as in 1 + √2.
func (t *typesetter) sum(summands []poly.Summand) (formula Formula) {
	for i, summand := range summands {
		formula = append(formula, t.product(summand, nil, i == 0)...)
	}
	return formula
}

// product writes a summand with its sign, times some powers of variables.
func (t *typesetter) product(summand poly.Summand, powers Formula, first bool) (formula Formula) {
	switch negative := summand.Coefficient.Sign() < 0; {
	case negative && first:
		formula = Math("-")
	case negative:
		formula = Math("−")
	case !first:
		formula = Math("+")
	}
	var factors Formula
	for _, symbol := range summand.Symbols {
		factors = append(factors, t.symbol(symbol)...)
	}
	factors = append(factors, powers...)
	size := new(big.Rat).Abs(summand.Coefficient)
	if !size.IsInt() {
		formula = append(formula, atom{kind: fraction, parts: Formula{t.natural(size.Num()), t.natural(size.Denom())}})
	} else if size.Num().BitLen() > 1 || len(factors) == 0 {
		formula = append(formula, t.natural(size.Num()))
	}
	return append(formula, factors...)
}

func (t *typesetter) symbol(s poly.Symbol) Formula {
	if s.Letter != "" {
		return Formula{power(s.Letter, s.Power)}
	}
	radical := Formula{radicalOf(s.Index, t.sum(s.Radicand))}
	if s.Power > 1 {
		radical = bracketed(radical)
		radical[len(radical)-1].sup = Math(strconv.Itoa(s.Power))
	}
	return radical
}

func radicalOf(index int, radicand Formula) atom {
	radical := atom{kind: root, parts: radicand}
	if index != 2 {
		radical.text = strconv.Itoa(index)
	}
	return radical
}

func bracketed(formula Formula) Formula { return append(append(Math("("), formula...), Math(")")...) }

func (t *typesetter) natural(n *big.Int) atom {
	digits := n.String()
	if !t.abridge || float64(n.BitLen())*math.Log10(2) <= mostDigits {
		return atom{kind: number, text: digits}
	}
	t.cut = true
	return atom{kind: term, parts: Formula{{kind: number, text: digits[:6] + "…"}, {kind: remark, text: "(" + strconv.Itoa(len(digits)) + " digits)"}}}
}

// term writes a coefficient and its powers. A sum is bracketed unless it is all that there is.
func (t *typesetter) term(term poly.Term, powers Formula, first bool) Formula {
	summands := []poly.Summand{{Coefficient: term.Coefficient}}
	if term.Irrational != nil {
		summands = term.Scalar().Summands()
	}
	var formula Formula
	if len(summands) == 1 || powers == nil {
		for i, summand := range summands {
			formula = append(formula, t.product(summand, powers, first && i == 0)...)
		}
		return formula
	}
	if t.abridge && len(summands) > mostSummands {
		formula, t.cut = append(t.sum(summands[:mostSummands-2]), Math("+⋯")...), true
	} else {
		formula = t.sum(summands)
	}
	return t.product(poly.Summand{Coefficient: big.NewRat(1, 1)}, append(bracketed(formula), powers...), first)
}
