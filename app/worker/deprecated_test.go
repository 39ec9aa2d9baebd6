package worker_test

import (
	"slices"
	"strings"
	"testing"

	"example.com/lacuna/app"
	"example.com/lacuna/app/worker"
	"example.com/lacuna/core"
)

func TestJobsMadeByHand(t *testing.T) {
	curve, names := core.Request{Curve: core.Polynomials{"t^2", "t^3-t"}}, []string{"x", "y"}
	family := core.Request{Curve: core.Polynomials{"t^2", "t^3-a*t"}, Family: "a"}
	for _, c := range []struct {
		job   app.Job
		holds func(app.Answer) bool
	}{
		{app.Job{Kind: app.JobLive, Request: curve, Names: names, Axes: [2]int{0, 1}}, func(a app.Answer) bool {
			return slices.Equal(a.Summary.Gamma, []int{2, 3}) && len(a.Curve) == 2 && a.HTML != "" && a.Plot != nil
		}},
		{app.Job{Kind: app.JobPoints, Request: curve, Axes: [2]int{0, 1}}, func(a app.Answer) bool { return len(a.Plot.Points) == 1 }},
		{app.Job{Kind: app.JobWitness, Request: curve, Names: names, Degree: 0}, func(a app.Answer) bool { return strings.Contains(a.HTML, "non-exact") }},
		{app.Job{Kind: app.JobTab, Request: curve, Names: names, Tab: app.TabDivide, Tools: map[app.Tool]string{app.ToolDividend: "t"}}, func(a app.Answer) bool {
			return strings.Contains(a.HTML, "is not in")
		}},
		{app.Job{Kind: app.JobTab, Request: curve, Names: names, Tab: app.TabSteps}, func(a app.Answer) bool { return a.Steps > 0 }},
		{app.Job{Kind: app.JobText, Request: curve, Format: "json"}, func(a app.Answer) bool { return strings.Contains(a.Text, `"tjurina": 1`) }},
		{app.Job{Kind: app.JobCount, Gamma: []int{5, 7}}, func(a app.Answer) bool { return a.Count == "66" }},
		{app.Job{Kind: app.JobSearch, Request: curve, Gamma: []int{2, 3}, Ideal: []int{1, 2}}, func(a app.Answer) bool { return len(a.Found) > 0 }},
		{app.Job{Kind: app.JobFamily, Request: family}, func(a app.Answer) bool {
			return len(a.Family.Outcomes) == 2 && len(a.Family.Specials) == 1 && strings.Contains(a.Family.LaTeX, "tabular")
		}},
		{app.Job{Kind: app.JobLive, Request: core.Request{Curve: core.Polynomials{"t", "1/t"}}}, func(a app.Answer) bool { return a.Refusal.Item == 1 }},
	} {
		var last app.Reply
		new(worker.Worker).Run(t.Context(), c.job.Key(), func(reply app.Reply) { last = reply })
		if !last.Done || !c.holds(*last.Answer) {
			t.Errorf("%s gives %+v, with %+v", c.job.Key(), last, last.Answer)
		}
	}
}
