package factoring

import (
	"context"
	"math/big"
	"math/bits"
	"slices"

	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
)

// Factoring over ℚ, after Zassenhaus, "On Hensel factorization I", J. Number Theory 1 (1969).
//
// Let f be primitive and squarefree, with leading coefficient c. Its image is its list of factors
// modulo a prime that keeps it squarefree and of its degree. Hensel's lemma lifts those to a
// power of p above twice Mignotte's bound. Then c times any monic factor of f is, with its
// coefficients nearest to 0, c times the product of a subset of them.
//
// Subsets are tried in ascending size, and the check is exact division. So a factor that is
// found is irreducible, and so is what is left when no subset of up to half of the rest divides it.

// The search for true factors can be exponential. It glances at the traces of up to
// maxGlances subsets of the modular factors, and tries up to maxSubsets that pass.
const (
	maxGlances = 1 << 24
	maxSubsets = 1 << 17
)

// maxPrimesTried bounds the search for a prime with few factors.
const maxPrimesTried = 20

// traceBits is how many leading bits of a trace are zero for a true factor. This is the d − 1 test
// of Abbott, Shoup and Zimmermann, "Factorization in ℤ[x]: the searching phase" (2000).
const traceBits = 24

// zassenhaus is [Factor] over ℚ.
func zassenhaus(ctx context.Context, f poly.Poly) ([]poly.Poly, bool, error) {
	search := recombination{rest: f.Primitive()}
	p, images, err := search.choosePrime(ctx)
	if err == nil && search.maySplit() {
		err = search.lift(ctx, p, images)
	}
	for size := 1; err == nil && 2*size <= len(search.lifted) && search.mayGoOn(); {
		if !search.extend(make([]int, 0, size), 0, size, 0) {
			size++
		}
		err = progress.Report(ctx, "factoring, try", search.tried, 0)
	}
	return append(search.found, search.rest.Monic()), search.mayGoOn(), err
}

// recombination is the search for the subsets.
type recombination struct {
	found []poly.Poly
	// rest is primitive, and modulo modulus a multiple of the product of lifted.
	rest    poly.Poly
	lifted  []poly.Poly
	modulus *big.Int
	// degrees has bit d set if a factor of degree d is possible.
	degrees *big.Int
	// traces holds f's lead times the second coefficient of each of lifted, in units of modulus/2⁶⁴.
	traces         []uint64
	glanced, tried int
}

func (r *recombination) mayGoOn() bool { return r.glanced < maxGlances && r.tried < maxSubsets }

// maySplit reports false if the degrees alone show that there is no factor.
func (r *recombination) maySplit() bool {
	return new(big.Int).Rsh(r.degrees, 1).TrailingZeroBits() < uint(r.rest.Degree()-1)
}

// choosePrime factors modulo a few primes, and returns the one with the fewest factors. A prime
// serves if it keeps the polynomial squarefree and of its degree. The degree of a true
// factor is then a sum of degrees of factors modulo each.
func (r *recombination) choosePrime(ctx context.Context) (best modular.Prime, fewest [][]uint32, err error) {
	r.degrees = big.NewInt(-1)
	tries := 0
	err = lifting.Search(ctx, func(p modular.Prime) (bool, error) {
		image, ok := p.Image(r.rest)
		if !ok || p == 2 || len(p.GCD(image, p.Derivative(image))) > 1 {
			return false, lifting.ErrUnlucky
		}
		factors, err := modular.Factors(ctx, p, image)
		if err != nil {
			return false, err
		}
		sums := big.NewInt(1)
		for _, factor := range factors {
			sums.Or(sums, new(big.Int).Lsh(sums, uint(len(factor)-1)))
		}
		r.degrees.And(r.degrees, sums)
		if fewest == nil || len(factors) < len(fewest) {
			best, fewest = p, factors
		}
		tries++
		// More primes are worth it if there are many factors for the degree.
		fewEnough := len(fewest) <= 2*tries+4+min(r.rest.Degree()/6, 14)
		return fewEnough || !r.maySplit() || tries == maxPrimesTried, nil
	})
	return best, fewest, err
}

// lift takes the factors past twice Mignotte's bound: f's lead times a monic factor has
// coefficients up to 2ⁿ·‖f‖, and the second of them is at most n·‖f‖.
func (r *recombination) lift(ctx context.Context, p modular.Prime, images [][]uint32) (err error) {
	n := r.rest.Degree()
	needed := r.rest.Height() + max(n, traceBits) + 2*bits.Len(uint(n)) + 3
	r.lifted, r.modulus, err = lifting.Hensel(ctx, p, r.rest, images, needed)
	for _, factor := range r.lifted {
		trace := new(big.Int).Mul(r.rest.Lead().Num(), factor.Coefficient(factor.Degree()-1).Num())
		r.traces = append(r.traces, trace.Quo(trace.Lsh(trace.Mod(trace, r.modulus), 64), r.modulus).Uint64())
	}
	return err
}

// extend tries each way to add more of the lifted factors, from the given one on.
// It stops at the first true factor.
func (r *recombination) extend(chosen []int, from, more int, trace uint64) bool {
	if more == 0 {
		r.glanced++
		if min(trace, -trace) >= 1<<(64-traceBits) {
			return false
		}
		r.tried++
		return r.try(chosen)
	}
	for i := from; i+more <= len(r.lifted) && r.mayGoOn(); i++ {
		if r.extend(append(chosen, i), i+1, more-1, trace+r.traces[i]) {
			return true
		}
	}
	return false
}

// try splits off the factor that the chosen ones give, if they do. Its degree and its constant
// term rule out most subsets before any polynomial is multiplied.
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
		constant = leastResidue(constant.Mul(constant, r.lifted[i].Coefficient(0).Num()), r.modulus)
	}
	whole := new(big.Int).Mul(lead, r.rest.Coefficient(0).Num())
	if constant.Sign() != 0 && whole.Rem(whole, constant).Sign() != 0 {
		return false
	}
	candidate := poly.Q.Constant(r.rest.Lead())
	for _, i := range chosen {
		coefficients, one := candidate.Mul(r.lifted[i]).Fraction()
		for d, c := range coefficients {
			coefficients[d] = leastResidue(c, r.modulus)
		}
		candidate = poly.Q.Fraction(coefficients, one)
	}
	quotient, remainder := r.rest.DivMod(candidate)
	if !remainder.IsZero() {
		return false
	}
	r.found, r.rest = append(r.found, candidate.Monic()), quotient.Primitive()
	for _, i := range slices.Backward(chosen) {
		r.lifted, r.traces = slices.Delete(r.lifted, i, i+1), slices.Delete(r.traces, i, i+1)
	}
	return true
}

// leastResidue returns that of least absolute value.
func leastResidue(n, modulus *big.Int) *big.Int {
	half := new(big.Int).Rsh(modulus, 1)
	residue := new(big.Int).Add(n, half)
	return residue.Sub(residue.Mod(residue, modulus), half)
}
