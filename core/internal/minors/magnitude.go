package minors

import "math/big"

// magnitude is the number mantissa·2^exponent, with a mantissa that is zero or has exactly
// mantissaBits bits. Every operation rounds up, so its result is an upper bound.
type magnitude struct {
	mantissa uint64
	exponent int
}

const mantissaBits = 24

var unit = magnitude{1 << (mantissaBits - 1), 1 - mantissaBits}

// magnitudeOf bounds |n|.
func magnitudeOf(n *big.Int) magnitude {
	excess, size := n.BitLen()-mantissaBits, new(big.Int).Abs(n)
	if excess <= 0 {
		return magnitude{size.Uint64() << -excess, excess}
	}
	return rounded(size.Rsh(size, uint(excess)).Uint64()+1, excess)
}

// rounded takes a mantissa that may be a few bits too long.
func rounded(mantissa uint64, exponent int) magnitude {
	for mantissa >= 1<<mantissaBits {
		mantissa, exponent = (mantissa+1)/2, exponent+1
	}
	return magnitude{mantissa, exponent}
}

func (m magnitude) isZero() bool { return m.mantissa == 0 }

// bits returns b with m < 2ᵇ.
func (m magnitude) bits() int { return m.exponent + mantissaBits }

func (m magnitude) plus(n magnitude) magnitude {
	if m.isZero() || !n.isZero() && m.exponent < n.exponent {
		m, n = n, m
	}
	if n.isZero() {
		return m
	}
	return rounded(m.mantissa+n.mantissa>>uint(m.exponent-n.exponent)+1, m.exponent)
}

func (m magnitude) times(n magnitude) magnitude {
	if m.isZero() || n.isZero() {
		return magnitude{}
	}
	return rounded(m.mantissa*n.mantissa>>(mantissaBits-1)+1, m.exponent+n.exponent+mantissaBits-1)
}

// inverse needs a nonzero m.
func (m magnitude) inverse() magnitude {
	return rounded(1<<(2*mantissaBits-1)/m.mantissa+1, 1-2*mantissaBits-m.exponent)
}
