package input

import (
	"slices"
	"strings"

	"example.com/lacuna/app/internal/model"
)

// isOrdinary reports whether a text can be typeset as it stands, with no doubt about its
// meaning. Typesetting drops the stars, so a*-t would read as a − t, and t/2*a as t/2a.
func isOrdinary(text string) bool {
	shape := model.Shape(text)
	for strings.Contains(shape, "00") {
		shape = strings.ReplaceAll(shape, "00", "0")
	}
	shape = strings.ReplaceAll(shape, " ", "")
	has := func(parts ...string) bool {
		return slices.ContainsFunc(parts, func(part string) bool { return strings.Contains(shape, part) })
	}
	if has("00", "**", "*-", "*+", "/0/", "/0.", "/a", "/(", "/-", "/+") {
		return false
	}
	// Each of these is set as one symbol. A second exponent is left over.
	for _, symbol := range [][2]string{{"a_0", "a"}, {"a^0", "a"}, {")^0", ")"}, {"0.0", "0"}, {"0/0", "0"}} {
		shape = strings.ReplaceAll(shape, symbol[0], symbol[1])
	}
	return strings.Trim(shape, "a0+-*/()") == "" && !has("aa", "a0", "/0*", "/0a", "/0(")
}
