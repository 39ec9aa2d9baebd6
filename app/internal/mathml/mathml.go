// Package mathml typesets formulas. A browser does not break lines inside a math
// element, so a formula is a run of small ones. All text is escaped.
package mathml

import (
	"strings"
	"unicode"

	g "maragu.dev/gomponents"
)

func element(name string, children ...g.Node) g.Node { return g.El(name, children...) }

func leaf(name, text string) g.Node { return g.El(name, g.Text(text)) }

// Formula typesets a small notation: letters, digits and symbols stand for
// themselves, _ and ^ lower and raise one character or a {group}, and "quotes"
// hold upright words. Lines may break after a comma or a relation.
func Formula(source string) g.Node {
	var pieces, current g.Group
	for rest := []rune(source); len(rest) > 0; {
		breaks := strings.ContainsRune(",=≥≤", rest[0])
		var node g.Node
		if node, rest = scripted(rest); node != nil {
			current = append(current, node)
		}
		if breaks {
			// Alone at the end, the operator would lose the space after it.
			current = append(current, element("mspace"))
		}
		if breaks || len(rest) == 0 {
			pieces, current = append(pieces, element("math", current), element("wbr")), nil
		}
	}
	return g.El("span", g.Attr("class", "formula"), pieces)
}

func scripted(source []rune) (g.Node, []rune) {
	node, rest := atom(source)
	name, parts := "m", g.Group{node}
	for _, mark := range "_^" {
		if node == nil || len(rest) < 2 || rest[0] != mark {
			continue
		}
		name += map[rune]string{'_': "sub", '^': "sup"}[mark]
		var script g.Group
		inside := rest[1:2]
		if end := strings.IndexRune(string(rest), '}'); rest[1] == '{' && end >= 0 {
			inside = []rune(string(rest)[2:end])
			rest = rest[len(inside)+3:]
		} else {
			rest = rest[2:]
		}
		for len(inside) > 0 {
			var part g.Node
			part, inside = scripted(inside)
			script = append(script, part)
		}
		parts = append(parts, element("mrow", script))
	}
	if len(parts) > 1 {
		node = element(name, parts)
	}
	return node, rest
}

func atom(source []rune) (g.Node, []rune) {
	r, length := source[0], 1
	switch {
	case r == ' ':
		return nil, source[1:]
	case r == '"':
		for length < len(source) && source[length] != '"' {
			length++
		}
		return leaf("mtext", strings.ReplaceAll(string(source[1:length]), " ", "\u00a0")), source[min(length+1, len(source)):]
	case unicode.IsDigit(r):
		for length < len(source) && (unicode.IsDigit(source[length]) || source[length] == '.' && length+1 < len(source)) {
			length++
		}
		return leaf("mn", string(source[:length])), source[length:]
	case strings.ContainsRune("ΓΩℕℚℤℂ𝔽…⋯()[]{}⟨⟩|/′", r):
		// As text, brackets neither stretch nor take an operator's spaces.
		return leaf("mtext", string(r)), source[1:]
	case unicode.IsLetter(r):
		return leaf("mi", string(r)), source[1:]
	case r == '-':
		return leaf("mtext", "−"), source[1:]
	}
	return g.El("mo", g.Attr("form", "infix"), g.Text(string(r))), source[1:]
}

// Prose returns text in which each part between dollar signs is a [Formula].
func Prose(text string) g.Node {
	var parts g.Group
	pieces := strings.Split(text, "$")
	for i := range pieces {
		if i%2 == 0 {
			parts = append(parts, g.Text(pieces[i]))
			continue
		}
		// A line may break after any math element, so punctuation goes inside.
		if i+1 < len(pieces) && strings.IndexAny(pieces[i+1], ".,:;") == 0 {
			pieces[i], pieces[i+1] = pieces[i]+`"`+pieces[i+1][:1]+`"`, pieces[i+1][1:]
		}
		parts = append(parts, Formula(pieces[i]))
	}
	return parts
}

// String renders a node.
func String(node g.Node) string {
	var out strings.Builder
	if node != nil {
		_ = node.Render(&out) // a Builder does not fail
	}
	return out.String()
}
