package singular

import (
	"context"
	"slices"

	"example.com/lacuna/core/family"
	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
)

const provingGeneric = "proving the generic singular points"

// generically returns the kinds of a rational member that is proved to be like the generic one.
// An ordinary member satisfies (1) and (2) of reduction.go, and all but finitely many satisfy (3).
func (f *pencil) generically(ctx context.Context) (Members, error) {
	if f.solved.Generic.Index != 1 {
		return Members{}, nil
	}
	for value := f.nextOrdinary(6); ; value = f.nextOrdinary(value) {
		member := f.memberAt(poly.Q.Int(value))
		locus, err := locusOf(ctx, member)
		if err != nil {
			return Members{}, err
		}
		finite, err := f.staysFinite(ctx, totals{f.degrees, locus.genus(), locus.nonExact()}, member)
		if err != nil {
			return Members{}, err
		}
		if !finite {
			continue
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
func (f *pencil) nextOrdinary(after int64) int64 {
	for n := after + 1; ; n++ {
		value := poly.Q.Int(n)
		special := slices.ContainsFunc(f.solved.Exceptional, func(o family.Outcome) bool { return o.Condition.Eval(value).IsZero() })
		if !special && hasDegrees(f.memberAt(value), f.degrees) {
			return n
		}
	}
}

// staysWhole reports whether no point of an ordinary plane member splits in the generic
// one, which is so if no root of its conductor does. Both tests below are the vanishing
// of polynomials in the parameter, so more samples than their degree prove them.
func (f *pencil) staysWhole(ctx context.Context, member *Locus) (bool, error) {
	var moving []int
	for i, degree := range f.degrees {
		if degree > 0 {
			moving = append(moving, i)
		}
	}
	x, y := moving[0], moving[1]
	degreeBound := (f.degrees[y]-1)*inParameter(f.curve[x]) + (f.degrees[x]-1)*inParameter(f.curve[y])
	c, err := conductorOf(ctx, member.moving[0], member.moving[1])
	if err != nil {
		return false, err
	}
	distinct, err := factoring.Distinct(ctx, c)
	if err != nil {
		return false, err
	}
	// The part of the conductor at flexible points is usually the same in all members.
	fixed := poly.Q.Power(0)
	for _, class := range flexibleClasses(member.classes) {
		share, err := factoring.GCD(ctx, c, class.values.Pow(2*class.Delta))
		if err != nil {
			return false, err
		}
		fixed = fixed.Mul(share)
	}
	// Otherwise, subresultants of c and c′ show that no member has more distinct roots.
	needed, value := degreeBound, int64(0)
	for sample := 0; sample <= needed; sample++ {
		if err := progress.Report(ctx, provingGeneric, sample, needed); err != nil {
			return false, err
		}
		value = f.nextOrdinary(value)
		pair := nonconstant(f.memberAt(poly.Q.Int(value)))
		other, err := conductorOf(ctx, pair[0], pair[1])
		if err != nil {
			return false, err
		}
		others, err := factoring.Distinct(ctx, other)
		if err != nil || others.Degree() > distinct.Degree() {
			return false, err
		}
		if !other.Rem(fixed).IsZero() {
			needed = 2 * c.Degree() * degreeBound
		}
	}
	return true, nil
}

// staysPut reports whether the flexible points of an ordinary member are in the generic
// one too, at the same values of t. For F that holds their conductor, their δ is the
// corank of the monomials modulo F, so enough samples prove that its minors vanish. If the
// generic rank were above r, monomials of degrees up to 0, 1, …, r would be independent.
func (f *pencil) staysPut(ctx context.Context, member *Locus) (bool, error) {
	fixed, delta := poly.Q.Power(0), 0
	classes := flexibleClasses(member.classes)
	for _, c := range classes {
		fixed, delta = fixed.Mul(c.values.Pow(2*c.Delta)), delta+c.Count*c.Delta
	}
	ramified, err := member.ramification(ctx)
	if err != nil {
		return false, err
	}
	if ramified, err = factoring.GCD(ctx, fixed, ramified); err != nil {
		return false, err
	}
	rank := fixed.Degree() - delta
	needed, value := rank*(rank+1)/2*f.inParameter(), int64(0)
	for sample := 0; sample <= needed; sample++ {
		if err := progress.Report(ctx, provingGeneric, sample, needed); err != nil {
			return false, err
		}
		value = f.nextOrdinary(value)
		other, err := locusOf(ctx, f.memberAt(poly.Q.Int(value)))
		if err != nil {
			return false, err
		}
		others, err := other.classified(ctx)
		same := func(a, b class) bool { return a.Kind == b.Kind && a.values.Equal(b.values) }
		if err != nil || !slices.EqualFunc(classes, flexibleClasses(others), same) {
			return false, err
		}
		ramification, err := other.ramification(ctx)
		if err != nil || !ramification.Rem(ramified).IsZero() {
			return false, err
		}
	}
	return true, nil
}

func flexibleClasses(classes []class) []class {
	return slices.DeleteFunc(slices.Clone(classes), class.isRigid)
}

// inParameter returns the largest degree in the parameter of any coordinate.
func (f *pencil) inParameter() (degree int) {
	for _, byPower := range f.curve {
		degree = max(degree, inParameter(byPower))
	}
	return degree
}

// inParameter returns the degree in the parameter of a coordinate, without its constant term.
func inParameter(byPower []poly.Poly) (degree int) {
	for k, coefficient := range byPower {
		if coefficient.Degree() > 0 {
			degree = k
		}
	}
	return degree
}
