package parse

import (
	"fmt"
	"slices"
	"strings"
)

// A declaration of a ring is left out only if its coefficients are understood, and
// wherever the text names a modulus, that must be the chosen characteristic.

var (
	// fields have characteristic 0. Over ℤ, the curve is that over its fractions.
	fields = strings.Fields(`qq zz rr cc ℚ ℤ ℝ ℂ qqbar aa sr rdf cdf rationals rationalfield rationalnumbers integers integerring
		reals realfield complexfield algebraicfield algebraicclosure cyclotomics cf cyclotomicfield gaussianrationals numberfield quadraticfield`)
	// residueRings take their modulus as an argument.
	residueRings = strings.Fields(`gf ff finitefield galoisfield integers zmod integermodring zmodnz zmodpz residuering residuefield residueclassring`)
	// constructions make a ring over another, of the same characteristic.
	constructions = strings.Fields("polynomial series local affine projective function fraction coordinate")
	// parametricFields have characteristic 0 whatever their arguments.
	parametricFields = strings.Fields("numberfield quadraticfield cyclotomicfield cf realfield complexfield")
	// variableMakers return a variable over the ring that they are given.
	variableMakers = strings.Fields("indeterminate polygen polygens gen gens objgen objgens indeterminatesofpolynomialring injectvariables")
)

// declaration is a statement, cut at its “=” if it has one.
type declaration struct{ statement, target, value chars }

func (d declaration) isSingular() bool {
	return d.statement.match(0, "ring") >= 0 && isSpace(d.statement.peek(4))
}

// generator returns the a of K.<a>, K<a> and Oscar's K, a, and otherwise "".
func (d declaration) generator() string {
	if _, start := d.target.find("< ", ", "); start >= 0 {
		return d.target[start:d.target.identifierEnd(start)].String()
	}
	return ""
}

// makesRing accepts PolynomialRing, affine_space and the like, but not subring or PlotVectorField.
func makesRing(function identifier) bool {
	return (function.endsIn("ring", "field", "space") || function.key() == "affineplane") && !function.has("plot") && !function.has("sub")
}

func makesVariable(function identifier, arguments []chars) bool {
	// X(t) is a coordinate, and X(Rationals) a variable of GAP.
	if function == "X" && len(arguments) > 0 && !arguments[0].holdsAny("^+") {
		return len(arguments) > 1 || arguments[0].identifierEnd(0) > 2
	}
	return function.is(variableMakers)
}

func (r *reader) declaresRing(d declaration) bool {
	function, arguments, rest := d.value.call()
	switch {
	case d.isSingular(), d.generator() != "" && d.target.holdsAny("<") && d.target.holdsAny(">") && d.target.identifierEnd(0) > 0:
		return true
	case function.has("gens") || function.has("gen"): // of a ring, or of an ideal
		return r.isKnownRing(d.value)
	case (makesRing(function) || makesVariable(function, arguments)) && (len(rest) == 0 || arguments != nil):
		// After the polynomials, it may be a command on them.
		return !r.begun || r.isKnownRing(d.value)
	case function == "" && d.value.peek(0) == '(' && d.value.peek(len(d.value)-1) == ']': // (ZZ/5)[t]
		return r.isKnownRing(d.value)
	}
	return (function.is(fields) && len(function) > 1 || function.is(residueRings) || r.isRingName(string(function))) && r.isKnownRing(d.value)
}

// isKnownRing accepts a field, a ring that was declared, a letter that stands for any field,
// and rings of polynomials, series or fractions over those.
func (r *reader) isKnownRing(text chars) bool {
	function, arguments, rest := text.call()
	if function == "" && text.peek(0) == '(' {
		arguments, rest = text.group()
	}
	if owner, _, isMethod := strings.Cut(string(function), "."); isMethod && function.is(variableMakers) {
		return r.isKnownRing(spelled(owner, 0))
	}
	if len(text) > longestRing || !isRingSuffix(rest) {
		return false
	}
	switch {
	case function.is(residueRings), function.is(parametricFields):
		return true
	case r.rings[string(function)], function.is(fields) && len(arguments) == 0, isAnyField(function):
		return len(arguments) == 0 // R(2) is an element
	case function != "" && function.key() != "frac" && !function.is(fields) && !makesVariable(function, arguments) && !isRingOver(function):
		return false
	}
	for _, argument := range arguments {
		if named := argument.match(0, "base_ring = "); named >= 0 {
			return r.isKnownRing(argument[named:])
		}
		if argument = argument[:argument.outside(":")].trimmed(); isLetter(argument.peek(0)) && !argument.holdsAny("=") || argument.peek(0) == '(' {
			return r.isKnownRing(argument)
		}
	}
	return function.endsIn("space") // Sage's AffineSpace(2) is over ℤ
}

// isAnyField accepts K, kk and F_5, whose number is checked as a modulus.
func isAnyField(name identifier) bool {
	return name.key() == "kk" || len([]rune(name)) == 1 && name != "X" || name.key() == "f" && strings.HasPrefix(string(name), "F_")
}

// longestRing bounds the depth of rings over rings.
const longestRing = 2000

func isRingOver(function identifier) bool {
	return function == "ring" || (makesRing(function) || function.endsIn("algebra")) && slices.ContainsFunc(constructions, function.has)
}

// isRingSuffix accepts what may follow a ring: variables in brackets, a modulus, or the choice of a generator.
func isRingSuffix(text chars) bool {
	for len(text) > 0 {
		var parts []chars
		if end := text.matchAny(0, []string{"/ #ZZ", "/ #Z", "/ #", "/ (#)", "mod #", "#", ".#", "[1]"}); end >= 0 {
			text = text[end:].trimmed()
		} else if text.peek(0) == '[' {
			parts, text = text.group()
		} else if method, _, rest := text[1:].call(); text.peek(0) == '.' && method.is(variableMakers) {
			text = rest
		} else {
			return false
		}
		// QQ[sqrt(2)] is a field, but in QQ[t^2, t^3] and Singular's QQ[t2, t3] stand polynomials.
		if slices.ContainsFunc(parts, isPolynomial) && (len(parts) > 1 || parts[0].match(0, "sqrt(#)") < len(parts[0])) {
			return false
		}
	}
	return true
}

// isPolynomial tells one from a variable or an option.
func isPolynomial(text chars) bool {
	return !text.holdsAny("=") && (text.holdsAny("^+-*/(√"+superscripts) || isDigit(text.peek(0)) || text.match(0, "t#") >= 0)
}

// declareRing checks a ring, and notes its name and whether it is local.
func (r *reader) declareRing(d declaration) *Error {
	function, arguments, rest := d.value.call()
	name := d.target[:d.target.identifierEnd(0)]
	switch {
	case d.isSingular():
		if err := r.checkSingularRing(d); err != nil {
			return err
		}
	case !r.isKnownRing(d.value):
		return unknownRing(d.value)
	case len(name) > 0 && !makesVariable(function, arguments) && rest.peek(0) != '.':
		r.rings[name.String()] = true
	}
	if letter := d.generator(); letter != "" && len(rest) == 0 && (function.is(fields) || function.is(residueRings)) {
		r.unread[letter] = refuse(Unsupported, d.value[0].at, fmt.Sprintf("The generator %s of %s is not read. Write it as a root, as in sqrt(2), E(5) or RootOf(a^3-2, 1.26).", letter, quoted(d.value.String())))
	}
	if p := r.options.Field.Characteristic(); p != 0 && !d.isSingular() && r.modulus == "" {
		r.notice(fmt.Sprintf("The ring in the text names no characteristic, and the chosen one, %d, is used.", p))
	}
	// In Singular, each ring takes the place of the one before.
	if local := d.isLocal(); local || d.isSingular() {
		r.ringChanges = append(r.ringChanges, ringChange{d.statement[0].at, local})
	}
	return nil
}

// checkSingularRing reads the coefficients of ring r = 0, t, dp and of ring r = (integer, 3), t, dp.
func (r *reader) checkSingularRing(d declaration) *Error {
	if d.target == nil {
		if r.begun { // Macaulay2's ring I
			return nil
		}
		return r.requireCharacteristic("32003", d.statement[0].at)
	}
	coefficients := d.value[:d.value.outside(",")]
	first := coefficients[coefficients.skip(0, func(r rune) bool { return r == '(' || isSpace(r) }):]
	if end := first.match(0, "integer , "); end >= 0 {
		first = first[end:]
	}
	if end := first.skip(0, isDigit); end > 0 {
		return r.requireCharacteristic(first[:end].String(), first[0].at)
	}
	if first.matchAny(0, []string{"integer", "real", "complex"}) >= 0 || first.identifierEnd(0) > 1 && r.isKnownRing(coefficients) {
		return nil
	}
	return unknownRing(d.statement)
}

func unknownRing(text chars) *Error {
	at := -1
	if len(text) > 0 {
		at = text[0].at
	}
	return refuse(Ambiguous, at, fmt.Sprintf("The ring %s is not understood, and its coefficients may matter. Leave it out, and choose the field.", quoted(text.String())))
}
