// Package export writes results for use elsewhere: as plain text, as LaTeX, and
// as GAP and Singular scripts that compute them again.
package export

import (
	"strconv"
	"strings"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/summary"
	"example.com/lacuna/core"
)

// Text returns a readable summary of a report. The parameter names its family, if it has one.
func Text(report core.Report, parameter string) string {
	return doc.Text(summary.Report(report, parameter))
}

// FamilyText lists the outcomes of a family, one condition and one result each.
func FamilyText(family core.FamilyReport, parameter string) string {
	return strings.ReplaceAll(doc.Text(summary.Family(family, parameter)), "\n\n", "\n")
}

// LaTeX returns the same summary as [Text] for any document; it needs no package.
func LaTeX(report core.Report, characteristic int64, link string) string {
	field := doc.Line{doc.Math("ℚ")}
	if characteristic != 0 {
		field = doc.Line{doc.Math("𝔽_{" + strconv.FormatInt(characteristic, 10) + "}")}
	} else if report.Extension != "" {
		field = doc.Line{doc.Words("a number field")} // the summary describes it
	}
	return Source("%", link) + doc.LaTeX(doc.Document{doc.Say("Over ", field, doc.Words(":")), summary.Report(report, "a")})
}

// Source returns the comment with which an export starts: the link, unless it is empty,
// and the version. The mark starts a comment in the export's language.
func Source(mark, link string) string { return doc.Source(mark, link) }

// Row is an outcome of a family, with its Milnor and Tjurina numbers if it is a plane curve.
type Row struct {
	core.OutcomeReport
	Plane           bool
	Milnor, Tjurina int
}

// FamilyLaTeX returns a table of outcomes, the generic one first.
func FamilyLaTeX(rows []Row, parameter string) string {
	table := doc.Table{Head: append(doc.Cells("Condition"), summary.OutcomeHead...)}
	for _, row := range rows {
		condition := doc.Line{doc.Expression(row.Polynomial), doc.Math("= 0")}
		if row.Polynomial == "" {
			condition = doc.Line{doc.Words("general "), doc.Variable(parameter)}
		}
		table.Rows = append(table.Rows, append([]doc.Line{condition}, summary.Row(row).Cells()...))
	}
	return doc.LaTeX(table)
}
