package input

import (
	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/glued"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/summary"
)

// showConditions makes the conditions the reading of their row, and offers their basis as rows.
func (j *liveJob) showConditions() {
	const mostChains, mostPolynomials = 6, 3
	var chains []doc.Line
	for _, statement := range j.GivenConditions() {
		chains = append(chains, summary.Chain(statement.Chain, statement.Function))
	}
	if len(chains) > mostChains {
		chains = append(chains[:mostChains], doc.Line{doc.Math("…")})
	}
	var basis []doc.Line
	for i, f := range j.Curve[:min(len(j.Curve), mostPolynomials)] {
		basis = append(basis, doc.Equals(link.RowName(i), doc.Poly(f).Limit(4)))
	}
	if len(j.Curve) > mostPolynomials {
		basis = append(basis, doc.Line{doc.Math("…")})
	}
	j.answer.Curve = []string{j.HTML.Line(doc.Join(chains, ", "))}
	j.answer.Traced, j.answer.Movable = typed(j.Curve), glued.IsSmall(j.Analysis)
	j.answer.TracedHTML = j.HTML.Line(doc.Words("Its algebra has the basis "), doc.Join(basis, ", "), doc.Words(". "),
		doc.Button{Action: string(UseTraced), ID: "use-traced", Label: doc.Prose("Edit these")})
}
