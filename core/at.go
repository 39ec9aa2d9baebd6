package core

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"

	"example.com/lacuna/core/parse"
	"example.com/lacuna/core/poly"
)

// At returns the value of t whose branch is studied, or nil if there is none. It is
// [Request.At], or 0 if that is empty and the text of the curve means the local ring.
func (a *Analysis) At() *big.Rat {
	if a.at == nil {
		return nil
	}
	return new(big.Rat).Set(a.at)
}

const placeOfAt = "the value of t for the branch"

var infinities = strings.Fields(`∞ inf infty \infty infinity oo`)

func readAt(text string, field poly.Field) (*big.Rat, error) {
	if slices.Contains(infinities, strings.ToLower(strings.Trim(text, " +-"))) {
		return nil, refuseAt(CodeUnsupported, 0, "The branch at infinity is what the degrees describe already. Give a rational number, such as 0 or -1/2, or none.")
	}
	at, err := parse.Number(text)
	if err != nil {
		return nil, located(err, "at", placeOfAt, 1)
	}
	if !field.Contains(at) {
		position := slices.Index([]rune(text), '/') + 1
		return nil, refuseAt(CodeNotPolynomial, position, fmt.Sprintf("The denominator is divisible by the characteristic %d, so this divides by zero.", field.Characteristic()))
	}
	return at, nil
}

// checkShift refuses a value of t whose powers, which the branch needs, are past the limit.
func (a *Analysis) checkShift() error {
	if a.at == nil || a.Field != poly.Q {
		return nil
	}
	degree := slices.Max(poly.Degrees(slices.Concat(a.Curve, a.ModuleGenerators)))
	if bits := max(a.at.Num().BitLen(), a.at.Denom().BitLen()) - 1; float64(bits)*float64(degree)*math.Log10(2) > parse.MaxDigits {
		return refuseAt(CodeLimit, 0, "Written around this value, the polynomials would have coefficients of more than 10,000 digits, which is the limit.")
	}
	return nil
}

func refuseAt(code Code, position int, cause string) error {
	return located(&parse.Error{Code: code, Cause: cause, Position: position}, "at", placeOfAt, 1)
}
