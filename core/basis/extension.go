package basis

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/internal/table"
	"example.com/lacuna/core/poly"
)

// Solving over a number field K = ℚ(a), modulo primes, with proof.
//
// A root of the minimal polynomial modulo p maps a valuation ring of K to a finite field,
// and the argument in prove.go holds for that ring as it does for ℤ_(p):
//
//	colength(M) ≤ colength(M_p).
//
// So one root is the whole proof if M_p is everything. Otherwise we lift the reduced rows
// of the table by their coordinates. Those come from all roots at primes that split, or,
// where such primes are rare, from a table over 𝔽_p[a]. The lifted rows span a K[x]-module
// N with the degrees of M_p. Exact division shows that N holds the generators and is closed
// under the algebra, so M ⊆ N, and the two are equal.

// liftSlack makes it rare that a wrong lift reaches the exact check.
const liftSlack = 12

func (e engine) proveOverExtension(ctx context.Context, q problem) (echelon, error) {
	k := q.algebra[0].Field()
	_, first, passes, err := e.firstPass(ctx, q)
	if err != nil {
		return echelon{}, err
	} else if first != nil && first.IsEverything() {
		return echelon{first.Degrees(), k.Power}, nil
	}
	l := &rowLift{problem: q, field: k, splits: modular.SplitsOften(k), passes: passes}
	quiet := progress.With(ctx, func(string, int, int) {})
	for p := range e.primes {
		if err := progress.Report(ctx, "lifting to the number field, prime", l.lift.Len(), 0); err != nil {
			return echelon{}, err
		}
		rows, err := l.add(quiet, p)
		if err != nil {
			return echelon{}, err
		}
		if rows != nil {
			if closed, err := q.isClosed(ctx, rows); closed || err != nil {
				return listed(rows), err
			}
		}
		if l.lift.Len() >= maxPrimes || l.lift.Len()*l.size > maxResidues {
			break
		}
	}
	return solvePlainly(ctx, q)
}

// at is [problem.modulo] for a number field.
func (q problem) at(place modular.Place) (modular.Problem, bool) {
	algebra, algebraOK := place.Images(q.algebra)
	generators, generatorsOK := place.Images(q.generators)
	_, coprimeOK := place.Images(q.coprime)
	return modular.Problem{Algebra: algebra, Generators: generators}, algebraOK && generatorsOK && coprimeOK
}

// isClosed reports whether the rows, one for each class in order, span a module over
// the algebra that holds the generators.
func (q problem) isClosed(ctx context.Context, rows []poly.Poly) (bool, error) {
	x, m := q.algebra[0].Monic(), len(rows)
	shifted := map[int]poly.Poly{}
	var element reducer
	element = func(degree int) (poly.Poly, bool) {
		row := rows[degree%m]
		if degree <= row.Degree() {
			return row, degree == row.Degree()
		}
		if _, ok := shifted[degree]; !ok {
			lower, _ := element(degree - m)
			shifted[degree] = lower.Mul(x)
		}
		return shifted[degree], true
	}
	members := slices.Clone(q.generators)
	for _, f := range q.algebra[1:] {
		for _, row := range rows {
			members = append(members, row.Mul(f))
		}
	}
	quiet := progress.With(ctx, func(string, int, int) {})
	for i, f := range members {
		rest, err := element.leading(quiet, f)
		if err != nil || !rest.IsZero() {
			return false, err
		}
		if err := progress.Report(ctx, "checking the proof", i, len(members)); err != nil {
			return false, err
		}
	}
	return true, nil
}

// rowLift collects the reduced rows modulo primes that share one degree pattern.
type rowLift struct {
	problem
	field  poly.Field
	splits bool
	passes *passes

	degrees []int
	// lift holds each row's coefficients at the gaps below it, size residues in all.
	lift modular.Lift
	size int
}

// add takes one more prime, and returns rows once they seem complete.
func (l *rowLift) add(ctx context.Context, p modular.Prime) ([]poly.Poly, error) {
	solve := l.solveInRing
	if l.splits {
		solve = l.solveAtRoots
	}
	degrees, image, err := solve(ctx, p)
	switch {
	case err != nil || degrees == nil, l.degrees != nil && compareLuck(degrees, l.degrees) > 0:
		return nil, err
	case !slices.Equal(degrees, l.degrees):
		l.degrees, l.lift, l.size = degrees, modular.Lift{}, len(image)
	}
	l.lift.Add(p, image)
	lifted, ok, err := l.lift.Rationals(ctx, liftSlack)
	if !ok {
		return nil, err
	}
	n, gaps, next := l.field.Degree(), gapsOf(degrees), 0
	rows := make([]poly.Poly, len(degrees))
	for class, degree := range degrees {
		coordinates := append(make([]*big.Int, degree*n), lifted.Denominator)
		for _, gap := range gaps {
			if gap < degree {
				next += copy(coordinates[gap*n:], lifted.Numerators(next, next+n))
			}
		}
		rows[class] = l.field.Unflatten(poly.Q.Fraction(coordinates, lifted.Denominator))
	}
	return rows, nil
}

// solveAtRoots returns the degrees and the image, or nothing for a prime of no use.
func (l *rowLift) solveAtRoots(ctx context.Context, p modular.Prime) (degrees []int, _ []uint32, _ error) {
	sample, ok := p.Split(l.field)
	if !ok {
		return nil, nil, nil
	}
	vectors := make([][]uint32, len(sample.Places))
	for i, at := range sample.Places {
		image, ok := l.at(at)
		if !ok {
			return nil, nil, nil
		}
		solved, err := l.passes.solve(ctx, p, image, l.degrees)
		if err != nil || !solved.IsFull() || i > 0 && !slices.Equal(degrees, solved.Degrees()) {
			return nil, nil, err
		}
		degrees = solved.Degrees()
		tails, err := solved.Tails(ctx, slices.Max(degrees))
		if err == nil && i == 0 {
			err = l.passes.learn(ctx, p, solved)
		}
		if err != nil {
			return nil, nil, err
		}
		for _, degree := range degrees {
			vectors[i] = append(vectors[i], tails.Dense(degree)...)
		}
	}
	return degrees, sample.Interpolate(vectors), nil
}

// solveInRing is solveAtRoots for any prime. As long as every leading coefficient is a
// unit, the table is that at each root, in an extension of 𝔽_p.
func (l *rowLift) solveInRing(ctx context.Context, p modular.Prime) (degrees []int, image []uint32, _ error) {
	ring, ok := p.Ring(l.field)
	if !ok {
		return nil, nil, nil
	}
	all, ok := ring.Monics(slices.Concat(l.algebra, l.generators, l.coprime))
	if !ok {
		return nil, nil, nil
	}
	t := table.New(all[:len(l.algebra)], all[len(l.algebra):][:len(l.generators)])
	err := t.Finish(ring, func() error { return errors.Join(ctx.Err(), ring.Err()) })
	if err != nil || ring.Err() != nil || !t.IsFull() {
		return nil, nil, ctx.Err()
	}
	n, gaps := l.field.Degree(), gapsOf(t.Degrees())
	for _, row := range t.Rows() {
		for _, gap := range gaps {
			if gap < row.Degree() {
				image = append(image, row.Flat[gap*n:(gap+1)*n]...)
			}
		}
	}
	return t.Degrees(), image, nil
}
