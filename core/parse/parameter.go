package parse

import (
	"context"
	"fmt"
	"maps"
	"math/big"
	"strings"

	"example.com/lacuna/core/poly"
)

// MaxParameterDegree limits the degree in the parameter of a family.
const MaxParameterDegree = 100

// InPowersOf expands the polynomials with one parameter left free. Entry [i][k]
// is the coefficient of its k-th power in the i-th polynomial. The field must be ℚ.
func (r Reading) InPowersOf(ctx context.Context, parameter string) ([][]poly.Poly, error) {
	e := newExpander(ctx, r.options.Field, r.options.Parameters)
	e.numbers = r.options.Values
	r.trees = r.curveTrees()
	degree := 0
	for _, t := range r.trees {
		d, err := e.degreeIn(parameter, t.node)
		if err != nil {
			return nil, t.located(err)
		}
		degree = max(degree, d)
	}
	// Interpolate from the values 0, 1, …, degree of the parameter.
	values, samples := map[string]*big.Rat{}, make([][]poly.Poly, len(r.trees))
	maps.Copy(values, r.options.Parameters)
	for point := range degree + 1 {
		values[parameter] = big.NewRat(int64(point), 1)
		polynomials, err := r.expand(ctx, values)
		if err != nil {
			return nil, err
		}
		for i, f := range polynomials {
			if f.Field().IsExtension() {
				return nil, refuse(Unsupported, -1, "A family needs rational coefficients: it cannot be studied over a number field.")
			}
			samples[i] = append(samples[i], f)
		}
	}
	for _, values := range samples {
		interpolate(values)
	}
	return samples, nil
}

// interpolate replaces values at 0, 1, 2, … by coefficients, through Newton's form.
func interpolate(values []poly.Poly) {
	for step := 1; step < len(values); step++ {
		for i := len(values) - 1; i >= step; i-- {
			values[i] = values[i].Sub(values[i-1]).Scale(big.NewRat(1, int64(step)))
		}
	}
	for point := len(values) - 2; point >= 0; point-- {
		for i := point; i+1 < len(values); i++ {
			values[i] = values[i].SubScaled(big.NewRat(int64(point), 1), values[i+1])
		}
	}
}

// degreeIn bounds the degree of n in the parameter.
func (e *expander) degreeIn(parameter string, n node) (int, error) {
	if n.kind == nodeLetter && n.text == parameter {
		return 1, nil
	}
	total := 0
	for i, part := range n.parts {
		d, err := e.degreeIn(parameter, part)
		switch {
		case err != nil:
			return 0, err
		case n.kind == nodeSum || n.kind == nodeChain:
			total = max(total, d)
		case d > 0 && (part.inverse || n.kind == nodeRootOf || n.kind == nodePower && i == 1):
			return 0, notPolynomialIn(parameter, part.at)
		default:
			total += d
		}
	}
	if n.kind == nodeChebyshev {
		index, err := chebyshevIndex(n)
		if err != nil {
			return 0, err
		}
		total *= index
	}
	if n.kind == nodePower && total > 0 {
		exponent, err := e.fractionalExponent(n)
		if err != nil {
			return 0, err
		}
		if exponent.Sign() < 0 || !exponent.IsInt() {
			return 0, notPolynomialIn(parameter, n.at)
		}
		total *= int(min(clamped(exponent.Num()), MaxParameterDegree+1))
	}
	if total > MaxParameterDegree {
		return 0, refuse(Limit, n.at, fmt.Sprintf("The degree in %s here would be above %d, which is the limit for a family.", parameter, MaxParameterDegree))
	}
	return total, nil
}

func notPolynomialIn(parameter string, at int) *Error {
	return refuse(Unsupported, at, fmt.Sprintf("A family must be a polynomial in its parameter, but %s stands in a denominator, an exponent or a root here.", parameter))
}

// Letter returns the name under which text is looked up in [Options.Parameters],
// such as α for alpha and a_1 for a₁ or a1. It reports false unless text is one letter.
func Letter(text string) (string, bool) {
	tokens, err := newReader(Options{}).lex(normalize(text))
	if err == nil && len(tokens) == 2 && isIndex(tokens[0], tokens[1]) {
		return tokens[0].text + "_" + tokens[1].text, true
	}
	if err != nil || len(tokens) != 1 || tokens[0].kind != tokenLetter {
		return "", false
	}
	return tokens[0].text, true
}

// isIndex reports whether digits stand right after a letter that has no subscript.
func isIndex(letter, digits token) bool {
	return letter.kind == tokenLetter && !strings.Contains(letter.text, "_") && isInteger(digits) && !digits.spaced && !strings.HasSuffix(digits.text, ".")
}

// Uses reports whether the letter occurs in the text that was read.
func (r Reading) Uses(letter string) bool {
	found := false
	for _, t := range r.trees {
		t.eachLetter(func(n node) { found = found || n.text == letter })
	}
	return found
}
