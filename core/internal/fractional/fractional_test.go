package fractional

import (
	"context"
	"errors"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
)

func ringOf(curve ...poly.Poly) *Ring {
	return NewRing(sample.Must(basis.NewAlgebra(context.Background(), curve...)), poly.FieldOf(curve...))
}

func (r *Ring) mustSpan(generators ...poly.Poly) *Module {
	ctx := context.Background()
	return sample.Must(r.Of(ctx, sample.Must(r.algebra.Module(ctx, generators...))))
}

func (op Operation) must(m, n *Module) *Module {
	return sample.Must(op.Apply(context.Background(), m, n))
}

// holds reports whether n ⊆ m. It uses a sum, which rests on no duality.
func holds(m, n *Module) bool { return Sum.must(m, n).degrees.Equal(m.degrees) }

// drawModules returns two modules over a small curve. The first may have a denominator.
func drawModules(t *rapid.T) (m, n *Module) {
	k := sample.Field(t)
	draw := func(least, most, low, high int) []poly.Poly { return sample.Polynomials(t, k, least, most, low, high) }
	if rapid.IntRange(0, 5).Draw(t, "irrational") == 5 {
		k = sample.Extension("a^2-2")
		draw = func(least, most, low, high int) []poly.Poly { return sample.Algebraics(t, k, least, most, low, high-1) }
	}
	algebra, err := basis.NewAlgebra(context.Background(), draw(2, 3, 3, 6)...)
	if err != nil {
		t.Skip("the index is above 1")
	}
	r := NewRing(algebra, k)
	m, n = r.mustSpan(draw(1, 2, 0, 6)...), r.mustSpan(draw(1, 3, 0, 6)...)
	return Colon.must(m, r.mustSpan(draw(1, 1, 0, 2)...)), n
}

func TestOperationsObeyTheirLaws(t *testing.T) {
	sample.Check(t, func(t *rapid.T) {
		m, n := drawModules(t)
		sum, product, meet, colon := Sum.must(m, n), Product.must(m, n), Intersection.must(m, n), Colon.must(m, n)
		sample.Equal(t, "d(M) ∪ d(N) ⊆ d(M + N)", sum.degrees.Includes(Sum.Predict(m.degrees, n.degrees)), true)
		sample.Equal(t, "d(M) + d(N) ⊆ d(M·N)", product.degrees.Includes(Product.Predict(m.degrees, n.degrees)), true)
		sample.Equal(t, "d(M ∩ N) ⊆ d(M) ∩ d(N)", Intersection.Predict(m.degrees, n.degrees).Includes(meet.degrees), true)
		sample.Equal(t, "d(M : N) ⊆ d(M) − d(N)", Colon.Predict(m.degrees, n.degrees).Includes(colon.degrees), true)
		sample.Equal(t, "(M : N)·N ⊆ M", holds(m, Product.must(colon, n)), true)
		sample.Equal(t, "M ⊆ M·N : N", holds(Colon.must(product, n), m), true)
		sample.Equal(t, "M ∩ N lies in both", holds(m, meet) && holds(n, meet), true)
		sample.Equal(t, "dim (M + N)/N = dim M/(M ∩ N)", len(sum.degrees.Minus(n.degrees)), len(m.degrees.Minus(meet.degrees)))
	})
}

func TestColonIsTheIntersectionOverGenerators(t *testing.T) {
	sample.Check(t, func(t *rapid.T) {
		m, n := drawModules(t)
		var want *Module
		for _, g := range multiples(n.own.factor.numerator, n.own.basis) {
			part := Colon.must(m, sample.Must(m.ring.Principal(g)))
			if want == nil {
				want = part
			}
			want = Intersection.must(want, part)
		}
		sample.Equal(t, "d(M : N)", Colon.must(m, n).degrees.Generators(), want.degrees.Generators())
	})
}

func TestKnownDegrees(t *testing.T) {
	r := ringOf(sample.Read("t^6+t, t^4")...)
	a, m := r.Algebra(), r.mustSpan(sample.Read("t^3, t^4")...)
	omega := r.mustSpan(sample.Read("6t^5+1, t^3")...)
	sample.Equal(t, "A : K[t]", Colon.must(a, r.Polynomials()).degrees.Generators(), []int{10, 11, 12, 13})
	sample.Equal(t, "M ∩ A", Intersection.must(m, a).degrees.Generators(), []int{4, 13})
	sample.Equal(t, "A : (A : M)", Colon.must(a, Colon.must(a, m)).degrees.Generators(), []int{3, 4, 5, 6})
	sample.Equal(t, "Ω : M", Colon.must(omega, m).degrees.Generators(), []int{-3, -2, -1, 0})
}

func TestUnluckyPrimesOnlyDelayTheConductor(t *testing.T) {
	r := ringOf(sample.Read("t^3-6t, 5t^4+t")...)
	ctx, unlucky := sample.WithPrimes(context.Background(), sample.TinyPrimes...)
	sample.Equal(t, "error", r.findConductor(ctx), nil)
	unlucky.Includes(t, "a leading coefficient", 5)
	sample.Equal(t, "degree", r.conductor.Degree(), 6)
	sample.Equal(t, "c + 1 is refused", sample.Must(r.holdsMultiples(ctx, r.conductor.Add(poly.Q.Power(0)))), false)
}

func TestLimitsAndCancellation(t *testing.T) {
	large := ringOf(sample.Read("t^40, t^41")...)
	_, err := Colon.Apply(context.Background(), large.Algebra(), large.Polynomials())
	sample.Equal(t, "genus", errors.Is(err, ErrGenus), true)

	r := ringOf(sample.Read("t^3+t, t^4")...)
	high := sample.Must(r.Principal(poly.Q.Power(MaxDegree)))
	_, err = Product.Apply(context.Background(), high, high)
	sample.Equal(t, "degree", errors.Is(err, ErrSize), true)

	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	_, err = Colon.Apply(ctx, r.Algebra(), r.Polynomials())
	sample.Equal(t, "cancelled", errors.Is(err, context.Canceled), true)
	sample.Equal(t, "afterwards", Colon.must(r.Algebra(), r.Polynomials()).degrees.Generators(), []int{6, 7, 8})
}
