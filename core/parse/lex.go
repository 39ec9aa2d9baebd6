package parse

import (
	"slices"
	"strings"
)

type tokenKind int

const (
	tokenEnd    tokenKind = iota
	tokenNumber           // digits, a decimal or a vulgar fraction
	tokenLetter           // one letter, perhaps with a subscript
	tokenWord             // a word that we know: a function, a keyword, a ring
	tokenSymbol           // + - * / ^ = , ; a newline, and whatever else has no kind
	tokenRaised           // a run of superscripts
	tokenOpen
	tokenClose
	tokenFraction  // \frac
	tokenRelation  // ≤, ∈, ⊂ and the like
	tokenChebyshev // ChebyshevT or ChebyshevU, with T or U as its text
	tokenRootOf    // RootOf, with its bound letter as its text
	tokenBound     // that letter, inside the call
	tokenQuotient  // the Rational of Rational(2, 5)
	tokenOver      // \over
)

type token struct {
	kind tokenKind
	text string
	// at is the position in the given text; from and to index the cleaned characters.
	at, from, to int
	spaced       bool
	// span is how many tokens further on an opening bracket closes.
	span int
	// made marks a number that a range stands for, which is not in the text.
	made bool
}

// is reports whether t is one of the given one-character symbols.
func (t token) is(symbols string) bool {
	return t.kind == tokenSymbol && len(t.text) == 1 && strings.IndexByte(symbols, t.text[0]) >= 0
}

// spellings maps operators of several characters, longest first, to ours.
var spellings = [][2]string{
	{"|-->", "="}, {"|->", "="}, {"=>", "="}, {"...", "…"}, {"..", ".."}, {"⋯", "…"}, {".^", "^"}, {".*", "*"}, {"./", "/"},
	{"**", "^"}, {"^^", "^"}, {":=", "="}, {"==", "="}, {"->", "="}, {"↦", "="}, {"→", "="}, {"⟼", "="},
}

type lexer struct {
	*reader
	text   chars
	next   int
	spaced bool
	tokens []token
	// angles counts the “<” that are open.
	angles int
	formulas
}

func (r *reader) lex(text chars) ([]token, *Error) {
	l := &lexer{reader: r, text: text, tokens: make([]token, 0, len(text))}
	for l.next < len(text) {
		if err := l.step(); err != nil {
			return nil, err
		}
	}
	if err := matchBrackets(l.tokens); err != nil {
		return nil, err
	}
	r.bindLetters(l.tokens)
	return l.tokens, nil
}

func (l *lexer) emit(kind tokenKind, text string, end int) {
	l.tokens = append(l.tokens, token{kind: kind, text: text, at: l.text[l.next].at, from: l.next, to: end, spaced: l.spaced})
	l.next, l.spaced = end, false
}

func (l *lexer) skipTo(end int) { l.next, l.spaced = end, true }

// blank skips a part, and takes it out of the text that rows are cut from.
func (l *lexer) blank(end int) {
	for ; l.next < end; l.next++ {
		l.text[l.next].r = blanked
	}
}

// blanked is a character that plain never returns, and that [chars.String] leaves out.
const blanked = '\u200b'

// doubleSlash reads Julia's fraction bar. In Python it rounds.
func (l *lexer) doubleSlash() *Error {
	if l.isPython {
		return refuse(Ambiguous, l.text[l.next].at, "In Python and Sage, // divides and rounds down. Write / for a fraction.")
	}
	l.notice("// was read as a fraction bar, as in Julia.")
	l.emit(tokenSymbol, "/", l.next+2)
	return nil
}

// magmaConstructor opens the bracket of ideal<P | …>, and passes over the ring.
func (l *lexer) magmaConstructor() bool {
	_, end := l.text[l.next:min(l.next+longestWord, len(l.text))].find("|")
	if end < 0 || !isLetter(l.text.peek(l.next-1)) || !isLetter(l.text.peek(l.next-2)) {
		return false
	}
	l.angles++
	l.emit(tokenOpen, "<", l.next+end)
	return true
}

// emitBreak emits a line break, for all that sets two formulas apart as one does. Several count as one.
func (l *lexer) emitBreak(end int) {
	if last := len(l.tokens) - 1; last >= 0 && l.tokens[last].is("\n") {
		l.tokens[last].to, l.next = end, end
	} else {
		l.emit(tokenSymbol, "\n", end)
	}
	l.spaced = false
}

// followsValue reports whether the last token ends a number, a letter or a bracket.
func (l *lexer) followsValue() bool {
	return len(l.tokens) > 0 && slices.Contains([]tokenKind{tokenNumber, tokenLetter, tokenRaised, tokenClose}, l.tokens[len(l.tokens)-1].kind)
}

func (l *lexer) step() *Error {
	r, end := l.text[l.next].r, l.next+1
	switch {
	case r == ' ' || r == '~' || r == '\t' && l.text.peek(end) == '-' && isSpace(l.text.peek(end+1)):
		l.skipTo(end)
	case r == '\n' || r == '\t' || r == '&':
		l.emitBreak(end)
	case r == '_' && l.text.peek(end) == 'Z' && !isLetter(l.text.peek(l.next-1)): // Maple's letter in a RootOf
		l.emit(tokenLetter, "Z", end+1)
	case r == '{' && l.text.match(end, " }") >= 0 && len(l.tokens) > 0 && l.tokens[len(l.tokens)-1].is("=\n"): // LaTeX's ={}&
		l.skipTo(l.text.match(end, " }"))
	case r == '%' && l.text.matchAny(end, []string{"i", "pi"}) >= 0: // Maxima's constants
		l.next = end
	case r == '/' && l.text.peek(end) == '/':
		return l.doubleSlash()
	case r == '<' && l.magmaConstructor():
	case r == '_' && l.followsValue() && l.isRingName(l.text[end:l.text.skip(end, isLetter)].String()): // Macaulay2's 1_QQ
		l.blank(l.text.skip(end, isLetter))
	case r == blanked:
		l.next = end
	case r == '$':
		l.dollar()
	case l.parameterListEnd() >= 0:
		l.skipTo(l.parameterListEnd())
	case r == 'h' && l.text.match(l.next, "h.o.t") >= 0:
		l.emit(tokenSymbol, "…", l.text.match(l.next, "h.o.t"))
	case strings.ContainsRune("≤≥⩽⩾≠∈⊂⊆⊊", r), r == '<' && l.followsValue(), r == '>' && l.angles == 0 && l.followsValue():
		if l.text.peek(end) == '=' {
			end++
		}
		l.emit(tokenRelation, l.text[l.next:end].String(), end)
	case isDigit(r) || r == '.' && isDigit(l.text.peek(end)):
		return l.number()
	case isLetter(r):
		l.letters()
	case r == '\\':
		return l.command()
	case (r == '(' || r == '/') && l.commentEnd() >= 0:
		l.skipTo(l.commentEnd())
	case strings.ContainsRune("([{⟨<⟦", r):
		l.angles += strings.Count(string(r), "<")
		l.emit(tokenOpen, string(r), end)
	case strings.ContainsRune(")]}⟩>⟧", r):
		l.angles -= strings.Count(string(r), ">")
		l.emit(tokenClose, string(r), end)
	case strings.ContainsRune("√∛∜", r):
		l.emit(tokenWord, string(r), end)
	case vulgarFractions[r] != "":
		l.emit(tokenNumber, vulgarFractions[r], end)
	case unscript(superscripts, r) != 0:
		text, end := l.script(superscripts, l.next)
		l.emit(tokenRaised, text, end)
	case strings.ContainsRune("+,/", r):
		l.emit(tokenSymbol, string(r), end)
	default:
		for _, spelling := range spellings {
			if end := l.text.match(l.next, spelling[0]); end >= 0 {
				l.emit(tokenSymbol, spelling[1], end)
				return nil
			}
		}
		l.emit(tokenSymbol, string(r), end)
	}
	return nil
}

// commentEnd finds the end of a short (* comment *) or /* comment */, or returns −1.
func (l *lexer) commentEnd() int {
	closer := l.text[l.next].r
	if closer == '(' {
		closer = ')'
	}
	for i := l.next + 2; l.text.peek(l.next+1) == '*' && i < min(len(l.text), l.next+200); i++ {
		if l.text[i].r == '*' && l.text.peek(i+1) == closer {
			return i + 2
		}
	}
	return -1
}

// parameterListEnd finds the end of MATLAB's @(t) or Python's lambda t:, or returns −1.
func (l *lexer) parameterListEnd() int {
	if r := l.text[l.next].r; r != '@' && r != 'l' {
		return -1
	}
	if letter := l.text.matchAny(l.next, []string{"@ ( ", "lambda "}); letter >= 0 && isLetter(l.text.peek(letter)) {
		if l.text[l.next].r == '@' {
			return l.text.match(letter+1, " )")
		}
		return l.text.match(letter+1, ":")
	}
	return -1
}

func (l *lexer) script(alphabet string, from int) (string, int) {
	var text []rune
	for ; unscript(alphabet, l.text.peek(from)) != 0; from++ {
		text = append(text, unscript(alphabet, l.text[from].r))
	}
	return string(text), from
}

func (l *lexer) number() *Error {
	end := l.text.skip(l.next, isDigit)
	if after := l.text.match(end, "{,}#"); after >= 0 {
		end = after
	} else if l.text.peek(end) == '.' && !strings.ContainsRune(".^*/", l.text.peek(end+1)) {
		end = l.text.skip(end+1, isDigit)
	}
	text := strings.Replace(l.text[l.next:end].String(), "{,}", ".", 1)
	if len(text)-strings.Count(text, ".") > MaxDigits {
		return tooManyDigits(l.text[l.next].at)
	}
	if after := l.text.matchAny(end, []string{"e#", "e-#", "e+#", "E#", "E-#", "E+#"}); after >= 0 && !l.isLetter[l.text[end].r] &&
		l.options.Parameters[string(l.text[end].r)+"_"+l.text[end+1:after].String()] == nil {
		text, end = text+l.text[end:after].String(), after
		l.notice("A number with an e, as in 2e3, was read as times a power of ten.")
	}
	l.emit(tokenNumber, text, end)
	return nil
}
