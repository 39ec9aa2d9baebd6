package parse

import (
	"fmt"
	"slices"
	"strings"
)

// use is a letter where it occurs.
type use struct {
	node
	source int
}

// variable finds the one letter that has no value, and settles what digits after letters mean.
func (r *reader) variable(trees []tree) (string, *Error) {
	r.joinKnownNumbers(trees)
	variable := r.likelyVariable(trees)
	if err := r.settleDigits(trees, variable); err != nil {
		return "", err
	}
	r.readImaginaryUnit(trees, variable)
	others := r.freeUses(trees, variable)
	if len(others) > 0 {
		return "", r.advise(trees, variable, others)
	}
	if variable != "t" && r.options.Variable == "" {
		r.notice(fmt.Sprintf("The letter %s was read as the variable t.", variable))
	}
	return variable, nil
}

// walk visits the nodes of all trees, each before its parts.
func walk(trees []tree, visit func(n *node, source int)) {
	var descend func(n *node, source int)
	descend = func(n *node, source int) {
		visit(n, source)
		for i := range n.parts {
			descend(&n.parts[i], source)
		}
	}
	for i := range trees {
		if descend(&trees[i].node, trees[i].source); trees[i].tail != nil {
			descend(&trees[i].tail.bound, trees[i].source)
		}
	}
}

// freeUses returns the first use of each letter that has no value, but for the variables.
func (r *reader) freeUses(trees []tree, variables ...string) (uses []use) {
	seen := map[string]bool{}
	for _, variable := range variables {
		seen[variable] = true
	}
	walk(trees, func(n *node, source int) {
		if n.kind == nodeLetter && !seen[n.text] && r.options.Parameters[n.text] == nil {
			uses, seen[n.text] = append(uses, use{*n, source}), true
		}
	})
	return uses
}

// likelyVariable returns t, or else the letter without a value that is used most, powers counting double.
func (r *reader) likelyVariable(trees []tree) string {
	weights := map[string]int{}
	walk(trees, func(n *node, _ int) {
		switch {
		case n.kind == nodeLetter:
			weights[n.text]++
		case n.kind == nodePower && n.parts[0].kind == nodeLetter && !n.bare:
			weights[n.parts[0].text]++
		}
	})
	free := r.freeUses(trees, "")
	switch {
	case slices.ContainsFunc(free, func(u use) bool { return u.text == "t" }), len(free) == 0 && r.options.Variable == "":
		return "t"
	case r.options.Variable != "":
		return r.options.Variable
	}
	// By custom, coefficients come from the start of the alphabet.
	weight := func(u use) int {
		if isImaginaryUnit(u.text) {
			return -1
		}
		if strings.ContainsRune("abcdkmnαβλμ", []rune(u.text)[0]) {
			return 0
		}
		return weights[u.text]
	}
	return slices.MaxFunc(free, func(a, b use) int { return weight(a) - weight(b) }).text
}

// numbered returns the a_1 that the bare power a1 may stand for.
func (n *node) numbered() string {
	return n.parts[0].text + "_" + strings.TrimSuffix(n.parts[1].text, ".")
}

func (n *node) joinNumber() {
	*n = node{kind: nodeLetter, text: n.numbered(), at: n.at, inverse: n.inverse}
}

// joinKnownNumbers reads a1 as a_1 where that has a value, or occurs.
func (r *reader) joinKnownNumbers(trees []tree) {
	occurs := map[string]bool{r.options.Variable: true}
	walk(trees, func(n *node, _ int) { occurs[n.text] = occurs[n.text] || n.kind == nodeLetter })
	walk(trees, func(n *node, _ int) {
		if n.bare && (r.options.Parameters[n.numbered()] != nil || occurs[n.numbered()] && n.parts[0].text != "t") {
			n.joinNumber()
		}
	})
}

// settleDigits reads digits after the variable as its exponent, as Singular does. After
// another letter they number it, unless the text writes its powers that way.
func (r *reader) settleDigits(trees []tree, variables ...string) (err *Error) {
	var bare, marked bool
	counted := map[string]bool{} // the letters of a0, a1 and a_1, which are no powers
	walk(trees, func(n *node, _ int) {
		bare = bare || n.bare && slices.Contains(variables, n.parts[0].text)
		marked = marked || n.kind == nodePower && !n.bare
		if letter, _, isNumbered := strings.Cut(n.text, "_"); isNumbered {
			counted[letter] = true
		} else if n.bare && (n.parts[1].text == "0" || n.parts[1].text == "1") {
			counted[n.parts[0].text] = true
		}
	})
	var doubtful []string
	walk(trees, func(n *node, source int) {
		if !n.bare {
			return
		}
		letter := n.parts[0].text
		switch valued := r.options.Parameters[letter] != nil; {
		case slices.Contains(variables, letter), strings.Contains(letter, "_"), valued && (bare || !marked), !valued && bare && !counted[letter]:
			r.notice("Digits right after a letter, as in t6, were read as its exponent.")
		case !valued:
			n.joinNumber()
		default:
			if digits := n.parts[1].text; err == nil {
				err = refuse(Ambiguous, n.at, fmt.Sprintf("%s could be a power of %s, or a parameter of its own. Write %s or %s, or give %[1]s a value.",
					quoted(letter+digits), letter, quoted(letter+"^"+digits), quoted(letter+"*"+digits)))
				err.Text = source
			}
			if len(doubtful) < maxItems && !slices.Contains(doubtful, n.numbered()) {
				doubtful = append(doubtful, n.numbered())
			}
		}
	})
	if err != nil {
		err.Letters = append(doubtful, names(r.freeUses(trees, variables...))...)
	}
	return err
}

func names(uses []use) []string {
	texts := make([]string, len(uses))
	for i, u := range uses {
		texts[i] = u.text
	}
	return texts
}
