package main

import (
	"strings"
	"testing"
)

func TestEachKeyOfARequestHasItsFlag(t *testing.T) {
	for _, c := range []struct {
		line   string // arguments between bars
		status int
		want   string
	}{
		{"analyze|(t+1)^2, (t+1)^5|--at|-1|--json", 0, `"branch":{"at":"-1","index":1,"semigroup":{"generators":[2,5]`},
		{"analyze|t^2, t^3|--at|1/0", 1, "In the value of t for the branch, character 3"},
		{"analyze|t^2, t^3|--at|", 2, "--at needs"},
		{"analyze|t^3-3t, t^4+a1*t^2|--family|a1|--json", 0, `"polynomial":"a1^2+8*a1+12"`},
		{"analyze|t^2, t^3|--family|", 2, "--family needs"},
		{"analyze|t^2, t^3, t^4|--with|lattice, equation", 0, "needs two polynomials, not 3"},
		{"family|t^2, t^3+a*t|--set|b=1", 0, "note: The parameter b occurs in neither"},
		{"family|t^2, t^3+a*t|--module|t", 0, "d(M)"},
		{"family|K[[t^2, t^3+a*t]]", 0, "those for degrees"},
		{"family|(a-1)*t^2,(a-1)*t^3", 0, "Where a-1 = 0:\n  every polynomial is constant"},
		{"family|t^2, t^3+a*t|--module|(a-1)*t", 0, "has a = 2"},
		{"analyze|t^2, t^3|--json|--id|7", 0, `{"id":7,"curve"`},
		{"analyze|t^2+|--json|--id|cusp", 1, `{"id":"cusp","error"`},
		{"analyze|t^2, t^3|--id|7", 2, "needs --json"},
		{"analyze|t^2, t^3|--timeout|-1s", 2, "positive time"},
		{"batch|--timeout=-1s", 2, "positive time"},
		{"atlas|3,4|--timeout|-1s", 2, "positive time"},
		{"sequences|3,4|--timeout|30", 2, "with its unit"},
		{"sequences|3,4|--timeout|0", 0, "(3, 4)"},
		{"analyze|A := [t^2,t^3]; B := [t^3,t^4];", 1, "\n  A: t^2, t^3\n  B: t^3, t^4\n"},
		{"figure|gaps|s^2, s^3", 0, "note: The letter s was read as the variable t."},
	} {
		if status, out := execute(t.Context(), "", strings.Split(c.line, "|")...); status != c.status || !strings.Contains(out, c.want) {
			t.Errorf("%s: status %d, want %d and %q in\n%.600s", c.line, status, c.status, c.want, out)
		}
	}
}
