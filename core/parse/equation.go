package parse

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"example.com/lacuna/core/poly"
)

// sides cuts one statement at its “=” signs. A side may be empty.
func (r *reader) sides(text string) (chars, [][]token, *Error) {
	cleaned, err := r.cleanLines(normalize(text))
	if err != nil {
		return nil, nil, err
	}
	tokens, err := r.lex(cleaned)
	if err != nil {
		return nil, nil, err
	}
	tokens = bareStatement(tokens)
	var sides [][]token
	start, named := 0, false
	for i := 0; i < len(tokens); i += tokens[i].span + 1 {
		switch t := tokens[i]; {
		case t.is(",;"), t.is("\n") && !tokens[i-1].is("+-*/^=\n") && !tokens[i+1].is("+-*/^=\n"):
			return nil, nil, refuse(Ambiguous, t.at, "This ends the equation, but more follows. Give one equation, and write a point for a decimal.")
		case t.is(":") && !named && isName(tokens[:i]):
			start, named = i+1, true
			r.notice("A name before “:” was left out.")
		case t.is("="):
			side := trimPunctuation(tokens[start:i])
			if len(side) == 0 {
				return nil, nil, refuse(Syntax, t.at, "A polynomial should stand before “=”.")
			}
			sides, start, named = append(sides, side), i+1, true
		}
	}
	sides = append(sides, trimPunctuation(tokens[start:]))
	if last := bareStatement(tokens[start:]); len(last) > 0 && len(last) < len(sides[len(sides)-1]) && holdsSeparator(last) {
		return nil, nil, refuse(Ambiguous, last[0].at, "This is a list. Give one equation.")
	}
	return cleaned, sides, nil
}

func holdsSeparator(tokens []token) bool {
	for i := 0; i < len(tokens); i += tokens[i].span + 1 {
		if tokens[i].is(",;\n") {
			return true
		}
	}
	return false
}

// bareStatement drops the punctuation, quotes and brackets around a whole statement.
func bareStatement(tokens []token) []token {
	for len(tokens) > 0 {
		last := len(tokens) - 1
		switch {
		case len(trimPunctuation(tokens)) < len(tokens):
			tokens = trimPunctuation(tokens)
		case tokens[0].is(`;"`):
			tokens = tokens[1:]
		case tokens[last].is(`,;"`):
			tokens = tokens[:last]
		case tokens[0].kind == tokenOpen && tokens[0].span == last:
			tokens = tokens[1:last]
		case last > 1 && tokens[1].span == last-1 && slices.Contains([]string{"V", "ideal", "Ideal"}, tokens[0].text):
			tokens = tokens[2:last]
		default:
			return tokens
		}
	}
	return nil
}

// isLabel accepts the f, f(x, y) and poly f of an equation, but not y, a·y or a letter with a value.
func (r *reader) isLabel(side []token) bool {
	if !isName(side) {
		return false
	}
	if open := slices.IndexFunc(side, func(t token) bool { return t.kind == tokenOpen }); open > 0 && holdsSeparator(side[open+1:]) {
		return true
	}
	return !slices.ContainsFunc(side, func(t token) bool {
		return t.kind == tokenLetter && (strings.Contains("xyXY", t.text) || r.options.Parameters[t.text] != nil)
	})
}

// equation returns the tree of one side minus the other.
func (r *reader) equation(text string) (node, *Error) {
	if utf8.RuneCountInString(text) > MaxCharacters {
		return node{}, tooLong()
	}
	cleaned, sides, err := r.sides(text)
	switch {
	case err != nil:
		return node{}, err
	case len(sides) == 1 && len(sides[0]) == 0:
		return node{}, refuse(Empty, -1, "There is no equation here yet. Type one, such as y^2 = x^3 + x^2.")
	case len(sides[len(sides)-1]) == 0:
		return node{}, refuse(Syntax, cleaned[len(cleaned)-1].at, "A polynomial should follow “=”.")
	}
	for len(sides) > 1 && r.isLabel(sides[0]) && (len(sides) > 2 || !isVariableOf(sides[0], sides[1])) {
		sides = sides[1:]
		r.notice("Names before “=” were left out.")
	}
	if len(sides) > 2 {
		return node{}, refuse(Ambiguous, sides[2][0].at, "A third side starts here. Give one equation, with one “=”.")
	}
	difference := node{kind: nodeSum, at: sides[0][0].at}
	for i, side := range sides {
		t, err := r.tree(cleaned, item{tokens: side})
		if err != nil {
			return node{}, err
		}
		if t.tail != nil {
			return node{}, refuse(NotPolynomial, t.tail.at, "An equation must be a polynomial, without O(…).")
		}
		t.inverse = i == 1
		difference.parts = append(difference.parts, t.node)
	}
	return difference, nil
}

// isVariableOf tells the v of v = u^2 from the f of f = u^2 − v^3.
func isVariableOf(name, value []token) bool {
	letters := map[string]bool{}
	for _, t := range value {
		if t.kind == tokenLetter {
			letters[t.text] = true
		}
	}
	return len(name) == 1 && (letters[name[0].text] || len(letters) == 1 && !letters["x"] && !letters["y"])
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

// planeTree returns the one tree of an equation, and its letters for x and y.
func (r *reader) planeTree(text string) (trees []tree, pair []string, err *Error) {
	trees = make([]tree, 1)
	if trees[0].node, err = r.equation(text); err == nil {
		pair, err = r.variables(trees)
	}
	return trees, pair, err
}

// EquationLetters returns the letters that [Equation] would want values for. It expands nothing.
func EquationLetters(text string, options Options) []string {
	if _, _, refusal := newReader(options, text).planeTree(text); refusal != nil {
		return refusal.Letters
	}
	return nil
}

// Equation reads an equation in two letters over ℚ, or a polynomial that stands for
// f = 0. It returns the left side minus the right, in the variables (x, y), and a
// [Reading] without polynomials. A refusal is an [*Error].
func Equation(ctx context.Context, text string, options Options) (poly.Multi, Reading, error) {
	r := newReader(options, text)
	trees, pair, refusal := r.planeTree(text)
	if refusal != nil {
		return nil, Reading{}, refusal
	}
	if r.local {
		r.notice("The text names a local ring, but an equation is studied as a whole curve.")
	}
	options, err := r.withMinpoly(ctx, options)
	if err != nil {
		return nil, Reading{}, err
	}
	e := newExpander(ctx, options.Field, r.options.Parameters)
	e.numbers = options.Values
	expanded, err := planeExpander{e, pair[1]}.read(trees[0].node)
	if err == nil {
		expanded, err = e.settled(expanded, options.Field, func(int) tree { return trees[0] })
	}
	reading := Reading{Field: options.Field, Notices: r.notices, trees: trees, options: options}
	if len(expanded) > 0 {
		reading.Field = expanded[0].Field()
	}
	return expanded.Terms(), reading, err
}
