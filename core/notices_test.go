package core_test

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"example.com/lacuna/core"
)

func TestAnImproperPairHasItsEquation(t *testing.T) {
	for curve, want := range map[string]string{
		"t^2+2t-5, t^4+4t^3+7t^2+6t-4": "y-x^2-13*x-36",
		"t^4, t^6":                     "y^2-x^3",
		"t^6, 1, t^9+t^3":              "y^2-x^3-2*x^2-x",
		"t^2, 5":                       "y-5",
	} {
		report, err := core.Analyze(t.Context(), core.Request{Curve: core.Polynomials{curve}, With: []string{core.WithEquation}})
		if err != nil || report.Improper.Equation != want {
			t.Errorf("%s: %+v, %v", curve, report.Improper, err)
		}
	}
}

func TestWhatDoesNotApplyGetsANotice(t *testing.T) {
	// Each part is in the report, or else a notice names it.
	for _, curve := range []string{`"t^2"`, `"t^2, t^3"`, `"t^3, t^4, t^5"`, `"t^4, t^6"`, `"t^4, t^6, t^10"`} {
		for _, characteristic := range []string{"0", "7"} {
			for _, part := range []struct{ asked, key, word string }{
				{`"with": ["equation"]`, `"equation":`, "equation"},
				{`"with": ["lattice"]`, `"lattice":`, "lattice"},
				{`"with": ["singularities"]`, `"singularities":`, "ingular points"},
				{`"module": "t, t^2"`, `"module":`, "module"},
				{`"at": 1`, `"branch":`, "branch"},
				{`"parameters": {"b2": 1}`, `"parameters":`, "parameter b2"},
			} {
				request := `{"curve": ` + curve + `, "characteristic": ` + characteristic + `, ` + part.asked + `}`
				encoded := reportJSON(t, []byte(request))
				var report core.Report
				if err := json.Unmarshal(encoded, &report); err != nil || report.Error != nil {
					t.Fatalf("%s: %s", request, encoded)
				}
				answered := strings.Contains(string(encoded), part.key)
				excused := slices.ContainsFunc(report.Notices, func(notice string) bool {
					return strings.Contains(notice, part.word) && (strings.Contains(notice, "need") || strings.Contains(notice, "neither"))
				})
				if answered == excused {
					t.Errorf("%s: %s", request, encoded)
				}
			}
		}
	}
}

func TestParametersUnderAnySpelling(t *testing.T) {
	for request, want := range map[string]string{
		`{"curve": "t^2, t^3+a1*t", "family": "a1", "parameters": {"a_1": 5}}`:  `"t^3+5*t"`,
		`{"curve": "t^2, t^3+a1*t", "family": "a₁"}`:                            "has no value",
		`{"curve": "t^2, t^3+a1*t", "parameters": {"a_1": 5, "a1": 6}}`:         "is given two values",
		`{"curve": "t^2, t^3+a*t", "family": "a", "at": 0, "parameters": null}`: "those for degrees",
		`{"curve": "t^2, t^3", "module": "t+a", "parameters": {"a": 1}}`:        `"milnor":2,"tjurina":2}}`,
	} {
		if got := string(reportJSON(t, []byte(request))); !strings.Contains(got, want) {
			t.Errorf("%s: no %s in %s", request, want, got)
		}
	}
}
