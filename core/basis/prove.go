package basis

import (
	"cmp"
	"context"
	"math/bits"
	"runtime"
	"slices"

	"example.com/lacuna/core/internal/modtable"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
)

// Solving over ℚ, modulo primes, with proof.
//
// Let M be the module over ℚ, and M_p the module of the same generators modulo p.
// The saturated lattice L = M ∩ ℤ_(p)[t] holds the generators, and is closed under
// every element of the algebra that has coefficients in ℤ_(p). If p divides no
// leading coefficient of q.coprime or of a generator, their products give L an
// element with a unit as leading coefficient in every large degree. So ℤ_(p)[t]/L is
// finitely generated. Being torsion-free, it is free, and its rank is colength(M).
// That is then the colength of L modulo p too, which contains M_p. So
//
//	colength(M) ≤ colength(M_p).                                        (1)
//
// If M_p is everything, that is the whole proof. Otherwise we lift the reduced
// echelon form of M_p, with its ℓ gaps, as far up as any product of a row and a
// generator reaches. That gives a ℚ[x]-module N with the same degrees. To say
// that N holds the generators and is closed under each fᵢ is to say that certain
// integers vanish: sums of at most ℓ + 1 products of two lifted numbers, weighted
// by the coefficients of one generator. They vanish modulo every prime used. So
// if the lifted numbers are at most H, and the product of the primes exceeds
//
//	(ℓ + 1)·‖f‖₁·H²,                                                    (2)
//
// they are zero. Then M ⊆ N, and (1) makes them equal. No product over ℚ is
// ever formed, and an unlucky prime can only delay the answer. [tailsApart] has a finer bound.

// Past these sizes the images would crowd the memory, and the plain algorithm, which
// needs less but is far slower on a large table, takes over.
const maxPrimes = 4096

func maxResidues() int {
	if runtime.GOARCH == "wasm" || bits.UintSize < 64 {
		return 1 << 26
	}
	return 1 << 28
}

func (e engine) prove(ctx context.Context, q problem) (echelon, error) {
	for _, list := range []*[]poly.Poly{&q.algebra, &q.generators, &q.coprime} {
		*list = mapped(*list, poly.Poly.Primitive)
	}
	first, table, passes, err := e.firstPass(ctx, q)
	if err != nil {
		return echelon{}, err
	} else if table == nil {
		return solvePlainly(ctx, q)
	}
	best := &candidate{}
	take := func(ctx context.Context, p modular.Prime, table *modtable.Table) (echelon, bool, error) {
		switch degrees := table.Degrees(); {
		case table.IsEverything():
			return echelon{degrees, poly.Q.Power}, true, nil
		case !table.IsFull(), best.degrees != nil && compareLuck(degrees, best.degrees) > 0:
			return echelon{}, false, nil
		case !slices.Equal(degrees, best.degrees):
			best = e.newCandidate(q, degrees)
		}
		if proved, ok, err := best.add(ctx, p, table); ok || err != nil {
			return proved, ok, err
		}
		return echelon{}, false, passes.learn(ctx, p, table)
	}
	if proved, ok, err := take(ctx, first.Prime, table); ok || err != nil {
		return proved, err
	}
	for p := range e.primes {
		image, ok := q.modulo(p)
		if best.isOversized() {
			break
		} else if !ok || p == first.Prime {
			continue
		}
		// Whatever the pass reports, the listener hears of the prime, and so stays alive.
		passCtx := progress.With(ctx, func(string, int, int) { _ = progress.Report(ctx, "lifting to ℚ, prime", best.lift.Len(), 0) })
		if table, err = passes.solve(passCtx, modular.Place{Prime: p}, image, best.degrees); err != nil {
			return echelon{}, err
		}
		if proved, ok, err := take(passCtx, p, table); ok || err != nil {
			return proved, err
		}
	}
	return solvePlainly(ctx, q)
}

// compareLuck orders the degree patterns of tables, the true one first. An
// unlucky prime has more gaps, which raises the sum of the degrees, or as many
// gaps but higher ones, which raises the sum of their squares.
func compareLuck(a, b []int) int {
	var sums, squares int
	for class := range a {
		sums += a[class] - b[class]
		squares += a[class]*a[class] - b[class]*b[class]
	}
	return cmp.Or(sums, squares)
}
