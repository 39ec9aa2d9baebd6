package atlas

import (
	"fmt"
	"strings"
	"text/tabwriter"

	"example.com/lacuna/core/atlas/internal/record"
	"example.com/lacuna/core/semigroup"
)

// Summary counts the over-ideals of a semigroup of degrees.
type Summary struct {
	Generators []int `json:"generators"`
	Genus      int   `json:"genus"`
	Counts
}

// Semigroups lists those of the atlas, by genus and then by generators.
func Semigroups() []Summary {
	summaries := make([]Summary, len(data()))
	for i, sheet := range data() {
		gamma, _ := semigroup.New(sheet.Generators...) // the file's reader has checked them
		entries, _ := Entries(Degrees, gamma)
		summaries[i] = Summary{gamma.Generators(), gamma.Genus(), Count(entries)}
	}
	return summaries
}

// CSV writes summaries as a table with a header.
func CSV(summaries []Summary) string {
	var text strings.Builder
	text.WriteString("generators,genus,ideals,occur,impossible,open\n")
	for _, s := range summaries {
		fmt.Fprintf(&text, "%s,%d,%d,%d,%d,%d\n", record.Join(s.Generators, " "), s.Genus, s.Ideals, s.Occur, s.Impossible, s.Open)
	}
	return text.String()
}

// LaTeX writes summaries as a tabular, which needs no package.
func LaTeX(summaries []Summary) string {
	var text strings.Builder
	text.WriteString("\\begin{tabular}{lrrrrr}\n$\\Gamma$ & genus & ideals & occur & impossible & open \\\\\n\\hline\n")
	for _, s := range summaries {
		fmt.Fprintf(&text, "$\\langle %s \\rangle$ & %d & %d & %d & %d & %d \\\\\n", record.Join(s.Generators, ", "), s.Genus, s.Ideals, s.Occur, s.Impossible, s.Open)
	}
	text.WriteString("\\end{tabular}\n")
	return text.String()
}

// Text writes one line for each entry: those that occur, the impossible ones, and the open ones.
func Text(entries []Entry) string {
	var text strings.Builder
	table := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	for _, status := range []Status{Occurs, Impossible, Open} {
		for _, e := range entries {
			detail := e.Reason
			switch {
			case e.Status != status:
				continue
			case e.Extension != "":
				detail = strings.Join(e.Curve, ", ") + ", where " + e.Extension + " = 0"
			case e.Curve != nil:
				detail = strings.Join(e.Curve, ", ")
			}
			_, _ = fmt.Fprintf(table, "%v\t{%s}%s\n", status, record.Join(e.NonExact, ", "), strings.TrimSuffix("\t"+detail, "\t"))
		}
	}
	_ = table.Flush() // a builder takes everything
	return text.String()
}
