package panel

import (
	"fmt"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/figure"
	"example.com/lacuna/app/internal/markup"
	"example.com/lacuna/app/internal/mathml"
	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/poly"
)

// Step shows a replay at the job's step, or at its last one.
func (w *Writer) Step(r *Replay) g.Node {
	if r.missing != "" {
		return markup.Aside(r.missing)
	}
	done := min(w.Job.Step, len(r.steps))
	generators := r.generators(done)
	var story g.Node
	switch {
	case w.Job.Step == 0 && len(r.steps) > 0:
		story = section("Start", markup.Say("Make the generators monic. Each relation between their degrees gives an S-polynomial, whose leading terms cancel. Divide it by the generators: a remainder is a new generator."))
	case w.Job.Step > 0 && w.Job.Step <= len(r.steps):
		story = w.relation(r, done)
	default:
		story = ending(r)
	}
	view := inColumn
	view.Focus = generators[len(generators)-1].Degree()
	growth := figure.Growth("Degrees reached", r.gamma, slices.Max(poly.Degrees(r.generators(len(r.steps)))),
		r.reach(r.given), r.reach(generators), [2]string{"from the given generators", "from new ones"})
	return g.Group{story, w.generators(r, done),
		section("Degrees reached", drawing(growth.Scene(view), "Each new generator fills in degrees that were missing."))}
}

// Steps tells a whole replay.
func (w *Writer) Steps(r *Replay) g.Node {
	if r.missing != "" {
		return markup.Aside(r.missing)
	}
	story := g.Group{w.generators(r, 0)}
	for i := range r.steps {
		if i+1 == len(r.steps) || r.steps[i+1].Kind == basis.Related {
			story = append(story, w.relation(r, i+1))
		}
	}
	return append(story, ending(r), w.generators(r, len(r.steps)))
}

func (w *Writer) generators(r *Replay, done int) g.Node {
	return section("Generators", w.named(r.letter(), r.generators(done)), g.If(r.algebra != nil, g.Group{h.Hr(), w.named("f", r.algebra)}))
}

func ending(r *Replay) g.Node {
	if r.cut != nil {
		return section("Stopped", verdict("The replay stops here, because "+r.cut.Error()+". Bases has the whole answer, from the table algorithm."))
	}
	return section("Done", verdict("Every S-polynomial has remainder 0, so these generators are a basis."))
}

// relation tells the division that is under way after the given number of steps.
func (w *Writer) relation(r *Replay, done int) g.Node {
	const mostShown = 5
	first, inModule := done-1, r.algebra != nil
	for r.steps[first].Kind != basis.Related {
		first--
	}
	s := r.steps[first].Relation
	lines := g.Group{
		markup.Say(fmt.Sprintf("$%s$ and $%s$ both have degree %d. Their S-polynomial is", product(s.Left, inModule), product(s.Right, inModule), s.Degree)),
		equation(difference(s, inModule), w.polynomial(s.Value)),
	}
	from := max(first+1, done-w.limit(mostShown))
	if from > first+1 {
		lines = append(lines, markup.Aside("After "+figure.Counted(from-first-1, "earlier subtraction")+":"))
	}
	for _, step := range r.steps[from:done] {
		switch step.Kind {
		case basis.Subtracted:
			coefficient := w.polynomialIn(step.Value.Field().Constant(step.Coefficient), "c", 1)
			lines = append(lines, h.P(h.Class("equation"), g.Text("Subtracting "), coefficient, mathml.Prose("$ · "+product(step.Product, inModule)+"$ leaves "), w.polynomial(step.Value)))
		case basis.Vanished:
			lines = append(lines, verdict("The remainder is 0, so this relation adds nothing."))
		default:
			lines = append(lines, verdict(fmt.Sprintf("No product has degree %d. Made monic, the remainder is a new generator:", step.Value.Degree())), equation(indexed(r.letter(), len(r.generators(done))-1), w.polynomial(step.Value)))
		}
	}
	return section(fmt.Sprintf("A relation in degree %d", s.Degree), lines)
}
