package modular

import (
	"context"
	"math"
	"slices"

	"example.com/lacuna/core/internal/progress"
)

// conductor is [Conductor] up to a factor, for degrees m ≤ n, in about n·m^(7/3) operations
// instead of (mn)². It finds f_y(x, y), whose degree is below mn, modulo x − a for
// a = 0, …, n − 1, and joins those by Lagrange's formula.
func (tr *transform) conductor(ctx context.Context, x, y []uint32) ([]uint32, error) {
	fs, n := newFibres(newFrame(tr.Prime, x), y), len(y)-1
	// Lagrange's weight at a is that at 0 times (−1)ᵃ·C(n − 1, a).
	fractions, weight := make([]fraction, n), uint32(1)
	for a := range uint32(n) {
		if err := progress.Report(ctx, "finding the singular points", int(a), n); err != nil {
			return nil, err
		}
		modulus := slices.Clone(fs.x)
		modulus[0] = tr.Sub(modulus[0], a)
		fractions[a] = fraction{fs.slope(a, modulus), modulus}
		tr.Scale(fractions[a].numerator, weight)
		weight = tr.Mul(tr.Mul(weight, tr.Neg(uint32(n)-1-a)), tr.Inv(a+1))
	}
	conductor, _ := tr.DivMod(tr.total(fractions).numerator, tr.Derivative(fs.x))
	return conductor, nil
}

// fibres computes in the rings 𝔽_p[t]/(x − a). It writes a power of y as a small
// one, which is known for all a at once, times a power of the stride: the first
// power that is not small.
type fibres struct {
	frame
	// digits[i][k] is the coefficient of xᵏ in yⁱ, up to the stride.
	digits [][][]uint32
	// traces holds those of 1, t, …, and shares[k] is −1/k.
	traces, shares []uint32
	// byStride[r] is tʳ times the stride, in the ring at hand.
	byStride [][]uint32
	work     *sum
}

func newFibres(fr frame, y []uint32) *fibres {
	fs := &fibres{frame: fr, traces: fr.powerSums(), shares: make([]uint32, fr.m+1), work: newSum(fr.p)}
	for k := 1; k <= fr.m; k++ {
		fs.shares[k], fs.byStride = fr.p.Neg(fr.p.Inv(uint32(k))), append(fs.byStride, make([]uint32, fr.m))
	}
	// This balances the small powers against the products by the stride.
	small := max(int(float64(fr.m)*math.Cbrt(1.5/float64(len(y)))), 1)
	byY, power := fr.multiplier(y), []uint32{1}
	for {
		if fs.digits = append(fs.digits, slices.Collect(slices.Chunk(power, fr.m))); len(fs.digits) > small {
			return fs
		}
		byY.apply(fs.work, power)
		power = fs.work.result()
	}
}

// slope returns f_y(a, y) modulo x − a.
func (fs *fibres) slope(a uint32, modulus []uint32) []uint32 {
	small := fs.smallPowers(a, modulus)
	derivative := fs.p.Derivative(fs.equation(small))
	var slope []uint32
	for _, part := range slices.Backward(slices.Collect(slices.Chunk(derivative, len(small)))) {
		fs.work.reset(fs.m)
		fs.work.combine(0, slope, fs.byStride)
		fs.work.combine(0, part, small)
		slope = fs.work.result()
	}
	return slope
}

// smallPowers returns those of y modulo x − a, and sets byStride.
func (fs *fibres) smallPowers(a uint32, modulus []uint32) [][]uint32 {
	last := len(fs.digits) - 1
	weights, powers := []uint32{1}, make([][]uint32, last+1)
	for i, digits := range fs.digits {
		for len(weights) < len(digits) {
			weights = append(weights, fs.p.Mul(weights[len(weights)-1], a))
		}
		fs.work.reset(fs.m)
		fs.work.combine(0, weights[:len(digits)], digits)
		powers[i] = fs.work.result()
	}
	fs.byStride[0] = powers[last]
	m := newMontgomery(fs.p)
	for r, row := range fs.byStride[1:] {
		c := fs.p.Neg(fs.byStride[r][fs.m-1])
		row[0] = fs.p.Mul(c, modulus[0])
		m.addMultiple(row[1:], fs.byStride[r], c, modulus[1:fs.m])
	}
	return powers[:last]
}

// equation returns f(a, Y), from the traces of the powers of y by Newton's identities.
func (fs *fibres) equation(small [][]uint32) []uint32 {
	// form takes v to the trace of v times a power of the stride.
	form, traces, f := fs.traces, make([]uint32, fs.m+1), make([]uint32, fs.m+1)
	f[fs.m] = 1
	for k := 1; k <= fs.m; k++ {
		if k%len(small) == 0 {
			next := make([]uint32, fs.m)
			for r, row := range fs.byStride {
				next[r] = fs.p.dot(row, form)
			}
			form = next
		}
		traces[k] = fs.p.dot(small[k%len(small)], form)
		f[fs.m-k] = fs.p.Mul(fs.p.dot(traces[1:k+1], f[fs.m-k+1:]), fs.shares[k])
	}
	return f
}
