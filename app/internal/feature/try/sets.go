package try

import (
	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/feature/modules"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/scene"
	"example.com/lacuna/app/internal/subject"
	"example.com/lacuna/app/internal/summary"
	"example.com/lacuna/core"
)

func setsAnswer(w *model.Work, s subject.Subject, e core.Evaluation) Answer {
	title := "The degrees of a module"
	if e.Kind == core.KindIdeal {
		title = "An ideal of Γ"
	}
	sentence := doc.Say("", summary.Sets(e, s.Measure()))
	return Answer{Kind: e.Kind, Line: modules.NewLine(title, *e.Sets), HTML: w.Show(doc.Document{sentence, notices(e)})}
}

// lineFigure exports the number line of a module or an ideal.
func lineFigure() model.Figure {
	line := func(m *model.Model) *modules.Line {
		answer, _ := Current(m)
		return answer.Line
	}
	return model.Figure{
		Name: "tried", Title: "Try",
		IsOffered: func(m *model.Model) bool { return line(m) != nil },
		Scene:     func(m *model.Model, room model.Room) (scene.Scene, bool) { return line(m).OnPaper(m, room) },
	}
}
