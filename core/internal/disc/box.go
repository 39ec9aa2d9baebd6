package disc

import (
	"math"
	"math/big"
)

// box is a rectangle around a disc. It makes quick work of most comparisons, and rounds
// nothing: its sides are found in integers and fit a float64, and they are only compared.
type box struct{ re, im interval }

type interval struct{ low, high float64 }

func newBox(centre dyadic, radius int) box {
	return box{around(centre.re, centre.exp, radius), around(centre.im, centre.exp, radius)}
}

// around encloses the reals within 2^radius of x = n·2^exp.
//
// Take a unit of at least 2^radius in which |x| < 2⁵², and m = ⌊x/unit⌋. Then m − 1 and m + 2
// units serve, and have at most 53 bits. The unit is too large to underflow. An end that
// overflows to ±∞ still compares rightly with every finite one.
func around(n *big.Int, exp, radius int) interval {
	unit := max(radius, n.BitLen()+exp-52, -1000)
	m := shift(new(big.Int), n, exp-unit).Int64()
	return interval{math.Ldexp(float64(m-1), unit), math.Ldexp(float64(m+2), unit)}
}

func (a interval) misses(b interval) bool { return a.high < b.low || b.high < a.low }

func (a *box) misses(b *box) bool { return a.re.misses(b.re) || a.im.misses(b.im) }

func (a box) conjugate() box { return box{a.re, interval{-a.im.high, -a.im.low}} }
