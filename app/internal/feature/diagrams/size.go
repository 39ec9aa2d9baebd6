package diagrams

import (
	"fmt"
	"math/big"
	"strings"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/core/poly"
)

// A witness is written out up to this many terms, and this many digits in a number.
const mostTerms, mostDigits = 12, 12

// size is the number of terms in a witness, and of digits in its longest numerator or denominator.
type size struct{ terms, digits int }

func sizeOf(polynomials ...poly.Multi) size {
	terms, longest := 0, new(big.Int)
	for _, polynomial := range polynomials {
		terms += len(polynomial)
		for _, term := range polynomial {
			for _, summand := range term.Coeff().Summands() {
				for _, n := range []*big.Int{summand.Coefficient.Num(), summand.Coefficient.Denom()} {
					if n.CmpAbs(longest) > 0 {
						longest.Abs(n)
					}
				}
			}
		}
	}
	return size{terms, len(longest.String())}
}

func (s size) isReadable() bool { return s.terms <= mostTerms && s.digits <= mostDigits }

// shortened returns the equation of a witness as it is, or if it is past reading its outline.
func (s size) shortened(equation doc.Line, outline string) doc.Inline {
	if s.isReadable() {
		return equation
	}
	return doc.Shortened{Short: doc.Math(outline), Whole: equation}
}

// remark says how much an outline stands for. Paper has the whole witness, and needs none.
func (w witnesses) remark(s size) doc.Inline {
	if s.isReadable() || w.whole {
		return nil
	}
	return doc.Soft{doc.Words(fmt.Sprintf(" The witness has %s, with numbers of up to %s.", doc.Counted(s.terms, "term"), doc.Counted(s.digits, "digit")))}
}

// function outlines a polynomial in the coordinates.
func (w witnesses) function() string { return "P(" + strings.Join(w.names, ", ") + ")" }

// form outlines a differential.
func (w witnesses) form() string {
	summands := make([]string, len(w.names))
	for i, name := range w.names {
		summands[i] = doc.Indexed("P", i) + "d" + name
	}
	return strings.Join(summands, " + ")
}

// leading outlines a value by the term that counts.
func (w witnesses) leading() string { return fmt.Sprintf("c%s^{%d} + ⋯", w.Variable(), w.n) }
