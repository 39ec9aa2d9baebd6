// Package shape reduces typed text to its pattern, for rules that judge a text without reading it.
package shape

import "strings"

// Of writes 0 for each digit of a text, and a for each small letter.
func Of(text string) string {
	return strings.Map(func(r rune) rune {
		if r >= '0' && r <= '9' {
			return '0'
		} else if r >= 'a' && r <= 'z' || r >= 'α' && r <= 'ω' {
			return 'a'
		}
		return r
	}, text)
}
