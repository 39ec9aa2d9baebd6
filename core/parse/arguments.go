package parse

import (
	"fmt"
	"slices"
	"strings"
)

// withoutBounds drops the variables and their bounds that GeoGebra and Maxima end a call with.
func withoutBounds(arguments [][]token) [][]token {
	for n := len(arguments); n > 3 && isLoneLetter(arguments[n-3]); n -= 3 {
		bounds := slices.Concat(arguments[n-2:]...)
		if holds(bounds, arguments[n-3][0].text) || holds(bounds, "t") || holds(bounds, "x") || holds(bounds, "y") || holds(bounds, "=") {
			break
		}
		arguments = arguments[:n-3]
	}
	return arguments
}

// dataOf returns the arguments that hold the polynomials. The others must be rings, variables, ranges or options.
func (s *splitter) dataOf(c call, collects bool) (data [][]token, _ *Error) {
	arguments, joins := c.arguments, c.function.is(joiners)
	if !collects {
		arguments = withoutBounds(arguments)
	}
	firstList, hasList := slices.IndexFunc(arguments, s.isList), false
	for i, argument := range arguments {
		switch {
		case s.isSetting(argument, c):
			if err := s.checkDomain(argument); err != nil {
				return nil, err
			}
		case len(data) == 0 && i < firstList && isConstant(argument) && !joins: // the size of a matrix
		case len(data) == 0:
			data, hasList = append(data, argument), i == firstList
		case joins, collects && !hasList:
			data = append(data, argument)
		case collects && len(argument) == 1 && isInteger(argument[0]), !collects && s.isAfterData(argument, data, c, hasList):
		case hasList && !s.isList(argument) && (!collects || holds(argument, "=") || isChanger(identifier(s.word(argument)))):
			return nil, refuse(Ambiguous, argument[0].at, fmt.Sprintf("With this argument, %s may change its list. Give the list alone.", quoted(string(c.function))))
		case isLoneLetter(argument) && len(data) > 1 && len(arguments) == len(c.arguments):
			return nil, refuse(Ambiguous, argument[0].at, "This letter could name the variable, or be one more polynomial. Put the polynomials in square brackets.")
		default:
			data = append(data, argument)
		}
	}
	if len(data) > 0 && len(data) < len(c.arguments) {
		s.notice("The other arguments of the call were left out.")
	}
	return data, nil
}

// checkDomain refuses an option such as domain=FF(p), unless its ring is understood.
func (s *splitter) checkDomain(option []token) *Error {
	sides := cutAt(option, isEquals)
	if len(sides) != 2 || !identifier(s.word(sides[0])).endsIn("domain", "ring", "field") {
		return nil
	}
	if ring := spelled(strings.Trim(s.source(sides[1]), `"`), option[0].at); !s.isKnownRing(ring) {
		return unknownRing(ring)
	}
	return nil
}

// isSetting accepts an argument that is no polynomial wherever it stands: an option, a string, a ring or a word.
func (s *splitter) isSetting(argument []token, c call) bool {
	if len(argument) == 0 {
		return true
	}
	sides, word, isMaker := cutAt(argument, isEquals), s.word(argument), c.function.is(makers)
	switch key := sides[0]; {
	case len(sides) > 1 && s.word(key) != "": // color=red and t=0..1, but not x=t^2 or xy==1
		isKeyword := len(key) > 1 && key[1].kind != tokenNumber && !isProductOfPair(key) && s.source(argument[len(key):len(key)+1]) != "=="
		return isKeyword || holds(sides[1], "..") || holds(sides[1], `"`)
	case argument[0].is(`"`): // beside "t^2", "t" is a polynomial too
		isFormula := func(other []token) bool { return len(other) > 0 && other[0].is(`"`) && holds(other, "^") }
		return !isFormula(argument) && (s.isWord(argument) || !isMaker && !slices.ContainsFunc(c.arguments[:min(len(c.arguments), maxItems)], isFormula))
	case s.isDefined(word) || s.options.Parameters[word] != nil:
		return false
	case s.isRingName(word):
		return true
	case len(argument) < 3 && word != strings.ToLower(word): // a capital that occurs nowhere else names a ring, as in Curve(A, f)
		isElsewhere := func(t token) bool { return t.text == argument[0].text && t.from != argument[0].from }
		return !slices.ContainsFunc(c.inside, isElsewhere) && (!isMaker || slices.ContainsFunc(c.arguments, s.isList))
	case word != "" && s.isWord(argument) && !isMaker:
		return !isChanger(identifier(word))
	}
	if inner, ok := s.callOf(argument); ok && s.rings[s.word(inner.inside)] { // Spec(R)
		return true
	}
	written := s.text[argument[0].from:argument[len(argument)-1].to]
	return s.declaresRing(declaration{value: written}) && s.isKnownRing(written)
}

// isAfterData accepts what follows the polynomials without being more of them: a variable, a range, or numbers.
func (s *splitter) isAfterData(argument []token, data [][]token, c call, hasList bool) bool {
	entries := entriesOf(argument)
	isRange := len(entries) > 2 && isLoneLetter(entries[0]) && !holds(slices.Concat(entries[1:]...), entries[0][0].text)
	switch {
	case isRange, isVariables(argument), hasList && c.function.has("plot"):
		return true
	case !isLoneLetter(argument):
		return isConstant(argument) && (hasList || s.forEquation || len(data) > 1)
	case hasList:
		return argument[0].text == "t" || holds(data[0], argument[0].text)
	}
	// An equation has two letters, and so has the x − f of resultant(x − f, y − g, t).
	letters := s.freeLetters(data[0])
	return c.function.is(keepers) || len(letters) > 1 && slices.ContainsFunc(letters, func(letter string) bool { return strings.EqualFold(letter, "x") })
}

// withOption returns the name of a function, and the word in NumericalSemigroup("gaps", …).
func (s *splitter) withOption(c call) identifier {
	if first := c.arguments[0]; len(first) > 2 && first[0].is(`"`) {
		return c.function + identifier("_"+s.source(first[1:len(first)-1]))
	}
	return c.function
}
