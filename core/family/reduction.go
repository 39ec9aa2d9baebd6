package family

import (
	"context"
	"math/rand/v2"
	"slices"

	"example.com/lacuna/core/family/internal/macaulay"
	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// reduction is the family modulo a prime, at one value after another.
type reduction struct {
	p modular.Prime
	// coefficients[i][d] is that of t^d in fᵢ, a polynomial in a. values[i][d] is that at the present value.
	coefficients [][][]uint32
	values       [][]uint32
	member       *macaulay.Member
}

// modulo refuses 2, and any prime that is not above the degrees, so that no derivative loses its degree.
func (fs generators) modulo(p modular.Prime) (*reduction, error) {
	degrees := fs.degrees()
	if p == 2 || int(p) <= slices.Max(degrees) {
		return nil, lifting.ErrUnlucky
	}
	r := &reduction{p: p, member: macaulay.NewMember(p, degrees)}
	for _, f := range fs {
		image := make([][]uint32, len(f))
		for d, coefficient := range f {
			integers, _ := coefficient.Fraction()
			image[d] = p.Ints(integers)
		}
		r.coefficients = append(r.coefficients, image)
		r.values = append(r.values, make([]uint32, len(f)))
	}
	return r, nil
}

// at returns the member at a value, and false if L is zero there. It replaces the member before.
func (r *reduction) at(a uint32) (*macaulay.Member, bool) {
	for i, f := range r.coefficients {
		for d, coefficient := range f {
			r.values[i][d] = r.p.At(coefficient, a)
		}
	}
	return r.member, r.member.Set(r.values)
}

// arbitrary returns a nonzero value that is unlikely to be special in any way.
func (r *reduction) arbitrary() uint32 {
	return 1 + rand.New(rand.NewPCG(uint64(r.p), 0)).Uint32N(uint32(r.p)-1)
}

// rootsOf returns the nonzero roots of f modulo the prime, which must keep its degree.
func (r *reduction) rootsOf(ctx context.Context, f poly.Poly) ([]uint32, error) {
	image, ok := r.p.Image(f)
	if !ok {
		return nil, lifting.ErrUnlucky
	}
	return modular.NonzeroRoots(ctx, r.p, image)
}

// traces are those of one member. By theorem 1, every complex member that has them has the outcome.
type traces struct {
	outcome Outcome
	// of holds the trace of each [macaulay.Module]. One that the outcome does not need is empty.
	of [2]macaulay.Trace
}

func (t traces) equal(other traces) bool {
	return slices.EqualFunc(t.of[:], other.of[:], slices.Equal)
}

// findTraces returns those of a member.
func findTraces(ctx context.Context, member *macaulay.Member, maxEntries int) (traces, error) {
	var t traces
	degrees := member.Degrees()
	// Two coprime degrees generate Γ.
	if len(degrees) > 2 || semigroup.GCD(degrees...) > 1 {
		trace, err := member.Find(ctx, macaulay.Algebra, maxEntries)
		if err != nil {
			return traces{}, err
		}
		t.of[macaulay.Algebra] = trace
		degrees = append(degrees, trace.Profile().Pivots()[1:]...) // the first is 0
	}
	t.outcome.Index = semigroup.GCD(degrees...)
	if t.outcome.Index > 1 {
		return t, nil
	}
	gamma, err := semigroup.New(degrees...)
	if err != nil {
		return traces{}, err
	}
	if gamma.Genus() == 0 {
		t.outcome.Differentials = gamma.Naturals()
		return t, nil
	}
	trace, err := member.Find(ctx, macaulay.Differentials, maxEntries)
	if err != nil {
		return traces{}, err
	}
	t.of[macaulay.Differentials] = trace
	t.outcome.Differentials = gamma.Ideal(trace.Profile().Pivots()...)
	return t, nil
}
