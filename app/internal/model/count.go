package model

import (
	"context"
	"strconv"
	"strings"

	"example.com/lacuna/core/semigroup"
)

// The efforts for [CountOverIdeals], as numbers of partial counts kept at a time.
const (
	// QuickCount fits between two keystrokes.
	QuickCount   = 16
	PatientCount = 1 << 17
)

const atLeast = "at least "

// CountOverIdeals returns the number of over-ideals in words, such as "3978" or "at least 10".
func CountOverIdeals(ctx context.Context, bottom semigroup.Ideal, effort int) (string, error) {
	count, err := bottom.OverIdeals().Count(ctx, effort)
	switch {
	case err != nil:
		return "", err
	case count.Exact:
		return count.Value.String(), nil
	}
	return atLeast + count.Value.String(), nil
}

// RoughCount shortens a count with too many digits to read. It rounds down, so it stays true.
func RoughCount(count string) string {
	digits := strings.TrimPrefix(count, atLeast)
	if len(digits) <= 15 {
		return count
	}
	raised := strings.Map(func(digit rune) rune { return []rune("⁰¹²³⁴⁵⁶⁷⁸⁹")[digit-'0'] }, strconv.Itoa(len(digits)-1))
	return atLeast + digits[:1] + "." + digits[1:3] + " × 10" + raised
}

// IsExactCount reports whether a count ran to its end.
func IsExactCount(count string) bool { return !strings.HasPrefix(count, atLeast) }
