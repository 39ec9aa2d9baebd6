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

func TestEveryComputedProofOutside(t *testing.T) {
	rerun := 0
	for _, sheet := range data() {
		for _, node := range sheet.Nodes {
			if node.Verdict == record.Impossible {
				sample.Equal(t, fmt.Sprint(sheet.Generators, node.NonExact), lastLine(t, Script(Ideal(generated(sheet.Generators...), node.NonExact))), "IMPOSSIBLE")
				rerun++
			}
		}
	}
	sample.Equal(t, "some were rerun", rerun > 0, true)
}

// A script that called everything impossible would pass the test above.
func TestScriptsAgreeWithWitnessesAndRulesOutside(t *testing.T) {
	for _, generators := range [][]int{{2, 7}, {3, 4}} {
		for _, e := range entriesOf(Degrees, generated(generators...))[1:] {
			got := lastLine(t, Script(Ideal(generated(generators...), e.NonExact)))
			sample.Equal(t, fmt.Sprint(generators, e.NonExact), got, strings.ToUpper(e.Status.String()))
		}
	}
	for _, c := range [][2][]int{{{3, 7}, {10}}, {{4, 5}, {10}}, {{3, 10}, {6, 13, 16}}} {
		sample.Equal(t, fmt.Sprint(c), lastLine(t, Script(Ideal(generated(c[0]...), c[1]))), "IMPOSSIBLE")
	}
}
