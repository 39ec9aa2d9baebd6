package export

import (
	"cmp"
	_ "embed"
	"fmt"
	"strings"

	"example.com/lacuna/core"
	"example.com/lacuna/core/poly"
)

// The scripts run the table algorithm in the system's own arithmetic, so they
// need no package. Only expanded polynomials go into them, never typed text.
var (
	//go:embed table.g
	gapTable string
	//go:embed table.sing
	singularTable string
)

// GAP returns a script that prints the index, the gaps, the degrees that the module
// misses and the non-exact degrees. For a branch it first prints the same for orders.
func GAP(analysis *core.Analysis, link string) string {
	k := analysis.Field
	field := "field := Rationals;;\n"
	if p := k.Characteristic(); p != 0 {
		field = fmt.Sprintf("field := GF(%d);;\n", p)
	} else if k.IsExtension() {
		field = fmt.Sprintf("t := Indeterminate(Rationals, 1);;\nfield := AlgebraicExtension(Rationals, %s);;\na := RootOfDefiningPolynomial(field);;\n", k.Minimal())
	}
	script := Source("#", link) + aboutLetter("#", k) + field + fmt.Sprintf(
		"t := Indeterminate(field, \"t\");;\ncurve := List([%s], f -> f * t^0);;\ngenerators := List([%s], f -> f * t^0);;\n\n%s\n",
		spell(analysis.Curve...), spell(analysis.ModuleGenerators...), gapTable)
	if at, local := centre(analysis); local {
		script += fmt.Sprintf("ReportBranch(curve, generators, t, %s);\n", spell(at))
	}
	return script + "Report(curve, generators, 0, \"\", \"degrees\");\n"
}

// Singular returns a script that prints what [GAP]'s does, and for a plane curve
// also μ and ν, from standard bases of its equation.
func Singular(analysis *core.Analysis, link string) string {
	script := Source("//", link) + aboutLetter("//", analysis.Field) + singularRing("r", "dp", analysis.Field) + fmt.Sprintf(
		"ideal curve = %s;\nideal generators = %s;\n\n%s\n",
		spell(analysis.Curve...), cmp.Or(spell(analysis.ModuleGenerators...), "0"), singularTable)
	if at, local := centre(analysis); local {
		script += singularRing("branch", "ds", analysis.Field) +
			fmt.Sprintf("reportBranch(fetch(r, curve), fetch(r, generators), %s);\nsetring r;\n", spell(at))
	}
	return script + "report(curve, generators, 0, \"\", \"degrees\");\n"
}

// aboutLetter keeps the script's a apart from a parameter of that name.
func aboutLetter(mark string, k poly.Field) string {
	if !k.IsExtension() {
		return ""
	}
	return mark + " In this script, a generates the field. Parameters are replaced by their values.\n"
}

// singularRing makes room for exponents, as Singular's own bound can be below a conductor.
func singularRing(name, ordering string, k poly.Field) string {
	const ring = "ring %s = %v, (x, y, t), (%s, L(1000000000));\n"
	if !k.IsExtension() {
		return fmt.Sprintf(ring, name, k.Characteristic(), ordering)
	}
	return fmt.Sprintf(ring+"minpoly = %s;\n", name, "(0, a)", ordering, strings.ReplaceAll(k.Minimal().String(), "t", "a"))
}

func centre(analysis *core.Analysis) (poly.Poly, bool) {
	if at := analysis.At(); at != nil {
		return analysis.Field.Constant(at), true
	}
	return analysis.Centre()
}

// spell writes a list of polynomials. A number field's generator is called a, as the
// reader's letter may be one that the script uses, or that the system cannot read.
func spell(polynomials ...poly.Poly) string {
	texts := make([]string, len(polynomials))
	for i, f := range polynomials {
		components := f.Components()
		texts[i] = components[0].String()
		for j, component := range components {
			if j > 0 && !component.IsZero() {
				texts[i] += fmt.Sprintf("+a^%d*(%s)", j, component)
			}
		}
	}
	return strings.Join(texts, ", ")
}
