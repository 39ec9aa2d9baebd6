package parse

import (
	"slices"
	"strings"
)

// unwrap returns what is inside the brackets or quotes that enclose all tokens, or that
// follow a ring or ℕ, and the bracket. That is "" if there is none.
func (s *splitter) unwrap(tokens []token) (inside []token, bracket string) {
	last := len(tokens) - 1
	isQuote := func(t token) bool { return t.is(`"`) }
	if last > 1 && isQuote(tokens[0]) && isQuote(tokens[last]) && !slices.ContainsFunc(tokens[1:last], isQuote) {
		return tokens[1:last], `"`
	}
	open := lastBracket(tokens)
	if open < 0 {
		return nil, ""
	}
	head, inside, bracket := tokens[:open], tokens[open+1:last], tokens[open].text
	switch entries := cutAtCommas(inside); {
	case open == 0 && bracket == "{":
		return s.membersOf(inside), bracket
	case open == 0 && len(entries) > 2 && s.word(entries[0]) == "parametric" && len(entries[1]) > 0 && len(entries[2]) > 0: // Maxima
		return between(inside, entries[1], entries[2]), bracket
	case open == 0, s.isRing(head, bracket), s.isQuotient(head):
		return inside, bracket
	case bracket == "{" && s.isNaturals(head) && isConstant(inside) && (holds(inside, ",") || head[0].text != "N" || holds(head, "∖")):
		return inside, bracket
	}
	return nil, ""
}

// membersOf returns the equation of {(x, y) ∈ ℂ² : f = 0} and the point of {(f, g) : t ∈ ℂ}. Other sets stay whole.
func (s *splitter) membersOf(set []token) []token {
	halves := cutAt(set, func(t token) bool { return t.is(":|") })
	if len(halves) != 2 || len(halves[0]) == 0 || halves[0][0].text != "(" {
		return set
	}
	point := halves[0][:halves[0][0].span+1]
	switch space := halves[0][len(point):]; {
	case len(space) > 0 && s.checkRing(space) != nil:
	case isVariables(point):
		return halves[1]
	case s.withoutAside(halves[1]) == nil:
		return point
	}
	return set
}

// lastBracket returns the index of the bracket that the last token closes, or −1.
func lastBracket(tokens []token) int {
	for i := 0; i < len(tokens); i += tokens[i].span + 1 {
		if tokens[i].kind == tokenOpen && i+tokens[i].span == len(tokens)-1 {
			return i
		}
	}
	return -1
}

// isRing accepts the K of K[…], K[[…]], K⟦…⟧ and the convergent series' C{…}.
func (s *splitter) isRing(head []token, bracket string) bool {
	if bracket != "[" && bracket != "⟦" && (bracket != "{" || s.options.Parameters[head[0].text] != nil) {
		return false
	}
	if len(head) == 3 && head[0].text == "{" { // {\bf K}
		head = head[1:2]
	}
	if name := head[0].text; (name == "Q" || name == "ℚ") && len(head) > 3 && head[1].span == len(head)-2 && !holds(head[1:], name) && s.options.Parameters[name] == nil {
		head = head[:1] // ℚ(√2)
	}
	letter, _, _ := strings.Cut(head[0].text, "_")
	return head[0].kind == tokenWord && slices.Contains(ringNames, head[0].text) && !holds(head, "=") || s.rings[s.word(head)] ||
		len(head) == 1 && head[0].kind == tokenLetter && strings.Contains("KkQRCFℚℝℂ", letter)
}

// isQuotient accepts what stands before the equation in K[x, y]/(f).
func (s *splitter) isQuotient(head []token) bool {
	bar := slices.IndexFunc(head, func(t token) bool { return t.is("/") })
	if !s.forEquation || bar < 1 || bar < len(head)-1 && s.word(head[bar+1:]) != "ideal" {
		return false
	}
	open := lastBracket(head[:bar])
	return s.rings[s.word(head[:bar])] || open > 0 && s.isRing(head[:open], head[open].text) && isVariables(head[open:bar])
}

// isNaturals accepts the ℕ ∖ before a set of gaps. A backslash has been taken for LaTeX's.
func (s *splitter) isNaturals(head []token) bool {
	if len(head) == 2 && (head[1].text == "∖" || head[1].is("-")) {
		head = head[:1]
	}
	return len(head) == 1 && slices.Contains([]string{"ℕ", "N", "ℕ_0", "N_0"}, head[0].text) && s.options.Parameters[head[0].text] == nil
}

// checkRing refuses GF(5), 𝔽₅ and the like, unless that field was chosen.
func (s *splitter) checkRing(ring []token) *Error {
	for _, t := range ring {
		if _, subscript, ok := strings.Cut(t.text, "_"); ok && t.kind == tokenLetter {
			return s.requireCharacteristic(subscript, t.at)
		}
	}
	return s.checkModuli(s.text[ring[0].from:ring[len(ring)-1].to], true)
}

// isSeriesBracket accepts [[…]], ⟦…⟧ and {…}, after a ring.
func isSeriesBracket(group []token) bool {
	return group[0].text == "⟦" || group[0].text == "{" || group[0].text == "[" && group[1].text == "[" && group[1].span == len(group)-3
}

// entriesOf returns what commas separate in a bracket that encloses all tokens, or nil.
func entriesOf(tokens []token) [][]token {
	if lastBracket(tokens) != 0 {
		return nil
	}
	return cutAtCommas(tokens[1 : len(tokens)-1])
}

func isLoneLetter(tokens []token) bool { return len(tokens) == 1 && tokens[0].kind == tokenLetter }

// isVariables accepts (x, y) and [t].
func isVariables(tokens []token) bool {
	entries := entriesOf(tokens)
	return entries != nil && !slices.ContainsFunc(entries, func(entry []token) bool { return !isLoneLetter(entry) })
}

func cutAtCommas(tokens []token) [][]token {
	return cutAt(tokens, func(t token) bool { return t.is(",") })
}

// cutAt returns the parts between the separators outside brackets.
func cutAt(tokens []token, isSeparator func(token) bool) (parts [][]token) {
	start := 0
	for i := 0; i < len(tokens); i += tokens[i].span + 1 {
		if isSeparator(tokens[i]) {
			parts, start = append(parts, trimPunctuation(tokens[start:i])), i+1
		}
	}
	return append(parts, trimPunctuation(tokens[start:]))
}
