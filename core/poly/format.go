package poly

import (
	"math/big"
	"strconv"
	"strings"
)

// String returns f as GAP and Singular read it, such as t^7-1/2*t^2+3.
func (f Poly) String() string { return f.Terms().Format("t") }

// Format writes m with the given names for its variables, such as x^2*y-1/2*y.
// An irrational number is a polynomial in its field's letter, as in (a+1)*x.
func (m Multi) Format(names ...string) string { return m.format(names, inPowers) }

func (m Multi) format(names []string, spell func(Poly) []Summand) string {
	if len(m) == 0 {
		return "0"
	}
	var text strings.Builder
	for _, term := range m {
		var factors []string
		for v, e := range term.Exponents {
			if e == 1 {
				factors = append(factors, names[v])
			} else if e != 0 {
				factors = append(factors, names[v]+"^"+strconv.Itoa(e))
			}
		}
		summands := []Summand{{Coefficient: term.Coefficient}}
		if term.Irrational != nil {
			summands = spell(*term.Irrational)
		}
		if len(summands) > 1 && len(m)+len(factors) > 1 {
			factors, summands = append([]string{"(" + sum(summands) + ")"}, factors...), []Summand{{Coefficient: big.NewRat(1, 1)}}
		}
		for _, summand := range summands {
			summand.writeTo(&text, factors)
		}
	}
	return text.String()
}

// Strings returns the text of each polynomial.
func Strings(polynomials []Poly) []string {
	texts := make([]string, len(polynomials))
	for i, f := range polynomials {
		texts[i] = f.String()
	}
	return texts
}
