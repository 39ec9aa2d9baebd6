package implicit

import (
	"context"
	"fmt"
	"slices"

	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/poly"
)

// FailureKind is a way to fail the test for one place at infinity.
type FailureKind int

// The ways to fail. All but Power prove that there are at least two places.
const (
	// SeveralPoints: the leading form Polynomial has Count distinct linear factors over ℂ.
	SeveralPoints FailureKind = iota
	// SeveralRates: the Newton polygon for Polynomial has more than one side.
	SeveralRates
	// SeveralLeads: that polygon has one side, whose polynomial has distinct roots.
	SeveralLeads
	// Factor: Polynomial divides f, and f is no power of it.
	Factor
	// Power: f is a constant times Polynomial to the power Count.
	Power
)

// Failure says why an equation is not that of a curve with one place at infinity.
type Failure struct {
	Kind       FailureKind
	Polynomial poly.Multi
	Count      int
}

func (f *Failure) Error() string {
	const (
		several = "This curve has more than one place at infinity"
		needed  = " Degrees need exactly one place, that is, one way to go to infinity over ℂ, as y^2 = x^3 + x^2 has."
	)
	switch f.Kind {
	case SeveralPoints:
		return fmt.Sprintf("This curve has at least %s places at infinity: it goes there in %[1]s directions over ℂ, one for each distinct linear factor of %s.",
			inWords(f.Count), f.named("its terms of highest degree, %s", "its terms of highest degree")) + needed
	case SeveralRates:
		return several + fmt.Sprintf(": far out, %s grows at different rates on different parts of it, as its Newton polygon has several sides.", f.named("%s", "an approximate root")) + needed
	case SeveralLeads:
		return several + fmt.Sprintf(": far out, it splits into parts on which %s has the same rate of growth but different leading coefficients.", f.named("%s", "an approximate root")) + needed
	case Factor:
		return several + fmt.Sprintf(": its equation has %s, so it is a union of curves, and each goes to infinity. Study one factor at a time.", f.named("the factor %s", "a factor"))
	default:
		return fmt.Sprintf("This equation is %s to the power %d, so it counts its curve %s times. Leave the power out.", f.named("%s", "a polynomial"), f.Count, inWords(f.Count))
	}
}

// named writes the polynomial into a phrase, unless it is too long to read there.
func (f *Failure) named(phrase, otherwise string) string {
	if text := f.Polynomial.Typed("x", "y"); len(text) <= 80 {
		return fmt.Sprintf(phrase, text)
	}
	return otherwise
}

func inWords(n int) string {
	if words := []string{"two", "three", "four", "five", "six"}; 2 <= n && n < 2+len(words) {
		return words[n-2]
	}
	return fmt.Sprint(n)
}

// severalPoints returns nil if the curve meets the line at infinity in one point.
func severalPoints(ctx context.Context, f poly.Multi) (*Failure, error) {
	total := func(term poly.Term) int { return term.Exponents[0] + term.Exponents[1] }
	degree := total(slices.MaxFunc(f, func(a, b poly.Term) int { return total(a) - total(b) }))
	form := slices.DeleteFunc(f, func(term poly.Term) bool { return total(term) < degree })
	slopes := form.Substitute(poly.Q.Power(0), poly.Q.Power(1))
	repeated, err := factoring.GCD(ctx, slopes, slopes.Derivative())
	if err != nil {
		return nil, err
	}
	count := slopes.Degree() - repeated.Degree()
	if slopes.Degree() < degree {
		count++ // the vertical direction
	}
	if count == 1 {
		return nil, nil
	}
	return &Failure{SeveralPoints, form, count}, nil
}
