package zeros

import (
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/lacuna/core/internal/bivariate"
	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
)

// of takes the coefficients of 1, y, y², …, each constant first.
func of(rows ...[]int64) (f bivariate.Poly) {
	for _, row := range rows {
		f = append(f, poly.Q.Ints(row...))
	}
	return f
}

// dense returns a polynomial of a total degree with no zero coefficient.
func dense(random *rand.Rand, degree int) bivariate.Poly {
	rows := make([][]int64, degree+1)
	for k := range rows {
		for range degree - k + 1 {
			rows[k] = append(rows[k], (1+random.Int64N(99))*(1-2*random.Int64N(2)))
		}
	}
	return of(rows...)
}

func product(t *testing.T, factors ...bivariate.Poly) bivariate.Poly {
	f := of([]int64{1})
	for _, g := range factors {
		f = sample.Must(f.Mul(t.Context(), g))
	}
	return f
}

func TestFactorsAndGCD(t *testing.T) {
	base := newBase(2).Int64()
	factors := []bivariate.Poly{
		bivariate.X(), bivariate.Y(),
		of([]int64{-2, 0, 1}),
		of([]int64{0, 0, 1}, nil, []int64{1}),           // splits over ℂ
		of([]int64{base - 1, -1}, nil, []int64{1}),      // splits at the first base
		of([]int64{1}, []int64{-base, 1}),               // loses its degree there
		of([]int64{1 << 60, 3}, []int64{7, 0, 1 << 50}), // needs a large base
	}
	f := product(t, append(factors, factors[0], factors[3], factors[3])...)
	got := sample.Must(Factors(t.Context(), f))
	for _, want := range factors {
		if len(got) != len(factors) || !slices.ContainsFunc(got, Curve(want).Is) {
			t.Fatalf("the factors are %v, which should have %v", got, want)
		}
	}
	common := product(t, factors[2], factors[3], factors[6])
	gcd := sample.Must(GCD(t.Context(), f, product(t, common, factors[6], of([]int64{1, 1}, []int64{1}))))
	if !equal(normal(gcd), normal(common)) {
		t.Errorf("the gcd is %v, want %v", gcd, common)
	}
}

// The resultant with (y − u)(y − v)(y − w) is the product of the values at u, v and w, up to sign.
func TestResultant(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for degree := range 6 {
		g, f, want := dense(random, degree), of([]int64{1}), poly.Q.Power(0)
		for range 3 {
			root := poly.Q.Ints(0, random.Int64N(9), random.Int64N(9))
			f = product(t, f, bivariate.Of(root.Neg(), poly.Q.Power(0)))
			want = want.Mul(g.Terms().Substitute(poly.Q.Power(1), root))
		}
		if got := sample.Must(newResultant(f, g).exact(t.Context())); !got.Equal(want) {
			t.Errorf("degree %d: got %v, want %v", degree, got, want)
		}
	}
}

func countOf(orbits []Locus) (count int) {
	for _, z := range orbits {
		count += z.Count
	}
	return count
}

// Two cubics meet in nine points, which are found without a number field. The number field is the check.
func TestOrbitsWithAndWithoutAField(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(2, 2))
	f, g, u, v := dense(random, 3), dense(random, 3), dense(random, 2), dense(random, 2)
	orbits := sample.Must(Orbits(ctx, f, product(t, g, u), product(t, g, v)))
	if len(orbits) != 1 || orbits[0].Count != 9 || len(orbits[0].Equations) != 3 {
		t.Fatalf("got %v", orbits)
	}
	z := orbits[0]
	inField := sample.Must(newLine(z.Equations[0][0]).orbits(ctx, []bivariate.Poly{f, g}))[0]
	if !sample.Must(z.Equal(ctx, inField)) || !sample.Must(inField.Equal(ctx, z)) || !sample.Must(z.Kills(ctx, g)) {
		t.Errorf("%v is not %v", z, inField)
	}
	// This is zero at the reductions modulo the first prime.
	if sample.Must(z.Kills(ctx, g.Add(of([]int64{int64(firstWithPoint(t, z))})))) {
		t.Error("one prime was enough")
	}
}

func firstWithPoint(t *testing.T, z Locus) modular.Prime {
	for p := range modular.Primes() {
		if len(sample.Must(z.Modulo(t.Context(), p))) > 0 {
			return p
		}
	}
	return 0
}

func TestTwoPointsAboveEachRoot(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	inSquare := func(f bivariate.Poly) bivariate.Poly {
		return f.Transposed().Map(func(c poly.Poly) poly.Poly { return factoring.Inflated(c, 2) }).Transposed()
	}
	if orbits := sample.Must(Orbits(t.Context(), inSquare(dense(random, 3)), inSquare(dense(random, 3)))); countOf(orbits) != 18 {
		t.Errorf("got %d points, want 18", countOf(orbits))
	}
}
