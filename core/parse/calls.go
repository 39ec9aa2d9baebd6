package parse

import (
	"fmt"
	"slices"
	"strings"
)

// No function is evaluated. A call around the whole curve is left out, with a notice,
// unless it is known to change its polynomials. A call around a single coordinate is
// refused, unless it is known not to.

var (
	// makers only collect their arguments.
	makers = append(strings.Fields(`matrix vector list tuple array subring subalgebra sagbi
		semigroupofvaluesofcurveglobal semigroupofvaluesofcurvelocal`), joiners...)
	// joiners make one list of several.
	joiners = strings.Fields("ideal concatenation union join")
	// keepers return their first argument, in another form.
	keepers = append(strings.Fields("poly collect sympify parseexpr"), reformers...)
	// changers make other polynomials of theirs. They are known by their whole name, or its last word.
	changers = strings.Fields(`d dt diff differentiate derivative deriv grad gradient jacob jacobian hessian int integrate integral
		subs subst substitute replace replaceall eval evaluate ev value at compose composition apply applyfunc table seq makelist
		sum total prod product times plus power pow max min dot cross det gcd lcm quo quotient rem remainder mod modp reduce nf normalform
		numer numerator denom denominator coeff coefficient coefficients lead leadterm jet series taylor truncate homogenize homog
		inverse dual hyperellipticcurve reverse reversed sort sorted take drop rest most append translate rotate reflect dilate scale shift`)
	// mutators change a list in its place.
	mutators = strings.Fields("add append push insert extend remove pop")
)

func isChanger(function identifier) bool {
	if function.is(changers) || function == "Map" {
		return true
	}
	// The last word says little in draw2d, or in the long name of a function on curves.
	return function.endsIn(changers...) && !function.endsIn("d", "at") && !function.has("of") && !function.has("curve")
}

// call is a function and its arguments. The object before a method is the only argument that counts.
type call struct {
	function  identifier
	at        int
	arguments [][]token
	// inside holds the arguments and their commas.
	inside []token
}

// changes is [isChanger], but Mathematica's Evaluate of one argument changes nothing.
func (c call) changes() bool {
	return isChanger(c.function) && (c.function != "Evaluate" || len(c.arguments) > 1)
}

// callOf accepts f(…), f[…], Magma's f<…>, g(…).f(…) and Macaulay2's f g(…), where f is no product of letters.
func (s *splitter) callOf(tokens []token) (call, bool) {
	open, end := lastBracket(tokens), wordEnd(tokens, 0)
	newCall := func(head, inside []token) call {
		return call{identifier(s.source(head)), head[0].at, cutAtCommas(inside), inside}
	}
	for dot := open - 2; dot > 0 && tokens[dot+1].kind != tokenClose; dot-- {
		isMethod := tokens[dot].is(".") && tokens[dot-1].kind == tokenClose && wordEnd(tokens, dot+1) == open
		if object := tokens[:dot]; isMethod && (isBracketed(object) || s.isCall(object)) {
			return newCall(tokens[dot+1:open], object), true
		}
	}
	head := tokens[:end]
	switch {
	case end == 0 || end == len(tokens) || end == 1 && (isRoot(head[0].text) || isFunction(head[0].text)) || s.isProduct(s.source(head)):
	case end == open:
		c := newCall(head, tokens[open+1:len(tokens)-1])
		several := len(c.arguments) > 1 || s.isList(c.arguments[0])
		isKnown := c.function.is(makers) || c.function == "Eq" || c.function == "V" && s.forEquation || isChanger(c.function) && (several || end > 2)
		return c, isKnown || s.isWord(head) || end > 2 && several || holds(head, ".")
	case end > 1 && tokens[end].spaced && (s.isCall(tokens[end:]) || s.isWord(head) && s.rings[s.word(tokens[end:])]),
		end == 1 && head[0].text == "ideal" && s.values[s.word(tokens[end:])]:
		return newCall(head, tokens[end:]), true
	}
	return call{}, false
}

func (s *splitter) isCall(tokens []token) bool {
	if s.depth++; s.depth > MaxNesting { // the tree refuses such text
		s.depth--
		return false
	}
	_, ok := s.callOf(tokens)
	s.depth--
	return ok
}

// isList accepts […], {…}, (…, …) and ⟨…⟩, also after a function or a ring, and the name of a list.
func (s *splitter) isList(tokens []token) bool {
	open := lastBracket(tokens)
	if open < 0 || wordEnd(tokens, 0) != open {
		return s.lists[s.word(tokens)] != nil
	}
	entries := entriesOf(tokens[open:])
	if open > 0 {
		function := identifier(s.source(tokens[:open]))
		takesSeveral := open > 2 && len(entries) > 1 && !function.is(keepers)
		return function.is(makers) || s.isRing(tokens[:open], tokens[open].text) || takesSeveral || s.isList(entries[0])
	}
	return tokens[0].text == "[" || tokens[0].text == "{" || len(entries) > 1
}

func notEvaluated(c call) *Error {
	if c.function.has("plot") && len(c.arguments) > 0 {
		return refuse(Syntax, c.at, "This plots no list of polynomials. Give the coordinates, as in t, t^2 for the graph of t^2.")
	}
	return refuse(Syntax, c.at, fmt.Sprintf("The function %s is not evaluated here. Give the polynomials themselves, or put * between letters that are parameters.", quoted(string(c.function))))
}

// addCall adds the polynomials that a function is called on.
func (s *splitter) addCall(it item, c call) *Error {
	if s.depth++; s.depth > MaxNesting {
		return tooDeep(c.at)
	}
	defer func() { s.depth-- }()
	if module, algebra, role := s.moduleOfCall(c); module != nil {
		return s.addModule(it, module, algebra, role)
	}
	role, takesIntegers := roleOf(s.withOption(c))
	collects := takesIntegers || c.function.is(makers)
	switch {
	case c.function == "Eq" && len(c.arguments) == 2:
		return s.addEq(it, c)
	case c.changes() && !takesIntegers:
		return notEvaluated(c)
	case len(c.arguments) > maxItems && !isConstant(c.inside):
		return tooManyPolynomials(c.at)
	}
	data, err := s.dataOf(c, collects)
	switch {
	case err != nil:
		return err
	case len(data) == 0 && it.list == nil && !it.name.isAxis():
		return s.dropCommand([]item{it})
	case len(data) > 0 && c.function.is(keepers) && !s.isList(data[0]):
		it.tokens = data[0]
		return s.addValue(it)
	case len(data) == 1 && isLoneLetter(data[0]) && !collects && data[0][0].text != "t" && !s.isDefined(data[0][0].text):
		return refuse(Syntax, data[0][0].at, fmt.Sprintf("The text does not say what %s is. Paste its definition too, or the polynomials themselves.", quoted(data[0][0].text)))
	case len(data) == 0 || !collects && !s.isCurveData(data, c):
		return notEvaluated(c)
	case !c.function.is(makers) && role != roleGenerators:
		s.notice(fmt.Sprintf("The call of %s was left out, and its polynomials were read.", quoted(string(c.function))))
	}
	l := it.inner()
	if takesIntegers {
		l.role = role
	}
	l.local, l.joins = l.local || c.function.endsIn("local"), l.joins || c.function.is(joiners) && len(data) > 1
	return s.addAll(between(c.inside, data[0], data[len(data)-1]), "(", l)
}

// addEq reads SymPy's Eq(a, b) as a = b.
func (s *splitter) addEq(it item, c call) *Error {
	for i := 0; i < len(c.inside); i += c.inside[i].span + 1 {
		if comma := &c.inside[i]; comma.is(",") {
			comma.text, s.text[comma.from].r = "=", '='
		}
	}
	return s.addAll(c.inside, "(", it.list)
}

// isCurveData tells a function that is given a curve from one that makes a polynomial or a
// semigroup of its own, as legendre(3, t) and ModularNumericalSemigroup(3, 7) do.
func (s *splitter) isCurveData(data [][]token, c call) bool {
	if module, _, _ := s.moduleAsSum(item{tokens: data[0]}); module != nil {
		return true
	}
	varying := 0
	for _, argument := range data {
		if !isConstant(argument) {
			varying++
		}
	}
	isPlotted := len(data) > 1 && len(withoutBounds(c.arguments)) < len(c.arguments)
	return varying > 1 || varying == 1 && (s.forEquation || s.isList(data[0]) || s.isCall(data[0]) || isPlotted)
}

// between returns the tokens from the start of one part to the end of another.
func between(tokens, first, last []token) []token {
	index := func(t token) int { return slices.IndexFunc(tokens, func(u token) bool { return u.from == t.from }) }
	return tokens[index(first[0]) : index(last[len(last)-1])+1]
}
