package atlas

import (
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"

	"example.com/lacuna/core/atlas/internal/record"
	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/internal/sample"
)

func page() string { return string(sample.Must(os.ReadFile("../../docs/atlas.md"))) }

func TestTheDocsHaveTheTableOfTheData(t *testing.T) {
	table := "| Γ | genus | over-ideals | occur | impossible | open |\n|---|--:|--:|--:|--:|--:|\n"
	for _, s := range Semigroups() {
		table += fmt.Sprintf("| ⟨%s⟩ | %d | %d | %d | %d | %d |\n", record.Join(s.Generators, ", "), s.Genus, s.Ideals, s.Occur, s.Impossible, s.Open)
	}
	if strings.Count(page(), table+"\n") != 1 {
		t.Errorf("docs/atlas.md should have this table once:\n%s", table)
	}
}

func TestTheCurvesInTheDocsHaveTheirSequencesAndDegrees(t *testing.T) {
	rows := regexp.MustCompile("(?m)^\\| \\((.*)\\) \\| (.*) \\| `(.*)` \\|$").FindAllStringSubmatch(page(), -1)
	sample.Equal(t, "there are some", len(rows) > 0, true)
	for _, row := range rows {
		algebra := sample.Must(basis.NewAlgebra(t.Context(), sample.Read(row[3])...))
		nonExact := sample.Must(algebra.Differentials(t.Context())).Degrees().Minus(algebra.Semigroup().Exact())
		sample.Equal(t, row[3], []string{record.Join(algebra.Sequence(), ", "), record.Join(nonExact, ", ")}, row[1:3])
	}
}
