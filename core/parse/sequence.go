package parse

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

const sequenceWord = "sequence "

// sequenceWordEnd returns the index after the word that announces a sequence, or −1.
// The letter δ may also be a parameter, so it needs a list of integers after it.
func sequenceWordEnd(text chars) int {
	start := text.skip(0, func(r rune) bool { return strings.ContainsRune(" \n$", r) })
	start = max(start, text.matchAny(start, []string{"the ", "The "}))
	delta := text.matchAny(start, []string{"δ", `\delta`, "delta", "Delta"})
	if delta >= 0 {
		start = text.skip(delta, func(r rune) bool { return strings.ContainsRune(" -$", r) })
	}
	if end := text.matchAny(start, []string{"sequence", "Sequence"}); end >= 0 && !isLetter(text.peek(end)) {
		return text.skip(end, func(r rune) bool { return strings.ContainsRune(" :=", r) })
	}
	if delta < 0 {
		return -1
	}
	end := text.matchAny(delta, []string{" :=", " =", " :"})
	list := strings.NewReplacer(`\left`, "", `\right`, "", `\langle`, "", `\rangle`, "").Replace(text[max(end, 0):].String())
	if end < 0 || strings.ContainsFunc(list, isLetter) || !strings.Contains(list, ",") {
		return -1
	}
	return end
}

// sequenceTokens returns the terms that a call takes as a sequence, or else all after the word, without its brackets.
func sequenceTokens(text string) (tokens []token, err *Error) {
	normal := normalize(text)
	start := sequenceWordEnd(normal)
	if start < 0 {
		if _, c, err := newReader(Options{}, text).read(text, false); err == nil && c.list.role == roleSequence {
			for _, it := range c.items {
				tokens = append(tokens, it.tokens...)
			}
			return tokens, nil
		}
	}
	if tokens, err = newReader(Options{}).lex(normal[max(start, 0):]); err != nil {
		return nil, err
	}
	for tokens = trimPunctuation(tokens); len(tokens) > 0; tokens = trimPunctuation(tokens) {
		if last := len(tokens) - 1; tokens[last].is(`,;"`) {
			tokens = tokens[:last]
		} else if tokens[0].is(`"`) {
			tokens = tokens[1:]
		} else if isBracketed(tokens) {
			tokens = tokens[1:last]
		} else {
			break
		}
	}
	return tokens, nil
}

// Sequence reads a list of whole numbers, such as (6, 4, 9). The word “sequence” or
// “δ =” may stand before it, or a call such as IsDeltaSequence around it. A refusal is an [*Error].
func Sequence(text string) ([]int, error) {
	if utf8.RuneCountInString(text) > MaxCharacters {
		return nil, tooLong()
	}
	tokens, refusal := sequenceTokens(text)
	if refusal != nil {
		return nil, refusal
	}
	var sequence []int
	for _, t := range tokens {
		if t.is(",;\n\"") {
			continue
		}
		if !isInteger(t) {
			return nil, refuse(Syntax, t.at, "This should be a list of positive whole numbers, such as 6, 4, 9, so "+quoted(t.text)+" has no place in it.")
		}
		term, err := strconv.ParseInt(strings.TrimSuffix(t.text, "."), 10, 32)
		if err != nil {
			return nil, refuse(Limit, t.at, "This term is far above the limit for a sequence.")
		}
		if sequence = append(sequence, int(term)); len(sequence) > MaxPolynomials {
			return nil, refuse(Limit, t.at, "There are more than 32 terms, which is the limit.")
		}
	}
	if len(sequence) == 0 {
		return nil, refuse(Empty, -1, "There is no sequence here yet. Type one, such as 6, 4, 9.")
	}
	return sequence, nil
}
