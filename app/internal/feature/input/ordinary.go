package input

import (
	"strings"

	"example.com/lacuna/app/internal/shape"
)

// isOrdinary reports whether a text can be typeset as it stands, with no doubt about its meaning.
func isOrdinary(text string) bool {
	pattern := shape.Of(text)
	for strings.Contains(pattern, "00") {
		pattern = strings.ReplaceAll(pattern, "00", "0")
	}
	// One exponent goes with its base. A second is left over.
	for _, simpler := range [][2]string{{" ", ""}, {"**", "^"}, {"a_0", "a"}, {"a^0", "a"}, {")^0", ")"}, {"0.0", "0"}} {
		pattern = strings.ReplaceAll(pattern, simpler[0], simpler[1])
	}
	return strings.Trim(pattern, "a0+-*/()") == "" && !strings.Contains(pattern, "aa") && !strings.Contains(pattern, "a0") && !strings.Contains(pattern, "00")
}
