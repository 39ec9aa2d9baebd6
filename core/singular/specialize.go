package singular

import (
	"context"
	"errors"
	"slices"

	"example.com/lacuna/core/family"
	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/numberfield"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// atIrrational returns the kinds at the roots of an irreducible polynomial. They are those of a
// reduction modulo a prime if reduction.go proves that, or [pencil.sharesFlexible] does.
// Any other member is computed over its number field.
func (f *pencil) atIrrational(ctx context.Context, condition poly.Poly, outcome family.Outcome) (Members, error) {
	own := totals{f.degreesAt(condition), outcome.Differentials.Semigroup().Genus(), len(outcome.NonExact())}
	var reduction []poly.Poly
	var kinds []Kind
	err := lifting.Search(ctx, func(p modular.Prime) (done bool, err error) {
		if reduction, err = f.reduced(ctx, p, condition); reduction == nil {
			return false, err
		}
		kinds, err = own.kindsOf(ctx, reduction)
		return true, err
	})
	if err != nil {
		return Members{}, err
	}
	finite, err := f.staysFinite(ctx, own, reduction)
	if err != nil {
		return Members{}, err
	}
	if finite && (len(flexible(kinds)) == 0 || f.sharesFlexible(own, kinds)) {
		return Members{Kinds: kinds, Known: true}, nil
	}
	return f.overExtension(ctx, condition)
}

// sharesFlexible reports whether a member has the flexible points of its reduction because the
// generic member has them too. The member and its reduction satisfy (1) to (3) of reduction.go.
//
// Let each generic point Q tend to a point P of the member, and that to P̄. If Q is flexible, so are P and
// P̄. The δ of P̄ is at least the sum over its Q. So where both lists are equal, the largest δ first and
// then the others show that each P̄ has one Q and one P, all with the same δ. On the way the multiplicity
// cannot fall, nor the number of branches rise, so they stay too. The lemma gives ℓ, and so the defect.
func (f *pencil) sharesFlexible(member totals, reduced []Kind) bool {
	if !f.generic.Known || !slices.Equal(member.degrees, f.degrees) {
		return false
	}
	// No Q may go to infinity. In space, what shows (3) for the member shows that as well.
	sameGenus := member.genus == f.solved.Generic.Differentials.Semigroup().Genus()
	if member.isPlane() && !sameGenus && semigroup.GCD(f.degrees...) != 1 {
		return false
	}
	return slices.Equal(flexible(reduced), flexible(f.generic.Kinds))
}

// overExtension computes the member over its own number field. All roots give the same kinds.
func (f *pencil) overExtension(ctx context.Context, condition poly.Poly) (Members, error) {
	root, err := numberfield.New(ctx, condition, numberfield.Naming{Letter: "a", Symbol: "a"}, nil)
	if errors.Is(err, numberfield.ErrDegree) {
		return Members{}, nil
	} else if err != nil {
		return Members{}, err
	}
	return f.exactly(ctx, root.Coeff(0))
}

// degreesAt returns those of the members at the roots of an irreducible polynomial.
func (f *pencil) degreesAt(condition poly.Poly) []int {
	degrees := slices.Clone(f.degrees)
	for i, byPower := range f.curve {
		for ; degrees[i] > 0; degrees[i]-- {
			var lead []poly.Number
			for _, coefficient := range byPower {
				lead = append(lead, coefficient.Coeff(degrees[i]))
			}
			if !poly.Q.FromCoeffs(lead...).Rem(condition).IsZero() {
				break
			}
		}
	}
	return degrees
}

// reduced returns the member at a root of the monic condition modulo p, or nil if there is none.
// That is the reduction of the member at a root over ℚ, at some place above p.
func (f *pencil) reduced(ctx context.Context, p modular.Prime, condition poly.Poly) ([]poly.Poly, error) {
	image, ok := p.Image(condition)
	if !ok || p == 2 {
		return nil, lifting.ErrUnlucky
	}
	values, err := modular.NonzeroRoots(ctx, p, image)
	if err != nil || len(values) == 0 {
		return nil, err
	}
	field, err := poly.NewField(int64(p))
	if err != nil {
		return nil, err
	}
	for _, coefficient := range slices.Concat(f.curve...) {
		if _, denominator := coefficient.Fraction(); p.Int(denominator) == 0 {
			return nil, lifting.ErrUnlucky
		}
	}
	return f.memberAt(field.Int(int64(values[0]))), nil
}
