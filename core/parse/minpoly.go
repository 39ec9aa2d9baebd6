package parse

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"math/big"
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

// minpoly returns the minimal polynomial that a declaration gives, and otherwise nil: Singular's
// minpoly, or that of NumberField(x^2-2) and QuadraticField(2), in the letter of their generator.
func (d declaration) minpoly() chars {
	if d.statement.match(0, "minpoly =") >= 0 {
		return d.value
	}
	function, arguments, rest := d.value.call()
	if !function.is([]string{"numberfield", "quadraticfield"}) || len(arguments) == 0 || len(rest) > 0 || arguments[0].peek(0) == '[' {
		return nil
	}
	letter, near := d.generator(), chars(nil)
	for _, option := range arguments[1:] {
		if start := option.match(0, "embedding ="); start >= 0 {
			near = option[start:]
		} else if len(option) == 3 && option[0].r == '"' {
			letter = cmp.Or(letter, string(option[1].r))
		}
	}
	if letter == "" {
		return nil
	}
	text := strings.NewReplacer("x", letter, "t", letter).Replace(arguments[0].String())
	if function.has("quadratic") {
		text = letter + "^2-(" + arguments[0].String() + ")"
	}
	if near != nil {
		text += ", " + letter + " ≈ "
	}
	return append(spelled(text, d.value[0].at), near...)
}
