package core_test

import (
	"encoding/json"
	"os"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
)

func TestComparisonsOfTheReference(t *testing.T) {
	for line := range strings.Lines(string(sample.Must(os.ReadFile("testdata/comparisons.jsonl")))) {
		var reference struct{ Request, Want json.RawMessage }
		if err := json.Unmarshal([]byte(line), &reference); err != nil {
			t.Fatal(err)
		}
		requirePart(t, string(reference.Request), reference.Want, reportJSON(t, reference.Request))
	}
}

func TestWhatAComparisonSays(t *testing.T) {
	for request, want := range map[string]string{
		`"curve": "t^3-3t, t^4-4t^2", "compare": "t^3+3t, t^4+4t^2"`:                 `"substitution":"i*t"`,
		`"curve": "t^2, t^3", "compare": "y^2 = x^3"`:                                `"isomorphic":true`,
		`"curve": "t^2, t^3", "compare": "t^2+2t, t^3+3t^2+3t"`:                      `"substitution":"t+1"`,
		`"curve": "t^4, t^6", "compare": "2, 3"`:                                     `"substitution":"t"`,
		`"curve": "t^2, t^3-√2t", "compare": "t^2, t^3-√3t"`:                         `"isomorphic":true`,
		`"curve": "t^2, t^3-a*t", "compare": "t^2, t^3-√3a*t", "extension": "a^3-2"`: `"isomorphic":true`,
		`"curve": "t^2, t^3-t", "compare": "t^2, t^3-2t", "characteristic": 5`:       `"substitution":"α*t","where":"α^2 = 3"`,
		`"curve": "t^2, t^3", "compare": "t^2, t^5"`:                                 `⟨2, 3⟩ against ⟨2, 5⟩`,
		`"curve": "t^2, t^3", "compare": "t^2, t^3-t"`:                               `{} against {0}`,
		`"curve": "t^3-3t, t^4-6t^2", "compare": "t^3-3t, t^4-2t^2"`:                 `"differs":"singularities"`,
		`"curve": "t^3-3t, t^4-4t^2", "compare": "t^3-3t, t^4-5t^2"`:                 `"differs":"basis"`,
		`"curve": "t^2, t^3", "compare": "t^2, t^3+t", "characteristic": 2`:          `isomorphism is not decided`,
		`"curve": "t^2, t^3", "compare": "y^2 = x^3-x"`:                              `needs two parametrizations`,
		`"curve": "y^2 = x^3-x", "compare": "t^2, t^3"`:                              `A comparison needs`,
		`"curve": "t^2, t^3", "compare": "t^2, t^3+"`:                                `In the curve to compare with, character`,
	} {
		if got := string(reportJSON(t, []byte("{"+request+"}"))); !strings.Contains(got, want) {
			t.Errorf("%s: want %s in %s", request, want, got)
		}
	}
}

// A disguise changes t and the generators. The substitution that is found must undo it.
func TestADisguisedCurveIsIsomorphic(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		curve := sample.Polynomials(r, poly.Q, 2, 3, 2, 7)
		inner := sample.Polynomial(r, poly.Q, 1, 1)
		var disguised []poly.Poly
		for _, f := range curve {
			disguised = append(disguised, f.Compose(inner))
		}
		disguised[0] = disguised[0].Add(disguised[1].Pow(2))
		report := sample.Must(core.Analyze(t.Context(), core.Request{Curve: poly.Strings(curve), Compare: poly.Strings(disguised)}))
		sample.Equal(r, "isomorphic", report.Comparison.Isomorphic, true)
		if report.Index != 1 {
			return
		}
		var substituted []string
		for _, f := range poly.Strings(curve) {
			substituted = append(substituted, strings.ReplaceAll(f, "t", "("+report.Comparison.Substitution+")"))
		}
		got, want := sample.Must(core.Analyze(t.Context(), core.Request{Curve: substituted})), sample.Must(core.Analyze(t.Context(), core.Request{Curve: poly.Strings(disguised)}))
		sample.Equal(r, "the basis after the substitution", got.Algebra.Basis, want.Algebra.Basis)
	})
}
