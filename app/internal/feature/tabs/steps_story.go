package tabs

import (
	"fmt"
	"slices"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/figure"
	"example.com/lacuna/app/internal/subject"
	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/poly"
)

// scene shows the replay at a place, or at its last step.
func (r *replay) scene(at place) doc.Block {
	const mostSubtractions = 5
	if r.missing != nil {
		return r.missing
	}
	step, done := at.Step, min(at.Step, len(r.steps))
	generators, story := r.generators(done), r.ending()
	switch f, inFold := foldAt(r.folds(), step); {
	case step == 0 && len(r.steps) > 0:
		story = doc.Titled("Start", doc.Say("Make the generators monic. Each relation between their degrees gives an S-polynomial, whose leading terms cancel. Divide it by the generators: a remainder is a new generator."))
	case inFold && at.Folded:
		story = r.summary(f)
	case inFold:
		division := r.relation(done, mostSubtractions)
		division.Body = append(division.Body, doc.Say("", doc.Button{Action: string(foldSteps), Label: doc.Prose("Fold the divisions that leave 0")}))
		story = division
	case step > 0 && step <= len(r.steps):
		story = r.relation(done, mostSubtractions)
	}
	view := inColumn
	view.Focus = generators[len(generators)-1].Degree()
	growth := figure.Growth("Degrees reached", r.gamma, slices.Max(poly.Degrees(r.generators(len(r.steps)))),
		r.reach(r.given), r.reach(generators), [2]string{"from the given generators", "from new ones"})
	return doc.Document{story, r.known(done),
		doc.Titled("Degrees reached", doc.Picture{Scene: growth.Scene(view).WithLegend(), Caption: doc.Prose("Each new generator fills in degrees that were missing.")})}
}

// story tells the whole replay.
func (r *replay) story() doc.Block {
	if r.missing != nil {
		return r.missing
	}
	story := doc.Document{r.known(0)}
	for i := range r.steps {
		if i+1 == len(r.steps) || r.steps[i+1].Kind == basis.Related {
			story = append(story, r.relation(i+1, mostSteps))
		}
	}
	return append(story, r.ending(), r.known(len(r.steps)))
}

func (r *replay) known(done int) doc.Block {
	var whole subject.Subject
	return doc.Titled("Generators", whole.Named(r.letters.completed(), r.generators(done)), r.renaming,
		doc.If(r.algebra != nil, doc.Document{doc.Rule{}, whole.Named(r.letters.algebra, r.algebra)}))
}

func (r *replay) ending() doc.Block {
	if r.cut != nil {
		return doc.Titled("Stopped", doc.Verdict("The replay stops here, because "+r.cut.Error()+". Bases has the whole answer, from the table algorithm."))
	}
	return doc.Titled("Done", doc.Verdict("Every S-polynomial has remainder 0, so these generators are a basis."))
}

// relation tells the last steps of the division that is under way after a number of steps.
func (r *replay) relation(done, mostShown int) doc.Section {
	first := done - 1
	for r.steps[first].Kind != basis.Related {
		first--
	}
	s := r.steps[first].Relation
	lines := doc.Document{
		doc.Say(fmt.Sprintf("$%s$ and $%s$ both have degree %d. Their S-polynomial is", r.letters.product(s.Left), r.letters.product(s.Right), s.Degree)),
		doc.Equation(r.letters.difference(s), doc.Poly(s.Value)),
	}
	from := max(first+1, done-mostShown)
	if from > first+1 {
		lines = append(lines, doc.Aside("After "+doc.Counted(from-first-1, "earlier subtraction")+":"))
	}
	for _, step := range r.steps[from:done] {
		switch step.Kind {
		case basis.Subtracted:
			lines = append(lines, doc.Paragraph{Style: doc.Display, Line: doc.Line{doc.Words("Subtracting "), doc.Factor(step.Scalar),
				doc.Prose("$ · " + r.letters.product(step.Product) + "$ leaves "), doc.Poly(step.Value)}})
		case basis.Vanished:
			lines = append(lines, doc.Verdict("The remainder is 0, so this relation adds nothing."))
		default:
			lines = append(lines, doc.Verdict(fmt.Sprintf("No product has degree %d. Made monic, the remainder is a new generator:", step.Value.Degree())),
				doc.Equation(doc.Indexed(r.letters.completed(), len(r.generators(done))-1), doc.Poly(step.Value)))
		}
	}
	return doc.Titled(fmt.Sprintf("A relation in degree %d", s.Degree), lines)
}
