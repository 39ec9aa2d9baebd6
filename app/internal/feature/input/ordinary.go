package input

import (
	"strings"

	"example.com/lacuna/app/internal/model"
)

// isOrdinary reports whether a text can be typeset as it stands, with no doubt about its meaning.
func isOrdinary(text string) bool {
	shape := model.Shape(text)
	for strings.Contains(shape, "00") {
		shape = strings.ReplaceAll(shape, "00", "0")
	}
	// One exponent goes with its base. A second is left over.
	for _, simpler := range [][2]string{{" ", ""}, {"**", "^"}, {"a_0", "a"}, {"a^0", "a"}, {")^0", ")"}, {"0.0", "0"}} {
		shape = strings.ReplaceAll(shape, simpler[0], simpler[1])
	}
	return strings.Trim(shape, "a0+-*/()") == "" && !strings.Contains(shape, "aa") && !strings.Contains(shape, "a0") && !strings.Contains(shape, "00")
}
