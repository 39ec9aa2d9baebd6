package branch

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/poly"
)

// PrecisionError says that a result may depend on terms that an O(tⁿ) hides.
type PrecisionError struct {
	// Enough is an n for which O(tⁿ) in every generator would do. For the orders that
	// assumes the missing terms to be zero, and it is 0 if zeros would never do.
	Enough  int
	message string
}

func (e *PrecisionError) Error() string { return e.message }

// explainTerms words errUndetermined for a result that O(tⁿ) would determine.
func explainTerms(err error, result string, n int) error {
	if !errors.Is(err, errUndetermined) {
		return err
	}
	return &PrecisionError{n, fmt.Sprintf("%s may depend on the terms that O(…) hides. It needs the terms up to t^%d, that is O(t^%d).", result, n-1, n)}
}

// explainOrders words errUndetermined for the orders, after finding out how many terms they need.
func explainOrders(ctx context.Context, err error, factors []given, module []poly.Poly) error {
	if !errors.Is(err, errUndetermined) {
		return err
	}
	short := slices.MinFunc(factors, func(f, g given) int { return f.known - g.known }).known
	opening := fmt.Sprintf("The orders may depend on the terms that O(t^%d) hides.", short)
	whole, err := NewAlgebra(ctx, polynomials(factors)...)
	if _, improper := errors.AsType[*ImproperError](err); improper || errors.Is(err, basis.ErrEmpty) {
		return &PrecisionError{0, fmt.Sprintf("%s The terms given so far leave infinitely many gaps. Give those up to t^%d at least, and on until one is not zero.", opening, short)}
	} else if err != nil {
		return err
	}
	// Every generator of Γ shows below this, and then no higher term matters.
	enough := whole.semigroup.Conductor() + whole.semigroup.Multiplicity() + 1
	for low := short; low+1 < enough; {
		middle := (low + enough) / 2
		switch err := attempt(ctx, factors, module, middle); {
		case err == nil:
			enough = middle
		case errors.Is(err, errUndetermined):
			low = middle
		default:
			return err
		}
	}
	return &PrecisionError{enough, fmt.Sprintf("%s How many are needed depends on what they are. If they are zero, O(t^%d) is enough.", opening, enough)}
}

// attempt finds all orders, with the factors continued by zeros up to O(tⁿ).
func attempt(ctx context.Context, factors []given, module []poly.Poly, n int) error {
	factors = slices.Clone(factors)
	for i, f := range factors {
		factors[i].known = max(f.known, n)
	}
	a, err := newAlgebra(ctx, factors)
	if err == nil && factors[0].Field().Characteristic() == 0 {
		_, err = a.differentials(ctx)
	}
	if err == nil && module != nil {
		_, err = a.module(ctx, withPrecision(module, nil))
	}
	return err
}
