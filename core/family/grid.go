package family

import (
	"math/rand/v2"
	"slices"

	"example.com/lacuna/core/internal/modular"
)

// arbitrary returns a nonzero residue that is unlikely to be special in any way.
func arbitrary(p modular.Prime) uint32 {
	return 1 + rand.New(rand.NewPCG(uint64(p), 0)).Uint32N(uint32(p)-1)
}

// grid holds the points q, q², q³, … modulo a prime. Interpolation at them takes two products of polynomials.
type grid struct {
	p modular.Prime
	q uint32
	// factorials[k] is (q − 1)⋯(qᵏ − 1), inverses[k] is one over that, and
	// kernel[k] is (−1)ᵏ·q^(k(k−1)/2) times the latter.
	factorials, inverses, kernel []uint32
}

// newGrid reports false if the first count points are not distinct.
func newGrid(p modular.Prime, count int) (*grid, bool) {
	g := &grid{p, arbitrary(p), []uint32{1}, []uint32{1}, []uint32{1}}
	for k, power, signed := 0, uint32(1), uint32(1); k+1 < count; k++ {
		signed, power = p.Neg(p.Mul(signed, power)), p.Mul(power, g.q)
		if power == 1 {
			return nil, false
		}
		g.factorials = append(g.factorials, p.Mul(g.factorials[k], power-1))
		g.inverses = append(g.inverses, p.Inv(g.factorials[k+1]))
		g.kernel = append(g.kernel, p.Mul(signed, g.inverses[k+1]))
	}
	return g, true
}

// interpolate returns the shortest f for which a^low·f(a) has the given values at the first points.
func (g *grid) interpolate(values []uint32, low int) []uint32 {
	p, n, v, back := g.p, len(values), slices.Clone(values), g.p.Inv(g.q)
	step := p.Pow(back, low)
	for i, scale := 0, step; i < n; i, scale = i+1, p.Mul(scale, step) {
		v[i] = p.Mul(p.Mul(v[i], scale), g.inverses[i])
	}
	// The first product gives f(q·z) in Newton's basis (z − 1)⋯(z − qᵏ⁻¹), with a factor q^(k(k−1)/2).
	v = p.Product(v, g.kernel[:n])[:n]
	for k, power, scale := 0, uint32(1), uint32(1); k < n; k, power, scale = k+1, p.Mul(power, back), p.Mul(scale, power) {
		v[k] = p.Mul(p.Mul(v[k], scale), g.factorials[k])
	}
	// The second expands that basis, by the q-binomial theorem.
	slices.Reverse(v)
	v = p.Product(v, g.kernel[:n])[:n]
	slices.Reverse(v)
	for k, power := 0, uint32(1); k < n; k, power = k+1, p.Mul(power, back) {
		v[k] = p.Mul(p.Mul(v[k], power), g.inverses[k])
	}
	return modular.Trim(v)
}
