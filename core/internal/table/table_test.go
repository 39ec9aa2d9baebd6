package table_test

import (
	"fmt"
	"math/big"
	"testing"

	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/internal/table"
	"example.com/lacuna/core/poly"
)

// surd is rational + √2·irrational, a polynomial over a number field.
type surd struct{ rational, irrational poly.Poly }

func (f surd) Degree() int    { return max(f.rational.Degree(), f.irrational.Degree()) }
func (f surd) Has(d int) bool { return f.rational.Has(d) || f.irrational.Has(d) }

func (f surd) coefficient(d int) surd {
	return surd{poly.Q.Constant(f.rational.Coefficient(d)), poly.Q.Constant(f.irrational.Coefficient(d))}
}

type surds struct{}

func (surds) Mul(f, g surd) surd {
	return surd{
		f.rational.Mul(g.rational).AddScaled(big.NewRat(2, 1), f.irrational.Mul(g.irrational)),
		f.rational.Mul(g.irrational).Add(f.irrational.Mul(g.rational)),
	}
}

func (r surds) Eliminate(f, g surd) surd {
	f, g = r.Mul(f, g.coefficient(g.Degree())), r.Mul(g, f.coefficient(g.Degree()))
	return surd{f.rational.Sub(g.rational), f.irrational.Sub(g.irrational)}
}

func (surds) Simplify(f surd) surd { return f }

func (r surds) Row(f surd) surd {
	if f.Degree() < 0 {
		return f
	}
	lead := f.coefficient(f.Degree())
	f = r.Mul(f, surd{lead.rational, lead.irrational.Neg()})
	return surd{f.rational.Monic(), f.irrational.Scale(new(big.Rat).Inv(f.rational.Lead()))}
}

func degrees[P table.Polynomial](ring table.Ring[P], algebra []P, generators ...P) []int {
	t := table.New(algebra, generators)
	if err := t.Finish(ring, func() error { return nil }); err != nil {
		panic(err)
	}
	return t.Degrees()
}

func Example() {
	// The Apéry set of ⟨4, 6, 7⟩, by classes modulo 4.
	fmt.Println(degrees(table.Field{}, sample.Read("t^4, t^6+t"), poly.Q.Power(0)))
	// Output: [0 13 6 7]
}

// The two nodes of (t², t⁵ + 2a·t³ + 2t) merge when a² = 2, and then Ω misses a degree.
func TestOverANumberField(t *testing.T) {
	omega := func(rational, irrational string) []int {
		x, y := surd{rational: poly.Q.Power(2)}, surd{sample.Read(rational)[0], sample.Read(irrational)[0]}
		return degrees(surds{}, []surd{x, y}, surd{rational: x.rational.Derivative()}, surd{y.rational.Derivative(), y.irrational.Derivative()})
	}
	sample.Equal(t, "a tacnode at a = √2", omega("t^5+2t", "2t^3"), []int{2, 1})
	sample.Equal(t, "two nodes at a = √2/2", omega("t^5+2t", "t^3"), []int{0, 1})
}
