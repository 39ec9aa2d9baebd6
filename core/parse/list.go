package parse

import (
	"fmt"
	"slices"
	"strings"
)

// item is the tokens of one polynomial.
type item struct {
	tokens []token
	name   string
}

// splitter takes a list apart.
type splitter struct {
	*reader
	text  chars
	items []item
	// lists counts the bracketed lists of several items.
	lists int
}

func (r *reader) split(text chars, tokens []token) ([]item, *Error) {
	s := &splitter{reader: r, text: text}
	if err := s.list(tokens, false); err != nil {
		return nil, err
	}
	var names []string
	for _, it := range s.items {
		if it.name != "" && slices.Contains(names, it.name) {
			return nil, refuse(Ambiguous, it.tokens[0].at, fmt.Sprintf("%s is given twice. Keep one of the two.", quoted(it.name)))
		}
		names = append(names, it.name)
	}
	if len(names) > 1 && strings.EqualFold(names[0], "y") && strings.EqualFold(names[1], "x") {
		r.notice("Names do not reorder a list: the first polynomial is called x here, and the second y.")
	}
	return s.items, nil
}

func (s *splitter) list(tokens []token, bracketed bool) *Error {
	pieces, err := s.pieces(tokens, bracketed)
	if err != nil {
		return err
	}
	if bracketed && len(pieces) > 1 {
		if s.lists++; s.lists > 1 {
			return refuse(Ambiguous, pieces[0][0].at, "A second list starts here. Give one list at a time.")
		}
	}
	for _, piece := range pieces {
		if err := s.piece(piece); err != nil {
			return err
		}
	}
	return nil
}

// pieces cuts at the separators outside brackets.
func (s *splitter) pieces(tokens []token, bracketed bool) ([][]token, *Error) {
	var pieces [][]token
	separators := separatorsOf(tokens)
	start, named := 0, false
	for i := 0; i <= len(tokens); i++ {
		if i < len(tokens) {
			cuts, err := s.cutsAt(tokens[start:], i-start, cutContext{separators, bracketed, named})
			if err != nil {
				return nil, err
			}
			if named = named || tokens[i].is("="); !cuts {
				i += tokens[i].span
				continue
			}
		}
		if piece := trimPunctuation(tokens[start:i]); len(piece) > 0 {
			pieces = append(pieces, piece)
		}
		start, named = i+1, false
	}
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
		return tokens[:n-1]
	}
	return tokens
}

func (s *splitter) piece(tokens []token) *Error {
	name, tokens, err := s.dropNames(tokens)
	if err != nil {
		return err
	}
	inside, isList, err := s.unwrap(tokens)
	if err != nil {
		return err
	}
	if isList {
		return s.list(inside, true)
	}
	if s.items = append(s.items, item{tokens, name}); len(s.items) > MaxPolynomials {
		return tooManyPolynomials(tokens[0].at)
	}
	return nil
}

// dropNames removes what stands before the last =, := or ↦, and returns the first name.
func (s *splitter) dropNames(tokens []token) (string, []token, *Error) {
	name := ""
	for i := 0; i < len(tokens); {
		equals := tokens[i]
		if !equals.is("=") {
			i += equals.span + 1
			continue
		}
		if !isName(trimPunctuation(tokens[:i])) {
			return "", nil, refuse(Syntax, equals.at, "Only a name can stand before “=”. Give the curve by polynomials in one letter, as in x = t^2, y = t^3, and not by an equation.")
		}
		if name == "" {
			name = s.text[tokens[0].from:tokens[i-1].to].String()
			s.notice("Names before “=” were left out.")
		}
		if tokens, i = trimPunctuation(tokens[i+1:]), 0; len(tokens) == 0 {
			return "", nil, refuse(Syntax, equals.at+1, "A polynomial should follow “=”.")
		}
	}
	return name, tokens, nil
}

// isName accepts x, f_1, x(t), x[t_], poly f, _[1], (x(t), y(t)) and the like.
func isName(tokens []token) bool {
	if len(tokens) == 0 || tokens[0].kind == tokenNumber {
		return false
	}
	return !slices.ContainsFunc(tokens, func(t token) bool {
		return t.kind == tokenRaised || t.kind == tokenFraction || t.kind == tokenSymbol && !t.is(`,_:"`)
	})
}

// unwrap returns what is inside the brackets or quotes of a list, if tokens is one.
func (s *splitter) unwrap(tokens []token) ([]token, bool, *Error) {
	last := len(tokens) - 1
	isQuote := func(t token) bool { return t.is(`"`) }
	if last > 1 && isQuote(tokens[0]) && isQuote(tokens[last]) && !slices.ContainsFunc(tokens[1:last], isQuote) {
		return tokens[1:last], true, nil
	}
	open := 0
	for open <= last && (tokens[open].kind != tokenOpen || open+tokens[open].span < last) {
		open += tokens[open].span + 1
	}
	if open > last {
		return nil, false, nil
	}
	head, inside := tokens[:open], tokens[open+1:last]
	switch {
	case len(head) == 0:
		return inside, true, nil
	case len(head) == 1 && slices.Contains(listMakers, head[0].text):
		if len(inside) > 0 && inside[0].text == "[" && len(inside) > inside[0].span+2 && isQuote(inside[inside[0].span+2]) {
			inside = inside[:inside[0].span+1] // an option follows the list
		}
		s.local = s.local || strings.HasSuffix(head[0].text, "_Local")
		return inside, true, nil
	case s.isRing(head, tokens[open].text):
		s.local = s.local || tokens[open].text != "[" || len(inside) > 0 && inside[0].text == "[" && inside[0].span == len(inside)-1
		if _, subscript, ok := strings.Cut(head[0].text, "_"); ok {
			return inside, true, s.requireCharacteristic(subscript, head[0].at)
		}
		return inside, true, s.checkCharacteristic(s.text[head[0].from:tokens[open].from])
	}
	return nil, false, nil
}

// isRing accepts the K of K[…], K[[…]], K⟦…⟧ and the convergent series' C{…}.
func (s *splitter) isRing(head []token, bracket string) bool {
	if bracket != "[" && bracket != "⟦" && (bracket != "{" || s.options.Parameters[head[0].text] != nil) {
		return false
	}
	if len(head) == 3 && head[0].text == "{" { // {\bf K}
		head = head[1:2]
	}
	letter, _, _ := strings.Cut(head[0].text, "_")
	return head[0].kind == tokenWord && slices.Contains(ringNames, head[0].text) ||
		len(head) == 1 && head[0].kind == tokenLetter && strings.Contains("KkQRCFℚℝℂ", letter)
}
