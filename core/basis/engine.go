package basis

import (
	"context"
	"slices"

	"example.com/lacuna/core/internal/modtable"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/internal/table"
	"example.com/lacuna/core/poly"
)

// problem asks for the module that generators span over K[algebra].
type problem struct {
	// algebra holds nonconstant polynomials in ascending degree.
	algebra    []poly.Poly
	generators []poly.Poly
	// coprime holds elements of the algebra whose degrees have gcd 1. Only the
	// proof over ℚ needs them.
	coprime []poly.Poly
	// isDifferentials says that the generators are the derivatives of algebra, up to factors.
	isDifferentials bool
}

// size is about the highest degree that the table of a plane curve reaches.
func (q problem) size() int { return q.algebra[0].Degree() * q.algebra[len(q.algebra)-1].Degree() }

// echelon is a solved problem: degrees that generate d(M), and an element for each.
// From a modular table, degrees[r] is the least degree in class r, or −1 if there is none.
type echelon struct {
	degrees []int
	element func(degree int) poly.Poly
}

// listed is the echelon of polynomials that are known to be a basis.
func listed(basis []poly.Poly) echelon {
	degrees := poly.Degrees(basis)
	return echelon{degrees, func(degree int) poly.Poly { return basis[slices.Index(degrees, degree)] }}
}

// engine runs the table algorithm in the best way for the field.
type engine struct {
	// The plain algorithm takes over after maxPrimes images, or at once if that is 0.
	maxPrimes int
	// From these sizes of a problem on, it pays to work modulo an ideal and lift
	// the tails apart, and to set the nodes aside first.
	largeFrom, nodesFrom int
}

func standardEngine() engine {
	return engine{maxPrimes: maxPrimes, largeFrom: 400, nodesFrom: 3000}
}

func (e engine) solve(ctx context.Context, q problem) (echelon, error) {
	field := poly.FieldOf(slices.Concat(q.algebra, q.generators)...)
	switch {
	case field.Characteristic() != 0:
		return solveOverPrimeField(ctx, field, q)
	case e.maxPrimes == 0:
		return solvePlainly(ctx, q)
	case field.IsExtension():
		return e.proveOverExtension(ctx, field, q)
	}
	return e.prove(ctx, q)
}

func solveOverPrimeField(ctx context.Context, field poly.Field, q problem) (echelon, error) {
	p := modular.Prime(field.Characteristic())
	image, _ := q.at(modular.Place{Prime: p})
	solved, err := modtable.Solve(ctx, p, image)
	if err != nil {
		return echelon{}, err
	}
	return echelon{solved.Degrees(), func(degree int) poly.Poly { return modular.Poly(field, solved.Row(degree)) }}, nil
}

// solvePlainly is the table algorithm in the field's own arithmetic, whose numbers swell.
func solvePlainly(ctx context.Context, q problem) (echelon, error) {
	t, steps := table.New(q.algebra, q.generators), 0
	err := t.Finish(table.Field{}, func() error {
		steps++
		return progress.Report(ctx, "cancelling terms exactly, step", steps, 0)
	})
	return listed(t.Rows()), err
}

// at returns the problem's image, and false if a denominator or a leading coefficient vanishes at the place.
func (q problem) at(place modular.Place) (modtable.Problem, bool) {
	algebra, algebraOK := place.Images(q.algebra)
	generators, generatorsOK := place.Images(q.generators)
	_, coprimeOK := place.Images(q.coprime)
	return modtable.Problem{Algebra: algebra, Generators: generators}, algebraOK && generatorsOK && coprimeOK
}
