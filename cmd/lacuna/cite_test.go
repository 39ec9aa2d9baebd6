package main

import (
	"strings"
	"testing"
)

func TestResultsCarryTheVersionAndTheLink(t *testing.T) {
	for line, want := range map[string]string{ // arguments between bars
		"analyze|3, 4|--json":                                                  `"version":"development"}`,
		"analyze|3, 4|--json|--address|https://example.org/":                   `"link":"https://example.org/#curve=t%5E3,%20t%5E4"`,
		"family|(a-1)t^2, (a-1)t^3|--json|--address|https://example.org/":      `&set=a:2&family=a"`,
		"batch|--address|https://example.org/":                                 `"version":"development","link":"https://example.org/#curve=t%5E2,%20t%5E3"`,
		"show|divide|3, 4|--divide|t|--latex":                                  "% From Lacuna: index.html#curve=t%5E3,%20t%5E4&divide=t&tab=divide\n% Lacuna version development\n",
		"show|bases|t^2, t^3+sqrt(2)t|--latex":                                 `Over $\mathbb{Q}(\sqrt{2})$`,
		"figure|gaps|3, 4|--format|tikz":                                       "% Lacuna version development\n",
		"show|plane|ring r = 0, (x,y), dp; poly f = y2-x3; milnor(f);|--latex": "index.html#equation=",
		"show|plane|sequence 6, 4, 9|--latex":                                  "index.html#sequence=6,",
		"atlas|3,4|--latex":                                                    "% Lacuna version development\n",
		"atlas|3,4|--json":                                                     `"version":"development"`,
		"atlas|4,5|--script|5,10":                                              "// Lacuna version development\n",
	} {
		if status, out := execute(t.Context(), "2, 3", strings.Split(line, "|")...); status != 0 || !strings.Contains(out, want) {
			t.Errorf("%s: status %d, want %q in\n%.600s", line, status, want, out)
		}
	}
}
