package curve

import (
	"context"
	"math/big"
	"math/rand/v2"
	"slices"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/internal/series"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// sampler draws curves. Random ones are nearly all nodal, so it draws sparse ones,
// and ones whose derivatives share roots, which are cusps.
type sampler struct {
	random  *rand.Rand
	model   []poly.Poly
	degrees []int
	// exponents holds those of X(T) at which the gcd drops, if Γ needs more than the two degrees.
	exponents []int
}

func newSampler(model *basis.Algebra) sampler {
	s := sampler{random: rand.New(rand.NewPCG(3, 4)), degrees: model.Semigroup().Generators()}
	s.model = slices.DeleteFunc(model.Generators(), func(f poly.Poly) bool { return f.Degree() < 1 })
	if sequence := model.Sequence(); len(s.degrees) > 2 && sequence != nil {
		s.degrees, s.exponents = sequence[:2], []int{sequence[1]}
		a, _ := semigroup.Arrange(sequence...) // a sequence has gcd 1
		for k, e := range a.E[:len(a.E)-1] {
			s.exponents = append(s.exponents, s.exponents[k]+a.R[k+2]-e*a.R[k+1])
		}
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

// steered changes the second polynomial of a drawn curve so that its positive
// Newton–Puiseux exponents are the model's. Chance alone would hardly ever do that.
func (s sampler) steered(ctx context.Context, curve []poly.Poly) ([]poly.Poly, error) {
	if s.exponents == nil || !slices.Equal(poly.Degrees(curve), s.degrees) {
		return curve, nil
	}
	y, x := curve[0].Monic(), curve[1]
	for j, rest, gcd := x.Degree(), x, y.Degree(); j > 0 && gcd > 1; j-- {
		// Tʲ, where Y = Tᵐ, without its terms of degree 0 and below.
		power, err := series.Whole(ctx, y, j)
		if err != nil {
			return nil, err
		}
		c := rest.Coefficient(j)
		switch rest = rest.SubScaled(c, power); {
		case slices.Contains(s.exponents, j):
			if gcd = semigroup.GCD(gcd, j); c.Sign() == 0 {
				x = x.Add(power)
			}
		case j%gcd != 0:
			x = x.SubScaled(c, power)
		}
	}
	return []poly.Poly{y, x}, nil
}
