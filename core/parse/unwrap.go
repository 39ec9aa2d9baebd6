package parse

import (
	"fmt"
	"slices"
	"strings"
)

// unwrap returns what is inside the brackets or quotes of a list, if tokens is one.
func (s *splitter) unwrap(tokens []token) ([]token, bool, *Error) {
	last := len(tokens) - 1
	isQuote := func(t token) bool { return t.is(`"`) }
	if last > 1 && isQuote(tokens[0]) && isQuote(tokens[last]) && !slices.ContainsFunc(tokens[1:last], isQuote) {
		return tokens[1:last], true, nil
	}
	open := lastBracket(tokens)
	if open < 0 {
		return nil, false, nil
	}
	head, inside := tokens[:open], tokens[open+1:last]
	switch {
	case len(head) == 0:
		return inside, true, nil
	case s.isRing(head, tokens[open].text):
		s.local = s.local || tokens[open].text != "[" || len(inside) > 0 && inside[0].text == "[" && inside[0].span == len(inside)-1
		if _, subscript, ok := strings.Cut(head[0].text, "_"); ok {
			return inside, true, s.requireCharacteristic(subscript, head[0].at)
		}
		return inside, true, s.checkCharacteristic(s.text[head[0].from:tokens[open].from])
	case wordEnd(head, 0) == open:
		return s.unwrapCall(head, inside)
	}
	return nil, false, nil
}

// lastBracket returns the index of the bracket that the last token closes, or −1.
func lastBracket(tokens []token) int {
	for i := 0; i < len(tokens); i += tokens[i].span + 1 {
		if tokens[i].kind == tokenOpen && i+tokens[i].span == len(tokens)-1 {
			return i
		}
	}
	return -1
}

// isRing accepts the K of K[…], K[[…]], K⟦…⟧ and the convergent series' C{…}.
func (s *splitter) isRing(head []token, bracket string) bool {
	if bracket != "[" && bracket != "⟦" && (bracket != "{" || s.options.Parameters[head[0].text] != nil) {
		return false
	}
	if len(head) == 3 && head[0].text == "{" { // {\bf K}
		head = head[1:2]
	}
	if name := head[0].text; (name == "Q" || name == "ℚ") && len(head) > 3 && head[1].span == len(head)-2 && !holds(head[1:], name) && s.options.Parameters[name] == nil {
		head = head[:1] // ℚ(√2)
	}
	letter, _, _ := strings.Cut(head[0].text, "_")
	return head[0].kind == tokenWord && slices.Contains(ringNames, head[0].text) ||
		len(head) == 1 && head[0].kind == tokenLetter && strings.Contains("KkQRCFℚℝℂ", letter)
}

// changers are the functions that make other polynomials of their list, in lower case.
var changers = strings.Fields("diff derivative jacob jacobian int integrate subs subst eval value sum total prod product reverse reversed sort sorted")

// unwrapCall returns the list that a function is called on, as in
// GeneratorsKahlerDifferentials([t^3, t^4]) or ParametricPlot[{t^2, t^3}, {t, -1, 1}].
func (s *splitter) unwrapCall(head, inside []token) ([]token, bool, *Error) {
	function := s.source(head)
	lower, makes := strings.ToLower(function), slices.Contains(listMakers, function)
	arguments := cutAtCommas(inside)
	if function == "map" { // Macaulay2 names the rings first
		arguments = arguments[len(arguments)-1:]
	}
	list := arguments[0]
	s.local = s.local || strings.HasSuffix(function, "_Local")
	switch {
	case strings.HasPrefix(function, "SemigroupOfValues") && wordEnd(list, 0) == len(list):
		return nil, false, nil // a command on a list that has a name
	case makes && (!isListOrCall(list) || len(arguments) > 1 && !isOption(arguments[1])):
		return inside, true, nil
	case makes:
	case len(head) < 3, slices.Contains(changers, lower):
		return nil, false, nil
	case lower == "subring" || lower == "sagbi":
		return inside, true, nil
	case !isListOrCall(list) || isConstant(list) || len(function) < 4 && function != "map":
		return nil, false, nil
	default:
		s.notice(fmt.Sprintf("The call of %s was left out, and its list was read.", quoted(function)))
	}
	for _, other := range arguments[1:] {
		switch {
		case isOption(other) || strings.Contains(lower, "plot"):
			s.notice("What follows the list in the call was left out.")
		case isListOrCall(other):
			return nil, false, secondList(other[0].at)
		default:
			return nil, false, refuse(Ambiguous, other[0].at, fmt.Sprintf("With this argument, %s may change its list. Give the list alone.", quoted(function)))
		}
	}
	return list, true, nil
}

func isOption(argument []token) bool {
	return len(argument) == 0 || argument[0].is(`"`) || len(argument) == 1 && isInteger(argument[0])
}

// isListOrCall accepts […], {…} and (…, …), also as the first argument of a function.
func isListOrCall(tokens []token) bool {
	open := lastBracket(tokens)
	if open < 0 || wordEnd(tokens, 0) != open {
		return false
	}
	arguments := cutAtCommas(tokens[open+1 : len(tokens)-1])
	if open > 0 {
		return isListOrCall(arguments[0])
	}
	return tokens[0].text == "[" || tokens[0].text == "{" || len(arguments) > 1
}

func cutAtCommas(tokens []token) [][]token {
	return cutAt(tokens, func(t token) bool { return t.is(",") })
}

// cutAt returns the parts between the separators outside brackets.
func cutAt(tokens []token, isSeparator func(token) bool) (parts [][]token) {
	start := 0
	for i := 0; i < len(tokens); i += tokens[i].span + 1 {
		if isSeparator(tokens[i]) {
			parts, start = append(parts, trimPunctuation(tokens[start:i])), i+1
		}
	}
	return append(parts, trimPunctuation(tokens[start:]))
}
