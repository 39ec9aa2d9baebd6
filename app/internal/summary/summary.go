// Package summary words a report as a document, for the command and for export.
package summary

import (
	"fmt"
	"strconv"
	"strings"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/core"
)

// facts collects labelled lines.
type facts doc.Facts

func (f *facts) add(label string, lines ...doc.Line) {
	if len(lines) > 0 {
		*f = append(*f, doc.Fact{Label: doc.Prose(label), Lines: lines})
	}
}

func (f *facts) say(label string, line ...doc.Inline) { f.add(label, line) }

// expressions typesets texts as a report has them.
func expressions(texts []string) []doc.Line { return spelling{}.each(texts) }

// notation is how a summary writes the polynomials of the whole curve, and those of the branch.
type notation struct {
	whole, local spelling
	// variable stands for t − t₀ in the branch.
	variable string
}

func numbersOrNone(numbers []int) doc.Inline {
	if len(numbers) == 0 {
		return doc.Words("none")
	}
	return doc.Bare(numbers)
}

// Report returns a readable summary. The parameter names its family, if it has one.
func Report(report core.Report, parameter string) doc.Block {
	return notation{variable: "t"}.report(report, parameter)
}

func (n notation) report(report core.Report, parameter string) doc.Block {
	var f facts
	if len(report.Curve) > 0 {
		f.say("Curve", doc.Join(n.whole.each(report.Curve), ", "))
	}
	if report.Extension != "" {
		f.say("Field", doc.Words("with the root near "), doc.Expression(report.Embedding), doc.Words(" of "), doc.Expression(report.Extension))
	}
	if improper := report.Improper; improper != nil {
		f.say("Index", doc.Prose(fmt.Sprintf("%d: every polynomial is one in $h(t) =$", report.Index)), n.whole.of(improper.Inner))
		f.say("Proper curve", doc.Join(n.whole.each(improper.Proper), ", "))
		f.equation(n.whole, improper.Equation)
	}
	f.modules(n.whole, "degree", report.Semigroup, report.Algebra, report.Module, report.Differentials)
	if p := report.Plane; p != nil {
		f.say("Plane curve", doc.Words("sequence "), doc.Tuple(p.Sequence), doc.Prose(fmt.Sprintf(", $μ = %d$, $ν = %d$", p.Milnor, p.Tjurina)))
		f.equation(n.whole, p.Equation)
		f.add("Approx. roots", n.whole.each(p.ApproximateRoots)...)
		if p.GeometricGenus != nil {
			f.say("Geom. genus", doc.Words(strconv.Itoa(*p.GeometricGenus)))
		}
	}
	if ideal := report.Ideal; ideal != nil && len(ideal.Generators) == 0 {
		f.say("Ideal", doc.Words("no relation"))
	} else if ideal != nil {
		f.add("Ideal", expressions(ideal.Generators)...)
	}
	f.lattice(report.Lattice)
	f.atlas(report.Atlas)
	if report.Comparison != nil {
		f.add("Comparison", Verdict(*report.Comparison))
	}
	for _, notice := range report.Notices {
		f.say("Note", doc.Words(notice))
	}
	return doc.Document{doc.Facts(f), evaluated(report.Evaluated, n.whole, "degree", "t"), singularities(report.Singularities), n.branch(report.Branch), doc.If(report.Family != nil, familyOf(report.Family, parameter)), Map(report.Map)}
}

func (f *facts) modules(spelled spelling, measure string, s *core.SemigroupReport, a *core.AlgebraReport, m *core.ModuleReport, d *core.DifferentialsReport) {
	values := `$"` + measure[:1] + `"(`
	if s != nil {
		f.say("Semigroup", doc.Generated(s.Generators), doc.Prose(fmt.Sprintf(", genus %d, Frobenius number $%d$", s.Genus, s.Frobenius)))
	}
	if a != nil {
		f.add("Basis of $A$", spelled.each(a.Basis)...)
	}
	if m != nil {
		f.say(values+"M)$", doc.Set(m.Generators), doc.Prose("$+ Γ$, "+measure+"s gained: "), numbersOrNone(m.Gained))
		f.add("Basis of $M$", spelled.each(m.Basis)...)
	}
	if d != nil {
		f.say(values+"Ω)$", doc.Set(d.Generators), doc.Math("+ Γ"))
		f.add("Basis of $Ω$", spelled.each(d.Basis)...)
		f.say("Non-exact", numbersOrNone(d.NonExact))
	}
}

func (f *facts) equation(spelled spelling, left string) {
	if left != "" {
		f.say("Equation", spelled.of(left), doc.Math("= 0"))
	}
}

func (f *facts) lattice(l *core.LatticeReport) {
	if l != nil && l.Count != "" {
		f.say("Over-ideals", doc.Words(l.Count))
	} else if l != nil {
		f.say("Over-ideals", doc.Words("at least "+l.AtLeast))
	}
}

func (f *facts) atlas(a *core.AtlasReport) {
	if a == nil {
		return
	}
	f.say("Atlas", doc.Words(a.Counts().String()))
	for i, entries := range [][]core.AtlasEntry{a.Occurs, a.Impossible, a.Open} {
		var lines []doc.Line
		for _, e := range entries {
			line := doc.Equals(`"NE"`, doc.Set(e.NonExact))
			if e.Curve != nil {
				line = append(line, doc.Words(": "), doc.Join(expressions(e.Curve), ", "))
			} else if e.Ground != "" {
				line = append(line, doc.Words(": "+e.Reason))
			}
			if e.Extension != "" {
				line = append(line, doc.Words(", where "), doc.Expression(e.Extension), doc.Math("= 0"))
			}
			lines = append(lines, line)
		}
		f.add([]string{"Occurs", "Impossible", "Open"}[i], lines...)
	}
}

func singularities(kinds []core.SingularityReport) doc.Block {
	var f facts
	for _, k := range kinds {
		text := fmt.Sprintf("%s: $r = %d$, multiplicity %d, $δ = %d$", k.Name, k.Branches, k.Multiplicity, k.Delta)
		if k.Milnor > 0 {
			text += fmt.Sprintf(", $μ = %d$, $τ = %d$", k.Milnor, k.Tjurina)
		}
		if k.Real != nil {
			text += fmt.Sprintf("; %d real", *k.Real)
		}
		if k.Isolated != nil {
			text += fmt.Sprintf(", %d isolated", *k.Isolated)
		}
		f.add(strings.TrimSuffix(fmt.Sprintf("%d × %s", k.Count, k.Type), " × "),
			doc.Prose(text), doc.Line{doc.Words("where "), doc.Expression(k.Polynomial), doc.Math("= 0")})
	}
	return doc.If(kinds != nil, doc.Titled("Singular points over $ℂ$", doc.If(len(f) == 0, doc.Say("none")), doc.If(len(f) > 0, doc.Facts(f))))
}

func (n notation) branch(b *core.BranchReport) doc.Block {
	if b == nil {
		return nil
	}
	var f facts
	if b.Index > 1 {
		f.say("Index", doc.Words(strconv.Itoa(b.Index)))
	}
	f.modules(n.local, "order", b.Semigroup, b.Algebra, b.Module, b.Differentials)
	if p := b.Plane; p != nil {
		f.say("Plane branch", doc.Words("exponents "), doc.Tuple(p.Exponents), doc.Prose(fmt.Sprintf(", $μ = %d$, $τ = %d$", p.Milnor, p.Tjurina)))
		if p.Zariski != 0 {
			f.say("Zariski", doc.Math(fmt.Sprintf("λ = %d", p.Zariski)))
		}
	}
	f.lattice(b.Lattice)
	f.atlas(b.Atlas)
	return doc.Section{Title: doc.Line{doc.Prose("Orders of the branch at $t_0 =$"), n.whole.of(b.At), doc.Prose(", with $" + n.variable + "$ for $t − t_0$")}, Body: doc.Document{doc.Facts(f), evaluated(evaluatedByOrders(b), n.local, "order", n.variable)}}
}

// Decimal typesets the first digits of a number such as -1.41421356 or 2.5000e-35. It cuts, and does not round.
func Decimal(text string, digits int) doc.Inline {
	mantissa, exponent, scaled := strings.Cut(text, "e")
	start := max(strings.IndexAny(mantissa, "123456789"), 0)
	if point := strings.Index(mantissa, "."); point >= 0 {
		if point > start {
			digits++
		}
		mantissa = strings.TrimSuffix(mantissa[:min(len(mantissa), max(start+digits, point))], ".")
	}
	if scaled {
		mantissa += "· 10^{" + strings.TrimPrefix(exponent, "+") + "}"
	}
	return doc.Math(mantissa)
}
