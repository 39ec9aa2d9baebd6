package branch

import (
	"math/big"
	"math/bits"
)

// A product by a generator mostly multiplies long numbers by tiny ones, where a
// call of math/big costs ten times the arithmetic. So the long numbers are cut
// into signed 32-bit limbs, whose multiples add up in 64 bits without a carry.
//
// Tuned: without them, BenchmarkBranch/dense-32-33/algebra takes nearly four times as long.
const limbBits, limbsPerWord = 32, bits.UintSize / 32

// leastTermsForLimbs is where cutting and joining cost less than the calls that they save.
const leastTermsForLimbs = 6

// asSmall returns g in machine integers, if it has enough terms and their sizes add up to less than 2³⁰.
func asSmall(g []*big.Int) (small []int64, ok bool) {
	var terms, total int64
	for _, b := range g {
		if b.BitLen() > 30 {
			return nil, false
		}
		c := b.Int64()
		small, terms, total = append(small, c), terms+int64(b.Sign()*b.Sign()), total+max(c, -c)
	}
	return small, terms >= leastTermsForLimbs && total < 1<<30
}

// limbProduct sets result to the first terms of f·g.
func limbProduct(result, f []*big.Int, g []int64) {
	words := 0
	for _, a := range f {
		words = max(words, (a.BitLen()+limbBits)/bits.UintSize+1)
	}
	width := words * limbsPerWord
	limbs, sums := make([]int64, len(f)*width), make([]int64, len(result)*width)
	for i, a := range f {
		for k := range len(a.Bits()) * limbsPerWord {
			limbs[i*width+k] = int64(a.Sign()) * int64(uint32(a.Bits()[k/limbsPerWord]>>(k%limbsPerWord*limbBits)))
		}
	}
	for j, b := range g {
		if b != 0 {
			addMultiple(sums[j*width:], b, limbs[:min(len(limbs), len(sums)-j*width)])
		}
	}
	storage := make([]big.Word, len(result)*words)
	for i, c := range result {
		digits, sum := storage[i*words:(i+1)*words:(i+1)*words], sums[i*width:(i+1)*width]
		if join(digits, sum, 1) {
			c.SetBits(digits)
		} else {
			join(digits, sum, -1)
			c.Neg(c.SetBits(digits))
		}
	}
}

// addMultiple is unrolled, as WebAssembly pays for each iteration.
func addMultiple(sums []int64, b int64, limbs []int64) {
	i := 0
	for ; i+4 <= len(limbs); i += 4 {
		to, from := (*[4]int64)(sums[i:i+4]), (*[4]int64)(limbs[i:i+4])
		to[0] += b * from[0]
		to[1] += b * from[1]
		to[2] += b * from[2]
		to[3] += b * from[3]
	}
	for ; i < len(limbs); i++ {
		sums[i] += b * limbs[i]
	}
}

// join carries sign times the limbs into digits, and reports whether that number is not negative.
func join(digits []big.Word, limbs []int64, sign int64) bool {
	clear(digits)
	var carry int64
	for k, limb := range limbs {
		carry += sign * limb
		digits[k/limbsPerWord] |= big.Word(uint32(carry)) << (k % limbsPerWord * limbBits)
		carry >>= limbBits
	}
	return carry == 0
}
