package tabs

import (
	"context"
	"fmt"
	"strconv"
	"strings"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/feature/input"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/tab"
	"example.com/lacuna/core/curve"
	"example.com/lacuna/core/poly"
)

// Plane gives the invariants of a plane curve or branch, and the equations of any other curve.
func Plane() model.Feature {
	return planeTab{tab.New(tab.Spec[tab.None]{Name: "plane", Title: "Plane curve", AnyGenus: true, Retitle: spaceTitle})}
}

func spaceTitle(m *model.Model) string {
	if len(m.CurveRows()) > 2 || m.IsGlued() && len(input.Live.Latest(m).Answer.Traced) > 2 {
		return "Space curve"
	}
	return ""
}

type planeTab struct{ *tab.Feature[tab.None] }

func (t planeTab) Runners() []model.Runner { return t.WrittenBy(writePlane) }

const notPlane = "Plane-curve invariants need two polynomials, and characteristic 0."

// planeWriter writes the sections for a plane curve whose typed coordinates have the names in axes.
type planeWriter struct {
	*curve.Plane
	axes []string
}

func writePlane(ctx context.Context, w tab.Writer, _ tab.None) (doc.Block, error) {
	if w.Subject.Branch != nil {
		return writePlaneBranch(ctx, w)
	}
	if w.Curve == nil {
		return writeUntraced(ctx, w)
	}
	plane, ok, err := w.Plane(ctx)
	if err != nil {
		return nil, err
	} else if !ok {
		return writeIdeal(ctx, w)
	}
	test, err := placeTest(ctx, w)
	if err != nil {
		return nil, err
	}
	p := planeWriter{plane, []string{w.Names[plane.Coordinates[0]], w.Names[plane.Coordinates[1]]}}
	sections := doc.Document{test, p.invariants()}
	for _, part := range []func(context.Context) (doc.Block, error){p.implicit, p.sequence, p.puiseux, p.normalForm} {
		w.Partial(sections)
		next, err := part(ctx)
		if err != nil {
			return nil, err
		}
		sections = append(sections, next)
	}
	return sections, nil
}

func writePlaneBranch(ctx context.Context, w tab.Writer) (doc.Block, error) {
	plane, ok, err := w.Subject.Branch.Plane(ctx)
	if !ok {
		return doc.Aside(notPlane), err
	}
	zariski := doc.Say("Every order is exact, so there is none: the branch is quasi-homogeneous, and in some coordinates it is monomial.")
	if plane.Zariski != 0 {
		zariski = doc.Say(fmt.Sprintf(`It is $λ = "min NE" + 1 − β_0 = %d$: the first exponent past the leading one that no change of coordinates removes.`, plane.Zariski))
	}
	return doc.Document{
		doc.Titled("Milnor and Tjurina numbers of the branch", doc.Say(fmt.Sprintf(`$μ = %d$ is the conductor of $Γ$, and $τ = μ − "ne" = %d$.`, plane.Milnor, plane.Tjurina))),
		doc.Titled("Puiseux characteristic", doc.Equation("(β_0, β_1, …)", doc.Tuple(plane.Exponents)),
			doc.Say("Choose $T$ so that a coordinate of least order is $T^{β_0}$. In the other, the gcd of the exponents drops at $β_1, β_2, …$.")),
		doc.Titled("Zariski’s invariant", zariski),
	}, nil
}

// subscripts brings the shapes of the paper's classification into the notation of formulas.
var subscripts = strings.NewReplacer("₀", "_0", "₁", "_1", "₂", "_2", "₃", "_3", " with ", `" with "`, "gcd", `"gcd"`)

func (p planeWriter) invariants() doc.Block {
	ne := len(p.NonExact)
	lines := doc.Document{doc.Say(fmt.Sprintf(`$μ = %d$ is the conductor of $Γ$, and $ν = μ − "ne" = %d$.`, p.Milnor, p.Tjurina)), doc.Equation(`"NE"`, doc.Set(p.NonExact))}
	if ne > 0 {
		lines = append(lines, doc.Say(fmt.Sprintf(`With $h = %d$, the bound reads $"ne" = %d ≥ 2^{h−1} = %d$.`, p.H(), ne, p.NonExactBound())))
	}
	if found, ok := p.Classify(); ok {
		lines = append(lines, doc.Say(fmt.Sprintf("As $μ = ν + %d$, the curve falls in case %d of the paper’s classification, as corrected, with $%s$.", ne, found.Item, subscripts.Replace(found.Shape))))
	}
	return doc.Titled("Milnor and Tjurina numbers", lines)
}

func (p planeWriter) implicit(ctx context.Context) (doc.Block, error) {
	f, err := p.Equation(ctx)
	return doc.Titled("Equation", doc.Equation("f("+p.axes[0]+", "+p.axes[1]+")", doc.Multi(f, p.axes...))), err
}

func (p planeWriter) sequence(ctx context.Context) (doc.Block, error) {
	roots, err := p.ApproximateRoots(ctx)
	if err != nil {
		return nil, err
	}
	lines := doc.Document{
		doc.Say("The coordinates are first made monic, with $Y$ of a degree $m$ below that of $X$, and not dividing it."),
		p.coordinates(p.Prepare()), arrangementTable(p.Arrangement()),
	}
	for k, root := range roots {
		lines = append(lines, doc.Equation(doc.Indexed("g", k), doc.Multi(root, "Y", "X"), doc.Soft{doc.Words(fmt.Sprintf(", of degree %d", p.Sequence[k+1]))}))
	}
	return doc.Section{Title: doc.Line{doc.Words("Abhyankar–Moh sequence "), doc.Tuple(p.Sequence), doc.Words(" and approximate roots")}, Body: lines}, nil
}

// coordinates gives X and Y in terms of the typed polynomials, and in t.
func (p planeWriter) coordinates(c curve.Coordinates) doc.Block {
	x, y := c.Automorphism()
	row := func(name string, automorphism poly.Multi, value poly.Poly) doc.Block {
		return doc.Equation(name, doc.Multi(automorphism, p.axes...), doc.Math("="), doc.Poly(value))
	}
	return doc.Document{row("X", x, c.X), row("Y", y, c.Y)}
}

func (p planeWriter) puiseux(ctx context.Context) (doc.Block, error) {
	const title = "Newton–Puiseux exponents"
	if p.H() == 0 {
		return doc.Titled(title, doc.Aside("A line has none.")), nil
	}
	expansion, err := p.Puiseux(ctx, 6)
	lines := doc.Document{
		doc.Say(fmt.Sprintf("Choose $T = t + …$ with $Y = T^{%d}$. Then", p.Sequence[0])),
		doc.Equation("X", doc.Multi(expansion.Terms, "T"), doc.Math(fmt.Sprintf("+ O(T^{%d})", expansion.Order))),
		doc.Say("The gcd of the exponents drops at $T^{-m_k}$, for"),
	}
	for k, exponent := range expansion.Exponents {
		lines = append(lines, doc.Equation(doc.Indexed("m", k), doc.Math(strconv.Itoa(exponent))))
	}
	return doc.Titled(title, lines), err
}

func (p planeWriter) normalForm(ctx context.Context) (doc.Block, error) {
	form, err := p.NormalForm(ctx)
	if err != nil {
		return nil, err
	}
	lines := doc.Document{doc.Equation("W = mX′Y − nY′X", doc.Poly(p.Prepare().W()))}
	for _, move := range form.Moves[form.Prepared:] {
		target := "X"
		if move.Kind == curve.Translate {
			target = "Y"
		}
		lines = append(lines, doc.Say("Its degree is exact. Add ", doc.Poly(move.By).In("Y"), doc.Prose(" to $"+target+"$:")), doc.Equation("W", doc.Poly(move.W())))
	}
	conclusion := fmt.Sprintf("The degree %d of $W$ is non-exact, so the curve is not equivalent to any $Y^n − X^m = 0$. The last coordinates are", form.W().Degree())
	if p.H() == 0 {
		conclusion = "The curve is equivalent to the line $X = 0$, by the automorphism"
	} else if form.IsQuasiHomogeneous() {
		conclusion = fmt.Sprintf("As $W = 0$, the curve is equivalent to $Y^{%d} − X^{%d} = 0$, by the automorphism", form.X.Degree(), form.Y.Degree())
	}
	return doc.Titled("Normal form", lines, doc.Verdict(conclusion), p.coordinates(form.Coordinates)), nil
}
