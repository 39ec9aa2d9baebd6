package tabs

import (
	"fmt"
	"strconv"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/core/basis"
)

// fold is a run of divisions that all leave zero, which Next and Back pass as one step. Its steps
// keep their numbers, which count from 1 after the start, so a link to one of them opens it.
type fold struct{ First, Last int }

// leastFolded is the fewest steps that are worth folding.
const leastFolded = 4

func (r *replay) folds() (all []fold) {
	open := fold{First: 1}
	closeFold := func() {
		if open.Last-open.First+1 >= leastFolded {
			all = append(all, open)
		}
	}
	for i, step := range r.steps {
		switch step.Kind {
		case basis.Vanished:
			open.Last = i + 1
		case basis.Added:
			closeFold()
			open = fold{First: i + 2}
		case basis.Related, basis.Subtracted:
		}
	}
	closeFold()
	return all
}

func foldAt(folds []fold, step int) (fold, bool) {
	for _, f := range folds {
		if f.First <= step && step <= f.Last {
			return f, true
		}
	}
	return fold{}, false
}

// place is a step, or if Folded the whole fold that holds it.
type place struct {
	Step   int
	Folded bool `json:",omitzero"`
}

// span returns the steps that a place shows.
func (p place) span(folds []fold) fold {
	if f, within := foldAt(folds, p.Step); within && p.Folded {
		return f
	}
	return fold{p.Step, p.Step}
}

// moved returns where a key leads. A fold is entered folded, and stays open for a reader who is within it.
func (p place) moved(key string, folds []fold, count int) place {
	from := p.span(folds).First
	if right, down := model.Arrow(key); right+down > 0 {
		from = p.span(folds).Last
	}
	to := model.Within(from, key, count)
	left, _ := foldAt(folds, p.Step)
	if entered, within := foldAt(folds, to); within && entered != left {
		return place{entered.First, true}
	}
	return place{Step: to}
}

// summary stands for the steps of a fold, and offers each of its divisions.
func (r *replay) summary(f fold) doc.Block {
	const mostOffered = 18
	var offers doc.Buttons
	for step := f.First; step <= f.Last; step++ {
		if s := r.steps[step-1]; s.Kind == basis.Related {
			offers = append(offers, doc.Button{Action: string(openStep), Value: strconv.Itoa(step), Label: doc.Line{doc.Math(r.letters.difference(s.Relation))}})
		}
	}
	title, verdict, invitation := "A relation that adds nothing", "Its S-polynomial has remainder 0.", "Open it to follow the division:"
	if len(offers) > 1 {
		title, verdict, invitation = fmt.Sprintf("%d relations that add nothing", len(offers)), "Each of their S-polynomials has remainder 0.", "Open one to follow its division:"
	}
	rest := len(offers) - mostOffered
	return doc.Titled(title, doc.Verdict(verdict), doc.Aside(invitation), doc.Say("", offers[:min(len(offers), mostOffered)]),
		doc.If(rest > 0, doc.Aside(fmt.Sprintf("From the last of these, Next leads on through the other %d.", rest))))
}
