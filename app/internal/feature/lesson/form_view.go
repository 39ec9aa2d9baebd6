package lesson

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/feature/task"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
	"example.com/lacuna/app/internal/ui"
)

var partLabels = map[string]string{
	"headline": "Headline", "plot": "Plot", "gaps": "Gaps", "degrees": "Degrees", "lattice": "Lattice", "why": "Explanations", "tabs": "Tabs",
}

func option(value, label string) g.Node { return h.Option(h.Value(value), g.Text(label)) }

func field(id, label string, controls ...g.Node) g.Node {
	return g.Group{h.Label(h.For(id), g.Text(label)), h.Div(controls...)}
}

func (d *draft) draw(m *model.Model, c *paint.Canvas) {
	choice, value := chosenGoal(m)
	title, verb := "Add to lesson", "Add this step"
	if d.replaced != "" {
		title, verb = "Edit the step", "Save this step"
	}
	ui.Dialog(m, c, formDialog, title, "", func() g.Node {
		return g.Group{
			ui.Aside("A step is the page as it stands behind this form, with what you set here. To change the curve, close the form and come back."),
			h.Div(h.Class("fields"),
				g.If(d.replaced == "", d.lessonField(m)),
				field(nameInput, "Name", ui.TextInput(nameInput, "Name of the step", h.Placeholder(defaultName(m)))),
				field(promptInput, "Prompt", h.Textarea(h.ID(promptInput), h.Placeholder("Words, with formulas between dollar signs: $x^2 - y^3$")),
					h.P(h.ID("step-preview"), ui.Line(task.Question(m.Document)))),
				goalField(choice), hideField(m),
				field(figureInput, "In Present", h.Select(h.ID(figureInput), option("", "All figures"), option("plot", "The plot"), option("gaps", "The gaps"),
					option("degrees", "The degrees"), option("lattice", "The lattice"), option("tab", "The open tab")))),
			h.Div(h.ID("step-verdict"), h.Aria("live", "polite"), verdict(m)),
			h.Div(h.Class("controls"), ui.Button(SaveStep, "", h.ID(string(SaveStep)), h.Class("primary"), g.If(objection(m) != "", h.Aria("disabled", "true")), g.Text(verb)),
				ui.Button(TryStep, "", h.ID(string(TryStep)), g.Text("Try it as a student"))),
		}
	})
	c.Value(nameInput, d.name)
	c.Value(promptInput, task.Prompt.Get(m))
	c.Value(goalInput, choice.Name)
	c.Value(figureInput, d.figure)
	if choice.Example != "" {
		c.Value(valueInput, value)
	}
	if d.replaced == "" {
		c.Value(lessonInput, string(d.target))
	}
	if d.replaced == "" && d.target == "" {
		c.Value(newInput, d.title)
	}
}

func (d *draft) lessonField(m *model.Model) g.Node {
	options := g.Group{option("", "A new lesson")}
	for _, shelf := range library(m).Shelves() {
		options = append(options, option(string(ownSource(shelf)), titleOf(shelf)))
	}
	return field(lessonInput, "Lesson", h.Select(h.ID(lessonInput), options),
		g.If(d.target == "", ui.TextInput(newInput, "Title of the new lesson", h.Placeholder("its title"))))
}

func goalField(chosen task.Choice) g.Node {
	options := g.Map(task.Goals(), func(choice task.Choice) g.Node { return option(choice.Name, choice.Label) })
	return field(goalInput, "Goal", h.Select(h.ID(goalInput), option("", "None: this is a slide"), options),
		g.If(chosen.Example != "", ui.TextInput(valueInput, chosen.Label)),
		g.If(chosen.Name == string(task.Ideal), ui.Aside("An ideal that is selected in the lattice is filled in when you choose this goal.")))
}

func hideField(m *model.Model) g.Node {
	boxes := g.Map(task.Parts, func(part string) g.Node {
		return h.Label(h.Input(h.ID(hidePrefix+part), h.Type("checkbox"), g.If(slices.Contains(task.Hide.Get(m), part), h.Checked())), g.Text(partLabels[part]))
	})
	return g.Group{h.Span(h.ID("step-hide"), g.Text("Hide")),
		h.Div(h.Role("group"), h.Aria("labelledby", "step-hide"), boxes, ui.Aside("Whatever states the answer to the goal is hidden in any case."))}
}

// verdict tells the author the solution, or why there is none.
func verdict(m *model.Model) g.Node {
	if fault := objection(m); fault != "" {
		return h.P(h.Class("refusal"), h.Role("alert"), ui.Prose(fault))
	}
	solution, hasCome := task.Solution(m)
	return g.If(hasCome, h.P(h.Strong(g.Text("Solution. ")), g.Raw(solution.HTML)))
}
