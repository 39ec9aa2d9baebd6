// Package isomorphism decides whether two subalgebras of K[t] with finite codimension
// are isomorphic over the algebraic closure of K.
//
// K[t] is the normalization of both, so an isomorphism A → B extends to an automorphism
// t ↦ αt + β of K[t]. It keeps degrees, so A and B have one semigroup Γ.
//
//  1. Let n be the least member of Γ that is not 0 in K, and suppose that n − 1 is a gap,
//     as it is in characteristic 0. The monic elements of degree n then share their
//     coefficient c of tⁿ⁻¹, and t ↦ t + s adds ns to it. So just one translate of an
//     algebra has c = 0. Call it centred.
//  2. A substitution between centred algebras keeps c = 0, so it has β = 0.
//  3. The substitution t ↦ αt takes the canonical basis of A to that of A(αt), up to
//     scalars: it turns the coefficient a of tʲ in the element of degree d into a·αʲ⁻ᵈ.
//     If b is that coefficient in B, then A(αt) = B exactly if always b·αᵈ⁻ʲ = a.
//  4. Euclid's algorithm on the exponents turns these equations into one, αᵏ = q with
//     q ≠ 0, which has a solution; or into 1 = q, which decides.
package isomorphism

import (
	"context"
	"errors"
	"slices"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/poly"
)

// ErrUncentred says that step 1 does not apply, which needs a positive characteristic.
var ErrUncentred = errors.New("no coefficient fixes the translation")

// Substitution is t ↦ α(t − From) + To, for any α with α^Exponent = Power.
type Substitution struct {
	Scaling
	From, To poly.Number
}

// Scaling is the equation α^Exponent = Power. The exponent 0 says nothing of α.
type Scaling struct {
	Exponent int
	Power    poly.Number
}

// Obstruction names the first coefficient that no α matches, along with those before it:
// that of t^Term in the element of degree Degree, in the bases of the centred algebras.
type Obstruction struct {
	Degree, Term int
	// OneSided says that it is zero in just one of them.
	OneSided bool
}

// Find returns a substitution that takes a onto b, or else an obstruction.
// The algebras have the same field and the same semigroup.
func Find(ctx context.Context, a, b *basis.Algebra) (Substitution, *Obstruction, error) {
	k := poly.FieldOf(a.Generators()...)
	found := Substitution{Scaling: Scaling{0, k.Int(1)}}
	if a.Semigroup().Genus() == 0 {
		return found, nil, nil
	}
	to, first, err := centred(ctx, a)
	if err != nil {
		return found, nil, err
	}
	from, second, err := centred(ctx, b)
	if err != nil {
		return found, nil, err
	}
	found.From, found.To = from, to
	for i, f := range first {
		for j := f.Degree() - 1; j > 0; j-- {
			if err := ctx.Err(); err != nil {
				return found, nil, err
			}
			inA, inB := f.Coeff(j), second[i].Coeff(j)
			if inA.IsZero() != inB.IsZero() {
				return found, &Obstruction{f.Degree(), j, true}, nil
			}
			if inA.IsZero() {
				continue
			}
			both, solvable := meet(found.Scaling, Scaling{f.Degree() - j, inA.Quo(inB)})
			if !solvable {
				return found, &Obstruction{f.Degree(), j, false}, nil
			}
			found.Scaling = both
		}
	}
	return found, nil, nil
}

// centred returns the s for which a(t + s) is centred, and the canonical basis of that.
func centred(ctx context.Context, a *basis.Algebra) (s poly.Number, canonical []poly.Poly, err error) {
	k, gamma := poly.FieldOf(a.Generators()...), a.Semigroup()
	// The least member that is not 0 in K is no sum of two others.
	generators := gamma.Generators()
	n := generators[slices.IndexFunc(generators, func(g int) bool { return !k.Int(int64(g)).IsZero() })]
	if gamma.Contains(n - 1) {
		return s, nil, ErrUncentred
	}
	// tⁿ minus its remainder is monic, and lies in a.
	remainder, err := a.Remainder(ctx, k.Power(n))
	if err != nil {
		return s, nil, err
	}
	s = remainder.Coeff(n - 1).Quo(k.Int(int64(n)))
	if !s.IsZero() {
		var moved []poly.Poly
		for _, f := range a.Generators() {
			moved = append(moved, f.Compose(k.FromCoeffs(s, k.Int(1))))
		}
		if a, err = basis.NewAlgebra(ctx, moved...); err != nil {
			return s, nil, err
		}
	}
	canonical, err = a.Basis(ctx)
	return s, canonical, err
}

// meet returns one equation with the solutions of two, and reports whether there are any.
func meet(e, f Scaling) (Scaling, bool) {
	for f.Exponent > 0 {
		quotient := e.Exponent / f.Exponent
		e, f = f, Scaling{e.Exponent % f.Exponent, e.Power.Quo(f.Power.Pow(quotient))}
	}
	return e, f.Power.Equal(f.Power.Field().Int(1))
}
