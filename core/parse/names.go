package parse

import (
	"slices"
	"strings"
)

// name is what stands before “=”.
type name struct {
	// key is the f of poly f and of f(t), and all of I[1].
	key string
	// kind is the word before the key, such as ideal.
	kind string
	// argument is the t of f(t).
	argument string
}

func (n name) isAxis() bool { return len(n.key) == 1 && strings.Contains("xyzXYZ", n.key) }

// listTypes declare a list, even of one polynomial.
var listTypes = []string{"ideal", "list", "vector", "matrix", "module", "map"}

// dropNames removes what stands before the last =, := or ↦, and returns the first name.
func (s *splitter) dropNames(tokens []token) (name, []token, *Error) {
	var first name
	for i := 0; i < len(tokens); {
		equals := tokens[i]
		if !equals.is("=") {
			i += equals.span + 1
			continue
		}
		before := trimPunctuation(tokens[:i])
		if !isName(before) {
			return first, nil, refuse(Syntax, equals.at, "Only a name can stand before “=”. "+notAnEquation)
		}
		if first.key == "" {
			first = s.nameOf(before)
			s.notice("Names before “=” were left out.")
		}
		if tokens, i = trimPunctuation(tokens[i+1:]), 0; len(tokens) == 0 {
			return first, nil, refuse(Syntax, equals.at+1, "A polynomial should follow “=”.")
		}
	}
	return first, tokens, nil
}

const notAnEquation = "Give the curve by polynomials in one letter, as in x = t^2, y = t^3, and not by an equation."

// isName accepts x, f_1, x(t), x[t_], poly f, _[1], (x(t), y(t)) and the like.
func isName(tokens []token) bool {
	if len(tokens) == 0 || tokens[0].kind == tokenNumber {
		return false
	}
	return !slices.ContainsFunc(tokens, func(t token) bool {
		return t.kind == tokenRaised || t.kind == tokenFraction || t.kind == tokenRelation || t.kind == tokenSymbol && !t.is(`,_:"`)
	})
}

func (s *splitter) nameOf(tokens []token) name {
	var n name
	if end := wordEnd(tokens, 0); end > 0 && end < len(tokens) && tokens[end].kind == tokenLetter {
		n.kind, tokens = s.source(tokens[:end]), tokens[end:]
	}
	if end := wordEnd(tokens, 0); end > 0 && end+2 < len(tokens) && end+tokens[end].span == len(tokens)-1 && tokens[end+1].kind == tokenLetter {
		n.argument, tokens = tokens[end+1].text, tokens[:end]
	}
	if n.key = s.source(tokens); len(tokens) == 1 {
		n.key = tokens[0].text // one spelling for a_1 and a₁, or \alpha and α
	}
	return n
}

// wordEnd returns the index after the identifier at i, such as f1 or plt.plot, or i if there is none.
func wordEnd(tokens []token, i int) int {
	end := i
	for ; end < len(tokens); end++ {
		t := tokens[end]
		starts := t.kind == tokenLetter || t.kind == tokenWord
		goesOn := !t.spaced && (starts || isInteger(t) || t.is("_."))
		if end == i && !starts || end > i && !goesOn {
			break
		}
	}
	return end
}

// startsDefinition finds the y in x = t^2 y = t^3, where only a space separates the two.
func startsDefinition(tokens []token, i int) bool {
	if before := tokens[i-1]; !tokens[i].spaced || before.kind == tokenSymbol || before.kind == tokenWord {
		return false
	}
	end := wordEnd(tokens, i)
	if end > i && end < len(tokens) && tokens[end].kind == tokenOpen {
		end += tokens[end].span + 1
	}
	return end > i && end < len(tokens) && tokens[end].is("=")
}

// isTupleTarget finds the x in Python's x, y = t**2, t**3: a lone letter that no value uses.
func (s *splitter) isTupleTarget(names []name, values [][]token) bool {
	letter := values[0][0]
	named := slices.IndexFunc(names, func(n name) bool { return n.key != "" })
	if named < 1 || len(values) <= 2*named || len(values[0]) > 1 || letter.kind != tokenLetter || letter.text == "t" || s.options.Parameters[letter.text] != nil {
		return false
	}
	return len(values) <= maxItems && !slices.ContainsFunc(values[1:], func(value []token) bool { return holds(value, letter.text) })
}

func holds(tokens []token, text string) bool {
	return slices.ContainsFunc(tokens, func(t token) bool { return t.text == text })
}
