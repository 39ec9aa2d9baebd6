package parse

// moduleOfCall returns the two lists of GAP's GeneratorsModule_Global(A, M) and
// IdealOfNumericalSemigroup([1, 3], S), or nil.
func (s *splitter) moduleOfCall(c call) (module [][]token, algebra []token, _ role) {
	switch arguments := c.arguments; {
	case len(arguments) < 2 || !s.isList(arguments[0]):
	case c.function.has("module") && s.isList(arguments[1]):
		return arguments[1:2], arguments[0], roleModule
	case c.function.key() == "idealofnumericalsemigroup" && len(arguments[1]) > 0:
		return arguments[:1], arguments[1], roleIdeal
	}
	return nil, nil, rolePlain
}

// moduleAsSum returns the generators and the algebra of [1, 3] + S and of t^2 A + t^3 A, or nil.
func (s *splitter) moduleAsSum(it item) (module [][]token, algebra []token, _ role) {
	if len(it.tokens) < 2 {
		return nil, nil, rolePlain
	}
	terms := cutAt(it.tokens, func(t token) bool { return t.is("+") })
	if left, right := terms[0], terms[len(terms)-1]; len(terms) == 2 && len(left) > 0 && isConstant(left) {
		// The sum of two lists in like brackets is no ideal.
		isSemigroup := s.isList(right) && (!isBracketed(right) || right[0].text == "⟨" || right[0].text == "<")
		if isSemigroup && (s.isList(left) || len(left) == 1) || isLoneLetter(right) && len(entriesOf(left)) > 1 {
			return terms[:1], right, roleIdeal
		}
	}
	for _, term := range terms {
		last := len(term) - 1
		if last < 0 || !isModuleName(it.name) {
			return nil, nil, rolePlain
		}
		factor, generator := term[last:], term[:last]
		if s.lists[factor[0].text] == nil {
			factor, generator = term[:1], term[1:]
		}
		if s.lists[factor[0].text] == nil || algebra != nil && factor[0].text != algebra[0].text {
			return nil, nil, rolePlain
		}
		if len(generator) > 0 && generator[0].is("*") {
			generator = generator[1:]
		} else if len(generator) > 0 && generator[len(generator)-1].is("*") {
			generator = generator[:len(generator)-1]
		}
		if len(generator) == 0 {
			generator = []token{madeNumber(1, term[last])}
		}
		module, algebra = append(module, generator), factor
	}
	return module, algebra, roleModule
}

func isBracketed(tokens []token) bool { return lastBracket(tokens) == 0 }

func isModuleName(n name) bool { return n.key == "M" || n.key == "module" || n.kind == "module" }

// addModule adds the lists of a module and its algebra, unless they have been named before.
func (s *splitter) addModule(it item, module [][]token, algebra []token, role role) *Error {
	var over *list
	var err *Error
	if !isLoneLetter(algebra) || s.isList(algebra) { // the S of [1, 3] + S may be the curve beside it
		if over, err = s.listOf([][]token{algebra}, name{}); err != nil {
			return err
		}
	}
	l, err := s.listOf(module, it.name)
	l.role, l.over = role, over
	s.noteResult(it.name)
	return err
}

// listOf returns the list that one part names, or adds the parts as a new one.
func (s *splitter) listOf(parts [][]token, n name) (*list, *Error) {
	if l := s.lists[s.word(parts[0])]; l != nil && len(parts) == 1 {
		return l, nil
	}
	l, start := &list{name: n, at: parts[0][0].at}, len(s.items)
	s.statements++
	for _, part := range parts {
		if err := s.addValue(item{tokens: part, statement: s.statements, list: l}); err != nil {
			return l, err
		}
	}
	if len(s.items) > start {
		l = s.items[start].list
	}
	return l, nil
}
