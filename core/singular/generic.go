package singular

import (
	"context"
	"math/big"
	"slices"

	"example.com/lacuna/core/family"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/internal/roots"
	"example.com/lacuna/core/poly"
)

// generically returns the kinds of a rational member that is proved to be like the generic one.
func (f pencil) generically(ctx context.Context) (Members, error) {
	if f.solved.Generic.Index != 1 {
		return Members{}, nil
	}
	for value := f.nextOrdinary(6); ; value = f.nextOrdinary(value) {
		locus, err := locusOf(ctx, memberAt(f.curve, poly.Q.Ints(value)))
		if err != nil {
			return Members{}, err
		}
		kinds, err := locus.Kinds(ctx)
		if err != nil || len(flexible(kinds)) == 0 {
			return Members{Kinds: kinds, Known: true}, err
		}
		if !locus.plane {
			if ok, err := f.staysPut(ctx, locus); !ok {
				return Members{}, err
			}
			return Members{Kinds: kinds, Known: true}, nil
		}
		if ok, err := f.staysWhole(ctx, locus); ok || err != nil {
			return Members{Kinds: kinds, Known: true}, err
		}
	}
}

// nextOrdinary returns the next integer whose member has the generic degrees and outcome.
func (f pencil) nextOrdinary(after int64) int64 {
	for n := after + 1; ; n++ {
		value := big.NewRat(n, 1)
		special := slices.ContainsFunc(f.solved.Exceptional, func(o family.Outcome) bool { return o.Condition.At(value).Sign() == 0 })
		if !special && hasDegrees(memberAt(f.curve, poly.Q.Ints(n)), f.degrees) {
			return n
		}
	}
}

// staysWhole reports whether no point of an ordinary plane member splits in the generic
// one, which is so if no root of its conductor does. Both tests below are the vanishing
// of polynomials in the parameter, so more samples than their degree prove them.
func (f pencil) staysWhole(ctx context.Context, member *Locus) (bool, error) {
	var moving []int
	for i, degree := range f.degrees {
		if degree > 0 {
			moving = append(moving, i)
		}
	}
	x, y := moving[0], moving[1]
	inParameter := (f.degrees[y]-1)*f.inParameter(x) + (f.degrees[x]-1)*f.inParameter(y)
	c, err := conductorOf(ctx, member.moving[0], member.moving[1])
	if err != nil {
		return false, err
	}
	// The part of the conductor at flexible points is usually the same in all members.
	fixed, distinct := poly.Q.Power(0), roots.Distinct(c).Degree()
	for _, class := range member.classes {
		if !class.isRigid() {
			fixed = fixed.Mul(roots.GCD(c, class.values.Pow(2*class.Delta)))
		}
	}
	// Otherwise, subresultants of c and c′ show that no member has more distinct roots.
	needed, value := inParameter, int64(0)
	for sample := 0; sample <= needed; sample++ {
		if err := progress.Report(ctx, "proving the generic singular points", sample, needed); err != nil {
			return false, err
		}
		value = f.nextOrdinary(value)
		pair := nonconstant(memberAt(f.curve, poly.Q.Ints(value)))
		other, err := conductorOf(ctx, pair[0], pair[1])
		if err != nil || roots.Distinct(other).Degree() > distinct {
			return false, err
		}
		if !other.Rem(fixed).IsZero() {
			needed = 2 * c.Degree() * inParameter
		}
	}
	return true, nil
}

// staysPut reports whether the flexible points of an ordinary member are in the generic
// one too, at the same values of t. For F that holds their conductor, their δ is the
// corank of the monomials modulo F, so enough samples prove that its minors vanish. If the
// generic rank were above r, monomials of degrees up to 0, 1, …, r would be independent.
func (f pencil) staysPut(ctx context.Context, member *Locus) (bool, error) {
	fixed, delta, inParameter := poly.Q.Power(0), 0, 0
	classes := slices.DeleteFunc(slices.Clone(member.classes), class.isRigid)
	for _, c := range classes {
		fixed, delta = fixed.Mul(c.values.Pow(2*c.Delta)), delta+c.Count*c.Delta
	}
	for i := range f.curve {
		inParameter = max(inParameter, f.inParameter(i))
	}
	rank := fixed.Degree() - delta
	needed, value, ramified := rank*(rank+1)/2*inParameter, int64(0), roots.GCD(fixed, member.ramification())
	for sample := 0; sample <= needed; sample++ {
		if err := progress.Report(ctx, "proving the generic singular points", sample, needed); err != nil {
			return false, err
		}
		value = f.nextOrdinary(value)
		other, err := locusOf(ctx, memberAt(f.curve, poly.Q.Ints(value)))
		if err != nil {
			return false, err
		}
		others, err := other.classified(ctx)
		same := func(a, b class) bool { return a.Kind == b.Kind && a.values.Equal(b.values) }
		if err != nil || !slices.EqualFunc(classes, slices.DeleteFunc(others, class.isRigid), same) || !other.ramification().Rem(ramified).IsZero() {
			return false, err
		}
	}
	return true, nil
}

// inParameter returns the degree in the parameter of a coordinate, without its constant term.
func (f pencil) inParameter(i int) int {
	degree := 0
	for k, coefficient := range f.curve[i] {
		if coefficient.Degree() > 0 {
			degree = k
		}
	}
	return degree
}
