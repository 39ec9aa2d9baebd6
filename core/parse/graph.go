package parse

// readGraphs takes the ideal (x − f, y − g), from which t is to be eliminated, for the list f, g.
func (s *splitter) readGraphs() {
	for start := 0; start < len(s.items) && !s.forEquation; {
		l, end := s.items[start].list, start+1
		for end < len(s.items) && s.items[end].list == l {
			end++
		}
		graph := s.items[start:end]
		if l != nil && s.isGraph(graph) {
			for i := range graph {
				s.solve(&graph[i])
			}
			s.notice("Polynomials such as x - f(t) were read as x = f(t).")
		}
		start = end
	}
}

// isGraph accepts items that start with x −, y −, … or end so, where those letters occur nowhere else.
func (s *splitter) isGraph(items []item) bool {
	if len(items) < 2 || len(items) > 4 {
		return false
	}
	for i, it := range items {
		axis, n, uses := []string{"x", "y", "z", "w"}[i], len(it.tokens), 0
		for _, other := range items {
			for _, t := range other.tokens {
				if isAxis(t, axis) {
					uses++
				}
			}
		}
		leads := n > 2 && isAxis(it.tokens[0], axis) && it.tokens[1].is("+-")
		ends := n > 2 && isAxis(it.tokens[n-1], axis) && it.tokens[n-2].is("-") && it.tokens[n-3].kind != tokenSymbol
		if uses != 1 || !leads && !ends || len(it.sides()) > 1 || s.values[it.tokens[0].text] && leads || s.values[it.tokens[n-1].text] && ends || s.options.Parameters[axis] != nil {
			return false
		}
	}
	return true
}

func isAxis(t token, axis string) bool {
	return t.kind == tokenLetter && (t.text == axis || t.text == string(rune(axis[0]-'a'+'A')))
}

// solve takes the axis out of f − x or of x − f, in which the other terms then change their signs.
func (s *splitter) solve(it *item) {
	if tokens := it.tokens; !(name{key: tokens[0].text}).isAxis() && tokens[0].text != "w" && tokens[0].text != "W" {
		it.tokens = tokens[:len(tokens)-2]
	} else {
		for i := 1; i < len(tokens); i += tokens[i].span + 1 {
			if t := &tokens[i]; t.is("+-") && !tokens[i-1].is("+-*/^") && (!tokens[i-1].is("\n") || !tokens[i-2].is("+-*/^")) {
				t.text = map[string]string{"+": "-", "-": "+"}[t.text]
				s.text[t.from].r = rune(t.text[0])
			}
		}
		if it.tokens = tokens[1:]; it.tokens[0].is("+") {
			it.tokens = tokens[2:]
		}
	}
	it.text = s.source(it.tokens)
}
