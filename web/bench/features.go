package main

import (
	"context"
	"fmt"
	"strings"

	"example.com/lacuna/app/explorer"
	"example.com/lacuna/core"
	"example.com/lacuna/web/internal/browser"
)

func analyze(ctx context.Context, request core.Request) core.Report {
	return must(core.Analyze(ctx, request))
}

func code(curve core.Polynomials) string { return "`" + strings.Join(curve, ", ") + "`" }

func points(ctx context.Context, tab *browser.Tab) {
	heading("singular points of", "native", "Chromium", "kinds after", "memory", "Singular")
	for _, name := range []string{"paper-4-6", "dense-5-7", "sparse-7-10", "dense-8-11", "cusp-12-17", "dense-12-18", "dense-20-27"} {
		// To select a point so far down the list, the page has to locate them all.
		run := timeJob(ctx, tab, pageJob(ctx, linkTo(curveOf(name))+"&tab=points&point=999", "points"), `"Kinds"`)
		row(name, run.native.String(), run.Time.String(), run.First.String(), run.memory(), singularPoints(ctx, analyze(ctx, core.Request{Curve: curveOf(name)})).String())
	}
}

func branches(ctx context.Context, tab *browser.Tab) {
	heading("branch at 0", "conductor", "native", "Chromium", "Singular", "numericalsgps")
	for _, curve := range []core.Polynomials{
		{"t^4", "t^6+t^7"}, {"t^8", "t^12+t^14+t^15"}, {"t^32", "t^33+t^35"}, {"t^27", "t^40+t^47+t^61"}, {"t^24", "t^36+t^42+t^45+t^46"}, {"t^64", "t^65+t^67", "t^70+t^71"},
	} {
		run, report := timeJob(ctx, tab, pageJob(ctx, linkTo(curve)+"&at=0", "live"), ""), analyze(ctx, core.Request{Curve: curve, At: "0"})
		row(code(curve), fmt.Sprint(report.Branch.Semigroup.Frobenius+1), run.native.String(), run.Time.String(), singularBranch(ctx, report).String(), numericalsgpsBranch(ctx, report).String())
	}
}

// withRoot keeps the terms of a curve. Below the first, each coefficient gains √2 times the one before it.
func withRoot(ctx context.Context, curve core.Polynomials) (twisted core.Polynomials) {
	for _, f := range must(core.Open(ctx, core.Request{Curve: curve})).Curve {
		terms := f.Terms()
		text := terms[:1].Format("t")
		for i, term := range terms[1:] {
			text += fmt.Sprintf("+(%s+(%s)*sqrt(2))*t^%d", term.Coefficient.RatString(), terms[i].Coefficient.RatString(), term.Exponents[0])
		}
		twisted = append(twisted, text)
	}
	return twisted
}

func fields(ctx context.Context, tab *browser.Tab) {
	heading("over ℚ(√2), the shape of", "native", "over that for ℚ", "Chromium", "over that for ℚ", "Singular")
	for _, name := range []string{"dense-5-7", "sparse-7-10", "dense-8-11", "cusp-12-17", "dense-12-18", "cusp-dense-15-19", "dense-20-27"} {
		plain, _ := timeReport(ctx, tab, core.Request{Curve: curveOf(name)})
		run, report := timeReport(ctx, tab, core.Request{Curve: withRoot(ctx, curveOf(name))})
		row(name, run.native.String(), fmt.Sprintf("%.1f×", run.native/plain.native), run.Time.String(), fmt.Sprintf("%.1f×", run.Time/plain.Time), singular(ctx, report).String())
	}
}

func equations(ctx context.Context, tab *browser.Tab) {
	heading("equation", "native", "Chromium", "Γ after", "Singular", "numericalsgps")
	measure := func(name, equation string) {
		run, report := timeJob(ctx, tab, pageJob(ctx, "equation="+equation, "live"), `"Gamma":[`), analyze(ctx, core.Request{Equation: equation})
		row(name, run.native.String(), run.Time.String(), run.First.String(), singularEquation(ctx, report).String(), numericalsgpsEquation(ctx, report).String())
	}
	for _, name := range []string{"dense-5-7", "dense-8-11"} {
		measure("of "+name, analyze(ctx, core.Request{Curve: curveOf(name), With: []string{core.WithEquation}}).Plane.Equation)
	}
	const nested = "((y^2-x^3)^2-x^2*y)^5-y"
	measure("`"+nested+"`", nested)
}

func families(ctx context.Context, tab *browser.Tab) {
	heading("family", "outcomes", "native", "Chromium", "values after", "memory", "progress reports", "Singular")
	measure := func(name string, curve core.Polynomials) {
		run, report := timeJob(ctx, tab, pageJob(ctx, linkTo(curve)+"&set=a:1&tab=family", "family"), `"Outcomes"`), analyze(ctx, core.Request{Curve: curve, Family: "a"})
		row(name, fmt.Sprint(len(report.Family.Exceptional)+1), run.native.String(), run.Time.String(), run.First.String(), run.memory(), fmt.Sprint(run.Progress), singularFamily(ctx, curve, *report.Family).String())
	}
	for _, text := range []string{
		"t^3-t, t^4+a*t", "t^4, t^6+a*t^5+t", "t^5+t^4, t^7+a*t^6", "t^5+a*t, t^7+t^2", "t^6-3t^3+a*t^4, t^6+t-3t^3+2t^5+a^2*t^5", "t^6+t, t^9+a*t^7",
		"t^7+t^6, t^10+a*t^8", "t^8+t^7, t^11+a*t^9", "t^8+t^3, t^11+a*t^5", "t^8+a*t, t^11+t^2", "t^8+t^5, t^11+t^10+a*t", "t^8-3t^7+2a*t^6, t^11-t^4+2t^3", "t^20+t, t^21+a*t^2",
	} {
		measure("`"+text+"`", strings.Split(text, ", "))
	}
	for _, name := range []string{"dense-5-7", "dense-8-11"} {
		curve := curveOf(name)
		measure(name+", with `a*t^3` added to y", core.Polynomials{curve[0], curve[1] + "+a*t^3"})
	}
	pencil := curveOf("dense-5-7")
	measure("dense-5-7, with a in nearly every coefficient", core.Polynomials{pencil[0] + "+a*(2t^5+t^4-3t^3+7t^2+t)", pencil[1] + "+a*(t^7+4t^6-t^5+5t^4+8t^3-6t^2+3t)"})
}

// corners times what was once slow beside the main job.
func corners(ctx context.Context, tab *browser.Tab) {
	heading("job", "native", "Chromium")
	for _, name := range []string{"dense-12-18", "dense-20-27"} {
		conductor := analyze(ctx, core.Request{Curve: curveOf(name)}).Semigroup.Frobenius + 1
		for _, degree := range []int{0, conductor / 2, conductor} {
			run := timeJob(ctx, tab, pageJob(ctx, fmt.Sprint(linkTo(curveOf(name)), "&degree=", degree), "witness"), "")
			row(fmt.Sprintf("the witness of degree %d of %s", degree, name), run.native.String(), run.Time.String())
		}
	}
	for _, curve := range []core.Polynomials{{"t^100+t^99", "t^101"}, {"t^51-t^48", "t^59+t^53"}} {
		run, _ := timeReport(ctx, tab, core.Request{Curve: curve})
		row("the report of "+code(curve), run.native.String(), run.Time.String())
	}
	request := core.Request{Curve: curveOf("sparse-24-36")}
	drawing := stopwatch(func() {
		must(explorer.Draw(ctx, must(core.Open(ctx, request)), request, explorer.Drawing{Figure: "lattice", Ending: "svg", Layout: "line"}))
	})
	row("`figure lattice` for sparse-24-36", drawing.String(), "–")
}
