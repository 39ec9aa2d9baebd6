package core

import (
	"context"
	"fmt"
	"slices"
	"strconv"

	"example.com/lacuna/core/internal/expression"
	"example.com/lacuna/core/semigroup"
)

// mostInteger bounds the integers in an expression about ideals, and the least element of each ideal on the way.
const mostInteger = 1_000_000

// ideal works out an expression as a relative ideal of Γ. An integer n stands for n + Γ.
func (s *setEvaluator) ideal(ctx context.Context, n expression.Node) (semigroup.Ideal, error) {
	ideal, err := s.unboundedIdeal(ctx, n)
	if err == nil && max(ideal.Min(), -ideal.Min()) > mostInteger {
		err = tooLargeInteger(n.At)
	}
	return ideal, err
}

func tooLargeInteger(at int) error {
	return refuseExpression(CodeLimit, at, "An ideal must start between −1,000,000 and 1,000,000, which is the limit.")
}

func (s *setEvaluator) unboundedIdeal(ctx context.Context, n expression.Node) (semigroup.Ideal, error) {
	if err := ctx.Err(); err != nil {
		return semigroup.Ideal{}, err
	}
	if value, ok := integerOf(n); ok {
		return s.gamma.Ideal(value), nil
	}
	switch {
	case !n.HoldsSet():
		return semigroup.Ideal{}, refuseExpression(CodeUnsupported, n.At, "Beside a set of degrees, this must be an integer or another such set.")
	case !isAboutIdeals(n):
		return semigroup.Ideal{}, refuseExpression(CodeUnsupported, n.At, "This is a module, beside a set of integers. Take its degrees first, as in d(M).")
	}
	switch n.Kind {
	case expression.Set:
		return map[string]semigroup.Ideal{"Γ": s.algebra.values, "J": s.gamma.Exact(), "ℕ": s.gamma.Naturals()}[n.Text], nil
	case expression.Differential:
		return s.degreesOf(ctx, n)
	case expression.List:
		s.notice("A list of integers stands for the ideal of Γ that they generate.")
		return s.foldIdeals(ctx, semigroup.Ideal.Union, n.Parts)
	case expression.Union:
		return s.foldIdeals(ctx, semigroup.Ideal.Union, n.Parts)
	case expression.Intersection:
		return s.foldIdeals(ctx, semigroup.Ideal.Intersection, n.Parts)
	case expression.Colon:
		return s.foldIdeals(ctx, semigroup.Ideal.Difference, n.Parts)
	case expression.Sum:
		return s.foldIdeals(ctx, semigroup.Ideal.Sum, n.Parts)
	default:
		return s.multiple(ctx, n)
	}
}

func (s *setEvaluator) degreesOf(ctx context.Context, n expression.Node) (semigroup.Ideal, error) {
	if n.Text == "o" && s.branch == nil {
		return semigroup.Ideal{}, refuseExpression(CodeUnsupported, n.At, "o(…) gives orders, which belong to a branch. For the whole curve, write d(…).")
	}
	if n.Text == "d" && s.branch != nil {
		s.notice("On a branch, d(…) of a module is read as its orders.")
	}
	m, err := s.module(ctx, n.Parts[0])
	return m.Degrees, err
}

// foldIdeals applies an operation from left to right. A part that is subtracted gives I − J = {n : n + J ⊆ I}.
func (s *setEvaluator) foldIdeals(ctx context.Context, op func(i, j semigroup.Ideal) semigroup.Ideal, parts []expression.Node) (total semigroup.Ideal, _ error) {
	for i, part := range parts {
		next, err := s.ideal(ctx, part)
		switch {
		case err != nil:
			return total, err
		case i > 0 && part.Inverse:
			total = total.Difference(next)
		case i > 0:
			total = op(total, next)
		case !part.Inverse:
			total = next
		case isNoInteger(part):
			return total, refuseExpression(CodeUnsupported, part.At, "The negatives of an ideal have no least element. Write Γ - I for its dual.")
		default:
			total = s.gamma.Ideal(-next.Min())
		}
	}
	return total, nil
}

// multiple returns n·I = I + ⋯ + I.
func (s *setEvaluator) multiple(ctx context.Context, n expression.Node) (semigroup.Ideal, error) {
	divides := slices.ContainsFunc(n.Parts, func(part expression.Node) bool { return part.Inverse })
	if n.Kind != expression.Product || len(n.Parts) != 2 || divides || isNoInteger(n.Parts[0]) {
		return semigroup.Ideal{}, refuseExpression(CodeUnsupported, n.At, "Degrees add where modules multiply. Sets of degrees take +, -, ∩ and ∪, and 2*I is I + I.")
	}
	count, _ := integerOf(n.Parts[0])
	if count < 1 || count > mostPower {
		return semigroup.Ideal{}, refuseExpression(CodeLimit, n.At, fmt.Sprintf("The n of n*I = I + ⋯ + I must be from 1 to %d.", mostPower))
	}
	summand, err := s.ideal(ctx, n.Parts[1])
	total := summand
	for i := 1; i < count && err == nil; i++ {
		total, err = total.Sum(summand), ctx.Err()
	}
	return total, err
}

// integerOf reads an integer from its digits, as over 𝔽_p the value of a literal is only its residue.
// One that is too long for an int becomes one that is merely above the limit.
func integerOf(n expression.Node) (int, bool) {
	if n.Kind == expression.Sum && len(n.Parts) == 1 && n.Parts[0].Inverse {
		value, ok := integerOf(n.Parts[0])
		return -value, ok
	}
	value, err := strconv.ParseInt(n.Text, 10, 32)
	return int(min(max(value, -mostInteger-1), mostInteger+1)), n.Kind == expression.Literal && (err == nil || value != 0)
}

func isNoInteger(n expression.Node) bool {
	_, ok := integerOf(n)
	return !ok
}
