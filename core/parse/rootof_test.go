package parse_test

import (
	"fmt"
	"strings"
	"testing"

	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/parse"
)

func TestRootOfChoosesARoot(t *testing.T) {
	const plastic, upper, lower = "RootOf(a^3-a-1, 1.3)", "RootOf(_Z^3-_Z-1, -0.66+0.56*I)", "RootOf(t³-t-1, -6.6e-1-0.56i)"
	for text, want := range map[string]string{
		plastic + "^3-" + plastic:              "1",
		plastic + "+" + upper + "+" + lower:    "0",
		"RootOf(x^2-2, -1)+√2":                 "0",
		"RootOf(x^2+1, -0.9i)+i+t":             "t",
		"RootOf(x^2-√2, 1)^2-√2":               "0",
		"RootOf(x^2-b*x, 5)":                   "7",
		"RootOf(b^2-1, -5)":                    "-1",
		"RootOf(x^2-RootOf(x^2-16, 3), -1)":    "-2",
		"RootOf(x^2-2, 0)":                     "ambiguous [] Two roots are equally near",
		"RootOf(x^2-2)":                        "syntax [] RootOf needs",
		"RootOf(x^2-2, index=1)":               "syntax [] ",
		"RootOf(x^2-2, 1+b)":                   "syntax [] A root is chosen by decimals",
		"RootOf(x-x, 1)":                       "syntax [] This polynomial is constant",
		"RootOf(x^2-t, 1)":                     "not-polynomial [] A root",
		"RootOf(x^33-2, 1)":                    "limit [] With this root",
		"RootOf(x^1001-2, 1)":                  "limit [] The degree",
		"t^2+RootOf(x^2-y^2+y^2-4, 1)*t+t-t+y": "ambiguous [y]",
	} {
		if got := outcome(t, text, withValues("b=7")); got != want && (!strings.Contains(want, "[") || !strings.HasPrefix(got, want)) {
			t.Errorf("%s\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestTheLetterOfRootOfIsBound(t *testing.T) {
	sample.Equal(t, "letters", fmt.Sprint(parse.FreeLetters([]string{"t^2+RootOf(a^3-c*a-1, 1+i)*t"}, parse.Options{})), "[c]")
	sample.Equal(t, "kind", parse.KindOf("y^2 = x^3+RootOf(t^3-t-1, 1.3)*x", parse.Options{}), parse.KindEquation)
	sample.Equal(t, "kind", parse.KindOf("x^3+RootOf(y^3-y-1, 1.3)*x", parse.Options{}), parse.KindPolynomials)
	root := sample.Must(parse.Constant(t.Context(), "RootOf(t^3-t-1, -0.7-0.6i)", parse.Options{}))
	again := sample.Must(parse.Constant(t.Context(), root.Typed(), parse.Options{Field: root.Field()}))
	sample.Equal(t, root.Typed(), again.Equal(root), true)
}
