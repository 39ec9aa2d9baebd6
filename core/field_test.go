package core_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"testing"

	"example.com/lacuna/core"
	"example.com/lacuna/core/curve"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/numberfield"
)

func TestRequestsOverNumberFields(t *testing.T) {
	for _, c := range []struct{ request, want, says string }{
		{`{"curve": "t^2, t^3+t/√2"}`, `{"curve": ["t^2", "t^3+1/2*a*t"], "extension": "a^2-2", "embedding": "1.41421356237"}`, "a stands for √2"},
		{`{"curve": "t^2, t^3+a*t+√2", "extension": "a^2-2, a ~ -1.4"}`, `{"curve": ["t^2", "t^3+a*t-a"], "embedding": "-1.41421356237"}`, ""},
		{`{"curve": "t^2, t^3+a*t", "extension": "2a-1"}`, `{"curve": ["t^2", "t^3+1/2*t"]}`, ""},
		{`{"curve": "t^2, t^3+sqrt(a)*t", "parameters": {"a": "3"}}`, `{"curve": ["t^2", "t^3+b*t"], "extension": "b^2-3"}`, ""},
		{`{"curve": "t^2, t^3+a*t", "parameters": {"a": "1+i"}}`, `{"curve": ["t^2", "t^3+(a+1)*t"], "extension": "a^2+1"}`, ""},
		{`{"curve": "i^2, i^3+i"}`, `{"curve": ["t^2", "t^3+t"]}`, "i was read as the variable"},
		{`{"curve": "t^2, t^3+E(4)", "parameters": {"E": "2"}}`, `{"curve": ["t^2", "t^3+8"]}`, ""},
		{`{"curve": "(t^2+1)^2, t(t^2+1)^3", "at": "-i"}`, `{"branch": {"at": "-a", "semigroup": {"generators": [2,3]}}}`, ""},
		{`{"curve": "(t-i)^2, √2(t-i)^5", "at": "i"}`, `{"extension": "a^4-2*a^2+9", "branch": {"at": "1/6*a^3+1/6*a", "plane": {"exponents": [2,5]}}}`, ""},
		{`{"curve": "t^2, t^3+i*t", "with": ["equation"]}`, `{"plane": {"equation": "y^2-x^3-2*a*x^2+x"}}`, ""},
		{`{"curve": "t^2, t^3", "extension": "a^2-2"}`, `{"extension": "a^2-2"}`, "The letter a of the extension occurs in neither"},

		{`{"curve": "t^2, t^3+a*t", "extension": "a^4+4"}`, `{"error": {"code": "unsupported", "field": "extension"}}`, "the factor a^2-2*a+2"},
		{`{"curve": "t^2, t^3+a*t", "extension": "(a^2-2)^2"}`, `{"error": {"code": "unsupported"}}`, "the factor a^2-2."},
		{`{"curve": "t^2, t^3+a*t", "extension": "a^32-2"}`, `{"extension": "a^32-2"}`, ""},
		{`{"curve": "t^2, t^3+a*t", "extension": "a^33-2"}`, `{"error": {"code": "limit"}}`, "above 32"},
		{`{"curve": "t^2, t^3+(2^(1/5)+3^(1/7))t"}`, `{"error": {"code": "limit"}}`, "above 32"},
		{`{"curve": "t^2, t^3+a*t", "extension": "a^2-2, a ≈ 0"}`, `{"error": {"code": "ambiguous"}}`, "equally near"},
		{`{"curve": "t^2, t^3+a*t", "extension": "a^2-2", "parameters": {"a": "1"}}`, `{"error": {"code": "ambiguous"}}`, "cannot have another value"},
		{`{"curve": "x^2, x^3+x", "extension": "x^2-2"}`, `{"error": {"code": "empty"}}`, "x is a root of the extension"},
		{`{"curve": "t^2, t^3+√2*b*t", "family": "b"}`, `{"error": {"code": "unsupported"}}`, "over a number field"},
		{`{"curve": "t^2, t^3+a*t", "extension": "a^2-2", "characteristic": 5}`, `{"error": {"code": "unsupported"}}`, "characteristic 0"},
		{`{"curve": "t^2, t^3+√2t", "characteristic": 5}`, `{"error": {"code": "unsupported"}}`, "characteristic 0"},
		{`{"curve": "t^2, t^3", "at": "i", "characteristic": 5}`, `{"error": {"code": "unsupported"}}`, "characteristic 0"},
		{`{"curve": "t^2, t^3+t/(√8-2√2)"}`, `{"error": {"code": "not-polynomial"}}`, "divides by zero"},
	} {
		got := reportJSON(t, []byte(c.request))
		if requirePart(t, c.request, []byte(c.want), got); !strings.Contains(string(got), c.says) {
			t.Errorf("%s: %s does not say %q", c.request, got, c.says)
		}
	}
}

func TestSpecialValuesOpenAsOrdinaryCurves(t *testing.T) {
	irrational := 0
	for line := range bytes.Lines(sample.Must(os.ReadFile("testdata/families.jsonl"))) {
		var c struct {
			Request core.Request
			Want    struct{ Family core.FamilyReport }
		}
		if err := json.Unmarshal(line, &c); err != nil {
			t.Fatal(err)
		}
		for _, outcome := range c.Want.Family.Exceptional {
			for _, root := range sample.Must(numberfield.RealRoots(t.Context(), sample.Read(outcome.Polynomial)[0], "a")) {
				request := core.Request{Curve: c.Request.Curve, Parameters: core.Parameters{"a": root.Value}, Extension: root.Extension}
				report := sample.Must(core.Analyze(t.Context(), request))
				if report.Extension != "" {
					irrational++
				}
				if report.Index == 1 || outcome.Semigroup != nil {
					sample.Equal(t, fmt.Sprint(request), [][]int{report.Semigroup.Generators, report.Differentials.NonExact}, [][]int{outcome.Semigroup, outcome.NonExact})
				}
			}
		}
	}
	if irrational < 3 {
		t.Errorf("only %d values were irrational", irrational)
	}
}

// Each part answers or refuses, and none panics.
func TestEveryPartTakesANumberField(t *testing.T) {
	ctx := t.Context()
	for _, text := range []string{"t^3-t, t^4+4√6/9*t", "i*t^4+t^3, t^6+t/i", "t^3+∛2t^2, t^4, t^5+t^2", "(t^2+i*t)^2, (t^2+i*t)^3", "√2t, t^2, 0", "y^2 = x^3+√2x^2", "y^2 = x^3+i"} {
		for _, part := range []string{core.WithEquation, core.WithLattice, core.WithSingularities, core.WithIdeal, core.WithAtlas} {
			if _, err := core.Analyze(ctx, core.Request{Curve: []string{text}, Module: []string{"t+√2, t^2"}, At: "0", With: []string{part}}); err != nil {
				sample.Equal(t, text+" with "+part, refusalOf(t, err).Code, core.CodeUnsupported)
			}
		}
	}
	analysis := sample.Must(core.Open(ctx, core.Request{Curve: []string{"t^3-√2t, t^4+t^2"}}))
	plane, _, err := analysis.Plane(ctx)
	sample.Equal(t, "Γ", sample.Must(plane, err).Sequence, []int{3, 4})
	algebra := sample.Must(analysis.Algebra(ctx))
	found := sample.Must(curve.Search(ctx, algebra, algebra.Semigroup().Exact(), 200))
	sample.Equal(t, "the search", found[len(found)-1].Ideal.Equal(algebra.Semigroup().Exact()), true)
	sample.Equal(t, "one more polynomial", sample.Must(analysis.ReadPolynomial(ctx, "t/√2")).Typed(), "1/2*√2*t")
	_, err = analysis.ReadPolynomial(ctx, "t+i")
	sample.Equal(t, "outside the field", refusalOf(t, err).Code, core.CodeUnsupported)
}
