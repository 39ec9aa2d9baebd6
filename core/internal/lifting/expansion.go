package lifting

import (
	"context"
	"math/big"
	"math/bits"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/progress"
)

// expansion recovers rationals from more and more of their digits in base p.
type expansion struct {
	p      modular.Prime
	digits [][]uint32
	// probe holds those of a fixed combination, which nearly always has the whole denominator.
	probe   []uint32
	carry   uint64
	nextTry int
	// squares[i] is p to the power 2ⁱ.
	squares []*big.Int
}

func newExpansion(p modular.Prime, count int) *expansion {
	return &expansion{p: p, digits: make([][]uint32, count), squares: []*big.Int{big.NewInt(int64(p))}}
}

// add takes one more digit of each number.
func (e *expansion) add(digits []uint32) {
	for i, digit := range digits {
		e.digits[i] = append(e.digits[i], digit)
		e.carry += uint64(digit) * uint64(uint32(i+1)*2654435761>>26+1)
	}
	e.probe, e.carry = append(e.probe, uint32(e.carry%uint64(e.p))), e.carry/uint64(e.p)
}

// value returns the integer with at least one given digit.
func (e *expansion) value(digits []uint32) *big.Int {
	switch len(digits) {
	case 1:
		return big.NewInt(int64(digits[0]))
	case 2:
		return big.NewInt(int64(digits[0]) + int64(digits[1])*int64(e.p))
	}
	level := bits.Len(uint(len(digits)-1)) - 1
	for len(e.squares) <= level {
		last := e.squares[len(e.squares)-1]
		e.squares = append(e.squares, new(big.Int).Mul(last, last))
	}
	value := new(big.Int).Mul(e.value(digits[1<<level:]), e.squares[level])
	return value.Add(value, e.value(digits[:1<<level]))
}

func (e *expansion) power(n int) *big.Int {
	return new(big.Int).Exp(e.squares[0], big.NewInt(int64(n)), nil)
}

// scaled returns the integer nearest to 0 that is congruent to a factor times the digits' value.
func (e *expansion) scaled(digits []uint32, factor, modulus *big.Int) *big.Int {
	n := new(big.Int).Mul(e.value(digits), factor)
	if other := new(big.Int).Sub(n.Rem(n, modulus), modulus); other.CmpAbs(n) < 0 {
		return other
	}
	return n
}

// rationals returns a denominator, and numerators congruent to it times the numbers modulo
// some pᵏ, which is above 2^slack times each of them. The denominator is nil while
// more digits are needed.
func (e *expansion) rationals(ctx context.Context, slack int) (numerators []*big.Int, denominator *big.Int, _ error) {
	const margin = 24 // makes a wrong guess rare, and leaves room for factors that the probe loses
	known := len(e.probe)
	if known < e.nextTry {
		return nil, nil, nil
	}
	e.nextTry = known + known/12
	modulus := e.power(known)
	maxBits := (modulus.BitLen() - margin) / 2
	denominator, ok := reconstruct(e.value(e.probe), modulus, maxBits)
	if !ok {
		return nil, nil, nil
	}
	// With the denominator known, about half of the digits are enough.
	size := max(denominator.BitLen(), e.scaled(e.probe, denominator, modulus).BitLen())
	used := min(known*(size+slack+margin)/modulus.BitLen()+1+known/64, known)
	short := e.power(used)
	room := short.BitLen() - 1 - slack
	for len(numerators) < len(e.digits) {
		if err := progress.Report(ctx, "combining products", len(numerators), len(e.digits)); err != nil {
			return nil, nil, err
		}
		digits := e.digits[len(numerators)]
		if n := e.scaled(digits[:used], denominator, short); n.BitLen() <= room {
			numerators = append(numerators, n)
			continue
		}
		factor, ok := reconstruct(e.scaled(digits, denominator, modulus), modulus, maxBits)
		if !ok || factor.BitLen() == 1 || denominator.BitLen() > room {
			return nil, nil, nil
		}
		for _, n := range append(numerators, denominator) {
			n.Mul(n, factor)
		}
	}
	for _, n := range append(numerators, denominator) {
		if n.BitLen() > room {
			return nil, nil, nil
		}
	}
	return numerators, denominator, nil
}
