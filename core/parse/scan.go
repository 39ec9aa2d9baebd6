package parse

import (
	"slices"
	"strings"
	"unicode"
)

// The stages before the lexer see words and brackets through these helpers.

// spelled returns characters that stand in for the one at a position.
func spelled(text string, at int) (cs chars) {
	for _, r := range text {
		cs = append(cs, char{r, at})
	}
	return cs
}

// find returns where one of the patterns first starts and ends, or −1 twice.
func (cs chars) find(patterns ...string) (start, end int) {
	for i := range cs {
		if end := cs.matchAny(i, patterns); end >= 0 {
			return i, end
		}
	}
	return -1, -1
}

func (cs chars) holdsAny(set string) bool {
	return slices.ContainsFunc(cs, func(c char) bool { return strings.ContainsRune(set, c.r) })
}

// identifierEnd returns the index after a name such as f1, polynomial_ring or np.sqrt, or i if there is none.
func (cs chars) identifierEnd(i int) int {
	end := i
	for isLetter(cs.peek(end)) {
		end = cs.skip(end, func(r rune) bool { return isLetter(r) || isDigit(r) || r == '_' })
		if cs.peek(end) == '.' && isLetter(cs.peek(end+1)) {
			end++
		}
	}
	return end
}

func nesting(r rune) int {
	switch r {
	case '(', '[', '{':
		return 1
	case ')', ']', '}':
		return -1
	}
	return 0
}

// outside returns the first index outside brackets whose character is in the set, or the length.
func (cs chars) outside(set string) int {
	depth := 0
	for i, c := range cs {
		if depth += nesting(c.r); depth <= 0 && strings.ContainsRune(set, c.r) {
			return i
		}
	}
	return len(cs)
}

// group takes apart a text that starts with a bracket: what commas separate in it, and what follows it.
func (cs chars) group() (parts []chars, rest chars) {
	end := cs.outside(")]}")
	for inside := cs[1:end].trimmed(); len(inside) > 0; {
		comma := inside.outside(",")
		parts, inside = append(parts, inside[:comma].trimmed()), inside[min(comma+1, len(inside)):]
	}
	return parts, cs[min(end+1, len(cs)):].trimmed()
}

// call takes apart a text that starts with a name, which arguments may follow.
func (cs chars) call() (function identifier, arguments []chars, rest chars) {
	end := cs.identifierEnd(0)
	if rest = cs[end:].trimmed(); end > 0 && rest.peek(0) == '(' {
		arguments, rest = rest.group()
	}
	return identifier(cs[:end].String()), arguments, rest
}

// identifier is the name of a function or a ring. Systems spell one name in several ways,
// as PolynomialRing and Oscar.polynomial_ring, so it is known by its words.
type identifier string

// words returns those after the last dot, in lower case.
func (id identifier) words() []string {
	var spaced []rune
	previous := ' '
	for _, r := range id[strings.LastIndex(string(id), ".")+1:] {
		if unicode.IsUpper(r) && unicode.IsLower(previous) {
			spaced = append(spaced, ' ')
		}
		if previous = r; !isLetter(r) {
			r = ' '
		}
		spaced = append(spaced, unicode.ToLower(r))
	}
	return strings.Fields(string(spaced))
}

// key joins the words.
func (id identifier) key() string { return strings.Join(id.words(), "") }

func (id identifier) is(keys []string) bool { return slices.Contains(keys, id.key()) }

func (id identifier) has(word string) bool { return slices.Contains(id.words(), word) }

func (id identifier) endsIn(words ...string) bool {
	own := id.words()
	return len(own) > 0 && slices.Contains(words, own[len(own)-1])
}
