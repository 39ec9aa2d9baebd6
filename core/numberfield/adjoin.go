package numberfield

import (
	"context"
	"math/big"
	"slices"

	"example.com/lacuna/core/internal/disc"
	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
)

// step asks for a root β of a monic squarefree polynomial over a field K.
type step struct {
	polynomial  poly.Poly
	irreducible bool
	// chosen is β. If it is nil, β is the root with the largest real part.
	chosen *disc.Root
	// above says that only roots above the real axis count, and that none lies on it.
	above   bool
	symbols []poly.Symbol
	letter  string
}

// primitive writes K[β]/(polynomial), for K = ℚ(a), as ℚ[θ]/(minimal).
type primitive struct{ minimal, a, beta poly.Poly }

func adjoin(ctx context.Context, s step) (poly.Poly, error) {
	k := s.polynomial.Field()
	basis := k.Extension().Basis
	for _, named := range basis {
		if len(named.Symbols) == 1 && len(s.symbols) == 1 && named.Symbols[0].String() == s.symbols[0].String() && named.Symbols[0].Index == s.symbols[0].Index {
			return k.Unflatten(named.Value), nil
		}
	}
	if size := k.Degree() * s.polynomial.Degree(); size > 2*MaxDegree || s.irreducible && size > MaxDegree {
		return poly.Poly{}, ErrDegree
	}
	p, err := findPrimitive(ctx, s.polynomial)
	if err != nil {
		return poly.Poly{}, err
	}
	theta, err := s.locate(ctx, p)
	if err == nil && !s.irreducible {
		p, err = p.factorAt(ctx, theta)
	}
	switch {
	case err != nil:
		return poly.Poly{}, err
	case p.minimal.Degree() > MaxDegree:
		return poly.Poly{}, ErrDegree
	case p.minimal.Degree() == k.Degree():
		powers, _, err := newPowers(ctx, p.a, p.minimal)
		return k.Unflatten(powers.express(p.beta)), err
	}
	e := poly.Extension{Minimal: p.minimal, Letter: s.letter, Base: k, Image: p.a}
	for _, named := range basis {
		e.Basis = append(e.Basis, poly.Named{Symbols: named.Symbols, Value: p.embed(named.Value)})
	}
	for i := 0; len(e.Basis) < p.minimal.Degree(); i++ {
		scale, symbols := product(e.Basis[i].Symbols, s.symbols)
		e.Basis = append(e.Basis, poly.Named{Symbols: symbols, Value: e.Basis[i].Value.Mul(p.beta).Rem(p.minimal).Scale(scale.Inv(scale))})
	}
	larger, err := embedded(ctx, e, theta)
	return larger.Unflatten(p.beta), err
}

// embed writes a polynomial in a as one in θ.
func (p primitive) embed(f poly.Poly) (image poly.Poly) {
	for d := f.Degree(); d >= 0; d-- {
		image = image.Mul(p.a).Rem(p.minimal).Add(f.Coeff(d).Poly())
	}
	return image
}

// findPrimitive tries θ = β, β + a, β + 2a, …, of which only finitely many fail.
func findPrimitive(ctx context.Context, g poly.Poly) (primitive, error) {
	k := g.Field()
	for slope := int64(0); ; slope++ {
		powers, minimal, err := newPowers(ctx, k.Power(1).AddScaled(big.NewRat(slope, 1), k.Generator()), g)
		if err != nil {
			return primitive{}, err
		}
		if minimal.Degree() == powers.size {
			return primitive{minimal, powers.express(k.Generator()), powers.express(k.Power(1))}, nil
		}
	}
}

// powers is the span over ℚ of the powers of θ in a quotient ring of dimension size. Above
// that degree a row holds an element, and up to it minus its polynomial in θ.
type powers struct {
	size int
	rows map[int]poly.Poly
}

// newPowers also returns the minimal polynomial of θ over ℚ.
func newPowers(ctx context.Context, theta, modulus poly.Poly) (powers, poly.Poly, error) {
	p := powers{modulus.Degree() * modulus.Field().Degree(), map[int]poly.Poly{}}
	for i, power := 0, modulus.Field().Power(0); ; i, power = i+1, power.Mul(theta).Rem(modulus) {
		if err := progress.Report(ctx, "building the number field", i, p.size); err != nil {
			return p, poly.Poly{}, err
		}
		row := p.reduce(power.Flatten().Shift(p.size + 1).Sub(poly.Q.Power(i)))
		if row.Degree() <= p.size {
			return p, row.Monic(), nil
		}
		p.rows[row.Degree()] = row
	}
}

func (p powers) reduce(f poly.Poly) poly.Poly {
	for !p.rows[f.Degree()].IsZero() {
		f, _ = f.Cancel(p.rows[f.Degree()])
	}
	return f
}

func (p powers) express(element poly.Poly) poly.Poly {
	return p.reduce(element.Flatten().Shift(p.size + 1))
}

// locate finds the value of θ at which a is the generator of K, and β is the root asked for.
// It drops those that are proved wrong, until one is left.
func (s step) locate(ctx context.Context, p primitive) (disc.Root, error) {
	isolated, err := disc.Isolate(ctx, p.minimal)
	if err != nil {
		return disc.Root{}, err
	}
	left, err := isolated.Over(ctx, s.polynomial.Field(), p.a)
	for ; err == nil; _, err = isolated.Refine(ctx, left) {
		beta := map[int]disc.Disc{}
		for _, i := range left {
			beta[i] = isolated.Discs[i].Image(p.beta)
		}
		if left = s.possible(left, beta); len(left) == 1 {
			return isolated.Root(left[0]), nil
		}
		if s.chosen != nil {
			if err := s.chosen.Refine(ctx); err != nil {
				return disc.Root{}, err
			}
		}
	}
	return disc.Root{}, err
}

// possible keeps the positions whose disc can hold the root asked for.
func (s step) possible(left []int, beta map[int]disc.Disc) []int {
	if s.chosen != nil {
		wanted := s.chosen.Disc()
		return slices.DeleteFunc(left, func(i int) bool { return !wanted.Meets(new(beta[i])) })
	}
	left = slices.DeleteFunc(left, func(i int) bool { return s.above && beta[i].IsBelowAxis() })
	sure := slices.DeleteFunc(slices.Clone(left), func(i int) bool { return s.above && beta[i].MeetsAxis() })
	return slices.DeleteFunc(left, func(i int) bool {
		return slices.ContainsFunc(sure, func(j int) bool { return beta[j].IsRightOf(beta[i]) })
	})
}

// factorAt passes to the irreducible factor of the minimal polynomial that vanishes at θ.
func (p primitive) factorAt(ctx context.Context, theta disc.Root) (primitive, error) {
	factors, complete, err := factoring.Factor(ctx, p.minimal)
	if err != nil {
		return p, err
	}
	if !complete {
		return p, ErrDegree
	}
	i, err := theta.FactorAmong(ctx, factors)
	return primitive{factors[i], p.a.Rem(factors[i]), p.beta.Rem(factors[i])}, err
}
