package family

import (
	"context"
	"errors"
	"math"
	"slices"

	"example.com/lacuna/core/family/internal/macaulay"
	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/poly"
)

// solve computes the member at one value c as a single curve. At all others a − c is a unit, which
// often gives an equivalent family of lower degrees, in a power of a − c or without a parameter.
func solve(ctx context.Context, fs generators, within limits) (Family, error) {
	c := fs.centre()
	lower, err := fs.translated(c).lowered(ctx)
	if err != nil {
		return Family{}, err
	}
	deflated, power := lower.deflated()
	found, err := coverNonzero(ctx, deflated, within)
	if err != nil {
		return Family{}, err
	}
	central, err := fs.outcomeAt(ctx, c)
	if err != nil {
		return Family{}, err
	}

	// No condition has the root 0, so they stay squarefree and coprime.
	for i, part := range found.parts {
		found.parts[i].Condition = factoring.Inflated(part.Condition, power)
	}
	found.parts = append(found.parts, central.where(poly.Q.Power(1)))
	for i, part := range found.parts {
		found.parts[i].Condition = translate(part.Condition, c.Neg())
	}
	return found.merged(ctx, fs.leadProduct())
}

// centreCandidates bounds the values that are tried. A family that offers more is dense about any of them.
const centreCandidates = 4

// centre returns the c for which the generators have the fewest terms in a − c, among 0 and
// the roots of their linear coefficients. Any c would be right.
func (fs generators) centre() poly.Number {
	var best poly.Number
	fewest, tried := fs.termCount(), 0
	for _, coefficient := range slices.Concat(fs...) {
		if tried == centreCandidates {
			break
		}
		if coefficient.Degree() != 1 || !coefficient.Has(0) {
			continue
		}
		tried++
		c := rootOfLinear(coefficient)
		count := fs.translated(c).termCount()
		if count < fewest {
			best, fewest = c, count
		}
	}
	return best
}

func (fs generators) termCount() int {
	count := 0
	for _, coefficient := range slices.Concat(fs...) {
		count += coefficient.TermCount()
	}
	return count
}

// translated returns the generators with a + c for a.
func (fs generators) translated(c poly.Number) generators {
	moved := make(generators, len(fs))
	for i, f := range fs {
		moved[i] = f.Map(func(coefficient poly.Poly) poly.Poly { return translate(coefficient, c) }).Integral()
	}
	return moved
}

// translate returns f(a + c) for a rational c.
func translate(f poly.Poly, c poly.Number) poly.Poly {
	rational, _ := c.Rat()
	return f.Translate(rational)
}

// limits choose between the two methods.
type limits struct {
	// quickSide is the side of a Macaulay matrix up to which minors are too quick to try anything else.
	quickSide int
	// maxEntries keeps a matrix, and the bounds on its entries, within a browser's memory.
	// A plane curve of degrees m, n has (mn − 1)² entries at most.
	maxEntries int
}

var defaultLimits = limits{quickSide: 100, maxEntries: 2048 * 2048}

// coverNonzero covers the values a ≠ 0.
//
// Minors nearly always win, but where tables do, they need little work. So they get a try first,
// with a budget that grows more slowly than the cost of the minors.
func coverNonzero(ctx context.Context, fs generators, within limits) (cover, error) {
	if !fs.hasParameter() {
		generic, err := fs.outcomeAt(ctx, poly.Q.Int(0))
		return cover{generic: generic}, err
	}
	side := fs[0].Degree() * fs[len(fs)-1].Degree()
	if side > within.quickSide {
		cube := float64(side) * float64(side) * float64(side)
		found, err := coverByTables(ctx, fs, &budget{cube / 4})
		if !errors.Is(err, errBudget) {
			return found, err
		}
	}
	found, err := coverByMinors(ctx, fs, within.maxEntries)
	if errors.Is(err, macaulay.ErrTooLarge) {
		return coverByTables(ctx, fs, &budget{math.Inf(1)})
	}
	return found, err
}
