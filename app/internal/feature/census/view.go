package census

import (
	"fmt"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/feature/examples"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/paint"
	"example.com/lacuna/app/internal/ui"
	"example.com/lacuna/core/atlas"
)

// Draw gives the dialog.
func (Feature) Draw(m *model.Model, c *paint.Canvas) {
	result := List.Current(m)
	ui.Dialog(m, c, examples.AtlasDialog, "Examples", fmt.Sprint(result.Status), func() g.Node {
		if result.Serial == 0 {
			return g.Group{examples.Views(m), ui.Progress(m, List.Name)}
		}
		return g.Group{examples.Views(m),
			ui.Block(doc.Say(`Which ideals between $J$ and $ℕ$ are $"d"(Ω)$ of some curve, in any space and over $ℂ$? Each that occurs comes with a curve, and each that is impossible with a proof. Open a semigroup to walk its lattice.`)),
			h.Div(h.Class("controls"), h.Span(h.Class("legend"), key(atlas.Counts{Occur: 1}, "occur"), key(atlas.Counts{Open: 1}, "open"), key(atlas.Counts{Impossible: 1}, "impossible")),
				ui.Button(Export, "csv", h.ID("atlas-csv"), g.Text("CSV")), ui.Button(Export, "latex", h.ID("atlas-latex"), g.Text("LaTeX table"))),
			byGenus(result.Answer),
		}
	})
}

func key(one atlas.Counts, label string) g.Node {
	one.Ideals = 1
	return h.Span(shares(one), g.Text(" "+label))
}

func byGenus(rows []Row) (sections g.Group) {
	for len(rows) > 0 {
		genus := rows[0].Genus
		var items g.Group
		for ; len(rows) > 0 && rows[0].Genus == genus; rows = rows[1:] {
			row, name := rows[0], link.Commas(rows[0].Generators)
			items = append(items, h.Li(ui.Button(Open, name, h.ID("semigroup-"+name), h.Title(row.String()),
				ui.Line(doc.Generated(row.Generators)), h.Span(h.Class("aside"), g.Textf(" %d of %d", row.Occur, row.Ideals), g.If(row.Open > 0, g.Textf(", %d open", row.Open))), shares(row.Counts))))
		}
		sections = append(sections, h.Section(h.Class("genus"), h.H3(g.Textf("Genus %d", genus)), h.Ul(items)))
	}
	return sections
}

// shares is a bar in SVG, as the page's security policy allows no inline style.
func shares(counts atlas.Counts) g.Node {
	part := func(class string, from, count int) g.Node {
		return g.El("rect", h.Class(class), g.Attr("x", fmt.Sprint(from)), g.Attr("width", fmt.Sprint(count)), g.Attr("height", "1"))
	}
	return g.El("svg", h.Class("shares"), h.Aria("hidden", "true"), g.Attr("viewBox", fmt.Sprintf("0 0 %d 1", counts.Ideals)), g.Attr("preserveAspectRatio", "none"),
		part("occur", 0, counts.Occur), part("open", counts.Occur, counts.Open), part("impossible", counts.Occur+counts.Open, counts.Impossible))
}
