package parse

import "strings"

// axes are the coordinates of a graph, in order.
var axes = []string{"x", "y", "z", "w"}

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
				s.solve(&graph[i], axes[i])
			}
			s.notice("Polynomials such as x - f(t) were read as x = f(t).")
		}
		start = end
	}
}

// isGraph accepts items that start with x −, y −, … or end so, where those letters occur nowhere else.
func (s *splitter) isGraph(items []item) bool {
	if len(items) < 2 || len(items) > len(axes) {
		return false
	}
	for i, it := range items {
		axis, n, uses := axes[i], len(it.tokens), 0
		for _, other := range items {
			for _, t := range other.tokens {
				if isAxis(t, axis) {
					uses++
				}
			}
		}
		isFree := func(t token) bool { return isAxis(t, axis) && !s.values[t.text] && s.options.Parameters[t.text] == nil }
		leads := n > 2 && isFree(it.tokens[0]) && it.tokens[1].is("+-")
		ends := n > 2 && isFree(it.tokens[n-1]) && it.tokens[n-2].is("-") && it.tokens[n-3].kind != tokenSymbol
		if uses != 1 || !leads && !ends || holds(it.tokens, "=") {
			return false
		}
	}
	return true
}

func isAxis(t token, axis string) bool {
	return t.kind == tokenLetter && strings.EqualFold(t.text, axis)
}

// solve takes the axis out of f − x or of x − f, in which the other terms then change their signs.
func (s *splitter) solve(it *item, axis string) {
	if tokens := it.tokens; !isAxis(tokens[0], axis) {
		it.tokens = tokens[:len(tokens)-2]
	} else {
		for i := 1; i < len(tokens); i += tokens[i].span + 1 {
			before := trimPunctuation(tokens[:i])
			if t := &tokens[i]; t.is("+-") && !before[len(before)-1].is("+-*/^") {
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
