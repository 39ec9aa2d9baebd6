package panel

import (
	"context"
	"fmt"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"example.com/lacuna/app"
	"example.com/lacuna/app/figure"
	"example.com/lacuna/app/internal/markup"
	"example.com/lacuna/app/internal/mathml"
	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/parse"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

func (w *Writer) semigroup(ctx context.Context) (g.Node, error) {
	algebra, err := w.Analysis.Algebra(ctx)
	if err != nil {
		return nil, err
	}
	gamma := algebra.Semigroup()
	apery, err := gamma.Apery(gamma.Multiplicity())
	symmetry := "It is not symmetric."
	if gamma.IsSymmetric() {
		symmetry = "It is symmetric."
	}
	return g.Group{
		section("$Γ = "+markup.Generated(gamma.Generators())+"$",
			markup.Say(fmt.Sprintf("Multiplicity %d, genus %d, Frobenius number $%d$, conductor %d. %s", gamma.Multiplicity(), gamma.Genus(), gamma.Frobenius(), gamma.Conductor(), symmetry)),
			h.P(g.Text("Gaps: "), w.set("", gamma.Gaps())), h.P(g.Text("Apéry set: "), w.set("", apery))),
		section("Presentation", w.presentation(gamma)),
		section("Freeness", w.freeness(algebra)),
		section("Kernel of a monomial module", w.kernel(gamma)),
	}, err
}

func (w *Writer) presentation(gamma semigroup.Semigroup) g.Node {
	generators := gamma.Generators()
	relations := semigroup.NewMonoid(generators...).Presentation()
	if len(relations) == 0 {
		return markup.Aside("One generator needs no relation.")
	}
	text := func(i int) string {
		return fmt.Sprintf("%d = %s = %s", relations[i].Degree, sum(relations[i].Left, generators), sum(relations[i].Right, generators))
	}
	return w.rows(len(relations), func(i int) g.Node { return markup.Say("$" + text(i) + "$") }, text)
}

// sum writes Σ multiples[i]·generators[i] without its zero terms.
func sum(multiples, generators []int) string {
	var terms []string
	for i, multiple := range multiples {
		if multiple != 0 {
			terms = append(terms, fmt.Sprintf("%d · %d", multiple, generators[i]))
		}
	}
	if terms == nil {
		return "0"
	}
	return strings.Join(terms, " + ")
}

// integers reads the numbers typed into a tool, and returns usual for a blank one.
func (w *Writer) integers(tool app.Tool, least, most int, usual []int) ([]int, g.Node) {
	fields := strings.FieldsFunc(w.Job.Tools[tool], func(r rune) bool { return strings.ContainsRune(" ,;()[]{}⟨⟩<>", r) })
	if len(fields) == 0 {
		return usual, nil
	}
	if len(fields) > parse.MaxPolynomials {
		return nil, refusal(fmt.Sprintf("The %s may have at most %d numbers.", tool, parse.MaxPolynomials))
	}
	numbers := make([]int, len(fields))
	for i, field := range fields {
		n, err := strconv.Atoi(strings.ReplaceAll(field, "−", "-"))
		if err != nil || n < least || n > most {
			return nil, refusal(fmt.Sprintf("In the %s, “%.20s” should be an integer from %d to %d.", tool, field, least, most))
		}
		numbers[i] = n
	}
	return numbers, nil
}

// mostToolInteger is above every generator that a curve within the limits has.
const mostToolInteger = parse.MaxDegree * parse.MaxDegree

func (w *Writer) freeness(algebra *basis.Algebra) g.Node {
	gamma, usual := algebra.Semigroup(), algebra.Sequence()
	if usual == nil {
		usual = gamma.Generators()
	}
	r, refused := w.integers(app.ToolArrangement, 1, 10*parse.MaxDegree, usual)
	if refused != nil {
		return refused
	}
	arrangement, err := semigroup.Arrange(r...)
	if err != nil {
		return refusal(fmt.Sprintf("The numbers of an arrangement need gcd 1, and these have gcd %d.", semigroup.GCD(r...)))
	}
	lines := g.Group{arrangementTable(arrangement)}
	if generated, _ := semigroup.New(r...); !generated.Equal(gamma) {
		lines = append(lines, markup.Aside("These generate $"+markup.Generated(generated.Generators())+"$, which is not this curve’s $Γ$."))
	}
	switch i := arrangement.Obstruction(); {
	case i == 0:
		lines = append(lines, verdict("The semigroup is free for this arrangement."))
	case arrangement.E[i-1] == 1:
		lines = append(lines, verdict(fmt.Sprintf("It is not free for this arrangement, as $e_{%d} = 1$.", i)))
	default:
		lines = append(lines, verdict(fmt.Sprintf("It is not free for this arrangement, as $e_{%d}r_{%[1]d} = %d$ is not in $%s$.", i, arrangement.E[i-1]*r[i], markup.Generated(r[:i]))))
	}
	return append(lines, w.standard(arrangement, gamma.Frobenius()))
}

func (w *Writer) standard(arrangement semigroup.Arrangement, usual int) g.Node {
	const most = 1000 * mostToolInteger
	numbers, refused := w.integers(app.ToolInteger, -most, most, []int{usual})
	lines := g.Group{refused}
	for _, n := range numbers {
		multiples, meaning := arrangement.Standard(n), ""
		if multiples[0] >= 0 {
			meaning = ", so it is in the semigroup"
		} else if arrangement.IsFree() {
			meaning = ". As $λ_0 < 0$, it is not in the semigroup"
		}
		lines = append(lines, markup.Say(fmt.Sprintf("The standard representation is $%d = %s$%s.", n, sum(multiples, arrangement.R), meaning)))
	}
	return lines
}

func arrangementTable(a semigroup.Arrangement) g.Node {
	var rows []g.Node
	for k, r := range a.R {
		e := ""
		if k > 0 {
			e = strconv.Itoa(a.E[k-1])
		}
		rows = append(rows, h.Tr(h.Td(g.Textf("%d", k)), h.Td(g.Textf("%d", r)), h.Td(g.Textf("%d", a.D[k])), h.Td(g.Text(e))))
	}
	return markup.Table("The arrangement", []string{"$k$", "$r_k$", "$d_{k+1}$", "$e_k$"}, rows...)
}

func (w *Writer) kernel(gamma semigroup.Semigroup) g.Node {
	usual := poly.Degrees(monic(w.Analysis.ModuleGenerators, 0))
	if len(usual) < 2 {
		usual = gamma.Exact().Generators()
	}
	degrees, refused := w.integers(app.ToolDegrees, 0, mostToolInteger, usual[:min(len(usual), parse.MaxPolynomials)])
	if refused != nil {
		return refused
	}
	var pairs [][2]int
	for j := range degrees {
		for i := range j {
			pairs = append(pairs, [2]int{i, j})
		}
	}
	text := func(k int) string {
		a, b := degrees[pairs[k][0]], degrees[pairs[k][1]]
		var members []string
		for _, pair := range gamma.R(a, b) {
			members = append(members, fmt.Sprintf("(%d, %d)", pair.Alpha, pair.Beta))
		}
		return fmt.Sprintf("R(%d, %d) = {%s}", a, b, strings.Join(members, ", "))
	}
	kernel := gamma.Kernel(degrees...)
	syzygy := func(k int) string {
		s := kernel[k]
		return fmt.Sprintf("t^{%d}%s − t^{%d}%s", s.Alpha, indexed("e", s.I), s.Beta, indexed("e", s.J))
	}
	formulas := func(count int, text func(int) string) g.Node {
		return w.rows(count, func(k int) g.Node { return h.P(mathml.Formula(text(k))) }, text)
	}
	return g.Group{
		markup.Say("Send $e_i$ to $t^{a_i}$, for $a = (" + figure.List(degrees, mostNumbers) + ")$."), formulas(len(pairs), text),
		markup.Say("The kernel has " + figure.Counted(len(kernel), "generator") + "."), formulas(len(kernel), syzygy),
	}
}
