package basis

import (
	"cmp"
	"context"
	"math/big"
	"math/bits"
	"slices"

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
// ever formed, and an unlucky prime can only delay the answer.

// Past these sizes the images would crowd a browser's memory, and the plain
// algorithm, which needs little, takes over.
const (
	maxPrimes   = 4096
	maxResidues = 1 << 26
)

func (e engine) prove(ctx context.Context, q problem) (echelon, error) {
	q = problem{mapped(q.algebra, poly.Poly.Primitive), mapped(q.generators, poly.Poly.Primitive), mapped(q.coprime, poly.Poly.Primitive)}
	var best *candidate
	for p := range e.primes {
		image, ok := q.modulo(p)
		if !ok {
			continue
		}
		passCtx := ctx
		if best != nil {
			if err := progress.Report(ctx, "lifting to ℚ, prime", best.lift.Len(), 0); err != nil {
				return echelon{}, err
			}
			passCtx = progress.With(ctx, func(string, int, int) {})
		}
		table, err := best.pass(passCtx, p, image)
		switch {
		case err != nil:
			return echelon{}, err
		case table.IsEverything():
			return echelon{table.Degrees(), poly.Q.Power}, nil
		case !table.IsFull(), best != nil && compareLuck(table.Degrees(), best.degrees) > 0:
			continue
		case best == nil || !slices.Equal(table.Degrees(), best.degrees):
			best = newCandidate(q, table.Degrees())
		}
		if best.lift.Len() >= maxPrimes || (best.lift.Len()+1)*best.size > maxResidues {
			break
		}
		if proved, ok, err := best.add(passCtx, p, table); ok || err != nil {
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

// candidate collects the images that share one degree pattern.
type candidate struct {
	degrees []int
	gaps    []int
	// starts[d] is where the tail of degree d begins in an image of length size.
	starts []int
	size   int
	// slack is the bit length of (ℓ + 1)·‖f‖₁ in (2).
	slack int
	lift  modular.Lift
	ideal idealGuess
}

func newCandidate(q problem, degrees []int) *candidate {
	c := &candidate{degrees: degrees}
	top := slices.Max(degrees) + q.algebra[len(q.algebra)-1].Degree()
	for d := range max(top, slices.Max(poly.Degrees(q.generators))) + 1 {
		c.starts = append(c.starts, c.size)
		if d < degrees[d%len(degrees)] {
			c.gaps = append(c.gaps, d)
		} else {
			c.size += len(c.gaps)
		}
	}
	c.starts = append(c.starts, c.size)
	for _, f := range slices.Concat(q.algebra, q.generators) {
		c.slack = max(c.slack, f.Height()+bits.Len(uint(f.TermCount()))+bits.Len(uint(len(c.gaps)+1)))
	}
	return c
}

// pass solves the problem modulo p. Any module that holds M_p and has the
// candidate's degrees serves for (2), so a guessed ideal may shorten the work.
func (c *candidate) pass(ctx context.Context, p modular.Prime, image modular.Problem) (*modular.Table, error) {
	if c != nil {
		if image.Ideal = c.ideal.modulo(p); image.Ideal != nil {
			table, err := modular.Solve(ctx, p, image)
			if err != nil || slices.Equal(table.Degrees(), c.degrees) {
				return table, err
			}
			c.ideal.reject()
			image.Ideal = nil
		}
	}
	return modular.Solve(ctx, p, image)
}

// add takes one more image, and returns the answer once (2) holds.
func (c *candidate) add(ctx context.Context, p modular.Prime, table *modular.Table) (echelon, bool, error) {
	tails := table.Tails()
	if err := tails.Extend(ctx, len(c.starts)-2); err != nil {
		return echelon{}, false, err
	}
	c.lift.Add(p, slices.Concat(tails.Rows...))
	lifted, ok, err := c.lift.Rationals(ctx, c.slack)
	if err != nil {
		return echelon{}, false, err
	}
	if !ok {
		return echelon{}, false, c.ideal.learn(ctx, p, tails, slices.Max(c.degrees)+len(c.degrees))
	}
	return echelon{c.degrees, func(degree int) poly.Poly {
		coefficients := make([]*big.Int, degree+1)
		coefficients[degree] = lifted.Denominator
		for i, numerator := range lifted.Numerators(c.starts[degree], c.starts[degree+1]) {
			coefficients[c.gaps[i]] = numerator
		}
		return poly.Q.Fraction(coefficients, lifted.Denominator)
	}}, true, nil
}
