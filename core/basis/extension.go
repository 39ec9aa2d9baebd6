package basis

import (
	"context"

	"example.com/lacuna/core/internal/modtable"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
)

// Solving over a number field K = ℚ(a), modulo primes, with proof.
//
// A root of the minimal polynomial modulo p maps a valuation ring of K to 𝔽_p, and the
// argument in prove.go holds for that ring as it does for ℤ_(p):
//
//	colength(M) ≤ colength(M_p).
//
// So one root is the whole proof if M_p is everything. Otherwise we lift the echelon form by
// its coordinates in 1, a, a², …. That gives a K[x]-module N with the degrees of M_p. Once N
// is known to hold the generators and to be closed under the algebra, M ⊆ N, and the two
// are equal. A [splitLift] or a [ringLift] shows that.

// lifter collects the images of a module over a number field.
type lifter interface {
	// add takes one more prime, and reports whether the answer is proved.
	add(ctx context.Context, p modular.Prime) (echelon, bool, error)
	// extent returns the number of images so far, and the length of each.
	extent() (primes, size int)
}

func (e engine) proveOverExtension(ctx context.Context, k poly.Field, q problem) (echelon, error) {
	q.algebra, q.generators, q.coprime = mapped(q.algebra, k.Embed), mapped(q.generators, k.Embed), mapped(q.coprime, k.Embed)
	place, first, passes, err := e.firstPass(ctx, q)
	if err != nil {
		return echelon{}, err
	} else if first != nil && first.IsEverything() {
		return echelon{first.Degrees(), k.Power}, nil
	}
	if modular.SplitsOften(k) {
		return e.lift(ctx, q, &splitLift{problem: q, field: k, passes: passes, firstPlace: place, first: first})
	}
	return e.lift(ctx, q, &ringLift{problem: q, field: k})
}

func (e engine) lift(ctx context.Context, q problem, l lifter) (echelon, error) {
	quiet := progress.With(ctx, func(string, int, int) {})
	for p := range e.primes {
		primes, size := l.extent()
		if primes >= maxPrimes || primes*size > maxResidues() {
			break
		}
		if err := progress.Report(ctx, "lifting to the number field, prime", primes, 0); err != nil {
			return echelon{}, err
		}
		if proved, ok, err := l.add(quiet, p); ok || err != nil {
			return proved, err
		}
	}
	return solvePlainly(ctx, q)
}

// at is [problem.modulo] for a number field.
func (q problem) at(place modular.Place) (modtable.Problem, bool) {
	algebra, algebraOK := place.Images(q.algebra)
	generators, generatorsOK := place.Images(q.generators)
	_, coprimeOK := place.Images(q.coprime)
	return modtable.Problem{Algebra: algebra, Generators: generators}, algebraOK && generatorsOK && coprimeOK
}
