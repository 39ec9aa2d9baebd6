package parse

import (
	"strings"
	"unicode"
)

// char is a character and its position in the text as it was given.
type char struct {
	r  rune
	at int
}

type chars []char

func (cs chars) String() string {
	var text strings.Builder
	for _, c := range cs {
		if c.r != blanked {
			text.WriteRune(c.r)
		}
	}
	return text.String()
}

// peek returns the i-th character, and 0 outside the text.
func (cs chars) peek(i int) rune {
	if i < 0 || i >= len(cs) {
		return 0
	}
	return cs[i].r
}

// skip returns the first index from i on whose character fails the test.
func (cs chars) skip(i int, test func(rune) bool) int {
	for i < len(cs) && test(cs[i].r) {
		i++
	}
	return i
}

// match returns the index after pattern at i, or −1. In the pattern, # stands
// for one or more digits, and a space for any number of spaces.
func (cs chars) match(i int, pattern string) int {
	for _, want := range pattern {
		switch {
		case want == ' ':
			i = cs.skip(i, isSpace)
		case want == '#' && isDigit(cs.peek(i)):
			i = cs.skip(i, isDigit)
		case want != '#' && cs.peek(i) == want:
			i++
		default:
			return -1
		}
	}
	return i
}

// matchAny is match for the first of the patterns that fits.
func (cs chars) matchAny(i int, patterns []string) int {
	for _, pattern := range patterns {
		if end := cs.match(i, pattern); end >= 0 {
			return end
		}
	}
	return -1
}

func (cs chars) trimmed() chars {
	cs = cs[cs.skip(0, isSpace):]
	for isSpace(cs.peek(len(cs) - 1)) {
		cs = cs[:len(cs)-1]
	}
	return cs
}

func isSpace(r rune) bool { return r == ' ' || r == '\t' }
func isDigit(r rune) bool { return '0' <= r && r <= '9' }

// isLetter leaves out the modifier letters, which are raised and may be exponents.
func isLetter(r rune) bool {
	return unicode.IsLetter(r) && !unicode.Is(unicode.Lm, r) && r != 'º' && r != 'ª'
}

// lookAlikes lists, after each plain symbol, the characters that stand for it.
var lookAlikes = []string{
	"-−–—‐‑‒﹣", "+﹢", "*·⋅×∗∙•⨯✕\u2062", "/÷⁄∕", "^ˆ‸∧⌃˄\u0302", "=≔", ",、", ";\u037e",
	"⟦〚", "⟧〛", "⟨\u2329\u3008‹", "⟩\u232a\u3009›", "\"'“”‘’«»′", "\n\r\v\f\u0085\u2028\u2029", "hℎ", "μµ", "φϕ", "εϵ", "θϑ",
}

var plainOf = func() map[rune]rune {
	table := map[rune]rune{}
	for _, group := range lookAlikes {
		runes := []rune(group)
		for _, r := range runes {
			table[r] = runes[0]
		}
	}
	return table
}()

// plain returns the usual spelling of r, and 0 for a character that shows nothing.
func plain(r rune) rune {
	if '！' <= r && r <= '～' { // full-width forms
		r -= '！' - '!'
	}
	if '(' <= r && r <= '_' || 'a' <= r && r <= '~' {
		return r
	}
	if usual, ok := plainOf[r]; ok {
		return usual
	}
	switch {
	case r == 0:
		return unicode.ReplacementChar
	case r == '\t':
		return r
	case unicode.IsSpace(r), r == '`':
		return ' '
	case unicode.Is(unicode.Cf, r):
		return 0
	case 0x1D400 <= r && r <= 0x1D6A3: // mathematical alphabets, A–Z then a–z
		return rune("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"[(r-0x1D400)%52])
	case 0x1D6A8 <= r && r <= 0x1D7C9: // mathematical Greek
		return []rune("ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΘΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂εθκφρπ")[(r-0x1D6A8)%58]
	case 0x1D7CE <= r && r <= 0x1D7FF:
		return '0' + (r-0x1D7CE)%10
	}
	return r
}

func normalize(text string) chars {
	cs := make(chars, 0, len(text))
	var previous rune
	at := 0
	for _, r := range text {
		if usual := plain(r); usual != 0 && (r != '\n' || previous != '\r') {
			cs = append(cs, char{usual, at})
		}
		previous = r
		at++
	}
	return cs
}

// unscript maps a raised or lowered character to its plain form, and others to 0.
func unscript(script string, r rune) rune {
	if r < unicode.MaxASCII {
		return 0
	}
	for i, candidate := range []rune(script) {
		if r == candidate {
			return rune("0123456789+-"[i])
		}
	}
	return 0
}

const (
	superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻"
	subscripts   = "₀₁₂₃₄₅₆₇₈₉"
)

var vulgarFractions = map[rune]string{
	'½': "1/2", '⅓': "1/3", '⅔': "2/3", '¼': "1/4", '¾': "3/4", '⅕': "1/5", '⅖': "2/5", '⅗': "3/5", '⅘': "4/5",
	'⅙': "1/6", '⅚': "5/6", '⅐': "1/7", '⅛': "1/8", '⅜': "3/8", '⅝': "5/8", '⅞': "7/8", '⅑': "1/9", '⅒': "1/10",
}

var greek = func() map[string]string {
	names := strings.Fields("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega")
	letters := map[string]string{"varphi": "φ", "varepsilon": "ε", "vartheta": "θ", "Gamma": "Γ", "Omega": "Ω"}
	for i, name := range names {
		letters[name] = string(rune('α' + i))
	}
	return letters
}()
