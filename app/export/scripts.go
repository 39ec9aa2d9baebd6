package export

import (
	_ "embed"
	"fmt"
	"slices"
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

// GAP returns a script that prints the index, the gaps, the degrees that the
// module misses and the non-exact degrees.
func GAP(analysis *core.Analysis, link string) string {
	field := "Rationals"
	if p := analysis.Field.Characteristic(); p != 0 {
		field = fmt.Sprintf("GF(%d)", p)
	}
	list := func(polynomials []poly.Poly) string {
		return "List([" + strings.Join(poly.Strings(polynomials), ", ") + "], f -> f * t^0)"
	}
	return comment("#", link) + fmt.Sprintf("t := Indeterminate(%s, \"t\");;\ncurve := %s;;\ngenerators := %s;;\n\n%s", field, list(analysis.Curve), list(analysis.ModuleGenerators), gapTable)
}

// Singular returns a script that prints what [GAP]'s does, and for a plane curve
// also μ and ν, from standard bases of its equation.
func Singular(analysis *core.Analysis, link string) string {
	curve := slices.DeleteFunc(slices.Clone(analysis.Curve), func(f poly.Poly) bool { return f.Degree() < 1 })
	slices.SortStableFunc(curve, func(f, g poly.Poly) int { return f.Degree() - g.Degree() })
	generators := append(poly.Strings(analysis.ModuleGenerators), "0")
	return comment("//", link) + fmt.Sprintf("ring r = %d, (x, y, t), dp;\nideal curve = %s;\nideal generators = %s;\n\n%s",
		analysis.Field.Characteristic(), strings.Join(poly.Strings(curve), ", "), strings.Join(generators[:max(len(generators)-1, 1)], ", "), singularTable)
}
