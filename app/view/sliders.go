package view

import (
	"fmt"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app"
	"example.com/lacuna/app/internal/mathml"
)

func (v page) parameters() g.Node {
	var parameters g.Group
	for i, p := range v.Parameters {
		parameters = append(parameters, h.Div(h.Class("parameter"),
			h.Div(h.Class("row"), h.Label(h.For(numbered("value", i)), mathml.Variable(p.Name), mathml.Formula("=")),
				textInput(numbered("value", i), "Value of "+p.Name), removeButton(numbered("parameter", i), "the parameter "+p.Name)),
			h.Div(h.Class("range"),
				textInput(numbered("low", i), "Least value of "+p.Name),
				h.Div(h.Input(h.ID(numbered("slider", i)), h.Type("range"), h.Aria("label", p.Name)), v.slot(h.Div, numbered("ticks", i), h.Class("ticks"))),
				textInput(numbered("high", i), "Greatest value of "+p.Name))))
	}
	return parameters
}

func (v page) sliderAttributes() []attribute {
	var attributes []attribute
	for i, p := range v.Parameters {
		slider, id := p.Slider(), numbered("slider", i)
		attributes = append(attributes,
			attribute{id, "min", slider.Text(slider.Low), "inputs"}, attribute{id, "max", slider.Text(slider.High), "inputs"},
			attribute{id, "step", slider.Text(slider.Step), "inputs"}, attribute{id, "aria-valuetext", p.Value, "inputs"},
			attribute{numbered("high", i), "aria-invalid", flag(!slider.Valid), "inputs"})
	}
	return attributes
}

// ticks marks the real special values under the slider of the family's parameter.
func (v page) ticks(index int) g.Node {
	slider, family := v.Parameters[index].Slider(), v.FamilyAnswer()
	if !slider.Valid {
		return alert("The ends should be numbers, the lower one first.")
	}
	if family == nil || index != v.FamilyIndex() {
		return nil
	}
	var marks g.Group
	for i, special := range family.Specials {
		if share := (special.Near - slider.Low) / (slider.High - slider.Low); share >= 0 && share <= 1 {
			x := fmt.Sprintf("%.2f%%", 100*share)
			marks = append(marks, g.El("line", g.Attr("x1", x), g.Attr("x2", x), g.Attr("y1", "0"), g.Attr("y2", "9"),
				h.Data("action", string(app.ChooseSpecial)), h.Data("value", fmt.Sprint(i))))
		}
	}
	caption := ""
	if special, ok := v.SpecialValue(); ok {
		caption = "The figures are for the exact special value near " + special.Text + "."
	}
	return g.Group{g.El("svg", h.Aria("hidden", "true"), marks), g.If(caption != "", h.P(h.Class("aside"), g.Text(caption)))}
}

// familyName returns the letter of the family's parameter, if there is one.
func (v page) familyName() string {
	if i := v.FamilyIndex(); i >= 0 {
		return v.Parameters[i].Name
	}
	return ""
}
