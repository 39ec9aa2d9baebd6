package core_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"testing"
	"time"
	"unicode/utf8"

	"pgregory.net/rapid"

	"example.com/lacuna/core"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
)

// invariantsOf keeps what a change t → at + b leaves alone.
func invariantsOf(report core.Report) string {
	kinds := append([]core.SingularityReport{}, report.Singularities...)
	for i := range kinds {
		kinds[i].Polynomial, kinds[i].Points = "", nil
	}
	plane := report.Plane
	return string(sample.Must(json.Marshal(report.Semigroup))) + string(sample.Must(json.Marshal(kinds))) +
		fmt.Sprint(report.Differentials.Generators, report.Differentials.NonExact, plane.Sequence, plane.Milnor, plane.Tjurina, plane.Equation, report.Lattice)
}

func TestCurveToEquationToCurveKeepsEveryInvariant(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		request := core.Request{Curve: poly.Strings(sample.Polynomials(r, poly.Q, 2, 2, 2, 5)), With: []string{"equation", "lattice", "singularities"}}
		if request.Extension = rapid.SampledFrom([]string{"", "", "a^2-2", "a^3+a+1"}).Draw(r, "extension"); request.Extension != "" {
			request.Curve[0] += "+a*t"
			request.With = request.With[:2]
		}
		given := sample.Must(core.Analyze(t.Context(), request))
		if given.Index > 1 {
			return
		}
		request.Curve, request.Equation = nil, fmt.Sprintf("-3/7*(%s) = 0", given.Plane.Equation)
		found := sample.Must(core.Analyze(t.Context(), request))
		sample.Equal(r, "from the equation", invariantsOf(found), invariantsOf(given))
		request.Curve, request.Equation = found.Curve, ""
		sample.Equal(r, "from its parametrization", invariantsOf(sample.Must(core.Analyze(t.Context(), request))), invariantsOf(given))
	})
}

func TestEquationsWithTheOtherKeys(t *testing.T) {
	for request, wanted := range map[string][]string{
		`{"curve": "y^2 = x^3 + a x^2", "parameters": {"a": 4}}`:               {`"curve":["t^2-4","t^3-4*t"]`},
		`{"curve": "y^2 = x^3 + a x^2"}`:                                       {`"letters":["a"]`},
		`{"curve": "y^2 = x^3 + sqrt(2) x^2"}`:                                 {`"curve":["t^2-a","t^3-a*t"]`, `"extension":"a^2-2"`},
		`{"curve": "y^2 = x^3 + i x"}`:                                         {`"geometricGenus":1`, `"extension":"`},
		`{"curve": "x^2 + √2 y^2 = 1"}`:                                        {"two places at infinity", "√2*y^2"},
		`{"equation": "y^2 = x^3", "characteristic": 5}`:                       {`"unsupported"`, "needs characteristic 0"},
		`{"equation": "y^2 = x^3 + x^2", "at": "1", "module": "t"}`:            {`"branch":{`, `"module":{`, "fixes t only up to"},
		`{"equation": "y^2 = x^3 + 1", "at": "1", "module": "t"}`:              {"A module needs", "The branch at a value of t needs"},
		`{"equation": "y^2 = x^3 + a x", "family": "a"}`:                       {"not for an equation", "has a = 1"},
		`{"equation": "y^2 = x^3 + x^2", "with": ["atlas", "singularities"]}`:  {`"occurs":[`, `"type":"A1"`},
		`{"equation": "y^2 = x^3 + 1", "with": ["atlas", "lattice", "ideal"]}`: {`\"atlas\" needs`, `\"lattice\" needs`, `"generators":["y^2-x^3-1"]`},
		`{"equation": "x = 3", "with": ["ideal"]}`:                             {`"curve":["3","t"]`, `"generators":["x-3"]`},
		`{"equation": "x = x"}`:                                                {`"empty"`},
		`{"equation": "y^2 = x^3", "curve": "t^2, t^3"}`:                       {`"ambiguous"`},
		`{"equation": "y^101 = x^100"}`:                                        {`"limit"`, "10,000"},
		`{"equation": "y^2 = x^1001"}`:                                         {`"limit"`, "1,000"},
		`{"equation": "y^47 = x^48 + x^2"}`:                                    {`"milnor":2162,"tjurina":46`, "up to μ = 2,000"},
		`{"sequence": [6, 4, 9]}`:                                              {`"curve":["t^6+t^3","t^4"]`, `"sequence":[4,6,9]`},
		`{"sequence": [4, 6, 5]}`:                                              {`"geometricGenus":3`, `"approximateRoots":["y","y^2-x^3"]`},
		`{"sequence": [4, 6, 13]}`:                                             {"13 is not below 2·6"},
		`{"sequence": [100, 101]}`:                                             {`"limit"`},
		`{"curve": "t^6, t^8, t^10", "with": ["ideal"]}`:                       {`"index":2`, `["y^2-x*z","y*z-x^3","z^2-x^2*y"]`},
		`{"curve": "t^2+√2t, t^3, t^4", "with": ["ideal"]}`:                    {`"irredundant":true`, "a*"},
		`{"curve": "t^2, t^3+t, t^4", "characteristic": 2, "with": ["ideal"]}`: {`["z+x^2","y^2+x^3+x"]`},
	} {
		report := string(reportJSON(t, []byte(request)))
		for _, want := range wanted {
			if !strings.Contains(report, want) {
				t.Errorf("%s lacks %s in %s", request, want, report)
			}
		}
	}
}

// Each report of progress is a chance to stop, after which the same analysis still answers rightly.
func TestEquationsAndIdealsStopAndResume(t *testing.T) {
	for _, request := range []core.Request{
		{Equation: "(y^2-x^3)^2 = x^2*y"},
		{Equation: "y^2 = x^3*(x-√2)^2"},
		{Curve: []string{"t^3+t", "t^4", "t^5"}, With: []string{"ideal"}},
	} {
		reports := 0
		counted := core.WithProgress(t.Context(), func(core.Progress) { reports++ })
		want := sample.Must(sample.Must(core.Open(t.Context(), request)).Report(counted))
		if reports < 3 {
			t.Fatalf("%v reported progress %d times", request, reports)
		}
		for stop := 1; stop < reports; stop += 1 + reports/20 {
			a, seen := sample.Must(core.Open(t.Context(), request)), 0
			ctx, cancel := context.WithCancel(t.Context())
			_, err := a.Report(core.WithProgress(ctx, func(core.Progress) {
				if seen++; seen == stop {
					cancel()
				}
			}))
			if cancel(); !errors.Is(err, context.Canceled) {
				t.Fatalf("%v, stopped at report %d: %v", request, stop, err)
			}
			sample.Equal(t, "the report after a stop", sample.Must(a.Report(t.Context())), want)
		}
	}
}

// equationSeeds holds what each text gives as a curve, and as an equation: μ, or the code of a refusal.
var equationSeeds = map[string]struct{ asCurve, byKey string }{
	"y^2 = x^3 + x^2":                             {"μ = 2", "μ = 2"},
	"f(x, y) = 2y^2 - x^3 = 0":                    {"μ = 2", "μ = 2"},
	`$$C: y^{2} = x^{2}\left(x+\sqrt{2}\right)$$`: {"μ = 2", "μ = 2"},
	"ring r = 0,(x,y),dp;\npoly f = y2-x3;":       {"μ = 2", "μ = 2"},
	"V(v² − u³ − i u)":                            {"ambiguous", "μ = 2"},
	"(y^2-x^3)^2-x*y":                             {"μ = 8", "μ = 8"},
	"(y-x)^3/2 = b x^2":                           {"μ = 2", "μ = 2"},
	"x y = 1":                                     {"unsupported", "unsupported"},
	"y^0 = (y-y+x)^2":                             {"unsupported", "unsupported"},
	"y^2 = x^3 = 1":                               {"ambiguous", "ambiguous"},
	"sequence 6, 4, 9":                            {"μ = 12", "ambiguous"},
	`\delta = \langle 4, 6, 5\rangle`:             {"μ = 8", "empty"},
	"δ = (2, -3)":                                 {"syntax", "empty"},
}

func FuzzEquationOrSequence(f *testing.F) {
	for seed := range equationSeeds {
		f.Add(seed, false)
		f.Add(seed, true)
	}
	f.Fuzz(func(t *testing.T, text string, byKey bool) {
		seed, isSeed := equationSeeds[text]
		switch {
		case isSeed && byKey: // a seed has no deadline, and must give its answer
			sample.Equal(t, text, checkEquation(t.Context(), t, text, byKey), seed.byKey)
		case isSeed:
			sample.Equal(t, text, checkEquation(t.Context(), t, text, byKey), seed.asCurve)
		default:
			ctx, cancel := context.WithTimeout(t.Context(), time.Second)
			defer cancel()
			checkEquation(ctx, t, text, byKey)
		}
	})
}

// checkEquation returns what [equationSeeds] holds. It skips the test if the time is up:
// long work is allowed, if it can be stopped.
func checkEquation(ctx context.Context, t *testing.T, text string, byKey bool) string {
	refused := func(err error) *core.Error {
		if errors.Is(err, context.DeadlineExceeded) {
			t.Skip("stopped after a second")
		}
		return refusalOf(t, err)
	}
	request := core.Request{Curve: []string{text}, Parameters: core.Parameters{"b": "2"}}
	if byKey {
		request.Curve, request.Equation = nil, text
	}
	a, err := core.Open(ctx, request)
	var report core.Report
	if err == nil && a.GivenEquation() != nil {
		report, err = a.Report(ctx)
	}
	if err != nil {
		e := refused(err)
		if e.Message == "" || e.Position != nil && *e.Position > utf8.RuneCountInString(text)+1 {
			t.Fatalf("%+v", e)
		}
		return string(e.Code)
	}
	p := report.Plane
	if p == nil {
		return "no equation"
	}
	if p.Milnor != 2*report.Semigroup.Genus || p.Tjurina > p.Milnor || p.GeometricGenus != nil && 2**p.GeometricGenus > p.Milnor {
		t.Fatalf("%+v", p)
	}
	again, err := core.Analyze(ctx, core.Request{Equation: p.Equation, Extension: report.Extension})
	if err != nil {
		if refused(err).Code != core.CodeLimit {
			t.Fatalf("%s is not read again: %v", p.Equation, err)
		}
		return "too large to read again"
	}
	sample.Equal(t, "printed and read again", again.Plane, p)
	return fmt.Sprint("μ = ", p.Milnor)
}
