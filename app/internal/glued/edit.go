package glued

import (
	"context"
	"slices"
	"strings"

	"example.com/lacuna/core"
	"example.com/lacuna/core/glue"
	"example.com/lacuna/core/parse"
	"example.com/lacuna/core/poly"
)

// with returns the curve of another text, under the same parameters.
func (c *Curve) with(ctx context.Context, text string) (*Curve, error) {
	request := c.request
	request.Curve = core.Polynomials{text}
	return Open(ctx, request)
}

// Function returns the letter that the conditions are on.
func (c *Curve) Function() string { return c.Statements[0].Function }

// Move puts other numbers, given as texts, for the values at some places of [Curve.Values].
// If values meet and conditions would be lost, those concerned are replaced by their limit.
func (c *Curve) Move(ctx context.Context, targets map[int]string) (*Curve, error) {
	text := []rune(c.Text)
	for _, argument := range slices.Backward(argumentsOf(c.Statements)) {
		if target, moves := targets[c.indexOf(argument.Value)]; moves {
			text = slices.Replace(text, argument.From, argument.To, []rune(target)...)
		}
	}
	// Read together, the two texts lie over one field, and their arguments correspond.
	both, err := c.analysis.ReadConditions(ctx, c.Text, string(text))
	if err != nil {
		return nil, err
	}
	field, before, after := fieldOf(both), both[:len(both)/2], both[len(both)/2:]
	if len(glue.Reduced(field, conditionsOf(after))) == len(c.conditions) {
		return c.with(ctx, string(text))
	}
	starts, ends := argumentsOf(before), argumentsOf(after)
	target := func(value poly.Number) poly.Number {
		return ends[slices.IndexFunc(starts, func(start parse.Argument) bool { return start.Value.Equal(value) })].Value
	}
	var moved []poly.Number
	for i, start := range starts {
		if !start.Value.Equal(ends[i].Value) {
			moved = append(moved, start.Value, ends[i].Value)
		}
	}
	return c.rewrite(ctx, before, moved, func(conditions []glue.Condition) []glue.Condition { return glue.Limit(field, conditions, target) })
}

// Remove takes a value away, and keeps all that the conditions say of the others.
func (c *Curve) Remove(ctx context.Context, value int) (*Curve, error) {
	exact := c.Values[value].Exact
	return c.rewrite(ctx, c.Statements, []poly.Number{exact}, func(conditions []glue.Condition) []glue.Condition {
		return glue.Without(c.field, conditions, exact)
	})
}

// Glue adds f(a) = f(b), for two numbers given as texts.
func (c *Curve) Glue(ctx context.Context, a, b string) (*Curve, error) {
	return c.add(ctx, c.Function()+"("+a+")="+c.Function()+"("+b+")")
}

// Pinch adds f′(a) = 0.
func (c *Curve) Pinch(ctx context.Context, a string) (*Curve, error) {
	return c.add(ctx, c.Function()+"'("+a+")=0")
}

// Spelling returns a value as it was typed, with its letters.
func (c *Curve) Spelling(value int) string {
	arguments := argumentsOf(c.Statements)
	first := arguments[slices.IndexFunc(arguments, func(a parse.Argument) bool { return c.indexOf(a.Value) == value })]
	return strings.TrimSuffix(string([]rune(c.Text)[first.From:first.To]), `\right`)
}

func (c *Curve) add(ctx context.Context, statement string) (*Curve, error) {
	if c.Text == c.line() {
		return c.with(ctx, statement)
	}
	text := []rune(c.Text)
	return c.with(ctx, string(slices.Insert(text, c.Statements[len(c.Statements)-1].To, []rune(", "+statement)...)))
}

// line is the text that stands for no condition at all.
func (c *Curve) line() string { return c.Function() + "(0)=" + c.Function() + "(0)" }

// rewrite changes the conditions of all statements that are linked to some values, and writes them out afresh.
func (c *Curve) rewrite(ctx context.Context, statements []parse.Statement, values []poly.Number, change func([]glue.Condition) []glue.Condition) (*Curve, error) {
	isLinked := linked(statements, values)
	var texts []string
	var concerned []parse.Statement
	for i, statement := range statements {
		if isLinked[i] {
			concerned = append(concerned, statement)
		} else {
			texts = append(texts, string([]rune(c.Text)[statement.From:statement.To]))
		}
	}
	if changed := change(conditionsOf(concerned)); len(changed) > 0 {
		texts = slices.Insert(texts, slices.Index(isLinked, true), glue.Typed(changed, c.Function()))
	}
	if len(texts) == 0 {
		return c.with(ctx, c.line())
	}
	return c.with(ctx, strings.Join(texts, ", "))
}

// linked marks the statements that hold one of the values, or share a value with a marked one.
func linked(statements []parse.Statement, values []poly.Number) []bool {
	isLinked := make([]bool, len(statements))
	for values = slices.Clone(values); len(values) > 0; values = values[1:] {
		for i, statement := range statements {
			if isLinked[i] || !slices.ContainsFunc(statement.Arguments, func(a parse.Argument) bool { return a.Value.Equal(values[0]) }) {
				continue
			}
			isLinked[i] = true
			for _, argument := range statement.Arguments {
				values = append(values, argument.Value)
			}
		}
	}
	return isLinked
}
