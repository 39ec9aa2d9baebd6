package parse

import (
	"fmt"
	"slices"
	"strings"
)

var (
	// layoutCommands change how a formula looks, and not what it says.
	layoutCommands = strings.Fields(`, ; : ! ( ) [ ] big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr displaystyle textstyle
		quad qquad thinspace enspace nonumber notag rm bf it`)
	// fontCommands are dropped with the braces of their argument.
	fontCommands  = strings.Fields("mathbb mathbf mathrm mathit mathsf mathcal mathnormal boldsymbol bm Bbb text textrm mbox operatorname")
	commandTokens = map[string]token{
		"frac": {kind: tokenFraction}, "dfrac": {kind: tokenFraction}, "tfrac": {kind: tokenFraction},
		"cdot": {kind: tokenSymbol, text: "*"}, "times": {kind: tokenSymbol, text: "*"}, "ast": {kind: tokenSymbol, text: "*"},
		"div": {kind: tokenSymbol, text: "/"}, `\`: {kind: tokenSymbol, text: "\n"},
		"mapsto": {kind: tokenSymbol, text: "="}, "longmapsto": {kind: tokenSymbol, text: "="}, "to": {kind: tokenSymbol, text: "="},
		"coloneqq": {kind: tokenSymbol, text: "="}, "colon": {kind: tokenSymbol, text: ":"},
		"{": {kind: tokenOpen, text: "{"}, "lbrace": {kind: tokenOpen, text: "{"}, "lbrack": {kind: tokenOpen, text: "["}, "langle": {kind: tokenOpen, text: "⟨"},
		"}": {kind: tokenClose, text: "}"}, "rbrace": {kind: tokenClose, text: "}"}, "rbrack": {kind: tokenClose, text: "]"}, "rangle": {kind: tokenClose, text: "⟩"},
		"llbracket": {kind: tokenOpen, text: "⟦"}, "rrbracket": {kind: tokenClose, text: "⟧"},
		"KK": {kind: tokenWord, text: "KK"}, "QQ": {kind: tokenWord, text: "QQ"}, "CC": {kind: tokenWord, text: "CC"}, "Bbbk": {kind: tokenWord, text: "KK"},
	}
)

func isASCIILetter(r rune) bool { return r < 128 && isLetter(r) }

// command reads what follows a backslash.
func (l *lexer) command() *Error {
	end := max(l.text.skip(l.next+1, isASCIILetter), min(l.next+2, len(l.text)))
	name := l.text[l.next+1 : end].String()
	known, isKnown := commandTokens[name]
	switch {
	case name == "[" && l.namedCharacter():
	case isKnown:
		l.emit(known.kind, known.text, end)
	case name == "left" || name == "right":
		l.sizedBracket(end)
	case name == " " || name == "\n" || slices.Contains(layoutCommands, name):
		l.skipTo(end)
	case name == "begin" || name == "end" || name == "label" || name == "tag":
		after := l.groupEnd(end)
		if name == "begin" && l.text.match(end, "{array}") >= 0 {
			after = l.groupEnd(after)
		}
		l.skipTo(after)
	case slices.Contains(fontCommands, name):
		l.fontArgument(end)
	case greek[name] != "":
		l.letter(greek[name], end)
	case isFunction(name):
		l.emit(tokenWord, name, end)
	default:
		return refuse(Syntax, l.text[l.next].at, fmt.Sprintf("The command %s has no meaning in a polynomial.", quoted(`\`+name)))
	}
	return nil
}

// namedCharacter reads Mathematica's \[Tau].
func (l *lexer) namedCharacter() bool {
	end := l.text.skip(l.next+2, isASCIILetter)
	letter := greek[strings.ToLower(l.text[l.next+2:end].String())]
	if letter == "" || l.text.peek(end) != ']' {
		return false
	}
	l.letter(letter, end+1)
	return true
}

// sizedBracket drops \left or \right. The invisible \right. closes a \left\{.
func (l *lexer) sizedBracket(end int) {
	if l.text.peek(end) == '.' {
		l.emit(tokenClose, "}", end+1)
		return
	}
	l.next = end
}

// groupEnd returns the index after the short, flat {…} at i, or i if there is none.
func (l *lexer) groupEnd(i int) int {
	for end := i + 1; l.text.peek(i) == '{' && end < min(i+40, len(l.text)); end++ {
		if l.text[end].r == '{' {
			break
		}
		if l.text[end].r == '}' {
			return end + 1
		}
	}
	return i
}

// fontArgument blanks the braces around a letter or a word, and leaves others to group.
func (l *lexer) fontArgument(start int) {
	if end := l.groupEnd(start); end > start {
		inside := l.text[start+1 : end-1].trimmed()
		if inside.skip(0, isLetter) == len(inside) {
			// The last letter moves next to whatever follows, which may be its subscript.
			copy(l.text[start+1:end], l.text[start:end-1])
			l.text[start].r, l.text[start+1].r = ' ', ' '
			if len(inside) > 1 && l.text.match(l.text.skip(start, isSpace), "and") >= 0 {
				l.emit(tokenSymbol, ",", end)
				return
			}
		}
	}
	l.next = start
}
