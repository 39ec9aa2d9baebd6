package basis

import (
	"context"
	"math/big"

	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modular"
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

const liftingToExtension = "lifting to the number field, prime"

func (e engine) proveOverExtension(ctx context.Context, k poly.Field, q problem) (echelon, error) {
	q.algebra, q.generators, q.coprime = mapped(q.algebra, k.Embed), mapped(q.generators, k.Embed), mapped(q.coprime, k.Embed)
	passes, err := e.firstPass(ctx, q)
	switch {
	case err != nil:
		return echelon{}, err
	case passes.first.IsEverything():
		return echelon{passes.first.Degrees(), k.Power}, nil
	case modular.SplitsOften(k):
		return liftOrSolve(passes.withFirstPrime(ctx), e, q, newSplitLift(k, passes))
	}
	return liftOrSolve(ctx, e, q, newRingLift(k, q))
}

// liftedElement returns t^degree plus terms at the gaps, whose coordinates begin at an entry of the vector.
func liftedElement(k poly.Field, lifted lifting.Vector, entry, degree int, gaps []int) poly.Poly {
	n := k.Degree()
	coordinates := append(make([]*big.Int, degree*n), lifted.Denominator)
	for _, gap := range gaps {
		entry += copy(coordinates[gap*n:], lifted.Numerators(entry, entry+n))
	}
	return k.Unflatten(poly.Q.Fraction(coordinates, lifted.Denominator))
}
