package tabs

import (
	"context"
	"fmt"
	"strconv"
	"strings"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/link"
	"example.com/lacuna/app/internal/model"
	"example.com/lacuna/app/internal/subject"
	"example.com/lacuna/app/internal/tab"
	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/parse"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

type semigroupArgs struct{ Arrangement, Integer, Degrees, Genus string }

// Semigroup gives the Apéry set, the type, a presentation, freeness, kernels and sequences.
func Semigroup() model.Feature {
	arrangement, integer, degrees, genus := link.Text("arrangement"), link.Text("integer"), link.Text("degrees"), link.Text("genus")
	return semigroupTab{tab.New(tab.Spec[semigroupArgs]{
		Name: "semigroup", Title: "Semigroup", AnyGenus: true, Fold: "Ask about another arrangement, integer, module or genus",
		Tools: []model.Tool{
			{Setting: arrangement, Label: "Arrangement", Placeholder: "4, 6, 7", Usage: "generators in the order to test for freeness"},
			{Setting: integer, Label: "Integer to represent", Placeholder: "9", Usage: "an integer, for its standard representation"},
			{Setting: degrees, Label: "Degrees of a monomial module", Placeholder: "3, 5", Usage: "the degrees of a monomial module, for R(a, b) and the kernel"},
			{Setting: genus, Label: "Sequences of genus", Placeholder: "7", Usage: "a genus, for its Abhyankar–Moh sequences"},
		},
		Args: func(d link.Document) semigroupArgs {
			return semigroupArgs{arrangement.Get(d), integer.Get(d), degrees.Get(d), genus.Get(d)}
		},
	})}
}

type semigroupTab struct{ *tab.Feature[semigroupArgs] }

func (t semigroupTab) Runners() []model.Runner { return t.WrittenBy(writeSemigroup) }

func writeSemigroup(ctx context.Context, w tab.Writer, args semigroupArgs) (doc.Block, error) {
	gamma := w.Gamma
	apery, err := gamma.Apery(gamma.Multiplicity())
	if err != nil {
		return nil, err
	}
	symmetry := "It is not symmetric."
	if gamma.IsSymmetric() {
		symmetry = "It is symmetric."
	}
	arrangement := gamma.Generators()
	if algebra, ok := w.Subject.Algebra.(*basis.Algebra); ok && algebra.Sequence() != nil {
		arrangement = algebra.Sequence()
	} else if untraced := subject.Untraced(ctx, w.Analysis); untraced != nil {
		arrangement = untraced.Sequence()
	}
	sections := doc.Document{
		doc.Section{Title: doc.Equals("Γ", doc.Generated(gamma.Generators())), Body: doc.Document{
			doc.Say(fmt.Sprintf("Multiplicity %d, genus %d, Frobenius number $%d$, conductor %d. %s", gamma.Multiplicity(), gamma.Genus(), gamma.Frobenius(), gamma.Conductor(), symmetry)),
			doc.Say("Gaps: ", doc.Set(gamma.Gaps())),
			doc.Say(fmt.Sprintf("Apéry set, the least member in each class modulo %d: ", gamma.Multiplicity()), doc.Set(apery)),
		}},
		doc.Titled("The type and the canonical ideal", duality(gamma)),
		doc.Titled("Presentation", presentation(gamma)),
		doc.Titled("Freeness", freeness(gamma, arrangement, args)),
		doc.Titled("Kernel of a monomial module", kernel(gamma, poly.Degrees(monic(w.ModuleGenerators, 0)), args.Degrees)),
	}
	w.Partial(sections)
	plane, err := sequences(ctx, w, args.Genus)
	return append(sections, plane), err
}

func duality(gamma semigroup.Semigroup) doc.Block {
	pseudoFrobenius, canonical := gamma.PseudoFrobenius(), gamma.Canonical()
	added := doc.Line{doc.Prose(". It is $Γ$ itself, as $Γ$ is symmetric.")}
	if !gamma.IsSymmetric() {
		added = doc.Line{doc.Prose(". Beyond $Γ$ it holds "), doc.Set(canonical.Minus(gamma.Ideal(0))), doc.Words(".")}
	}
	return doc.Document{
		doc.Say("Pseudo-Frobenius numbers, the $n ∉ Γ$ with $n + s ∈ Γ$ for every positive $s ∈ Γ$: ", doc.Set(pseudoFrobenius)),
		doc.Say(fmt.Sprintf("The type is their number, %d.", len(pseudoFrobenius))),
		doc.Say(fmt.Sprintf("The canonical ideal is ${%d − n : n ∉ Γ} = Γ +$", gamma.Frobenius()), doc.Set(canonical.Generators()), added),
	}
}

func formulas(count int, source func(int) string) doc.Block {
	return doc.List{Count: count, Item: func(i int) doc.Line { return doc.Line{doc.Math(source(i))} }}
}

func presentation(gamma semigroup.Semigroup) doc.Block {
	generators := gamma.Generators()
	relations := semigroup.NewMonoid(generators...).Presentation()
	if len(relations) == 0 {
		return doc.Aside("One generator needs no relation.")
	}
	return formulas(len(relations), func(i int) string {
		return fmt.Sprintf("%d = %s = %s", relations[i].Degree, sum(relations[i].Left, generators), sum(relations[i].Right, generators))
	})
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
func integers(tool, text string, least, most int, usual []int) (numbers []int, refusal doc.Block) {
	fields := strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(" ,;()[]{}⟨⟩<>", r) })
	if len(fields) == 0 {
		return usual, nil
	}
	if len(fields) > parse.MaxPolynomials {
		return nil, doc.Refusal(fmt.Sprintf("The %s may have at most %d numbers.", tool, parse.MaxPolynomials))
	}
	for _, field := range fields {
		n, err := strconv.Atoi(strings.ReplaceAll(field, "−", "-"))
		if err != nil || n < least || n > most {
			return nil, doc.Refusal(fmt.Sprintf("In the %s, “%.20s” should be an integer from %d to %d.", tool, field, least, most))
		}
		numbers = append(numbers, n)
	}
	return numbers, nil
}

// mostToolInteger is above every generator that a curve within the limits has.
const mostToolInteger = parse.MaxDegree * parse.MaxDegree

func freeness(gamma semigroup.Semigroup, usual []int, args semigroupArgs) doc.Block {
	r, refused := integers("arrangement", args.Arrangement, 1, 10*parse.MaxDegree, usual)
	if refused != nil {
		return refused
	}
	arrangement, err := semigroup.Arrange(r...)
	if err != nil {
		return doc.Refusal(fmt.Sprintf("The numbers of an arrangement need gcd 1, and these have gcd %d.", semigroup.GCD(r...)))
	}
	lines := doc.Document{arrangementTable(arrangement)}
	if generated, _ := semigroup.New(r...); !generated.Equal(gamma) {
		lines = append(lines, doc.Aside("These generate ", doc.Generated(generated.Generators()), doc.Prose(", which is not this curve’s $Γ$.")))
	}
	switch i := arrangement.Obstruction(); {
	case i == 0:
		lines = append(lines, doc.Verdict("The semigroup is free for this arrangement."))
	case arrangement.E[i-1] == 1:
		lines = append(lines, doc.Verdict(fmt.Sprintf("It is not free for this arrangement, as $e_{%d} = 1$.", i)))
	default:
		lines = append(lines, doc.Verdict(fmt.Sprintf("It is not free for this arrangement, as $e_{%d}r_{%[1]d} = %d$ is not in $⟨%s⟩$.", i, arrangement.E[i-1]*r[i], link.Commas(r[:i]))))
	}
	return append(lines, standard(arrangement, args.Integer, gamma.Frobenius()))
}

func standard(arrangement semigroup.Arrangement, text string, usual int) doc.Block {
	const most = 1000 * mostToolInteger
	numbers, refused := integers("integer", text, -most, most, []int{usual})
	lines := doc.Document{refused}
	for _, n := range numbers {
		multiples, meaning := arrangement.Standard(n), ""
		if multiples[0] >= 0 {
			meaning = ", so it is in the semigroup"
		} else if arrangement.IsFree() {
			meaning = ". As $λ_0 < 0$, it is not in the semigroup"
		}
		lines = append(lines, doc.Say(fmt.Sprintf("The standard representation is $%d = %s$%s.", n, sum(multiples, arrangement.R), meaning)))
	}
	return lines
}

func arrangementTable(a semigroup.Arrangement) doc.Block {
	table := doc.Table{Label: "The arrangement", Head: doc.Cells("$k$", "$r_k$", "$d_{k+1}$", "$e_k$")}
	for k, r := range a.R {
		e := ""
		if k > 0 {
			e = strconv.Itoa(a.E[k-1])
		}
		table.Rows = append(table.Rows, doc.Cells(strconv.Itoa(k), strconv.Itoa(r), strconv.Itoa(a.D[k]), e))
	}
	return table
}

func kernel(gamma semigroup.Semigroup, usual []int, text string) doc.Block {
	if len(usual) < 2 {
		usual = gamma.Exact().Generators()
	}
	degrees, refused := integers("degrees", text, 0, mostToolInteger, usual[:min(len(usual), parse.MaxPolynomials)])
	if refused != nil {
		return refused
	}
	var pairs [][2]int
	for j := range degrees {
		for i := range j {
			pairs = append(pairs, [2]int{degrees[i], degrees[j]})
		}
	}
	meetings := formulas(len(pairs), func(k int) string {
		var members []string
		for _, pair := range gamma.R(pairs[k][0], pairs[k][1]) {
			members = append(members, fmt.Sprintf("(%d, %d)", pair.Alpha, pair.Beta))
		}
		return fmt.Sprintf("R(%d, %d) = {%s}", pairs[k][0], pairs[k][1], strings.Join(members, ", "))
	})
	syzygies := gamma.Kernel(degrees...)
	return doc.Document{
		doc.Say("Send $e_i$ to $t^{a_i}$, for ", doc.Equals("a", doc.Tuple(degrees)), doc.Words(".")), meetings,
		doc.Say("The kernel has " + doc.Counted(len(syzygies), "generator") + "."),
		formulas(len(syzygies), func(k int) string {
			s := syzygies[k]
			return fmt.Sprintf("t^{%d}%s − t^{%d}%s", s.Alpha, doc.Indexed("e", s.I), s.Beta, doc.Indexed("e", s.J))
		}),
	}
}
