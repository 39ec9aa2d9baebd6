package parse

import (
	"fmt"
	"slices"
	"strings"
)

// scope holds the values of the names that a text has defined so far.
type scope struct {
	*splitter
	defined map[string]item
	used    map[string]bool
	// size counts the characters that names have been replaced by.
	size int
}

// resolveNames puts values in place of the names that the text defines, as in
// poly f = t2; ideal I = f, t3. It drops definitions that only serve others.
func (s *splitter) resolveNames() *Error {
	if len(s.values)+len(s.lists) == 0 || !s.hasUnnamedLetter() {
		return nil
	}
	sc := &scope{splitter: s, defined: map[string]item{}, used: map[string]bool{}}
	for _, it := range s.items {
		if _, isDefined := sc.defined[it.name.key]; isConstant(it.tokens) && !isDefined { // it may come last, as in … where a = 2
			sc.define(it)
		}
	}
	var again []item
	for i, it := range s.items {
		if !s.forEquation && s.standsAsEquation(it) {
			continue
		}
		var err *Error
		if s.items[i], err = sc.substitute(it); err != nil {
			return err
		}
		if earlier, ok := sc.defined[it.name.key]; ok && earlier.at() != it.at() {
			again = append(again, it)
		}
		sc.define(s.items[i])
	}
	for _, it := range again {
		if sc.used[it.name.key] {
			return givenTwice(it.name, it.at())
		}
	}
	s.items = sc.withoutHelpers(s.items)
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

func (sc *scope) define(it item) {
	if sc.values[it.name.key] {
		sc.defined[it.name.key] = it
	}
}

// substitute returns the item with each name replaced by its value in brackets.
func (sc *scope) substitute(it item) (item, *Error) {
	var tokens []token
	var text strings.Builder
	copied, from := 0, it.tokens[0].from
	for i := 0; i < len(it.tokens); i++ {
		// The f of diff(…) is no name.
		if end := wordEnd(it.tokens[:min(len(it.tokens), i+longestWord)], i); end > i+2 && end < len(it.tokens) && it.tokens[end].kind == tokenOpen &&
			!sc.isDefined(sc.word(it.tokens[i:end])) && isChanger(identifier(sc.word(it.tokens[i:end]))) {
			i = end
		}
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
			if it.tokens, it.text = value.tokens, value.text; it.name.key == "" && len(it.sides()) > 1 {
				it.name = value.name
			}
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
	if tokens[i].kind != tokenLetter {
		return item{}, i, nil
	}
	key, end := tokens[i].text, i+1
	if i == 0 || tokens[i].spaced || tokens[i-1].kind != tokenLetter {
		long := wordEnd(tokens[:min(len(tokens), i+longestWord)], i)
		if word := sc.source(tokens[i:long]); sc.defined[word].tokens != nil {
			key, end = word, long
		} else if l := sc.lists[word]; l != nil && l.at < tokens[i].at {
			return item{}, i, refuse(Syntax, tokens[i].at, fmt.Sprintf("%s names a list or the result of a function, which cannot stand inside a polynomial.", quoted(word)))
		}
	}
	value, defined := sc.defined[key]
	if !defined {
		return item{}, i, nil
	}
	if end < len(tokens) && tokens[end].kind == tokenOpen && (value.name.argument != "" || tokens[end].span == 2 && !isConstant(value.tokens)) {
		if argumentOf(tokens[end:]) != value.name.argument {
			return item{}, i, refuse(Ambiguous, tokens[end].at, fmt.Sprintf("This could be a product with %s, or a value put into it. Write * for a product, or write the polynomial out.", quoted(key)))
		}
		end += tokens[end].span + 1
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
		helps := sc.used[it.name.key] && it.list == nil && (sc.forEquation || hasList || !it.name.isAxis() && (hasAxes || isConstant(it.tokens)))
		if helps {
			sc.notice(fmt.Sprintf("%s only serves to write the others, and is no polynomial of its own.", quoted(it.name.key)))
		}
		return helps
	})
}
