package core

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"example.com/lacuna/core/branch"
	"example.com/lacuna/core/internal/expression"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// functionOrForm works out an expression, and says where it lies.
func (e *evaluator) functionOrForm(ctx context.Context, text string, tree expression.Tree) (Evaluation, error) {
	x, err := e.element(ctx, tree.Root)
	if err != nil {
		return Evaluation{}, err
	}
	result := Evaluation{Kind: KindFunction, InCoordinates: x.own, Names: tree.Root.Names(), Notices: tree.Notices}
	if x.known < unlimited {
		x, result.Precision = x.truncated(), x.known
	}
	result.Value, result.Summands = x.value(), slices.DeleteFunc(slices.Clone(x.summands), poly.Poly.IsZero)
	if result.Degree = e.measure(result.Value); result.Degree < 0 && x.known < unlimited {
		return Evaluation{}, refuseExpression(CodeAmbiguous, -1, fmt.Sprintf("All terms below order %d cancel, and the O(…) of the curve hides the others. Give more terms of the curve.", x.known))
	}
	if x.grade == plainFunction {
		err = e.judgeFunction(ctx, x, &result)
	} else {
		err = e.judgeForm(ctx, x, &result)
	}
	if err != nil {
		return Evaluation{}, err
	}
	step, err := e.cancellation(ctx, result)
	if text = strings.TrimRight(text, " .;\n"); tree.Open {
		text = "(" + text + ")"
	}
	if step != "" {
		result.Next = text + step
	}
	return result, err
}

func (e *evaluator) judgeFunction(ctx context.Context, x element, result *Evaluation) (err error) {
	result.Attained = e.algebra.values.Contains(result.Degree)
	if result.Member = x.own; !x.own {
		result.Member, err = e.holds(ctx, e.algebra, result.Value, x.known)
	}
	if err != nil || len(e.generators) == 0 {
		return err
	}
	module, err := e.module(ctx)
	if err != nil {
		return err
	}
	inModule, err := e.holds(ctx, module, result.Value, x.known)
	if _, isOpen := errors.AsType[*Error](err); isOpen {
		result.Notices = append(result.Notices, "Whether it lies in M depends on terms that the O(…) of the curve hides.")
		return nil
	}
	result.InModule = &inModule
	return err
}

// judgeForm uses that A holds the constants: so a form is dg, for some g in A, exactly if its integral lies in A.
func (e *evaluator) judgeForm(ctx context.Context, x element, result *Evaluation) (err error) {
	result.Kind, result.Integral = KindForm, integral(result.Value)
	result.ExactDegree = result.Degree >= 0 && e.algebra.values.Contains(result.Degree+1)
	if result.Exact, err = e.holds(ctx, e.algebra, result.Integral, x.known+1); err != nil {
		return err
	}
	if result.Exact && e.whole != nil {
		result.Potential, err = e.whole.Express(ctx, result.Integral)
	}
	if result.Exact || x.own {
		result.Member, result.Attained = true, result.Degree >= 0
		return err
	}
	omega, err := e.differentials(ctx)
	if err != nil {
		return err
	}
	result.Attained = omega.values.Contains(result.Degree)
	result.Member, err = e.holds(ctx, omega, result.Value, x.known)
	return err
}

func integral(f poly.Poly) poly.Poly {
	coefficients := make([]poly.Number, f.Degree()+2)
	for d := range f.Degree() + 1 {
		coefficients[d+1] = f.Coeff(d).Quo(poly.Q.Int(int64(d + 1)))
	}
	return f.Field().FromCoeffs(coefficients...)
}

// holds reports whether f + O(t^known) lies in a space. The unknown terms change no lower
// term of the remainder, and a branch's space holds them all from its conductor on.
func (e *evaluator) holds(ctx context.Context, s space, f poly.Poly, known int) (bool, error) {
	if f.IsZero() || !s.values.Contains(e.measure(f)) {
		return f.IsZero(), nil
	}
	remainder, err := s.remainder(ctx, f)
	switch {
	case err != nil:
		return false, err
	case !remainder.IsZero() && remainder.Order() < known:
		return false, nil
	case known < s.values.Conductor():
		return false, refuseExpression(CodeAmbiguous, -1, fmt.Sprintf("This has order %d, but where it lies depends on terms that the O(…) of the curve hides. Give more terms of the curve.", f.Order()))
	}
	return true, nil
}

// cancellation writes the next step of the division by A, or by dA for a form.
func (e *evaluator) cancellation(ctx context.Context, result Evaluation) (string, error) {
	leading := result.Value
	if result.Kind == KindForm {
		leading = result.Integral
	}
	degree := e.measure(leading)
	if leading.IsZero() || !e.algebra.values.Contains(degree) || degree > e.mostDegree() {
		return "", nil
	}
	product, lead, err := e.productOfDegree(ctx, degree)
	if _, isOpen := errors.AsType[*branch.PrecisionError](err); isOpen {
		return "", nil
	} else if err != nil {
		return "", err
	}
	if result.Kind == KindForm && slices.Contains(e.scope.Curve, product) {
		product = "d" + product
	} else if result.Kind == KindForm {
		product = "d(" + product + ")"
	}
	return signedTerm(leading.Coeff(degree).Quo(lead).Neg(), product), nil
}

// productOfDegree writes a product of coordinates, or else of the canonical basis, and gives its leading coefficient.
func (e *evaluator) productOfDegree(ctx context.Context, degree int) (string, poly.Number, error) {
	if product, lead, ok := e.productOf(e.coordinates, e.scope.Curve, degree); ok {
		return product, lead, nil
	}
	canonical, err := e.algebra.basis(ctx)
	if err != nil {
		return "", poly.Number{}, err
	}
	names := make([]string, len(canonical))
	for i := range names {
		names[i] = numbered("f", i)
	}
	product, lead, _ := e.productOf(canonical, names, degree) // their degrees generate Γ
	return product, lead, nil
}

func (e *evaluator) productOf(factors []poly.Poly, names []string, degree int) (_ string, lead poly.Number, ok bool) {
	var usable, degrees []int
	for i, f := range factors {
		if d := e.measure(f); d > 0 {
			usable, degrees = append(usable, i), append(degrees, d)
		}
	}
	exponents, ok := semigroup.NewMonoid(degrees...).Factor(degree)
	lead = e.analysis.Field.Int(1)
	var powers []string
	for k, exponent := range exponents {
		i := usable[k]
		lead = lead.Mul(factors[i].Coeff(degrees[k]).Pow(exponent))
		if exponent == 1 {
			powers = append(powers, names[i])
		} else if exponent > 1 {
			powers = append(powers, fmt.Sprintf("%s^%d", names[i], exponent))
		}
	}
	return strings.Join(powers, " "), lead, ok
}

// signedTerm writes c times a product, which is empty for 1, to follow other terms.
func signedTerm(c poly.Number, product string) string {
	sign, coefficient := " + ", c.Poly().Typed()
	if len(c.Summands()) > 1 {
		coefficient = "(" + coefficient + ")"
	} else if size, isNegative := strings.CutPrefix(coefficient, "-"); isNegative {
		sign, coefficient = " - ", size
	}
	switch _, isRational := c.Rat(); {
	case product == "":
		return sign + coefficient
	case coefficient == "1":
		return sign + product
	case !isRational:
		return sign + coefficient + "*" + product
	}
	return sign + coefficient + " " + product
}
