package branch

import (
	"context"
	"errors"
	"fmt"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// ImproperError says that all orders in an algebra share a factor, so that they
// form no numerical semigroup. Every generator is then a polynomial in one h(t) of
// that order.
type ImproperError struct {
	// Index is the gcd of the orders, and the order of Inner.
	Index int
	// Inner is h(t). It and Proper are not set for a single generator that ends in O(tⁿ).
	Inner poly.Poly
	// Proper holds gᵢ with fᵢ(t) = gᵢ(h(t)). Their orders at 0 form a numerical semigroup.
	Proper []poly.Poly
}

func (e *ImproperError) Error() string {
	return fmt.Sprintf("All orders are multiples of %d, because the parametrization covers the branch %[1]d times. Continue with a proper parametrization.", e.Index)
}

// requireIndexOne makes sure that the sweep for an algebra ends.
//
// A proper parametrization is the normalization of its curve, and so of each branch.
// Any other is a proper one composed with some h, and the index is the order of h.
// A truncated generator needs no check if there is a second one: their products
// outnumber the orders, so some row must run out of terms.
func requireIndexOne(ctx context.Context, q problem) error {
	orders := ordersOf(q.factors)
	switch {
	case len(orders) == 0 && q.isTruncated():
		return errUndetermined
	case len(orders) == 0:
		return basis.ErrEmpty
	case semigroup.GCD(orders...) == 1, q.horizon < unbounded, q.isTruncated() && len(orders) > 1:
		return nil
	}
	generators := polynomials(q.factors)
	if len(orders) == 1 && q.isTruncated() {
		// The only generator is h itself, whatever its missing terms are.
		return &ImproperError{Index: orders[0]}
	}
	improper, ok := errors.AsType[*basis.ImproperError](basis.CheckIndex(ctx, generators...))
	if ok && improper.Inner.Order() > 1 {
		return &ImproperError{improper.Inner.Order(), improper.Inner, improper.Proper}
	}
	return ctx.Err()
}
