package export

import (
	"strings"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/summary"
	"example.com/lacuna/core"
)

// MapText lists the outcomes of a map, each with its condition.
func MapText(m core.MapReport) string {
	return strings.ReplaceAll(doc.Text(summary.Map(&m)), "\n\n", "\n")
}

// MapLaTeX returns a table of the conditions of a map, the generic outcome first.
func MapLaTeX(m core.MapReport) string { return doc.LaTeX(summary.MapTable(m)) }
