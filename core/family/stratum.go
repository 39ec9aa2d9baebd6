package family

import (
	"context"

	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/internal/minors"
	"example.com/lacuna/core/poly"
)

// stratum is the set of values with a·L ≠ 0 that have given traces. It is cut out by their minors.
type stratum struct {
	traces
	// minors holds those of each trace, as far as they are known.
	minors [2]*minors.Interpolation
}

// newStratum bounds the minors, and knows none of them yet.
func newStratum(ctx context.Context, fs generators, t traces) (*stratum, error) {
	s := &stratum{traces: t}
	for module, trace := range t.of {
		bounds, err := trace.Bounds(ctx, fs)
		if err != nil {
			return nil, err
		}
		s.minors[module] = minors.NewInterpolation(bounds)
	}
	return s, nil
}

// isOpen reports whether all vanishing minors are zero, as far as they are known.
func (s *stratum) isOpen() bool {
	return len(s.minors[0].Conditions()) == 0 && len(s.minors[1].Conditions()) == 0
}

// lastPivots returns the last pivot minor of each trace that has one. The minors must be complete.
func (s *stratum) lastPivots(ctx context.Context) ([]poly.Poly, error) {
	var pivots []poly.Poly
	for _, known := range s.minors {
		j, ok := known.LastPivot()
		if !ok {
			continue
		}
		pivot, err := known.Minor(ctx, j)
		if err != nil {
			return nil, err
		}
		pivots = append(pivots, pivot)
	}
	return pivots, nil
}

// intersect returns the factor of a squarefree f whose roots lie in the stratum.
// f must be coprime to a·L, and the minors complete.
func (s *stratum) intersect(ctx context.Context, f poly.Poly) (poly.Poly, error) {
	var err error
	for _, known := range s.minors {
		for _, j := range known.Conditions() {
			f, err = gcdWithMinor(ctx, f, known, j)
			if err != nil {
				return poly.Poly{}, err
			}
		}
	}
	for _, known := range s.minors {
		for _, j := range known.Pivots() {
			if isCoprimeModulo(f, known.First(), j) {
				continue
			}
			common, err := gcdWithMinor(ctx, f, known, j)
			if err != nil {
				return poly.Poly{}, err
			}
			f = f.Quo(common)
		}
	}
	return f, ctx.Err()
}

func gcdWithMinor(ctx context.Context, f poly.Poly, known *minors.Interpolation, j int) (poly.Poly, error) {
	if isConstant(f) {
		return f, nil
	}
	minor, err := known.Minor(ctx, j)
	if err != nil {
		return poly.Poly{}, err
	}
	return factoring.GCD(ctx, f, minor)
}

// isCoprimeModulo reports whether a sample shows that f is coprime to minor j, which then need
// not be lifted. A common factor over ℚ would stay one modulo a prime that keeps the degree of f.
func isCoprimeModulo(f poly.Poly, sample *minors.Sample, j int) bool {
	if isConstant(f) {
		return true
	}
	p := sample.Prime()
	image, ok := p.Image(f)
	return ok && len(p.GCD(image, sample.Image(j))) == 1
}
