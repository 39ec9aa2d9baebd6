package parse

import (
	"slices"
	"strings"
)

// item is the tokens of one polynomial.
type item struct {
	tokens []token
	// text reads as the tokens do, on one line.
	text string
	name name
	// statement numbers the runs of items that commas join.
	statement int
	// list is the list that the item is written in, if any.
	list *list
}

// list is a set of polynomials that is complete as written: in brackets, or under one name.
type list struct {
	name name
	at   int
}

// piece is what stands between two separators.
type piece struct {
	tokens     []token
	afterComma bool
}

// splitter takes a list apart.
type splitter struct {
	*reader
	text       chars
	items      []item
	statements int
}

func (r *reader) split(text chars, tokens []token) ([]item, *Error) {
	s := &splitter{reader: r, text: text}
	pieces, err := s.pieces(tokens, false)
	if err == nil {
		err = s.add(pieces, nil)
	}
	for _, step := range []func() *Error{s.resolveNames, s.requireOneList, s.requireDistinctNames} {
		if err == nil {
			err = step()
		}
	}
	switch {
	case err != nil:
		return nil, err
	case len(s.items) > MaxPolynomials:
		return nil, tooManyPolynomials(s.items[MaxPolynomials].tokens[0].at)
	case len(s.items) > 1 && strings.EqualFold(s.items[0].name.key, "y") && strings.EqualFold(s.items[1].name.key, "x"):
		r.notice("Names do not reorder a list: the first polynomial is called x here, and the second y.")
	}
	return s.items, nil
}

// source returns the text of some tokens, on one line.
func (s *splitter) source(tokens []token) string {
	if len(tokens) == 0 {
		return ""
	}
	return s.sourceBetween(tokens[0].from, tokens[len(tokens)-1].to, tokens)
}

// sourceBetween returns a part of the text, with a space for each break among its tokens.
func (s *splitter) sourceBetween(from, to int, tokens []token) string {
	var text strings.Builder
	for _, t := range tokens {
		if t.is("\n") {
			text.WriteString(s.text[from:t.from].String() + " ")
			from = t.to
		}
	}
	return text.String() + s.text[from:to].String()
}

// pieces cuts at the separators outside brackets, and leaves out what is said aside.
func (s *splitter) pieces(tokens []token, bracketed bool) ([]piece, *Error) {
	var pieces []piece
	separators := separatorsOf(tokens)
	start, named, declared, afterComma := 0, false, false, false
	end := func(i int) {
		kept := s.withoutAside(trimPunctuation(tokens[start:i]))
		if s.options.Monomials && len(pieces) > 0 && !afterComma && !bracketed && isEquationNumber(kept) {
			s.notice("The number of an equation was left out.")
		} else if len(kept) > 0 {
			pieces, afterComma = append(pieces, piece{kept, afterComma}), false
		}
		start, named = i, false
	}
	for i := 0; i < len(tokens); i += tokens[i].span + 1 {
		if named && startsDefinition(tokens, i) {
			end(i)
		}
		declared = declared && !tokens[i].is(";") || tokens[i].kind == tokenWord && slices.Contains(listTypes, tokens[i].text)
		cuts, err := s.cutsAt(tokens[start:], i-start, cutContext{separators, bracketed, named, declared})
		if err != nil {
			return nil, err
		}
		if named = named || tokens[i].is("="); cuts {
			end(i)
			start, afterComma = i+1, tokens[i].is(",") || afterComma && tokens[i].is("\n")
		}
	}
	end(len(tokens))
	return pieces, nil
}

// trimPunctuation drops newlines, a sentence's full stop and Maple's final colon.
func trimPunctuation(tokens []token) []token {
	for len(tokens) > 0 && tokens[0].is("\n") {
		tokens = tokens[1:]
	}
	for len(tokens) > 0 && tokens[len(tokens)-1].is("\n:") {
		tokens = tokens[:len(tokens)-1]
	}
	if n := len(tokens); n > 1 && tokens[n-1].is(".") && !tokens[n-2].is(".") {
		tokens = tokens[:n-1]
		if n > 2 && tokens[n-2].is("\n") {
			tokens = tokens[:n-2]
		}
	}
	return tokens
}

// add makes items of pieces that stand in a list, or in none.
func (s *splitter) add(pieces []piece, within *list) *Error {
	for len(pieces) > 0 {
		count := 1
		for count < len(pieces) && pieces[count].afterComma {
			count++
		}
		if err := s.addStatement(pieces[:count], within); err != nil {
			return err
		}
		pieces = pieces[count:]
	}
	return nil
}

func (s *splitter) addStatement(pieces []piece, within *list) *Error {
	s.statements++
	statement, names, values := s.statements, make([]name, len(pieces)), make([][]token, len(pieces))
	for i, p := range pieces {
		var err *Error
		if names[i], values[i], err = s.dropNames(p.tokens); err != nil {
			return err
		}
	}
	for len(values) > 1 && s.isTupleTarget(names, values) {
		names, values = names[1:], values[1:]
	}
	oneName := names[0].key != "" && len(names) > 1 && !slices.ContainsFunc(names[1:], func(n name) bool { return n.key != "" })
	if within == nil && (oneName || slices.Contains(listTypes, names[0].kind)) {
		within, names[0] = &list{names[0], pieces[0].tokens[0].at}, name{}
		if within.name.kind == "map" { // Singular names the map's source first
			names, values = names[1:], values[1:]
		}
	}
	for i, value := range values {
		if err := s.addValue(item{tokens: value, name: names[i], statement: statement, list: within}); err != nil {
			return err
		}
	}
	return nil
}

// maxItems leaves room for definitions and commands beside the polynomials.
const maxItems = 4 * MaxPolynomials

// addValue adds one polynomial, or those of a list in brackets.
func (s *splitter) addValue(it item) *Error {
	inside, isList, err := s.unwrap(it.tokens)
	if err != nil {
		return err
	}
	if !isList {
		if it.text = s.source(it.tokens); len(s.items) == maxItems {
			return tooManyPolynomials(it.tokens[0].at)
		}
		s.items = append(s.items, it)
		return checkEquationNumber(it.tokens)
	}
	pieces, err := s.pieces(inside, true)
	if err != nil || len(pieces) == 0 {
		return err
	}
	only := pieces[0].tokens
	if len(pieces) == 1 && it.tokens[0].text == "[" {
		if err := checkSpacedRow(only); err != nil {
			return err
		}
	}
	switch {
	case len(pieces) > 1 || lastBracket(it.tokens) > 0:
		if it.list != nil {
			it.name = it.list.name
		}
		return s.add(pieces, &list{it.name, it.tokens[0].at})
	case len(cutAt(only, func(t token) bool { return t.is("=") })) > 1:
		return s.add(pieces, it.list)
	}
	it.tokens = only // the brackets or quotes only group one polynomial
	return s.addValue(it)
}
