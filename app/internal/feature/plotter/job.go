package plotter

import (
	"context"
	"encoding/json"
	"math/big"

	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/core/poly"
)

// Read gives the page the curve's polynomials. It samples them itself, for each frame of a gesture.
var Read = model.Kind[Job, Answer]{Name: "plot", Run: read}

// Job asks for a curve to draw.
type Job struct {
	model.Input
	// Implicit asks for the equation as given, since no parametrization is known.
	Implicit bool `json:",omitzero"`
}

// Answer is a curve to draw. It is empty over 𝔽_p.
type Answer struct {
	Coordinates []coordinate
	Equation    poly.Multi `json:",omitzero"`
	Names       []string
	// At is the value of t whose branch is shown, if any.
	At *big.Rat `json:",omitzero"`
}

func read(ctx context.Context, w *model.Work, job Job, _ func(Answer)) (answer Answer, err error) {
	if err := w.Open(ctx, job.Input); err != nil || w.Field != poly.Q {
		return answer, err
	}
	if job.Implicit {
		return Answer{Equation: w.GivenEquation(), Names: w.Names}, nil
	}
	if err := w.Parametrize(ctx); err != nil {
		return answer, err
	}
	for _, f := range w.Curve {
		answer.Coordinates = append(answer.Coordinates, coordinate{f})
	}
	answer.Names, answer.At = w.Names, w.At()
	return answer, nil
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
