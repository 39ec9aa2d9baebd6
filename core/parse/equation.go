package parse

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"example.com/lacuna/core/internal/bivariate"
	"example.com/lacuna/core/poly"
)

// equation returns a tree for each side, and whether a name stands before them.
func (r *reader) equation(text string) (sides []tree, isNamed bool, _ *Error) {
	if utf8.RuneCountInString(text) > MaxCharacters {
		return nil, false, tooLong()
	}
	s, c, err := r.read(text, true)
	if err != nil {
		return nil, false, err
	}
	t, err := r.tree(s.text, c.items[0])
	switch {
	case err != nil:
		return nil, false, err
	case t.tail != nil:
		return nil, false, refuse(NotPolynomial, t.tail.at, "An equation must be a polynomial, without O(…).")
	case t.kind != nodeChain:
		return []tree{t}, false, nil
	}
	for _, side := range t.parts {
		sides = append(sides, tree{node: side})
	}
	return sides, c.items[0].name.key != "", nil
}

// equationRow returns a text that is read alone as this equation. Alone, y = x^2 would be a coordinate.
func (s *splitter) equationRow(it item) string {
	if it.list = nil; s.isEquation(it) || len(it.sides()) != 2 {
		return it.row()
	}
	left, right, _ := strings.Cut(it.text, "=")
	return strings.TrimSpace(left) + " - (" + strings.Trim(right, "= ") + ") = 0"
}

func (r *reader) noticeLocalEquation() {
	if r.local {
		r.notice("The text names a local ring, but an equation is studied as a whole curve.")
	}
}

// difference returns one side minus the next. Of a longer chain, all other neighbours must agree.
// If all do, as in f = (y-x)(y+x) = y^2-x^2, the name stands for the equation f = 0.
func (e planeExpander) difference(sides []tree, isNamed bool) (f bivariate.Poly, _ error) {
	for i := 1; i < len(sides); i++ {
		right := sides[i].node
		right.inverse = true
		g, err := e.read(node{kind: nodeSum, at: sides[0].at, parts: []node{sides[i-1].node, right}})
		switch {
		case err != nil:
			return nil, err
		case len(g.Terms()) == 0:
		case f != nil:
			return nil, refuse(Ambiguous, right.at, "A third side starts here, which differs from the others. Give one equation, with one “=”.")
		default:
			f = g
		}
	}
	if len(sides) == 1 || f == nil && isNamed {
		return e.read(node{kind: nodeSum, at: sides[0].at, parts: []node{sides[0].node}})
	}
	return f, nil
}

// variables chooses the letters for x and y, settles what digits after letters mean, and
// refuses any other letter that has no value.
func (r *reader) variables(trees []tree) ([]string, *Error) {
	r.joinKnownNumbers(trees)
	letters := slices.DeleteFunc(names(r.freeUses(trees)), isImaginaryUnit)
	has := func(letter string) bool { return slices.Contains(letters, letter) }
	pair := usualPair(letters)
	switch {
	case pair != nil:
	case len(letters) == 2:
		if pair = slices.Sorted(slices.Values(letters)); pair[0] == "y" || pair[1] == "x" {
			slices.Reverse(pair)
		}
	case !has("x") && !has("y") && (has("X") || has("Y")):
		pair = usualPairs[1]
	default:
		pair = usualPairs[0]
	}
	if !slices.Equal(pair, usualPairs[0]) {
		r.notice(fmt.Sprintf("The letters %s and %s were read as x and y.", pair[0], pair[1]))
	}
	if err := r.settleDigits(trees, pair...); err != nil {
		return nil, err
	}
	r.readImaginaryUnit(trees, pair...)
	others := r.freeUses(trees, pair...)
	if len(others) == 0 {
		return pair, nil
	}
	err := refuse(Ambiguous, others[0].at, fmt.Sprintf("An equation has two variables, here %s and %s. Give %s a value as a parameter.", pair[0], pair[1], quoted(others[0].text)))
	err.Letters = names(others)
	return nil, err
}

// EquationLetters returns the letters that [Equation] would want values for. It expands nothing.
func EquationLetters(text string, options Options) []string {
	r := newReader(options, text)
	sides, _, refusal := r.equation(text)
	if refusal == nil {
		_, refusal = r.variables(sides)
	}
	if refusal != nil {
		return refusal.Letters
	}
	return nil
}

// Equation reads an equation in two letters over ℚ, or a polynomial that stands for
// f = 0. It returns the left side minus the right, in the variables (x, y), and a
// [Reading] without polynomials. A refusal is an [*Error].
func Equation(ctx context.Context, text string, options Options) (poly.Multi, Reading, error) {
	r := newReader(options, text)
	trees, isNamed, refusal := r.equation(text)
	if refusal != nil {
		return nil, Reading{}, refusal
	}
	pair, refusal := r.variables(trees)
	if refusal != nil {
		return nil, Reading{}, refusal
	}
	r.noticeLocalEquation()
	options, err := r.withMinpoly(ctx, options)
	if err != nil {
		return nil, Reading{}, err
	}
	e := newExpander(ctx, options.Field, r.options.Parameters)
	e.numbers = options.Values
	expanded, err := planeExpander{e, pair[1]}.difference(trees, isNamed)
	if err == nil {
		expanded, err = e.settled(expanded, options.Field, func(int) tree { return trees[0] })
	}
	reading := Reading{Field: options.Field, Notices: r.notices, trees: trees, options: options}
	if len(expanded) > 0 {
		reading.Field = expanded[0].Field()
	}
	return expanded.Terms(), reading, err
}
