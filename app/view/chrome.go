package view

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app"
	"example.com/lacuna/app/internal/markup"
	"example.com/lacuna/app/internal/mathml"
)

func (v page) menu() g.Node {
	open := func(dialog app.Dialog, label string) g.Node {
		return markup.Button(app.OpenDialog, string(dialog), h.ID("open-"+string(dialog)), h.Aria("haspopup", "dialog"), g.Text(label))
	}
	travel := func(action app.Action, label, symbol string) g.Node {
		return markup.Button(action, "", h.ID(string(action)), h.Aria("label", label), h.Title(label), g.Text(symbol))
	}
	next := map[string]string{"": "dark", "dark": "light"}[v.Theme]
	themeLabel := "Switch to the " + map[string]string{"": "system’s", "dark": "dark", "light": "light"}[next] + " theme"
	return g.Group{
		open(app.DialogExamples, "Examples"), open(app.DialogShare, "Share"), open(app.DialogExport, "Export"),
		markup.Button(app.Set, "present=1", h.ID("open-present"), g.Text("Present")), open(app.DialogHelp, "Help"),
		h.Span(h.Class("icons"), travel(app.Undo, "Undo", "↶"), travel(app.Redo, "Redo", "↷"),
			markup.Button(app.Theme, next, h.ID("theme"), h.Aria("label", themeLabel), h.Title(themeLabel), h.Span(h.Class("half")))),
	}
}

// news is the latest problem or message. An open dialog shows it in place of the page.
func (v page) news() g.Node {
	return g.Group{
		g.If(v.Problem != "", h.Div(h.Class("card problem"),
			markup.Button(app.Dismiss, "", h.Class("plain close"), h.Aria("label", "Dismiss"), g.Text("×")), alert(v.Problem))),
		g.If(v.Message != "", h.P(h.Class("message"), h.Role("status"), g.Text(v.Message))),
	}
}

func (v page) banner() g.Node { return g.If(v.Dialog == "", v.news()) }

func stopButton(kind app.JobKind) g.Node {
	return markup.Button(app.Stop, string(kind), h.ID("stop-"+string(kind)), g.Text("Stop"))
}

// progress offers to stop a job that is under way, or to resume one that was stopped.
func (v page) progress(kind app.JobKind) g.Node {
	switch result := v.Current(kind); {
	case result.Stopped || result.Failed:
		return h.P(h.Class("stopped"), g.Text("Stopped before the end. What is shown undimmed is proved. "),
			markup.Button(app.Resume, string(kind), h.ID("resume-"+string(kind)), g.Text("Start again")))
	case result.Done || !v.Wants(kind):
		return nil
	case result.Progress == "":
		// The stylesheet holds this back for a moment, so quick jobs show nothing.
		return h.P(h.Class("progress soon"), stopButton(kind), g.Text(" Computing…"))
	default:
		return h.P(h.Class("progress"), stopButton(kind), g.Text(" Computing: "+result.Progress))
	}
}

func (v page) status() g.Node {
	switch {
	case v.Phase() == app.Ready:
		return nil
	case v.Root > 0 && v.Tab != app.TabFamily && v.Current(app.JobLive).Done:
		return v.progress(app.JobFamily)
	}
	return v.progress(app.JobLive)
}

// slide heads Present mode.
func (v page) slide() g.Node {
	if !v.Present {
		return nil
	}
	var curve g.Group
	for _, r := range v.rows() {
		formula, _ := r.names()
		curve = append(curve, g.If(r.text != "", h.Span(mathml.Formula(formula+"="), g.Raw(v.Reading(r.list, r.index)))))
	}
	only := func(value, label string) g.Node { return choice("only", value, v.Only, g.Text(label)) }
	var note g.Node
	if v.Example != nil {
		note = h.P(h.Class("note"), h.Strong(g.Text(v.Example.Name+". ")), mathml.Prose(v.Example.Note))
	}
	return g.Group{
		h.Div(h.Class("top"), h.P(h.Class("curve"), curve), h.Div(h.Class("controls"),
			h.Div(h.Class("choices"), only("", "All"), only("gaps", "Gaps"), only("degrees", "Degrees"), only("lattice", "Lattice")),
			h.Div(h.Class("choices"),
				markup.Button(app.MoveSlide, "ArrowLeft", h.ID("slide-previous"), h.Aria("label", "Previous example"), g.Text("←")),
				markup.Button(app.MoveSlide, "ArrowRight", h.ID("slide-next"), h.Aria("label", "Next example"), g.Text("→"))),
			g.If(v.Slide() >= 0, h.Span(h.Class("aside"), g.Textf("%d/%d", v.Slide()+1, len(v.Slides())))),
			markup.Button(app.Set, "present=0", h.ID("leave-present"), g.Text("Leave")))),
		note,
	}
}

func (v page) tour() g.Node {
	if v.Tour == 0 {
		return nil
	}
	next := "Next"
	if v.Tour == len(app.TourStops) {
		next = "Finish"
	}
	return h.Div(h.Class("card"), h.Role("group"), h.Aria("label", "Guided tour"),
		markup.Button(app.Tour, "0", h.Class("plain close"), h.Aria("label", "Leave the tour"), g.Text("×")),
		h.P(h.ID("tour-text"), mathml.Prose(app.TourStops[v.Tour-1].Text)),
		g.If(v.Tour > 1, markup.Button(app.Tour, strconv.Itoa(v.Tour-1), g.Text("Back"))),
		markup.Button(app.Tour, strconv.Itoa(v.Tour+1), h.ID("tour-next"), h.Class("primary"), h.Aria("describedby", "tour-text"), g.Text(next)),
		h.Span(h.Class("aside"), g.Textf(" %d of %d", v.Tour, len(app.TourStops))))
}

// source links an embedded page to the whole explorer.
func (v page) source() g.Node {
	return g.Iff(v.Embed, func() g.Node {
		return h.A(h.Href(v.SharedURL()), h.Target("_blank"), h.Rel("noopener"), g.Text("Open in Lacuna"))
	})
}
