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
		return it, refuse(Unsupported, at, "This is a condition on the values of a function, and those are not read. Give polynomials that generate the algebra.")
	}
	if end := wordEnd(tokens, 0); end == len("gaps") && end < len(tokens) && (name{key: s.word(tokens[:end])}).isGaps() && isConstant(tokens[end:]) && !tokens[end].is("=:") {
		it.name.key, tokens = "gaps", tokens[end:]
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
		if sign.is("=") && it.name.key == "" && isLoneLetter(after) && s.nameOf(after).isAxis() && !isName(before) && holds(before, "t") { // t^2 = x
			before, after = after, before
		}
		if !isName(before) || sign.is("=") && !s.isLabel(before, sign, after, it.name.key != "") {
			if sign.is("=") && !s.forEquation && it.name.key == "" && !s.isEquation(item{tokens: tokens}) {
				return it, refuse(Syntax, sign.at, "Only a name can stand before “=”. "+notAnEquation)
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
		}
		tokens, i, afterColon = after, 0, sign.is(":")
	}
	it.tokens = tokens
	return it, nil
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
	open := slices.IndexFunc(before, func(t token) bool { return t.kind == tokenOpen })
	if key := s.nameOf(before).key; s.values[key] && (written == "==" || len(after) == 1 && after[0].text == "0") {
		return false
	}
	if before[0].kind == tokenWord && len(before) > 1 && open < 0 || len(before) > 1 && word != "" && s.isCall(after) || open > 0 && holds(before[open:], ",") || len(before) > 1 && s.isWord(before[:wordEnd(before, 0)]) && s.nameOf(before).kind == "" {
		return true
	}
	if slices.ContainsFunc(before, func(t token) bool {
		return t.kind == tokenLetter && (strings.Contains("xyXY", t.text) || s.options.Parameters[t.text] != nil)
	}) {
		return false
	}
	letters := s.freeLetters(after)
	isOther := len(letters) == 1 && letters[0] != "x" && letters[0] != "y" && !s.isDefined(letters[0]) && !isImaginaryUnit(letters[0]) && !s.isList(after)
	return len(before) > 1 || holds(after, "=") || s.isCall(after) || !slices.Contains(letters, word) && !isOther
}

// conditionAt finds f(1) = f(−1) and f′(0) = 0: an equation between values of one function, and numbers.
func (s *splitter) conditionAt(tokens []token) int {
	at, function, uses, isEquation, atNumber := -1, "", 0, false, false
	for i := 0; i < len(tokens); i++ {
		t := tokens[i]
		if isEquation = isEquation || t.is("=") && at >= 0; t.kind != tokenLetter {
			continue
		}
		open := i + 1
		for open < len(tokens) && (tokens[open].is(`"^`) || tokens[open].kind == tokenRaised || tokens[open-1].is("^") || tokens[open].text == "⁽" || tokens[open].text == "⁾") {
			open += tokens[open].span + 1
		}
		isValue := open < len(tokens) && tokens[open].text == "(" && !holds(tokens[open:open+tokens[open].span], "t") && t.text != "t"
		switch {
		case isValue && (function == "" || function == t.text) && s.options.Parameters[t.text] == nil && (!s.forEquation || !name{key: t.text}.isAxis()):
			if function, uses = t.text, uses+1; at < 0 {
				at = t.at
			}
			atNumber = atNumber || len(s.freeLetters(tokens[open:open+tokens[open].span])) == 0 || tokens[i+1].is(`"`)
			i = open + tokens[open].span
		case s.options.Parameters[t.text] == nil:
			return -1
		}
	}
	if !isEquation || !atNumber && uses < 2 {
		return -1
	}
	return at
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
	// The last factor before “= 0”, or a t before a plain “=”, ends a side.
	return end > i && end+1 < len(tokens) && tokens[end].is("=") && (tokens[end+1].text != "0" || end+2 < len(tokens) && !tokens[end+2].is(",;.\n") || holds(tokens[:i], "t")) &&
		(tokens[i].text != "t" || end > i+1)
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

func holds(tokens []token, text string) bool {
	return slices.ContainsFunc(tokens, func(t token) bool { return t.text == text })
}
