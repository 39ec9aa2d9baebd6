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
	// isPython says that the text is, so that // rounds.
	isPython bool
	// local says that the text means the local ring at t = 0.
	local bool
	// forExpression says that the text is an [Expression].
	forExpression bool
	// begun says that polynomials have been seen.
	begun bool
	// rings holds the names of the rings that were declared, and modulus the characteristic that they named.
	rings       map[string]bool
	ringChanges []ringChange
	modulus     string
	// unread holds, for a letter that stands for a number that is not read, the refusal that its use gets.
	unread map[string]*Error
	// exponents says that the curve was a list of exponents.
	exponents bool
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
	r := &reader{options: options, isLetter: map[rune]bool{}, rings: map[string]bool{}, unread: map[string]*Error{}}
	r.isPython = slices.ContainsFunc(texts, func(text string) bool {
		return strings.Contains(text, "**") || strings.Contains(text, "sage:") || strings.Contains(text, ".<")
	})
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

// read returns the one curve of a text.
func (r *reader) read(text string, forEquation bool) (*splitter, choice, *Error) {
	s, err := r.gather(text, forEquation)
	if err != nil {
		return s, choice{}, err
	}
	c, err := s.choose()
	switch {
	case err != nil:
		return s, c, err
	case !forEquation && s.standsAsEquation(c.items[0]):
		return s, c, onlyAName(c.items[0].tokens[slices.IndexFunc(c.items[0].tokens, isEquals)])
	}
	r.local = c.list.local
	return s, c, nil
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
	var curve, module []item
	var cleaned []chars
	for source, text := range texts {
		s, c, err := r.read(text, false)
		switch {
		case err != nil:
		case c.list.role == roleSequence:
			err = refuse(Unsupported, c.list.at, "A sequence is a whole curve, and stands alone.")
		case len(c.items)+len(c.module) > 1 && len(texts) > 1:
			err = refuse(Ambiguous, slices.Concat(c.items, c.module)[1].at(), "A second polynomial starts here, where one is expected. Give it a place of its own, or write a point for a decimal.")
		}
		if err != nil {
			err.Text = source
			return nil, err
		}
		curve, module, cleaned = append(curve, c.items...), c.module, append(cleaned, s.text)
	}
	r.markAllExponents(curve, module)
	trees := make([]tree, len(curve)+len(module))
	for i, it := range slices.Concat(curve, module) {
		source := min(i, len(texts)-1)
		t, err := r.tree(cleaned[source], it)
		if err != nil {
			err.Text = source
			return nil, err
		}
		if it.isExponent {
			t.node = node{kind: nodePower, at: t.at, parts: []node{{kind: nodeLetter, text: "t", at: t.at}, t.node}}
		}
		t.source, t.ofModule = source, i >= len(curve)
		trees[i] = t
	}
	return trees, nil
}

// markAllExponents decides which integers are exponents.
func (r *reader) markAllExponents(items, module []item) {
	if r.exponents = r.markExponents(items); r.exponents {
		r.markModuleExponents(module)
	} else if r.options.Exponents {
		r.markModuleExponents(items)
	}
}
