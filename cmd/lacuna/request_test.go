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
		{"figure|gaps|s^2, s^3", 0, "note: The letter s was read as the variable t."},
	} {
		if status, out := execute(t.Context(), "", strings.Split(c.line, "|")...); status != c.status || !strings.Contains(out, c.want) {
			t.Errorf("%s: status %d, want %d and %q in\n%.600s", c.line, status, c.status, c.want, out)
		}
	}
}
