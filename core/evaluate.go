package core

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/branch"
	"example.com/lacuna/core/internal/expression"
	"example.com/lacuna/core/parse"
	"example.com/lacuna/core/poly"
)

// ExpressionKind says what an expression stands for.
type ExpressionKind string

// The kinds of expression. An ideal is one of Γ.
const (
	KindFunction ExpressionKind = "function"
	KindForm     ExpressionKind = "form"
	KindModule   ExpressionKind = "module"
	KindIdeal    ExpressionKind = "ideal"
)

// Scope says what the names in an expression mean. The zero value is for the whole curve.
type Scope struct {
	// Curve names the coordinates, in place of x, y, z, x_4, …, and Module the generators, in place of F_1, F_2, ….
	Curve, Module []string
	// Orders asks for the branch. Its coordinates are measured from its point, and u is t − t₀.
	Orders bool
}

// Evaluation is an expression worked out on a curve. For a branch, read “order” for
// “degree”, and t − t₀ for t.
type Evaluation struct {
	Kind ExpressionKind
	// Value is the function, or the form without its dt. It is the sum of the Summands,
	// which are the terms of the expression before any cancel.
	Value    poly.Poly
	Summands []poly.Poly
	// Precision is the n of the O(tⁿ) after Value, if the curve is a series, and otherwise 0.
	Precision int
	// Degree is −1 if Value is zero.
	Degree int
	// Member says that a function lies in A, or a form in Ω. Attained says only that some member has its degree.
	Member, Attained bool
	// InModule says that a function lies in M. It is nil without a module.
	InModule *bool
	// Exact says that the form is dg for a g in A. ExactDegree says only that some such form has its degree.
	Exact, ExactDegree bool
	// Integral is that of a form, without a constant term. If the form is exact on the
	// whole curve, Potential is a g as a polynomial in the coordinates.
	Integral  poly.Poly
	Potential poly.Multi
	// Next is the expression with a term added that cancels the leading one: a multiple of a
	// product g of generators of A, or of dg for a form. It is empty if no such term has the degree.
	Next string
	// InCoordinates says that the expression uses neither t nor the module, and so shows by itself that it is a Member.
	InCoordinates bool
	// Names lists those that the expression uses, such as x or f_3, and t if a polynomial in t occurs.
	Names []string
	// Sets is set for a module or an ideal, and the fields above but Kind are then not.
	Sets *Sets
	// Notices says how the text was interpreted.
	Notices []string
}

// Evaluate works out a function, a form, a module or an ideal of Γ. docs/expressions.md
// describes the syntax. A refusal is an [*Error].
func (a *Analysis) Evaluate(ctx context.Context, text string, scope Scope) (Evaluation, error) {
	evaluation, err := a.evaluate(ctx, text, scope)
	if improper, ok := errors.AsType[*basis.ImproperError](err); ok {
		err = needsIndexOne(improper.Index)
	} else if improper, ok := errors.AsType[*branch.ImproperError](err); ok {
		err = needsIndexOne(improper.Index)
	} else if higher, ok := errors.AsType[*GenusError](err); ok {
		err = refusal(CodeUnsupported, "evaluate", "An expression needs a parametrization. "+higher.Error())
	}
	return evaluation, refuseIfShort(err)
}

func needsIndexOne(index int) error {
	return refusal(CodeUnsupported, "evaluate", fmt.Sprintf("The index is %d, and an expression needs index 1. Use the proper parametrization.", index))
}

func (a *Analysis) evaluate(ctx context.Context, text string, scope Scope) (Evaluation, error) {
	if err := a.Parametrize(ctx); err != nil {
		return Evaluation{}, err
	}
	scope = scope.completed(a)
	tree, err := a.readExpression(ctx, text, scope)
	if err != nil {
		return Evaluation{}, err
	}
	e, err := a.over(tree.Field).evaluator(ctx, scope)
	if err != nil {
		return Evaluation{}, err
	}
	if !tree.Root.HoldsSet() {
		return e.functionOrForm(ctx, text, tree)
	}
	evaluation, err := e.sets(ctx, tree.Root)
	evaluation.Notices = append(tree.Notices, evaluation.Notices...)
	return evaluation, err
}

func (a *Analysis) readExpression(ctx context.Context, text string, scope Scope) (expression.Tree, error) {
	options := a.options
	options.Field, options.Coordinates = a.Field, scope.Curve
	tree, err := parse.Expression(ctx, text, options)
	return tree, located(err, "evaluate", "the expression", 1)
}

// completed gives every polynomial a name, spelled as the parser does.
func (s Scope) completed(a *Analysis) Scope {
	names := func(given []string, count int, usual func(int) string) []string {
		all := make([]string, count)
		for i := range all {
			if all[i] = usual(i); i < len(given) {
				all[i] = strings.NewReplacer("{", "", "}", "").Replace(given[i])
			}
		}
		return all
	}
	s.Curve = names(s.Curve, len(a.Curve), coordinateName)
	s.Module = names(s.Module, len(a.ModuleGenerators), func(i int) string { return numbered("F", i) })
	return s
}

func coordinateName(i int) string {
	if i < 3 {
		return "xyz"[i : i+1]
	}
	return numbered("x", i)
}

func numbered(letter string, i int) string { return letter + "_" + strconv.Itoa(i+1) }

// over returns the same curve over a field that holds its own. Bases and degrees do not change.
func (a *Analysis) over(field poly.Field) *Analysis {
	if field == a.Field {
		return a
	}
	wider := &Analysis{
		Field: field, Curve: slices.Clone(a.Curve), ModuleGenerators: slices.Clone(a.ModuleGenerators),
		request: a.request, options: a.options, at: a.at, precision: a.precision,
	}
	wider.options.Field, wider.options.Centre = field, field.Embed(a.options.Centre)
	wider.embed(wider.Curve)
	wider.embed(wider.ModuleGenerators)
	return wider
}

func refuseExpression(code Code, at int, cause string) error {
	return located(&parse.Error{Code: code, Cause: cause, Position: at}, "evaluate", "the expression", 1)
}
