package core

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"

	"example.com/lacuna/core/parse"
	"example.com/lacuna/core/poly"
)

// At returns the value of t whose branch is studied, or nil if there is none or it is
// irrational. It is [Request.At], or 0 if that is empty and the text of the curve means the local ring.
func (a *Analysis) At() *big.Rat {
	if a.at == nil {
		return nil
	}
	return new(big.Rat).Set(a.at)
}

// Centre is [Analysis.At] for any number of the field, as a constant. It reports
// whether a branch is studied.
func (a *Analysis) Centre() (poly.Poly, bool) {
	if a.at != nil {
		return poly.Q.Constant(a.at), true
	}
	return a.options.Centre, !a.options.Centre.IsZero()
}

func (a *Analysis) hasBranch() bool {
	_, ok := a.Centre()
	return ok
}

const placeOfAt = "the value of t for the branch"

var infinities = strings.Fields(`∞ inf infty \infty infinity oo`)

// readAt puts the value into the options, and its roots into their field.
func readAt(ctx context.Context, text string, options *parse.Options) error {
	if slices.Contains(infinities, strings.ToLower(strings.Trim(text, " +-"))) {
		return refuseAt(CodeUnsupported, 0, "The branch at infinity is what the degrees describe already. Give a number, such as 0 or -1/2, or none.")
	}
	p, reading := options.Field.Characteristic(), parse.Options{Parameters: options.Parameters, Values: options.Values}
	if p == 0 {
		reading.Field = options.Field
	}
	at, err := parse.Constant(ctx, text, reading)
	value, isRational := at.Coeff(0).Rat()
	switch {
	case err != nil:
		return located(err, "at", placeOfAt, 1)
	case !isRational && p != 0:
		return refuseAt(CodeUnsupported, 0, fmt.Sprintf("An irrational value needs characteristic 0, and the chosen one is %d.", p))
	case !isRational:
		options.Field, options.Centre = at.Field(), at
	case !options.Field.Contains(value):
		position := slices.Index([]rune(text), '/') + 1
		return refuseAt(CodeNotPolynomial, position, fmt.Sprintf("The denominator is divisible by the characteristic %d, so this divides by zero.", p))
	default:
		options.At = value
	}
	return nil
}

// checkShift refuses a value of t whose powers, which the branch needs, are past the limit.
func (a *Analysis) checkShift() error {
	centre, ok := a.Centre()
	if !ok || a.Field.Characteristic() != 0 {
		return nil
	}
	bits := float64(centre.Height() - 1)
	if !centre.IsRational() { // the first powers show how the others grow
		square := centre.Pow(2)
		bits = float64(square.Pow(2).Height()-square.Height()) / 2
	}
	degree := slices.Max(poly.Degrees(slices.Concat(a.Curve, a.ModuleGenerators)))
	if bits*float64(degree)*math.Log10(2) > parse.MaxDigits {
		return refuseAt(CodeLimit, 0, "Written around this value, the polynomials would have coefficients of more than 10,000 digits, which is the limit.")
	}
	return nil
}

func refuseAt(code Code, position int, cause string) error {
	return located(&parse.Error{Code: code, Cause: cause, Position: position}, "at", placeOfAt, 1)
}
