package tabs

import (
	"context"
	"fmt"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
	"example.com/lacuna/app/internal/tab"
	"example.com/lacuna/app/internal/ui"
	"example.com/lacuna/core"
)

// The actions of Steps.
const (
	// MoveStep takes an arrow key, Home or End.
	MoveStep model.Action = "move-step"
	// openStep takes the number of a step within a fold, and foldSteps closes the fold again.
	openStep  model.Action = "open-step"
	foldSteps model.Action = "fold-steps"
)

// The values of the algorithm's setting, which is empty for the algebra.
const (
	stepsOfModule        = "module"
	stepsOfDifferentials = "differentials"
)

var (
	algorithm = link.Text("algorithm").AsLasting()
	step      = link.Natural("step", 0)
	folded    = link.Flag("folded")
)

func placeIn(d link.Holder) place { return place{step.Get(d), folded.Get(d)} }

func goTo(m *model.Model, p place) {
	step.Set(m, p.Step)
	folded.Set(m, p.Folded)
}

type stepsJob struct {
	model.Input
	Algorithm string
	place
}

type stepsAnswer struct {
	HTML  string
	Steps int
	Folds []fold `json:",omitzero"`
}

type steps struct {
	kind model.Kind[stepsJob, stepsAnswer]
	// replays holds, in a worker, the recorded runs for one curve.
	replays map[string]*replay
	of      *core.Analysis
}

// Steps replays the paper's algorithms, one step at a time.
func Steps() model.Feature {
	return &steps{kind: model.Kind[stepsJob, stepsAnswer]{Name: "steps"}}
}

func (s *steps) Runners() []model.Runner { return []model.Runner{s.kind.RunBy(s.run)} }

func (s *steps) About() model.About {
	return model.About{Keys: []link.Key{algorithm.Key, step.Key, folded.Key}, Needs: []model.Fact{model.Outcome}, Tab: &model.Tab{
		Name: s.kind.Name, Title: "Steps",
		Tools: []model.Tool{{Setting: algorithm, Usage: "module or differentials, in place of the algebra"}},
		Job: func(in model.Input, d link.Document) string {
			return s.kind.Key(stepsJob{in, algorithm.Get(d), placeIn(d)})
		},
	}}
}

func (s *steps) run(ctx context.Context, w *model.Work, job stepsJob, _ func(stepsAnswer)) (answer stepsAnswer, err error) {
	if err := w.Open(ctx, job.Input); err != nil {
		return answer, err
	}
	if s.of != w.Analysis {
		s.of, s.replays = w.Analysis, map[string]*replay{}
	}
	r := s.replays[job.Algorithm]
	if _, hasBranch := w.Centre(); hasBranch {
		r = &replay{missing: doc.Instruct(tab.NotLocal("This tab replays the paper’s algorithms, which lower degrees."), "The paper’s algorithms lower degrees, so a branch has no such steps.")}
	} else if r == nil {
		if r, err = record(ctx, w.Analysis, job.Algorithm); err != nil {
			return answer, err
		}
	}
	s.replays[job.Algorithm] = r
	if r.name(w, job.Algorithm); w.Whole {
		return stepsAnswer{w.Show(r.story()), r.length(), r.folds()}, nil
	}
	return stepsAnswer{w.Show(r.scene(job.place)), r.length(), r.folds()}, nil
}

func (s *steps) Handle(m *model.Model, e model.Event) bool {
	switch {
	case e.Action == MoveStep && tab.IsOpen(m, s.kind.Name):
		latest := s.kind.Latest(m).Answer
		goTo(m, placeIn(m).moved(e.Value, latest.Folds, max(latest.Steps, 1)))
	case e.Action == openStep:
		m.Send(model.Event{Action: model.Set, Value: step.Name + "=" + e.Value})
		m.Focus("step-ArrowRight") // the button that had the focus is gone
	case e.Action == foldSteps:
		folded.Set(m, true)
		m.Focus("step-ArrowRight")
	case e.Sets(step.Name):
		folded.Reset(m)
	case e.Action == model.Edit && e.Field == tab.ToolPrefix+algorithm.Name:
		algorithm.Set(m, e.Value)
	case e.Sets(algorithm.Name):
		goTo(m, place{})
	}
	return false
}

func (s *steps) Plan(m *model.Model) {
	if !m.Detailed() || !tab.IsOpen(m, s.kind.Name) {
		return
	}
	result := s.kind.Want(m, stepsJob{m.Input, algorithm.Get(m), placeIn(m)}, model.Prompt)
	if last := max(result.Answer.Steps-1, 0); result.Serial > 0 && step.Get(m) > last {
		goTo(m, place{Step: last})
		m.PlanAgain()
	}
}

func (s *steps) Draw(m *model.Model, c *paint.Canvas) {
	if !tab.IsOpen(m, s.kind.Name) {
		return
	}
	latest := s.kind.Latest(m)
	choose := func(value, letter string) g.Node {
		return ui.Choice(algorithm.Name, value, algorithm.Get(m), h.Aria("label", "Basis of "+letter), ui.Prose("Basis of $"+letter+"$"))
	}
	move := func(key, label string) g.Node { return ui.Button(MoveStep, key, h.ID("step-"+key), g.Text(label)) }
	count, shown := latest.Answer.Steps, placeIn(m).span(latest.Answer.Folds)
	tab.Draw(m, c, tab.View{
		Excuse: tab.Excuse(m), Serial: latest.Serial, Content: func() g.Node { return g.Raw(latest.Answer.HTML) },
		ToolsKey: fmt.Sprint(algorithm.Get(m), shown, count),
		Tools: func() g.Node {
			return g.Group{
				ui.Choices("Algorithm", choose("", "A"), choose(stepsOfModule, "M"), choose(stepsOfDifferentials, "Ω")),
				ui.Choices("Steps; the arrow keys move too", h.Data("keys", string(MoveStep)),
					move("Home", "First"), move("ArrowLeft", "← Back"), move("ArrowRight", "Next →"), move("End", "Last")),
				g.If(count > 0, h.Span(h.ID("step-count"), h.Class("aside"), g.Text(counter(shown, count)))),
			}
		},
	})
}

// counter numbers the start as step 1.
func counter(shown fold, count int) string {
	if shown.First < shown.Last {
		return fmt.Sprintf("Steps %d–%d of %d", shown.First+1, shown.Last+1, count)
	}
	return fmt.Sprintf("Step %d of %d", min(shown.First+1, count), count)
}
