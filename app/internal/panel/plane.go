package panel

import (
	"context"
	"fmt"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app/figure"
	"example.com/lacuna/app/internal/markup"
	"example.com/lacuna/app/internal/mathml"
	"example.com/lacuna/core/curve"
	"example.com/lacuna/core/poly"
)

func (w *Writer) plane(ctx context.Context) (g.Node, error) {
	plane, ok, err := w.Analysis.Plane(ctx)
	if err != nil {
		return nil, err
	}
	if !ok {
		return markup.Aside("Plane-curve invariants need two polynomials, and characteristic 0."), nil
	}
	sections := g.Group{w.invariants(plane)}
	for _, part := range []func(context.Context, *curve.Plane) (g.Node, error){w.implicit, w.sequence, w.puiseux, w.normalForm} {
		w.showPartial(sections)
		next, err := part(ctx, plane)
		if err != nil {
			return nil, err
		}
		sections = append(sections, next)
	}
	return sections, nil
}

func (w *Writer) axes(plane *curve.Plane) []string {
	return []string{w.Job.Names[plane.Coordinates[0]], w.Job.Names[plane.Coordinates[1]]}
}

func (w *Writer) invariants(plane *curve.Plane) g.Node {
	ne := len(plane.NonExact)
	lines := g.Group{markup.Say(fmt.Sprintf(`$μ = %d$ is the conductor of $Γ$, and $ν = μ − "ne" = %d$.`, plane.Milnor, plane.Tjurina)), h.P(w.set(`"NE" = `, plane.NonExact))}
	if ne > 0 {
		lines = append(lines, markup.Say(fmt.Sprintf(`With $h = %d$, the bound reads $"ne" = %d ≥ 2^{h−1} = %d$.`, plane.H(), ne, plane.NonExactBound())))
	}
	if found, ok := plane.Classify(); ok {
		lines = append(lines, h.P(mathml.Prose(fmt.Sprintf("As $μ = ν + %d$, the curve falls in case %d of the paper’s classification, with ", ne, found.Item)), g.Text(found.Shape+".")))
	}
	return section("Milnor and Tjurina numbers", lines)
}

func (w *Writer) implicit(ctx context.Context, plane *curve.Plane) (g.Node, error) {
	f, err := plane.Equation(ctx)
	axes := w.axes(plane)
	return section("Equation", equation("f("+axes[0]+", "+axes[1]+")", w.terms(f, axes...))), err
}

func (w *Writer) sequence(ctx context.Context, plane *curve.Plane) (g.Node, error) {
	roots, err := plane.ApproximateRoots(ctx)
	if err != nil {
		return nil, err
	}
	prepared := plane.Prepare()
	lines := g.Group{
		markup.Say("The coordinates are first made monic, with $Y$ of a degree $m$ below that of $X$, and not dividing it."),
		w.coordinates(plane, prepared), arrangementTable(plane.Arrangement()),
	}
	for k, root := range roots {
		lines = append(lines, equation(indexed("g", k), w.terms(root, "Y", "X"), h.Span(h.Class("aside"), g.Textf(", of degree %d", plane.Sequence[k+1]))))
	}
	return section("Abhyankar–Moh sequence $("+figure.List(plane.Sequence, mostNumbers)+")$ and approximate roots", lines), nil
}

// coordinates gives X and Y in terms of the typed polynomials, and in t.
func (w *Writer) coordinates(plane *curve.Plane, c curve.Coordinates) g.Node {
	x, y := c.Automorphism()
	row := func(name string, automorphism poly.Multi, value poly.Poly) g.Node {
		return equation(name, w.terms(automorphism, w.axes(plane)...), mathml.Formula("="), w.polynomial(value))
	}
	return g.Group{row("X", x, c.X), row("Y", y, c.Y)}
}

func (w *Writer) puiseux(ctx context.Context, plane *curve.Plane) (g.Node, error) {
	const title = "Newton–Puiseux exponents"
	if plane.H() == 0 {
		return section(title, markup.Aside("A line has none.")), nil
	}
	expansion, err := plane.Puiseux(ctx, 6)
	lines := g.Group{
		markup.Say(fmt.Sprintf("Choose $T = t + …$ with $Y = T^{%d}$. Then", plane.Sequence[0])),
		equation("X", w.terms(expansion.Terms, "T"), mathml.Formula(fmt.Sprintf("+ O(T^{%d})", expansion.Order))),
		markup.Say("The gcd of the exponents drops at $T^{-m_k}$, for"),
	}
	for k, exponent := range expansion.Exponents {
		lines = append(lines, equation(indexed("m", k), mathml.Formula(strconv.Itoa(exponent))))
	}
	return section(title, lines), err
}

func (w *Writer) normalForm(ctx context.Context, plane *curve.Plane) (g.Node, error) {
	form, err := plane.NormalForm(ctx)
	if err != nil {
		return nil, err
	}
	lines := g.Group{equation("W = mX′Y − nY′X", w.polynomial(plane.Prepare().W()))}
	for _, move := range form.Moves[form.Prepared:] {
		target := "X"
		if move.Kind == curve.Translate {
			target = "Y"
		}
		lines = append(lines, h.P(mathml.Prose("Its degree is exact. Add "), w.polynomialIn(move.By, "Y", mostTerms), mathml.Prose(" to $"+target+"$:")), equation("W", w.polynomial(move.W())))
	}
	conclusion := fmt.Sprintf("The degree %d of $W$ is non-exact, so the curve is not equivalent to any $W^n − Z^m = 0$. The last coordinates are", form.W().Degree())
	if plane.H() == 0 {
		conclusion = "The curve is equivalent to the line $X = 0$, by the automorphism"
	} else if form.IsQuasiHomogeneous() {
		conclusion = fmt.Sprintf("As $W = 0$, the curve is equivalent to $Y^{%d} − X^{%d} = 0$, by the automorphism", form.X.Degree(), form.Y.Degree())
	}
	return section("Normal form", lines, verdict(conclusion), w.coordinates(plane, form.Coordinates)), nil
}
