package plotter

import (
	"context"
	"encoding/json"
	"math/big"

	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/plot"
	"example.com/lacuna/core"
	"example.com/lacuna/core/numberfield"
	"example.com/lacuna/core/poly"
)

// Read gives the page the curve's polynomials. It samples them itself, for each frame of a gesture.
var Read = model.Kind[Job, Drawing]{Name: "plot"}

// Ghost is [Read] for a pinned curve. The plot shows it while some feature wants it.
var Ghost = model.Kind[Job, Drawing]{Name: "ghost"}

// Job asks for a curve to draw.
type Job struct {
	model.Input
	// Implicit asks for the equation as given, since no parametrization is known.
	Implicit bool `json:",omitzero"`
}

// Drawing is a curve with rational coefficients, which come close to any irrational ones.
type Drawing struct {
	Coordinates []coordinate
	Equation    poly.Multi `json:",omitzero"`
	// Absent says why there is nothing to draw.
	Absent string `json:",omitzero"`
	Names  []string
	// At is the value of t whose branch is shown, if any.
	At *big.Rat `json:",omitzero"`
}

func read(ctx context.Context, w *model.Work, job Job, _ func(Drawing)) (drawing Drawing, err error) {
	if err = w.Open(ctx, job.Input); err == nil && !job.Implicit {
		err = w.Parametrize(ctx)
	}
	if err == nil {
		drawing, err = DrawingOf(ctx, w.Analysis)
	}
	drawing.Names = w.Names
	return drawing, err
}

// DrawingOf takes the parametrization if the analysis has one, and else its equation.
func DrawingOf(ctx context.Context, analysis *core.Analysis) (drawing Drawing, err error) {
	if analysis.Field.Characteristic() != 0 {
		return Drawing{Absent: "A curve over a finite field has no real plot."}, nil
	}
	// The terms of a polynomial may cancel to far below their size.
	const bits = 256
	exact, equation := analysis.Curve, analysis.GivenEquation()
	if analysis.Curve == nil {
		for _, term := range equation {
			exact = append(exact, term.Scalar())
		}
	}
	near, isReal, err := numberfield.Approximate(ctx, exact, bits)
	if err != nil || !isReal {
		return Drawing{Absent: "Some coefficients are not real, so this curve has no real plot."}, err
	}
	for i, f := range near {
		if analysis.Curve == nil {
			drawing.Equation = append(drawing.Equation, poly.NewTerm(f, equation[i].Exponents...))
		} else {
			drawing.Coordinates = append(drawing.Coordinates, coordinate{f})
		}
	}
	if len(near) == 1 && analysis.GivenConditions() != nil { // with nothing glued, the curve is the x-axis
		drawing.Coordinates = append(drawing.Coordinates, coordinate{})
	}
	if centre, hasBranch := analysis.Centre(); hasBranch {
		if near, isReal, err = numberfield.Approximate(ctx, []poly.Poly{centre}, bits); isReal {
			drawing.At = near[0].Coefficient(0)
		}
	}
	return drawing, err
}

// Curve prepares the drawing for a plot, and reports whether there is one.
func (d Drawing) Curve() (plot.Curve, bool) {
	if d.Equation != nil {
		return plot.NewImplicit(d.Equation)
	} else if len(d.Coordinates) < 2 {
		return plot.Curve{}, false
	}
	coordinates := make([]poly.Poly, len(d.Coordinates))
	for i, c := range d.Coordinates {
		coordinates[i] = c.Poly
	}
	return plot.NewCurve(coordinates...)
}

// coordinate is a polynomial that travels as its numerators and, last, their
// denominator. Hexadecimal keeps long numbers quick to read.
type coordinate struct{ poly.Poly }

func (c coordinate) MarshalJSON() ([]byte, error) {
	numerators, denominator := c.Fraction()
	var texts []string
	for _, n := range numerators {
		texts = append(texts, n.Text(16))
	}
	return json.Marshal(append(texts, denominator.Text(16)))
}

func (c *coordinate) UnmarshalJSON(data []byte) error {
	var texts []string
	if err := json.Unmarshal(data, &texts); err != nil || len(texts) == 0 {
		return err
	}
	numbers := make([]*big.Int, len(texts))
	for i, text := range texts {
		numbers[i], _ = new(big.Int).SetString(text, 16) // MarshalJSON wrote it
	}
	c.Poly = poly.Q.Fraction(numbers[:len(numbers)-1], numbers[len(numbers)-1])
	return nil
}
