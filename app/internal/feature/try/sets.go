package try

import (
	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/subject"
	"example.com/lacuna/core"
)

func setsAnswer(w *model.Work, s subject.Subject, e core.Evaluation) Answer {
	statement := "An ideal of $Γ$:"
	if e.Kind == core.KindModule {
		statement = "A module with the " + s.Measure() + "s"
	}
	degrees := doc.Claim(statement, doc.Math("Γ +"), doc.Set(e.Sets.Degrees.Generators()), doc.Words("."))
	return Answer{Kind: e.Kind, HTML: w.Show(doc.Document{degrees, notices(e)})}
}
