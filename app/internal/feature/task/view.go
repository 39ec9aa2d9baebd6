package task

import (
	"fmt"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
	"example.com/lacuna/app/internal/ui"
)

// IsOpen reports whether the link is a slide or a task.
func IsOpen(d link.Holder) bool {
	return Prompt.Get(d) != "" || Goal.Get(d) != "" || Hide.Get(d) != nil
}

// Question returns the prompt, or one that is made from the goal.
func Question(d link.Document) doc.Line {
	if a, hasGoal := aimOf(d); hasGoal && Prompt.Get(d) == "" {
		return a.question(model.Summary{At: d.At}.Measure())
	}
	return Text(Prompt.Get(d))
}

// Draw gives the card, and covers what is hidden.
func (f *Feature) Draw(m *model.Model, c *paint.Canvas) {
	a, hasGoal := aimOf(m)
	result := Result(m)
	c.Flag("main", "data-task", IsOpen(m))
	c.Attribute("main", "data-goal", map[bool]string{true: string(a.kind)}[hasGoal])
	if result == Shown {
		result = Open // to the page's hooks, it has not been solved
	}
	c.Attribute("task", "data-result", map[bool]string{true: string(result)}[IsOpen(m)])
	c.Region("task-prompt", "", func() g.Node { return g.If(IsOpen(m), h.P(ui.Line(Question(m.Document)))) })
	c.Region("task-controls", fmt.Sprint("for ", a.kind, hasGoal, Hide.Get(m) != nil), func() g.Node { return controls(m, a, hasGoal) })
	c.Region("task-feedback", "", func() g.Node { return f.news(m) })
	c.Inside("task-controls", func() {
		if a.isMarked() || a.kind == Number {
			c.Value(Answer.Name, Answer.Get(m))
		}
		if !hasGoal && Hide.Get(m) != nil {
			c.Flag("reveal", "aria-disabled", len(Veiled(m)) == 0)
		}
	})
	for _, name := range []string{"gaps", "degrees"} {
		c.Attribute(name+"-figure", "data-enter", map[bool]string{true: string(mark)}[a.isMarked()])
	}
	drawHidden(m, c)
}

func controls(m *model.Model, a aim, hasGoal bool) g.Node {
	button := func(action model.Action, class, label string) g.Node {
		return ui.Button(action, "", h.ID(string(action)), h.Class(class), g.Text(label))
	}
	if !hasGoal {
		return g.If(Hide.Get(m) != nil, button(RevealNext, "plain", "Reveal"))
	}
	answer := func(placeholder string) g.Node {
		return ui.TextInput(Answer.Name, "Your answer", h.Placeholder(placeholder), h.Data("enter", string(Check)))
	}
	how := h.Span(h.Class("aside"), g.Text("Change the curve, then"))
	switch {
	case a.isMarked():
		how = answer("click cells, or type")
	case a.kind == Number:
		how = answer("a number")
	case a.isTried():
		how = h.Label(h.For(tried.Name), h.Class("aside"), g.Text("Type it into Try, then"))
	}
	return g.Group{how, button(Check, "primary", "Check"), button(Hint, "plain", "Hint"), button(ShowSolution, "plain", "Show the solution"), button(Another, "plain", "Another")}
}

// news is the verdict, the hint or the solution.
func (f *Feature) news(m *model.Model) g.Node {
	if fault := Fault(m); fault != "" {
		return h.P(h.Class("refusal"), h.Role("alert"), ui.Prose(fault))
	}
	var all g.Group
	solved := solving.Current(m)
	switch result := Result(m); {
	case result == Right:
		all = append(all, h.P(h.Class("right"), h.Strong(g.Text("Right. ")), g.Raw(f.feedback)))
	case result == Wrong:
		all = append(all, h.P(h.Strong(g.Text("Not yet. ")), ui.Line(f.verdict.words), g.Raw(f.feedback)))
	case result == Shown && solved.Serial > 0:
		all = append(all, h.P(h.Strong(g.Text("Solution. ")), g.Raw(solved.Answer.HTML)))
	case stage.Get(m) == checked && m.Refusal != nil:
		all = append(all, h.P(g.Text("The curve cannot be read, so nothing was checked.")))
	}
	if result := Result(m); hinted.Get(m) && solved.Serial > 0 && (result == Open || result == Wrong) {
		all = append(all, h.P(h.Strong(g.Text("Hint. ")), g.Raw(solved.Answer.Hint)))
	}
	for _, kind := range []string{solving.Name, examining.Name, varying.Name} {
		if refusal := m.Status(kind).Refusal; refusal != nil {
			all = append(all, ui.Alert(refusal.Cause))
		}
		all = append(all, ui.Progress(m, kind))
	}
	return all
}
