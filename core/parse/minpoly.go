package parse

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math/big"
	"slices"
	"strings"

	"example.com/lacuna/core/poly"
)

// declareMinpoly notes a minimal polynomial, whose letter is a number from here on.
func (r *reader) declareMinpoly(text chars, at int) *Error {
	if r.minpoly != nil && r.minpoly.String() != text.String() {
		return refuse(Ambiguous, at, "This is a second minpoly. All polynomials must lie over one field.")
	}
	x, err := readExtension(text.String())
	if err != nil {
		return refuse(err.Code, at, err.Cause)
	}
	if _, isNumber := r.options.Values[x.letter]; !isNumber && r.minpoly == nil && r.options.Parameters[x.letter] != nil {
		r.shadowed = x.letter
	}
	r.minpoly = text
	r.setAside(x.letter)
	r.notice(fmt.Sprintf("The letter %s was read as a root of %s.", x.letter, text.trimmed()))
	return nil
}

// setAside makes a letter count as one that has a value.
func (r *reader) setAside(letter string) {
	parameters := map[string]*big.Rat{letter: new(big.Rat)}
	maps.Copy(parameters, r.options.Parameters)
	r.options.Parameters = parameters
}

// withMinpoly returns the options with the field that the text declares, if it does.
func (r *reader) withMinpoly(ctx context.Context, options Options) (Options, error) {
	if r.minpoly == nil {
		return options, nil
	}
	at := r.minpoly[0].at
	if p := options.Field.Characteristic(); p != 0 {
		return options, refuse(Unsupported, at, fmt.Sprintf("A minpoly needs characteristic 0, and the chosen one is %d.", p))
	}
	letter, root, err := Extension(ctx, r.minpoly.String())
	if refusal, ok := errors.AsType[*Error](err); ok {
		return options, refuse(refusal.Code, at, refusal.Cause)
	} else if err != nil {
		return options, err
	}
	value, isNumber := options.Values[letter]
	switch {
	case r.shadowed != "":
		return options, refuse(Ambiguous, at, fmt.Sprintf("The letter %s has a value, so it cannot be a root of the minpoly too. Take one of them away.", letter))
	case isNumber && (root.IsRational() && root.Equal(value) || !root.IsRational() && root.Field().Minimal().Compose(value).IsZero()):
	case isNumber || options.Field.IsExtension():
		return options, refuse(Ambiguous, at, "The text declares another field than the one chosen. Leave one of them out.")
	default:
		values := map[string]poly.Poly{letter: root}
		maps.Copy(values, options.Values)
		options.Field, options.Values = root.Field(), values
	}
	return options, nil
}

// minpolyOf returns the polynomial of a statement that declares a number field, and otherwise nil.
func minpolyOf(statement chars) chars {
	if value := statement.match(0, "minpoly = "); value >= 0 {
		return statement[value:]
	}
	return sageMinpoly(statement)
}

// sageMinpoly returns the minimal polynomial that K.<a> = NumberField(x^2-2) or
// K.<a> = QuadraticField(2) declares, in the letter a, and otherwise nil.
func sageMinpoly(statement chars) chars {
	name := statement.match(statement.skip(0, isLetter), ".< ")
	if name < 0 || !isLetter(statement.peek(name)) || statement.peek(len(statement)-1) != ')' {
		return nil
	}
	from := statement.matchAny(name+1, []string{" > = NumberField (", " > = QuadraticField ("})
	if from < 0 {
		return nil
	}
	spelled := func(text string) (cs chars) {
		for _, r := range text {
			cs = append(cs, char{r, statement[from].at})
		}
		return cs
	}
	letter, arguments := string(statement[name].r), statement[from:len(statement)-1]
	end := arguments.skip(0, func(r rune) bool { return r != ',' })
	first := arguments[:end].String()
	if strings.Contains(statement[:from].String(), "Quadratic") {
		first = letter + "^2-(" + first + ")"
	} else {
		first = strings.NewReplacer("x", letter, "t", letter).Replace(first)
	}
	if near := arguments.match(end, ", embedding ="); near >= 0 {
		return slices.Concat(spelled(first+", "+letter+" ≈ "), arguments[near:])
	}
	return spelled(first)
}
