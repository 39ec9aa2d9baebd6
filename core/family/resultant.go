package family

import (
	"math/bits"
	"slices"

	"example.com/lacuna/core/family/internal/macaulay"
	"example.com/lacuna/core/internal/minors"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/poly"
)

// Theorem 4. Let f in ℤ[a] be primitive, irreducible and coprime to a·L. Take the traces at a root of f
// modulo a prime. Let each of their vanishing minors F be zero at nₚ nonzero roots of f modulo p, for
// primes p that keep the degree of f. If
//
//	Π p^nₚ > ‖f‖₂^deg F · ‖F‖₂^deg f                                       (1)
//
// for each F, then the complex roots of f have these traces.
//
// No pivot minor is zero at the first root, so by Gauss's lemma f divides none of them. It remains to show that f
// divides F, which we take without its power of a. Modulo p, their gcd has a degree of at least nₚ, and so has the
// corank of their Sylvester matrix. Hence p^nₚ divides its determinant, the resultant. By Hadamard's
// inequality, that is at most the right side of (1). So it is zero.
//
// This takes about deg F + deg f·log ‖F‖ eliminations, where interpolating F takes deg F·log ‖F‖.

// resultantTest collects the roots for theorem 4.
type resultantTest struct {
	outcome Outcome
	f       poly.Poly
	// open holds the traces that are not generic. The vanishing minors of the others are zero.
	open []traceMinors
	// The left side of (1) is at least 2^bits, and each right side is below 2^neededBits.
	bits, neededBits int
	isRefuted        bool
}

func newResultantTest(f poly.Poly, proposed *stratum, generic traces) *resultantTest {
	test := &resultantTest{outcome: proposed.outcome, f: f}
	// ‖f‖₂ ≤ √(deg f + 1)·‖f‖∞ < 2^normBits.
	normBits := f.Height() + (bits.Len(uint(f.Degree()))+1)/2
	for module, trace := range proposed.of {
		if slices.Equal(trace, generic.of[module]) {
			continue
		}
		test.open = append(test.open, traceMinors{trace, proposed.minors[module]})
		for _, b := range proposed.minors[module].Bounds {
			if !b.IsPivot {
				test.neededBits = max(test.neededBits, (b.Length-1)*normBits+f.Degree()*b.Bits+1)
			}
		}
	}
	return test
}

// add takes the member at one more root of f modulo a prime. It counts if the member has the traces, and refutes
// them if a vanishing minor is not zero. If a pivot minor is zero, it shows nothing.
func (test *resultantTest) add(p modular.Prime, member *macaulay.Member) {
	for _, item := range test.open {
		nonzero, ok := member.Follow(item.trace)
		if !ok {
			return
		}
		isVanishing := func(v minors.Value) bool { return v.Column != item.trace[v.Row].Pivot }
		if slices.ContainsFunc(nonzero, isVanishing) {
			test.isRefuted = true
			return
		}
	}
	test.bits += bits.Len32(uint32(p)) - 1
}

func (test *resultantTest) isProved() bool { return test.bits >= test.neededBits }

// isDearerThanMinors compares the test with completing the minors. Both estimates are multiplications, times the bits of a prime.
func (test *resultantTest) isDearerThanMinors() bool {
	var length, size, elimination int
	for _, item := range test.open {
		length = max(length, item.known.Length)
		size = max(size, item.known.Bits)
		elimination += item.trace.Cost()
	}
	findingRoot := 100 * test.f.Degree() * test.f.Degree()
	byResultant := float64(test.neededBits) * float64(elimination+findingRoot)
	byMinors := 2 * float64(length) * float64(size) * float64(elimination)
	return byResultant > byMinors
}
