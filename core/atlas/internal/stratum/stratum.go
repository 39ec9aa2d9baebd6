// Package stratum writes Singular scripts about the curves whose differentials have given degrees.
package stratum

import (
	"cmp"
	_ "embed"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"example.com/lacuna/core/atlas/internal/record"
	"example.com/lacuna/core/internal/hunt"
	"example.com/lacuna/core/semigroup"
)

var (
	//go:embed stratum.sing
	procedures string
	//go:embed prove.sing
	prove string
	//go:embed points.sing
	points string
)

// An unknown is a coefficient. Putting c·t for t multiplies it by c^−weight.
type unknown struct {
	name   string
	weight int
}

// System describes the algebras A with the semigroup of an over-ideal I, each with a
// module N that holds Ω and has the degrees I.
type System struct {
	ideal semigroup.Ideal
	// coefficients holds the unknowns of the curve, heaviest first.
	coefficients []unknown
	unknowns     []unknown
	curve, forms []string
}

// New returns the system of an over-ideal other than the exact degrees.
func New(ideal semigroup.Ideal) System {
	s, gamma := System{ideal: ideal}, ideal.Semigroup()
	for _, degree := range gamma.Generators() {
		// Translating t clears the second coefficient of the first polynomial.
		s.curve = append(s.curve, s.monic("a", degree, func(k int) bool {
			return gamma.Contains(k) || degree == gamma.Multiplicity() && k == degree-1
		}))
	}
	s.coefficients = heaviestFirst(s.unknowns)
	for i, degree := range gamma.Generators() {
		s.forms = append(s.forms, fmt.Sprintf("diff(curve[%d], t)/%d", i+1, degree))
	}
	for _, degree := range ideal.Generators() {
		if !gamma.Contains(degree + 1) {
			s.forms = append(s.forms, s.monic("b", degree, ideal.Contains))
		}
	}
	s.unknowns = heaviestFirst(s.unknowns)
	return s
}

func (s *System) monic(letter string, degree int, cleared func(int) bool) string {
	text := fmt.Sprintf("t^%d", degree)
	for k := degree - 1; k >= 0; k-- {
		if !cleared(k) {
			u := unknown{fmt.Sprintf("%s%d_%d", letter, degree, k), degree - k}
			s.unknowns = append(s.unknowns, u)
			text += fmt.Sprintf(" + %s*t^%d", u.name, k)
		}
	}
	return text
}

// heaviestFirst orders unknowns so that a Gröbner basis eliminates the heavy ones, and those of N.
func heaviestFirst(unknowns []unknown) []unknown {
	sorted := slices.Clone(unknowns)
	slices.Reverse(sorted)
	slices.SortStableFunc(sorted, func(u, v unknown) int { return cmp.Compare(v.weight, u.weight) })
	return sorted
}

// Proof returns a script whose last line is IMPOSSIBLE if no curve has the ideal, and else OCCURS.
func (s System) Proof() string {
	gamma := s.ideal.Semigroup()
	return fmt.Sprintf(`// Is there a polynomial curve with the semigroup of degrees <%s> and the non-exact
// degrees {%s}? Run this with Singular -q. Its last line is the answer.
//
// The unknowns a are the coefficients of the canonical basis of the algebra A, and the
// unknowns b those of a module N that holds Omega and has the degrees in question. We
// solve for both over the rationals, and ask of each component whether Omega = N on it.

`, list(gamma.Generators()), list(s.ideal.Minus(gamma.Exact()))) + s.declarations() + procedures + prove
}

// Points returns a script that looks for curves with a symmetry t ↦ ζt of the given order, which may be 1.
// It prints "POINT polynomial in s ; curve" for each, over fields up to the given degree.
func (s System) Points(symmetry, maxDegree int) string {
	names, weights := split(s.coefficients)
	assumed, _ := split(slices.DeleteFunc(slices.Clone(s.unknowns), func(u unknown) bool { return u.weight%symmetry == 0 }))
	return fmt.Sprintf("ring solved = 0, (t, %s, s), lp;\nshort = 0;\nring scaled = 0, (%[1]s, s), wp(%s, 1);\n", names, weights) +
		s.declarations() +
		fmt.Sprintf("ideal unknowns = %s;\nideal assumed = %s;\nint maxDegree = %d;\n", names, cmp.Or(assumed, "0"), maxDegree) +
		procedures + points
}

func (s System) declarations() string {
	gamma := s.ideal.Semigroup()
	ofAlgebra, ofForms := []int{0}, append(gamma.Exact().Generators(), hunt.Relations(s.ideal)...)
	// Two polynomials of coprime degrees are always a canonical basis.
	if len(gamma.Generators()) > 2 {
		ofAlgebra = hunt.Relations(gamma.Ideal(0))
	}
	slices.Sort(ofForms)
	last := slices.Max(gamma.Generators())
	names, weights := split(s.unknowns)
	return fmt.Sprintf(`ring coefficients = 0, (%[1]s), wp(%[2]s);
ring polynomials = 0, (t, %[1]s), (dp(1), wp(%[2]s));
ideal curve =
  %s;
ideal formGenerators =
  %s;
// The degrees at which two products meet.
intvec algebraRelations = %s;
intvec formRelations = %s;
int top = %d;
int exactBound = %d;
intvec nonExact = %s;

`, names, weights, strings.Join(s.curve, ",\n  "), strings.Join(s.forms, ",\n  "), list(slices.Compact(ofAlgebra)), list(slices.Compact(ofForms)),
		max(slices.Max(ofAlgebra), slices.Max(ofForms)), max(gamma.Conductor(), last)+last, list(s.ideal.Minus(gamma.Exact())))
}

func split(unknowns []unknown) (names, weights string) {
	var n, w []string
	for _, u := range unknowns {
		n, w = append(n, u.name), append(w, strconv.Itoa(u.weight))
	}
	return strings.Join(n, ", "), strings.Join(w, ", ")
}

func list(numbers []int) string {
	return record.Join(numbers, ", ")
}
