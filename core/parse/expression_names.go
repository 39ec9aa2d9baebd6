package parse

import (
	"fmt"
	"slices"
	"strings"
)

// The names in an expression are letters to the parser. A parameter hides the name that it shares.

// numberedNames holds the letters that name the members of a list, as in f₃.
const numberedNames = "fFGHgω"

var (
	elementNames = strings.Fields("x y z u X Y W")
	setNames     = strings.Fields("A M Ω K[t] Γ J ℕ")
	// coefficientNames may stand before [t].
	coefficientNames = strings.Fields("K k 𝕂 KK kk Q ℚ QQ C ℂ CC F")
)

func (r *reader) isPageName(text string) bool {
	letter, _, isNumbered := strings.Cut(text, "_")
	isKnown := slices.Contains(elementNames, text) || slices.Contains(setNames, text) || isNumbered && strings.Contains(numberedNames+"x", letter)
	return isKnown && r.options.Parameters[text] == nil
}

// expressionSpellings maps what only an expression holds, longest first, to what the lexer knows.
var expressionSpellings = [][2]string{
	{`^{\prime}`, `"`}, {`^\prime`, `"`}, {`\prime`, `"`}, {`^{"}`, `"`}, {`^"`, `"`}, {"´", `"`}, {"ʹ", `"`}, {"ʼ", `"`}, {"″", `""`},
	{`\bigcap`, "∩"}, {`\cap`, "∩"}, {"intersect", "∩"}, {"cap", "∩"}, {"⋂", "∩"}, {"&&", "∩"}, {"&", "∩"},
	{`\bigcup`, "∪"}, {`\cup`, "∪"}, {"union", "∪"}, {"cup", "∪"}, {"⋃", "∪"},
	{`\dd`, "d"}, {`\d`, "d"}, {"ⅆ", "d"}, {"\u2126", "Ω"}, {"∶", ":"},
}

func respelled(text chars) chars {
	var plain chars
	for i := 0; i < len(text); {
		next, end := text[i:i+1], i+1
		for _, spelling := range expressionSpellings {
			after := text.match(i, spelling[0])
			isPartOfWord := after >= 0 && isASCIILetter(text[after-1].r) && (isASCIILetter(text.peek(after)) || isASCIILetter(text[i].r) && isASCIILetter(text.peek(i-1)))
			if after >= 0 && !isPartOfWord {
				next, end = spelled(spelling[1], text[i].at), after
				break
			}
		}
		plain, i = append(plain, next...), end
	}
	return plain
}

// expressionTokens lexes a text, with one token for each name.
func (r *reader) expressionTokens(typed string) ([]token, *Error) {
	text := normalize(typed)
	if text.holdsAny("<") {
		text = withoutTags(text)
	}
	lexed, err := r.lex(respelled(text))
	if err != nil {
		return nil, err
	}
	lexed = slices.DeleteFunc(lexed, func(t token) bool { return t.is("\n") })
	var tokens []token
	for len(lexed) > 0 {
		next, count := r.leadingName(lexed)
		tokens, lexed = append(tokens, next), lexed[count:]
	}
	for len(tokens) > 0 && tokens[len(tokens)-1].is(".;") {
		tokens = tokens[:len(tokens)-1]
	}
	if len(tokens) > 2 && tokens[0].kind == tokenLetter && tokens[1].is("=") && r.isLabelOfExpression(tokens[0].text) {
		r.notice("The name before “=” was left out.")
		tokens = tokens[2:]
	}
	if len(tokens) == 0 {
		return nil, refuse(Empty, -1, "There is no expression. Give a function such as x*y, a form such as y dx, or a module such as A : K[t].")
	}
	return tokens, nil
}

// isLabelOfExpression rules out the letters that would make an equation of the text.
func (r *reader) isLabelOfExpression(letter string) bool {
	return !strings.Contains("xyzt", letter) && r.options.Parameters[letter] == nil
}

// derivativeOperator is the text of the token for d/dt.
const derivativeOperator = "d/dt"

// leadingName returns the first token, or one that stands for the first few, and their number.
func (r *reader) leadingName(tokens []token) (token, int) {
	first := tokens[0]
	named := func(text string, count int) (token, int) {
		first.kind, first.text = tokenLetter, text
		return first, count
	}
	if count := startsWith(tokens, "d / d t", `\frac { d } { d t }`); count > 0 {
		return named(derivativeOperator, count)
	}
	if count := startsWith(tokens, "{ d }"); count > 0 {
		return named("d", count)
	}
	if first.kind != tokenLetter && first.kind != tokenWord {
		return first, 1
	}
	if r.options.Parameters[first.text] != nil {
		if strings.Contains("xyzAMWJ", first.text) {
			r.notice(fmt.Sprintf("The letter %s was read as the parameter.", first.text))
		}
		return first, 1
	}
	if count := startsWith(tokens[1:], "[ t ]", "[ [ t ] ]", "⟦ t ⟧"); count > 0 && slices.Contains(coefficientNames, first.text) {
		return named("K[t]", count+1)
	}
	letter, number, _ := strings.Cut(first.text, "_")
	count := 1
	if number == "" && len(tokens) > 1 && isIndex(first, tokens[1]) {
		number, count = strings.TrimSuffix(tokens[1].text, "."), 2
	}
	if letter == "w" && r.options.Variable != "w" && r.options.Parameters["w_"+number] == nil {
		letter = "ω"
	}
	switch {
	case number != "" && strings.Contains(numberedNames, letter), count == 2 && letter == "x" && r.isCoordinate("x_"+number):
		return named(letter+"_"+number, count)
	case first.text == "N" && r.options.Variable != "N":
		return named("ℕ", 1)
	}
	return first, 1
}

func (r *reader) isCoordinate(name string) bool { return slices.Contains(r.options.Coordinates, name) }

// startsWith returns the number of tokens in the first pattern that fits, or 0.
func startsWith(tokens []token, patterns ...string) int {
	for _, pattern := range patterns {
		count := 0
		for want := range strings.FieldsSeq(pattern) {
			if t := tokenAt(tokens, count); t.text != want && (t.kind != tokenFraction || want != `\frac`) {
				count = 0
				break
			}
			count++
		}
		if count > 0 {
			return count
		}
	}
	return 0
}
