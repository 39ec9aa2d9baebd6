package parse

import (
	"slices"
	"strings"
)

var (
	functions = strings.Fields("sin cos tan cot sec csc sinh cosh tanh arcsin arccos arctan asin acos atan sen tg exp log ln abs floor ceil")
	// keywords stand before a name or a list, and are never products of letters.
	keywords  = strings.Fields("poly ideal Ideal list List vector Vector matrix Matrix tuple def let local")
	ringNames = strings.Fields("QQ RR CC ZZ GF kk KK Rationals")
	// reformers change only the form or the type of their argument.
	reformers = strings.Fields("expand expandall factor simplify fullsimplify ratsimp normal together integer number rat")
	// quotients take a numerator and a denominator, or one number.
	quotients = strings.Fields("Rational Fraction Divide QQ")
	// connectives join two items, when spaces surround them.
	connectives = strings.Fields("and et for where with")
)

// letters reads a word that we know, and any other run as single letters.
func (l *lexer) letters() {
	if end := max(l.packageEnd(), l.coercionEnd()); end >= 0 {
		l.blank(end)
		return
	}
	end := l.text.skip(l.next, isLetter)
	word, standsApart := l.text[l.next:end].String(), l.spaced && isSpace(l.text.peek(end))
	isCall := strings.ContainsRune("([", l.text.peek(end))
	kind, afterKind := l.chebyshevWord(end)
	switch {
	case kind != "":
		l.emit(tokenChebyshev, kind, afterKind)
	case standsApart && slices.Contains(connectives, word) && !l.isProduct(word):
		l.emit(tokenSymbol, ",", end)
	case standsApart && word == "in" && l.followsValue() && !l.isProduct(word):
		l.emit(tokenRelation, word, end)
	case isCall && slices.Contains(reformers, strings.ToLower(word)) && !strings.ContainsRune("._", l.text.peek(l.next-1)) && !l.isProduct(word):
		l.emit(tokenOpen, word+string(l.text[end].r), end+1)
	case isCall && slices.Contains(quotients, word) && l.text.matchAny(end+1, []string{" #", " -", ` "`}) >= 0 && (word != "QQ" || l.text.peek(end) == '('):
		l.emit(tokenQuotient, word, end)
	case strings.EqualFold(word, "RootOf"):
		l.emit(tokenRootOf, "", end)
	case isRoot(word):
		l.emit(tokenWord, word, end)
	case word == "ER" && l.text.peek(end) == '(' && l.options.Parameters["E"] == nil && l.options.Parameters["R"] == nil: // GAP
		l.emit(tokenWord, "sqrt", end)
	case word == "ii" && l.options.Parameters["i"] == nil: // Macaulay2
		l.letter("i", end)
	case greek[word] != "" && word != "pi":
		l.letter(greek[word], end)
	case isFunction(word) || strings.EqualFold(word, "pi") || slices.Contains(keywords, word) || slices.Contains(ringNames, word):
		l.emit(tokenWord, word, end)
	default:
		if strings.HasSuffix(word, "sqrt") && l.text.peek(end) == '(' {
			end -= len("sqrt") // the letters before it are factors
		}
		for l.next < end {
			l.letter(string(l.text[l.next].r), l.next+1)
		}
	}
}

// packages may stand before a function's name, with a dot. Any other name there is an object.
var packages = strings.Fields("np. numpy. math. cmath. sp. sym. sympy. fractions.")

// packageEnd returns the index after the np. of np.sqrt, or after Maple's plots:- or plots[, and otherwise −1.
func (l *lexer) packageEnd() int {
	word := l.text.skip(l.next, isLetter)
	end := l.text.matchAny(l.next, packages)
	if word > l.next+3 {
		end = max(end, l.text.match(word, ":-"))
		if after := l.text.skip(word+1, isLetter); l.text.peek(word) == '[' && after > word+3 && l.text.match(after, "](") >= 0 {
			l.text[after].r, end = blanked, word+1
		}
	}
	// In Maxima, first:-t(t+1) gives a name to a polynomial.
	if end < 0 || !isLetter(l.text.peek(end)) || l.text.peek(end-1) == '-' && l.text.skip(end, isLetter) < end+3 {
		return -1
	}
	return end
}

// coercionEnd returns the index after a ring that only takes in what follows: the R of R(t^2),
// Magma's Q! and SymPy's S of S(1)/2. Otherwise it returns −1: R([1, 0, 2]) lists coefficients.
func (l *lexer) coercionEnd() int {
	end := l.text.skip(l.next, func(r rune) bool { return isLetter(r) || isDigit(r) })
	if end > l.next+longestWord || !strings.ContainsRune("(! ", l.text.peek(end)) || strings.ContainsRune("._", l.text.peek(l.next-1)) {
		return -1
	}
	word := l.text[l.next:end].String()
	switch after := l.text.matchAny(end, []string{"() ! ", " ! "}); {
	case l.options.Parameters[word] != nil:
	case after >= 0 && l.text.peek(after) != '=' && (l.isRingName(word) || identifier(word).is(fields) || word == "Q"):
		return after
	case l.text.peek(end) == '(' && l.text.match(end, "( [") < 0 && (l.rings[word] || word == "ZZ"), word == "S" && l.text.matchAny(end, []string{"(#) /", "(-#) /"}) >= 0:
		return end
	}
	return -1
}

func (r *reader) isRingName(word string) bool {
	return r.rings[word] || slices.Contains(ringNames, word)
}

// isProduct reports whether a word that could also be a product of parameters is one.
func (r *reader) isProduct(word string) bool {
	return word != "and" && word != "et" && !strings.ContainsFunc(word, func(c rune) bool { return c != 't' && r.options.Parameters[string(c)] == nil })
}

func isFunction(word string) bool { return slices.Contains(functions, strings.ToLower(word)) }

// letter emits a letter with its subscript, if it has one: a₁, a_1 or a_{1}.
func (l *lexer) letter(name string, end int) {
	if digits, after := l.script(subscripts, end); digits != "" {
		name, end = name+"_"+digits, after
	} else if after := l.text.matchAny(end, []string{"_#", "_{#}"}); after >= 0 {
		name, end = name+"_"+strings.Trim(l.text[end:after].String(), "_{}"), after
	}
	l.emit(tokenLetter, name, end)
}
