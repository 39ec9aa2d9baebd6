package core

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/branch"
	"example.com/lacuna/core/internal/expression"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// space is A, M or Ω, of the whole curve or of a branch.
type space struct {
	values    semigroup.Ideal
	basis     func(context.Context) ([]poly.Poly, error)
	remainder func(context.Context, poly.Poly) (poly.Poly, error)
}

func spaceOf(m *basis.Module) space {
	return space{m.Degrees(), func(context.Context) ([]poly.Poly, error) { return m.Basis(), nil }, m.Remainder}
}

// evaluator works out expressions on one curve, by degrees or by orders.
type evaluator struct {
	analysis *Analysis
	// branch is nil for degrees, and whole is nil for orders.
	branch *Branch
	whole  *basis.Algebra
	scope  Scope
	// coordinates and generators are those of the curve and the module, or of the branch.
	coordinates, generators []poly.Poly
	algebra                 space
	// The others cost more, and are computed when asked for.
	differentials, module func(context.Context) (space, error)
	planeName             func(context.Context, expression.Node) (element, error)
}

func (a *Analysis) evaluator(ctx context.Context, scope Scope) (*evaluator, error) {
	if scope.Orders {
		return a.branchEvaluator(ctx, scope)
	}
	algebra, err := a.Algebra(ctx)
	if err != nil {
		return nil, err
	}
	e := a.wholeEvaluator(scope, algebra, a.Differentials, a.Module)
	e.planeName = e.ofPlaneCurve
	return e, nil
}

func (a *Analysis) wholeEvaluator(scope Scope, algebra *basis.Algebra, differentials, module func(context.Context) (*basis.Module, error)) *evaluator {
	asSpace := func(compute func(context.Context) (*basis.Module, error)) func(context.Context) (space, error) {
		return func(ctx context.Context) (space, error) {
			m, err := compute(ctx)
			if err != nil {
				return space{}, err
			}
			return spaceOf(m), nil
		}
	}
	return &evaluator{
		analysis: a, whole: algebra, scope: scope, coordinates: a.Curve, generators: a.ModuleGenerators,
		algebra:       space{algebra.Semigroup().Ideal(0), algebra.Basis, algebra.Remainder},
		differentials: asSpace(differentials), module: asSpace(module),
	}
}

func (a *Analysis) branchEvaluator(ctx context.Context, scope Scope) (*evaluator, error) {
	b, err := a.Branch(ctx)
	if err != nil {
		return nil, err
	}
	algebra, err := b.Algebra(ctx)
	if err != nil {
		return nil, err
	}
	asSpace := func(compute func(context.Context) (*branch.Module, error)) func(context.Context) (space, error) {
		return func(ctx context.Context) (space, error) {
			m, err := compute(ctx)
			if err != nil {
				return space{}, err
			}
			return space{m.Orders(), m.Basis, m.Remainder}, nil
		}
	}
	e := &evaluator{
		analysis: a, branch: b, scope: scope, coordinates: b.Curve, generators: b.ModuleGenerators,
		algebra:       space{algebra.Semigroup().Ideal(0), algebra.Basis, algebra.Remainder},
		differentials: asSpace(b.Differentials), module: asSpace(b.Module),
	}
	e.planeName = e.ofPlaneBranch
	return e, nil
}

// measure returns the degree or the order.
func (e *evaluator) measure(f poly.Poly) int {
	if e.branch != nil {
		return f.Order()
	}
	return f.Degree()
}

func (e *evaluator) coordinate(i int) element {
	x := function(e.coordinates[i], true)
	if e.branch != nil && e.analysis.precision[i] > 0 {
		x.known = e.analysis.precision[i]
	}
	return x
}

// named returns what the page calls by a name.
func (e *evaluator) named(ctx context.Context, n expression.Node) (element, error) {
	if i := slices.Index(e.scope.Curve, n.Text); i >= 0 {
		return e.coordinate(i), nil
	}
	if i := slices.Index(e.scope.Module, n.Text); i >= 0 {
		return function(e.generators[i], false), nil
	}
	switch letter, _, _ := strings.Cut(n.Text, "_"); letter {
	case "f":
		f, err := basisElement(ctx, e.algebra, "A", n)
		return function(f, true), err
	case "ω":
		omega, err := e.forms(ctx, n.At)
		if err != nil {
			return element{}, err
		}
		f, err := basisElement(ctx, omega, "Ω", n)
		return function(f, true).as(derivative), err
	case "F", "G", "H":
		f, err := e.ofModule(ctx, letter, n)
		return function(f, false), err
	case "u":
		if e.branch == nil && e.analysis.options.Variable != "u" {
			return element{}, refuseExpression(CodeUnsupported, n.At, "The letter u is t − t₀ in a branch, and this is the whole curve. Write t.")
		}
		return function(e.analysis.Field.Power(1), false), nil
	case "W", "X", "Y", "g":
		if e.analysis.Field.Characteristic() != 0 {
			return element{}, refuseExpression(CodeUnsupported, n.At, n.Text+" needs characteristic 0.")
		}
		return e.planeName(ctx, n)
	}
	return element{}, refuseExpression(CodeSyntax, n.At, fmt.Sprintf("This curve has no coordinate %s. It has %s.", n.Text, strings.Join(e.scope.Curve, ", ")))
}

// forms returns Ω, or refuses the form at a position.
func (e *evaluator) forms(ctx context.Context, at int) (space, error) {
	if err := e.checkCharacteristic(at); err != nil {
		return space{}, err
	}
	return e.differentials(ctx)
}

func (e *evaluator) checkCharacteristic(at int) error {
	if p := e.analysis.Field.Characteristic(); p != 0 {
		return refuseExpression(CodeUnsupported, at, fmt.Sprintf("Forms need characteristic 0: here d(t^%d) is 0, so a degree does not say what is exact.", p))
	}
	return nil
}

func basisElement(ctx context.Context, of space, name string, n expression.Node) (poly.Poly, error) {
	elements, err := of.basis(ctx)
	if err != nil {
		return poly.Poly{}, err
	}
	i, err := position(n, len(elements), "The canonical basis of "+name)
	if err != nil {
		return poly.Poly{}, err
	}
	return elements[i], nil
}

// position returns the place of a numbered name in its list, counted from 0.
func position(n expression.Node, count int, list string) (int, error) {
	letter, digits, _ := strings.Cut(n.Text, "_")
	if i, err := strconv.Atoi(digits); err == nil && 1 <= i && i <= count {
		return i - 1, nil
	}
	holds := fmt.Sprintf("runs from %s1 to %[1]s%d", letter, count)
	switch count {
	case 0:
		holds = "is empty"
	case 1:
		holds = "holds only " + letter + "1"
	}
	return 0, refuseExpression(CodeSyntax, n.At, fmt.Sprintf("There is no such element. %s %s.", list, holds))
}

// ofModule returns a Gᵢ of the canonical basis, or a generator Hᵢ made monic.
func (e *evaluator) ofModule(ctx context.Context, letter string, n expression.Node) (poly.Poly, error) {
	switch {
	case len(e.generators) == 0:
		return poly.Poly{}, refuseExpression(CodeEmpty, n.At, "This names an element of the module, and no module was given.")
	case letter == "F":
		return poly.Poly{}, refuseExpression(CodeSyntax, n.At, "There is no such generator. The module has "+strings.Join(e.scope.Module, ", ")+".")
	case letter == "H":
		nonzero := slices.DeleteFunc(slices.Clone(e.generators), poly.Poly.IsZero)
		i, err := position(n, len(nonzero), "The list of monic generators")
		return nonzero[i].Times(nonzero[i].Coeff(e.measure(nonzero[i])).Inv()), err
	}
	module, err := e.module(ctx)
	if err != nil {
		return poly.Poly{}, err
	}
	return basisElement(ctx, module, "M", n)
}

// ofPlaneCurve returns the prepared coordinates X and Y, their W, or an approximate root gᵢ.
func (e *evaluator) ofPlaneCurve(ctx context.Context, n expression.Node) (element, error) {
	plane, ok, err := e.analysis.Plane(ctx)
	if err != nil {
		return element{}, err
	} else if !ok {
		return element{}, notPlane(n)
	}
	switch prepared := plane.Prepare(); n.Text {
	case "X":
		return function(prepared.X, true), nil
	case "Y":
		return function(prepared.Y, true), nil
	case "W":
		return e.wronskian(function(prepared.X, true), function(prepared.Y, true)), nil
	}
	roots, err := plane.ApproximateRoots(ctx)
	if err != nil {
		return element{}, err
	}
	i, err := position(n, len(roots), "The list of approximate roots")
	if err != nil {
		return element{}, err
	}
	return function(roots[i].Substitute(e.coordinates[plane.Coordinates[0]], e.coordinates[plane.Coordinates[1]]), true), nil
}

// ofPlaneBranch returns the W of the two coordinates, the one of higher order first, as for degrees.
func (e *evaluator) ofPlaneBranch(_ context.Context, n expression.Node) (element, error) {
	if n.Text != "W" {
		return element{}, refuseExpression(CodeUnsupported, n.At, n.Text+" is defined for the whole curve, by degrees.")
	} else if len(e.coordinates) != 2 {
		return element{}, notPlane(n)
	}
	x, y := e.coordinate(0), e.coordinate(1)
	if x.value().Order() < y.value().Order() {
		x, y = y, x
	}
	return e.wronskian(x, y), nil
}

// wronskian returns W = mX′Y − nY′X, where n and m are the degrees of X and Y.
func (e *evaluator) wronskian(x, y element) element {
	n, m := big.NewRat(int64(e.measure(x.value())), 1), big.NewRat(int64(e.measure(y.value())), 1)
	first := x.derived(derivative).times(y).mapped(func(f poly.Poly) poly.Poly { return f.Scale(m) })
	second := y.derived(derivative).times(x).mapped(func(f poly.Poly) poly.Poly { return f.Scale(n).Neg() })
	return first.plus(second)
}

func notPlane(n expression.Node) error {
	return refuseExpression(CodeUnsupported, n.At, n.Text+" belongs to a plane curve, which has two coordinates.")
}
