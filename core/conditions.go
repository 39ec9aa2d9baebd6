package core

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"example.com/lacuna/core/glue"
	"example.com/lacuna/core/parse"
	"example.com/lacuna/core/poly"
)

// GivenConditions returns the statements of a curve that is given by conditions, and otherwise
// nil. For such a request, [Analysis.Curve] is the canonical basis of their algebra.
func (a *Analysis) GivenConditions() []parse.Statement { return slices.Clone(a.statements) }

// ReadConditions reads more conditions, with the curve's field and parameters. They need not define an algebra.
func (a *Analysis) ReadConditions(ctx context.Context, texts ...string) ([]parse.Statement, error) {
	statements, _, err := parse.Conditions(ctx, texts, a.options)
	return statements, located(err, "curve", "the conditions", len(texts))
}

func (a *Analysis) readConditions(ctx context.Context, options parse.Options) (err error) {
	texts := a.request.Curve
	if a.statements, a.reading, err = parse.Conditions(ctx, texts, options); err != nil {
		return located(err, "curve", "the curve", len(texts))
	}
	var conditions []glue.Condition
	var sources []parse.Statement
	for _, statement := range a.statements {
		for _, condition := range statement.Chain.Conditions() {
			conditions, sources = append(conditions, condition), append(sources, statement)
		}
	}
	basis, genus, err := glue.Basis(ctx, a.reading.Field, conditions)
	if none, ok := errors.AsType[*glue.NoAlgebraError](err); ok {
		source := sources[none.Condition]
		return located(&parse.Error{Code: CodeUnsupported, Cause: none.Error(), Text: source.Text, Position: source.From}, "curve", "the curve", len(texts))
	}
	switch {
	case errors.Is(err, glue.ErrJets):
		return refusal(CodeLimit, "curve", fmt.Sprintf("The conditions reach more than %d values and derivatives, which is the limit. At each value of t, all orders up to the highest count.", glue.MaxJets))
	case errors.Is(err, glue.ErrSize):
		return refusal(CodeLimit, "curve", "Solving the conditions takes numbers of more than 10,000 digits, which is the limit.")
	case errors.Is(err, glue.ErrBasis):
		return refusal(CodeLimit, "curve", fmt.Sprintf("The solutions of these conditions need more than %d generators, which is the limit.", glue.MaxBasis))
	case err != nil:
		return err
	}
	// Roots that cancel, as in f(√2) = f(−√2), leave a curve over ℚ.
	if !options.Field.IsExtension() && !slices.ContainsFunc(basis, func(f poly.Poly) bool { return !f.IsRational() }) {
		a.reading.Field = options.Field
		for i, f := range basis {
			basis[i] = f.Rational()
		}
	}
	a.Curve, a.precision, a.at, a.Notices = basis, make([]int, len(basis)), options.At, a.reading.Notices
	if genus == 0 {
		a.notice("Every polynomial satisfies the conditions, so the curve is the line.")
	} else if genus < len(conditions) {
		a.notice(fmt.Sprintf("Some of the %d conditions follow from the others, so the genus is %d.", len(conditions), genus))
	}
	return nil
}

// The conditions of a curve are sought up to this genus, and in a field up to this degree.
const (
	maxConditionsGenus = 16
	maxConditionsField = 8
)

// Conditions returns conditions that define the algebra of the curve, one for each gap. [glue.Typed]
// writes them for a request with the same extension. Where they would be long, an [*Error] says why:
// the genus must be at most 16, and the values of t at the singular points must be written with radicals.
func (a *Analysis) Conditions(ctx context.Context) ([]glue.Condition, error) {
	algebra, err := a.Algebra(ctx)
	if err != nil {
		return nil, err
	}
	if genus := algebra.Semigroup().Genus(); genus > maxConditionsGenus {
		return nil, refusal(CodeLimit, "curve", fmt.Sprintf("The curve has %d conditions, one for each gap. They are written out up to %d.", genus, maxConditionsGenus))
	}
	points, err := a.Points(ctx)
	if err != nil {
		return nil, err
	}
	options := a.options
	var conditions []glue.Condition
	for i, point := range points {
		values, err := a.valuesAt(ctx, i, &options)
		if err != nil {
			return nil, err
		}
		local, err := glue.AtPoint(ctx, options.Field, a.Curve, values, point.Delta)
		if err != nil {
			return nil, err
		}
		conditions = append(conditions, local...)
	}
	return conditions, nil
}

// valuesAt returns the values of t at the i-th singular point, and adds their roots to the field of the options.
func (a *Analysis) valuesAt(ctx context.Context, i int, options *parse.Options) ([]poly.Number, error) {
	centres, err := a.Centres(ctx, i)
	if err != nil {
		return nil, err
	}
	defining, err := a.Defining(ctx, i)
	if err != nil {
		return nil, err
	}
	tooLong := refusal(CodeLimit, "curve", "The conditions are long: the values of t at the singular points are not written with a few square roots.")
	values := make([]poly.Number, len(centres))
	for j, centre := range centres {
		var radicals []string
		if strings.Contains(centre.At, "RootOf") {
			if radicals = radicalsOf(defining.Values[j]); radicals == nil {
				return nil, tooLong
			}
		}
		for _, text := range append(radicals, centre.At) {
			value, err := parse.Constant(ctx, text, *options)
			if ctx.Err() != nil {
				return nil, ctx.Err()
			}
			if err != nil || value.Field() != options.Field && value.Field().Degree() > maxConditionsField {
				return nil, tooLong
			}
			values[j], options.Field = value.Coeff(0), value.Field()
		}
	}
	return values, nil
}

// radicalsOf returns square roots over which the roots of t⁴ + pt² + r have degree at most 2, and so are written
// with radicals. They are (±√(2s − p) ± √(−2s − p))/2 if r = s². For any other polynomial it returns nil.
func radicalsOf(f poly.Poly) []string {
	if f.Degree() != 4 || f.Has(1) || f.Has(3) || !f.IsRational() {
		return nil
	}
	p, r := f.Coefficient(2), f.Coefficient(0)
	size := new(big.Rat).Abs(r)
	s := new(big.Rat).SetFrac(new(big.Int).Sqrt(size.Num()), new(big.Int).Sqrt(size.Denom()))
	if new(big.Rat).Mul(s, s).Cmp(r) == 0 {
		return []string{fmt.Sprintf("sqrt(2*(%s)-(%s))", s, p), fmt.Sprintf("sqrt(-2*(%s)-(%s))", s, p)}
	}
	return []string{fmt.Sprintf("sqrt((%s)^2-4*(%s))", p, r)}
}
