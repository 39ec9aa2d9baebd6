package doc

import (
	"slices"
	"strings"
	"unicode"
)

// mathematics is an inline that is typeset as a formula.
type mathematics interface {
	Inline
	// atoms may leave out the middle of something long, and says if it did.
	atoms(abridge bool) (Formula, bool)
	// whole is the text to copy in place of an abridged formula.
	whole() string
}

type atomKind int

const (
	letter atomKind = iota
	number
	// operator has space on both sides. A symbol, such as a bracket, has none.
	operator
	symbol
	word
	// remark is a quiet word.
	remark
	fraction
	// root has its index as text, unless that is 2.
	root
	// term groups the sign, the coefficient and the powers of a polynomial's term.
	term
)

type atom struct {
	kind atomKind
	// text is, for a term in t alone, its degree.
	text     string
	sub, sup Formula
	// parts holds a fraction's two numbers, or the atoms of a term or a radicand.
	parts Formula
	// isStruck marks a term that cancels.
	isStruck bool
}

// Formula is a run of symbols, with their subscripts and superscripts.
type Formula []atom

func (Formula) isInline()                    {}
func (f Formula) atoms(bool) (Formula, bool) { return f, false }
func (f Formula) whole() string              { return Line{f}.String() }

// Math reads a small notation. Letters, digits and symbols stand for themselves,
// _ and ^ lower and raise one character or a {group}, and "quotes" hold upright
// words. A hyphen is a sign, and − subtracts.
func Math(source string) Formula {
	var formula Formula
	for rest := []rune(source); len(rest) > 0; {
		switch last := len(formula) - 1; {
		case rest[0] == ' ':
			rest = rest[1:]
		case rest[0] == '_' && last >= 0 && len(rest) > 1:
			formula[last].sub, rest = script(rest[1:])
		case rest[0] == '^' && last >= 0 && len(rest) > 1:
			formula[last].sup, rest = script(rest[1:])
		default:
			var next atom
			next, rest = readAtom(rest)
			formula = append(formula, next)
		}
	}
	return formula
}

func script(source []rune) (Formula, []rune) {
	if end := slices.Index(source, '}'); source[0] == '{' && end > 0 {
		return Math(string(source[1:end])), source[end+1:]
	}
	return Math(string(source[:1])), source[1:]
}

func readAtom(source []rune) (atom, []rune) {
	r, length := source[0], 1
	switch {
	case r == '"':
		for length < len(source) && source[length] != '"' {
			length++
		}
		return atom{kind: word, text: string(source[1:length])}, source[min(length+1, len(source)):]
	case unicode.IsDigit(r):
		for length < len(source) && (unicode.IsDigit(source[length]) || source[length] == '.' && length+1 < len(source)) {
			length++
		}
		return atom{kind: number, text: string(source[:length])}, source[length:]
	case strings.ContainsRune("ΓΩΣℕℚℤℝℂ𝔽∅…⋯()[]{}⟨⟩|/′", r):
		return atom{kind: symbol, text: string(r)}, source[1:]
	case unicode.IsLetter(r):
		return atom{kind: letter, text: string(r)}, source[1:]
	case r == '-':
		return atom{kind: symbol, text: "−"}, source[1:]
	}
	return atom{kind: operator, text: string(r)}, source[1:]
}

// Expression is a polynomial or a number as a user, GAP or Singular writes it, such as
// t^7-1/2*t^2. Plain text keeps that form, so that it can be pasted there.
type Expression string

func (Expression) isInline()       {}
func (e Expression) whole() string { return string(e) }

// spellings puts symbols for the names of roots, and quotes that of RootOf to keep it upright.
var spellings = strings.NewReplacer("**", "^", "sqrt(", "√(", "Sqrt(", "√(", "cbrt(", "∛(", "RootOf(", `"RootOf"(`)

// operand reads so many digits, or if there are none what stands in brackets.
func operand(source []rune, digits int) (Formula, []rune) {
	if digits > 0 || len(source) == 0 || source[0] != '(' {
		return Math(string(source[:digits])), source[digits:]
	}
	depth := 0
	end := slices.IndexFunc(source, func(r rune) bool {
		depth += map[rune]int{'(': 1, ')': -1}[r]
		return depth == 0
	})
	if end < 0 {
		return nil, source
	}
	inner, _ := Expression(source[1:end]).atoms(false)
	return inner, source[end+1:]
}

// signedDigits returns the length of the integer at the start, as the −1 of √−1.
func signedDigits(source []rune) int {
	sign := 0
	if len(source) > 1 && (source[0] == '-' || source[0] == '−') && unicode.IsDigit(source[1]) {
		sign = 1
	}
	length := sign
	for length < len(source) && unicode.IsDigit(source[length]) {
		length++
	}
	return length
}

// startsWithSymbol reports whether a factor needs no dot before it.
func startsWithSymbol(factor []rune) bool {
	i := slices.IndexFunc(factor, func(r rune) bool { return r != ' ' })
	return i >= 0 && (unicode.IsLetter(factor[i]) || strings.ContainsRune(`("√∛∜`, factor[i]))
}

// mayEndInDivisor reports whether a dropped star, or a fraction, could change the meaning here.
func (f Formula) mayEndInDivisor() bool {
	isSlash := func(a atom) bool { return a.text == "/" }
	last := len(f) - 1
	return last > 0 && (isSlash(f[last-1]) || f[last].text == ")" && slices.ContainsFunc(f, isSlash))
}

func (e Expression) atoms(bool) (Formula, bool) {
	var formula Formula
	for rest := []rune(spellings.Replace(string(e))); len(rest) > 0; {
		last := len(formula) - 1
		digits := 1
		for digits < len(rest) && unicode.IsDigit(rest[digits]) {
			digits++
		}
		following := atom{kind: number, text: string(rest[1:digits])}
		switch r := rest[0]; {
		case r == ' ' || r == '*' && !formula.mayEndInDivisor() && startsWithSymbol(rest[1:]):
			rest = rest[1:]
		case strings.ContainsRune("√∛∜", r):
			var radicand Formula
			radicand, rest = operand(rest[1:], signedDigits(rest[1:]))
			formula = append(formula, radicalOf(int(r-'√')+2, radicand))
		case r == '^' && last >= 0 && formula[last].sup == nil && len(rest) > 1 && rest[1] == '(':
			var exponent Formula
			exponent, rest = operand(rest[1:], 0)
			formula[last].sup = exponent
		case r == '*':
			formula, rest = append(formula, atom{kind: operator, text: "·"}), rest[1:]
		case r == '^' && last >= 0 && formula[last].sup == nil && digits > 1:
			formula[last].sup, rest = Formula{following}, rest[digits:]
		case r == '_' && last >= 0 && digits > 1:
			formula[last].sub, rest = Formula{following}, rest[digits:]
		case r == '/' && last >= 0 && !formula.mayEndInDivisor() && digits > 1 && formula[last].kind == number && formula[last].sup == nil && (digits == len(rest) || !strings.ContainsRune("^.", rest[digits])):
			formula[last], rest = atom{kind: fraction, parts: Formula{formula[last], following}}, rest[digits:]
		case r == '-' && last >= 0 && formula[last].text != "(" && formula[last].kind != operator:
			formula, rest = append(formula, atom{kind: operator, text: "−"}), rest[1:]
		default:
			var next atom
			next, rest = readAtom(rest)
			formula = append(formula, next)
		}
	}
	return formula, false
}
