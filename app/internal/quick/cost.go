package quick

import (
	"maps"
	"slices"
	"strings"

	"example.com/lacuna/app/internal/shape"
	"example.com/lacuna/core"
	"example.com/lacuna/core/poly"
)

// The page cannot interrupt a product of polynomials, so it takes only what is
// small for certain: first by the look of the text, and then by what was read.
const (
	maxCharacters  = 600
	maxDegree      = 32
	maxBits        = 96
	maxFieldDegree = 2
)

// plainSpelling rewrites what phones and pastes commonly bring, and marks e, which may start an exponent of ten.
var plainSpelling = strings.NewReplacer(" ", "", "−", "-", "·", "*", "²", "^2", "³", "^3", "⁴", "^4", "⁵", "^5", "⁶", "^6", "⁷", "^7", "⁸", "^8", "⁹", "^9", "e", "?", "'", "")

// costlyShapes are the parts of a shape that may stand for something huge.
var costlyShapes = []string{
	"**", "a00", // powers without ^, as in t**999 and Singular's t999
	"^000", ")^00", // high powers
	"^0^", "^00^", // powers of powers
	"aaaa(", // functions
}

// isCostly reports whether a text could be large in few characters. When in doubt, it is.
func isCostly(text string) bool {
	// An exponent that is yet to be typed costs nothing.
	pattern := strings.TrimSuffix(shape.Of(plainSpelling.Replace(text)), "^")
	otherNotation := strings.Trim(pattern, "a0+-*/^().,_=") != ""
	computedExponent := strings.Count(pattern, "^") != strings.Count(pattern, "^0")
	nestedPowers := strings.Count(pattern, ")^") > 2
	return otherNotation || computedExponent || nestedPowers || slices.ContainsFunc(costlyShapes, func(part string) bool { return strings.Contains(pattern, part) })
}

// isPlain reports whether a request is quick to read.
func isPlain(request core.Request) bool {
	if request.Extension != "" || request.Equation != "" {
		return false
	}
	texts := slices.Concat(request.Curve, request.Module, []string{request.At}, slices.Collect(maps.Values(request.Parameters)))
	return len(strings.Join(texts, "")) <= maxCharacters && !slices.ContainsFunc(texts, isCostly)
}

// isSmall reports whether what was read is a parametrization whose bases are quick to find.
func isSmall(analysis *core.Analysis) bool {
	isLarge := func(f poly.Poly) bool { return f.Degree() > maxDegree || f.Height() > maxBits }
	return analysis.GivenEquation() == nil && analysis.Field.Degree() <= maxFieldDegree &&
		!slices.ContainsFunc(slices.Concat(analysis.Curve, analysis.ModuleGenerators), isLarge)
}
