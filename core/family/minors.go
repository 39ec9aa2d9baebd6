package family

import (
	"context"
	"math/big"
	"math/bits"
	"math/rand/v2"
	"slices"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/poly"
)

// sheet collects the minors of one path modulo many primes.
type sheet struct {
	steps  path
	minors []minor
	// images[i][j] is minor j modulo primes[i], over its least possible power of a. It has no leading zeros.
	images [][][]uint32
	primes []modular.Prime
}

func newSheet(curve []vector, steps path) *sheet {
	return &sheet{steps: steps, minors: steps.minors(curve)}
}

// extent returns the greatest length and size of the sheets' minors.
func extent(sheets ...*sheet) (length, size int) {
	for _, s := range sheets {
		for _, m := range s.minors {
			length, size = max(length, m.length), max(size, m.bits)
		}
	}
	return length, size
}

// primeBits is a lower bound for the first millions of [modular.Primes].
const primeBits = 27

// known returns b such that the primes so far determine all integers up to 2ᵇ in size.
func (s *sheet) known() int {
	product := big.NewInt(1)
	for _, p := range s.primes {
		product.Mul(product, big.NewInt(int64(p)))
	}
	return product.BitLen() - 2
}

func (s *sheet) isZero(j int) bool {
	return !slices.ContainsFunc(s.images, func(images [][]uint32) bool { return len(images[j]) > 0 })
}

// exact returns minor j over a power of a. There must be enough primes.
func (s *sheet) exact(j int) poly.Poly {
	var lift modular.Lift
	for i := 0; lift.Bits() <= s.minors[j].bits; i++ {
		image := make([]uint32, s.minors[j].length)
		copy(image, s.images[i][j])
		lift.Add(s.primes[i], image)
	}
	return poly.Q.Fraction(lift.Integers().Numerators(0, s.minors[j].length), big.NewInt(1))
}

// arbitrary returns a value with room for many after it. It is unlikely to be special in any way.
func arbitrary(p modular.Prime) uint32 {
	return 1 + rand.New(rand.NewPCG(uint64(p), 0)).Uint32N(uint32(p)/2)
}

// interpolate adds the minors modulo p to the sheets, from their values at enough
// points. It reports false, and adds nothing, if one of those is unlucky.
func interpolate(ctx context.Context, p modular.Prime, curve []vector, sheets []*sheet) (bool, error) {
	count, _ := extent(sheets...)
	b, nodes := newBoard(p, curve), newLagrange(p, arbitrary(p), count)
	sums := make([][][]uint64, len(sheets))
	for i, s := range sheets {
		sums[i] = make([][]uint64, len(s.minors))
	}
	for n := range count {
		a := nodes.first + uint32(n)
		if err := ctx.Err(); err != nil || !b.moveTo(a) {
			return false, err
		}
		basis, weight := nodes.basis(n)
		inverse, low, scale := p.Inv(a), 0, weight
		for i, s := range sheets {
			if !b.follow(s.steps) {
				return false, nil
			}
			for j, value := range b.values {
				if value == 0 {
					continue
				}
				if sums[i][j] == nil {
					sums[i][j] = make([]uint64, len(basis))
				}
				if s.minors[j].low < low {
					low, scale = 0, weight
				}
				low, scale = s.minors[j].low, p.Mul(scale, p.Pow(inverse, s.minors[j].low-low))
				addScaled(sums[i][j], uint64(p.Mul(value, scale)), basis)
			}
			for j := 0; n%room == room-1 && j < len(sums[i]); j++ {
				for k := range sums[i][j] {
					sums[i][j][k] %= uint64(p)
				}
			}
		}
	}
	for i, s := range sheets {
		images := make([][]uint32, len(s.minors))
		for j, sum := range sums[i] {
			images[j] = make([]uint32, min(len(sum), s.minors[j].length))
			for k := range images[j] {
				images[j][k] = uint32(sum[k] % uint64(p))
			}
			images[j] = modular.Trim(images[j])
		}
		s.images, s.primes = append(s.images, images), append(s.primes, p)
	}
	return true, nil
}

// addScaled needs a length that is a multiple of the block.
func addScaled(sums []uint64, factor uint64, row []uint32) {
	for i := 0; i < len(row); i += block {
		to, from := (*[block]uint64)(sums[i:i+block]), (*[block]uint32)(row[i:i+block])
		to[0] += factor * uint64(from[0])
		to[1] += factor * uint64(from[1])
		to[2] += factor * uint64(from[2])
		to[3] += factor * uint64(from[3])
		to[4] += factor * uint64(from[4])
		to[5] += factor * uint64(from[5])
		to[6] += factor * uint64(from[6])
		to[7] += factor * uint64(from[7])
	}
}

// lagrange interpolates at consecutive integers.
type lagrange struct {
	p     modular.Prime
	first uint32
	// whole is the monic polynomial with those roots.
	whole, factorials, quotient []uint32
}

func newLagrange(p modular.Prime, first uint32, count int) lagrange {
	l := lagrange{p, first, []uint32{1}, []uint32{1}, make([]uint32, (count+block-1)/block*block)}
	for n := range uint32(count) {
		l.whole = p.Product(l.whole, []uint32{p.Neg(first + n), 1})
		l.factorials = append(l.factorials, p.Mul(l.factorials[n], n+1))
	}
	return l
}

// basis returns a polynomial that vanishes at all nodes but the n-th, and the inverse of its value there.
func (l lagrange) basis(n int) ([]uint32, uint32) {
	last, carry := len(l.whole)-2, uint64(0)
	for d, node := last, uint64(l.first)+uint64(n); d >= 0; d-- {
		carry = (carry*node + uint64(l.whole[d+1])) % uint64(l.p)
		l.quotient[d] = uint32(carry)
	}
	weight := l.p.Inv(l.p.Mul(l.factorials[n], l.factorials[last-n]))
	if (last-n)%2 == 1 {
		weight = l.p.Neg(weight)
	}
	return l.quotient, weight
}

// rootsModulo returns the nonzero roots of a nonzero polynomial in 𝔽_p.
func rootsModulo(ctx context.Context, p modular.Prime, f []uint32) ([]uint32, error) {
	if len(f) < 2 {
		return nil, ctx.Err()
	}
	power := []uint32{1}
	for bit := bits.Len32(uint32(p-1)) - 1; bit >= 0; bit-- {
		if power = p.Product(power, power); (p-1)>>bit&1 == 1 {
			power = slices.Insert(power, 0, 0)
		}
		_, power = p.DivMod(modular.Trim(power), f)
	}
	split := p.GCD(f, p.Difference(power, []uint32{1}))
	if len(split) < 2 {
		return nil, ctx.Err()
	}
	factors, err := modular.Factors(ctx, p, split)
	roots := make([]uint32, len(factors))
	for i, factor := range factors {
		roots[i] = p.Neg(factor[0])
	}
	return roots, err
}
