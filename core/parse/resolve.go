package parse

import (
	"fmt"
	"slices"
	"strings"
)

// scope holds the names that a text has defined so far.
type scope struct {
	*splitter
	values map[string]item
	lists  map[string]bool
	used   map[string]bool
	// size counts the characters that names have been replaced by.
	size int
}

// resolveNames puts values in place of the names that the text defines, as in
// poly f = t2; ideal I = f, t3. It drops definitions that only serve others, and commands.
func (s *splitter) resolveNames() *Error {
	if !s.hasUnnamedLetter() {
		return nil
	}
	sc := &scope{splitter: s, values: map[string]item{}, lists: map[string]bool{}, used: map[string]bool{}}
	for _, it := range s.items {
		if isConstant(it.tokens) { // it may come last, as in … where a = 2
			sc.define(it)
		}
	}
	var kept []item
	for i, it := range s.items {
		if sc.isCommand(i) {
			s.local = s.local || strings.Contains(it.text, "_Local")
			s.notice(fmt.Sprintf("The command %s was left out.", quoted(it.text)))
			sc.lists[it.name.key] = true
		} else if resolved, err := sc.substitute(it); err != nil {
			return err
		} else if earlier, ok := sc.values[it.name.key]; ok && earlier.tokens[0].at != it.tokens[0].at {
			return givenTwice(it.name, it.tokens[0].at)
		} else {
			sc.define(resolved)
			kept = append(kept, resolved)
		}
		if it.list != nil && (i+1 == len(s.items) || s.items[i+1].list != it.list) && sc.canDefine(it.list.name, func(other item) bool { return other.list == it.list }) {
			sc.lists[it.list.name.key] = true
		}
	}
	s.items = sc.withoutHelpers(kept)
	return nil
}

// hasUnnamedLetter reports whether a letter is left to be the variable once names are replaced.
func (s *splitter) hasUnnamedLetter() bool {
	names := map[string]bool{}
	for _, it := range s.items {
		names[it.name.key] = it.name.key != "t"
	}
	return slices.ContainsFunc(s.items, func(it item) bool {
		return slices.ContainsFunc(it.tokens, func(t token) bool {
			return t.kind == tokenLetter && !names[t.text] && s.options.Parameters[t.text] == nil
		})
	})
}

func isConstant(tokens []token) bool {
	return !slices.ContainsFunc(tokens, func(t token) bool { return t.kind == tokenLetter })
}

// canDefine rules out the variable, as in s ↦ (s^2, s^3), and the parameters.
func (sc *scope) canDefine(n name, isValue func(item) bool) bool {
	return n.key != "" && n.key != "t" && n.key != sc.options.Variable && sc.options.Parameters[n.key] == nil &&
		!slices.ContainsFunc(sc.items, func(it item) bool { return isValue(it) && holds(it.tokens, n.key) })
}

func (sc *scope) define(it item) {
	if sc.canDefine(it.name, func(other item) bool { return other.name == it.name }) {
		sc.values[it.name.key] = it
	}
}

// mentions reports whether a word among the tokens passes the test.
func (sc *scope) mentions(tokens []token, test func(string) bool) bool {
	for i := 0; i < len(tokens); i++ {
		if end := wordEnd(tokens, i); end > i {
			if test(sc.source(tokens[i:end])) {
				return true
			}
			i = end - 1
		}
	}
	return false
}

// isCommand finds what a session does with its polynomials: I; or std(I); or plot(x, y).
func (sc *scope) isCommand(i int) bool {
	it := sc.items[i]
	end := wordEnd(it.tokens, 0)
	isCall := end > 0 && end < len(it.tokens) && end+it.tokens[end].span == len(it.tokens)-1 && len(sc.source(it.tokens[:end])) > 2
	if end < len(it.tokens) && !isCall {
		return false
	}
	shares := func(j int) bool { return j >= 0 && j < len(sc.items) && sc.items[j].statement == it.statement }
	alone := it.name.key == "" && it.list == nil && !shares(i-1) && !shares(i+1)
	return sc.mentions(it.tokens, func(word string) bool { return sc.lists[word] || alone && sc.values[word].tokens != nil })
}

// substitute returns the item with each name replaced by its value in brackets.
func (sc *scope) substitute(it item) (item, *Error) {
	var tokens []token
	var text strings.Builder
	copied, from := 0, it.tokens[0].from
	for i := 0; i < len(it.tokens); i++ {
		value, end, err := sc.reference(it.tokens, i)
		if err != nil {
			return it, err
		}
		if end == i {
			continue
		}
		if sc.size += len(value.text); sc.size > MaxCharacters {
			return it, tooLong()
		}
		if i == 0 && end == len(it.tokens) {
			it.tokens, it.text = value.tokens, value.text
			return it, nil
		}
		first, last := it.tokens[i], it.tokens[end-1]
		tokens = append(append(tokens, it.tokens[copied:i]...), token{kind: tokenOpen, text: "(", at: first.at})
		tokens = append(append(tokens, value.tokens...), token{kind: tokenClose, text: ")", at: last.at, to: last.to})
		text.WriteString(sc.sourceBetween(from, first.from, it.tokens[copied:i]) + "(" + value.text + ")")
		copied, from, i = end, last.to, end-1
	}
	if copied == 0 {
		return it, nil
	}
	it.text = text.String() + sc.sourceBetween(from, it.tokens[len(it.tokens)-1].to, it.tokens[copied:])
	it.tokens = append(tokens, it.tokens[copied:]...)
	return it, matchBrackets(it.tokens)
}

// reference returns the value of the name at i and the index after it, which is i if there is none.
func (sc *scope) reference(tokens []token, i int) (item, int, *Error) {
	if tokens[i].kind != tokenLetter || len(sc.values)+len(sc.lists) == 0 {
		return item{}, i, nil
	}
	key, end := tokens[i].text, i+1
	if i == 0 || tokens[i].spaced || tokens[i-1].kind != tokenLetter {
		long := wordEnd(tokens[:min(len(tokens), i+longestWord)], i)
		if word := sc.source(tokens[i:long]); sc.values[word].tokens != nil {
			key, end = word, long
		} else if sc.lists[word] {
			return item{}, i, refuse(Syntax, tokens[i].at, fmt.Sprintf("%s names a list, which cannot stand inside a polynomial.", quoted(word)))
		}
	}
	value, defined := sc.values[key]
	if !defined {
		return item{}, i, nil
	}
	if end < len(tokens) && tokens[end].kind == tokenOpen && (value.name.argument != "" || tokens[end].span == 2 && !isConstant(value.tokens)) {
		if tokens[end].span != 2 || tokens[end+1].text != value.name.argument {
			return item{}, i, refuse(Ambiguous, tokens[end].at, fmt.Sprintf("This could be a product with %s, or a value put into it. Write * for a product, or write the polynomial out.", quoted(key)))
		}
		end += 3
	}
	sc.used[key] = true
	sc.notice(fmt.Sprintf("%s was replaced by its value in the text.", quoted(key)))
	return value, end, nil
}

// withoutHelpers drops the definitions that were used and are no coordinates: numbers,
// those outside a list, and those beside x and y.
func (sc *scope) withoutHelpers(items []item) []item {
	has := func(key string) bool {
		return slices.ContainsFunc(items, func(it item) bool { return strings.EqualFold(it.name.key, key) })
	}
	hasList, hasAxes := slices.ContainsFunc(items, func(it item) bool { return it.list != nil }), has("x") && has("y")
	return slices.DeleteFunc(items, func(it item) bool {
		helps := sc.used[it.name.key] && it.list == nil && (hasList || !it.name.isAxis() && (hasAxes || isConstant(it.tokens)))
		if helps {
			sc.notice(fmt.Sprintf("%s only serves to write the others, and is no polynomial of its own.", quoted(it.name.key)))
		}
		return helps
	})
}
