package singular

import (
	"context"
	"errors"
	"slices"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/family"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/numberfield"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// flexible lists the points that are not rigid, by the invariants that can only rise
// under specialization.
func flexible(kinds []Kind) []Invariants {
	var points []Invariants
	for _, k := range kinds {
		if k.Tjurina, k.Defect = 0, 0; !k.isRigid() {
			points = append(points, slices.Repeat([]Invariants{k.Invariants}, k.Count)...)
		}
	}
	return points
}

// reducedKinds returns the kinds of a curve modulo a prime. It reports false unless
// that has the given genus and number of non-exact degrees, and so the same Σδ and Στ.
func reducedKinds(ctx context.Context, curve []poly.Poly, genus, nonExact int) ([]Kind, bool, error) {
	locus, err := locusOf(ctx, curve)
	if _, improper := errors.AsType[*basis.ImproperError](err); improper {
		return nil, false, nil
	}
	if err != nil || locus.algebra.Semigroup().Genus() != genus || locus.nonExact() != nonExact {
		return nil, false, err
	}
	kinds, err := locus.Kinds(ctx)
	return kinds, true, err
}

// rigidKinds returns the kinds from one prime, where the conductor over ℚ takes dozens.
// They are nil unless all points there are rigid.
func (l *Locus) rigidKinds(ctx context.Context) ([]Kind, error) {
	for at := range modular.Places(l.field()) {
		images, ok := at.Images(l.moving)
		if !ok {
			continue
		}
		field, err := poly.NewField(int64(at.Prime))
		if err != nil {
			return nil, err
		}
		var curve []poly.Poly
		for _, image := range images {
			curve = append(curve, modular.Poly(field, image))
		}
		kinds, _, err := reducedKinds(ctx, curve, l.algebra.Semigroup().Genus(), l.nonExact())
		if len(flexible(kinds)) > 0 {
			kinds = nil
		}
		return kinds, err
	}
	panic("unreachable: the primes do not end")
}

// atIrrational returns the kinds at the roots of an irreducible polynomial, from a
// reduction modulo a prime. The member lies between the generic one and its reduction,
// so it has whatever flexible points those two share. Any other takes the number field.
func (f pencil) atIrrational(ctx context.Context, condition poly.Poly, outcome family.Outcome) (Members, error) {
	degrees, genus := f.degreesAt(condition), outcome.Differentials.Semigroup().Genus()
	for p := range modular.Primes() {
		member, err := f.reduced(ctx, p, condition)
		if err != nil {
			return Members{}, err
		}
		if !hasDegrees(member, degrees) {
			continue
		}
		kinds, faithful, err := reducedKinds(ctx, member, genus, len(outcome.NonExact()))
		if err == nil && !faithful {
			continue
		}
		if err != nil {
			return Members{}, err
		}
		shared := f.generic.Known && f.keepsPoints(degrees, genus) && slices.Equal(flexible(kinds), flexible(f.generic.Kinds))
		if !shared && len(flexible(kinds)) > 0 {
			return f.overExtension(ctx, condition)
		}
		return Members{Kinds: kinds, Known: true}, nil
	}
	panic("unreachable: the primes do not end")
}

// keepsPoints reports whether each point of the generic member tends to one of a member with these
// degrees and genus. Coprime degrees make K[t]/A finite over the parameter, so none goes to infinity.
func (f pencil) keepsPoints(degrees []int, genus int) bool {
	return slices.Equal(degrees, f.degrees) && (semigroup.GCD(degrees...) == 1 || genus == f.solved.Generic.Differentials.Semigroup().Genus())
}

// overExtension computes the member over its own number field. All roots give the same kinds.
func (f pencil) overExtension(ctx context.Context, condition poly.Poly) (Members, error) {
	root, err := numberfield.New(ctx, condition, numberfield.Naming{Letter: "a", Symbol: "a"}, nil)
	if errors.Is(err, numberfield.ErrDegree) {
		return Members{}, nil
	} else if err != nil {
		return Members{}, err
	}
	return f.exactly(ctx, root)
}

// degreesAt returns those of the members at the roots of an irreducible polynomial.
func (f pencil) degreesAt(condition poly.Poly) []int {
	degrees := slices.Clone(f.degrees)
	for i, byPower := range f.curve {
		for ; degrees[i] > 0; degrees[i]-- {
			var lead poly.Poly
			for k, coefficient := range byPower {
				lead = lead.AddScaled(coefficient.Coefficient(degrees[i]), poly.Q.Power(k))
			}
			if !lead.Rem(condition).IsZero() {
				break
			}
		}
	}
	return degrees
}

// reduced returns the member at a simple root of the condition modulo p, or nil if there is none.
func (f pencil) reduced(ctx context.Context, p modular.Prime, condition poly.Poly) ([]poly.Poly, error) {
	image, ok := p.Image(condition)
	if !ok || len(p.GCD(image, p.Derivative(image))) > 1 {
		return nil, ctx.Err()
	}
	factors, err := modular.Factors(ctx, p, image)
	if err != nil || len(factors[0]) > 2 {
		return nil, err
	}
	field, err := poly.NewField(int64(p))
	if err != nil {
		return nil, err
	}
	curve := make([][]poly.Poly, len(f.curve))
	for i, byPower := range f.curve {
		for _, coefficient := range byPower {
			numerators, denominator := coefficient.Fraction()
			if p.Int(denominator) == 0 {
				return nil, nil
			}
			curve[i] = append(curve[i], field.Fraction(numerators, denominator))
		}
	}
	return memberAt(curve, field.Ints(int64(p.Neg(factors[0][0])))), nil
}
