package curve

import (
	"context"
	"errors"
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
		candidate, err := draw.steered(quiet, draw.curve(try))
		if err != nil {
			return found, err
		}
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
