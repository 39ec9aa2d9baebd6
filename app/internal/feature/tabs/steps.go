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

// MoveStep takes an arrow key, Home or End.
const MoveStep model.Action = "move-step"

// The values of the algorithm's setting, which is empty for the algebra.
const (
	stepsOfModule        = "module"
	stepsOfDifferentials = "differentials"
)

var (
	algorithm = link.Text("algorithm").AsLasting()
	step      = link.Natural("step", 0)
)

type stepsJob struct {
	model.Input
	Algorithm string
	Step      int
}

type stepsAnswer struct {
	HTML  string
	Steps int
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
	return model.About{Keys: []link.Key{algorithm.Key, step.Key}, Needs: []model.Fact{model.Outcome}, Tab: &model.Tab{
		Name: s.kind.Name, Title: "Steps",
		Tools: []model.Tool{{Setting: algorithm, Usage: "module or differentials, in place of the algebra"}},
		Job: func(in model.Input, d link.Document) string {
			return s.kind.Key(stepsJob{in, algorithm.Get(d), step.Get(d)})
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
	if s.replays[job.Algorithm] = r; w.Whole {
		return stepsAnswer{w.Show(r.story()), r.length()}, nil
	}
	return stepsAnswer{w.Show(r.scene(job.Step)), r.length()}, nil
}

func (s *steps) Handle(m *model.Model, e model.Event) bool {
	switch {
	case e.Action == MoveStep && tab.IsOpen(m, s.kind.Name):
		step.Set(m, model.Within(step.Get(m), e.Value, max(s.kind.Latest(m).Answer.Steps, 1)))
	case e.Action == model.Edit && e.Field == tab.ToolPrefix+algorithm.Name:
		algorithm.Set(m, e.Value)
	case e.Sets(algorithm.Name):
		step.Reset(m)
	}
	return false
}

func (s *steps) Plan(m *model.Model) {
	if !m.Detailed() || !tab.IsOpen(m, s.kind.Name) {
		return
	}
	result := s.kind.Want(m, stepsJob{m.Input, algorithm.Get(m), step.Get(m)}, model.Prompt)
	if last := max(result.Answer.Steps-1, 0); result.Serial > 0 && step.Get(m) > last {
		step.Set(m, last)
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
	count := latest.Answer.Steps
	tab.Draw(m, c, tab.View{
		Excuse: tab.Excuse(m), Serial: latest.Serial, Content: func() g.Node { return g.Raw(latest.Answer.HTML) },
		ToolsKey: fmt.Sprint(algorithm.Get(m), step.Get(m), count),
		Tools: func() g.Node {
			return g.Group{
				ui.Choices("Algorithm", choose("", "A"), choose(stepsOfModule, "M"), choose(stepsOfDifferentials, "Ω")),
				ui.Choices("Steps; the arrow keys move too", h.Data("keys", string(MoveStep)),
					move("Home", "First"), move("ArrowLeft", "← Back"), move("ArrowRight", "Next →"), move("End", "Last")),
				g.If(count > 0, h.Span(h.ID("step-count"), h.Class("aside"), g.Textf("Step %d of %d", min(step.Get(m)+1, count), count))),
			}
		},
	})
}
