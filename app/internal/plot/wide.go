package plot

import "math/big"

// wide is a number of about 32 digits: a float, and its rounding error.
type wide struct{ high, low float64 }

func (a wide) plus(b wide) wide {
	sum := a.high + b.high
	part := sum - a.high
	low := (a.high - (sum - part)) + (b.high - part) + a.low + b.low
	high := sum + low
	return wide{high, low - (high - sum)}
}

// times is Dekker's product. The conversions keep the compiler from fusing operations.
func (a wide) times(c float64) wide {
	product := float64(a.high * c)
	a1, a2 := halves(a.high)
	c1, c2 := halves(c)
	return wide{product, ((a1*c1 - product) + a1*c2 + a2*c1) + a2*c2 + a.low*c}
}

// halves splits a float into two of 26 bits, whose products are exact.
func halves(x float64) (high, low float64) {
	spread := float64(x * (1<<27 + 1))
	high = spread - (spread - x)
	return high, x - high
}

func newWide(x *big.Float) wide {
	high, _ := x.Float64()
	low, _ := new(big.Float).Sub(x, big.NewFloat(high)).Float64()
	return wide{high, low}
}
