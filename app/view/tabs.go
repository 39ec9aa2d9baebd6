package view

import (
	"fmt"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app"
	"example.com/lacuna/app/internal/markup"
	"example.com/lacuna/app/internal/mathml"
)

var tabTitles = map[app.Tab]string{
	app.TabBases: "Bases", app.TabSteps: "Steps", app.TabDivide: "Divide", app.TabModule: "Module",
	app.TabPlane: "Plane curve", app.TabSemigroup: "Semigroup", app.TabFamily: "Family",
}

type tool struct {
	name               app.Tool
	label, placeholder string
}

var toolsOf = map[app.Tab][]tool{
	app.TabDivide: {{app.ToolDividend, "Polynomial F", "t^7+2t^6+t^4"}},
	app.TabSemigroup: {
		{app.ToolArrangement, "Arrangement", "4, 6, 7"}, {app.ToolInteger, "Integer to represent", "9"}, {app.ToolDegrees, "Degrees of a monomial module", "3, 5"},
	},
}

func (v page) tabs() g.Node {
	return g.Map(app.Tabs, func(tab app.Tab) g.Node {
		return markup.Button(app.Set, "tab="+string(tab), h.ID("tab-"+string(tab)), h.Role("tab"), h.Aria("controls", "tabpanel"),
			h.Aria("selected", strconv.FormatBool(tab == v.Tab)), g.If(tab != v.Tab, h.TabIndex("-1")), g.Text(tabTitles[tab]))
	})
}

func (v page) toolsKey() string {
	switch v.Tab {
	case app.TabSteps:
		return fmt.Sprint(v.Tab, v.Tools[app.ToolAlgorithm], v.Step, v.Latest(app.JobTab).Steps)
	case app.TabFamily:
		return fmt.Sprint(v.Tab, v.inputsKey(), v.FamilyIndex())
	}
	return string(v.Tab)
}

func (v page) tools() g.Node {
	switch v.Tab {
	case app.TabSteps:
		return v.stepControls()
	case app.TabFamily:
		return g.Iff(len(v.Parameters) > 1, func() g.Node {
			return h.Div(h.Class("choices"), h.Role("group"), h.Aria("label", "The free parameter"), g.Map(v.Parameters, func(p app.Parameter) g.Node {
				return choice("family", p.Name, v.familyName(), g.Text("Vary "+p.Name))
			}))
		})
	}
	return g.Map(toolsOf[v.Tab], func(t tool) g.Node {
		return h.Label(g.Text(t.label), textInput("tool-"+string(t.name), t.label, h.Placeholder("such as "+t.placeholder)))
	})
}

func (v page) stepControls() g.Node {
	algorithm := func(value, letter string) g.Node {
		return choice(string(app.ToolAlgorithm), value, v.Tools[app.ToolAlgorithm], h.Aria("label", "Basis of "+letter), mathml.Prose("Basis of $"+letter+"$"))
	}
	move := func(key, label string) g.Node {
		return markup.Button(app.MoveStep, key, h.ID("step-"+key), g.Text(label))
	}
	count := v.Latest(app.JobTab).Steps
	return g.Group{
		h.Div(h.Class("choices"), h.Role("group"), h.Aria("label", "Algorithm"), algorithm("", "A"), algorithm(app.StepsOfModule, "M"), algorithm(app.StepsOfDifferentials, "Ω")),
		h.Div(h.Class("choices"), h.Role("group"), h.Aria("label", "Steps; the arrow keys move too"), h.Data("keys", string(app.MoveStep)),
			move("Home", "First"), move("ArrowLeft", "← Back"), move("ArrowRight", "Next →"), move("End", "Last")),
		g.If(count > 0, h.Span(h.ID("step-count"), h.Class("aside"), g.Textf("Step %d of %d", min(v.Step+1, count), count))),
	}
}

// panelJob returns the kind of job that fills the open tab.
func (v page) panelJob() app.JobKind {
	switch v.Tab {
	case app.TabBases:
		return app.JobLive
	case app.TabFamily:
		return app.JobFamily
	}
	return app.JobTab
}

// panelExcuse says why the open tab has nothing to compute, if so.
func (v page) panelExcuse() string {
	switch {
	case v.Tab == app.TabFamily && len(v.Parameters) == 0:
		return "Put a second letter into the curve, as in $t^4 + a t^2$, and add its slider. This tab then lists every value of it at which $Γ$ or the non-exact degrees change."
	case v.Tab == app.TabFamily && v.Characteristic != "":
		return "A family needs characteristic 0."
	case v.Tab == app.TabFamily:
		return ""
	case v.Root > 0:
		return "This tab needs a rational value of the parameter. The Family tab describes the special value."
	case v.Picture.Explanation != "":
		return "This tab needs a proper parametrization."
	}
	return ""
}

func (v page) panelIsStale() bool {
	return v.panelExcuse() == "" && v.Current(v.panelJob()).HTML == "" && (v.Tab != app.TabFamily || v.Current(app.JobFamily).Refusal == nil)
}

func (v page) panelStatus() g.Node {
	if v.panelExcuse() != "" || v.Tab == app.TabBases && v.Phase() != app.Ready {
		return nil
	}
	return v.progress(v.panelJob())
}

func (v page) panel() g.Node {
	if excuse := v.panelExcuse(); excuse != "" {
		return markup.Aside(excuse)
	}
	result := v.Latest(v.panelJob())
	switch {
	case v.Tab == app.TabBases:
		return g.Raw(v.Bases)
	case result.Refusal != nil:
		return h.P(h.Class("aside"), g.Text(result.Refusal.Cause))
	}
	return g.Raw(result.HTML)
}
