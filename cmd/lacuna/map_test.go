package main

import (
	"strings"
	"testing"
)

func TestTheMapCommand(t *testing.T) {
	const curve = "t^3-3a*t, t^4-6a*t^2+b*t"
	for line, want := range map[string]string{ // arguments between bars
		"map|" + curve:                                           "On the wall b^2-64*a^3 = 0:\n  Γ = ⟨3, 4⟩, non-exact degrees: 1, 4\n  singular points: 1 × cusp, 2 × node\n",
		"map|" + curve + "|--latex":                              `$b^{2}-64a^{3}=0$ & $\langle 3,4\rangle$ & $\{1,4\}$`,
		"map|" + curve + "|--json":                               `"polynomial":"b^2-64*a^3"`,
		"map|" + curve + "|--parameters|b,a":                     "On the wall 64*a^3-b^2 = 0",
		"map|" + curve + "|--parameters|":                        "needs two parameters",
		"map|" + curve + "|--json|--latex":                       "the table of the map alone",
		"analyze|" + curve + "|--map|a,b":                        "the single curve shown has a = 1, b = 1",
		"map|a*t^3+t^2, t^4+b*t":                                 "the degrees drop to (2, 4)",
		"map|t+a, t^2+b*t":                                       "No complex pair gives anything else.",
		"map|y^2 = x^3+a*x+b":                                    "not for an equation",
		"analyze|y^2 = x^3+a*x+b|--map|a,b|--set|b=0":            "not for an equation",
		"map|t^3+a*t, t^4+b*t^2+c*t|--parameters|b,c|--set|a=-3": "On the wall b+3 = 0",
	} {
		if _, out := execute(t.Context(), "", strings.Split(line, "|")...); !strings.Contains(out, want) {
			t.Errorf("%s: want %q in\n%s", line, want, out)
		}
	}
}
