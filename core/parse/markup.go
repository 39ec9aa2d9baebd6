package parse

import (
	"slices"
	"strconv"
	"strings"
)

// tags holds what stands for the opening and the closing of each tag of HTML, wikis and forums.
var tags = func() map[string][2]string {
	table := map[string][2]string{"sup": {"^(", ")"}, "sub": {"_{", "}"}}
	for text, names := range map[string]string{
		"$":  "math tex itex latex",
		"\n": "p div li ul ol pre table tr td center blockquote syntaxhighlight",
		"":   "i em strong var span code tt nowiki",
	} {
		for name := range strings.FieldsSeq(names) {
			table[name] = [2]string{text, text}
		}
	}
	return table
}()

var entities = map[string]string{
	"minus": "-", "ndash": "-", "plus": "+", "times": "*", "middot": "*", "sdot": "*", "sup2": "²", "sup3": "³", "radic": "√", "frac12": "½",
	"nbsp": " ", "thinsp": " ", "amp": "&", "quot": `"`, "lt": "<", "gt": ">", "le": "≤", "ge": "≥", "isin": "∈", "lang": "⟨", "rang": "⟩",
}

// withoutMarkup leaves the formulas of a web page or of a sentence.
func (r *reader) withoutMarkup(text chars) (chars, *Error) {
	if text.holdsAny("<[&") {
		if start, _ := text.find("<mi>", "<mn>", "<mrow", "<msup"); start >= 0 {
			return nil, refuse(Unsupported, text[start].at, "MathML is not read. Copy the formula as LaTeX, or as plain text.")
		}
		text = withoutTags(text)
	}
	if isMaxima(text) {
		for i := range text {
			if text[i].r == '$' {
				text[i].r = ';'
			}
		}
	}
	return r.withoutProse(text), nil
}

// isMaxima reports whether $ ends statements. No formula opens right after a value.
func isMaxima(text chars) bool {
	for i, c := range text {
		if before := text.peek(i - 1); c.r == '$' && !isLetter(before) && !isDigit(before) && before != ')' && before != ']' {
			return false
		}
	}
	return strings.ContainsRune("$;", lastVisible(text))
}

func lastVisible(text chars) rune {
	end := len(text) - 1
	for isSpace(text.peek(end)) || text.peek(end) == '\n' {
		end--
	}
	return text.peek(end)
}

func withoutTags(text chars) (kept chars) {
	// A tag counts only if it is closed somewhere, since K.<i> is no markup.
	closed := map[string]bool{}
	for i := range text {
		if start := text.matchAny(i, []string{"</", "[/"}); start >= 0 {
			closed[text[start:text.skip(start, isLetter)].String()] = true
		}
	}
	for i := 0; i < len(text); {
		if stand, end := markupAt(text, i, closed); end > i {
			kept, i = append(kept, spelled(stand, text[i].at)...), end
		} else {
			kept, i = append(kept, text[i]), i+1
		}
	}
	return kept
}

// longestTag bounds how far the end of a tag is looked for.
const longestTag = 200

// markupAt returns what stands for the tag or the entity at i, and its end, which is i if there is none.
func markupAt(text chars, i int, closed map[string]bool) (string, int) {
	if end := text.matchAny(i, []string{"<br >", "<br />"}); end >= 0 {
		return "\n", end
	}
	switch opener := text[i].r; opener {
	case '\x1b': // a terminal's colour
		if end := text.skip(i+2, func(r rune) bool { return isDigit(r) || r == ';' }); text.peek(i+1) == '[' && text.peek(end) == 'm' {
			return "", end + 1
		}
	case '&':
		end := text.skip(i+1, func(r rune) bool { return isLetter(r) || isDigit(r) || r == '#' })
		name := text[i+1 : end].String()
		stand, known := entities[name]
		if number, isNumber := strings.CutPrefix(name, "#"); isNumber {
			code, err := strconv.ParseInt(strings.Replace(number, "x", "0x", 1), 0, 22)
			stand, known = normalize(string(rune(code))).String(), err == nil
		}
		if known && text.peek(end) == ';' {
			return stand, end + 1
		}
	case '<', '[':
		start, side := i+1, 0
		if text.peek(start) == '/' {
			start, side = start+1, 1
		}
		after := text.skip(start, isLetter)
		name := text[start:after].String()
		if stands, known := tags[name]; known && closed[name] && strings.ContainsRune(" >]", text.peek(after)) {
			if _, end := text[after:min(after+longestTag, len(text))].find(closers[opener]); end >= 0 {
				return stands[side], after + end
			}
		}
	}
	return "", i
}

// tellingWords change what a formula near them means, so a sentence with one is never left out.
var tellingWords = strings.Fields("sequence gaps module characteristic mod modulo finite derivative derivatives plus minus times divided")

var headings = strings.Fields("example exercise problem remark figure")

// withoutProse puts a comma for the words between formulas, as in “Let $x=t^2$ and $y=t^3$ be given”.
// Each formula must then say what it is, or be the only one: “of degree $3$” gives no polynomial.
func (r *reader) withoutProse(text chars) chars {
	var kept chars
	formulas, bare, dropped := 0, 0, false
	for rest := text; len(rest) > 0; {
		between, formula := nextFormula(rest)
		rest = rest[len(between)+len(formula):]
		if len(formula) == 0 && strings.Trim(between.String(), ".? \n") == "" {
			between = nil
		} else if isProse(between) {
			between, dropped = spelled(", ", between[0].at), true
		}
		kept = append(kept, between...)
		inside := strings.Trim(formula.String(), `$\()[] `)
		if len(formula) == 0 || len(inside) == 1 && "A" <= inside && inside <= "S" { // the C of “the curve $C$”
			continue
		}
		kept, formulas = append(kept, formula...), formulas+1
		if start, _ := formula.find("=", ",", "<", "∈", `\in`, `\le`); start < 0 {
			bare++
		}
	}
	if !dropped || formulas == 0 || formulas > 1 && bare > 0 {
		return text
	}
	r.notice("The words around the formulas were left out.")
	return kept
}

// nextFormula returns the text before the first formula of LaTeX, and that formula with its delimiters.
func nextFormula(text chars) (before, formula chars) {
	start, inside := text.find("$$", "$", `\(`, `\[`)
	if start < 0 {
		return text, nil
	}
	closer := strings.NewReplacer("(", ")", "[", "]").Replace(text[start:inside].String())
	if _, end := text[inside:].find(closer); end >= 0 {
		return text[:start], text[start : inside+end]
	}
	return text, nil
}

func isProse(text chars) bool {
	words := strings.FieldsFunc(strings.ToLower(text.String()), func(r rune) bool { return strings.ContainsRune(" \t\n.,:;?-*\"", r) })
	if len(words) == 0 || len(words) == 1 && (len(words[0]) < 3 || slices.Contains(connectives, words[0])) {
		return false
	}
	if len(words) > 2 && slices.Contains(headings, words[0]) { // Example 3.2.
		for words = words[1:]; len(words) > 0 && strings.TrimFunc(words[0], isDigit) == ""; {
			words = words[1:]
		}
	}
	return !slices.ContainsFunc(words, func(word string) bool {
		return word == "t" || slices.Contains(tellingWords, word) || strings.TrimFunc(word, isLetter) != ""
	})
}
