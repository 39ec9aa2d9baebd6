// Package ui holds the pieces of markup that the features share.
package ui

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
	"example.com/lacuna/app/internal/scene"
)

// Line renders inlines.
func Line(line ...doc.Inline) g.Node { return g.Raw(new(doc.HTML).Line(line...)) }

// Block renders blocks.
func Block(blocks ...doc.Block) g.Node { return g.Raw(new(doc.HTML).Block(doc.Document(blocks))) }

// Prose renders [doc.Prose].
func Prose(text string) g.Node { return Line(doc.Prose(text)) }

// Math renders [doc.Math].
func Math(source string) g.Node { return Line(doc.Math(source)) }

// Aside is a quiet paragraph of [doc.Prose].
func Aside(text string) g.Node { return Block(doc.Aside(text)) }

// Alert says what is wrong.
func Alert(message string) g.Node { return Block(doc.Refusal(message)) }

// Excerpt marks a place in a text.
func Excerpt(text string, position int) g.Node {
	const around = 12
	runes := append([]rune(text), '\u00a0')
	if position < 0 || position >= len(runes) || text == "" {
		return nil
	}
	from, to := max(position-around, 0), min(position+around, len(runes))
	return h.Code(h.Aria("hidden", "true"), g.If(from > 0, g.Text("…")), g.Text(string(runes[from:position])),
		h.Mark(g.Text(string(runes[position]))), g.Text(string(runes[position+1:to])), g.If(to < len(runes), g.Text("…")))
}

// Button asks for an action when it is pressed.
func Button(action model.Action, value string, children ...g.Node) g.Node {
	return h.Button(h.Type("button"), h.Data("action", string(action)), h.Data("value", value), g.Group(children))
}

// Named gives a control whose face is a symbol its name.
func Named(label string) g.Node { return g.Group{h.Aria("label", label), h.Title(label)} }

// Once marks a button that passes to the next item of its list when it is pressed.
// It ignores the second click of a double click.
func Once() g.Node { return h.Data("once", "true") }

// Berth holds the place of an element that the page may lift over itself, to put it in view.
func Berth(element g.Node) g.Node { return h.Div(h.Class("berth"), element) }

// Pressed says whether a button is on.
func Pressed(on bool) g.Node { return h.Aria("pressed", strconv.FormatBool(on)) }

// Choice is a button that sets a key, and is pressed while the key has its value.
func Choice(key, value, current string, label ...g.Node) g.Node {
	return Button(model.Set, key+"="+value, h.ID(key+"-"+value), Pressed(value == current), g.Group(label))
}

// Choices joins buttons into one control.
func Choices(label string, buttons ...g.Node) g.Node {
	return h.Div(h.Class("choices"), h.Role("group"), h.Aria("label", label), g.Group(buttons))
}

// TextInput has no value: that is set apart from the markup.
func TextInput(id, label string, attributes ...g.Node) g.Node {
	return h.Input(h.ID(id), h.Type("text"), h.Aria("label", label), h.AutoComplete("off"),
		g.Attr("autocapitalize", "off"), g.Attr("autocorrect", "off"), g.Attr("spellcheck", "false"), g.Group(attributes))
}

// Card explains the selection that a link key holds.
func Card(key string, children ...g.Node) g.Node {
	return h.Div(h.Class("card"), Button(model.Deselect, key, h.Class("plain close"), h.Aria("label", "Deselect the "+key), g.Text("×")), g.Group(children))
}

// Legend sets the keys of a scene as text that wraps.
func Legend(s scene.Scene) g.Node {
	return h.Span(h.Class("legend"), g.Map(s.Legend, func(key scene.Key) g.Node { return h.Span(g.Raw(key.Inline()), h.Span(Prose(key.Text))) }))
}

// StopButton stops the job of a kind.
func StopButton(kind string) g.Node {
	return Button(model.Stop, kind, h.ID("stop-"+kind), g.Text("Stop"))
}

// Progress offers to stop a job that is under way, or to resume one that was stopped.
func Progress(m *model.Model, kind string) g.Node {
	switch status := m.Status(kind); {
	case status.Stopped || status.Failed:
		return h.P(h.Class("stopped"), g.Text("Stopped before the end. What is shown undimmed is proved. "),
			Button(model.Resume, kind, h.ID("resume-"+kind), g.Text("Start again")))
	case status.Done || m.Wanted(kind) == "":
		return nil
	case status.Engine == model.EngineLoading:
		return h.P(h.Class("progress"), g.Text("This needs the rest of Lacuna, which is loading…"))
	case status.Engine == model.EngineFailed:
		// The boot script hears this button, as the download is its own.
		return h.P(h.Class("stopped"), g.Text("This needs the rest of Lacuna, which did not load. "), h.Button(h.Type("button"), h.Data("retry", "engine"), g.Text("Try again")))
	case status.Progress == "":
		// The stylesheet holds this back for a moment, so quick jobs show nothing.
		return h.P(h.Class("progress soon"), StopButton(kind), g.Text(" Computing…"))
	default:
		return h.P(h.Class("progress"), StopButton(kind), g.Text(" Computing: "+status.Progress))
	}
}

// WhyAbsent says in prose why a figure is not there. It is empty if all are.
func WhyAbsent(m *model.Model) string {
	switch p := m.Picture(); {
	case p.HasOmega:
		return ""
	case p.NoOmega != "":
		return p.NoOmega
	case p.Lacks != "":
		return "This figure needs " + p.Lacks + "."
	case m.Phase() == model.Failed:
		return "Not computed."
	}
	return "Still being computed…"
}

// Absent stands in place of such a figure.
func Absent(m *model.Model) g.Node { return h.P(h.Class("absent"), Prose(WhyAbsent(m))) }

// News is the latest problem or message.
func News(m *model.Model) g.Node {
	return g.Group{
		g.Iff(m.Problem != "", func() g.Node {
			return h.Div(h.Class("card problem"), Button(model.Dismiss, "", h.Class("plain close"), h.Aria("label", "Dismiss"), g.Text("×")), Alert(m.Problem))
		}),
		g.If(m.Message != "", h.P(h.Class("message"), h.Role("status"), g.Text(m.Message))),
	}
}

// PlaceOfNews returns the id of the element that holds the [News].
func PlaceOfNews(m *model.Model) string {
	if m.Dialog != "" {
		return "dialog-news"
	}
	return "banner"
}

// Dialog draws a dialog if it is the open one. The key is as in [paint.Canvas.Region].
func Dialog(m *model.Model, c *paint.Canvas, name, title, key string, body func() g.Node) {
	if m.Dialog != name {
		return
	}
	if key != "" {
		key = name + key + m.Problem + m.Message
	}
	c.Region("dialog", key, func() g.Node {
		return h.Div(h.Div(h.Class("top"), h.H2(h.ID("dialog-title"), g.Text(title)),
			Button(model.OpenDialog, "", h.ID("close-dialog"), h.Class("plain"), h.Aria("label", "Close"), g.Text("×"))),
			Berth(h.Div(h.ID(PlaceOfNews(m)), News(m))), body())
	})
}
