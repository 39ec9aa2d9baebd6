package parse

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// reader holds what the stages share.
type reader struct {
	options Options
	notices []string
	// isLetter says, for e and E, that they are no mark of a power of ten.
	isLetter map[rune]bool
	// local says that the text means the local ring at t = 0.
	local bool
	// begun says that polynomials have been seen, so a later ring is not theirs.
	begun bool
	// doubtful says that a letter without a value is probably no parameter.
	doubtful bool
	// readsUnity says that E(5) is a root of unity.
	readsUnity bool
	// minpoly is the polynomial that Singular's statement gives, and shadowed its letter if that has a value.
	minpoly  chars
	shadowed string
}

// newReader looks at all the texts of one list, so that they are read alike.
func newReader(options Options, texts ...string) *reader {
	r := &reader{options: options, isLetter: map[rune]bool{}}
	for letter := range options.Values {
		r.setAside(letter)
	}
	r.readsUnity = r.options.Parameters["E"] == nil && options.Variable != "E" && !slices.ContainsFunc(texts, usesEOtherwise)
	for _, letter := range "eE" {
		r.isLetter[letter] = r.options.Parameters[string(letter)] != nil || options.Variable == string(letter) ||
			slices.ContainsFunc(texts, func(text string) bool { return standsAlone(letter, text) })
	}
	return r
}

// standsAlone reports whether a letter occurs neither after a digit, nor in a word, nor as a name.
func standsAlone(letter rune, typed string) bool {
	if len(typed) > 4*MaxCharacters || !strings.ContainsFunc(typed, func(r rune) bool { return plain(r) == letter }) {
		return false
	}
	text := normalize(typed)
	for i, c := range text {
		before := text.peek(i - 1)
		if c.r == letter && !isDigit(before) && before != '.' && !isLetter(before) && !isLetter(text.peek(i+1)) && text.matchAny(i+1, []string{" =", " :="}) < 0 {
			return true
		}
	}
	return false
}

func (r *reader) notice(text string) {
	if !slices.Contains(r.notices, text) {
		r.notices = append(r.notices, text)
	}
}

func (r *reader) items(text string) (chars, []item, *Error) {
	cleaned, err := r.cleanLines(normalize(text))
	if err != nil {
		return nil, nil, err
	}
	tokens, err := r.lex(cleaned)
	if err != nil {
		return nil, nil, err
	}
	items, err := r.split(cleaned, tokens)
	if err == nil && len(items) == 0 {
		err = refuse(Empty, -1, "There is no polynomial here yet. Type one, such as t^3+t.")
	}
	return cleaned, items, err
}

// areExponents reports whether the items are the exponents of a monomial curve.
func (r *reader) areExponents(items []item) bool {
	notExponent := func(it item) bool {
		return len(it.tokens) > 1 || !isInteger(it.tokens[0]) || strings.Trim(it.tokens[0].text, "0.") == ""
	}
	if !r.options.Monomials || len(items) < 2 || slices.ContainsFunc(items, notExponent) {
		return false
	}
	r.notice("A list of integers was read as the monomial curve with those exponents.")
	return true
}

func (r *reader) trees(texts []string) ([]tree, *Error) {
	length := 0
	for _, text := range texts {
		length += utf8.RuneCountInString(text)
	}
	switch {
	case length > MaxCharacters:
		return nil, tooLong()
	case len(texts) > MaxPolynomials:
		return nil, tooManyPolynomials(-1)
	case len(texts) == 0:
		texts = []string{""}
	}
	var trees []tree
	var all []item
	for source, text := range texts {
		cleaned, items, err := r.items(text)
		if err == nil && len(items) > 1 && len(texts) > 1 {
			err = refuse(Ambiguous, items[1].tokens[0].at, "A second polynomial starts here, where one is expected. Give it a place of its own, or write a point for a decimal.")
		}
		for i := 0; err == nil && i < len(items); i++ {
			var t tree
			t, err = r.tree(cleaned, items[i])
			t.source = source
			trees = append(trees, t)
		}
		if err != nil {
			err.Text = source
			return nil, err
		}
		all = append(all, items...)
	}
	if r.areExponents(all) {
		for i, t := range trees {
			trees[i].node = node{kind: nodePower, at: t.at, parts: []node{{kind: nodeLetter, text: "t", at: t.at}, t.node}}
		}
	}
	return trees, nil
}
