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

func (s *splitter) survey(tokens []token, m *mentions) {
	callEnd := 0
	for i := 0; i < len(tokens); i++ {
		end := wordEnd(tokens, i)
		if end == i {
			continue
		}
		word := s.word(tokens[i:end])
		owner, _, isMethod := strings.Cut(word, ".")
		isMethod = isMethod || i > 0 && tokens[i-1].is(".")
		opens := end < len(tokens) && tokens[end].kind == tokenOpen
		after := end
		if opens {
			after += tokens[end].span + 1
		}
		switch {
		case s.lists[owner] != nil:
			m.list = true
		case s.values[owner] && opens && isConstant(tokens[end:after]) && holds(tokens[end:after], ","): // f(0, 0)
			m.value, isMethod = true, true
		case s.values[owner]:
			isZero := after+2 <= len(tokens) && tokens[after].is("=") && tokens[after+1].text == "0"
			m.value, m.arithmetic = true, m.arithmetic || i > 0 && tokens[i-1].is("+-*/") || i > 1 && tokens[i-1].is("=") && i < callEnd ||
				after < len(tokens) && !isZero && (tokens[after].is("+-*/^=") || tokens[after].kind == tokenRaised)
		case opens && (len(word) > 2 || word == "D" || word == "NF") && !isRoot(word) && !s.isProduct(word), s.isWord(tokens[i:end]), end > i+1 && i < callEnd:
			isMethod = true
		default:
			m.loose = m.loose || i >= callEnd && !isMethod && !s.rings[owner] && tokens[i].kind == tokenLetter
		}
		if isMethod {
			m.call, m.changer = true, m.changer || isChanger(identifier(word)) && (opens || i >= callEnd || tokens[min(end, len(tokens)-1)].kind == tokenClose)
			if callEnd = max(callEnd, after); !opens && end < len(tokens) && wordEnd(tokens, end) > end {
				callEnd = len(tokens) // Macaulay2's gens gb I
			}
		}
		i = end - 1
	}
}

// isCommand accepts a statement that makes no polynomials of its own, and is no coordinate.
func (s *splitter) isCommand(statement []item) bool {
	if len(s.values)+len(s.lists) == 0 {
		return false
	}
	var m mentions
	first, name := statement[0], statement[0].name
	for i, it := range statement {
		if i > 0 || name.kind != "map" {
			s.survey(it.tokens, &m)
		}
	}
	c, isCall := s.callOf(first.tokens)
	if module, _, _ := s.moduleAsSum(first); module != nil || m.loose || name.isAxis() || m.changer && s.isDefined(name.key) {
		return false
	}
	switch {
	case m.list:
		return !isCall || !c.function.is(joiners) || len(c.arguments) < 2 || m.changer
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
