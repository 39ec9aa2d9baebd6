package parse

import (
	"fmt"
	"slices"
	"strings"
)

// A command is what a session does with polynomials that it has named: std(I), C.genus(), plot(x, y).

// mentions is what a statement refers to.
type mentions struct {
	list, value, call, changer bool
	// arithmetic: a named polynomial is a term or a factor.
	arithmetic bool
	// loose: outside all calls there is a letter that names nothing, so the statement has a polynomial of its own.
	loose bool
}

// survey adds what the words among some tokens refer to.
func (s *splitter) survey(tokens []token, m *mentions) {
	callEnd := 0
	for i := 0; i < len(tokens); i++ {
		end := wordEnd(tokens, i)
		if end == i {
			continue
		}
		word, next, inCall := s.word(tokens[i:end]), tokenAt(tokens, end), i < callEnd
		owner, _, isCall := strings.Cut(word, ".")
		isCall = isCall || tokenAt(tokens, i-1).is(".")
		opens, after := next.kind == tokenOpen, end
		if opens {
			after += next.span + 1
		}
		switch {
		case s.lists[owner] != nil:
			m.list = true
		case s.values[owner]:
			m.value = true
			m.arithmetic = m.arithmetic || isOperand(tokens, i, after, inCall)
			isCall = isCall || isConstant(tokens[end:after]) && holds(tokens[end:after], ",") // f(0, 0)
		case opens && (len(word) > 2 || isChanger(identifier(word))) && !isRoot(word) && !s.isProduct(word):
			isCall = true
		case s.isWord(tokens[i:end]), inCall && end > i+1:
			isCall = true
		case !inCall && !isCall && !s.rings[owner] && tokens[i].kind == tokenLetter:
			m.loose = true
		}
		if isCall {
			// Inside a call, a word without arguments is an option, unless it comes last: List(l, Derivative).
			isApplied := opens || !inCall || next.kind == tokenClose
			m.call, m.changer = true, m.changer || isApplied && isChanger(identifier(word))
			if callEnd = max(callEnd, after); wordEnd(tokens, end) > end {
				callEnd = len(tokens) // Macaulay2's gens gb I
			}
		}
		i = end - 1
	}
}

// isOperand reports whether tokens[from:to] is a term, a factor, or a side of an equation other than f = 0.
func isOperand(tokens []token, from, to int, inCall bool) bool {
	before, after := tokenAt(tokens, from-1), tokenAt(tokens, to)
	isSide := isEquals(before) && inCall || isEquals(after) && tokenAt(tokens, to+1).text != "0"
	return isSide || before.is("+-*/") || after.is("+-*/^") || after.kind == tokenRaised
}

// tokenAt returns a [tokenEnd] outside the tokens.
func tokenAt(tokens []token, i int) token {
	if i < 0 || i >= len(tokens) {
		return token{}
	}
	return tokens[i]
}

// isCommand accepts a statement that makes no polynomials of its own, and is no coordinate.
func (s *splitter) isCommand(statement []item) bool {
	if len(s.values)+len(s.lists) == 0 {
		return false
	}
	var m mentions
	first, name := statement[0], statement[0].name
	for i, it := range statement {
		if i > 0 || name.kind != "map" { // Singular names the map's source first
			s.survey(it.tokens, &m)
		}
	}
	c, isCall := s.callOf(first.tokens)
	if module, _, _ := s.moduleAsSum(first); module != nil || m.loose || name.isAxis() || m.changer && s.isDefined(name.key) {
		return false
	}
	switch {
	case m.list && !isCall: // R/I and 7 in S, but not I = I + ideal(t^5)
		return !s.isDefined(name.key) && !holds(first.tokens, "ideal")
	case m.list: // ideal(I, t^5) is a new list
		return !c.function.is(joiners) || len(c.arguments) < 2 || m.changer
	case !m.value:
		return false
	case !m.call: // a session echoes f, or factor(f)
		tokens := first.tokens
		if lastBracket(tokens) == 0 {
			tokens = tokens[1 : len(tokens)-1]
		}
		return len(statement) == 1 && name.key == "" && s.values[s.word(tokens)]
	case s.forEquation:
		return m.changer || !m.arithmetic
	case len(statement) > 1:
		return false
	case m.changer && s.hasAxes():
		return !isCall || !s.collectsNames(c)
	case !isCall || s.collectsNames(c):
		return false
	case m.changer: // beside f and g, h = diff(f, t) may be a third coordinate
		return name.key == "" || len(s.lists) > 0
	}
	return !m.arithmetic || len(c.arguments) < 2 || s.hasAxes()
}

// collectsNames accepts a call that makes a list of named polynomials, as ideal(f, g) and plot([x, y]) do.
func (s *splitter) collectsNames(c call) bool {
	first := slices.IndexFunc(c.arguments, func(argument []token) bool { return !s.isSetting(argument, c) })
	return !c.changes() && (c.function.is(makers) || first >= 0 && s.isList(c.arguments[first]))
}

func (s *splitter) isDefined(key string) bool { return s.values[key] || s.lists[key] != nil }

func (s *splitter) hasAxes() bool {
	return (s.values["x"] || s.values["X"]) && (s.values["y"] || s.values["Y"])
}

// dropCommand leaves a statement out, but notes what its calls say about the lists that they are given.
func (s *splitter) dropCommand(statement []item) *Error {
	first, tokens, told := statement[0], statement[0].tokens, false
	for i := 0; i < len(tokens); i++ {
		end := wordEnd(tokens, i)
		if end == i || end == len(tokens) || tokens[end].kind != tokenOpen {
			i = max(i, end-1)
			continue
		}
		if c, ok := s.callOf(tokens[i : end+tokens[end].span+1]); ok {
			tells, err := s.noteRoles(c)
			if err != nil {
				return err
			}
			told = told || tells
		}
		i = end
	}
	if !told {
		s.notice(fmt.Sprintf("The command %s was left out.", quoted(s.source(tokens))))
	}
	s.noteResult(first.name)
	return nil
}

// noteResult makes later statements on the result of a command into commands.
func (s *splitter) noteResult(n name) {
	if s.canName(n) && !s.isDefined(n.key) {
		s.lists[n.key] = &list{name: n}
	}
}

// noteRoles reports whether a call changes how a named list is read.
func (s *splitter) noteRoles(c call) (bool, *Error) {
	if module, algebra, role := s.moduleOfCall(c); module != nil {
		return true, s.addModule(item{}, module, algebra, role)
	}
	if c.function.is(mutators) {
		return false, refuse(Ambiguous, c.at, fmt.Sprintf("%s changes a list, and is not carried out. Write the list as it should be.", quoted(string(c.function))))
	}
	role, isKnown := roleOf(s.withOption(c))
	for _, argument := range c.arguments {
		l := s.lists[s.word(argument)]
		if l == nil {
			continue
		}
		l.local = l.local || c.function.endsIn("local")
		if l.role != rolePlain || !l.hasIntegers {
			continue
		}
		if isKnown {
			l.role = role
			return role != roleGenerators, nil
		} else if c.function.has("semigroup") && !c.function.is(makers) {
			return false, notEvaluated(c)
		}
	}
	return false, nil
}
