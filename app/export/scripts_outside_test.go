//go:build exports

package export_test

import (
	"fmt"
	"os/exec"
	"strings"
	"testing"

	lacunaexport "example.com/lacuna/app/export"
	"example.com/lacuna/core"
)

func TestOutsideScripts(t *testing.T) {
	for _, c := range []struct {
		curve, module  string
		characteristic int64
	}{
		{"t^6+t, t^4", "t^3, t^4", 0}, {"t^3+t^2/2, -2t^4", "", 0}, {"t^4, t^7+t^6, t^13, 5", "1+t", 0}, {"t^7+t^6, t^10+t^8", "", 0},
		{"t^6+t, t^4", "t^3, t^5+1", 3}, {"t^2+t, (t^2+t)^3", "", 0}, {"t, t^2", "", 0},
	} {
		request := core.Request{Curve: core.Polynomials{c.curve}, Characteristic: c.characteristic}
		if c.module != "" {
			request.Module = core.Polynomials{c.module}
		}
		analysis, err := core.Open(t.Context(), request)
		if err != nil {
			t.Fatal(err)
		}
		const link = "https://example.org/a%20b/?q=$_{&}"
		printsLines(t, lacunaexport.GAP(analysis, link), expectedLines(t, analysis, false), "gap", "-q", "-A", "--quitonbreak")
		printsLines(t, lacunaexport.Singular(analysis, link), expectedLines(t, analysis, true), "Singular", "-q")
	}
}

func printsLines(t *testing.T, script string, lines []string, command ...string) {
	t.Helper()
	program := exec.CommandContext(t.Context(), command[0], command[1:]...)
	program.Stdin = strings.NewReader(script)
	printed, err := program.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", command[0], err, printed)
	}
	output := strings.NewReplacer(" ", "", "\\\n", "").Replace(string(printed))
	for _, line := range lines {
		if !strings.Contains(output, line+"\n") {
			t.Errorf("%s: no %q in\n%s", command[0], line, output)
		}
	}
}

// expectedLines returns the lines that a script must print, without spaces and brackets.
func expectedLines(t *testing.T, analysis *core.Analysis, withPlane bool) []string {
	report, err := analysis.Report(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	list := func(numbers []int) string {
		return strings.Trim(strings.ReplaceAll(fmt.Sprint(numbers), " ", ","), "[]")
	}
	lines := []string{fmt.Sprint("index:", report.Index)}
	if algebra, err := analysis.Algebra(t.Context()); err == nil {
		lines = append(lines, "gaps:"+list(algebra.Semigroup().Gaps()))
	}
	if module, err := analysis.Module(t.Context()); err == nil {
		lines = append(lines, "module:"+list(module.Degrees().Semigroup().Naturals().Minus(module.Degrees())))
	}
	if report.Differentials != nil {
		lines = append(lines, "non-exact:"+list(report.Differentials.NonExact))
	}
	if withPlane && report.Plane != nil {
		lines = append(lines, fmt.Sprint("milnor:", report.Plane.Milnor), fmt.Sprint("tjurina:", report.Plane.Tjurina))
	}
	return lines
}
