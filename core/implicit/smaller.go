package implicit

import (
	"context"
	"math/big"
	"slices"

	"example.com/lacuna/core/poly"
)

// smaller returns the curve after a change t → at + b that shortens its
// coefficients. The search is greedy, and cannot change the curve.
func smaller(ctx context.Context, curve []poly.Poly) []poly.Poly {
	s := &shortener{ctx: ctx, curve: curve, cost: leadingCost, tries: maxShortening / (1 + len(curve)*slices.Max(poly.Degrees(curve)))}
	s.scale()
	s.cost = totalCost
	for range 2 {
		s.shift()
		s.scale()
	}
	if odd := slices.IndexFunc(s.curve, func(f poly.Poly) bool { return f.Degree()%2 == 1 }); odd >= 0 && s.curve[odd].Lead().Sign() < 0 {
		return each(s.curve, scaling(big.NewRat(-1, 1)))
	}
	return s.curve
}

// maxShortening bounds the number of coefficients that the search makes.
const maxShortening = 100_000

type shortener struct {
	ctx   context.Context
	curve []poly.Poly
	cost  func(poly.Poly) int
	tries int
}

func bitsOf(c *big.Rat) int { return c.Num().BitLen() + 2*c.Denom().BitLen() }

func leadingCost(f poly.Poly) int { return bitsOf(f.Lead()) }

func totalCost(f poly.Poly) int {
	cost := 0
	for _, term := range f.Terms() {
		cost += bitsOf(term.Coefficient) + 1
	}
	return cost
}

func each(curve []poly.Poly, change func(poly.Poly) poly.Poly) []poly.Poly {
	return []poly.Poly{change(curve[0]), change(curve[1])}
}

// try makes the best of some changes, and reports false if none helps.
func (s *shortener) try(changes ...func(poly.Poly) poly.Poly) bool {
	start, improved := s.curve, false
	least := s.cost(start[0]) + s.cost(start[1])
	for _, change := range changes {
		if s.tries--; s.tries < 0 || s.ctx.Err() != nil {
			return false
		}
		candidate := each(start, change)
		if cost := s.cost(candidate[0]) + s.cost(candidate[1]); cost < least {
			s.curve, least, improved = candidate, cost, true
		}
	}
	return improved
}

func scaling(a *big.Rat) func(poly.Poly) poly.Poly {
	return func(f poly.Poly) poly.Poly {
		numerators, denominator := f.Fraction()
		up, down := big.NewInt(1), big.NewInt(1)
		for i := range numerators {
			numerators[i] = new(big.Int).Mul(numerators[i], up)
			up.Mul(up, a.Num())
		}
		for i := len(numerators) - 2; i >= 0; i-- {
			numerators[i].Mul(numerators[i], down.Mul(down, a.Denom()))
		}
		return poly.Q.Fraction(numerators, down.Mul(down, denominator))
	}
}

func shifting(b *big.Rat) func(poly.Poly) poly.Poly {
	return func(f poly.Poly) poly.Poly { return f.Translate(b) }
}

// scale tries the factors of the first few coefficients.
func (s *shortener) scale() {
	var numbers []*big.Int
	for _, f := range s.curve {
		terms := f.Terms()
		for _, term := range terms[:min(len(terms), 4)] {
			numbers = append(numbers, term.Coefficient.Num(), term.Coefficient.Denom())
		}
	}
	for _, factor := range coprimeFactors(numbers) {
		a := new(big.Rat).SetInt(leastRoot(factor))
		for s.try(scaling(a), scaling(new(big.Rat).Inv(a))) {
		}
	}
}

// shift clears denominators one digit at a time, and then moves by whole numbers.
func (s *shortener) shift() {
	low := slices.MinFunc(s.curve, func(f, g poly.Poly) int { return f.Degree() - g.Degree() })
	if low.Degree() < 1 {
		low = s.curve[0].Add(s.curve[1])
	}
	// A shift that clears denominators has no other primes in its own.
	_, denominator := low.Fraction()
	whole := new(big.Int).Mul(big.NewInt(int64(low.Degree())), low.Lead().Num())
	whole.Mul(whole, denominator)
	for _, factor := range coprimeFactors([]*big.Int{whole}) {
		for step := new(big.Int).GCD(nil, nil, whole, new(big.Int).Exp(factor, big.NewInt(16), nil)); factor.BitLen() < 8 && step.BitLen() > 1; step.Quo(step, factor) {
			var changes []func(poly.Poly) poly.Poly
			for digit := int64(1); digit <= factor.Int64()/2; digit++ {
				b := new(big.Rat).SetFrac(big.NewInt(digit), step)
				changes = append(changes, shifting(b), shifting(new(big.Rat).Neg(b)))
			}
			s.try(changes...)
		}
	}
	centre := new(big.Rat).Quo(low.Coefficient(low.Degree()-1), low.Lead())
	s.try(shifting(centre.Quo(centre, big.NewRat(int64(-low.Degree()), 1))))
	for s.try(shifting(big.NewRat(1, 1)), shifting(big.NewRat(-1, 1))) {
	}
}

// coprimeFactors returns pairwise coprime numbers above 1 of which the given ones are
// products. Small primes are split off, and the rest only as far as gcds go.
func coprimeFactors(numbers []*big.Int) []*big.Int {
	var factors, pending []*big.Int
	for _, n := range numbers {
		pending = append(pending, new(big.Int).Abs(n))
	}
	for small := int64(2); small < 128; small++ {
		if prime := big.NewInt(small); slices.ContainsFunc(pending, func(n *big.Int) bool { return new(big.Int).Rem(n, prime).Sign() == 0 }) {
			factors = append(factors, prime)
			for _, n := range pending {
				divideOut(n, prime)
			}
		}
	}
	for len(pending) > 0 {
		n, common := pending[0], new(big.Int)
		if pending = pending[1:]; n.BitLen() < 2 {
			continue
		}
		i := slices.IndexFunc(factors, func(f *big.Int) bool { return common.GCD(nil, nil, f, n).BitLen() > 1 })
		if i < 0 {
			factors = append(factors, n)
			continue
		}
		pending = append(pending, common, divideOut(n, common), divideOut(factors[i], common))
		factors = slices.Delete(factors, i, i+1)
	}
	return factors
}

// divideOut divides n by a factor as often as it goes, in place.
func divideOut(n, factor *big.Int) *big.Int {
	for new(big.Int).Rem(n, factor).Sign() == 0 {
		n.Quo(n, factor)
	}
	return n
}

// leastRoot takes from n > 1 all the square, cube, fifth and seventh roots that are whole.
func leastRoot(n *big.Int) *big.Int {
	for _, k := range []int{2, 3, 5, 7} {
		// Newton's method falls to the floor of the root.
		root, next := new(big.Int), new(big.Int).Lsh(big.NewInt(1), uint(n.BitLen()/k+1))
		for root.Sign() == 0 || next.Cmp(root) < 0 {
			root.Set(next)
			next.Quo(n, next.Exp(root, big.NewInt(int64(k-1)), nil))
			next.Add(next, new(big.Int).Mul(root, big.NewInt(int64(k-1)))).Quo(next, big.NewInt(int64(k)))
		}
		if next.Exp(root, big.NewInt(int64(k)), nil).Cmp(n) == 0 {
			return leastRoot(root)
		}
	}
	return n
}
