package numberfield

import (
	"math/big"
	"slices"

	"example.com/lacuna/core/poly"
)

// radical is the positive index-th root of a positive integer, perhaps times i. Radicals
// whose quotients are irrational are linearly independent over ℚ (Besicovitch, Mordell).
// So no factoring is needed as long as a field has a basis of them.
type radical struct {
	imaginary bool
	index     int
	radicand  *big.Int
}

// newRadical returns c and r with c·r the positive index-th root of a positive number.
// The index of r is the least possible.
func newRadical(number *big.Rat, index int) (*big.Rat, radical) {
	top, bottom := number.Num(), number.Denom()
	for q, rest := 2, index; rest > 1; q++ {
		for ; rest%q == 0; rest /= q {
			if a, b := exactRoot(top, q), exactRoot(bottom, q); a != nil && b != nil {
				top, bottom, index = a, b, index/q
			}
		}
	}
	if index == 1 {
		return new(big.Rat).SetFrac(top, bottom), radical{index: 1, radicand: big.NewInt(1)}
	}
	if index > MaxDegree {
		return nil, radical{index: index}
	}
	above, top := withoutPowers(top, index)
	below, bottom := withoutPowers(bottom, index)
	more, radicand := withoutPowers(top.Mul(top, power(bottom, index-1)), index)
	return new(big.Rat).SetFrac(above.Mul(above, more), below.Mul(below, bottom)), radical{index: index, radicand: radicand}
}

// withoutPowers returns a and b with n = a^index·b, and no small index-th power in b.
func withoutPowers(n *big.Int, index int) (a, b *big.Int) {
	a, b = big.NewInt(1), new(big.Int).Set(n)
	var quotient, rest big.Int
	for d := big.NewInt(2); d.Int64() < 200; d.Add(d, big.NewInt(1)) {
		divisor := power(d, index)
		if divisor.Cmp(b) > 0 {
			break
		}
		for quotient.QuoRem(b, divisor, &rest); rest.Sign() == 0; quotient.QuoRem(b, divisor, &rest) {
			a.Mul(a, d)
			b.Set(&quotient)
		}
	}
	return a, b
}

func power(n *big.Int, exponent int) *big.Int {
	return new(big.Int).Exp(n, big.NewInt(int64(exponent)), nil)
}

// exactRoot returns the index-th root of a positive n if that is an integer, and
// otherwise nil. Newton's method comes down to it from above.
func exactRoot(n *big.Int, index int) *big.Int {
	if n.BitLen() == 1 {
		return n
	} else if n.BitLen() <= index {
		return nil
	}
	x := new(big.Int).Lsh(big.NewInt(1), uint(n.BitLen()/index+1))
	for {
		next := new(big.Int).Quo(n, power(x, index-1))
		next.Add(next, new(big.Int).Mul(x, big.NewInt(int64(index-1))))
		if next.Quo(next, big.NewInt(int64(index))).Cmp(x) >= 0 {
			break
		}
		x = next
	}
	if power(x, index).Cmp(n) != 0 {
		return nil
	}
	return x
}

// common returns the radicands of r and s under one index.
func (r radical) common(s radical) (a, b *big.Int, index int) {
	for index = r.index; index%s.index != 0; {
		index += r.index
	}
	return power(r.radicand, index/r.index), power(s.radicand, index/s.index), index
}

// times returns r·s as a rational times a radical.
func (r radical) times(s radical) (*big.Rat, radical) {
	a, b, index := r.common(s)
	c, product := newRadical(new(big.Rat).SetInt(a.Mul(a, b)), index)
	if product.imaginary = r.imaginary != s.imaginary; c != nil && r.imaginary && s.imaginary {
		c.Neg(c)
	}
	return c, product
}

// over returns r/s if that is rational, and otherwise nil.
func (r radical) over(s radical) *big.Rat {
	if r.imaginary != s.imaginary || r.index != s.index {
		return nil
	}
	ratio := new(big.Rat).SetFrac(r.radicand, s.radicand)
	if a, b := exactRoot(ratio.Num(), r.index), exactRoot(ratio.Denom(), r.index); a != nil && b != nil {
		return new(big.Rat).SetFrac(a, b)
	}
	return nil
}

const imaginaryUnit = "i"

func (r radical) symbols() (symbols []poly.Symbol) {
	if r.imaginary {
		symbols = append(symbols, poly.Symbol{Index: 2, Letter: imaginaryUnit, Power: 1})
	}
	if r.index > 1 {
		symbols = append(symbols, poly.Symbol{Index: r.index, Radicand: []poly.Summand{{Coefficient: new(big.Rat).SetInt(r.radicand)}}, Power: 1})
	}
	return symbols
}

// radicalIn splits a product of symbols into a radical and the others. An extension
// may be written in the letter i, which then has no index.
func radicalIn(symbols []poly.Symbol) (r radical, others []poly.Symbol) {
	r = radical{index: 1, radicand: big.NewInt(1)}
	for _, s := range symbols {
		switch {
		case s.Letter == imaginaryUnit && s.Index == 2:
			r.imaginary = true
		case len(s.Radicand) == 1 && s.Radicand[0].Symbols == nil && s.Radicand[0].Coefficient.Sign() > 0:
			r.index, r.radicand = s.Index, s.Radicand[0].Coefficient.Num()
		default:
			others = append(others, s)
		}
	}
	return r, others
}

// product returns c and the symbols of a·b/c, with all radicals as one. Any other
// symbol of b is either a's last, or new.
func product(a, b []poly.Symbol) (*big.Rat, []poly.Symbol) {
	r, first := radicalIn(a)
	s, second := radicalIn(b)
	c, merged := r.times(s)
	if last := len(first) - 1; last >= 0 && len(second) == 1 && isSame(first[last], second[0]) {
		first[last].Power, second = first[last].Power+second[0].Power, nil
	}
	return c, slices.Concat(merged.symbols(), first, second)
}

func isSame(a, b poly.Symbol) bool {
	a.Power, b.Power = 1, 1
	return a.String() == b.String()
}
