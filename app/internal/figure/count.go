package figure

import (
	"strconv"
	"strings"

	"example.com/lacuna/core/semigroup"
)

// The efforts for [semigroup.Lattice.Count], as numbers of partial counts kept at a time.
const (
	// QuickCount fits between two keystrokes.
	QuickCount   = 16
	PatientCount = 1 << 17
)

// FullCount writes a number of ideals, such as "3978" or "at least 10". It is empty if there is none yet.
func FullCount(count semigroup.Count) string {
	switch {
	case count.Value == nil:
		return ""
	case count.Exact:
		return count.Value.String()
	}
	return "at least " + count.Value.String()
}

// RoughCount shortens a count with too many digits to read. It rounds down, so it stays true.
func RoughCount(count semigroup.Count) string {
	digits := count.Value.String()
	if len(digits) <= 15 {
		return FullCount(count)
	}
	raised := strings.Map(func(digit rune) rune { return []rune("⁰¹²³⁴⁵⁶⁷⁸⁹")[digit-'0'] }, strconv.Itoa(len(digits)-1))
	return "at least " + digits[:1] + "." + digits[1:3] + " × 10" + raised
}
