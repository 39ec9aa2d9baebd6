package poly

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"
)

// Symbol is a power of a letter or of a root, such as i, a², √6 or ∛(1+√2).
type Symbol struct {
	// Letter is i, the letter of an extension, or ζ_n for exp(2πi/n). It is empty for a root.
	Letter string
	// Index and Radicand describe a root.
	Index    int
	Radicand []Summand
	// Power is at least 1.
	Power int
	// Near, if not empty, makes the symbol the root of Minimal that is nearest to these
	// decimals. Letter is then only what it is shown as.
	Minimal Poly
	Near    string
}

// Summand is a nonzero rational times a product of symbols.
type Summand struct {
	Coefficient *big.Rat
	Symbols     []Symbol
}

// Named is a product of symbols, and its value as a polynomial over ℚ in a field's generator.
type Named struct {
	Symbols []Symbol
	Value   Poly
}

// Summands writes the constant term of f as a person would, with the rational part
// first. The symbols are the field's own, and must not be changed.
func (f Poly) Summands() (summands []Summand) {
	c, basis := f.Scalar(0), f.field.Extension().Basis
	coordinates := c.Flatten()
	if !c.IsRational() {
		rows := f.field.ext.spelling()
		for coordinates = coordinates.Shift(len(basis)); coordinates.Degree() >= len(basis); {
			coordinates, _ = coordinates.Cancel(rows[coordinates.Degree()])
		}
	}
	for i, named := range basis {
		if coordinates.Has(i) {
			summands = append(summands, Summand{coordinates.Coefficient(i), named.Symbols})
		}
	}
	return summands
}

// namedEchelon returns rows by their degrees. The upper half of each is a number,
// and the lower half is minus its coordinates in the named basis.
func (e *extension) namedEchelon() []Poly {
	rows := make([]Poly, 2*e.n)
	for i, named := range e.Basis {
		row := named.Value.Shift(e.n).Sub(Q.Power(i))
		for !rows[row.Degree()].IsZero() {
			row, _ = row.Cancel(rows[row.Degree()])
		}
		rows[row.Degree()] = row
	}
	return rows
}

// Typed is [Poly.String] with numbers as people write them, such as t^4+(1+√2)*t.
func (f Poly) Typed() string { return f.Terms().Typed("t") }

// Typed is [Multi.Format] with numbers as people write them.
func (m Multi) Typed(names ...string) string { return m.format(names, Poly.Summands) }

// inOwnField is [Poly.Summands] with √(-3) for i·√3. Read back, that needs no larger field than c's.
func inOwnField(c Poly) []Summand {
	summands := c.Summands()
	for i, summand := range summands {
		s := summand.Symbols
		if len(s) < 2 || s[0].Letter != "i" || s[0].Index != 2 || s[1].Index != 2 || len(s[1].Radicand) != 1 {
			continue
		}
		if under := s[1].Radicand[0]; under.Symbols == nil {
			merged := Symbol{Index: 2, Radicand: []Summand{{Coefficient: new(big.Rat).Neg(under.Coefficient)}}, Power: 1}
			summands[i].Symbols = append([]Symbol{merged}, s[2:]...)
		}
	}
	return summands
}

// inPowers writes a number by descending powers of its field's letter.
func inPowers(c Poly) (summands []Summand) {
	for _, term := range c.Flatten().Terms() {
		summand := Summand{Coefficient: term.Coefficient}
		if power := term.Exponents[0]; power > 0 {
			summand.Symbols = []Symbol{{Letter: c.field.Letter(), Power: power}}
		}
		summands = append(summands, summand)
	}
	return summands
}

// String returns text that package parse reads back, such as √6, a^2, 2^(1/5) or RootOf(t^3-t-1, 1.32).
func (s Symbol) String() string {
	text := s.Letter
	if s.Near != "" {
		text = "RootOf(" + s.Minimal.Terms().format([]string{"t"}, inOwnField) + ", " + s.Near + ")"
	} else if order, ok := strings.CutPrefix(text, "ζ_"); ok {
		text = "E(" + order + ")"
	} else if text == "" {
		if text = sum(s.Radicand); strings.Trim(text, "0123456789") != "" {
			text = "(" + text + ")"
		}
		if s.Index > 4 {
			return fmt.Sprintf("%s^(%d/%d)", text, s.Power, s.Index)
		}
		if text = []string{"√", "∛", "∜"}[s.Index-2] + text; s.Power > 1 {
			text = "(" + text + ")"
		}
	}
	if s.Power > 1 {
		text += "^" + strconv.Itoa(s.Power)
	}
	return text
}

func sum(summands []Summand) string {
	var text strings.Builder
	for _, summand := range summands {
		summand.writeTo(&text, nil)
	}
	return text.String()
}

// writeTo adds the summand, times some more factors, to a sum.
func (s Summand) writeTo(text *strings.Builder, factors []string) {
	if s.Coefficient.Sign() < 0 {
		text.WriteByte('-')
	} else if text.Len() > 0 {
		text.WriteByte('+')
	}
	for i, symbol := range s.Symbols {
		factors = slices.Insert(factors, i, symbol.String())
	}
	if size := new(big.Rat).Abs(s.Coefficient).RatString(); size != "1" || len(factors) == 0 {
		factors = slices.Insert(factors, 0, size)
	}
	text.WriteString(strings.Join(factors, "*"))
}
