package task

import (
	"context"
	"fmt"
	"strconv"
	"strings"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/feature/input"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/subject"
	"example.com/lacuna/core/atlas"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// Job is a task, as a worker needs it.
type Job struct {
	model.Input
	Goal  string
	Gamma []int `json:",omitzero"`
}

// JobOf returns the job for the task of a document.
func JobOf(d link.Document, in model.Input) Job { return Job{in, Goal.Get(d), base.Get(d)} }

func (j Job) aim() (aim, bool) {
	a, exists := aimOf(link.Document{Settings: map[string]string{Goal.Name: j.Goal}})
	a.gamma = j.Gamma
	return a, exists
}

// Solved is a solution, and a hint that comes from it.
type Solved struct {
	// HTML and Hint are inline.
	HTML, Hint, LaTeX string
	// Text is the solution as one would type it: into the answer, into Try, or over the curve.
	Text string
}

var solving = model.Kind[Job, Solved]{Name: "solution"}

// WantSolution asks for [Solution], in a plan that needs [Judged].
func WantSolution(m *model.Model) {
	if _, hasGoal := aimOf(m); hasGoal && m.Phase() == model.Ready && Fault(m) == "" && m.Wanted(solving.Name) == "" {
		solving.Want(m, JobOf(m.Document, m.Input), model.Prompt)
	}
}

// Solution returns the solution, and whether it has come.
func Solution(m *model.Model) (Solved, bool) {
	result := solving.Current(m)
	return result.Answer, result.Serial > 0
}

func solve(ctx context.Context, w *model.Work, job Job, _ func(Solved)) (Solved, error) {
	worked, err := Work(ctx, w, job)
	return Solved{w.HTML.Line(worked.Solution), w.HTML.Line(worked.Hint), doc.LaTeX(doc.Say("", worked.Solution)), worked.Text}, err
}

// Worked is [Solved] before it is rendered. For a goal that cannot be met, Solution says why.
type Worked struct {
	Solution, Hint doc.Line
	Text           string
}

// Work solves a task, in a worker. A slide has no solution.
func Work(ctx context.Context, w *model.Work, job Job) (Worked, error) {
	a, hasGoal := job.aim()
	if !hasGoal {
		return Worked{}, nil
	}
	p, err := pictureOf(ctx, w, job.Input)
	if err != nil {
		return Worked{}, err
	}
	if a.kind == Ideal && a.gamma == nil && p.HasOmega {
		a.gamma = p.Gamma
	}
	if reason := a.fault(p); reason != "" {
		return Worked{Solution: doc.Prose("This goal cannot be met: " + reason + ".")}, nil
	}
	switch a.kind {
	case Gaps, NonExact:
		return a.workMarks(p), nil
	case Number:
		n, _ := a.number.of(p)
		return Worked{doc.Prose(fmt.Sprintf("It is $%d$. %s", n, a.number.meaning)), doc.Prose(a.number.meaning), strconv.Itoa(n)}, nil
	case Semigroup:
		return a.workSemigroup(p), nil
	case Ideal:
		return a.workIdeal(ctx, p)
	}
	return a.workWitness(ctx, w)
}

func pictureOf(ctx context.Context, w *model.Work, in model.Input) (model.Picture, error) {
	summary, err := input.Summarize(ctx, w, in)
	return model.NewPicture(summary), err
}

func (a aim) workMarks(p model.Picture) Worked {
	wanted := a.wanted(p)
	if a.kind == Gaps {
		return Worked{
			Solution: doc.Line{doc.Equals("Γ", doc.Generated(p.Gamma)), doc.Words(" has the gaps "), doc.Set(wanted), doc.Words(".")},
			Hint:     doc.Line{doc.Prose("The members of $Γ$ are 0 and the sums of "), doc.Bare(p.Gamma), doc.Words(". That leaves " + doc.Counted(len(wanted), "gap") + ".")},
			Text:     link.Commas(wanted),
		}
	}
	return Worked{
		Solution: doc.Line{doc.Words("The non-exact " + p.Measure() + "s are "), doc.Set(wanted), doc.Words(".")},
		Hint: doc.Line{doc.Prose("Only an $n$ for which $n + 1$ is a gap can be non-exact. Of "), doc.Set(p.Semigroup.Naturals().Minus(p.Semigroup.Exact())),
			doc.Words(fmt.Sprintf(", forms reach %d. Find them by cancelling leading terms in Try.", len(wanted)))},
		Text: link.Commas(wanted),
	}
}

// curveWords typesets the rows of a curve.
func curveWords(rows []string) doc.Line {
	var lines []doc.Line
	for i, row := range rows {
		lines = append(lines, doc.Equals(link.RowName(i), doc.Expression(row)))
	}
	return doc.Line{doc.Words("One such curve is "), doc.Join(lines, ", ")}
}

func (a aim) workSemigroup(p model.Picture) Worked {
	gamma, _ := semigroup.New(a.values...) // the goal has no fault
	variable := "t"
	if p.At != "" && p.At != "0" {
		variable = "(t-(" + p.At + "))"
	}
	var rows []string
	for _, n := range gamma.Generators() {
		rows = append(rows, fmt.Sprintf("%s^%d", variable, n))
	}
	return Worked{
		Solution: append(curveWords(rows), doc.Words(".")),
		Hint:     doc.Line{doc.Words("The gaps must be "), doc.Set(gamma.Gaps()), doc.Words(". Each cusp or gluing opens some, and no coordinate may have a gap as its " + p.Measure() + ".")},
		Text:     strings.Join(append(rows, "0")[:max(len(rows), 2)], ", "),
	}
}

func (a aim) workIdeal(ctx context.Context, p model.Picture) (Worked, error) {
	ideal, _ := a.target() // the goal has no fault
	count := len(ideal.Minus(ideal.Semigroup().Exact()))
	hint := "Each loop of the curve makes one degree non-exact, and a cusp of the form $x^m = y^n$ makes none. You need " + doc.Counted(count, "non-exact degree") + "."
	if p.At != "" {
		hint = "A branch of monomials has only exact orders. Add terms of higher order, until " + strconv.Itoa(count) + " are non-exact."
	}
	worked := Worked{Hint: doc.Prose(hint), Solution: doc.Prose("Lacuna knows no curve with this ideal, and no proof that there is none.")}
	entry, err := atlas.Witness(ctx, settingOf(p.At), ideal)
	if entry.Curve == nil || err != nil {
		return worked, err
	}
	worked.Solution = curveWords(entry.Curve)
	if entry.Extension != "" {
		worked.Solution = append(worked.Solution, doc.Words(", where "), doc.Expression(entry.Extension), doc.Math("= 0"))
	} else {
		worked.Text = strings.Join(entry.Curve, ", ")
	}
	worked.Solution = append(worked.Solution, doc.Words(map[bool]string{true: ", at t = 0"}[p.At != ""]+"."))
	return worked, nil
}

// witnessOf returns a function of a degree as one cofactor, or a form as one for each coordinate.
func witnessOf(ctx context.Context, s subject.Subject, kind Kind, n int) ([]poly.Multi, error) {
	if kind == Function {
		witness, err := s.Witness(ctx, n)
		return []poly.Multi{witness}, err
	}
	omega, err := s.Differentials(ctx)
	if err != nil {
		return nil, err
	}
	return omega.Witness(ctx, n)
}

func (a aim) workWitness(ctx context.Context, w *model.Work) (Worked, error) {
	s, err := subject.Of(ctx, w.Analysis)
	if err != nil {
		return Worked{}, err
	}
	n := a.values[0]
	cofactors, err := witnessOf(ctx, s, a.kind, n)
	if err != nil {
		return Worked{}, err
	}
	typeset := func(cofactors []poly.Multi) doc.Line {
		if a.kind == Function {
			return doc.Line{doc.Multi(cofactors[0], w.Names...)}
		}
		return subject.Combination(cofactors, w.Names, func(i int) string { return "d" + w.Names[i] })
	}
	plain := make([]string, len(w.Names))
	for i, name := range w.Names {
		plain[i] = strings.NewReplacer("{", "", "}", "").Replace(name)
	}
	var summands []string
	for i, cofactor := range cofactors {
		if len(cofactor) > 0 {
			summands = append(summands, "("+cofactor.Typed(plain...)+")"+map[Kind]string{Form: "*d" + plain[i]}[a.kind])
		}
	}
	worked := Worked{Solution: doc.Line{typeset(cofactors), doc.Words(fmt.Sprintf(" has %s %d.", s.Measure(), n))}, Text: strings.Join(summands, " + ")}
	if start, value := leadingTerm(s, a.kind, cofactors); value != n {
		worked.Hint = doc.Line{doc.Words("Start from "), typeset(start), doc.Words(fmt.Sprintf(", of %s %d. Find another term of that %[1]s, cancel, and go on.", s.Measure(), value))}
	} else {
		var values []int
		for _, f := range s.Curve {
			values = append(values, max(s.Value(f), 0))
		}
		worked.Hint = doc.Line{doc.Words("Nothing need cancel. The coordinates have the " + s.Measure() + "s "), doc.Bare(values),
			doc.Prose(", which add in a product" + map[Kind]string{Form: ", and $d$ lowers one of them by 1"}[a.kind] + ".")}
	}
	return worked, nil
}

// leadingTerm returns the term of a witness that has to cancel first, made monic, and its degree or order.
func leadingTerm(s subject.Subject, kind Kind, cofactors []poly.Multi) (start []poly.Multi, value int) {
	for i, cofactor := range cofactors {
		for _, term := range cofactor {
			monomial := poly.Multi{poly.FieldOf(s.Curve...).Int(1).Term(term.Exponents...)}
			f := monomial.Substitute(s.Curve...)
			if kind == Form {
				f = f.Mul(s.Curve[i].Derivative())
			}
			if v := s.Value(f); start == nil || s.Branch == nil && v > value || s.Branch != nil && v < value {
				start, value = make([]poly.Multi, len(cofactors)), v
				start[i] = monomial
			}
		}
	}
	return start, value
}
