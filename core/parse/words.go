package parse

import (
	"slices"
	"strings"
)

var (
	functions = strings.Fields("sin cos tan cot sec csc sinh cosh tanh arcsin arccos arctan asin acos atan sen tg exp log ln abs floor ceil")
	// listMakers take the polynomials as their arguments.
	listMakers = strings.Fields("ideal Ideal matrix Matrix vector Vector List list tuple NumericalSemigroup NumericalSemigroupByGenerators SemigroupOfValuesOfCurve_Global SemigroupOfValuesOfCurve_Local")
	typeNames  = strings.Fields("poly ideal list vector def let local matrix")
	ringNames  = strings.Fields("QQ RR CC ZZ GF kk KK Rationals")
	// reformers change only the form of their argument.
	reformers = strings.Fields("expand factor simplify fullsimplify normal together")
	// qualifiedRoots are Python's.
	qualifiedRoots = strings.Fields("np.sqrt numpy.sqrt math.sqrt cmath.sqrt sp.sqrt sympy.sqrt")
	// connectives join two items, when spaces surround them.
	connectives = strings.Fields("and et for where with")
)

// letters reads a word that we know, and any other run as single letters.
func (l *lexer) letters() {
	end := l.text.skip(l.next, isLetter)
	if long := l.text.matchAny(end, []string{"_Global", "_Local"}); long >= 0 {
		end = long
	}
	word, standsApart := l.text[l.next:end].String(), l.spaced && isSpace(l.text.peek(end))
	kind, afterKind := l.chebyshevWord(end)
	switch {
	case kind != "":
		l.emit(tokenChebyshev, kind, afterKind)
		return
	case standsApart && slices.Contains(connectives, word) && !l.isProduct(word):
		l.emit(tokenSymbol, ",", end)
		return
	case standsApart && word == "in" && l.followsValue() && !l.isProduct(word):
		l.emit(tokenRelation, word, end)
		return
	case strings.ContainsRune("([", l.text.peek(end)) && slices.Contains(reformers, strings.ToLower(word)):
		l.emit(tokenOpen, word+string(l.text[end].r), end+1)
		return
	case strings.EqualFold(word, "RootOf"):
		l.emit(tokenRootOf, "", end)
		return
	case isRoot(word):
		l.emit(tokenWord, word, end)
		return
	case word == "ER" && l.text.peek(end) == '(' && l.options.Parameters["E"] == nil && l.options.Parameters["R"] == nil: // GAP
		l.emit(tokenWord, "sqrt", end)
		return
	case word == "ii" && l.options.Parameters["i"] == nil: // Macaulay2
		l.letter("i", end)
		return
	case l.text.matchAny(l.next, qualifiedRoots) >= 0:
		l.emit(tokenWord, "sqrt", l.text.matchAny(l.next, qualifiedRoots))
		return
	case strings.HasSuffix(word, "sqrt") && l.text.peek(end) == '(':
		end -= len("sqrt") // the letters before it are factors
	case greek[word] != "" && word != "pi":
		l.letter(greek[word], end)
		return
	case len(word) > 1 && (isFunction(word) || strings.EqualFold(word, "pi") || slices.Contains(listMakers, word) || slices.Contains(typeNames, word) || slices.Contains(ringNames, word)):
		l.emit(tokenWord, word, end)
		return
	}
	for l.next < end {
		l.letter(string(l.text[l.next].r), l.next+1)
	}
}

// isProduct reports whether a word that could also be a product of parameters is one.
func (l *lexer) isProduct(word string) bool {
	return word != "and" && word != "et" && !strings.ContainsFunc(word, func(r rune) bool { return r != 't' && l.options.Parameters[string(r)] == nil })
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
