package disc

import (
	"math"
	"math/big"
)

// dyadic is exactly (re + im·i)·2^exp. Its integers are never changed.
type dyadic struct {
	re, im *big.Int
	exp    int
}

var zero = new(big.Int)

func integer(n *big.Int) dyadic { return dyadic{n, zero, 0} }

// wide is m·2^exp: a complex128 that cannot overflow.
type wide struct {
	m   complex128
	exp int
}

// zeroSize stands for log₂ 0.
const zeroSize = -1 << 29

// taxicab is between |z| and √2·|z|.
func taxicab(z complex128) float64 { return math.Abs(real(z)) + math.Abs(imag(z)) }

func squared(z complex128) float64 { return real(z)*real(z) + imag(z)*imag(z) }

func inverse(z complex128) complex128 {
	scale := 1 / squared(z)
	return complex(real(z)*scale, -imag(z)*scale)
}

func ldexp(z complex128, exp int) complex128 {
	return complex(math.Ldexp(real(z), exp), math.Ldexp(imag(z), exp))
}

// size returns e with 2^(e−2) ≤ |w| ≤ 2^e.
func (w wide) size() int {
	if w.m == 0 {
		return zeroSize
	}
	_, exp := math.Frexp(taxicab(w.m))
	return exp + w.exp
}

// floor returns e with 2^e ≤ |z|, for any z of which the nonzero w is off by less than half.
func (w wide) floor() int { return w.size() - 3 }

// complex returns w, which may overflow.
func (w wide) complex() complex128 { return ldexp(w.m, w.exp) }

// normal returns w with a mantissa of size 1.
func (w wide) normal() wide {
	_, exp := math.Frexp(taxicab(w.m))
	return wide{ldexp(w.m, -exp), w.exp + exp}
}

// dyadic rounds w, by less than 2⁻⁵¹ of its modulus: the normal mantissa is at least 2^−1.5, and
// each part loses less than 2⁻⁵³.
func (w wide) dyadic() dyadic {
	w = w.normal()
	return dyadic{big.NewInt(int64(real(w.m) * (1 << 53))), big.NewInt(int64(imag(w.m) * (1 << 53))), w.exp - 53}
}

// wide rounds z, by less than 2⁻⁵² of its modulus: it keeps 62 bits of the larger part, and
// then rounds each part to 53.
func (z dyadic) wide() wide {
	drop := max(z.re.BitLen(), z.im.BitLen(), 62) - 62
	var top big.Int
	re := float64(top.Rsh(z.re, uint(drop)).Int64())
	return wide{complex(re, float64(top.Rsh(z.im, uint(drop)).Int64())), z.exp + drop}
}

// size returns e with 2^(e−2) ≤ |z| ≤ 2^e/√2.
func (z dyadic) size() int {
	if length := max(z.re.BitLen(), z.im.BitLen()); length > 0 {
		return length + z.exp + 1
	}
	return zeroSize
}

// log returns more than log₂|z| + 2⁻²¹, if that is between ±2²⁹. The terms are rounded by less than
// 2⁻²² in all, and 10⁻⁶ is added. What is to spare covers the rounding of any multiple of the result.
func (z dyadic) log() float64 {
	w := z.wide()
	return math.Log2(max(squared(w.m), 1))/2 + float64(w.exp) + 1e-6
}

// shift sets to to ⌊n·2^by⌋.
func shift(to, n *big.Int, by int) *big.Int {
	if by >= 0 {
		return to.Lsh(n, uint(by))
	}
	return to.Rsh(n, uint(-by))
}

// at returns z in units of 2^exp, off by less than two of them.
func (z dyadic) at(exp int) dyadic {
	if exp == z.exp {
		return z
	}
	return dyadic{shift(new(big.Int), z.re, z.exp-exp), shift(new(big.Int), z.im, z.exp-exp), exp}
}

func (z dyadic) minus(other dyadic) dyadic {
	exp := min(z.exp, other.exp)
	z, other = z.at(exp), other.at(exp)
	return dyadic{new(big.Int).Sub(z.re, other.re), new(big.Int).Sub(z.im, other.im), exp}
}

// over returns z/other in units of 2^exp, off by less than four of them.
func (z dyadic) over(other dyadic, exp int) dyadic {
	var a, b big.Int
	norm := new(big.Int).Add(a.Mul(other.re, other.re), b.Mul(other.im, other.im))
	re := new(big.Int).Add(a.Mul(z.re, other.re), b.Mul(z.im, other.im))
	im := new(big.Int).Sub(a.Mul(z.im, other.re), b.Mul(z.re, other.im))
	by := z.exp - other.exp - exp
	return dyadic{re.Quo(shift(re, re, by), norm), im.Quo(shift(im, im, by), norm), exp}
}
