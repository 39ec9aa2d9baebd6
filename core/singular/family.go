package singular

import (
	"context"
	"slices"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/family"
	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
)

// Family holds the singular points of the members of a family with one parameter.
type Family struct {
	// Generic holds for all but finitely many values.
	Generic Members
	// Exceptional has an entry for each of [family.Family.Exceptional], with one
	// element for each factor of its condition, in ascending degree.
	Exceptional [][]Members
}

// Members are curves of a family that have the same kinds of singular points.
type Members struct {
	// Condition is monic, and its roots are their values of the parameter. It is
	// irreducible if the kinds are known, and zero for the generic members.
	Condition poly.Poly
	Kinds     []Kind
	// Known is false if the members are improper, or if no proof applies. That is
	// never so for a generic plane curve, or a proper member at a value of degree up to 32.
	Known bool
}

// InFamily finds the kinds of singular points, given the curve as for [family.Solve]
// and what that returned.
//
// Other members than rational ones are seen through a specialization with the same genus
// and ν. No simple point can change under that, as reduction.go proves. The others are checked,
// or computed exactly.
func InFamily(ctx context.Context, curve [][]poly.Poly, solved family.Family) (Family, error) {
	f := &pencil{curve: curve, solved: solved}
	for _, byPower := range curve {
		f.degrees = append(f.degrees, max(slices.Max(poly.Degrees(byPower)), 0))
	}
	var err error
	if f.generic, err = f.generically(ctx); err != nil {
		return Family{}, err
	}
	found := Family{Generic: f.generic}
	for i, outcome := range solved.Exceptional {
		if err := progress.Report(ctx, "naming the singular points", i, len(solved.Exceptional)); err != nil {
			return Family{}, err
		}
		members, err := f.shareOut(ctx, outcome)
		if err != nil {
			return Family{}, err
		}
		found.Exceptional = append(found.Exceptional, members)
	}
	return found, nil
}

type pencil struct {
	curve  [][]poly.Poly
	solved family.Family
	// degrees holds those of the generic member, with 0 for a constant.
	degrees []int
	generic Members
	// projection is found when it is first needed.
	projection *projection
}

func (f *pencil) shareOut(ctx context.Context, outcome family.Outcome) ([]Members, error) {
	if outcome.Index != 1 {
		return []Members{{Condition: outcome.Condition}}, nil
	}
	factors, irreducible, err := factoring.Factor(ctx, outcome.Condition)
	if err != nil {
		return nil, err
	}
	members := make([]Members, len(factors))
	for i, factor := range factors {
		switch m := &members[i]; {
		case factor.Degree() == 1:
			*m, err = f.exactly(ctx, factor.Coeff(0).Neg())
		case irreducible || i < len(factors)-1:
			*m, err = f.atIrrational(ctx, factor, outcome)
		}
		if err != nil {
			return nil, err
		}
		members[i].Condition = factor
	}
	slices.SortStableFunc(members, func(a, b Members) int { return a.Condition.Degree() - b.Condition.Degree() })
	return members, nil
}

func (f *pencil) exactly(ctx context.Context, value poly.Number) (Members, error) {
	locus, err := locusOf(ctx, f.memberAt(value))
	if err != nil {
		return Members{}, err
	}
	kinds, err := locus.Kinds(ctx)
	return Members{Kinds: kinds, Known: true}, err
}

// memberAt returns the member at a value, over its field.
func (f *pencil) memberAt(value poly.Number) []poly.Poly {
	member := make([]poly.Poly, len(f.curve))
	for i, byPower := range f.curve {
		member[i] = value.Field().Zero()
		for _, coefficient := range slices.Backward(byPower) {
			member[i] = coefficient.SubTimes(value.Neg(), member[i]) // Horner's rule, which also reduces modulo p
		}
	}
	return member
}

// locusOf also works modulo a prime that is far above all degrees.
func locusOf(ctx context.Context, curve []poly.Poly) (*Locus, error) {
	algebra, err := basis.NewAlgebra(ctx, curve...)
	if err != nil {
		return nil, err
	}
	derivatives := make([]poly.Poly, len(curve))
	for i, f := range curve {
		derivatives[i] = f.Derivative()
	}
	omega, err := algebra.Module(ctx, derivatives...)
	if err != nil {
		return nil, err
	}
	return NewLocus(algebra, omega), nil
}
