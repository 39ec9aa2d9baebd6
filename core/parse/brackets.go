package parse

import (
	"fmt"
	"unicode/utf8"
)

var closers = map[rune]string{'(': ")", '[': "]", '{': "}", '⟨': "⟩", '<': ">", '⟦': "⟧"}

// closerOf goes by the last character, as an opener may be expand(.
func closerOf(opener string) string {
	last, _ := utf8.DecodeLastRuneInString(opener)
	return closers[last]
}

func matchBrackets(tokens []token) *Error {
	var open []int
	for i, t := range tokens {
		switch {
		case t.kind == tokenOpen && len(open) == MaxNesting:
			return tooDeep(t.at)
		case t.kind == tokenOpen:
			open = append(open, i)
		case t.kind == tokenClose && len(open) == 0:
			return refuse(Syntax, t.at, fmt.Sprintf("This %s closes nothing.", quoted(t.text)))
		case t.kind == tokenClose:
			opener := &tokens[open[len(open)-1]]
			if closerOf(opener.text) != t.text {
				return refuse(Syntax, t.at, fmt.Sprintf("Expected %s here, to close the %s at character %d.", quoted(closerOf(opener.text)), quoted(opener.text), opener.at+1))
			}
			opener.span, open = i-open[len(open)-1], open[:len(open)-1]
		}
	}
	if len(open) > 0 {
		opener := tokens[open[len(open)-1]]
		return refuse(Syntax, opener.at, fmt.Sprintf("This %s is never closed. Add %s.", quoted(opener.text), quoted(closerOf(opener.text))))
	}
	return nil
}

// closing returns the index of the bracket that closes tokens[open]. It does not
// use spans, which are stale once line breaks are gone.
func closing(tokens []token, open int) int {
	for i, depth := open, 0; ; i++ {
		switch tokens[i].kind {
		case tokenOpen:
			depth++
		case tokenClose:
			if depth--; depth == 0 {
				return i
			}
		}
	}
}
