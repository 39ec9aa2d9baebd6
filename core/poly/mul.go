package poly

import (
	"math/big"
	"math/bits"
)

// Mul returns f·g.
func (f Poly) Mul(g Poly) Poly {
	if f.field.ext != g.field.ext {
		f, g = together(f, g)
	}
	if f.IsZero() {
		return f
	}
	if g.IsZero() {
		return g
	}
	if f.field.ext != nil {
		return f.field.ext.mul(f, g)
	}
	multiply := schoolbook
	if packingPays(f, g) {
		multiply = kronecker
	}
	return f.field.normalize(multiply(f.num, g.num), new(big.Int).Mul(f.den, g.den))
}

// Pow returns fⁿ for n ≥ 0, with 0⁰ = 1.
func (f Poly) Pow(n int) Poly {
	result := f.field.Power(0)
	for bit := bits.Len(uint(n)) - 1; bit >= 0; bit-- {
		result = result.Mul(result)
		if n>>bit&1 == 1 {
			result = result.Mul(f)
		}
	}
	return result
}

func schoolbook(f, g []*big.Int) []*big.Int {
	var support []int
	for j, b := range g {
		if b.Sign() != 0 {
			support = append(support, j)
		}
	}
	product := zeros(len(f) + len(g) - 1)
	var term big.Int
	for i, a := range f {
		if a.Sign() == 0 {
			continue
		}
		for _, j := range support {
			if sum := product[i+j]; sum == zero {
				product[i+j] = new(big.Int).Mul(a, g[j])
			} else {
				sum.Add(sum, term.Mul(a, g[j]))
			}
		}
	}
	return product
}

// callCost is the overhead of a math/big call, in word multiplications.
const callCost = 24

// packingPays compares the word operations of the two methods. Packing saves
// the calls, but pads every coefficient, zeros too, to the size of the result.
func packingPays(f, g Poly) bool {
	fWords, gWords := float64(maxBitLen(f.num)/bits.UintSize+1), float64(maxBitLen(g.num)/bits.UintSize+1)
	slot := float64(slotWords(f.num, g.num))
	fLen, gLen := float64(len(f.num)), float64(len(g.num))
	packed := fLen*gLen*slot*slot + 4*callCost*(fLen+gLen)
	for size := min(fLen, gLen) * slot; size > 80; size /= 2 {
		packed *= 0.75 // one more level of Karatsuba's method
	}
	return packed < float64(f.TermCount())*float64(g.TermCount())*(fWords*gWords+callCost)
}

// slotWords is the size that holds any coefficient of f·g, with its sign.
func slotWords(f, g []*big.Int) int {
	return (maxBitLen(f)+maxBitLen(g)+bits.Len(uint(min(len(f), len(g)))))/bits.UintSize + 1
}

// kronecker multiplies the values of f and g at a large power of two, and
// reads the coefficients of the product off its digits.
func kronecker(f, g []*big.Int) []*big.Int {
	slot, length := slotWords(f, g), len(f)+len(g)-1
	value := pack(f, slot)
	value.Mul(value, pack(g, slot))

	// Half a slot added to each digit makes it positive, so none borrows.
	bias := make([]big.Word, length*slot)
	for i := range length {
		bias[(i+1)*slot-1] = 1 << (bits.UintSize - 1)
	}
	half := new(big.Int).SetBits(bias[:slot:slot])
	words := value.Add(value, new(big.Int).SetBits(bias)).Bits()

	product, storage := make([]*big.Int, length), make([]big.Int, length)
	for i := range product {
		from, to := min(i*slot, len(words)), min((i+1)*slot, len(words))
		digit := storage[i].SetBits(words[from:to:to])
		product[i] = digit.Sub(digit, half)
	}
	return product
}

func pack(f []*big.Int, slot int) *big.Int {
	positive, negative := make([]big.Word, len(f)*slot), make([]big.Word, len(f)*slot)
	for i, c := range f {
		if c.Sign() > 0 {
			copy(positive[i*slot:], c.Bits())
		} else {
			copy(negative[i*slot:], c.Bits())
		}
	}
	value := new(big.Int).SetBits(positive)
	return value.Sub(value, new(big.Int).SetBits(negative))
}
