package summary

import (
	"strings"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/core"
)

// mostListed is how many degrees a sentence shows on the page.
const mostListed = 8

// Sets states the result of an expression about modules or ideals, and what is surprising in it.
// The measure is "degree" or "order".
func Sets(e core.Evaluation, measure string) doc.Line {
	generators := doc.Line{doc.Math("Γ +"), doc.Set(e.Sets.Degrees.Generators()).Limit(mostListed)}
	if e.Kind == core.KindIdeal {
		return doc.Line{doc.Words("This is the ideal "), generators, doc.Words(".")}
	}
	return doc.Line{doc.Words("Its " + measure + "s are "), generators, surprise(*e.Sets, measure), doc.Words(".")}
}

func surprise(sets core.Sets, measure string) doc.Line {
	predictor := map[core.Prediction]string{
		core.ByGenerators:   "the degrees of its generators",
		core.ByExactForms:   "the exact forms",
		core.ByUnion:        "the degrees of the summands",
		core.BySum:          "the degrees of the factors",
		core.ByIntersection: "the degrees that the modules share",
		core.ByDifference:   "the two sets of degrees",
	}[sets.Rule]
	predictor = strings.ReplaceAll(predictor, "degree", measure)
	switch gained, lost := sets.Gained(), sets.Lost(); {
	case sets.Rule == core.NoPrediction:
		return nil
	case len(gained) > 0:
		return doc.Line{doc.Words("; " + predictor + " do not predict "), doc.Bare(gained).Limit(mostListed), doc.Words(", where leading terms cancel")}
	case len(lost) > 0:
		return doc.Line{doc.Words("; " + predictor + " also allow "), doc.Bare(lost).Limit(mostListed), doc.Words(", but the lower terms cannot be made to fit")}
	}
	return doc.Line{doc.Words(", just as " + predictor + " predict")}
}
