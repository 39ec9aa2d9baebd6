package core

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"example.com/lacuna/core/internal/expression"
	"example.com/lacuna/core/internal/fractional"
	"example.com/lacuna/core/semigroup"
)

// Sets describes a module or an ideal of Γ that an expression gives.
type Sets struct {
	// Degrees is the ideal, or the degrees of the module. It may have negative elements.
	Degrees semigroup.Ideal
	// Predicted is what the Rule gives. One of the two sets holds the other.
	Predicted semigroup.Ideal
	Rule      Prediction
}

// Prediction is a way to guess the degrees of a module from sets of degrees alone.
type Prediction string

// The last four belong to the outermost operation of an expression, and take the true degrees of its operands.
const (
	// NoPrediction is for an ideal, for A and for K[t]. Predicted is then Degrees.
	NoPrediction Prediction = ""
	// ByGenerators takes the ideal that the degrees of the generators generate.
	ByGenerators Prediction = "generators"
	// ByExactForms takes J for Ω.
	ByExactForms   Prediction = "exact"
	ByUnion        Prediction = "union"        // d(M) ∪ d(N) ⊆ d(M + N)
	BySum          Prediction = "sum"          // d(M) + d(N) ⊆ d(M·N)
	ByIntersection Prediction = "intersection" // d(M) ∩ d(N) ⊇ d(M ∩ N)
	ByDifference   Prediction = "difference"   // d(M) − d(N) ⊇ d(M : N)
)

// Gained returns the degrees that were not predicted, in ascending order.
func (s Sets) Gained() []int { return s.Degrees.Minus(s.Predicted) }

// Lost returns the predicted degrees that the module lacks, in ascending order.
func (s Sets) Lost() []int { return s.Predicted.Minus(s.Degrees) }

func unpredicted(degrees semigroup.Ideal) Sets { return Sets{degrees, degrees, NoPrediction} }

func (s Sets) report(r *EvaluatedReport) {
	r.Generators, r.Gained, r.Lost = s.Degrees.Generators(), s.Gained(), s.Lost()
}

// setEvaluator works out the expressions that hold a set.
type setEvaluator struct {
	*evaluator
	gamma   semigroup.Semigroup
	notices []string
}

func (e *evaluator) sets(ctx context.Context, root expression.Node) (Evaluation, error) {
	s := &setEvaluator{evaluator: e, gamma: e.algebra.values.Semigroup()}
	if isAboutIdeals(root) {
		ideal, err := s.ideal(ctx, root)
		return Evaluation{Kind: KindIdeal, Sets: new(unpredicted(ideal)), Notices: s.notices}, err
	}
	m, err := s.module(ctx, root)
	return Evaluation{Kind: KindModule, Sets: &m.Sets, Notices: s.notices}, err
}

// isAboutIdeals reports whether n has an operand that is a set of integers.
func isAboutIdeals(n expression.Node) bool {
	switch {
	case n.Kind == expression.Set:
		return n.Text == "Γ" || n.Text == "J" || n.Text == "ℕ"
	case n.Kind == expression.Differential:
		return n.HoldsSet()
	case n.Kind == expression.List && (n.Text == "{" || n.Text == "⟨") && !slices.ContainsFunc(n.Parts, isNoInteger):
		return true
	}
	return slices.ContainsFunc(n.Parts, isAboutIdeals)
}

func (s *setEvaluator) notice(text string) {
	if !slices.Contains(s.notices, text) {
		s.notices = append(s.notices, text)
	}
}

// refuseIfLarge puts a limit of package fractional into words.
func refuseIfLarge(err error, at int) error {
	switch {
	case errors.Is(err, fractional.ErrGenus):
		return refuseExpression(CodeLimit, at, fmt.Sprintf("An intersection or a quotient of modules needs the conductor, and the limit for that is genus %d.", fractional.MaxGenus))
	case errors.Is(err, fractional.ErrSize):
		return refuseExpression(CodeLimit, at, fmt.Sprintf("A generator here would have a degree above %d, or coefficients of over %d bits, which is the limit.", fractional.MaxDegree, fractional.MaxHeight))
	case errors.Is(err, fractional.ErrField):
		return refuseExpression(CodeLimit, at, "An intersection or a quotient of modules"+needsSplitPrimes)
	}
	return err
}
