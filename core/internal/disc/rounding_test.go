package disc_test

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core/internal/disc"
	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
)

func (z gaussian) minus(w gaussian) gaussian {
	return gaussian{new(big.Rat).Sub(z.re, w.re), new(big.Rat).Sub(z.im, w.im)}
}

func (z gaussian) times(w gaussian) gaussian {
	mul := func(a, b *big.Rat) *big.Rat { return new(big.Rat).Mul(a, b) }
	return gaussian{new(big.Rat).Sub(mul(z.re, w.re), mul(z.im, w.im)), new(big.Rat).Add(mul(z.re, w.im), mul(z.im, w.re))}
}

func (z gaussian) squared() *big.Rat { return z.times(gaussian{z.re, new(big.Rat).Neg(z.im)}).re }

// The bound (R) of node.go, and the distances, against exact arithmetic.
func TestProductsKeepTheirErrorBound(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		// Clusters on both sides of 2⁻⁴⁵, where differences start to be taken exactly.
		g := sample.Polynomial(r, poly.Q, 1, 4)
		apart := power(2, -rapid.SampledFrom([]int{0, 30, 42, 44, 46, 60, 110}).Draw(r, "closeness"))
		f := sample.Must(factoring.Distinct(t.Context(), g.Mul(g.Translate(apart))))
		found, n := sample.Must(disc.Isolate(t.Context(), f)), f.Degree()
		i := rapid.IntRange(0, n-1).Draw(r, "node")
		node, computed, distance := found.Node(i)
		product := gaussian{f.Primitive().Lead(), new(big.Rat)}
		for j := range n {
			if other, _, _ := found.Node(j); j != i {
				difference := gaussian{node[0], node[1]}.minus(gaussian{other[0], other[1]})
				sample.Equal(r, "no node is nearer", difference.squared().Cmp(power(2, 2*distance)) >= 0, true)
				product = product.times(difference)
			}
		}
		share := gaussian{new(big.Rat).Mul(big.NewRat(int64(n+2), 1), power(2, -49)), new(big.Rat)}
		sample.Equal(r, "within (R)", product.minus(gaussian{computed[0], computed[1]}).squared().Cmp(product.times(share).squared()), -1)
	})
}

// Discs that touch must meet, at the ends of the range of float64 too.
func TestDiscsAreComparedExactly(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		exp := rapid.SampledFrom([]int{0, -60, 960, 3000, -1030, -1130, -3000}).Draw(r, "exponent")
		base := new(big.Int).Lsh(big.NewInt(rapid.Int64().Draw(r, "centre")), rapid.UintRange(0, 9).Draw(r, "shift"))
		draw := func() (disc.Disc, gaussian) {
			part := func() *big.Int {
				return new(big.Int).Add(base, big.NewInt(rapid.Int64Range(-300, 300).Draw(r, "offset")))
			}
			d := disc.Around(part(), part(), exp, exp+rapid.IntRange(0, 7).Draw(r, "radius"))
			re, im := d.Centre()
			return d, gaussian{re, im}
		}
		a, z := draw()
		b, w := draw()
		gap, reach := z.minus(w).squared(), new(big.Rat).Add(power(2, a.Radius()), power(2, b.Radius()))
		switch meets := a.Meets(&b); {
		case !meets && gap.Cmp(reach.Mul(reach, reach)) <= 0:
			r.Fatalf("%v and %v overlap", a, b)
		case meets && gap.Cmp(power(2, 2*max(a.Radius(), b.Radius())+6)) > 0:
			r.Fatalf("%v and %v are far apart", a, b)
		}
	})
}
