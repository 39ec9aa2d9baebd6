package basis

import (
	"cmp"
	"context"
	"math/bits"
	"slices"

	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modtable"
	"example.com/lacuna/core/internal/modular"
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

func (e engine) prove(ctx context.Context, q problem) (echelon, error) {
	for _, list := range []*[]poly.Poly{&q.algebra, &q.generators, &q.coprime} {
		*list = mapped(*list, poly.Poly.Primitive)
	}
	passes, err := e.firstPass(ctx, q)
	if err != nil {
		return echelon{}, err
	}
	if passes.first.IsEverything() {
		return echelon{passes.first.Degrees(), poly.Q.Power}, nil
	}
	l := &rationalLift{engine: e, passes: passes}
	return liftOrSolve(passes.withFirstPrime(ctx), e, q, lifting.Checked[rationalImage, echelon]{
		Stage: "lifting to ℚ, prime", Image: l.image, Compare: rationalImage.compare, Accept: l.accept,
	})
}

// top is how far up the echelon form is lifted: to the highest degree of a generator, or of a
// row times a generator of the algebra.
func (q problem) top(degrees []int) int {
	return max(slices.Max(degrees)+slices.Max(poly.Degrees(q.algebra)), slices.Max(poly.Degrees(q.generators)))
}

// slack bounds the bit length of (ℓ + 1)·‖f‖₁ in (2), for all generators f.
func (q problem) slack(gaps []int) int {
	norm := 0
	for _, f := range slices.Concat(q.algebra, q.generators) {
		norm = max(norm, f.Height()+bits.Len(uint(f.Flatten().TermCount())))
	}
	return bits.Len(uint(len(gaps)+1)) + norm
}

// rationalLift is the modular method above.
type rationalLift struct {
	engine
	passes *passes
	// kept is the shape of the images so far.
	kept *candidate
}

// rationalImage is a table modulo a prime, with the shape of its echelon form.
type rationalImage struct {
	*candidate
	p     modular.Prime
	table *modtable.Table
}

// compare prefers the luckier degrees, and then more terms, as one may vanish modulo p by chance.
func (latest rationalImage) compare(kept rationalImage) int {
	return cmp.Or(compareLuck(latest.degrees, kept.degrees), kept.terms()-latest.terms())
}

// image returns the coefficients of the echelon form of M_p.
func (l *rationalLift) image(ctx context.Context, p modular.Prime) (rationalImage, []uint32, error) {
	var expected []int
	if l.kept != nil {
		expected = l.kept.degrees
	}
	table, err := l.passes.solve(ctx, modular.Place{Prime: p}, expected)
	if err != nil {
		return rationalImage{}, nil, err
	}
	shape := l.kept
	if !slices.Equal(table.Degrees(), expected) {
		shape = l.newCandidate(l.passes.problem, table.Degrees())
	}
	tails, err := table.Tails(ctx, shape.top)
	if err != nil {
		return rationalImage{}, nil, err
	}
	residues, ok := shape.image(tails)
	if !ok {
		shape = shape.widened(tails)
		residues, _ = shape.image(tails)
	}
	return rationalImage{shape, p, table}, residues, nil
}

// accept returns the module once (1) and (2), or (3), prove it.
func (l *rationalLift) accept(ctx context.Context, latest rationalImage, images *lifting.CRT) (echelon, bool, error) {
	if latest.table.IsEverything() {
		return echelon{latest.degrees, poly.Q.Power}, true, nil
	}
	l.kept = latest.candidate
	proved, ok, err := l.kept.prove(ctx, images)
	if ok || err != nil {
		return proved, ok, err
	}
	return echelon{}, false, l.passes.learn(ctx, latest.p, latest.table)
}
