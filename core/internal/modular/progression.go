package modular

import "slices"

// Progression holds the points q, q², …, qⁿ modulo a prime. Interpolation at them takes two products of
// polynomials (Bostan and Schost, Polynomial evaluation and interpolation on special sets of points, 2005).
type Progression struct {
	p Prime
	q uint32
	// factorials[k] is [k]! = (q − 1)(q² − 1)⋯(qᵏ − 1), and inverses[k] is 1/[k]!.
	factorials, inverses []uint32
	// kernel[k] is (−1)ᵏ·q^(k(k−1)/2)/[k]!.
	kernel []uint32
}

// NewProgression takes a nonzero ratio q. It reports false if the n points are not distinct.
func NewProgression(p Prime, q uint32, n int) (*Progression, bool) {
	g := &Progression{p, q, []uint32{1}, []uint32{1}, []uint32{1}}
	power, numerator := uint32(1), uint32(1)
	for k := 1; k < n; k++ {
		numerator = p.Neg(p.Mul(numerator, power))
		power = p.Mul(power, q)
		if power == 1 {
			return nil, false
		}
		g.factorials = append(g.factorials, p.Mul(g.factorials[k-1], power-1))
		g.inverses = append(g.inverses, p.Inv(g.factorials[k]))
		g.kernel = append(g.kernel, p.Mul(numerator, g.inverses[k]))
	}
	return g, true
}

// Prime returns that of the points.
func (g *Progression) Prime() Prime { return g.p }

// Interpolate returns the f of least degree for which z^order·f(z) has the given values at the first points.
func (g *Progression) Interpolate(values []uint32, order int) []uint32 {
	p, n := g.p, len(values)
	back := p.Inv(g.q)

	// v[i] = h(qⁱ)/[i]!, where h(z) = f(q·z).
	v := make([]uint32, n)
	step := p.Pow(back, order)
	scale := step
	for i, value := range values {
		v[i] = p.Mul(p.Mul(value, scale), g.inverses[i])
		scale = p.Mul(scale, step)
	}

	// This product gives q^(k(k−1)/2) times the coefficients of h in Newton's basis (z − 1)⋯(z − qᵏ⁻¹).
	v = p.Product(v, g.kernel[:n])[:n]
	power, scale := uint32(1), uint32(1)
	for k := range v {
		v[k] = p.Mul(p.Mul(v[k], scale), g.factorials[k])
		scale = p.Mul(scale, power)
		power = p.Mul(power, back)
	}

	// This one expands that basis, by the q-binomial theorem. It gives [k]! times the coefficients of h.
	slices.Reverse(v)
	v = p.Product(v, g.kernel[:n])[:n]
	slices.Reverse(v)
	power = 1
	for k := range v {
		v[k] = p.Mul(p.Mul(v[k], power), g.inverses[k])
		power = p.Mul(power, back)
	}
	return Trim(v)
}
