// Package subject gives one face to what the figures and tabs are about: the
// whole curve, by degrees, or its branch at one value of t, by orders.
package subject

import (
	"context"
	"errors"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/core"
	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/branch"
	"example.com/lacuna/core/implicit"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// NeedsCharacteristicZero is why there is no Ω over 𝔽_p.
const NeedsCharacteristicZero = "Differentials need characteristic 0."

// Algebra is a [basis.Algebra] or a [branch.Algebra].
type Algebra interface {
	Semigroup() semigroup.Semigroup
	Basis(ctx context.Context) ([]poly.Poly, error)
	Remainder(ctx context.Context, f poly.Poly) (poly.Poly, error)
	Witness(ctx context.Context, n int) (poly.Multi, error)
}

// Module is a [basis.Module] or a [branch.Module].
type Module interface {
	// Orders returns the degrees of a module of the whole curve.
	Orders() semigroup.Ideal
	Expected() semigroup.Ideal
	Basis(ctx context.Context) ([]poly.Poly, error)
	Remainder(ctx context.Context, f poly.Poly) (poly.Poly, error)
	Witness(ctx context.Context, n int) ([]poly.Multi, error)
	Combine(cofactors []poly.Multi) poly.Poly
}

type globalModule struct{ *basis.Module }

func (m globalModule) Orders() semigroup.Ideal                    { return m.Degrees() }
func (m globalModule) Basis(context.Context) ([]poly.Poly, error) { return m.Module.Basis(), nil }

// Subject is a curve or a branch, with its algebra.
type Subject struct {
	Algebra
	// Branch is nil for the whole curve.
	Branch *core.Branch
	// Curve holds the polynomials that witnesses are made of.
	Curve    []poly.Poly
	analysis *core.Analysis
}

// Of returns the branch if the analysis has a value of t, and else the curve.
func Of(ctx context.Context, analysis *core.Analysis) (s Subject, err error) {
	s.analysis = analysis
	if _, hasBranch := analysis.Centre(); !hasBranch {
		s.Algebra, err = analysis.Algebra(ctx)
		s.Curve = analysis.Curve
		return s, err
	}
	if s.Branch, err = analysis.Branch(ctx); err != nil {
		return s, err
	}
	s.Algebra, err = s.Branch.Algebra(ctx)
	s.Curve = s.Branch.Curve
	return s, err
}

// Untraced returns the curve of an equation that has a semigroup but no parametrization, and otherwise nil.
func Untraced(ctx context.Context, analysis *core.Analysis) *implicit.Curve {
	if analysis.Parametrize(ctx) == nil || ctx.Err() != nil {
		return nil
	}
	curve, _ := analysis.Implicit(ctx) // whoever asks for the algebra meets this error again
	return curve
}

// Module returns M.
func (s Subject) Module(ctx context.Context) (Module, error) {
	if s.Branch != nil {
		return s.Branch.Module(ctx)
	}
	module, err := s.analysis.Module(ctx)
	return globalModule{module}, err
}

// Differentials returns Ω.
func (s Subject) Differentials(ctx context.Context) (Module, error) {
	if s.Branch != nil {
		return s.Branch.Differentials(ctx)
	}
	module, err := s.analysis.Differentials(ctx)
	return globalModule{module}, err
}

// Measure returns the word "degree" or "order".
func (s Subject) Measure() string {
	if s.Branch != nil {
		return "order"
	}
	return "degree"
}

// Values is the formula for the degrees or orders of a module.
func (s Subject) Values(module string) string { return `"` + s.Measure()[:1] + `"(` + module + ")" }

// Value returns the degree or the order of a polynomial.
func (s Subject) Value(f poly.Poly) int {
	if s.Branch != nil {
		return f.Order()
	}
	return f.Degree()
}

// Variable returns the letter that results are written in.
func (s Subject) Variable() string {
	if s.Branch != nil && !s.Branch.Centre.IsZero() {
		return doc.LocalVariable
	}
	return "t"
}

// Poly typesets a result, starting with the term that counts.
func (s Subject) Poly(f poly.Poly) doc.Polynomial {
	if s.Branch != nil {
		return doc.Poly(f).In(s.Variable()).Ascending()
	}
	return doc.Poly(f)
}

// Named lists polynomials as letter₁ = …, letter₂ = ….
func (s Subject) Named(letter string, polynomials []poly.Poly) doc.Block {
	return doc.List{Count: len(polynomials), Item: func(i int) doc.Line { return doc.Equals(doc.Indexed(letter, i), s.Poly(polynomials[i])) }}
}

// Coordinates says how a branch's letters differ from the typed ones, if they do.
func (s Subject) Coordinates() doc.Block {
	if s.Branch == nil {
		return nil
	}
	var line doc.Line
	if at := s.Branch.Centre; !at.IsZero() {
		line = doc.Line{doc.Words("Here "), doc.Equals(doc.LocalVariable, doc.Poly(at.Field().Power(1).Sub(at))), doc.Words(". ")}
	}
	for _, f := range s.analysis.Curve {
		if !f.Compose(s.Branch.Centre).IsZero() {
			line = append(line, doc.Words("The coordinates are measured from the branch’s point."))
			break
		}
	}
	return doc.If(line != nil, doc.Aside("", line))
}

// Undetermined turns the error of a series with too few terms into a paragraph, and passes others on.
func Undetermined(err error) (doc.Block, error) {
	if short, ok := errors.AsType[*branch.PrecisionError](err); ok {
		return doc.Aside("", doc.Words(short.Error())), nil
	}
	return nil, err
}

// Combination typesets Σ (cofactors[i])·factor(i), without its zero terms.
func Combination(cofactors []poly.Multi, names []string, factor func(int) string) doc.Line {
	var sum doc.Line
	for i, cofactor := range cofactors {
		opening := "("
		if len(sum) > 0 {
			opening = "+ ("
		}
		if len(cofactor) > 0 {
			sum = append(sum, doc.Math(opening), doc.Multi(cofactor, names...), doc.Math(")"+factor(i)))
		}
	}
	if len(sum) == 0 {
		return doc.Line{doc.Math("0")}
	}
	return sum
}
