package parse

import (
	"fmt"
	"slices"
	"strings"
)

var (
	// layoutCommands change how a formula looks, and not what it says.
	layoutCommands = strings.Fields(`, ; : ! big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr displaystyle textstyle
		thinspace enspace medspace hfill nonumber notag rm bf it limits large Large small boxed fbox ensuremath underline mathop`)
	// annotations are dropped with their argument.
	annotations = strings.Fields("begin end label tag color textcolor hspace vspace phantom hphantom vphantom")
	// fontCommands are dropped with the braces of their argument.
	fontCommands = strings.Fields(`mathbb mathbf mathrm mathit mathsf mathcal mathscr mathfrak mathnormal boldsymbol bm Bbb
		text textrm textit textbf mbox operatorname vec`)
	relationCommands = strings.Fields("le leq leqslant ge geq geqslant lt gt ne neq in subset subseteq subsetneq")
	commandTokens    = map[string]token{
		"frac": {kind: tokenFraction}, "dfrac": {kind: tokenFraction}, "tfrac": {kind: tokenFraction}, "cfrac": {kind: tokenFraction},
		"nicefrac": {kind: tokenFraction}, "sfrac": {kind: tokenFraction}, "over": {kind: tokenOver, text: `\over`},
		"prime": {kind: tokenSymbol, text: `"`}, "top": {kind: tokenLetter, text: "T"}, "mid": {kind: tokenSymbol, text: "|"},
		"setminus": {kind: tokenSymbol, text: "∖"}, "backslash": {kind: tokenSymbol, text: "∖"}, "infty": {kind: tokenSymbol, text: "∞"},
		"rightarrow": {kind: tokenSymbol, text: "="}, "longrightarrow": {kind: tokenSymbol, text: "="}, "coloneq": {kind: tokenSymbol, text: "="},
		"cdot": {kind: tokenSymbol, text: "*"}, "times": {kind: tokenSymbol, text: "*"}, "ast": {kind: tokenSymbol, text: "*"},
		"div":  {kind: tokenSymbol, text: "/"},
		"dots": {kind: tokenSymbol, text: "…"}, "cdots": {kind: tokenSymbol, text: "…"}, "ldots": {kind: tokenSymbol, text: "…"},
		"mapsto": {kind: tokenSymbol, text: "="}, "longmapsto": {kind: tokenSymbol, text: "="}, "to": {kind: tokenSymbol, text: "="},
		"coloneqq": {kind: tokenSymbol, text: "="}, "colon": {kind: tokenSymbol, text: ":"},
		"{": {kind: tokenOpen, text: "{"}, "lbrace": {kind: tokenOpen, text: "{"}, "lbrack": {kind: tokenOpen, text: "["}, "langle": {kind: tokenOpen, text: "⟨"},
		"}": {kind: tokenClose, text: "}"}, "rbrace": {kind: tokenClose, text: "}"}, "rbrack": {kind: tokenClose, text: "]"}, "rangle": {kind: tokenClose, text: "⟩"},
		"llbracket": {kind: tokenOpen, text: "⟦"}, "rrbracket": {kind: tokenClose, text: "⟧"},
		"sqrt": {kind: tokenWord, text: `\sqrt`}, "surd": {kind: tokenWord, text: rootSign}, "imath": {kind: tokenLetter, text: "i"},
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
	case name == `\`:
		if gap := l.text.matchAny(end, []string{"[#pt]", "[#mm]", "[#ex]", "[#em]", "[#.#em]", "[#.#ex]", "[#.#cm]"}); gap >= 0 {
			end = gap
		}
		l.emitBreak(end)
	case name == "quad" || name == "qquad":
		l.emitBreak(end)
	case name == "(" || name == "[":
		l.openFormula(`\`, end)
	case name == ")" || name == "]":
		l.closeFormula(end)
	case slices.Contains(relationCommands, name):
		l.emit(tokenRelation, `\`+name, end)
	case name == "left" || name == "right":
		l.sizedBracket(end)
	case name == " " || name == "\n" || slices.Contains(layoutCommands, name):
		l.skipTo(end)
	case slices.Contains(annotations, name):
		after := l.groupEnd(end)
		if name == "begin" && l.text.matchAny(end, []string{"{array}", "{tabular}", "{alignat}", "{alignat*}", "{alignedat}"}) >= 0 {
			after = l.groupEnd(after)
		}
		l.skipTo(after)
	case name == "mathbb" && l.text.match(end, "{N}") >= 0:
		l.letter("ℕ", l.text.match(end, "{N}"))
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

// formulas follows where the text enters and leaves LaTeX's mathematics.
type formulas struct {
	// opener is the delimiter of the present formula, or "" outside one.
	opener string
	// lastEnd is the number of tokens before the end of the last formula.
	lastEnd int
}

func (l *lexer) dollar() {
	delimiter := "$"
	if l.opener != "$" && l.text.peek(l.next+1) == '$' {
		delimiter = "$$"
	}
	if l.opener == "" {
		l.openFormula(delimiter, l.next+len(delimiter))
	} else {
		l.closeFormula(l.next + len(delimiter))
	}
}

// openFormula sets a formula apart from one that ends just before it.
func (l *lexer) openFormula(opener string, end int) {
	if l.opener = opener; l.lastEnd > 0 && l.lastEnd == len(l.tokens) {
		l.emitBreak(end)
	} else {
		l.skipTo(end)
	}
}

func (l *lexer) closeFormula(end int) {
	l.opener, l.lastEnd = "", len(l.tokens)
	l.skipTo(end)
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
			if slices.Contains(connectives, strings.TrimSpace(l.text[start:end].String())) {
				l.emit(tokenSymbol, ",", end)
				return
			}
		}
	}
	l.next = start
}
