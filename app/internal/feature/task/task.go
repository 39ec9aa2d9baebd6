// Package task makes a link a slide or an exercise: it has a prompt, parts that are
// hidden, and a goal. An answer is judged by the mathematics, so any right one passes.
package task

import (
	"slices"
	"strings"

	"example.com/lacuna/app/internal/feature/diagrams"
	"example.com/lacuna/app/internal/feature/lattice"
	"example.com/lacuna/app/internal/feature/try"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/core/parse"
)

// The actions of a task.
const (
	Check        model.Action = "check"
	Hint         model.Action = "hint"
	ShowSolution model.Action = "solution"
	Another      model.Action = "another"
	// RevealNext shows the next of the hidden parts.
	RevealNext model.Action = "reveal"
	// mark marks or unmarks the selected degree.
	mark model.Action = "mark"
)

// The link keys that an author sets.
var (
	Prompt = link.Text("prompt")
	Goal   = link.Text("goal")
	Hide   = link.NewSetting("hide", nil, func(text string) ([]string, bool) {
		parts := strings.FieldsFunc(text, func(r rune) bool { return r == ',' || r == ' ' })
		return parts, !slices.ContainsFunc(parts, func(part string) bool { return !slices.Contains(Parts, part) })
	}, func(parts []string) string { return strings.Join(parts, ",") })
	// base holds the generators of Γ for the goal of an ideal. It is taken from the first curve.
	base = link.NewSetting("gamma", nil, func(text string) ([]int, bool) {
		generators := link.Naturals(text)
		return generators, generators != nil && slices.Max(generators) <= parse.MaxDegree
	}, link.Commas)
)

// The link keys that hold a student's work.
var (
	// Answer holds the marked degrees, or a number. A function or a form stands in Try.
	Answer = link.Text("answer")
	tried  = try.Text
	// Show is the number of hidden parts that have been revealed.
	Show    = link.Natural("reveal", 0)
	stage   = link.Choice("result", "", checked, string(Shown))
	hinted  = link.Flag("hint")
	variant = link.Natural("variant", 0)
)

const checked = "checked"

// ForgetWork takes a student's work out of a document, and leaves the task.
func ForgetWork(d link.Holder) {
	for _, setting := range []link.Setting[string]{Answer, stage} {
		setting.Reset(d)
	}
	Show.Reset(d)
	hinted.Reset(d)
	if a, _ := aimOf(d); a.isTried() {
		tried.Reset(d)
	}
}

// SetGoal changes the goal. That of an ideal then takes its semigroup from the curve afresh.
func SetGoal(d link.Holder, goal string) {
	Goal.Set(d, goal)
	base.Reset(d)
}

// Standing is how far a task has come.
type Standing string

// The standings. Shown is for one whose solution was asked for.
const (
	Open  Standing = "open"
	Right Standing = "right"
	Wrong Standing = "wrong"
	Shown Standing = "shown"
)

// Judged is the fact that [Result] is up to date.
const Judged model.Fact = "the task's result"

// Feature is the task of the present link.
type Feature struct {
	// verdict is nil unless the answer has been checked and judged. Feedback is HTML from a worker.
	verdict  *verdict
	feedback string
	// varying says that another task is on its way.
	varying bool
}

// About has the keys.
func (*Feature) About() model.About {
	return model.About{
		Keys:  []link.Key{Prompt.Key, Goal.Key, Hide.Key, base.Key, Answer.Key, Show.Key, stage.Key, hinted.Key, variant.Key},
		Gives: Judged, Needs: []model.Fact{model.Outcome},
	}
}

// Runners does the feature's jobs.
func (*Feature) Runners() []model.Runner {
	return []model.Runner{solving.RunBy(solve), examining.RunBy(examine), varying.RunBy(vary)}
}

// Result returns the standing of the task.
func Result(m *model.Model) Standing {
	switch v := model.Find[*Feature](m).verdict; {
	case stage.Get(m) == string(Shown):
		return Shown
	case v == nil:
		return Open
	case v.right:
		return Right
	}
	return Wrong
}

// Fault says in prose why the goal cannot be met. It is empty if it can, or if that is not known yet.
func Fault(m *model.Model) string {
	a, exists := aimOf(m)
	switch {
	case Goal.Get(m) == "":
		return ""
	case !exists:
		return "There is no such goal. A link takes gaps, non-exact, function:7, form:4, semigroup:3,5,7, ideal:0,2 or number:genus."
	case m.Phase() != model.Ready:
		return ""
	}
	if reason := a.fault(m.Picture()); reason != "" {
		return "This goal cannot be met: " + reason + "."
	}
	return ""
}

// Handle takes the answer, and the buttons.
func (f *Feature) Handle(m *model.Model, e model.Event) bool {
	a, hasGoal := aimOf(m)
	isMarking := a.isMarked() && Result(m) != Right && Result(m) != Shown
	switch {
	case e.Action == RevealNext && len(Veiled(m)) > 0:
		Show.Set(m, Show.Get(m)+1)
	case e.Action == model.Opened:
		*f = Feature{}
	case !hasGoal:
	case e.Action == model.Edit && e.Field == Answer.Name:
		m.CheckpointFor(e)
		answer(m, e.Value)
	case isMarking && e.Sets(diagrams.Degree.Name) && e.Field != diagrams.ByKey:
		toggle(m)
		diagrams.Degree.Reset(m)
	case isMarking && e.Action == mark:
		toggle(m)
	case e.Edits(model.Curve, model.Value, model.Field, model.At), e.Action == model.Edit && e.Field == tried.Name && Result(m) == Wrong:
		if stage.Get(m) == checked {
			stage.Reset(m)
		}
	case e.Action == Check && Result(m) != Shown:
		stage.Set(m, checked)
	case e.Action == Hint:
		hinted.Set(m, true)
	case e.Action == ShowSolution:
		m.Checkpoint()
		stage.Set(m, string(Shown))
	case e.Action == Another:
		f.varying = true
	case e.Action == lattice.Find && slices.Contains(hidden(m), "ideal"):
		m.Send(model.Event{Action: model.Deselect, Value: lattice.Ideal.Name}) // loading would be the solution
	}
	if e.Action == Check || e.Action == Hint || e.Action == ShowSolution {
		m.Do(model.Effect{Kind: model.Reveal, Name: "task-feedback"})
	}
	return false
}

func answer(m *model.Model, text string) {
	if text != Answer.Get(m) && stage.Get(m) == checked {
		stage.Reset(m)
	}
	Answer.Set(m, text)
}

func toggle(m *model.Model) {
	degree := diagrams.Degree.Get(m)
	marks, isList := marksOf(Answer.Get(m))
	if !isList {
		m.Problem = "The answer holds more than numbers, so no mark was added to it."
	}
	if !isList || degree == diagrams.NoDegree {
		return
	}
	if i, isMarked := slices.BinarySearch(marks, degree); isMarked {
		marks = slices.Delete(marks, i, i+1)
	} else {
		marks = slices.Insert(marks, i, degree)
	}
	answer(m, strings.ReplaceAll(link.Commas(marks), ",", ", "))
}

// Plan judges a checked answer, and tells the figures what is hidden.
func (f *Feature) Plan(m *model.Model) {
	f.verdict, f.feedback = nil, ""
	a, hasGoal := aimOf(m)
	if hasGoal && m.Phase() == model.Ready {
		if p := m.Picture(); a.kind == Ideal && a.gamma == nil && p.HasOmega && slices.Max(p.Gamma) <= parse.MaxDegree {
			a.gamma = p.Gamma
			base.Set(m, p.Gamma)
		}
		if Fault(m) == "" {
			f.work(m, a)
		}
	}
	all := hidden(m)
	m.Blank = model.Blank{Gaps: slices.Contains(all, "gaps"), Degrees: slices.Contains(all, "degrees")}
	if a.isMarked() {
		m.Blank.Marks, _ = marksOf(Answer.Get(m))
		m.Blank.InDegrees = a.kind == NonExact
	}
}

func (f *Feature) work(m *model.Model, a aim) {
	if stage.Get(m) == checked && !a.isTried() {
		f.verdict = new(a.judge(m.Picture(), Answer.Get(m)))
	} else if stage.Get(m) == checked {
		if result := examining.Want(m, examJob{JobOf(m.Document, m.Input), tried.Get(m)}, model.Prompt); result.Serial > 0 {
			f.verdict, f.feedback = &verdict{right: result.Answer.Right}, result.Answer.HTML
		}
	}
	if hinted.Get(m) || Result(m) == Shown {
		WantSolution(m)
	}
	if f.varying {
		f.takeVariant(m)
	}
}
