package parse

import (
	"slices"
	"strings"
)

// choice is one curve that a text gives, with the module that goes with it.
type choice struct {
	items, module []item
	// list is that of the items, or an empty one if they stand in none.
	list *list
}

// choose returns the only curve of the text. Two are never merged: the refusal offers each.
func (s *splitter) choose() (choice, *Error) {
	groups, conflict := s.groups()
	choices := s.withModules(groups[:min(len(groups), maxItems)])
	switch {
	case len(choices) == 0 && len(groups) > 0:
		return choice{}, refuse(Ambiguous, groups[0].list.at, "This is a module, but the text does not give its curve. Give that, as in [1, 3] + NumericalSemigroup(5, 7), or put this in the place of the module.")
	case len(choices) == 0 && s.forEquation:
		return choice{}, refuse(Empty, -1, "There is no equation here yet. Type one, such as y^2 = x^3 + x^2.")
	case len(choices) == 0:
		return choice{}, refuse(Empty, -1, "There is no polynomial here yet. Type one, such as t^3+t.")
	case len(choices) == 1:
		return s.settle(choices[0])
	}
	for _, c := range choices[:min(len(choices), MaxPolynomials)] {
		if c, err := s.settle(c); err == nil && s.isCurve(c) {
			conflict.Candidates = append(conflict.Candidates, s.candidate(c))
		}
	}
	return choice{}, conflict
}

// isCurve rules out stray words and numbers, and what stands beside an equation without being one.
func (s *splitter) isCurve(c choice) bool {
	for _, it := range c.items {
		if _, err := s.tree(s.text, it); err != nil {
			return false
		}
	}
	if s.forEquation {
		return s.isEquation(c.items[0]) || len(c.items[0].sides()) > 1
	}
	return len(c.items) > 1 || c.items[0].isExponent || !isConstant(c.items[0].tokens)
}

// withModules pairs each curve with each module over it. Only the text of a whole curve may hold one.
func (s *splitter) withModules(groups []choice) (choices []choice) {
	// Of two lists that no call has told apart, M is the module.
	if len(groups) == 2 && max(groups[0].list.role, groups[1].list.role) < roleModule && isModuleName(groups[0].list.name) != isModuleName(groups[1].list.name) {
		for _, g := range groups {
			if isModuleName(g.list.name) && g.list.role == rolePlain {
				g.list.role = roleModule
			}
		}
	}
	isModule := func(g choice) bool { return s.options.Monomials && g.list.role >= roleModule }
	for _, curve := range groups {
		count := len(choices)
		for i := 0; i < len(groups) && !isModule(curve) && len(choices) <= MaxPolynomials; i++ {
			over := groups[i].list.over
			if isModule(groups[i]) && (over == curve.list || !slices.ContainsFunc(groups, func(g choice) bool { return g.list == over })) {
				choices = append(choices, choice{curve.items, groups[i].marked(), curve.list})
			}
		}
		if len(choices) == count && !isModule(curve) {
			choices = append(choices, curve)
		}
	}
	return choices
}

// marked returns the items, as exponents if they generate an ideal of a semigroup.
func (c choice) marked() []item {
	if c.list.role == roleIdeal {
		setExponents(c.items)
	}
	return c.items
}

// settle reads the items in their role, and checks what concerns a list as a whole.
func (s *splitter) settle(c choice) (_ choice, err *Error) {
	if c.items = c.marked(); c.list.role == roleGaps || c.list.role == roleElements {
		if c.items, err = generatorsOf(c.items, c.list.role); err != nil {
			return c, err
		}
		s.notice("The semigroup was read as the monomial curve of its minimal generators.")
	}
	for _, items := range [][]item{c.items, c.module} {
		if len(items) > MaxPolynomials {
			return c, tooManyPolynomials(items[MaxPolynomials].at())
		}
		if versions, repeated := versionsOf(items); len(versions) > 1 {
			return c, givenTwice(repeated.name, repeated.at())
		}
		for _, it := range items {
			if err := s.checkItem(it); err != nil {
				return c, err
			}
		}
	}
	c.list.local = c.list.local || s.local || s.isLocalAt(c.items[0].at())
	if len(c.module) > 0 {
		s.notice("The text gives a module too, and its generators were read.")
	}
	if len(c.items) > 1 && strings.EqualFold(c.items[0].name.key, "y") && strings.EqualFold(c.items[1].name.key, "x") {
		s.notice("Names do not reorder a list: the first polynomial is called x here, and the second y.")
	}
	return c, nil
}

func (s *splitter) checkItem(it item) *Error {
	for _, t := range it.tokens {
		if err := s.unread[t.text]; err != nil && s.options.Parameters[t.text] == nil {
			return err
		}
	}
	return checkEquationNumber(it.tokens)
}

// candidate writes a choice so that it reads alone.
func (s *splitter) candidate(c choice) Candidate {
	text := strings.Join(rowsOf(c.items), ", ")
	label := clipped(text, 40)
	if name := c.list.name.key; name != "" && len(c.items[0].sides()) == 1 {
		label = shortened(name) + ": " + label
	}
	switch {
	case c.list.role == roleSequence:
		text = sequenceWord + text
	case s.forEquation || s.standsAsEquation(c.items[0]):
		text = s.equationRow(c.items[0])
	case c.list.local:
		text = "K[[" + text + "]]"
	case len(c.module) > 0:
		text = "[" + text + "]"
	}
	if module := strings.Join(rowsOf(c.module), ", "); module != "" {
		text, label = "Module("+text+", ["+module+"])", label+", with the module "+shortened(module)
	}
	if s.minpoly != nil {
		text = "minpoly = " + s.minpoly.trimmed().String() + "; " + text
	}
	return Candidate{label, text}
}

func rowsOf(items []item) (rows []string) {
	for _, it := range items {
		rows = append(rows, it.row())
	}
	return rows
}
