package implicit

import (
	"context"
	"math/big"
	"slices"

	"example.com/lacuna/core/poly"
)

// smaller returns the curve after a change t → at + b that shortens its
// coefficients. The search is greedy, and cannot change the curve.
func smaller(ctx context.Context, k poly.Field, curve []poly.Poly) []poly.Poly {
	s := &shortener{ctx: ctx, curve: curve, cost: leadingCost, tries: maxShortening / (1 + len(curve)*k.Degree()*slices.Max(poly.Degrees(curve)))}
	for _, named := range k.Extension().Basis {
		s.basis = append(s.basis, k.Unflatten(named.Value).Coeff(0))
	}
	s.scale()
	s.cost = totalCost
	for range 2 {
		s.shift()
		s.scale()
	}
	odd := slices.IndexFunc(s.curve, func(f poly.Poly) bool { return f.Degree()%2 == 1 })
	if odd >= 0 && rationals(s.curve[odd].LeadCoeff().Poly())[0].Sign() < 0 {
		return each(s.curve, scaling(poly.Q.Int(-1)))
	}
	return s.curve
}

// maxShortening bounds the number of coefficients that the search makes.
const maxShortening = 100_000

type shortener struct {
	ctx   context.Context
	curve []poly.Poly
	// basis holds the numbers in which people write those of the field, such as 1 and √2.
	basis []poly.Number
	cost  func(poly.Poly) int
	tries int
}

type change func(poly.Poly) poly.Poly

// rationals returns the fractions in f as people write it, from the highest degree down.
func rationals(f poly.Poly) (fractions []*big.Rat) {
	for _, term := range f.Terms() {
		if term.Irrational == nil {
			fractions = append(fractions, term.Coefficient)
			continue
		}
		for _, summand := range term.Irrational.Summands() {
			fractions = append(fractions, summand.Coefficient)
		}
	}
	return fractions
}

func leadingCost(f poly.Poly) int { return totalCost(f.LeadCoeff().Poly()) }

func totalCost(f poly.Poly) int {
	cost := 0
	for _, c := range rationals(f) {
		cost += c.Num().BitLen() + 2*c.Denom().BitLen() + 1
	}
	if _, isRational := f.LeadCoeff().Rat(); !isRational {
		cost++
	}
	return cost
}

func each(curve []poly.Poly, change change) []poly.Poly {
	return []poly.Poly{change(curve[0]), change(curve[1])}
}

// try makes the best of some changes, and reports false if none helps.
func (s *shortener) try(changes ...change) bool {
	if s.tries < 0 {
		return false
	}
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

// scaling puts at for t.
func scaling(a poly.Number) change {
	return func(f poly.Poly) poly.Poly {
		coefficients, power := make([]poly.Number, f.Degree()+1), poly.Q.Int(1)
		for d := range coefficients {
			coefficients[d] = f.Coeff(d).Mul(power)
			power = power.Mul(a)
		}
		return poly.FieldOf(f, a.Poly()).FromCoeffs(coefficients...)
	}
}

// shifting puts t + b for t.
func shifting(b poly.Number) change {
	if rational, ok := b.Rat(); ok {
		return func(f poly.Poly) poly.Poly { return f.Translate(rational) }
	}
	return func(f poly.Poly) poly.Poly { return f.Compose(poly.Q.Power(1).Add(b.Poly())) }
}

// scale tries a few short irrational numbers, and the factors of the first few coefficients.
func (s *shortener) scale() {
	var changes []change
	for _, root := range s.basis[1:] {
		for n := range int64(5) {
			a := root.Add(poly.Q.Int(n - 2))
			changes = append(changes, scaling(a), scaling(a.Inv()))
		}
	}
	for s.try(changes...) {
	}
	var numbers []*big.Int
	for _, f := range s.curve {
		fractions := rationals(f)
		for _, c := range fractions[:min(len(fractions), 4)] {
			numbers = append(numbers, c.Num(), c.Denom())
		}
	}
	for _, factor := range coprimeFactors(numbers) {
		a := poly.Q.Rat(new(big.Rat).SetInt(leastRoot(factor)))
		for s.try(scaling(a), scaling(a.Inv())) {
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
	inverse := low.LeadCoeff().Mul(poly.Q.Int(int64(low.Degree()))).Inv()
	whole := big.NewInt(int64(low.Degree()))
	for _, f := range []poly.Poly{low, low.LeadCoeff().Inv().Poly()} {
		_, denominator := f.Flatten().Fraction()
		whole.Mul(whole, denominator)
	}
	for _, factor := range coprimeFactors([]*big.Int{whole}) {
		for step := new(big.Int).GCD(nil, nil, whole, new(big.Int).Exp(factor, big.NewInt(16), nil)); factor.BitLen() < 8 && step.BitLen() > 1; step.Quo(step, factor) {
			s.shiftByDigits(factor.Int64()/2, step)
		}
	}
	low = s.curve[max(slices.Index(poly.Degrees(s.curve), low.Degree()), 0)]
	s.try(shifting(low.Coeff(low.Degree() - 1).Mul(inverse).Neg()))
	for s.shiftByDigits(1, big.NewInt(1)) {
	}
}

// shiftByDigits tries ±1/step, …, ±most/step times each number of the basis.
func (s *shortener) shiftByDigits(most int64, step *big.Int) (improved bool) {
	var changes []change
	for _, direction := range s.basis {
		for digit := range most {
			b := direction.Mul(poly.Q.Rat(new(big.Rat).SetFrac(big.NewInt(digit+1), step)))
			changes = append(changes, shifting(b), shifting(b.Neg()))
		}
	}
	for range s.basis {
		if !s.try(changes...) {
			break
		}
		improved = true
	}
	return improved
}
