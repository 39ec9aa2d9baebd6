package curve

import (
	"context"
	"errors"
	"math/big"
	"math/rand/v2"
	"slices"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// Obstruction names a theorem by which an over-ideal is no d(Ω).
type Obstruction int

// The obstructions that we know. The last two rule out plane curves only.
const (
	// Unobstructed means that no theorem here applies; a curve may still not exist.
	Unobstructed Obstruction = iota
	// NoLowDegree: for Γ = ⟨m, n⟩, the normal form gives a non-exact degree below m + n − 1, or none at all.
	NoLowDegree
	// NotQuasiHomogeneous: a plane curve without non-exact degrees has a Γ with two generators.
	NotQuasiHomogeneous
	// TooFewNonExact: a plane curve has at least 2^(h−1), and Γ has at most h + 1 generators.
	TooFewNonExact
)

// Obstruct looks for a theorem by which no curve, or no plane curve, has the
// given over-ideal of the exact degrees as its d(Ω).
func Obstruct(ideal semigroup.Ideal, plane bool) Obstruction {
	gamma := ideal.Semigroup()
	generators := gamma.Generators()
	ne := gamma.Exact().Colength() - ideal.Colength()
	switch {
	case len(generators) <= 2:
		// The algebra has a basis of two elements, so it is that of a plane curve.
		for d := 0; ne > 0 && d < generators[0]+generators[1]-1; d++ {
			if ideal.Contains(d) && !gamma.Contains(d+1) {
				return Unobstructed
			}
		}
		if ne > 0 {
			return NoLowDegree
		}
	case plane && ne == 0:
		return NotQuasiHomogeneous
	case plane && ne < 1<<min(len(generators)-2, 30):
		return TooFewNonExact
	}
	return Unobstructed
}

// Realization is a curve, and the degrees of its differentials.
type Realization struct {
	Curve []poly.Poly
	Ideal semigroup.Ideal
}

// Search tries curves with the same Γ as a model, until one has the target as its
// d(Ω) or the given number of tries is spent. It returns the first curve met for
// each ideal, the target last if it was found. It is repeatable, and simple curves
// come first. Finding nothing proves nothing.
func Search(ctx context.Context, model *basis.Algebra, target semigroup.Ideal, tries int) ([]Realization, error) {
	draw := newSampler(model)
	var found []Realization
	quiet := progress.With(ctx, func(string, int, int) {})
	for try := range tries {
		if err := progress.Report(ctx, "trying curves", try, tries); err != nil {
			return found, err
		}
		candidate := draw.curve(try)
		algebra, err := basis.NewAlgebra(quiet, candidate...)
		if _, improper := errors.AsType[*basis.ImproperError](err); improper || err == nil && !algebra.Semigroup().Equal(model.Semigroup()) {
			continue
		}
		if err != nil {
			return found, err
		}
		omega, err := algebra.Differentials(quiet)
		if err != nil {
			return found, err
		}
		if !slices.ContainsFunc(found, func(r Realization) bool { return r.Ideal.Equal(omega.Degrees()) }) {
			found = append(found, Realization{candidate, omega.Degrees()})
		}
		if omega.Degrees().Equal(target) {
			break
		}
	}
	return found, nil
}

// sampler draws curves. Random ones are nearly all nodal, so it draws sparse ones,
// and ones whose derivatives share roots, which are cusps.
type sampler struct {
	random  *rand.Rand
	model   []poly.Poly
	degrees []int
}

func newSampler(model *basis.Algebra) sampler {
	s := sampler{random: rand.New(rand.NewPCG(3, 4)), degrees: model.Semigroup().Generators()}
	s.model = slices.DeleteFunc(model.Generators(), func(f poly.Poly) bool { return f.Degree() < 1 })
	if sequence := model.Sequence(); len(s.degrees) > 2 && sequence != nil {
		s.degrees = sequence[:2]
	}
	return s
}

func (s sampler) curve(try int) []poly.Poly {
	curve := make([]poly.Poly, len(s.degrees))
	for i, degree := range s.degrees {
		curve[i] = poly.Q.Power(degree)
	}
	// First the monomial curve, then each with one more term.
	for i, f := range curve {
		if try < f.Degree() {
			if try > 0 {
				curve[i] = f.Add(poly.Q.Power(f.Degree() - try))
			}
			return curve
		}
		try -= f.Degree() - 1
	}
	switch s.random.IntN(4) {
	case 0:
		curve = slices.Clone(s.model)
		i := s.random.IntN(len(curve))
		curve[i] = s.perturbed(curve[i], 1)
	case 1:
		cusps := s.cusps()
		for i, degree := range s.degrees {
			curve[i] = integral(cusps.Mul(s.perturbed(poly.Q.Power(degree-1-cusps.Degree()), 0))).Primitive()
		}
	default:
		for i, f := range curve {
			for range s.random.IntN(3) {
				f = s.perturbed(f, 1)
			}
			curve[i] = f
		}
	}
	return curve
}

// perturbed changes one lower coefficient of f, of degree least or more, by a small integer.
func (s sampler) perturbed(f poly.Poly, least int) poly.Poly {
	if f.Degree() <= least {
		return f
	}
	degree := least + s.random.IntN(f.Degree()-least)
	if s.random.IntN(4) == 0 {
		return f.Sub(poly.Q.Monomial(f.Coefficient(degree), degree))
	}
	return f.Add(poly.Q.Monomial(big.NewRat(s.random.Int64N(7)-3, 1), degree))
}

func (s sampler) cusps() poly.Poly {
	product := poly.Q.Power(0)
	for range s.random.IntN(s.degrees[0]) {
		product = product.Mul(poly.Q.Ints([]int64{0, 0, 0, 1, -1, 2}[s.random.IntN(6)], 1))
	}
	return product
}

func integral(f poly.Poly) poly.Poly {
	var total poly.Poly
	for _, term := range f.Terms() {
		degree := term.Exponents[0] + 1
		total = total.AddScaled(big.NewRat(1, int64(degree)), poly.Q.Monomial(term.Coefficient, degree))
	}
	return total
}
