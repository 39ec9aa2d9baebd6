package shell

import (
	"strings"
	"testing"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/golden"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/summary"
	"example.com/lacuna/core"
)

// document returns what the job of a kind writes for a link.
func (p *page) document(kind string) doc.Block {
	work := &model.Work{Whole: true}
	if err := p.worker.Repeat(p.t.Context(), p.Wanted(kind), work); err != nil {
		p.t.Fatal(p.Link(), kind, err)
	}
	return work.Document
}

func TestGoldenDocuments(t *testing.T) {
	for name, link := range map[string]string{
		"bases":            "curve=t^6+t,t^4&module=t^3,t^4",
		"bases-branch":     "curve=t^2-2t,t^3-3t&at=1",
		"steps":            "curve=t^6+t,t^4&tab=steps",
		"divide":           "curve=t^6+t,t^4&module=t^3,t^4&tab=divide&divide=t^7",
		"divide-branch":    "curve=t^4,t^6+t^7&at=0&tab=divide&divide=t^10+t^13",
		"module":           "curve=t^6+t,t^4&module=t^3,t^4&tab=module",
		"plane":            "curve=t^4,t^6+t^5&tab=plane",
		"plane-branch":     "curve=t^4,t^6+t^7&at=0&tab=plane",
		"points":           "curve=t^3+t,t^4&tab=points",
		"point":            "curve=t^3-3t,t^4-4t^2&point=0",
		"semigroup":        "curve=t^3,t^4&module=t^3,t^5&tab=semigroup",
		"family":           "curve=t^3-t,t^4+a*t+b&set=a:1&set=b:1/2&tab=family",
		"witness":          "curve=t^3+t^2,t^4&degree=4",
		"witness-gap":      "curve=t^3+t^2,t^4&degree=1",
		"witness-ofbranch": "curve=t^4,t^6+t^7&at=0&degree=10",
	} {
		kind, _, _ := strings.Cut(name, "-")
		document := open(t, link).document(kind)
		golden.Check(t, name+".txt", "#"+link+"\n\n"+doc.Text(document)+"\n%%%\n"+doc.LaTeX(document))
	}
}

func TestGoldenSummary(t *testing.T) {
	report, err := core.Analyze(t.Context(), core.Request{
		Curve: core.Polynomials{"t^3+a*t^2", "t^4"}, Module: core.Polynomials{"t^3", "t^5"}, Parameters: core.Parameters{"a": "1/2"}, Family: "a", At: "0",
		With: []string{core.WithEquation, core.WithLattice, core.WithSingularities},
	})
	if err != nil {
		t.Fatal(err)
	}
	document := summary.Report(report, "a")
	golden.Check(t, "summary.txt", doc.Text(document)+"\n%%%\n"+doc.LaTeX(document))
}

func TestEveryKindOfReportHasASummary(t *testing.T) {
	for curve, want := range map[string]string{
		"(t-i)^4, (t-i)^6+(t-i)^7": "1 real\n", "t^2, t^3+sqrt(2)t": "1 real, 1 isolated", "y^2 = x^3 - x": "geometric genus 1", "t^3, t^4, t^5": "multiplicity 3", "t^2, t^4": "Index",
	} {
		report, err := core.Analyze(t.Context(), core.Request{
			Curve: core.Polynomials{curve}, At: "0", With: []string{core.WithEquation, core.WithLattice, core.WithSingularities, core.WithIdeal},
		})
		if text := doc.Text(summary.Report(report, "a")); err != nil || !strings.Contains(text, want) {
			t.Errorf("%s lacks %q (%v):\n%s", curve, want, err, text)
		}
	}
}
