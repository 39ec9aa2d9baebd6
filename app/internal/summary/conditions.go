package summary

import (
	"strconv"
	"strings"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/core/glue"
	"example.com/lacuna/core/poly"
)

// Chain typesets conditions on the function with the given letter.
func Chain(chain glue.Chain, letter string) (line doc.Line) {
	for i, side := range chain {
		if i > 0 {
			line = append(line, doc.Math("="))
		}
		if len(side) == 0 {
			line = append(line, doc.Math("0"))
		}
		for j, term := range side {
			line = append(line, coefficient(term.Coefficient, j == 0), derivative(letter, term.Order), doc.Math("("), doc.Number(term.At.Poly()), doc.Math(")"))
		}
	}
	return line
}

// coefficient is the sign and the number before a term of a sum.
func coefficient(c poly.Number, isFirst bool) (line doc.Line) {
	summands := c.Summands()
	isNegative := len(summands) == 1 && summands[0].Coefficient.Sign() < 0
	switch {
	case isNegative && isFirst:
		line, c = doc.Line{doc.Math("-")}, c.Neg()
	case isNegative:
		line, c = doc.Line{doc.Math("−")}, c.Neg()
	case !isFirst:
		line = doc.Line{doc.Math("+")}
	}
	if c.Equal(poly.Q.Int(1)) {
		return line
	}
	return append(line, doc.Factor(c.Poly()))
}

func derivative(letter string, order int) doc.Formula {
	if base, subscript, isNumbered := strings.Cut(letter, "_"); isNumbered {
		letter = base + "_{" + subscript + "}"
	}
	if order > 3 {
		return doc.Math(letter + "^{(" + strconv.Itoa(order) + ")}")
	}
	return doc.Math(letter + strings.Repeat("′", order))
}
