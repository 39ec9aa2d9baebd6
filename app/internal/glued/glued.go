// Package glued edits a text of conditions by its values of t: it moves, adds and
// removes them, and leaves the rest of the text as it was typed.
package glued

import (
	"context"
	"math"
	"slices"
	"strconv"

	"example.com/lacuna/core"
	"example.com/lacuna/core/glue"
	"example.com/lacuna/core/numberfield"
	"example.com/lacuna/core/parse"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// Curve is a text of conditions that define an algebra, in characteristic 0.
type Curve struct {
	Text string
	// Values holds those that some condition is about, in the order of the text.
	Values []Value
	// Deltas holds, for each singular point, the number of its conditions.
	Deltas     []int
	Gamma      semigroup.Semigroup
	Statements []parse.Statement

	request  core.Request
	analysis *core.Analysis
	field    poly.Field
	// conditions are independent, and each is about one singular point.
	conditions []glue.Condition
}

// Value is a value of t.
type Value struct {
	Exact poly.Number
	// Near is for drawing.
	Near complex128
	// Point is a place in [Curve.Deltas].
	Point int
	// Pinched says that f′ vanishes here.
	Pinched bool
	// Letter is a parameter that the value depends on, or "".
	Letter string
}

// IsSmall reports whether conditions that have been read are quick to read and solve again.
func IsSmall(analysis *core.Analysis) bool {
	const mostArguments, highestDegree, mostBits, highestField = 48, 24, 48, 8
	arguments, order := 0, 0
	for _, statement := range analysis.GivenConditions() {
		arguments += len(statement.Arguments)
		for _, term := range slices.Concat(statement.Chain...) {
			order = max(order, term.Order)
			for _, c := range []poly.Number{term.At, term.Coefficient} {
				if c.Poly().Height() > mostBits || c.Field().Degree() > highestField {
					return false
				}
			}
		}
	}
	return arguments <= mostArguments && max(order, analysis.Curve[len(analysis.Curve)-1].Degree()) <= highestDegree && analysis.Field.Characteristic() == 0
}

// IsSmall is [IsSmall] for the curve.
func (c *Curve) IsSmall() bool { return IsSmall(c.analysis) }

// Open reads the one text of a request's curve, which must be conditions.
func Open(ctx context.Context, request core.Request) (*Curve, error) {
	request = core.Request{Curve: request.Curve, Extension: request.Extension, Parameters: request.Parameters}
	analysis, err := core.Open(ctx, request)
	if err != nil {
		return nil, err
	}
	c := &Curve{Text: request.Curve[0], Statements: analysis.GivenConditions(), request: request, analysis: analysis}
	c.field = fieldOf(c.Statements)
	c.conditions = glue.Reduced(c.field, conditionsOf(c.Statements))
	if c.Gamma, err = semigroup.New(poly.Degrees(analysis.Curve)...); err != nil {
		return nil, err
	}
	if err := c.findValues(ctx); err != nil {
		return nil, err
	}
	c.findPoints()
	return c, nil
}

func conditionsOf(statements []parse.Statement) (conditions []glue.Condition) {
	for _, statement := range statements {
		conditions = append(conditions, statement.Chain.Conditions()...)
	}
	return conditions
}

func argumentsOf(statements []parse.Statement) (arguments []parse.Argument) {
	for _, statement := range statements {
		arguments = append(arguments, statement.Arguments...)
	}
	return arguments
}

// fieldOf returns a field that holds all numbers of the statements. That of the curve may be smaller.
func fieldOf(statements []parse.Statement) poly.Field {
	var numbers []poly.Poly
	for _, argument := range argumentsOf(statements) {
		numbers = append(numbers, argument.Value.Poly())
	}
	for _, term := range slices.Concat(conditionsOf(statements)...) {
		numbers = append(numbers, term.Coefficient.Poly())
	}
	return poly.FieldOf(numbers...)
}

func (c *Curve) indexOf(exact poly.Number) int {
	return slices.IndexFunc(c.Values, func(v Value) bool { return v.Exact.Equal(exact) })
}

func (c *Curve) findValues(ctx context.Context) error {
	var generator complex128
	if c.field.IsExtension() {
		decimals, err := numberfield.Decimals(ctx, c.field)
		if err != nil {
			return err
		}
		generator, _ = strconv.ParseComplex(decimals, 128) // the core wrote it
	}
	terms := slices.Concat(c.conditions...)
	for _, argument := range argumentsOf(c.Statements) {
		if !slices.ContainsFunc(terms, func(term glue.Term) bool { return term.At.Equal(argument.Value) }) {
			continue
		}
		if c.indexOf(argument.Value) < 0 {
			coordinates := c.field.Embed(argument.Value.Poly()).Coeff(0).Coordinates()
			c.Values = append(c.Values, Value{Exact: argument.Value, Near: near(coordinates, generator)})
		}
		if len(argument.Letters) > 0 {
			c.Values[c.indexOf(argument.Value)].Letter = argument.Letters[0]
		}
	}
	return nil
}

// near evaluates a polynomial over ℚ, and drops an imaginary part that only rounding has left.
func near(f poly.Poly, at complex128) (z complex128) {
	for degree := f.Degree(); degree >= 0; degree-- {
		coefficient, _ := f.Coefficient(degree).Float64()
		z = z*at + complex(coefficient, 0)
	}
	if math.Abs(imag(z)) < 1e-9*math.Abs(real(z)) {
		return complex(real(z), 0)
	}
	return z
}

// findPoints joins the values that share a condition.
func (c *Curve) findPoints() {
	class := make([]int, len(c.Values))
	for i := range class {
		class[i] = i
	}
	for _, condition := range c.conditions {
		first := c.indexOf(condition[0].At)
		c.Values[first].Pinched = c.Values[first].Pinched || len(condition) == 1 && condition[0].Order == 1
		for _, term := range condition {
			old, joined := class[c.indexOf(term.At)], class[first]
			for i := range class {
				if class[i] == old {
					class[i] = joined
				}
			}
		}
	}
	var classes []int
	for i := range c.Values {
		if !slices.Contains(classes, class[i]) {
			classes = append(classes, class[i])
		}
		c.Values[i].Point = slices.Index(classes, class[i])
	}
	c.Deltas = make([]int, len(classes))
	for _, condition := range c.conditions {
		c.Deltas[c.Values[c.indexOf(condition[0].At)].Point]++
	}
}

// GapsOf returns the gaps that close if a value is taken away.
func (c *Curve) GapsOf(ctx context.Context, value int) ([]int, error) {
	basis, _, err := glue.Basis(ctx, c.field, glue.Without(c.field, c.conditions, c.Values[value].Exact))
	if err != nil {
		return nil, err
	}
	larger, err := semigroup.New(poly.Degrees(basis)...)
	if err != nil {
		return nil, err
	}
	return slices.DeleteFunc(slices.Clone(c.Gamma.Gaps()), func(gap int) bool { return !larger.Contains(gap) }), nil
}
