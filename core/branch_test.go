package core_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math/big"
	"os"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
)

func TestBranchCases(t *testing.T) {
	for _, name := range []string{"branches", "pasted-branches"} {
		for line := range bytes.Lines(sample.Must(os.ReadFile("testdata/" + name + ".jsonl"))) {
			var reference struct{ Request, Want json.RawMessage }
			if err := json.Unmarshal(line, &reference); err != nil || len(reference.Want) < 3 {
				t.Fatalf("no expectation in %s: %v", line, err)
			}
			requirePart(t, string(reference.Request), reference.Want, reportJSON(t, reference.Request))
		}
	}
}

func TestBranchReports(t *testing.T) {
	for _, c := range []struct{ request, want, says string }{
		{`{"curve": "t^4, t^6+t^7", "at": "0", "with": ["lattice"]}`, `{"semigroup": {"generators": [4,7]}, "branch": {"at": "0", "index": 1, "lattice": {"count": "25"}}}`, ""},
		{`{"curve": "t^4, t^6", "at": "0"}`, `{"index": 2, "branch": {"index": 2}}`, "covers the branch 2 times"},
		{`{"curve": "(t^2-1)^2, (t^2-1)^3", "at": "1"}`, `{"index": 2, "branch": {"index": 1, "plane": {"exponents": [2,3]}}}`, ""},
		{`{"curve": "(t-4)^2, (t-4)^5", "at": "1/2", "characteristic": 7}`, `{"branch": {"semigroup": {"generators": [2,5]}}}`, ""},
		{`{"curve": "t^4, t^6+t^7+O(t^16)", "at": "0"}`, `{"branch": {"algebra": {"basis": ["t^4", "t^7+t^6", "-1/2*t^15+t^13"]}}}`, ""},
		{`{"curve": "t^4, t^6+t^7+O(t^8)", "at": "0"}`, `{"branch": {"differentials": {"nonExact": [10,14]}}}`, "It needs the terms up to t^15"},
		{`{"curve": "t^4, t^6+O(t^7)", "at": "0"}`, `{"error": {"code": "ambiguous"}}`, "Give those up to t^7 at least"},
		{`{"curve": "t^5, t^6+O(t^8)", "at": "0"}`, `{"error": {"code": "ambiguous"}}`, "O(t^15) is enough"},
	} {
		got := reportJSON(t, []byte(c.request))
		if requirePart(t, c.request, []byte(c.want), got); !strings.Contains(string(got), c.says) {
			t.Errorf("%s: %s does not say %q", c.request, got, c.says)
		}
	}
}

func TestBranchMovesWithTheParameter(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		at := big.NewRat(rapid.Int64Range(-4, 4).Draw(r, "numerator"), 3)
		inner := poly.Q.Power(1).Sub(poly.Q.Constant(at)).Scale(big.NewRat(rapid.Int64Range(1, 3).Draw(r, "a"), 2))
		var curve, moved []string
		for _, f := range sample.Polynomials(r, poly.Q, 2, 3, 1, 3) {
			f = f.Shift(rapid.IntRange(2, 5).Draw(r, "order"))
			curve, moved = append(curve, f.String()), append(moved, f.Compose(inner).Add(poly.Q.Ints(5)).String())
		}
		describe := func(curve []string, at string) string {
			b := sample.Must(sample.Must(core.Open(t.Context(), core.Request{Curve: curve, At: at})).Branch(t.Context()))
			report, _, err := b.Report(t.Context())
			if sample.Must(report, err).Index > 1 {
				return fmt.Sprint("index ", report.Index)
			}
			return fmt.Sprint(report.Semigroup, report.Differentials.NonExact, report.Plane)
		}
		sample.Equal(r, "branch", describe(moved, at.RatString()), describe(curve, "0"))
	})
}
