//go:build exports

package atlas

import (
	"fmt"
	"os/exec"
	"strings"
	"testing"

	"example.com/lacuna/core/atlas/internal/record"
	"example.com/lacuna/core/internal/sample"
)

// quick is the number of recorded seconds up to which a proof is rerun.
const quick = 2

// lastLine runs a script, which must print no error.
func lastLine(t *testing.T, script string) string {
	t.Helper()
	singular := exec.CommandContext(t.Context(), "Singular", "-q", "--no-rc")
	singular.Stdin = strings.NewReader(script)
	output, err := singular.CombinedOutput()
	if err != nil || strings.Contains(string(output), "? ") {
		t.Fatalf("Singular: %v\n%s", err, output)
	}
	lines := strings.Split(strings.TrimSpace(string(output)), "\n")
	return lines[len(lines)-1]
}

func TestQuickProofsOutside(t *testing.T) {
	rerun := 0
	for _, sheet := range data() {
		for _, node := range sheet.Nodes {
			if node.Verdict == record.Impossible && node.Seconds <= quick {
				sample.Equal(t, fmt.Sprint(sheet.Generators, node.NonExact), lastLine(t, Script(Ideal(generated(sheet.Generators...), node.NonExact))), "IMPOSSIBLE")
				rerun++
			}
		}
	}
	sample.Equal(t, "some were rerun", rerun > 0, true)
}

// A script that called everything impossible would pass the test above.
func TestScriptsAgreeWithWitnessesAndRulesOutside(t *testing.T) {
	for _, generators := range [][]int{{2, 7}, {3, 4}, {3, 4, 5}} {
		for _, e := range entriesOf(Degrees, generated(generators...))[1:] {
			got := lastLine(t, Script(Ideal(generated(generators...), e.NonExact)))
			sample.Equal(t, fmt.Sprint(generators, e.NonExact), got, strings.ToUpper(e.Status.String()))
		}
	}
	for _, c := range [][2][]int{{{3, 7}, {10}}, {{4, 5}, {10}}, {{3, 10}, {6, 13, 16}}} {
		sample.Equal(t, fmt.Sprint(c), lastLine(t, Script(Ideal(generated(c[0]...), c[1]))), "IMPOSSIBLE")
	}
}

// planeOnly replaces the end of a script. It asks that y² − x³ be the third generator up to
// lower elements of K[x, y], where x and y have the degrees 4 and 6. Scaling t makes it monic.
const planeOnly = `
proc verdict() {
  poly x = curve[1]; poly y = curve[%d]; poly rest = y^2 - x^3 - curve[%d];
  ideal lower = x*y, x^2, y, x;
  for (int i = 1; i <= 4; i++) { rest = rest - coeffs(rest + t^20, t)[leadexp(lower[i])[1] + 1, 1]*lower[i]; }
  if (size(components(solutions(ideal(coeffs(rest, t))))) > 0) { return("OCCURS"); }
  return("IMPOSSIBLE");
}
print(verdict());
quit;
`

func TestTheLastTheoremForPlaneCurvesOutside(t *testing.T) {
	got := map[int][][]int{}
	for r, places := range map[int][]any{5: {3, 2}, 7: {2, 3}, 9: {2, 3}, 11: {2, 3}} {
		gamma := generated(4, 6, r)
		for _, e := range entriesOf(Degrees, gamma) {
			if len(e.NonExact) != 2 {
				continue
			}
			start, _, _ := strings.Cut(Script(Ideal(gamma, e.NonExact)), "proc verdict")
			if lastLine(t, start+fmt.Sprintf(planeOnly, places...)) != "IMPOSSIBLE" {
				got[r] = append(got[r], e.NonExact)
			}
		}
	}
	sample.Equal(t, "non-exact degrees by r₂", got, map[int][][]int{9: {{6, 10}}, 11: {{8, 12}}})
}
