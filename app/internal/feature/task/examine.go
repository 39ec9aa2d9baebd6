package task

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/subject"
	"example.com/lacuna/core"
)

// examining judges a function or a form.
var examining = model.Kind[examJob, examined]{Name: "examine"}

type examJob struct {
	Job
	Text string
}

// examined holds HTML for something true about the answer.
type examined struct {
	Right bool
	HTML  string
}

func examine(ctx context.Context, w *model.Work, job examJob, _ func(examined)) (examined, error) {
	if err := w.Open(ctx, job.Input); err != nil {
		return examined{}, err
	}
	a, _ := job.aim()
	v, err := a.judgeText(ctx, w, job.Text)
	return examined{v.right, w.HTML.Line(v.words)}, err
}

// mostCompared is the greatest degree of a wrong answer for which a witness is sought.
const mostCompared = 200

func (a aim) judgeText(ctx context.Context, w *model.Work, text string) (verdict, error) {
	if strings.TrimSpace(text) == "" {
		return wrong("Try is empty. Type your answer there."), nil
	}
	s, err := subject.Of(ctx, w.Analysis)
	if err != nil {
		return verdict{}, err
	}
	e, err := w.Evaluate(ctx, text, core.Scope{Curve: w.Names, Orders: s.Branch != nil})
	if refused, ok := errors.AsType[*core.Error](err); ok {
		return verdict{words: doc.Line{doc.Words(refused.Message)}}, nil
	} else if err != nil {
		return verdict{}, err
	}
	switch {
	case string(e.Kind) != string(a.kind) && a.kind == Form:
		return wrong("That is no form. A form is such as $%s d%s$.", w.Names[len(w.Names)-1], w.Names[0]), nil
	case string(e.Kind) != string(a.kind):
		return wrong("That is no function. A function is a polynomial such as $%s%s$.", w.Names[0], w.Names[len(w.Names)-1]), nil
	case !e.InCoordinates:
		return wrong("Write it in the coordinates, and not in $t$."), nil
	case e.Degree < 0:
		return wrong("That is zero on the curve, so it has no %s.", s.Measure()), nil
	case e.Degree == a.values[0]:
		return verdict{right: true, words: doc.Prose(fmt.Sprintf("That has %s %d.", s.Measure(), e.Degree))}, nil
	}
	v := wrong("That has %s %d", s.Measure(), e.Degree)
	n := e.Degree
	if a.kind == Form {
		n++
	}
	// Something else of that degree is what there is to cancel it with.
	if s.Semigroup().Contains(n) && n > 0 && n <= mostCompared {
		witness, err := s.Witness(ctx, n)
		if err != nil {
			return verdict{}, err
		}
		other, value := doc.Line{doc.Multi(witness, w.Names...).Limit(4)}, witness.Substitute(s.Curve...)
		if a.kind == Form {
			other, value = doc.Line{doc.Math("d("), other, doc.Math(")")}, value.Derivative()
		}
		if !value.Monic().Equal(e.Value.Monic()) {
			v.words = append(v.words, doc.Words(", which "), other, doc.Words(" has as well"))
		}
	}
	v.words = append(v.words, doc.Words(fmt.Sprintf(". You need %s %d.", s.Measure(), a.values[0])))
	return v, nil
}
