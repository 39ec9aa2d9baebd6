package core_test

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"example.com/lacuna/core"
	"example.com/lacuna/core/poly"
)

func TestTheExamplesInTheManual(t *testing.T) {
	manual, err := os.ReadFile("../docs/input.md")
	examples := regexp.MustCompile("(?m)^\\| `(.+?)` \\| `(.+?)` \\|").FindAllStringSubmatch(string(manual), -1)
	if err != nil || len(examples) < 25 {
		t.Fatalf("%d examples: %v", len(examples), err)
	}
	for _, example := range examples {
		var got string
		if analysis, err := core.Open(t.Context(), core.Request{Curve: core.Polynomials{strings.ReplaceAll(example[1], "¶", "\n")}}); err != nil {
			got = string(refusalOf(t, err).Code)
		} else if f := analysis.GivenEquation(); f != nil {
			got = f.Format("x", "y")
		} else {
			got = strings.Join(poly.Strings(analysis.Curve), ", ")
			if module := analysis.ModuleGenerators; module != nil {
				got += " with " + strings.Join(poly.Strings(module), ", ")
			}
		}
		if got != example[2] {
			t.Errorf("%s gives %s, want %s", example[1], got, example[2])
		}
	}
}
