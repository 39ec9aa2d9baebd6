package parse

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// maxIntegers bounds a list of gaps, and each number in it.
const maxIntegers = 100_000

// semigroupRoles says what the integers are that a function takes, by what its name has besides “numerical semigroup by”.
var semigroupRoles = map[string]role{
	"": roleGenerators, "generators": roleGenerators, "minimalgenerators": roleGenerators, "frobeniusnumber": roleGenerators,
	"monomialcurve": roleGenerators, "monomialcurveideal": roleGenerators,
	"gaps": roleGaps, "elements": roleElements, "smallelements": roleElements,
}

// roleOf reports false unless a function is known to take integers.
func roleOf(function identifier) (role, bool) {
	if function.has("sequence") && (function.has("delta") || function.has("curve")) {
		return roleSequence, true
	}
	rest := strings.NewReplacer("numerical", "", "semigroup", "", "by", "", "from", "").Replace(function.key())
	role, ok := semigroupRoles[rest]
	return role, ok && (rest != function.key() || function.has("monomial") || function.has("frobenius")) && !function.has("with")
}

func (it item) isInteger() bool { return len(it.tokens) == 1 && isInteger(it.tokens[0]) }

// smallInteger returns the value of one whole number, up to a bound that is past every limit.
func smallInteger(tokens []token) (int, bool) {
	if len(tokens) != 1 || !isInteger(tokens[0]) {
		return 0, false
	}
	n, err := strconv.ParseInt(strings.TrimSuffix(tokens[0].text, "."), 10, 31)
	return int(n), err == nil || n > 0
}

func madeNumber(n int, origin token) token {
	return token{kind: tokenNumber, text: strconv.Itoa(n), at: origin.at, from: origin.from, to: origin.to, spaced: origin.spaced, made: true}
}

// withoutRanges writes out 6..9. GAP's [5, 7..13] goes by the step between its first two numbers.
func (s *splitter) withoutRanges(pieces []piece, bracket string) (written []piece, _ *Error) {
	for i, p := range pieces {
		// A name may stand before the range.
		start := max(len(p.tokens)-3, 0)
		name, bounds := p.tokens[:start:start], p.tokens[start:]
		if len(bounds) < 3 || bounds[1].text != ".." || start > 0 && !name[start-1].is("=:") && s.word(name) == "" {
			written = append(written, p)
			continue
		}
		from, isFrom := smallInteger(bounds[:1])
		to, isTo := smallInteger(bounds[2:])
		step := 1
		if first, ok := smallInteger(pieces[0].tokens); ok && i == 1 && len(pieces) == 2 && bracket == "[" {
			step = from - first
		}
		if !isFrom || !isTo || step < 1 || to < from || (to-from)%step != 0 {
			return nil, refuse(Syntax, p.tokens[0].at, "A range rises from one whole number to another, as in [6..9] or [5, 7..13].")
		}
		if s.ranged += (to-from)/step + 1; s.ranged > maxIntegers {
			return nil, tooManyPolynomials(p.tokens[0].at)
		}
		for n := from; n <= to; n += step {
			written = append(written, piece{append(name, madeNumber(n, bounds[0])), p.afterComma || n > from})
			name = nil
		}
	}
	return written, nil
}

// generatorsOf returns the minimal generators of the semigroup that has these gaps, or these
// elements and all above them. It goes up through ℕ: a number that is no gap, and no sum
// of a generator and an element, is a new generator.
func generatorsOf(items []item, role role) (generators []item, _ *Error) {
	listed, last := map[int]bool{}, 0
	for _, it := range items {
		n, ok := smallInteger(it.tokens)
		if !ok || n == 0 && role == roleGaps {
			return nil, refuse(Syntax, it.at(), fmt.Sprintf("Gaps and elements are positive whole numbers, so %s has no place here.", quoted(it.text)))
		} else if n > maxIntegers {
			return nil, refuse(Limit, it.at(), "This is above 100,000, which is the limit for a gap.")
		}
		listed[n], last = true, max(last, n)
	}
	isGap := func(n int) bool { return n > 0 && n <= last && listed[n] == (role == roleGaps) }
	var found []int
	for n := 1; len(found) == 0 || n <= last+found[0]; n++ {
		summand := slices.IndexFunc(found, func(g int) bool { return !isGap(n - g) })
		switch {
		case summand >= 0 && isGap(n):
			g := found[summand]
			return nil, refuse(Unsupported, items[0].at(), fmt.Sprintf("This gives no semigroup: it would hold %d and %d, but not their sum %d.", g, n-g, n))
		case summand < 0 && !isGap(n) && len(found) == MaxPolynomials:
			return nil, refuse(Limit, items[0].at(), "This semigroup has more than 32 generators, which is the limit.")
		case summand < 0 && !isGap(n):
			found = append(found, n)
			generators = append(generators, item{tokens: []token{madeNumber(n, items[0].tokens[0])}, text: strconv.Itoa(n), isExponent: true})
		}
	}
	return generators, nil
}

// markExponents reads a curve of positive integers as those powers of t, and reports whether all items are exponents.
func (r *reader) markExponents(curve []item) bool {
	if curve[0].isExponent {
		return r.options.Monomials
	}
	isOther := func(it item) bool { return !it.isInteger() || strings.Trim(it.text, "0.") == "" }
	if !r.options.Monomials || len(curve) < 2 || slices.ContainsFunc(curve, isOther) {
		return false
	}
	r.notice("A list of integers was read as the monomial curve with those exponents.")
	setExponents(curve)
	return true
}

// markModuleExponents does the same for a module beside such a curve. A lone 1 stays the generator of A.
func (r *reader) markModuleExponents(module []item) {
	isOther := func(it item) bool {
		return it.isExponent || !it.isInteger() && (len(it.tokens) != 2 || !it.tokens[0].is("-") || !isInteger(it.tokens[1]))
	}
	switch {
	case len(module) == 0 || slices.ContainsFunc(module, isOther):
	case len(module) == 1 && module[0].text == "1":
		r.notice("The module 1 was read as the constant, which generates the algebra. For the exponent 1, write t.")
	default:
		r.notice("Beside a curve of exponents, the integers of the module were read as exponents too.")
		setExponents(module)
	}
}

func setExponents(items []item) {
	for i := range items {
		items[i].isExponent = true
	}
}
