package core

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/internal/expression"
	"example.com/lacuna/core/internal/fractional"
)

// moduleValue is a module, and what is said of its degrees. For a branch there are only those.
type moduleValue struct {
	Sets
	module *fractional.Module
}

func valueOf(m *fractional.Module) moduleValue { return moduleValue{unpredicted(m.Degrees()), m} }

// mostPower is the highest power of a module, and the highest multiple of an ideal.
const mostPower = 100

var predictions = map[fractional.Operation]Prediction{
	fractional.Sum: ByUnion, fractional.Product: BySum, fractional.Intersection: ByIntersection, fractional.Colon: ByDifference,
}

// ring keeps the conductor from one expression to the next.
func (s *setEvaluator) ring() *fractional.Ring {
	if s.analysis.ring == nil {
		s.analysis.ring = fractional.NewRing(s.whole, s.analysis.Field)
	}
	return s.analysis.ring
}

// module works out an expression as a module. A function or a form stands for its multiples by A.
func (s *setEvaluator) module(ctx context.Context, n expression.Node) (moduleValue, error) {
	switch {
	case isAboutIdeals(n):
		return moduleValue{}, refuseExpression(CodeUnsupported, n.At, "This is a set of integers, and a module is needed here.")
	case n.Kind == expression.Set && s.branch != nil:
		return s.namedOfBranch(ctx, n)
	case s.branch != nil:
		return moduleValue{}, refuseExpression(CodeUnsupported, n.At,
			"Modules are combined on the whole curve only: the method needs exact polynomials, and a branch keeps its modules as series cut short. Their orders can be combined, as in o(M) - o(Ω).")
	case !n.HoldsSet() && !hasDenominator(n):
		return s.principal(ctx, n)
	}
	switch n.Kind {
	case expression.Set:
		return s.namedModule(ctx, n)
	case expression.List:
		return s.generated(ctx, n)
	case expression.Sum:
		return s.fold(ctx, fractional.Sum, n.Parts)
	case expression.Product:
		return s.fold(ctx, fractional.Product, n.Parts)
	case expression.Intersection:
		return s.fold(ctx, fractional.Intersection, n.Parts)
	case expression.Colon:
		return s.fold(ctx, fractional.Colon, n.Parts)
	case expression.Power:
		return s.modulePower(ctx, n)
	case expression.Union:
		return moduleValue{}, refuseExpression(CodeUnsupported, n.At, "A union of modules is seldom a module. Write M + N for the module that it spans, or d(M) ∪ d(N) for the degrees.")
	default:
		return moduleValue{}, refuseExpression(CodeUnsupported, n.At, "The derivatives of a module’s elements form no module. Write d(M) for its degrees.")
	}
}

// hasDenominator reports whether n is a product or a power that divides, as 1/t and t^-2 do.
func hasDenominator(n expression.Node) bool {
	divides := func(part expression.Node) bool {
		return n.Kind == expression.Product && part.Inverse || hasDenominator(part)
	}
	return (n.Kind == expression.Product || n.Kind == expression.Power) && (n.Exponent < 0 || slices.ContainsFunc(n.Parts, divides))
}

func (s *setEvaluator) principal(ctx context.Context, n expression.Node) (moduleValue, error) {
	x, err := s.element(ctx, n)
	if err != nil {
		return moduleValue{}, err
	}
	m, err := s.ring().Principal(x.value())
	if errors.Is(err, basis.ErrEmpty) {
		return moduleValue{}, refuseExpression(CodeEmpty, n.At, "This is 0, and the zero module has no degrees.")
	}
	return valueOf(m), nil
}

func (s *setEvaluator) namedModule(ctx context.Context, n expression.Node) (moduleValue, error) {
	switch n.Text {
	case "A":
		return valueOf(s.ring().Algebra()), nil
	case "K[t]":
		return valueOf(s.ring().Polynomials()), nil
	}
	if err := s.checkExists(n); err != nil {
		return moduleValue{}, err
	}
	compute := s.analysis.Module
	if n.Text == "Ω" {
		compute = s.analysis.Differentials
	}
	polynomials, err := compute(ctx)
	if err != nil {
		return moduleValue{}, err
	}
	m, err := s.ring().Of(ctx, polynomials)
	if n.Text == "Ω" {
		return moduleValue{Sets{polynomials.Degrees(), s.gamma.Exact(), ByExactForms}, m}, err
	}
	return moduleValue{Sets{polynomials.Degrees(), polynomials.Expected(), ByGenerators}, m}, err
}

func (s *setEvaluator) namedOfBranch(ctx context.Context, n expression.Node) (moduleValue, error) {
	switch n.Text {
	case "A":
		return moduleValue{Sets: unpredicted(s.algebra.values)}, nil
	case "K[t]":
		return moduleValue{Sets: unpredicted(s.gamma.Naturals())}, nil
	}
	if err := s.checkExists(n); err != nil {
		return moduleValue{}, err
	}
	if n.Text == "Ω" {
		omega, err := s.differentials(ctx)
		return moduleValue{Sets: Sets{omega.values, s.gamma.Exact(), ByExactForms}}, err
	}
	m, err := s.branch.Module(ctx)
	if err != nil {
		return moduleValue{}, err
	}
	return moduleValue{Sets: Sets{m.Orders(), m.Expected(), ByGenerators}}, nil
}

// checkExists refuses Ω over 𝔽_p, and M if none was given.
func (s *setEvaluator) checkExists(n expression.Node) error {
	if n.Text == "Ω" {
		return s.checkCharacteristic(n.At)
	}
	if len(s.generators) == 0 {
		return refuseExpression(CodeEmpty, n.At, "M is the module of the input, and none was given. Give one, or write its generators here, as in (t^2, t^3).")
	}
	return nil
}

// generated returns the module of a list, whose zeros add nothing.
func (s *setEvaluator) generated(ctx context.Context, n expression.Node) (moduleValue, error) {
	nonzero := slices.DeleteFunc(slices.Clone(n.Parts), func(part expression.Node) bool {
		if part.HoldsSet() {
			return false
		}
		x, err := s.element(ctx, part) // fold meets an error again
		return err == nil && x.value().IsZero()
	})
	if len(nonzero) == 0 {
		return moduleValue{}, refuseExpression(CodeEmpty, n.At, "These generators are all 0, and the zero module has no degrees.")
	}
	m, err := s.fold(ctx, fractional.Sum, nonzero)
	m.Rule = ByGenerators
	return m, err
}

// fold applies an operation from left to right, to the modules and beside them to their degrees.
func (s *setEvaluator) fold(ctx context.Context, op fractional.Operation, parts []expression.Node) (moduleValue, error) {
	var total moduleValue
	for i, part := range parts {
		if err := checkOperand(op, part); err != nil {
			return total, err
		}
		next, err := s.module(ctx, part)
		if err == nil && part.Inverse {
			next, err = s.apply(ctx, fractional.Colon, valueOf(s.ring().Algebra()), next, part.At)
		}
		if err != nil {
			return total, err
		}
		if i == 0 {
			total = valueOf(next.module)
		} else if total, err = s.apply(ctx, op, total, next, part.At); err != nil {
			return total, err
		}
	}
	return total, nil
}

// checkOperand lets a part be an inverse only where it is a function in a denominator.
func checkOperand(op fractional.Operation, part expression.Node) error {
	switch {
	case !part.Inverse:
		return nil
	case op == fractional.Sum:
		return refuseExpression(CodeUnsupported, part.At, "Modules are not subtracted. Write M : N for their quotient, or d(M) - d(N) for the difference of their degrees.")
	case part.HoldsSet():
		return refuseExpression(CodeUnsupported, part.At, "Only a function divides a module. Write M : N for the quotient of two modules.")
	}
	return nil
}

// apply carries on the prediction of the left operand, and takes the true degrees of the right one.
func (s *setEvaluator) apply(ctx context.Context, op fractional.Operation, left, right moduleValue, at int) (moduleValue, error) {
	m, err := op.Apply(ctx, left.module, right.module)
	if err != nil {
		return moduleValue{}, refuseIfLarge(err, at)
	}
	return moduleValue{Sets{m.Degrees(), op.Predict(left.Predicted, right.Degrees), predictions[op]}, m}, nil
}

// modulePower returns Mⁿ, and A : Mⁿ for M⁻ⁿ.
func (s *setEvaluator) modulePower(ctx context.Context, n expression.Node) (moduleValue, error) {
	exponent := max(n.Exponent, -n.Exponent)
	if exponent > mostPower {
		return moduleValue{}, refuseExpression(CodeLimit, n.At, fmt.Sprintf("The limit for a power of a module, or of a denominator, is %d.", mostPower))
	}
	base, err := s.module(ctx, n.Parts[0])
	if err != nil {
		return base, err
	}
	total := valueOf(s.ring().Algebra())
	for range exponent {
		if total, err = s.apply(ctx, fractional.Product, total, base, n.At); err != nil {
			return total, err
		}
	}
	if n.Exponent >= 0 {
		return total, nil
	}
	if n.HoldsSet() {
		s.notice("A negative power of a module N is read as A divided by its power, so N^-1 is A : N.")
	}
	return s.apply(ctx, fractional.Colon, valueOf(s.ring().Algebra()), total, n.At)
}
