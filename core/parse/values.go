package parse

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// Conditions are told from polynomials and equations by their values of a function: f(1), f′(0), f^(4)(a).

// conditionText is a text cut into statements, each a chain of sides.
type conditionText struct {
	typed      []rune
	text       chars
	statements [][]token
	// function is the letter whose values are taken, or "" if there is none.
	function string
}

// cutConditions also returns what it has when it refuses, since half-typed conditions are still conditions.
func (r *reader) cutConditions(typed string) (c conditionText, err *Error) {
	c.typed = []rune(typed)
	if c.text, err = r.cleanLines(typed); err != nil {
		return c, err
	}
	l := &lexer{reader: r, text: c.text}
	for l.next < len(c.text) && err == nil {
		err = l.step()
	}
	if err == nil {
		err = matchBrackets(l.tokens)
	}
	tokens := l.tokens
	if err == nil {
		r.bindLetters(tokens)
		tokens = withoutSetBuilder(tokens)
	}
	c.statements = cutStatements(tokens)
	if len(c.statements) > 0 {
		c.function = functionOf(c.statements[0])
	}
	return c, err
}

// withoutSetBuilder returns the conditions inside A = {f ∈ K[t] : …}, or inside plain brackets.
func withoutSetBuilder(tokens []token) []token {
	for len(tokens) > 0 && tokens[len(tokens)-1].is(".,;\n") {
		tokens = tokens[:len(tokens)-1]
	}
	open := slices.IndexFunc(tokens, func(t token) bool { return t.kind == tokenOpen })
	isNamed := open > 0 && isEquals(tokens[open-1]) && tokens[open].text == "{" && !slices.ContainsFunc(tokens[:open-1], isEquals)
	if open != 0 && !isNamed || open+tokens[open].span != len(tokens)-1 {
		return tokens
	}
	inside := tokens[open+1 : len(tokens)-1]
	bar := slices.IndexFunc(inside, func(t token) bool { return t.is(":|") })
	if bar >= 0 && slices.ContainsFunc(inside[:bar], isEquals) {
		return inside
	}
	return inside[bar+1:]
}

// cutStatements cuts at commas and semicolons outside brackets, and at breaks that no operator bridges.
func cutStatements(tokens []token) (statements [][]token) {
	var statement []token
	depth := 0
	for i, t := range tokens {
		depth += t.nesting()
		isBridged := len(statement) > 0 && statement[len(statement)-1].is("=+-*/") || i+1 < len(tokens) && tokens[i+1].is("=")
		switch {
		case t.is("\n") && (isBridged || depth > 0):
		case !t.is(",;\n") || depth > 0:
			statement = append(statement, t)
		case statement != nil:
			statements, statement = append(statements, statement), nil
		}
	}
	if statement != nil {
		statements = append(statements, statement)
	}
	return statements
}

// nesting is 1 for an opening bracket, and −1 for a closing one.
func (t token) nesting() int {
	switch t.kind {
	case tokenOpen:
		return 1
	case tokenClose:
		return -1
	}
	return 0
}

func isPrime(t token) bool { return t.is(`"`) || t.text == "″" || t.text == "‴" || t.text == "⁗" }

// groupAfter returns the index after the token at i, with all that it encloses. A bracket may be left open.
func groupAfter(tokens []token, i int) int {
	for depth := 0; i < len(tokens); {
		depth += tokens[i].nesting()
		if i++; depth <= 0 {
			break
		}
	}
	return i
}

// argumentAt returns the index of the bracket of a value whose letter is at i, or −1.
func argumentAt(tokens []token, i int) int {
	if tokens[i].kind != tokenLetter {
		return -1
	}
	for i++; i < len(tokens); i++ {
		switch t := tokens[i]; {
		case t.kind == tokenOpen && (t.text == "(" || t.text == "["):
			return i
		case t.is("^"):
			i = groupAfter(tokens, i+1) - 1
		case !isPrime(t) && t.kind != tokenRaised && t.text != "⁽" && t.text != "⁾":
			return -1
		}
	}
	return -1
}

// functionOf returns f if that stands before a bracket, and otherwise the last letter that does on the first side.
func functionOf(statement []token) (letter string) {
	for i, t := range statement {
		if isEquals(t) && letter != "" {
			break
		}
		open := argumentAt(statement, i)
		if open >= 0 && letter != "f" && (letter == "" || t.text != "E") { // E(5) is a root of unity
			letter = t.text
		}
	}
	return letter
}

// isConditions reports whether a text starts with a condition. That has no t, x or y, and takes a
// derivative, or else has a value of the function on each side that holds a letter.
// So the f(1) of f(1) = s^2 is a name, and u(u − 1) = v^3 is an equation.
func isConditions(text string, options Options) bool {
	if !strings.ContainsAny(text, "([（") || utf8.RuneCountInString(text) > MaxCharacters {
		return false
	}
	c, _ := newReader(options, text).cutConditions(text) // reading the text finds any fault again
	if c.function == "" {
		return false
	}
	statement := c.statements[0]
	isVariable := func(t token) bool {
		return t.kind == tokenLetter && strings.Contains("txyXY", t.text)
	}
	if slices.ContainsFunc(statement, isVariable) {
		return false
	}
	isFunction := func(t token) bool { return t.kind == tokenLetter && t.text == c.function }
	values, isNumeric := 0, false
	for i, t := range statement {
		open := argumentAt(statement, i)
		if !isFunction(t) || open < 0 {
			continue
		}
		argument := statement[open:groupAfter(statement, open)]
		if slices.ContainsFunc(statement[i:open], isPrime) {
			return true
		}
		if slices.ContainsFunc(argument, isFunction) || i > 1 && statement[i-1].kind == tokenLetter && statement[i-2].kind == tokenLetter && !t.spaced {
			return false // a product, or the end of a word
		}
		values++
		isNumeric = isNumeric || open > i+1 || !slices.ContainsFunc(argument, func(t token) bool { return t.kind == tokenLetter && !isImaginaryUnit(t.text) })
	}
	sides := sidesOf(statement)
	isOther := func(side []token) bool { return !isConstant(side) && !slices.ContainsFunc(side, isFunction) }
	startsWithName := len(sides[0]) == 1 && isFunction(sides[0][0])
	return len(sides) > 1 && !startsWithName && !slices.ContainsFunc(sides, isOther) && (isNumeric || values > 1)
}

// sidesOf cuts a statement at each “=” outside brackets.
func sidesOf(statement []token) (sides [][]token) {
	start := 0
	for i := 0; i < len(statement); i = groupAfter(statement, i) {
		if isEquals(statement[i]) {
			sides, start = append(sides, statement[start:i]), i+1
		}
	}
	return append(sides, statement[start:])
}

// orderOf reads the marks of a derivative: primes, which may be raised, or a raised number in round brackets.
func (c conditionText) orderOf(marks []token) (order int, err *Error) {
	var spelling strings.Builder
	for _, t := range marks {
		switch {
		case isPrime(t):
			// All quotation marks were made one, but a double one stands for two primes.
			order += max(1, map[rune]int{'"': 2, '“': 2, '”': 2, '″': 2, '‴': 3, '⁗': 4}[c.typed[t.at]])
		case t.text == "⁽":
			spelling.WriteString("(")
		case t.text == "⁾":
			spelling.WriteString(")")
		case t.text != "^" && t.text != "{" && t.text != "}":
			spelling.WriteString(t.text)
		}
	}
	if spelling.Len() == 0 {
		return order, nil
	}
	digits := strings.TrimSuffix(strings.TrimPrefix(spelling.String(), "("), ")")
	switch {
	case order > 0 || digits == "" || strings.Trim(digits, "0123456789") != "":
		return 0, refuse(Syntax, marks[0].at, "The order of a derivative is written with primes, or as a whole number in brackets, as in "+c.function+"^(4)(0).")
	case len(digits) != spelling.Len()-2:
		return 0, refuse(Ambiguous, marks[0].at, "This could be a power or a derivative. For a derivative, put its order in brackets, as in "+c.function+"^(4)(0).")
	case len(digits) > 6:
		return 0, tooManyJets(marks[0].at)
	}
	order, _ = strconv.Atoi(digits)
	return order, nil
}

// source returns the text of a statement, on one line.
func (c conditionText) source(statement []token) string {
	var text strings.Builder
	for i, t := range statement {
		if i > 0 && t.spaced {
			text.WriteString(" ")
		}
		if isPrime(t) && c.typed[t.at] != '\\' {
			text.WriteRune(c.typed[t.at])
		} else {
			text.WriteString(c.text[t.from:t.to].String())
		}
	}
	return text.String()
}

// end returns the position just after some tokens.
func (c conditionText) end(tokens []token) int { return c.text[tokens[len(tokens)-1].to-1].at + 1 }
