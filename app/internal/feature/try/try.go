// Package try works out the expression that is typed under the number lines.
package try

import (
	"reflect"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
	"example.com/lacuna/app/internal/ui"
	"example.com/lacuna/core"
)

// The actions. The Value of each is the text for the input.
const (
	// Send brings a witness or a basis element from elsewhere on the page.
	Send   model.Action = "try"
	Cancel model.Action = "cancel-leading"
)

// Text holds the expression, as typed. Its name is also the id of the input.
var Text = link.Text("try").AsLasting()

// Feature is the input and its result.
type Feature struct {
	// kept is the last answer since the input was blank. It stays, dimmed, while a text is half typed.
	kept    Answer
	keptFor model.Input
	// cancelling says that the answer to a cancellation is awaited.
	cancelling bool
}

// About has the key, and the figure of a module.
func (*Feature) About() model.About {
	return model.About{Keys: []link.Key{Text.Key}, Needs: []model.Fact{model.Outcome}, Figures: []model.Figure{lineFigure()}}
}

// Runners does the feature's job. Doing it on the page would add 70 kB to the first download.
func (*Feature) Runners() []model.Runner { return []model.Runner{Evaluate.RunBy(evaluate)} }

// Button sends an expression to the input. On paper it leaves nothing.
func Button(text string) doc.Inline {
	return doc.Button{Action: string(Send), Value: text, Label: doc.Line{doc.Words("Try it")}}
}

// Name is a name, such as f_{3}, that sends itself to the input.
func Name(name string) doc.Inline {
	return doc.Button{Action: string(Send), Value: strings.NewReplacer("_{", "", "}", "").Replace(name), Label: doc.Line{doc.Math(name)}, Result: true}
}

func isBlank(m *model.Model) bool { return strings.TrimSpace(Text.Get(m)) == "" }

// Handle keeps what is typed or sent.
func (f *Feature) Handle(m *model.Model, e model.Event) bool {
	switch {
	case e.Action == model.Edit && e.Field == Text.Name:
		m.CheckpointFor(e)
		Text.Set(m, e.Value)
	case e.Action == Send || e.Action == Cancel:
		m.Checkpoint()
		Text.Set(m, e.Value)
		if f.cancelling = e.Action == Cancel; !f.cancelling {
			// The result takes the place of the witness.
			m.Send(model.Event{Action: model.Deselect, Value: "degree"})
			m.Do(model.Effect{Kind: model.MoveFocus, Name: "tried", Text: "trial"})
		}
	case e.Action == model.Opened:
		f.kept = Answer{}
	}
	return false
}

// Plan asks for the result.
func (f *Feature) Plan(m *model.Model) {
	if isBlank(m) {
		f.kept = Answer{}
		return
	}
	if m.Selected = true; !m.Detailed() {
		return
	}
	result := Evaluate.Want(m, Job{m.Input, Text.Get(m)}, model.Prompt)
	if result.Serial > 0 {
		f.kept, f.keptFor = result.Answer, m.Input
	} else if result.Refusal != nil && !reflect.DeepEqual(f.keptFor, m.Input) {
		f.kept = Answer{} // it is about another curve
	}
	if f.cancelling && result.Done {
		if f.cancelling = false; result.Answer.Next == "" {
			m.Focus("tried") // the button is gone
		}
	}
}

// Current returns the answer for the present text and curve, if there is one.
func Current(m *model.Model) (Answer, bool) {
	result := Evaluate.Current(m)
	return result.Answer, result.Serial > 0 && m.Wanted(Evaluate.Name) != ""
}

// Marked returns the degree to mark in the diagram "gaps" or "degrees", or −1.
func Marked(m *model.Model, diagram string) int {
	answer, ok := Current(m)
	if !ok || answer.Degree == nil || (answer.Kind == core.KindForm) != (diagram == "degrees") {
		return -1
	}
	return *answer.Degree
}

// Exported returns the input with the expression, for a report. A report
// names its polynomials in order, so with a blank row in between the expression stays out, and the reader is told.
func Exported(m *model.Model) model.Input {
	in := m.Input
	inOrder := func(rows []int) bool { return len(rows) == 0 || slices.Max(rows) == len(rows)-1 }
	switch {
	case isBlank(m):
	case inOrder(m.CurveRows()) && inOrder(m.ModuleRows()):
		in.Request.Evaluate = core.Polynomials{Text.Get(m)}
	default:
		m.Send(model.Event{Action: model.Announce, Value: "The expression in Try is left out, as an export names the rows without the blank ones."})
	}
	return in
}

// Frame is the input, which is never drawn again, and the place of its result.
func Frame(c *paint.Canvas) g.Node {
	return h.Div(h.ID("trial"), c.Attributes("trial"),
		h.Label(h.Span(g.Text("Try")), ui.TextInput(Text.Name, "Try", h.Aria("describedby", "tried"), c.Attributes(Text.Name))),
		c.Slot(h.Div, "tried", h.TabIndex("-1"), h.Aria("live", "polite"), c.Attributes("tried")))
}

// Draw gives the result.
func (f *Feature) Draw(m *model.Model, c *paint.Canvas) {
	c.Value(Text.Name, Text.Get(m))
	c.Attribute(Text.Name, "placeholder", placeholder(m.Picture()))
	c.Flag(Text.Name, "aria-invalid", refusal(m) != nil)
	c.Flag("trial", "data-blank", isBlank(m))
	degree := ""
	if answer, ok := Current(m); ok && answer.Degree != nil {
		degree = strconv.Itoa(*answer.Degree)
	}
	c.Attribute("tried", "data-degree", degree)
	c.Region("tried", "", func() g.Node { return f.result(m) })
}

func placeholder(p model.Picture) string {
	if p.Finite {
		return "a function, such as x^2 - y"
	}
	return "a function or a form, such as 4y dx - 3x dy"
}

func refusal(m *model.Model) *model.Refusal {
	if m.Wanted(Evaluate.Name) == "" {
		return nil
	}
	return m.Status(Evaluate.Name).Refusal
}

func (f *Feature) result(m *model.Model) g.Node {
	switch p := m.Picture(); {
	case isBlank(m):
		return nil
	case m.Approximate:
		return ui.Aside("An expression needs the special value in a number field of degree at most 32.")
	case p.Explanation != "":
		return ui.Aside("An expression needs " + p.Lacks + ".")
	}
	answer, isCurrent := Current(m)
	if !isCurrent {
		answer = f.kept
	}
	refused := refusal(m)
	return g.Group{
		g.Iff(refused != nil, func() g.Node { return h.Div(ui.Excerpt(Text.Get(m), refused.Position), ui.Alert(refused.Cause)) }),
		g.If(answer.HTML != "", h.Div(h.Class("answer"), g.If(!isCurrent, h.Aria("busy", "true")),
			g.If(answer.Next != "" && refused == nil, ui.Button(Cancel, answer.Next, h.ID("cancel-leading"), g.Text("Cancel the leading term"))),
			answer.Line.Node(m), g.Raw(answer.HTML))),
		ui.Progress(m, Evaluate.Name),
	}
}
