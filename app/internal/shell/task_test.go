package shell

import (
	"slices"
	"strings"
	"testing"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/feature/task"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
)

// give enters an answer where the goal takes it, and checks it.
func (p *page) give(text string) task.Standing {
	switch kind, _, _ := strings.Cut(task.Goal.Get(p), ":"); task.Kind(kind) {
	case task.Function, task.Form:
		p.Settings["try"] = text
	case task.Ideal, task.Semigroup:
		p.paste("curve-0", text)
	default:
		p.edit("answer", text)
	}
	p.do(task.Check, "")
	return task.Result(p.Model)
}

func TestAnyRightAnswerPassesAndAWrongOneLearnsSomething(t *testing.T) {
	for _, c := range []struct{ goal, answer, says string }{
		{"gaps", "5 2,1", "Right"}, {"gaps", "1,2", "5 is a gap too"}, {"gaps", "1,2,5,7", "7=3+4"}, {"gaps", "one", "whole numbers"},
		{"non-exact", "{4}", "Right"}, {"non-exact", "", "4 is non-exact."}, {"non-exact", "4,5", "5 is exact"}, {"non-exact", "0,4", "No form has degree 0"},
		{"function:7", "xy", "Right"}, {"function:7", "3 y x - x^2 + 1", "Right"}, {"function:7", "t^7+t^6", "not in t"}, {"function:7", "x dy", "no function"},
		{"function:7", "y^2", "That has degree 8."}, {"function:7", "x-x", "zero"}, {"function:7", "x+", "character"},
		{"form:4", "4y dx - 3x dy + 2/3 d(x^2)", "Right"}, {"form:4", "4y dx - 3x dy", "That has degree 5, which d(x2) has as well"}, {"form:4", "t^4 dt", "not in t"},
		{"semigroup:3,5,7", "t^3+t, t^5, t^7+t^3", "a gap"}, {"semigroup:3,5,7", "t^7, t^3, t^5", "Right"}, {"semigroup:2,5", "t^2, t^4", "proper"},
		{"ideal:0,2", "t^3, t^4+5t", "Right"}, {"ideal:0,2", "t^3, t^4", "no form has degree 0"}, {"ideal:0,2", "t^2, t^3-t", "2 is in Γ"},
		{"number:nu", "ν = 5", "Right"}, {"number:nu", "6", "less than 6"}, {"number:ideals", "5", "Right"}, {"number:frobenius", "?", "a number"},
	} {
		p := open(t, "curve=t^3+t^2,t^4&goal="+c.goal)
		equal(t, c.goal+" by "+c.answer, p.give(c.answer) == task.Right, c.says == "Right")
		p.says("task-feedback", c.says)
		equal(t, "after a reload", open(t, p.Link()).region("task-feedback"), p.region("task-feedback"))
	}
}

func TestTheSolutionSolvesTheTaskAndItsVariants(t *testing.T) {
	for _, fragment := range []string{
		"curve=t^3+t^2,t^4&goal=gaps", "curve=t^3+t^2,t^4&goal=non-exact", "curve=t^6+t,t^4&goal=function:7", "curve=t^3+t^2,t^4&goal=form:4",
		"curve=t^3,t^4&goal=ideal:0,2", "curve=t^2,t^3&goal=semigroup:3,5,7", "curve=t^3+t,t^5&goal=number:nu", "curve=t^4,t^6+t^7&at=0&goal=function:13",
	} {
		var seen []string
		p := open(t, fragment+"&prompt=Go.")
		for range 3 {
			if slices.Contains(seen, p.Link()) || p.Problem != "" {
				t.Fatalf("%s has no new variant after %q. %s", fragment, seen, p.Problem)
			}
			seen = append(seen, p.Link())
			shown := open(t, p.Link())
			shown.do(task.Hint, "")
			shown.says("task-feedback", "Hint")
			shown.do(task.ShowSolution, "")
			solved, _ := task.Solution(shown.Model)
			equal(t, p.Link()+" by "+solved.Text, open(t, p.Link()).give(solved.Text), task.Right)
			p.do(task.Another, "")
		}
		again := open(t, fragment+"&prompt=Go.")
		again.do(task.Another, "")
		equal(t, "the seeded variant", again.Link(), seen[1])
	}
}

func TestAClickMarksABlankCell(t *testing.T) {
	p := open(t, "curve=t^3,t^4&goal=gaps")
	for _, degree := range []string{"5", "1", "3", "2", "3"} {
		p.do(model.Set, "degree="+degree)
	}
	equal(t, "marks", task.Answer.Get(p), "1, 2, 5")
	equal(t, "marked cells", strings.Count(p.region("gaps-figure"), `data-marked="true"`), 3)
	p.do(task.Check, "")
	equal(t, "cells of a solved task", strings.Count(p.region("gaps-figure"), `data-kind="gap"`), 3)
}

func TestWhatIsHiddenIsAbsentFromEveryTab(t *testing.T) {
	for fragment, secrets := range map[string][]string{
		"goal=gaps":      {"data-kind", "data-generators", "is a gap", "gaps are", "{1,2,5}"},
		"goal=non-exact": {`data-kind="non-exact"`, "data-generators", "is non-exact", "{4}", "degree is 4"},
		"hide=headline":  {"μ=6", "ν=5", "genus 3"},
	} {
		for _, tab := range open(t, "v=1").Tabs() {
			for _, extra := range []string{"&degree=5&layout=triangle", "&algorithm=differentials&step=99"} {
				markup := paint.Render(Page(open(t, "curve=t^3+t^2,t^4&tab="+tab.Name+extra+"&"+fragment).Model))
				for _, secret := range secrets {
					if strings.Contains(markup, secret) || strings.Contains(bare(markup), bare(secret)) {
						t.Errorf("with %s, the page shows %s beside the tab %s%s", fragment, secret, tab.Name, extra)
					}
				}
			}
		}
	}
}

func TestPartsAreRevealedInOrder(t *testing.T) {
	p := open(t, "curve=t^3,t^4&hide=plot,headline")
	equal(t, "headline", p.region("headline"), "")
	p.do(task.RevealNext, "")
	equal(t, "plot", strings.Contains(p.region("plot-figure"), "<svg"), true)
	equal(t, "headline", p.region("headline"), "")
	p.do(task.RevealNext, "")
	p.says("headline", "μ=6")
}

func TestTheAuthorHearsOfAGoalThatCannotBeMet(t *testing.T) {
	for fragment, want := range map[string]string{
		"goal=function:5": "5 is a gap", "goal=form:1": "no form has degree 1", "goal=semigroup:4,6": "no numerical semigroup", "goal=ideal:5": "no ideal between",
		"goal=gap": "no such goal", "goal=non-exact&characteristic=5": "characteristic 0", "curve=t^4,t^9&at=0&goal=ideal:0,1,2,3": "no curve has this ideal",
	} {
		open(t, fragment).says("task-feedback", want)
	}
}

func TestAStrangersPromptStaysText(t *testing.T) {
	const prompt = `<img src=x onerror=1> \input{a} $\input{b}<b>$ and $\Gamma = \langle 3,4 \rangle$ cost 5$`
	p := open(t, "v=1")
	task.Prompt.Set(p, prompt)
	p.says("task-prompt", "Γ=⟨3,4⟩", "cost 5$")
	if markup := p.region("task-prompt"); strings.Contains(markup, "<img") || strings.Contains(markup, "<b>") {
		t.Errorf("the prompt became %s", markup)
	}
	if source := doc.LaTeX(doc.Say("", task.Text(prompt))); strings.Contains(source, `\input`) {
		t.Errorf("the prompt became %s", source)
	}
}
