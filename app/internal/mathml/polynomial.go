package mathml

import (
	"math"
	"math/big"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"

	"example.com/lacuna/core/poly"
)

// mostDigits is the length past which a number is shown by its first digits.
const mostDigits = 30

// All is the limit that abridges nothing.
const All = math.MaxInt

// Terms typesets a polynomial with the given names for its variables. Past limit
// terms the middle ones are left out, and so are most digits of a long number;
// it reports whether anything was. Terms in t alone carry their degree.
func Terms(terms poly.Multi, names []string, limit int) (formula g.Node, abridged bool) {
	return abridge(len(terms), func(i int) poly.Term { return terms[i] }, names, limit)
}

// Polynomial is [Terms] for a polynomial in one variable. It reduces only the fractions that it shows.
func Polynomial(f poly.Poly, variable string, limit int) (formula g.Node, abridged bool) {
	var degrees []int
	for d := f.Degree(); d >= 0; d-- {
		if f.Has(d) {
			degrees = append(degrees, d)
		}
	}
	return abridge(len(degrees), func(i int) poly.Term {
		return poly.Term{Coefficient: f.Coefficient(degrees[i]), Exponents: degrees[i : i+1]}
	}, []string{variable}, limit)
}

func abridge(count int, termAt func(int) poly.Term, names []string, limit int) (g.Node, bool) {
	pieces, abridged := g.Group{}, count > limit
	if count == 0 {
		pieces = append(pieces, element("math", leaf("mn", "0")))
	}
	for i := range count {
		switch {
		case count > limit && i == limit-2:
			pieces = append(pieces, element("math", sign("+", "infix"), leaf("mtext", "⋯")))
		case count <= limit || i < limit-2 || i == count-1:
			t := termAt(i)
			parts, cut := term(t, names, i == 0, limit == All)
			linked := g.If(names[0] == "t", g.Attr("data-degree", strconv.Itoa(t.Exponents[0])))
			pieces, abridged = append(pieces, element("math", linked, parts), element("wbr")), abridged || cut
		}
	}
	return g.El("span", g.Attr("class", "formula"), pieces), abridged
}

func sign(symbol, form string) g.Node { return g.El("mo", g.Attr("form", form), g.Text(symbol)) }

func term(t poly.Term, names []string, first, allDigits bool) (parts g.Group, cut bool) {
	switch negative := t.Coefficient.Sign() < 0; {
	case negative && first:
		parts = append(parts, leaf("mtext", "−"))
	case negative:
		parts = append(parts, sign("−", "infix"))
	case !first:
		parts = append(parts, sign("+", "infix"))
	}
	var powers g.Group
	for v, e := range t.Exponents {
		if e != 0 {
			powers = append(powers, power(names[v], e))
		}
	}
	size := new(big.Rat).Abs(t.Coefficient)
	top, topCut := natural(size.Num(), allDigits)
	bottom, bottomCut := natural(size.Denom(), allDigits)
	if !size.IsInt() {
		parts = append(parts, element("mfrac", top, bottom))
	} else if size.Num().BitLen() > 1 || len(powers) == 0 {
		parts = append(parts, top)
	}
	return append(parts, powers...), topCut || bottomCut
}

// power typesets a name such as a or f_{12}, raised to an exponent.
func power(name string, exponent int) g.Node {
	letter, subscript, lowered := strings.Cut(name, "_")
	tag, parts := "m", g.Group{leaf("mi", letter)}
	if lowered {
		tag, parts = tag+"sub", append(parts, leaf("mn", strings.Trim(subscript, "{}")))
	}
	if exponent != 1 {
		tag, parts = tag+"sup", append(parts, leaf("mn", strings.Replace(strconv.Itoa(exponent), "-", "−", 1)))
	}
	if len(parts) == 1 {
		return parts
	}
	return element(tag, parts)
}

func natural(n *big.Int, allDigits bool) (g.Node, bool) {
	if allDigits || float64(n.BitLen())*math.Log10(2) <= mostDigits {
		return leaf("mn", n.String()), false
	}
	digits := n.String()
	return element("mrow", leaf("mn", digits[:6]+"…"), g.El("mtext", g.Attr("class", "aside"), g.Text("("+strconv.Itoa(len(digits))+"\u00a0digits)"))), true
}

// Variable typesets a name such as a or a_1.
func Variable(text string) g.Node { return element("math", power(text, 1)) }
