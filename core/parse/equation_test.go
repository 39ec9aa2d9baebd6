package parse_test

import (
	"errors"
	"math/big"
	"strings"
	"testing"

	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/parse"
)

var withA = parse.Options{Parameters: map[string]*big.Rat{"a": big.NewRat(1, 1)}}

var spellingsOfNode = []string{
	"y^2 = x^3 + x^2", "y^2-x^3-x^2", "y² − x³ − x² = 0", "y^2 == x^2 (x + a)", "f = y^2-x^3-x^2", "f(x, y) = y^2-x^3-x^2 = 0",
	"C: y^2 = x^3 + x^2.", `$$y^{2} = x^{2}\left(x+1\right)$$`, `\begin{equation} y^2 &= x^3 + \frac{2x^2}{2} \end{equation}`,
	"ring r = 0,(x,y),dp;\npoly f = y2-x3-x2;", "Y^2 = X^3 + X^2", "v^2 = u^3 + u^2", "V(y^2 - x^3 - x^2)", "y^2 = x^3\n+ x^2", "eq := y**2 = x**3 + x**2:",
	"(y-x)(y+x) = x^3", "y^2/a = x^3 + x^2 + (y-y)^3", "R.<x,y> = QQ[]\nf = y^2 - x^3 - x^2",
}

func TestEquationSpellings(t *testing.T) {
	for _, text := range spellingsOfNode {
		f, _, err := parse.Equation(t.Context(), text, withA)
		if got := f.Format("x", "y"); err != nil || got != "y^2-x^3-x^2" || parse.KindOf(text, withA) != parse.KindEquation {
			t.Errorf("%q: got %s, %v, of kind %d", text, got, err, parse.KindOf(text, withA))
		}
	}
	for text, want := range map[string]string{"y = x^2": "y-x^2", "v = u^2": "y-x^2", "xy = 1": "x*y-1", "a = y^2-x": "-y^2+x+1", "y2 = x3": "y^2-x^3", "x = 0": "x"} {
		f, _, err := parse.Equation(t.Context(), text, withA)
		sample.Equal(t, text, sample.Must(f, err).Format("x", "y"), want)
	}
}

func TestKindOf(t *testing.T) {
	for kind, texts := range map[parse.Kind][]string{
		parse.KindPolynomials: {"", "x = t^3", "y = x^2", "x^2, y^3", "(x^2, y^3)", "x^2\ny^3", "x^3+a", "myfun([x^2, x^3])", "x^3+b", "t^2 = x*y", "6, 4, 9", "δ*t^2", "δ = t^2", "δ = 3", "f(x) = x^2", "2+2 = 4"},
		parse.KindEquation:    {"xy = 1", "y = x^2+y^3", "y^2 =", "x^2 = 1", "y^2 = x^3 + b"},
		parse.KindSequence:    {"sequence 6, 4, 9", "sequence", "δ = (6, 4, 9)", `$\delta = \left(6,4,9\right)$`, "delta-sequence: [6,4,9]"},
	} {
		for _, text := range texts {
			sample.Equal(t, text, parse.KindOf(text, withA), kind)
		}
	}
	withY := parse.Options{Parameters: map[string]*big.Rat{"y": new(big.Rat)}}
	sample.Equal(t, "y has a value", parse.KindOf("x^3+y*x", withY), parse.KindPolynomials)
	sample.Equal(t, "letters", parse.EquationLetters("y^2 = x^3+c*x+a+b", withA), []string{"c", "b"})
	sample.Equal(t, "numbered letters", parse.EquationLetters("y^2+a1xy+a3y = x^3+a2x^2", parse.Options{}), []string{"a_1", "a_3", "a_2"})
}

func TestEquationRefusals(t *testing.T) {
	for _, c := range []struct {
		text     string
		code     parse.Code
		position int
	}{
		{" ", parse.Empty, -1},
		{"y^2 =", parse.Syntax, 5},
		{"= x", parse.Syntax, 0},
		{"y^2 = x^3 +", parse.Syntax, 11},
		{"y^2 = x^3 = 0", parse.Ambiguous, 12},
		{"y^2 = x^3, y = x", parse.Ambiguous, 11},
		{"y^2 = x^3 + b", parse.Ambiguous, 12},
		{"y = 1/x", parse.NotPolynomial, 6},
		{"x = y^2/0", parse.NotPolynomial, 8},
		{"x = y^-1", parse.NotPolynomial, 7},
		{"x = 2^y", parse.NotPolynomial, 6},
		{"y^2 = x^3 + O(x^5)", parse.NotPolynomial, 12},
		{"y^2 = x^1001", parse.Limit, 6},
		{"y^100 = x^101", parse.Limit, 0},
		{"(x+y)^101", parse.Limit, 1},
		{"(10^200*y+x)^99", parse.Limit, 1},
		{strings.Repeat("x+y", 40_000), parse.Limit, -1},
	} {
		_, _, err := parse.Equation(t.Context(), c.text, withA)
		if fault, ok := errors.AsType[*parse.Error](err); !ok || fault.Code != c.code || fault.Position != c.position {
			t.Errorf("%.40q: got %#v", c.text, err)
		}
	}
}

func TestSequence(t *testing.T) {
	for _, text := range []string{"6 4 9", "sequence 6, 4, 9", "Sequence: [6,4,9];", `\delta = \langle 6,4,9 \rangle`} {
		sample.Equal(t, text, sample.Must(parse.Sequence(text)), []int{6, 4, 9})
	}
	for text, position := range map[string]int{"sequence": -1, "sequence 6, -4": 12, "δ = (6, 4.5)": 8, "6, 99999999999": 3} {
		_, err := parse.Sequence(text)
		if fault, ok := errors.AsType[*parse.Error](err); !ok || fault.Position != position {
			t.Errorf("%q: got %#v", text, err)
		}
	}
}
