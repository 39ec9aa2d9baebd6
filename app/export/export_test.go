package export_test

import (
	"strings"
	"testing"

	"example.com/lacuna/app/export"
	"example.com/lacuna/app/internal/golden"
	"example.com/lacuna/core"
)

const hostileLink = "index.html#curve=t\nQUIT;"

func TestGoldenScripts(t *testing.T) {
	var all strings.Builder
	for _, request := range []core.Request{
		{Curve: core.Polynomials{"t^3+t^2/2", "t^4"}, Module: core.Polynomials{"t^3", "t^5"}},
		{Curve: core.Polynomials{"t^2", "t^3+t"}, Characteristic: 5},
		{Curve: core.Polynomials{"t^2", "t^3-2t"}, At: "sqrt(2)"},
	} {
		analysis, err := core.Open(t.Context(), request)
		if err != nil {
			t.Fatal(err)
		}
		for _, script := range []string{export.GAP(analysis, hostileLink), export.Singular(analysis, hostileLink)} {
			// What lies between is the same for every curve, and is tested by running it.
			lines := strings.Split(script, "\n")
			all.WriteString(strings.Join(lines[:min(10, len(lines))], "\n") + "\n…\n" + strings.Join(lines[max(len(lines)-8, 0):], "\n") + "\n")
		}
	}
	golden.Check(t, "scripts.txt", all.String())
}

func TestGoldenResults(t *testing.T) {
	report, err := core.Analyze(t.Context(), core.Request{Curve: core.Polynomials{"t^2", "t^3-b*t"}, Parameters: core.Parameters{"b": "1"}, Family: "b"})
	if err != nil {
		t.Fatal(err)
	}
	rows := []export.Row{{OutcomeReport: report.Family.Generic, Plane: true, Milnor: 2, Tjurina: 1}, {OutcomeReport: report.Family.Exceptional[0], Plane: true, Milnor: 2, Tjurina: 2}}
	text, family := export.Text(report, "b"), export.FamilyText(*report.Family, "b")
	report.Family = nil
	golden.Check(t, "results.txt", strings.Join([]string{text, family, export.LaTeX(report, 0, hostileLink), export.FamilyLaTeX(rows, "b")}, "%%%\n"))
}
