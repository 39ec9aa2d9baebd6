package minors

import (
	"context"
	"math/big"
	"slices"

	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/poly"
)

// Interpolation collects the values of all minors of a profile, modulo one prime after another.
//
// A minor is determined modulo p by its values at [Bound.Length] nonzero points, and over ℤ once the
// product of the primes reaches 2^([Bound.Bits]+1). One elimination gives the values of all minors,
// but few are ever needed as polynomials. So they are kept as values, and lifted on demand.
// Minors are numbered as in Bounds, and each is given without its factor a^[Bound.Order].
type Interpolation struct {
	Bounds []Bound
	// Length and Bits are the greatest among the bounds.
	Length, Bits int
	// number[i][d] is that of the minor Δ(i, d).
	number  [][]int
	samples []*Sample
	// isNonzero[j] says that some sample has a nonzero value of minor j.
	isNonzero []bool
	// modulus is the product of the samples' primes.
	modulus *big.Int
}

// NewInterpolation returns one without values.
func NewInterpolation(bounds []Bound) *Interpolation {
	in := &Interpolation{Bounds: bounds, isNonzero: make([]bool, len(bounds)), modulus: big.NewInt(1)}
	for j, b := range bounds {
		in.Length = max(in.Length, b.Length)
		in.Bits = max(in.Bits, b.Bits)
		for len(in.number) <= b.Row {
			in.number = append(in.number, nil)
		}
		for len(in.number[b.Row]) <= b.Column {
			in.number[b.Row] = append(in.number[b.Row], -1)
		}
		in.number[b.Row][b.Column] = j
	}
	return in
}

// KnownBits returns b such that the primes so far determine all integers below 2ᵇ in absolute value.
func (in *Interpolation) KnownBits() int { return in.modulus.BitLen() - 2 }

// IsComplete reports whether all minors are determined.
func (in *Interpolation) IsComplete() bool { return len(in.Bounds) == 0 || in.KnownBits() >= in.Bits }

// Sample holds the values of the minors at the first points of a progression modulo one prime.
type Sample struct {
	of        *Interpolation
	knownBits int
	points    *modular.Progression
	// values[j] is nil if minor j is zero at all points, or if earlier primes determine it.
	values [][]uint32
}

// NewSample returns one whose values are all zero. The progression has at least Length points.
func (in *Interpolation) NewSample(points *modular.Progression) *Sample {
	return &Sample{in, in.KnownBits(), points, make([][]uint32, len(in.Bounds))}
}

// Record notes the nonzero values at the n-th point.
func (s *Sample) Record(n int, values []Value) {
	for _, value := range values {
		j := s.of.number[value.Row][value.Column]
		b := &s.of.Bounds[j]
		if n >= b.Length || s.knownBits >= b.Bits {
			continue
		}
		if s.values[j] == nil {
			s.values[j] = make([]uint32, b.Length)
		}
		s.values[j][n] = value.Residue
	}
}

// Add takes a sample, modulo a new prime, in which the first Length points have been recorded.
func (in *Interpolation) Add(s *Sample) {
	in.samples = append(in.samples, s)
	for j, values := range s.values {
		if values != nil {
			in.isNonzero[j] = true
		}
	}
	in.modulus.Mul(in.modulus, big.NewInt(int64(s.points.Prime())))
}

// First returns the first sample, which holds every minor. There must be one.
func (in *Interpolation) First() *Sample { return in.samples[0] }

// Modulo returns the sample modulo p, or nil.
func (in *Interpolation) Modulo(p modular.Prime) *Sample {
	for _, s := range slices.Backward(in.samples) {
		if s.Prime() == p {
			return s
		}
	}
	return nil
}

// Prime returns that of the sample.
func (s *Sample) Prime() modular.Prime { return s.points.Prime() }

// Image returns minor j modulo the prime. It is nil if that is zero, or if earlier primes determine it.
func (s *Sample) Image(j int) []uint32 {
	if s.values[j] == nil {
		return nil
	}
	return s.points.Interpolate(s.values[j], s.of.Bounds[j].Order)
}

// Conditions lists the vanishing minors that are not zero modulo all primes so far.
func (in *Interpolation) Conditions() []int {
	var conditions []int
	for j, b := range in.Bounds {
		if !b.IsPivot && in.isNonzero[j] {
			conditions = append(conditions, j)
		}
	}
	return conditions
}

// Minor returns minor j of a complete interpolation.
func (in *Interpolation) Minor(ctx context.Context, j int) (poly.Poly, error) {
	b := in.Bounds[j]
	var images lifting.CRT
	for i := 0; images.Bits() <= b.Bits; i++ {
		if err := ctx.Err(); err != nil {
			return poly.Poly{}, err
		}
		s := in.samples[i]
		images.Add(s.Prime(), modular.Padded(s.Image(j), b.Length))
	}
	return images.Integers().Poly(poly.Q, 0, b.Length), nil
}

// Pivots lists the pivot minors.
func (in *Interpolation) Pivots() []int {
	var pivots []int
	for j, b := range in.Bounds {
		if b.IsPivot {
			pivots = append(pivots, j)
		}
	}
	return pivots
}

// LastPivot returns the last of the pivot minors, and false if there is none.
func (in *Interpolation) LastPivot() (int, bool) {
	pivots := in.Pivots()
	if len(pivots) == 0 {
		return 0, false
	}
	return pivots[len(pivots)-1], true
}
