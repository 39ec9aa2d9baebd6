package parse

import (
	"slices"
	"strings"
)

// item is the tokens of one polynomial, of a chain a = b, or of an equation.
type item struct {
	tokens []token
	// text reads as the tokens do, on one line.
	text string
	name name
	// statement numbers the runs of items that commas join.
	statement int
	// list is the list that the item is written in, if any.
	list *list
	// isExponent says that the item stands for that power of t.
	isExponent bool
}

func (it item) at() int { return it.tokens[0].at }

func (it item) sides() [][]token {
	return cutAt(it.tokens, isEquals)
}

// row returns a text that reads alone as the item does.
func (it item) row() string {
	switch {
	case it.isExponent:
		return "t^" + it.text
	case it.name.key != "" && len(it.sides()) > 1: // without its name, a chain is an equation
		return it.name.key + " = " + it.text
	}
	return it.text
}

// list is a set of polynomials that is complete as written: in brackets, in a call, or under one name.
type list struct {
	name name
	at   int
	role role
	// over is the algebra of a module, if the text says which.
	over *list
	// local marks K[[…]], and joins a call that makes one list of several.
	local, joins bool
	// hasIntegers says that the last entry so far is one.
	hasIntegers bool
}

// role is what the entries of a list are. A call on the list tells.
type role int

const (
	rolePlain role = iota
	roleGenerators
	roleGaps
	roleElements // those of a semigroup, up to its conductor
	roleSequence
	roleModule
	roleIdeal // the exponents of a module
)

// inner returns a list that starts inside an item, and takes over what is known of the one around it.
func (it item) inner() *list {
	if it.list != nil && it.list.joins {
		return it.list
	}
	l := list{name: it.name}
	if it.list != nil {
		l = *it.list
	} else if it.name.isGaps() {
		l.role = roleGaps
	}
	l.at = it.at()
	return &l
}

// splitter takes statements apart, one after the other, and knows the names that earlier ones gave.
type splitter struct {
	*reader
	text chars
	// forEquation says that only a label, and not any name, is left out before “=”.
	forEquation bool
	items       []item
	statements  int
	// polynomials and integers count the items, of which integers may be many, and ranged those that ranges stood for.
	polynomials, integers, ranged int
	// depth counts the calls around the present one.
	depth int
	// values holds the names of polynomials, and lists those of lists and of the results of commands.
	values map[string]bool
	lists  map[string]*list
}

// gather finds all polynomials that a text gives. It returns those found so far with a refusal.
func (r *reader) gather(typed string, forEquation bool) (*splitter, *Error) {
	s := &splitter{reader: r, forEquation: forEquation, values: map[string]bool{}, lists: map[string]*list{}}
	var err *Error
	if s.text, err = r.cleanLines(typed); err != nil {
		return s, err
	}
	tokens, err := r.lex(s.text)
	if err == nil {
		err = s.addAll(tokens, "", nil)
	}
	if err != nil {
		return s, err
	}
	s.readGraphs()
	return s, s.resolveNames()
}

// source returns the text of some tokens, on one line.
func (s *splitter) source(tokens []token) string {
	switch {
	case len(tokens) == 0:
		return ""
	case len(tokens) == 1 && tokens[0].made:
		return tokens[0].text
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

// addAll adds what stands inside a bracket, or in none.
func (s *splitter) addAll(tokens []token, bracket string, within *list) *Error {
	pieces, err := s.pieces(tokens, bracket)
	if err != nil {
		return err
	}
	return s.add(pieces, within)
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
	items := make([]item, len(pieces))
	for i, p := range pieces {
		var err *Error
		if items[i], err = s.dropNames(p.tokens); err != nil {
			return err
		}
		items[i].statement = s.statements
	}
	for len(items) > 1 && s.isTupleTarget(items) {
		items = items[1:]
	}
	first := items[0].name
	oneName := first.key != "" && len(items) > 1 && !slices.ContainsFunc(items[1:], func(it item) bool { return it.name.key != "" })
	if within == nil && (oneName || len(items) == 1) && s.isCommand(items) {
		return s.dropCommand(items)
	}
	if within == nil && (oneName && !s.forEquation || first.isGaps() || slices.Contains(listTypes, first.kind)) {
		within, items[0].name = items[0].inner(), name{}
		if within.at = pieces[0].tokens[0].at; first.kind == "map" { // Singular names the map's source first
			items = items[1:]
		}
	}
	start := len(s.items)
	for _, it := range items {
		it.list = within
		if err := s.addValue(it); err != nil {
			return err
		}
	}
	s.noteNames(s.items[start:])
	return nil
}

// addValue adds one polynomial, or those of a list, a call or an ideal of a semigroup.
func (s *splitter) addValue(it item) *Error {
	if module, algebra, role := s.moduleAsSum(it); module != nil {
		return s.addModule(it, module, algebra, role)
	}
	if n := len(it.tokens); n > 2 && it.tokens[n-2].is("^") && it.tokens[n-1].text == "T" && len(entriesOf(it.tokens[:n-2])) > 1 {
		it.tokens = it.tokens[:n-2] // a column, written as a row
	}
	inside, bracket := s.unwrap(it.tokens)
	if bracket == "" {
		if c, ok := s.callOf(it.tokens); ok {
			return s.addCall(it, c)
		}
		return s.addItem(it)
	}
	pieces, err := s.pieces(inside, bracket)
	if err != nil {
		return err
	}
	head := it.tokens[:max(lastBracket(it.tokens), 0)]
	if len(pieces) == 1 && bracket == "[" && len(head) == 0 && !s.forEquation {
		if err := checkSpacedRow(pieces[0].tokens); err != nil {
			return err
		}
	}
	switch {
	case len(pieces) != 1 || len(head) > 0:
		l := it.inner()
		if s.isNaturals(head) {
			l.role = roleGaps
		} else if len(head) > 0 {
			if err := s.checkRing(head); err != nil {
				return err
			}
			l.local = l.local || isSeriesBracket(it.tokens[len(head):])
		}
		return s.add(pieces, l)
	case len(cutAt(pieces[0].tokens, isEquals)) > 1:
		return s.add(pieces, it.list)
	}
	it.tokens = pieces[0].tokens // the brackets or quotes only group one polynomial
	return s.addValue(it)
}

// maxItems leaves room for definitions and commands beside the polynomials.
const maxItems = 4 * MaxPolynomials

func (s *splitter) addItem(it item) *Error {
	if named := s.lists[s.word(it.tokens)]; named != nil && it.list != nil && it.list.joins {
		for _, earlier := range s.itemsOf(named) {
			earlier.list, earlier.statement = it.list, it.statement
			if err := s.addItem(earlier); err != nil {
				return err
			}
		}
		return nil
	}
	if it.list != nil {
		it.list.hasIntegers = it.isInteger()
	}
	if it.isInteger() && it.name.key == "" {
		s.integers++
	} else {
		s.polynomials++
	}
	if s.polynomials > maxItems || s.integers > maxIntegers {
		return tooManyPolynomials(it.at())
	}
	it.text = s.source(it.tokens)
	s.items = append(s.items, it)
	return nil
}

func (s *splitter) itemsOf(l *list) (items []item) {
	for _, it := range s.items {
		if it.list == l {
			items = append(items, it)
		}
	}
	return items
}
