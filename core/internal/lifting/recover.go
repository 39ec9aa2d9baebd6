package lifting

import (
	"context"
	"errors"
	"slices"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/poly"
)

// Recovering polynomials over a number field K = ℚ(a) of degree n. For ℚ, n is 1.
//
// A prime p splits if the minimal polynomial of a has n distinct roots r₁, …, rₙ modulo p.
// Each root is a place: a ↦ rᵢ takes the numbers of K without p in their denominators to 𝔽_p.
// A number c = c₀ + c₁a + … + cₙ₋₁aⁿ⁻¹ is then found in three steps.
//
//  1. Lagrange interpolation gives the coordinates cⱼ modulo p, from the images of c at the n places.
//  2. The Chinese remainder theorem gives them modulo the product P of several such primes.
//  3. Rational reconstruction gives the fractions cⱼ themselves, once P is above twice the
//     square of their height (Wang, "A p-adic algorithm for univariate partial fractions", 1981).
//
// That height is not known, and an unlucky place gives the image of something else. So the result
// is only a candidate, and the method must prove it. This is the scheme of Arnold, "Modular
// algorithms for computing Gröbner bases", J. Symbolic Comput. 35 (2003).
//
// It ends if only finitely many places are unlucky, and their images have other degrees than
// the answer. Images are combined only while their degrees agree, so after the last
// unlucky prime all that are kept are true, and P grows past any height. By Chebotarev's density
// theorem, one prime in |G| splits, for the Galois group G of the minimal polynomial.

// Recovery is a modular method whose answer rests on a list of polynomials over ℚ or a number field.
type Recovery[Facts, Answer any] struct {
	// Stage names the work in reports of progress.
	Stage string
	Field poly.Field
	// Image returns the polynomials at one place, with whatever else was learnt there, or
	// [ErrUnlucky]. It returns no polynomial if those facts may be enough for Prove.
	Image func(ctx context.Context, at modular.Place) (Facts, [][]uint32, error)
	// Prove takes the facts of the latest place, and a candidate with the degrees that the
	// polynomials have there. It reports true only for an answer that it has proved.
	Prove func(ctx context.Context, facts Facts, candidate []poly.Poly) (Answer, bool, error)
}

// ErrRarelySplit is returned by [Recover] for a number field whose Galois group is too large.
var ErrRarelySplit = errors.New("modular: too few primes split in this field")

// maxPrimesPerSplit admits every field of degree up to 7, where one prime in 7! splits.
const maxPrimesPerSplit = 20_000

// recoverySlack is how many bits P must have to spare, so that few wrong candidates reach the proof.
const recoverySlack = 8

// Recover returns the first answer that the method proves.
func Recover[Facts, Answer any](ctx context.Context, method Recovery[Facts, Answer]) (Answer, error) {
	source := &placeSource{field: method.Field}
	return UntilAccepted(ctx, Checked[findings[Facts], Answer]{
		Stage: method.Stage + ", prime",
		Image: func(ctx context.Context, p modular.Prime) (findings[Facts], []uint32, error) {
			return method.modulo(ctx, p, source)
		},
		Compare: func(latest, kept findings[Facts]) int { return PreferLatest(latest.lengths, kept.lengths) },
		Accept: func(step context.Context, found findings[Facts], images *CRT) (none Answer, _ bool, _ error) {
			candidate, ok, err := reconstructAll(step, method.Field, found.lengths, images)
			if !ok {
				return none, false, err
			}
			return method.Prove(ctx, found.facts, candidate)
		},
	})
}

// findings is the shape of an image: the length of each polynomial. The facts go along with it.
type findings[Facts any] struct {
	facts   Facts
	lengths []int
}

// modulo is step 1. It returns the coordinates of all coefficients modulo p, one polynomial after another.
func (method Recovery[Facts, Answer]) modulo(ctx context.Context, p modular.Prime, source *placeSource) (findings[Facts], []uint32, error) {
	var found findings[Facts]
	sample, splits, err := source.above(p)
	if err != nil {
		return found, nil, err
	}
	var values [][]uint32
	for i, at := range sample.Places {
		facts, polynomials, err := method.Image(ctx, at)
		if err != nil || len(polynomials) == 0 {
			return findings[Facts]{facts: facts}, nil, err
		}
		source.mustSplit = true
		lengths := lengthsOf(polynomials)
		if i > 0 && !slices.Equal(lengths, found.lengths) {
			return found, nil, ErrUnlucky
		}
		found = findings[Facts]{facts, lengths}
		values = append(values, slices.Concat(polynomials...))
	}
	if !splits {
		return found, nil, ErrUnlucky
	}
	return found, sample.Interpolate(values), nil
}

func lengthsOf(polynomials [][]uint32) []int {
	lengths := make([]int, len(polynomials))
	for i, f := range polynomials {
		lengths[i] = len(f)
	}
	return lengths
}

// reconstructAll is steps 2 and 3. It reports false while it needs more primes. No image
// has a leading zero, so the polynomials have the given lengths.
func reconstructAll(ctx context.Context, k poly.Field, lengths []int, images *CRT) ([]poly.Poly, bool, error) {
	if len(lengths) == 0 {
		return nil, true, nil
	}
	lifted, ok, err := images.Rationals(ctx, recoverySlack)
	if !ok {
		return nil, false, err
	}
	polynomials, start := make([]poly.Poly, len(lengths)), 0
	for i, length := range lengths {
		polynomials[i] = lifted.Poly(k, start, start+length)
		start += length
	}
	return polynomials, true, nil
}

// placeSource picks the places at which a [Recovery] takes its images.
type placeSource struct {
	field poly.Field
	// mustSplit is set once it is known that there is something to lift. Until then a single
	// place may settle the matter, and that is found far sooner than a prime that splits.
	mustSplit   bool
	seen, split int
}

// above returns all places above p if it splits, and otherwise perhaps one.
func (s *placeSource) above(p modular.Prime) (sample modular.Sample, splits bool, err error) {
	s.seen++
	if sample, ok := p.Split(s.field); ok {
		s.split++
		return sample, true, nil
	}
	if s.seen > maxPrimesPerSplit*(s.split+1) {
		return modular.Sample{}, false, ErrRarelySplit
	}
	if !s.mustSplit {
		if at, ok := p.Place(s.field); ok {
			return modular.Sample{Places: []modular.Place{at}}, false, nil
		}
	}
	return modular.Sample{}, false, ErrUnlucky
}
