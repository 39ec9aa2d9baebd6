package lesson

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"example.com/lacuna/app/internal/feature/chrome"
	"example.com/lacuna/app/internal/feature/examples"
	"example.com/lacuna/app/internal/feature/lattice"
	"example.com/lacuna/app/internal/feature/task"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
)

// The actions of writing a step.
const (
	// AddStep opens the form for what is on the screen, or returns to it.
	AddStep model.Action = "add-step"
	// EditStep takes a page of the viewed lesson.
	EditStep    model.Action = "edit-step"
	TryStep     model.Action = "try-step"
	SaveStep    model.Action = "save-step"
	StopWriting model.Action = "stop-writing"
)

// The inputs of the form. A checkbox has the id hide-PART.
const (
	lessonInput = "step-lesson"
	newInput    = "step-lesson-title"
	nameInput   = "step-name"
	promptInput = "step-prompt"
	goalInput   = "step-goal"
	valueInput  = "step-goal-value"
	figureInput = "step-figure"
	hidePrefix  = "hide-"
)

// draft is the step that is being written. Its prompt, goal and hidden parts are kept
// in the page's own link, so that closing the form shows what a student will see.
type draft struct {
	// isOpen is set from the first opening until the step is saved or discarded.
	isOpen bool
	// target is the lesson to add to, or empty for a new one with the title.
	target      source
	title, name string
	// figure is the [chrome.Only] for Present, and replaced names the step that is being edited, if any.
	figure, replaced string
	// untried is the page from before the author tried the step, which may change the curve.
	untried *link.Document
}

// clearTask leaves the curve and its figures.
func clearTask(d link.Document) {
	task.ForgetWork(d)
	task.SetGoal(d, "")
	task.Prompt.Reset(d)
	task.Hide.Reset(d)
}

func (f *Feature) write(m *model.Model, e model.Event) {
	switch d := &f.draft; {
	case e.Action == AddStep:
		d.open(m)
	case e.Action == EditStep:
		f.edit(m, e.Value)
	case e.Action == StopWriting:
		d.discard(m)
		m.Focus("open-lessons")
	case m.Dialog != formDialog:
	case e.Action == model.Edit:
		d.take(m, e.Field, e.Value)
	case e.Action == TryStep:
		d.untried, m.Dialog = new(m.Clone()), ""
		m.Do(model.Effect{Kind: model.MoveFocus, Name: "task", Text: "task"})
	case e.Action == SaveStep:
		f.save(m)
	}
}

func (d *draft) open(m *model.Model) {
	if d.untried != nil {
		m.Load(link.Link{Document: *d.untried})
	}
	place{}.setIn(m)
	origin.Reset(m)
	task.ForgetWork(m)
	task.SetGoal(m, task.Goal.Get(m))
	if shelfOf(m, d.target) == nil {
		d.target = ""
	}
	d.isOpen, d.untried, m.Dialog = true, nil, formDialog
	m.Focus(map[bool]string{true: newInput, false: promptInput}[d.target == ""])
}

func (f *Feature) edit(m *model.Model, pageText string) {
	shelf := shelfOf(m, f.viewed)
	page, _ := strconv.Atoi(pageText)
	if shelf == nil || page < 1 || page > len(shelf.Saved) {
		return
	}
	step := shelf.Saved[page-1]
	opened := m.ReadLink(step.Link)
	f.draft = draft{target: f.viewed, name: step.Name, replaced: step.Name, figure: chrome.Only.Get(opened.Document)}
	m.Load(opened)
	f.draft.open(m)
}

// discard ends the writing. Undo brings back the text of a step that was not saved.
func (d *draft) discard(m *model.Model) {
	if d.isOpen {
		m.Checkpoint()
		clearTask(m.Document)
	}
	d.reset("")
}

func (d *draft) reset(target source) {
	d.isOpen, d.target, d.untried = false, target, nil
	d.title, d.name, d.figure, d.replaced = "", "", "", ""
}

func (d *draft) take(m *model.Model, field, text string) {
	choice, _ := chosenGoal(m)
	switch field {
	case lessonInput:
		d.target = source(text)
	case newInput:
		d.title = text
	case nameInput:
		d.name = text
	case figureInput:
		d.figure = text
	case promptInput:
		task.Prompt.Set(m, text)
	case goalInput:
		task.SetGoal(m, firstGoal(m, text))
	case valueInput:
		task.SetGoal(m, choice.Name+":"+text)
	}
	if toggled, ok := strings.CutPrefix(field, hidePrefix); ok {
		hidden := task.Hide.Get(m)
		task.Hide.Set(m, slices.DeleteFunc(slices.Clone(task.Parts), func(part string) bool { return slices.Contains(hidden, part) == (part == toggled) }))
	}
}

// chosenGoal splits the goal into the form's choice, which is empty for a slide, and its value.
func chosenGoal(m *model.Model) (task.Choice, string) {
	goal := task.Goal.Get(m)
	for _, choice := range task.Goals() {
		if value, hasValue := strings.CutPrefix(goal, choice.Name+":"); hasValue {
			return choice, value
		} else if goal == choice.Name {
			return choice, ""
		}
	}
	return task.Choice{}, ""
}

// firstGoal gives a choice its first value. That of an ideal is the one selected in the lattice.
func firstGoal(m *model.Model, name string) string {
	if ideal, ok := lattice.Selected(m); ok && name == string(task.Ideal) {
		return name + ":" + link.Commas(ideal.Generators())
	}
	for _, choice := range task.Goals() {
		if choice.Name == name && choice.Example != "" {
			return name + ":" + choice.Example
		}
	}
	return name
}

// objection says in prose why the step cannot be saved, and is empty if it can.
func objection(m *model.Model) string {
	choice, value := chosenGoal(m)
	length := len([]rune(task.Prompt.Get(m)))
	switch {
	case length > task.MaxPrompt:
		return fmt.Sprintf("The prompt has %d characters, and the limit is %d.", length, task.MaxPrompt)
	case choice.Example != "" && link.Naturals(strings.ReplaceAll(value, " ", "")) == nil:
		return "The goal needs whole numbers, as in " + choice.Example + "."
	case m.Refusal != nil:
		return "The curve cannot be read. Close this form, mend the curve, and come back."
	}
	return task.Fault(m)
}

func (f *Feature) planForm(m *model.Model) {
	if m.Dialog == formDialog {
		task.WantSolution(m)
	}
}

func (f *Feature) save(m *model.Model) {
	d := &f.draft
	if objection(m) != "" {
		m.Do(model.Effect{Kind: model.Reveal, Name: "step-verdict"})
		return
	}
	step := model.Example{Name: cmp.Or(strings.TrimSpace(d.name), defaultName(m)), Link: m.SharedLink()}
	if d.figure != "" {
		step.Link += "&" + chrome.Only.To(d.figure)
	}
	m.Problem = ""
	shelf := shelfOf(m, d.target)
	if shelf == nil {
		shelf = library(m).Add(m, examples.Lesson{Title: cmp.Or(strings.TrimSpace(d.title), "My lesson")})
	}
	if page := shelf.Put(m, step, d.replaced) + 1; m.Problem == "" {
		m.Message = fmt.Sprintf("Saved as step %d of “%s”.", page, titleOf(shelf))
	}
	m.Checkpoint()
	clearTask(m.Document)
	m.Dialog = ""
	m.Focus(string(AddStep))
	if d.replaced != "" {
		f.view(m, ownSource(shelf))
	}
	d.reset(ownSource(shelf))
}

// defaultName is the goal in words, or else the curve.
func defaultName(m *model.Model) string {
	if choice, value := chosenGoal(m); choice.Name != "" {
		return strings.TrimSpace(choice.Label + " " + value)
	}
	return link.Clipped(strings.Join(m.Curve, ", "), 60)
}
