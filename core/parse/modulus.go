package parse

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"example.com/lacuna/core/poly"
)

// checkModuli refuses text that names another characteristic than the one chosen. Where
// the text is known to be a ring, ZZ/5, F_5 and “of size 5” name one too.
func (r *reader) checkModuli(text chars, isRing bool) *Error {
	for i := 0; i < len(text); i++ {
		end := text.skip(i, func(r rune) bool { return isLetter(r) || r == '_' })
		word, number := identifier(""), -1
		if end > i+1 {
			word = identifier(text[i:end].String())
		}
		switch {
		case word.is(residueRings) && word != "gf" && word != "ff" && text.match(end, " (") >= 0:
			arguments, _ := text[end:min(end+longestRing, len(text))].trimmed().group()
			if len(arguments) > 1 && word.has("residue") {
				arguments = arguments[1:]
			}
			if len(arguments) > 0 && isDigit(arguments[0].peek(0)) {
				number = slices.Index(text[end:], arguments[0][0]) + end
			} else if len(arguments) > 0 && r.options.Field.Characteristic() == 0 {
				return refuse(Ambiguous, text[i].at, "The text names a finite ring, but the chosen characteristic is 0. Choose that field, or leave the ring out.")
			}
		case word == "GF", word.is([]string{"modulus", "characteristic"}), isRing && word.is([]string{"mod", "modulo", "size"}):
			number = text.skip(end, func(r rune) bool { return strings.ContainsRune(" =:->", r) })
		case isRing:
			number = text.matchAny(i, []string{"/ ( ", "/ ", "F_{", "F_", "}_{", "}_"})
		}
		if number >= 0 && isDigit(text.peek(number)) {
			if err := r.requireCharacteristic(text[number:text.skip(number, isDigit)].String(), text[number].at); err != nil {
				return err
			}
		}
		i = max(i, end-1)
	}
	return nil
}

func (r *reader) requireCharacteristic(named string, at int) *Error {
	chosen := strconv.FormatInt(r.options.Field.Characteristic(), 10)
	if r.modulus = named; named == chosen {
		return nil
	}
	n, err := strconv.ParseInt(named, 10, 64)
	if err == nil {
		_, err = poly.NewField(n)
	}
	if err != nil {
		return refuse(Ambiguous, at, fmt.Sprintf("The text names a ring with %s elements, which is no prime below 2³¹. Leave the ring out, and choose a prime field.", quoted(named)))
	}
	return refuse(Ambiguous, at, fmt.Sprintf("The text names characteristic %s, but the chosen characteristic is %s. Choose that field, or leave the ring out.", quoted(named), chosen))
}
