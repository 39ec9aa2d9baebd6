package roots

import (
	"context"
	"math/big"
	"slices"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
)

// maxSubsets bounds the search for true factors, which can be exponential.
const maxSubsets = 1 << 17

// Factor returns monic factors of a squarefree f over ℚ, by Zassenhaus's algorithm, or over a number field.
// All are irreducible, except perhaps the last if it reports false.
func Factor(ctx context.Context, f poly.Poly) ([]poly.Poly, bool, error) {
	if f.Degree() < 1 {
		return nil, true, nil
	}
	if f.Field().IsExtension() {
		return factorOverExtension(ctx, f)
	}
	search := recombination{rest: f.Primitive()}
	p, images, err := search.choosePrime(ctx)
	if err == nil && search.maySplit() {
		err = search.lift(ctx, p, images)
	}
	for size := 1; err == nil && 2*size <= len(search.lifted) && search.tried < maxSubsets; {
		if !search.extend(nil, 0, size) {
			size++
		}
		err = progress.Report(ctx, "factoring, try", search.tried, 0)
	}
	return append(search.found, search.rest.Monic()), search.tried < maxSubsets, err
}

type recombination struct {
	found []poly.Poly
	// rest is primitive, and modulo modulus a multiple of the product of lifted.
	rest    poly.Poly
	lifted  []poly.Poly
	modulus *big.Int
	// degrees has bit d set if a factor of degree d is possible.
	degrees *big.Int
	tried   int
}

// maySplit reports false if the degrees alone show that there is no factor.
func (r *recombination) maySplit() bool {
	return new(big.Int).Rsh(r.degrees, 1).TrailingZeroBits() < uint(r.rest.Degree()-1)
}

// choosePrime factors modulo a few primes, and returns the one with the fewest factors.
func (r *recombination) choosePrime(ctx context.Context) (best modular.Prime, fewest [][]uint32, err error) {
	r.degrees = big.NewInt(-1)
	tries := 0
	for p := range modular.Primes() {
		image, ok := p.Image(r.rest)
		if !ok || len(p.GCD(image, p.Derivative(image))) > 1 {
			continue
		}
		factors, err := modular.Factors(ctx, p, image)
		if err != nil {
			return 0, nil, err
		}
		sums := big.NewInt(1)
		for _, factor := range factors {
			sums.Or(sums, new(big.Int).Lsh(sums, uint(len(factor)-1)))
		}
		if r.degrees.And(r.degrees, sums); fewest == nil || len(factors) < len(fewest) {
			best, fewest = p, factors
		}
		// More primes are worth it if there are many factors, or if lifting would be long.
		if tries++; !r.maySplit() || tries == 20 || len(fewest) <= 2*tries+4 && r.rest.Height() < 256*tries {
			break
		}
	}
	return best, fewest, nil
}

// lift takes the factors, by Hensel's lemma, past twice Mignotte's bound.
func (r *recombination) lift(ctx context.Context, p modular.Prime, images [][]uint32) error {
	whole, _ := p.Image(r.rest)
	var inverses [][]uint32
	for _, image := range images {
		others, _ := p.DivMod(whole, image)
		inverses, r.lifted = append(inverses, p.InverseMod(others, image)), append(r.lifted, modular.Poly(poly.Q, image))
	}
	needed := r.rest.Height() + 2*r.rest.Degree() + 2
	for r.modulus = big.NewInt(int64(p)); r.modulus.BitLen() <= needed; r.modulus.Mul(r.modulus, big.NewInt(int64(p))) {
		if err := progress.Report(ctx, "factoring", r.modulus.BitLen(), needed); err != nil {
			return err
		}
		product, unit := poly.Q.Constant(r.rest.Lead()), new(big.Rat).SetInt(r.modulus)
		for _, factor := range r.lifted {
			product = product.Mul(factor)
		}
		excess, _ := r.rest.Sub(product).Fraction()
		miss := make([]uint32, len(excess))
		for d, c := range excess {
			miss[d] = p.Int(new(big.Int).Quo(c, r.modulus))
		}
		for i, image := range images {
			_, change := p.DivMod(p.Product(miss, inverses[i]), image)
			r.lifted[i] = r.lifted[i].AddScaled(unit, modular.Poly(poly.Q, change))
		}
	}
	return nil
}

// extend tries each way to add more of the lifted factors, from the given one on.
// It stops at the first true factor.
func (r *recombination) extend(chosen []int, from, more int) bool {
	if more == 0 {
		r.tried++
		return r.try(chosen)
	}
	for i := from; i+more <= len(r.lifted) && r.tried < maxSubsets; i++ {
		if r.extend(append(chosen, i), i+1, more-1) {
			return true
		}
	}
	return false
}

func (r *recombination) try(chosen []int) bool {
	lead := r.rest.Lead().Num()
	degree, constant := 0, new(big.Int).Set(lead)
	for _, i := range chosen {
		degree += r.lifted[i].Degree()
	}
	if r.degrees.Bit(degree) == 0 {
		return false
	}
	for _, i := range chosen {
		constant = r.least(constant.Mul(constant, r.lifted[i].Coefficient(0).Num()))
	}
	if whole := new(big.Int).Mul(lead, r.rest.Coefficient(0).Num()); constant.Sign() != 0 && whole.Rem(whole, constant).Sign() != 0 {
		return false
	}
	candidate := poly.Q.Constant(r.rest.Lead())
	for _, i := range chosen {
		coefficients, one := candidate.Mul(r.lifted[i]).Fraction()
		for d, c := range coefficients {
			coefficients[d] = r.least(c)
		}
		candidate = poly.Q.Fraction(coefficients, one)
	}
	quotient, remainder := r.rest.DivMod(candidate)
	if !remainder.IsZero() {
		return false
	}
	r.found, r.rest = append(r.found, candidate.Monic()), quotient.Primitive()
	for _, i := range slices.Backward(chosen) {
		r.lifted = slices.Delete(r.lifted, i, i+1)
	}
	return true
}

// least returns the residue of n with the least absolute value.
func (r *recombination) least(n *big.Int) *big.Int {
	half := new(big.Int).Rsh(r.modulus, 1)
	residue := new(big.Int).Add(n, half)
	return residue.Sub(residue.Mod(residue, r.modulus), half)
}
