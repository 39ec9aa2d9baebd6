package parse

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"strings"
	"unicode/utf8"

	"example.com/lacuna/core/numberfield"
	"example.com/lacuna/core/poly"
)

// minpolyLength returns the length of a “minpoly =” that a text starts with, or 0.
func minpolyLength(text string) int {
	if name, _, found := strings.Cut(text, "="); found && strings.TrimSpace(name) == "minpoly" {
		return len(name) + 1
	}
	return 0
}

// findApproximation returns where the “, a ≈” before an approximation begins and ends.
func findApproximation(text string) (start, end int, found bool) {
	start = len(text)
	for _, sign := range []string{"≈", "~", `\approx`, "near"} {
		if i := strings.Index(text, sign); i >= 0 && i < start {
			start, end, found = i, i+len(sign), true
		}
	}
	if separator := strings.LastIndexAny(text[:start], ",;"); separator >= 0 {
		start = separator
	}
	return start, end, found
}

// isScriptLetter reports whether Singular reads a letter, and it is not the name of a coordinate.
func isScriptLetter(letter string) bool {
	base, _, _ := strings.Cut(strings.ToLower(letter), "_")
	return len(base) == 1 && base >= "a" && base <= "v"
}

// only returns a part of a text, after spaces that keep the positions of its characters.
func only(text string, from, to int) string {
	return strings.Repeat(" ", utf8.RuneCountInString(text[:from])) + text[from:to]
}

// extensionText is a minimal polynomial that has not been expanded.
type extensionText struct {
	// sides holds the polynomial, or the two sides of an equation.
	sides  []tree
	letter string
	// near is the text of the approximation, if there is one.
	near string
}

func readExtension(text string) (x extensionText, _ *Error) {
	if utf8.RuneCountInString(text) > MaxCharacters {
		return x, tooLong()
	}
	from, to := minpolyLength(text), len(text)
	if start, end, found := findApproximation(text[from:]); found {
		to, x.near = from+start, only(text, from+end, len(text))
	}
	sides := []string{only(text, from, to)}
	if equals := strings.Index(text[from:to], "="); equals >= 0 {
		sides = []string{only(text, from, from+equals), only(text, from+equals+1, to)}
	}
	r := newReader(Options{}, text)
	for _, side := range sides {
		if equals := strings.Index(side, "="); equals >= 0 {
			return x, refuse(Syntax, utf8.RuneCountInString(side[:equals]), "This is a second “=”. To choose a root, write as in a^2-2, a ≈ -1.4.")
		}
		trees, err := r.trees([]string{side})
		switch {
		case err != nil && err.Code == Empty:
			return x, refuse(Empty, -1, "This should be an irreducible polynomial in one letter, such as a^2-2.")
		case err != nil:
			return x, err
		case len(trees) > 1:
			return x, refuse(Ambiguous, trees[1].at, "This should be one polynomial. To choose a root, write as in a^2-2, a ≈ -1.4.")
		case trees[0].tail != nil:
			return x, refuse(NotPolynomial, trees[0].tail.at, "This should be a polynomial, without O(…).")
		}
		x.sides = append(x.sides, trees[0])
	}
	if uses := r.freeUses(x.sides, ""); len(uses) == 0 || len(x.sides) == 1 && x.sides[0].kind == nodeLetter {
		return x, refuse(Unsupported, x.sides[0].at, "This should be a polynomial in one letter, such as a^2-2. Roots and i need no extension: write them in the curve.")
	}
	var err *Error
	if x.letter, err = r.variable(x.sides); err != nil {
		return x, refuse(Ambiguous, err.Position, "The minimal polynomial must have one letter only, and rational coefficients.")
	} else if x.letter == "t" {
		return x, refuse(Ambiguous, r.freeUses(x.sides, "")[0].at, "The letter t is the variable of the curve. Use another here, as in a^2-2.")
	}
	return x, nil
}

// ExtensionLetter returns the letter of [Extension] without expanding anything, or "" if
// the text cannot be read.
func ExtensionLetter(text string) string {
	if x, err := readExtension(text); err == nil {
		return x.letter
	}
	return ""
}

// Extension reads an irreducible polynomial over ℚ, such as a^2-2, and returns its
// letter and a root, for [Options.Values]. The root's field is for [Options.Field].
// The text may go on to choose the root, as in a^2-2, a ≈ -1.4.
func Extension(ctx context.Context, text string) (letter string, root poly.Poly, err error) {
	x, refusal := readExtension(text)
	if refusal != nil {
		return "", root, refusal
	}
	minimal, err := x.polynomial(ctx)
	if err != nil {
		return "", root, err
	}
	near, err := x.approximation(ctx)
	if err != nil {
		return "", root, err
	}
	naming := numberfield.Naming{Letter: x.letter, Symbol: x.letter}
	if !isScriptLetter(x.letter) {
		naming.Letter = "a"
	}
	root, err = numberfield.New(ctx, minimal, naming, near)
	if reducible, ok := errors.AsType[*numberfield.ReducibleError](err); ok {
		factor := reducible.Factor.Primitive().Terms().Format(x.letter)
		err = refuse(Unsupported, -1, fmt.Sprintf("The polynomial is reducible, so it makes no field: it has the factor %s. Give one irreducible factor.", factor))
	} else if errors.Is(err, numberfield.ErrDegree) {
		err = refuse(Limit, -1, fmt.Sprintf("The degree %d is above 32, which is the limit for an extension.", minimal.Degree()))
	} else if errors.Is(err, numberfield.ErrAmbiguous) {
		err = equallyNear(len(x.near) - len(strings.TrimLeft(x.near, " ")))
	}
	return x.letter, root, err
}

func (x extensionText) polynomial(ctx context.Context) (poly.Poly, error) {
	sides, err := Reading{trees: x.sides}.expand(ctx, nil)
	if err != nil {
		return poly.Poly{}, err
	}
	f := sides[0]
	if len(sides) == 2 {
		f = f.Sub(sides[1])
	}
	if !f.IsRational() || f.Degree() < 1 {
		return f, refuse(Unsupported, -1, fmt.Sprintf("The minimal polynomial must depend on %s, and have rational coefficients.", x.letter))
	}
	return f.Rational(), nil
}

// approximation reads a rational, or one such as 0.5+0.9i.
func (x extensionText) approximation(ctx context.Context) (*numberfield.Approximation, error) {
	if x.near == "" {
		return nil, nil
	}
	c, err := Constant(ctx, x.near, Options{})
	if err != nil {
		return nil, err
	}
	near := &numberfield.Approximation{Re: new(big.Rat), Im: new(big.Rat)}
	for _, summand := range c.Summands() {
		switch fmt.Sprint(summand.Symbols) {
		case "[]":
			near.Re = summand.Coefficient
		case "[i]":
			near.Im = summand.Coefficient
		default:
			return nil, refuse(Syntax, -1, "After “≈” should stand decimals, such as -1.4 or 0.5+0.9i.")
		}
	}
	return near, nil
}
