package poly

import (
	"math/big"
	"strconv"
	"strings"
)

// String returns f as GAP and Singular read it, such as t^7-1/2*t^2+3.
func (f Poly) String() string { return f.Terms().Format("t") }

// Format writes m with the given names for its variables, such as x^2*y-1/2*y.
func (m Multi) Format(names ...string) string {
	if len(m) == 0 {
		return "0"
	}
	var text strings.Builder
	for i, term := range m {
		if term.Coefficient.Sign() < 0 {
			text.WriteByte('-')
		} else if i > 0 {
			text.WriteByte('+')
		}
		var factors []string
		for v, e := range term.Exponents {
			if e == 1 {
				factors = append(factors, names[v])
			} else if e != 0 {
				factors = append(factors, names[v]+"^"+strconv.Itoa(e))
			}
		}
		if size := new(big.Rat).Abs(term.Coefficient).RatString(); size != "1" || len(factors) == 0 {
			factors = append([]string{size}, factors...)
		}
		text.WriteString(strings.Join(factors, "*"))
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
