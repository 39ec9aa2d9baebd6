package parse

import (
	"slices"
	"strings"
)

// withoutAside drops a condition such as t ∈ ℝ, −1 ≤ t ≤ 1 or t = −1..1, and the ⊂ K[t] after a value.
func (s *splitter) withoutAside(tokens []token) []token {
	sides := cutAt(tokens, func(t token) bool { return t.kind == tokenRelation })
	if ring := sides[len(sides)-1]; len(sides) == 2 && len(sides[0]) > 0 {
		if open := lastBracket(ring); open > 0 && s.isRing(ring[:open], ring[open].text) && s.checkRing(ring[:open]) == nil {
			s.local = s.local || isSeriesBracket(ring[open:])
			s.notice("The ring after the polynomials, as in ⊂ K[t], was left out.")
			return sides[0]
		}
		if len(sides[0]) > 1 && isPlane(ring) {
			s.notice("The space that holds the curve, as in ⊂ ℂ², was left out.")
			return sides[0]
		}
	}
	if parts := cutAt(tokens, func(t token) bool { return t.is(":=") }); len(parts) == 3 && isPlane(parts[1]) && isPlane(parts[2]) && holds(tokens, ":") {
		s.notice("The space that holds the curve, as in ⊂ ℂ², was left out.")
		return nil
	}
	if len(sides) == 1 && len(tokens) > 4 && tokens[1].is("=") && isConstant(tokens[2:]) && tokens[2].text != "[" && tokens[2].text != "{" && holds(tokens, "..") {
		sides = [][]token{tokens[:1], tokens[2:]}
	}
	if !isCondition(sides) {
		return tokens
	}
	s.notice("A range or a condition, such as 0 ≤ t ≤ 1, was left out: the whole curve is studied.")
	return nil
}

// isPlane accepts ℂ, 𝔸¹, K^3 and the like.
func isPlane(tokens []token) bool {
	return len(tokens) > 0 && len(tokens) < 6 && tokens[0].kind == tokenLetter && strings.Contains("AKkRCℝℂ", tokens[0].text) &&
		isConstant(tokens[1:]) && (len(tokens) == 1 || tokens[1].is("^") || tokens[1].kind == tokenRaised) && !holds(tokens, "+") && !holds(tokens, "-")
}

// isCondition accepts one letter between bounds, none of which can hold a polynomial.
func isCondition(sides [][]token) bool {
	subject := slices.IndexFunc(sides, func(side []token) bool { return len(side) == 1 && side[0].kind == tokenLetter })
	if len(sides) < 2 || subject < 0 {
		return false
	}
	for i, side := range sides {
		if i != subject && (len(side) == 0 || holds(side, sides[subject][0].text) || holds(side, "t") || holds(side, "=")) {
			return false
		}
	}
	return true
}

func isEquationNumber(tokens []token) bool {
	return len(tokens) == 3 && tokens[0].text == "(" && tokens[1].kind == tokenNumber && tokens[0].span == 2
}

// checkEquationNumber refuses the (2.1) that copying takes along from the margin.
func checkEquationNumber(tokens []token) *Error {
	n := len(tokens)
	if n < 4 || !isEquationNumber(tokens[n-3:]) || !tokens[n-3].spaced || tokens[n-2].text == "1" || tokens[n-4].kind == tokenSymbol || tokens[n-4].kind == tokenWord {
		return nil
	}
	return refuse(Ambiguous, tokens[n-3].at, "This could be the number of an equation, or a factor. Leave it out, or put * before it.")
}

// checkSpacedRow refuses [t^2 (t+1)] and [t^2 -t], which are two entries in MATLAB.
func checkSpacedRow(tokens []token) *Error {
	for i := tokens[0].span + 1; i < len(tokens); i += tokens[i].span + 1 {
		t := tokens[i]
		starts := t.text == "(" || t.is("-") && i+1 < len(tokens) && !tokens[i+1].spaced
		if t.spaced && starts && tokens[i-1].kind != tokenSymbol && tokens[i-1].kind != tokenWord {
			return refuse(Ambiguous, t.at, "In square brackets, this space could separate two polynomials. Put a comma there, or take the space out.")
		}
	}
	return nil
}
