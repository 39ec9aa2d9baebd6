package summary

import (
	"strings"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/core"
)

// Verdict says in a sentence whether two curves are isomorphic.
func Verdict(c core.ComparisonReport) doc.Line {
	if !c.Isomorphic {
		return doc.Line{doc.Strong{doc.Words("Not isomorphic.")}, doc.Words(" " + c.Reason)}
	}
	line := doc.Line{doc.Strong{doc.Words("Isomorphic")}, doc.Prose(", by $t ↦$"), doc.Expression(c.Substitution)}
	if left, right, isBound := strings.Cut(c.Where, " = "); isBound {
		line = append(line, doc.Words(", where "), doc.Expression(left), doc.Math("="), doc.Expression(right))
	}
	return append(line, doc.Words("."))
}
