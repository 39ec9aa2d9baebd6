package conductor

import (
	"context"
	"math"
	"slices"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/newton"
	"example.com/lacuna/core/internal/progress"
)

// byFibres is [Modulo] up to a factor, for degrees m ≤ n, in about n·m^(7/3) operations
// instead of (mn)². It finds f_y(x, y), whose degree is below mn, modulo x − a for
// a = 0, …, n − 1, and joins those by Lagrange's formula.
func byFibres(ctx context.Context, tr *modular.Transform, x, y []uint32) ([]uint32, error) {
	fs, err := newFibres(ctx, modular.NewRadix(tr.Prime, x), y)
	if err != nil {
		return nil, err
	}
	n := len(y) - 1
	// Lagrange's weight at a is that at 0 times (−1)ᵃ·C(n − 1, a).
	fractions, weight := make([]modular.Fraction, n), uint32(1)
	for a := range uint32(n) {
		if err := progress.Report(ctx, "finding the singular points", int(a), n); err != nil {
			return nil, err
		}
		modulus := slices.Clone(fs.X)
		modulus[0] = tr.Sub(modulus[0], a)
		fractions[a] = modular.Fraction{Numerator: fs.slope(a, modulus), Denominator: modulus}
		tr.Scale(fractions[a].Numerator, weight)
		weight = tr.Mul(tr.Mul(weight, tr.Neg(uint32(n)-1-a)), tr.Inv(a+1))
	}
	conductor, _, err := tr.LongDivMod(ctx, tr.SumOfFractions(fractions).Numerator, tr.Derivative(fs.X))
	return conductor, err
}

// fibres computes in the rings 𝔽_p[t]/(x − a). It writes a power of y as a small
// one, which is known for all a at once, times a power of the stride: the first
// power that is not small.
type fibres struct {
	modular.Radix
	// digits[i][k] is the coefficient of xᵏ in yⁱ, up to the stride.
	digits [][][]uint32
	// traces holds those of 1, t, ….
	traces   []uint32
	residues newton.Ring[uint32]
	// byStride[r] is tʳ times the stride, in the ring at hand.
	byStride [][]uint32
	work     *modular.Sum
}

func newFibres(ctx context.Context, radix modular.Radix, y []uint32) (*fibres, error) {
	fs := &fibres{Radix: radix, traces: radix.P.PowerSums(radix.X), residues: radix.P.Residues(radix.M), work: modular.NewSum(radix.P)}
	for range radix.M {
		fs.byStride = append(fs.byStride, make([]uint32, radix.M))
	}
	// This balances the small powers against the products by the stride.
	small := max(int(float64(radix.M)*math.Cbrt(1.5/float64(len(y)))), 1)
	byY, power := radix.Multiplier(y), []uint32{1}
	for {
		fs.digits = append(fs.digits, slices.Collect(slices.Chunk(power, radix.M)))
		if len(fs.digits) > small {
			return fs, nil
		}
		if err := progress.Report(ctx, "preparing for the singular points", len(fs.digits), small); err != nil {
			return nil, err
		}
		byY.Apply(fs.work, power)
		power = fs.work.Result()
	}
}

// slope returns f_y(a, y) modulo x − a.
func (fs *fibres) slope(a uint32, modulus []uint32) []uint32 {
	small := fs.smallPowers(a, modulus)
	derivative := fs.P.Derivative(fs.equation(small))
	var slope []uint32
	for _, part := range slices.Backward(slices.Collect(slices.Chunk(derivative, len(small)))) {
		fs.work.Reset(fs.M)
		fs.work.Combine(0, slope, fs.byStride)
		fs.work.Combine(0, part, small)
		slope = fs.work.Result()
	}
	return slope
}

// smallPowers returns those of y modulo x − a, and sets byStride.
func (fs *fibres) smallPowers(a uint32, modulus []uint32) [][]uint32 {
	last := len(fs.digits) - 1
	weights, powers := []uint32{1}, make([][]uint32, last+1)
	for i, digits := range fs.digits {
		for len(weights) < len(digits) {
			weights = append(weights, fs.P.Mul(weights[len(weights)-1], a))
		}
		fs.work.Reset(fs.M)
		fs.work.Combine(0, weights[:len(digits)], digits)
		powers[i] = fs.work.Result()
	}
	fs.byStride[0] = powers[last]
	m := modular.NewMontgomery(fs.P)
	for r, row := range fs.byStride[1:] {
		c := fs.P.Neg(fs.byStride[r][fs.M-1])
		row[0] = fs.P.Mul(c, modulus[0])
		m.AddMultiple(row[1:], fs.byStride[r], c, modulus[1:fs.M])
	}
	return powers[:last]
}

// equation returns f(a, Y), from the traces of the powers of y by Newton's identities.
func (fs *fibres) equation(small [][]uint32) []uint32 {
	// form takes v to the trace of v times a power of the stride.
	form, identities := fs.traces, newton.New(fs.residues, fs.M)
	for k := 1; k <= fs.M; k++ {
		if k%len(small) == 0 {
			next := make([]uint32, fs.M)
			for r, row := range fs.byStride {
				next[r] = fs.P.Dot(row, form)
			}
			form = next
		}
		identities.Add(fs.P.Dot(small[k%len(small)], form))
	}
	return identities.Coefficients()
}
