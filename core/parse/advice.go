package parse

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// advise says what to do about letters that have no value. It sets r.doubtful where
// one of them is more likely something else than a parameter.
func (r *reader) advise(trees []tree, variable string, others []use) *Error {
	var err *Error
	walk(trees, func(n *node, source int) {
		if err == nil {
			if err = r.misusedLetter(*n, variable); err != nil {
				err.Text = source
			}
		}
	})
	if err != nil {
		return err
	}
	// A letter that is a whole polynomial is more often a heading or a name.
	r.doubtful = slices.ContainsFunc(trees, func(t tree) bool { return t.kind == nodeLetter && slices.Contains(names(others), t.text) })
	first := others[0]
	mend := fmt.Sprintf("Use one letter throughout, or give %s a value as a parameter.", quoted(first.text))
	for _, other := range others {
		if special := specialMend(variable, other.text, len(trees)); special != "" {
			first, mend, r.doubtful = other, special, true
			break
		}
	}
	err = refuse(Ambiguous, first.at, fmt.Sprintf("There are two letters, %s and %s, and only one can be the variable. %s", quoted(variable), quoted(first.text), mend))
	err.Text, err.Letters = first.source, names(others)
	return err
}

func specialMend(variable, letter string, polynomials int) string {
	switch pair := strings.ToLower(variable + letter); {
	case strings.EqualFold(letter, variable):
		return "They differ only in case: use one of them throughout."
	case isImaginaryUnit(letter):
		return "It is √−1 only in characteristic 0, in a coefficient, and never a unit vector. If it is a parameter, give it a value."
	case letter == "π":
		return "Coefficients must be algebraic. Write a fraction or a decimal for π."
	case polynomials == 1 && (pair == "xy" || pair == "yx"):
		return notAnEquation
	}
	return ""
}

// misusedLetter refuses e^t, Z(5) and f(t), which no value of the letter would mend.
func (r *reader) misusedLetter(n node, variable string) *Error {
	switch {
	case n.kind == nodePower && n.parts[1].kind == nodeLetter && n.parts[1].text == variable:
		return variableInExponent(n.parts[1].at)
	case n.text == "Z" && n.text != variable && n.argument != "" && isDigit(rune(n.argument[0])) && r.options.Parameters[n.text] == nil:
		return refuse(Unsupported, n.at, fmt.Sprintf("%s is how GAP writes an element of a finite field. Write coefficients as integers or fractions.", quoted(n.text+"("+n.argument+")")))
	case n.kind == nodeLetter && n.argument == variable && n.text != variable && r.options.Parameters[n.text] == nil:
		return refuse(Ambiguous, n.at, fmt.Sprintf("%s looks like a function that the text does not define. Write the polynomial out, or write %s for a parameter.",
			quoted(n.text+"("+variable+")"), quoted(n.text+"*"+variable)))
	}
	return nil
}

func variableInExponent(at int) *Error {
	return refuse(NotPolynomial, at, "The variable stands in an exponent, which gives no polynomial.")
}

// longestWord bounds how far ahead a word is looked for.
const longestWord = 60

// isWord tells a word from a product of letters, such as abt, abc or axy.
func (r *reader) isWord(tokens []token) bool {
	var free []rune
	inPlane := holds(tokens, "x") && holds(tokens, "y")
	for i, t := range tokens[:min(len(tokens), longestWord)] {
		letter, numbered := unicode.ToLower([]rune(t.text)[0]), i+1 < len(tokens) && isInteger(tokens[i+1]) || len(t.text) > 1
		isVariable := letter == 't' || inPlane && (letter == 'x' || letter == 'y')
		if t.kind == tokenLetter && !numbered && !isVariable && r.options.Parameters[t.text] == nil && !slices.Contains(free, letter) {
			free = append(free, letter)
		}
	}
	return len(free) > 2 && int(slices.Max(free)-slices.Min(free)) >= len(free)
}

func (p *treeParser) checkWord() *Error {
	end := wordEnd(p.tokens[:min(len(p.tokens), longestWord)], 0)
	if end < 3 || !p.isWord(p.tokens[:end]) {
		return nil
	}
	var word strings.Builder
	for _, t := range p.tokens[:end] {
		word.WriteString(t.text)
	}
	if end < len(p.tokens) && p.tokens[end].kind == tokenOpen {
		return notEvaluated(call{function: identifier(word.String()), at: p.tokens[0].at})
	}
	return refuse(Syntax, p.tokens[0].at, fmt.Sprintf("The word %s has no meaning in a polynomial. Leave it out, or put * between letters that are parameters.", quoted(word.String())))
}

func missingTerms(at int) *Error {
	return refuse(Syntax, at, "This does not say which terms are missing. Write them out, or end a power series with O(t^n) and study its branch.")
}
