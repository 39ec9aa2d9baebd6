package summary

import (
	"fmt"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/core"
)

// evaluated gives each expression a section. The measure is "degree" or "order".
func evaluated(reports []core.EvaluatedReport, spelled spelling, measure, variable string) doc.Block {
	var sections doc.Document
	for _, r := range reports {
		var f facts
		switch {
		case r.Error != nil:
			f.say("Refused", doc.Words(r.Error.Message))
		case r.Kind == core.KindFunction || r.Kind == core.KindForm:
			f.element(r, spelled, measure, variable)
		default:
			f.sets(r, measure)
		}
		for _, notice := range r.Notices {
			f.say("Note", doc.Words(notice))
		}
		sections = append(sections, doc.Section{Title: doc.Line{doc.Words("By " + measure + "s: " + r.Expression)}, Body: doc.Document{doc.Facts(f)}})
	}
	return doc.If(sections != nil, sections)
}

func (f *facts) element(r core.EvaluatedReport, spelled spelling, measure, variable string) {
	value, home := doc.Line{spelled.of(r.Value)}, "In $A$"
	if r.Precision > 0 {
		value = append(value, doc.Math(fmt.Sprintf("+ O(%s^{%d})", variable, r.Precision)))
	}
	if r.Kind == core.KindForm {
		value, home = doc.Line{doc.Math("("), value, doc.Math(")d" + variable)}, "In $Ω$"
	}
	if r.Degree != nil {
		value = append(value, doc.Words(fmt.Sprintf(", of %s %d", measure, *r.Degree)))
	}
	f.add("Value", value)
	f.answer(home, r.Member)
	f.answer("In $M$", r.InModule)
	if r.Potential != "" {
		f.say("Exact form", doc.Words("yes, with the potential "), spelled.of(r.Potential))
	} else {
		f.answer("Exact form", r.Exact)
	}
	f.answer("Exact "+measure, r.ExactDegree)
	if r.Next != "" {
		f.say("Next step", doc.Words(r.Next))
	}
}

func (f *facts) answer(question string, yes *bool) {
	if yes != nil && *yes {
		f.say(question, doc.Words("yes"))
	} else if yes != nil {
		f.say(question, doc.Words("no"))
	}
}

func (f *facts) sets(r core.EvaluatedReport, measure string) {
	label := "Ideal"
	if r.Kind == core.KindModule {
		label = "Its " + measure + "s"
	}
	f.say(label, doc.Math("Γ +"), doc.Set(r.Generators))
	if len(r.Gained) > 0 {
		f.say("Not predicted", doc.Bare(r.Gained))
	}
	if len(r.Lost) > 0 {
		f.say("Predicted, but absent", doc.Bare(r.Lost))
	}
}
