package parse

import (
	"fmt"
	"slices"
	"strings"
)

// name is what stands before “=”.
type name struct {
	// key is the f of poly f and of f(t), and all of I[1].
	key string
	// kind is the word before the key, such as ideal.
	kind string
	// argument is the t of f(t), or the x,y of f(x, y).
	argument string
}

func (n name) isAxis() bool { return len(n.key) == 1 && strings.Contains("xyzXYZ", n.key) }

// array returns the I of I[1].
func (n name) array() string {
	if array, _, indexed := strings.Cut(n.key, "["); indexed {
		return array
	}
	return ""
}

func (n name) isGaps() bool { return strings.EqualFold(n.key, "gaps") }

// listTypes declare a list, even of one polynomial.
var listTypes = []string{"ideal", "list", "vector", "matrix", "module", "map"}

// dropNames removes the names before =, :=, ↦ or a colon, and keeps the first.
// The sides that remain are a chain or an equation.
func (s *splitter) dropNames(tokens []token) (it item, _ *Error) {
	if at := s.conditionAt(tokens); at >= 0 {
		return it, refuse(Unsupported, at, "This is a condition on the values of a function, and no polynomial. Conditions are a whole curve: put them first, and alone.")
	}
	if end := wordEnd(tokens, 0); end < len(tokens) && !tokens[end].is("=:") { // gaps 1, 2, 4
		if heading := (name{key: s.word(tokens[:end])}); heading.isGaps() && isConstant(tokens[end:]) {
			it.name, tokens = heading, tokens[end:]
		}
	}
	for i, afterColon := 0, false; i < len(tokens); {
		sign := tokens[i]
		if !sign.is("=:") {
			i += sign.span + 1
			continue
		}
		before, after := trimPunctuation(tokens[:i]), trimPunctuation(tokens[i+1:])
		if len(before) == 0 {
			return it, refuse(Syntax, sign.at, fmt.Sprintf("A name or a polynomial should stand before %s.", quoted(sign.text)))
		}
		isFirst := sign.is("=") && it.name.key == ""
		if isFirst && isLoneLetter(after) && s.nameOf(after).isAxis() && !isName(before) && holds(before, "t") { // t^2 = x
			before, after = after, before
		}
		if !isName(before) || sign.is("=") && !s.isLabel(before, sign, after, it.name.key != "") {
			if isFirst && !s.forEquation && !s.isEquation(item{tokens: tokens}) {
				return it, onlyAName(sign)
			}
			break
		}
		if len(after) == 0 {
			return it, nothingAfterEquals(sign)
		}
		if it.name.key == "" || afterColon { // the C of C: x = t^2 names the whole curve
			it.name = s.nameOf(before)
			s.notice("Names before “" + sign.text + "” were left out.")
		} else if isLoneLetter(before) && it.name.argument == "" { // f := t -> …
			it.name.argument = before[0].text
		} else if isVariables(before) {
			it.name.argument = argumentOf(before)
		}
		tokens, i, afterColon = after, 0, sign.is(":")
	}
	it.tokens = tokens
	return it, nil
}

func onlyAName(sign token) *Error {
	return refuse(Syntax, sign.at, "Only a name can stand before “=”. "+notAnEquation)
}

func nothingAfterEquals(sign token) *Error {
	return refuse(Syntax, sign.at+1, "A polynomial should follow “=”.")
}

const notAnEquation = "Give polynomials in one letter, as in x = t^2, y = t^3, or else one equation in x and y alone, as the whole curve."

// isLabel tells a name before “=” from a side. In an equation, y, a·y, a letter
// with a value, and the v of v = u^2 are sides.
func (s *splitter) isLabel(before []token, sign token, after []token, isNamed bool) bool {
	written, word := s.text[sign.from:sign.to].String(), s.word(before)
	if !s.forEquation {
		return !isNamed || written != "=" || word != "t"
	}
	n := s.nameOf(before)
	switch open := slices.IndexFunc(before, func(t token) bool { return t.kind == tokenOpen }); {
	case s.values[n.key] && (written == "==" || len(after) == 1 && after[0].text == "0"):
		return false
	case open >= 0 && holds(before[open:], ","), // f(x, y)
		open < 0 && len(before) > 1 && before[0].kind == tokenWord, // poly fx
		n.kind == "" && s.isWord(before[:wordEnd(before, 0)]),
		word != "" && s.isCall(after) && (len(before) > 1 || written != "==" && usualPair(s.freeLetters(after)) != nil): // X := Scheme(A, f)
		return true
	}
	if slices.ContainsFunc(before, func(t token) bool {
		return t.kind == tokenLetter && (strings.Contains("xyXY", t.text) || s.options.Parameters[t.text] != nil)
	}) {
		return false
	}
	if len(before) > 1 || holds(after, "=") || s.isCall(after) || s.isList(after) {
		return true
	}
	// One letter is a variable if the other side has it too, or has one other that is neither x nor y.
	letters := s.freeLetters(after)
	hasPartner := len(letters) == 1 && !strings.Contains("xyiI", letters[0]) && !s.isDefined(letters[0])
	return !slices.Contains(letters, word) && !hasPartner
}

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
		n.argument, tokens = argumentOf(tokens[end:]), tokens[:end]
	}
	if n.key = s.source(tokens); len(tokens) == 1 {
		n.key = tokens[0].text // one spelling for a_1 and a₁, or \alpha and α
	}
	return n
}

// argumentOf returns what stands in a bracket, without the _ of Mathematica's patterns.
func argumentOf(group []token) (text string) {
	for _, t := range group[1:group[0].span] {
		if !t.is("_") {
			text += t.text
		}
	}
	return text
}

// word returns the identifier that the tokens are, or "".
func (s *splitter) word(tokens []token) string {
	switch {
	case len(tokens) == 0 || len(tokens) > longestWord || wordEnd(tokens, 0) < len(tokens):
		return ""
	case len(tokens) == 1:
		return tokens[0].text
	}
	return s.source(tokens)
}

// canName rules out the variable and the parameters.
func (r *reader) canName(n name) bool {
	return n.key != "" && n.key != "t" && n.key != r.options.Variable && r.options.Parameters[n.key] == nil
}

// noteNames remembers the names of new items and of their lists, but not the s of s ↦ (s^2, s^3).
func (s *splitter) noteNames(items []item) {
	isUsed := func(n name) bool {
		return !s.isDefined(n.key) && slices.ContainsFunc(items, func(it item) bool { return holds(it.tokens, n.key) })
	}
	for i, it := range items {
		if s.canName(it.name) && (s.values[it.name.key] || !holds(it.tokens, it.name.key)) {
			s.values[it.name.key] = true
		}
		if l := it.list; l != nil && (i == 0 || items[i-1].list != l) && s.canName(l.name) && !isUsed(l.name) {
			s.lists[l.name.key] = l
		}
	}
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
	if end == i || end+1 >= len(tokens) || !isEquals(tokens[end]) {
		return false
	}
	// A side may end in a factor: the t of x = 2 t = t+t, or the y of f = x y = 0.
	beforeZero := tokens[end+1].text == "0" && (end+2 == len(tokens) || tokens[end+2].is(",;.\n"))
	return (tokens[i].text != "t" || end > i+1) && (!beforeZero || holds(tokens[:i], "t"))
}

// isTupleTarget finds the x in Python's x, y = t**2, t**3: a lone letter that no value uses.
func (s *splitter) isTupleTarget(items []item) bool {
	letter := items[0].tokens[0]
	named := slices.IndexFunc(items, func(it item) bool { return it.name.key != "" })
	if named < 1 || len(items) <= 2*named || !isLoneLetter(items[0].tokens) || letter.text == "t" || s.options.Parameters[letter.text] != nil {
		return false
	}
	return len(items) <= maxItems && !slices.ContainsFunc(items[1:], func(it item) bool { return holds(it.tokens, letter.text) })
}

func isEquals(t token) bool { return t.is("=") }

func holds(tokens []token, text string) bool {
	return slices.ContainsFunc(tokens, func(t token) bool { return t.text == text })
}
