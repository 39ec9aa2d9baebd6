package lifting

import (
	"math/big"
)

// reconstruct returns the denominator d of a fraction n/d ≡ value whose two
// parts have at most maxBits bits, by Euclid's algorithm stopped half way. This is Wang's
// rational reconstruction. Each remainder r comes with a d such that r ≡ ±d·value.
func reconstruct(value, modulus *big.Int, maxBits int) (*big.Int, bool) {
	r0, r1 := new(big.Int).Set(modulus), new(big.Int).Abs(value)
	d0, d1 := big.NewInt(0), big.NewInt(1)
	var q, rest big.Int
	var l lehmerStep
	for r1.Sign() != 0 && r1.BitLen() > maxBits {
		if r1.BitLen() > maxBits+leadingBits && l.plan(r0, r1) {
			l.apply(r0, r1)
			l.apply(d0, d1)
			continue
		}
		q.QuoRem(r0, r1, &rest)
		r0.Set(r1)
		r1.Set(&rest)
		d0, d1 = d1, d0.Sub(d0, rest.Mul(&q, d1))
	}
	return d1.Abs(d1), d1.BitLen() <= maxBits
}

// lehmerStep is several steps of Euclid's algorithm, found from the leading bits: Lehmer's method
// (Knuth, The Art of Computer Programming 2, §4.5.2, Algorithm L).
//
// Tuned: with single steps, BenchmarkWitness/dense-12-18 takes a third longer.
type lehmerStep struct {
	matrix  [4]big.Int
	scratch [4]big.Int
}

const leadingBits = 62

// plan reports whether the leading bits of r0 ≥ r1 settle at least one step.
func (l *lehmerStep) plan(r0, r1 *big.Int) bool {
	shift := uint(r0.BitLen() - leadingBits)
	u, v := l.scratch[0].Rsh(r0, shift).Int64(), l.scratch[0].Rsh(r1, shift).Int64()
	a, b, c, d := int64(1), int64(0), int64(0), int64(1)
	for v+c != 0 && v+d != 0 {
		q := (u + a) / (v + c)
		if q != (u+b)/(v+d) {
			break
		}
		a, b, c, d, u, v = c, d, a-q*c, b-q*d, v, u-q*v
	}
	for i, entry := range [...]int64{a, b, c, d} {
		l.matrix[i].SetInt64(entry)
	}
	return b != 0
}

func (l *lehmerStep) apply(x, y *big.Int) {
	for i, factor := range [...]*big.Int{x, y, x, y} {
		l.scratch[i].Mul(factor, &l.matrix[i])
	}
	x.Add(&l.scratch[0], &l.scratch[1])
	y.Add(&l.scratch[2], &l.scratch[3])
}
