package singular_test

import (
	"math"
	"math/big"
	"math/cmplx"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core/branch"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/singular"
)

// draw returns a proper curve. Random ones have only nodes, so its polynomials share
// factors, which plants multiple points, or their derivatives do, which plants cusps.
func draw(r *rapid.T, coordinates int) subject {
	return plant(r, sample.Read("t, t, t-1, t+1, 2t-1, t^2+1, t^2-2"), coordinates)
}

func plant(r *rapid.T, factors []poly.Poly, coordinates int) subject {
	common := factors[0].Field().Power(0)
	for _, f := range rapid.SliceOfN(rapid.SampledFrom(factors), 0, 3).Draw(r, "factors") {
		common = common.Mul(f)
	}
	cusps, curve := rapid.Bool().Draw(r, "cusps"), make([]poly.Poly, coordinates)
	for i := range curve {
		if curve[i] = common.Mul(sample.Polynomial(r, poly.Q, i, 3)); cusps {
			curve[i] = integral(curve[i])
		}
	}
	s, err := newSubject(curve)
	if err != nil {
		r.Skip("improper")
	}
	return s
}

func drawAny(r *rapid.T) subject { return draw(r, rapid.IntRange(2, 3).Draw(r, "coordinates")) }

func integral(f poly.Poly) (total poly.Poly) {
	for d := range f.Degree() + 1 {
		total = total.AddScaled(big.NewRat(1, int64(d+1)), f.Scalar(d).Shift(d+1))
	}
	return total
}

func TestPointsAddUp(t *testing.T) {
	sample.Check(t, func(r *rapid.T) { addsUp(r, drawAny(r)) })
}

func addsUp(r rapid.TB, s subject) {
	var delta, tjurina, nonExact, loopsAndGap int
	counts := map[singular.Invariants]int{}
	for _, p := range s.points() {
		delta, tjurina, nonExact, loopsAndGap = delta+p.Delta, tjurina+p.Tjurina, nonExact+p.NonExact(), loopsAndGap+len(p.Values)-1+p.Milnor-p.Tjurina
		if counts[p.Invariants]++; p.Defect < 0 || p.Delta < p.Multiplicity-1 || p.Multiplicity < p.Branches {
			r.Fatalf("impossible: %+v", p)
		}
	}
	gamma := s.algebra.Semigroup()
	ne := len(s.omega.Degrees().Minus(gamma.Exact()))
	sample.Equal(r, "Σδ", delta, gamma.Genus())
	sample.Equal(r, "shares of ne", nonExact, ne)
	if len(s.curve) == 2 {
		sample.Equal(r, "Στ", tjurina, gamma.Conductor()-ne)
		sample.Equal(r, "Σ(r − 1) + Σ(μ − τ)", loopsAndGap, ne)
	}
	for _, k := range s.kinds() {
		sample.Equal(r, "count", counts[k.Invariants], k.Count)
	}
}

// census counts the points by all that a real change of coordinates keeps.
func census(s subject) map[[2]bool][]singular.Invariants {
	found := map[[2]bool][]singular.Invariants{}
	points := s.points()
	for _, k := range s.kinds() {
		for _, p := range points {
			if key := [2]bool{p.Real, p.Isolated}; p.Invariants == k.Invariants {
				found[key] = append(found[key], p.Invariants)
			}
		}
	}
	return found
}

func TestCoordinatesDoNotMatter(t *testing.T) {
	numbers := sample.Read("1, -1, 2, -3/7, 1000, 10^-20")
	sample.Check(t, func(r *rapid.T) {
		s := drawAny(r)
		number := func() poly.Poly { return rapid.SampledFrom(numbers).Draw(r, "number") }
		inner, moved := number().Shift(1).Add(number()), slices.Clone(s.curve)
		for i, f := range moved {
			moved[i] = f.Compose(inner)
		}
		for i := range moved {
			moved[i] = moved[i].Mul(number()).Add(moved[(i+1)%len(moved)].Mul(number())).Add(number())
		}
		sample.Equal(r, "points", census(sample.Must(newSubject(moved))), census(s))
	})
}

func TestLoneBranchAgreesWithItsPoint(t *testing.T) {
	curves, compared := 0, 0
	sample.Check(t, func(r *rapid.T) {
		s := drawAny(r)
		curves++
		for _, p := range s.points() {
			if at, rational := new(big.Rat).SetString(p.Values[0].Exact); rational && p.Branches == 1 {
				sample.Equal(r, "multiplicity, δ and ne", []int{p.Multiplicity, p.Delta, p.NonExact()}, local(t, s.curve, at))
				compared++
			}
		}
	})
	if 5*compared < curves {
		t.Errorf("only %d branches of %d curves were compared", compared, curves)
	}
}

func local(t *testing.T, curve []poly.Poly, at *big.Rat) []int {
	var shifted []poly.Poly
	for _, f := range curve {
		shifted = append(shifted, f.Compose(poly.Q.Power(1).Add(poly.Q.Constant(at))).Sub(poly.Q.Constant(f.At(at))))
	}
	algebra := sample.Must(branch.NewAlgebra(t.Context(), shifted...))
	gamma := algebra.Semigroup()
	return []int{gamma.Generators()[0], gamma.Genus(), len(sample.Must(algebra.Differentials(t.Context())).NonExact())}
}

// Only with two points that are not simple does a share need traces on K[t]/Ω or K[t]/A.
func TestSeveralHardPoints(t *testing.T) {
	for _, derivatives := range []string{"t^2(t-1)^3, t^6(t-1)^4", "t^3(t-1)^3, t^4(t-1)^5", "t^3(t-1)^2, t^4(t-1)^6, t^8(t-1)^7"} {
		curve := sample.Read(derivatives)
		for i, f := range curve {
			curve[i] = integral(f)
		}
		var got, want [][]int
		for _, p := range sample.Must(newSubject(curve)).points() {
			if at, rational := new(big.Rat).SetString(p.Values[0].Exact); rational && p.Branches == 1 {
				got, want = append(got, []int{p.Multiplicity, p.Delta, p.NonExact()}), append(want, local(t, curve, at))
			}
		}
		sample.Equal(t, derivatives+": cusps", len(got), 2)
		sample.Equal(t, derivatives, got, want)
	}
}

// Sturm's theorem, on the minimal polynomials, is a second opinion on each number.
func TestNumbersAreRootsOfTheirPolynomials(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		s := drawAny(r)
		points := s.points()
		if len(points) == 0 {
			return
		}
		i := rapid.IntRange(0, len(points)-1).Draw(r, "point")
		p, defining := points[i], sample.Must(s.Defining(t.Context(), i))
		polynomials := slices.Concat(defining.Values, defining.Coordinates)
		for k, number := range slices.Concat(p.Values, p.Coordinates) {
			f := polynomials[k]
			sample.Equal(r, "rational", number.Exact != "", f.Degree() == 1)
			re, reach := number.Near[0], 1e-11*cmplx.Abs(number.Complex())+1e-300
			nearby := sample.Sturm(f, new(big.Rat).SetFloat64(re-reach), new(big.Rat).SetFloat64(re+reach))
			sample.Equal(r, number.String()+" is real", number.Real, nearby > 0 && math.Abs(number.Near[1]) <= reach)
		}
		for k, f := range s.curve {
			if rest := defining.Coordinates[k].Compose(f).Rem(defining.Values[0]); !rest.IsZero() {
				r.Fatalf("%v does not vanish at coordinate %d", defining.Coordinates[k], k)
			}
		}
		sample.Equal(r, "real", p.Real, !slices.ContainsFunc(p.Coordinates, func(n singular.Number) bool { return !n.Real }))
	})
}
