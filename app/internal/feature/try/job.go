package try

import (
	"context"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/feature/modules"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/subject"
	"example.com/lacuna/core"
)

// Evaluate works out an expression.
var Evaluate = model.Kind[Job, Answer]{Name: "try"}

// Job asks about one expression.
type Job struct {
	model.Input
	Text string
}

// Answer is an expression worked out.
type Answer struct {
	HTML string
	Kind core.ExpressionKind
	// Degree is that of a function or a form other than 0, and Next is [core.Evaluation.Next].
	Degree *int   `json:",omitzero"`
	Next   string `json:",omitzero"`
	// Line is that of a module or an ideal.
	Line *modules.Line `json:",omitzero"`
}

// Scope gives an expression the names of the rows, and the measure of the figures.
func Scope(w *model.Work) core.Scope {
	scope := core.Scope{Curve: w.Names}
	_, scope.Orders = w.Centre()
	for i := range w.ModuleGenerators {
		scope.Module = append(scope.Module, w.ModuleName(i))
	}
	return scope
}

func evaluate(ctx context.Context, w *model.Work, job Job, _ func(Answer)) (Answer, error) {
	if err := w.Open(ctx, job.Input); err != nil {
		return Answer{}, err
	}
	e, err := w.Evaluate(ctx, job.Text, Scope(w))
	if err != nil {
		return Answer{}, err
	}
	s, err := subject.Of(ctx, w.Analysis)
	if err != nil {
		return Answer{}, err
	}
	if e.Sets != nil {
		return setsAnswer(w, s, e), nil
	}
	return elementAnswer(w, s, e), nil
}

func elementAnswer(w *model.Work, s subject.Subject, e core.Evaluation) Answer {
	words := wording{s, e, w.Names}
	answer := Answer{Kind: e.Kind, Next: e.Next, HTML: w.Show(doc.Document{words.expansion(), words.verdict(), s.Coordinates(), notices(e)})}
	if e.Degree >= 0 {
		answer.Degree = &e.Degree
	}
	return answer
}

func notices(e core.Evaluation) doc.Block {
	var texts []doc.Words
	for _, notice := range e.Notices {
		texts = append(texts, doc.Words(notice))
	}
	return doc.If(texts != nil, doc.Aside("", doc.Join(texts, " ")))
}
