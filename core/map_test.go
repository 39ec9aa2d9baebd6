package core_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"example.com/lacuna/core"
	"example.com/lacuna/core/internal/sample"
)

func linesOfMap(m *core.MapReport) (lines []string) {
	for _, r := range append(append([]core.RegionReport{m.Generic}, m.Walls...), m.Points...) {
		line := fmt.Sprint(r.Polynomial, strings.Join(r.Equations, ", "), ": ", r.Index, r.Semigroup, r.NonExact, r.Degrees)
		for _, k := range r.Singularities {
			line += fmt.Sprintf(" %d×%s", k.Count, k.Type)
		}
		lines = append(lines, line)
	}
	return lines
}

func TestMaps(t *testing.T) {
	for request, want := range map[string][]string{
		// The five ideals of the paper's figure.
		`{"curve": "t^3-3a*t, t^4-6a*t^2+b*t", "map": ["a", "b"]}`: {
			": 1 [3 4] [0 1 4] [3 4] 3×A1", "a: 1 [3 4] [0 4] [3 4] 1×D4", "b: 1 [3 4] [4] [3 4] 1×A5",
			"b^2-64*a^3: 1 [3 4] [1 4] [3 4] 1×A2 2×A1", "a, b: 1 [3 4] [] [3 4] 1×E6",
		},
		`{"curve": "c*t^3+t^2, t^4+d*t/k", "map": ["c", "d"], "parameters": {"k": 2}}`: {
			": 1 [3 4] [0 1 4] [3 4] 3×A1", "c: 1 [1] [] [2 4]", "d: 1 [3 4] [4] [3 4] 1×A4 1×A1",
			"27*c^3*d-64: 1 [3 4] [4] [3 4] 1×A4 1×A1", "c, d: 2 [] [] [2 4]",
		},
		// The member at a = b = 1 is constant.
		`{"curve": "(a-b)*t^2, (a-b)*t^3", "map": ["a", "b"]}`: {": 1 [2 3] [] [2 3] 1×A2", "b-a: 0 [] [] [0 0]"},
		// A special point lies on no wall.
		`{"curve": "t^2, t^4+(a-1)*t, t^6+(b^2+2)*t", "map": ["a", "b"]}`: {": 1 [1] [] [2 4 6]", "a-1, b^2+2: 2 [] [] [2 4 6]"},
	} {
		report := sample.Must(core.Analyze(t.Context(), sample.Must(core.DecodeRequest([]byte(request)))))
		if diff := cmp.Diff(want, linesOfMap(report.Map)); diff != "" {
			t.Errorf("%s: %s", request, diff)
		}
	}
}

func TestMapsThatAreRefused(t *testing.T) {
	for request, want := range map[string]string{
		`"curve": "t^3+a*t, t^4", "map": []`:                                  "two parameters",
		`"curve": "t^3+a*t, t^4", "map": ["a", "a"]`:                          "two different",
		`"curve": "t^3+a*t, t^4", "map": ["a", "2b"]`:                         "one letter",
		`"curve": "t^3+a*t, t^4", "map": ["a", "b"]`:                          "b does not occur",
		`"curve": "t^3+a*t, t^4+t/b", "map": ["a", "b"]`:                      "denominator",
		`"curve": "t^3+a*t, t^4+b*t", "map": ["a", "b"], "characteristic": 7`: "characteristic 0",
		`"curve": "t^3+a*t, t^4+b*t^2+sqrt(2)*t", "map": ["a", "b"]`:          "number field",
		`"curve": "t^3+a^13*t, t^4+b*t", "map": ["a", "b"]`:                   "limit for a map",
		`"curve": "t^8+a*t^7+t, t^11+b*t^10+t^2", "map": ["a", "b"]`:          "beyond the limits",
	} {
		_, err := core.Analyze(t.Context(), sample.Must(core.DecodeRequest([]byte("{"+request+"}"))))
		if refused, ok := errors.AsType[*core.Error](err); !ok || !strings.Contains(refused.Message, want) {
			t.Errorf("%s: got %v, want a refusal with %q", request, err, want)
		}
	}
}
