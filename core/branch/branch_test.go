package branch

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

func Example() {
	ctx := context.Background()
	a, _ := NewAlgebra(ctx, poly.Q.Power(4), poly.Q.Power(6).Add(poly.Q.Power(7)))
	omega, _ := a.Differentials(ctx)
	witness, _ := a.Witness(ctx, 13)
	plane, _ := NewPlane(omega)
	fmt.Println(a.Semigroup().Generators(), omega.NonExact(), witness.Format("x", "y"))
	fmt.Printf("%+v", plane)
	// Output:
	// [4 6 13] [10 14] -x^3+y^2
	// {Exponents:[4 6 7] Milnor:16 Tjurina:14 Zariski:7}
}

// drawSeries favours even orders, so that a gcd has to drop.
func drawSeries(t *rapid.T, field poly.Field, least, most int) (list []poly.Poly) {
	for range rapid.IntRange(least, most).Draw(t, "count") {
		unit := sample.Polynomial(t, field, 0, 5).Shift(1).Add(field.Ints(rapid.SampledFrom([]int64{1, -1, 5}).Draw(t, "lowest")))
		list = append(list, unit.Shift(rapid.SampledFrom([]int{4, 6, 4, 6, 5, 7, 8, 9, 10, 3, 2, 1}).Draw(t, "order")))
	}
	return list
}

func drawAlgebra(t *rapid.T, field poly.Field, most int) *Algebra {
	a, err := NewAlgebra(context.Background(), drawSeries(t, field, 2, most)...)
	if _, improper := errors.AsType[*ImproperError](err); improper || sample.Must(a, err).semigroup.Conductor() > 50 {
		t.Skip("improper, or too large for the oracle")
	}
	return a
}

// oracle is a module modulo t^bound, as a vector space with one row for each order.
type oracle struct {
	bound int
	rows  map[int]poly.Poly
}

func newOracle(factors, generators []poly.Poly, bound int) oracle {
	o := oracle{bound, map[int]poly.Poly{}}
	for queue := slices.Clone(generators); len(queue) > 0; queue = queue[1:] {
		if f := o.reduce(queue[0], 0); !f.IsZero() {
			o.rows[f.Order()] = f.Scale(new(big.Rat).Inv(f.Coefficient(f.Order())))
			for _, factor := range factors {
				queue = append(queue, f.Mul(factor))
			}
		}
	}
	return o
}

func (o oracle) reduce(f poly.Poly, from int) poly.Poly {
	f = f.Truncate(o.bound)
	for d := from; d < o.bound; d++ {
		if row, ok := o.rows[d]; ok {
			f = f.SubScaled(f.Coefficient(d), row)
		}
	}
	return f
}

// requireModule checks orders, basis, remainders and witnesses. The oracle sees a whole
// multiplicity past the conductor, so it would show a gap there or a generator above it.
func requireModule(t *rapid.T, m *Module, generators []int, canonical []poly.Poly) {
	ctx, field := context.Background(), m.problem.field()
	o := newOracle(m.algebra.Generators(), m.Generators(), m.orders.Conductor()+m.algebra.semigroup.Multiplicity()+1)
	for d := range o.bound {
		_, occurs := o.rows[d]
		sample.Equal(t, fmt.Sprint("order ", d), m.orders.Contains(d), occurs)
	}
	var want []poly.Poly
	for _, d := range generators {
		want = append(want, o.reduce(o.rows[d], d+1))
	}
	sample.Equal(t, "basis", canonical, want)
	f := sample.Polynomial(t, field, 0, 20)
	sample.Equal(t, "remainder", sample.Must(m.Remainder(ctx, f)), o.reduce(f, 0))
	for _, d := range append(generators, o.bound-1) {
		sample.Equal(t, "witness", m.Combine(sample.Must(m.Witness(ctx, d))).Order(), d)
	}
	if _, err := m.Witness(ctx, m.orders.Conductor()-1); !errors.Is(err, basis.ErrNotMember) {
		t.Fatalf("a gap has a witness: %v", err)
	}
}

func TestAgainstLinearAlgebra(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		field := sample.Field(r)
		a := drawAlgebra(r, field, 3)
		requireModule(r, a.self, a.semigroup.Generators(), sample.Must(a.Basis(t.Context())))
		modules := []*Module{sample.Must(a.Module(t.Context(), drawSeries(r, field, 1, 3)...))}
		if field == poly.Q {
			modules = append(modules, sample.Must(a.Differentials(t.Context())))
		}
		for _, m := range modules {
			requireModule(r, m, m.orders.Generators(), sample.Must(m.Basis(t.Context())))
		}
	})
}

func invariants(generators ...poly.Poly) string {
	a := sample.Must(NewAlgebra(context.Background(), generators...))
	omega := sample.Must(a.Differentials(context.Background()))
	plane, _ := NewPlane(omega)
	return fmt.Sprint(a.semigroup.Generators(), omega.NonExact(), plane)
}

func TestCoordinatesDoNotMatter(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		curve := drawAlgebra(r, poly.Q, 2).Generators()
		inner := poly.Q.Ints(0, rapid.Int64Range(1, 3).Draw(r, "a"), rapid.Int64Range(-1, 1).Draw(r, "b"))
		x, y := curve[0].Compose(inner), curve[1].Compose(inner)
		sample.Equal(r, "invariants", invariants(x.Add(y).Add(poly.Q.Ints(3)), x.Sub(y).Add(x.Mul(y))), invariants(curve...))
	})
}

// For x = tᵐ the characteristic can be read off y, and gives μ = Σ (eᵢ₋₁ − eᵢ)(βᵢ − 1).
func TestPuiseuxCharacteristicAndMilnorNumber(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		m := rapid.SampledFrom([]int{4, 6, 8, 12}).Draw(r, "m")
		y, exponents, milnor := poly.Q.Zero(), []int{m}, 0
		for d, common := m, m; common > 1; {
			d += rapid.SampledFrom([]int{4, 2, 6, 3, 1}).Draw(r, "step")
			y = y.Add(poly.Q.Ints(rapid.Int64Range(1, 3).Draw(r, "coefficient")).Shift(d))
			if lower := semigroup.GCD(common, d); lower < common {
				exponents, milnor, common = append(exponents, d), milnor+(common-lower)*(d-1), lower
			}
		}
		plane, _ := NewPlane(sample.Must(sample.Must(NewAlgebra(t.Context(), y, poly.Q.Power(m))).Differentials(t.Context())))
		sample.Equal(r, "exponents", plane.Exponents, exponents)
		sample.Equal(r, "μ", plane.Milnor, milnor)
	})
}

// Modulo the first prime, these branches are special, improper, or of another multiplicity.
func TestUnluckyPrime(t *testing.T) {
	for _, curve := range []string{"t^4, t^6+%d*t^7+t^9", "t^4, t^6+%d*t^7", "t^5, t^6+%d*t^8+t^9", "%d*t^3+t^4, t^7+t^8"} {
		sample.Equal(t, curve, invariants(sample.Read(fmt.Sprintf(curve, 268435399))...), invariants(sample.Read(fmt.Sprintf(curve, 5))...))
	}
}

func TestTinyPrimesChangeNoOrders(t *testing.T) {
	orders := func(ctx context.Context, curve []poly.Poly) string {
		a := sample.Must(NewAlgebra(ctx, curve...))
		return fmt.Sprint(a.semigroup.Generators(), sample.Must(a.Differentials(ctx)).NonExact())
	}
	sample.Check(t, func(r *rapid.T) {
		curve := drawAlgebra(r, poly.Q, 2).Generators()
		ctx, _ := sample.WithPrimes(t.Context(), rapid.SampledFrom(sample.TinyPrimes[:5]).Draw(r, "p"))
		sample.Equal(r, "orders", orders(ctx, curve), orders(t.Context(), curve))
	})
	// Modulo 3 the multiplicity is another, and modulo 5 the semigroup.
	curve := sample.Read("3t^4+t^9, t^6+5t^7+t^9")
	ctx, unlucky := sample.WithPrimes(t.Context(), 3, 5)
	sample.Equal(t, "orders", orders(ctx, curve), "[4 6 13] [10 14]")
	unlucky.Includes(t, "the multiplicity", 3)
}

func TestIndex(t *testing.T) {
	f2 := sample.Must(poly.NewField(2))
	for _, c := range []struct {
		curve []poly.Poly
		index int
	}{
		{sample.Read("t^4, t^6"), 2},
		{sample.Read("(t^2+t^3)^2, (t^2+t^3)^3+(t^2+t^3)"), 2},
		{sample.Read("(t+t^2)^4, (t+t^2)^6+(t+t^2)^7"), 1},
		{sample.Read("t^3+t^5, 7"), 3},
		{[]poly.Poly{f2.Ints(0, 1, 1).Pow(2), f2.Power(6)}, 2},
	} {
		_, err := NewAlgebra(t.Context(), c.curve...)
		index := 1
		if improper, ok := errors.AsType[*ImproperError](err); ok {
			index = improper.Index
			sample.Equal(t, "composition", improper.Proper[0].Compose(improper.Inner), c.curve[0])
		} else if err != nil {
			t.Fatal(err)
		}
		sample.Equal(t, fmt.Sprint(c.curve), index, c.index)
	}
}

func TestCancelling(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	a := sample.Must(NewAlgebra(ctx, sample.Read("t^300, t^301+t^303")...))
	cancel()
	if _, err := a.Differentials(ctx); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
