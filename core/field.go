package core

import (
	"context"
	"fmt"
	"maps"
	"math/big"
	"slices"
	"strings"

	"example.com/lacuna/core/numberfield"
	"example.com/lacuna/core/parse"
	"example.com/lacuna/core/poly"
)

// readExtension puts the request's extension into the options.
// A minpoly in the curve serves as one, so that the other texts may use its letter.
func readExtension(ctx context.Context, request Request, options *parse.Options) error {
	text, declared := request.Extension, false
	for _, curve := range request.Curve {
		if text == "" && (strings.Contains(curve, "minpoly") || strings.Contains(curve, "Field") || strings.Contains(curve, "_field")) {
			whole := *options
			whole.Monomials = true
			rows, _ := parse.Spread(curve, whole) // reading the curve finds any fault again, at its place
			text, declared = rows.Extension, true
		}
	}
	p := options.Field.Characteristic()
	if text == "" || declared && p != 0 {
		return nil
	} else if p != 0 {
		return refusal(CodeUnsupported, "extension", fmt.Sprintf("An extension needs characteristic 0, and the chosen one is %d.", p))
	}
	letter, root, err := parse.Extension(ctx, text)
	if err != nil && declared {
		return ctx.Err()
	} else if err != nil {
		return located(err, "extension", "the extension", 1)
	}
	options.Field, options.Values = root.Field(), map[string]poly.Poly{letter: root}
	return nil
}

// readParameters adds their values to the options, and their roots to its field. A value
// may hold the letter of the extension, but no other parameter.
func readParameters(ctx context.Context, texts Parameters, options *parse.Options) error {
	values := map[string]poly.Poly{}
	maps.Copy(values, options.Values)
	reading := parse.Options{Values: maps.Clone(values)}
	if options.Field.IsExtension() {
		reading.Field = options.Field
	}
	for _, name := range slices.Sorted(maps.Keys(texts)) {
		letter, ok := parse.Letter(name)
		if !ok {
			return refusal(CodeSyntax, "parameters", fmt.Sprintf("%q cannot name a parameter. Use one letter, with a number if you like, as in a, a1 or a_1.", name))
		}
		value, err := parse.Constant(ctx, texts[name], reading)
		if err != nil {
			return located(err, "parameters", "the value of "+name, 1)
		}
		if other, given := values[letter]; given && !other.Sub(value).IsZero() {
			if _, isRoot := reading.Values[letter]; isRoot {
				return refusal(CodeAmbiguous, "parameters", fmt.Sprintf("The letter %s is a root of the extension's polynomial, so it cannot have another value. Take one of them away.", letter))
			}
			return refusal(CodeAmbiguous, "parameters", fmt.Sprintf("The parameter %s is given two values, under two spellings. Keep one.", letter))
		}
		values[letter], reading.Field = value, value.Field()
	}
	if p := options.Field.Characteristic(); p == 0 {
		options.Field = reading.Field
	} else if reading.Field.IsExtension() {
		return refusal(CodeUnsupported, "parameters", fmt.Sprintf("An irrational value needs characteristic 0, and the chosen one is %d.", p))
	}
	options.Parameters, options.Values = map[string]*big.Rat{}, map[string]poly.Poly{}
	for letter, value := range values {
		rational, isRational := value.Coeff(0).Rat()
		if _, isRoot := reading.Values[letter]; isRoot || !isRational {
			options.Values[letter] = value
		} else {
			options.Parameters[letter] = rational
		}
	}
	return nil
}

// settleField puts all that has been read over the last field, which holds the earlier ones.
func (a *Analysis) settleField() error {
	if a.Field = a.options.Field; !a.Field.IsExtension() {
		return nil
	}
	if a.request.Family != "" {
		return refusal(CodeUnsupported, "family", "A family needs rational coefficients and values: it cannot be studied over a number field. Give every parameter a value instead.")
	}
	a.options.Centre = a.Field.Embed(a.options.Centre)
	a.embed(a.Curve)
	a.embed(a.ModuleGenerators)
	return nil
}

func (a *Analysis) embed(polynomials []poly.Poly) {
	for i, f := range polynomials {
		polynomials[i] = a.Field.Embed(f)
	}
}

// reportField says what the letter in the coefficients stands for.
func (a *Analysis) reportField(ctx context.Context, report *Report) (err error) {
	if !a.Field.IsExtension() {
		return nil
	}
	report.Extension = a.Field.Minimal().Terms().Format(a.Field.Letter())
	if report.Embedding, err = numberfield.Decimals(ctx, a.Field); err != nil {
		return err
	}
	if typed := a.Field.Generator().Typed(); typed != a.Field.Letter() {
		report.Notices = append(report.Notices, fmt.Sprintf("In the results, %s stands for %s.", a.Field.Letter(), typed))
	}
	return nil
}
