package family

import (
	"context"
	"math"
	"math/big"
	"slices"

	"example.com/lacuna/core/internal/bivariate"
	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/minors"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/zeros"
	"example.com/lacuna/core/poly"
)

// The minors of a [borderedMatrix] lie in ℤ[a, b]. They are interpolated on a grid, modulo enough primes.

const (
	// maxMapCost limits [grid.mapCost], so that a map is refused before any long work.
	maxMapCost = 3e11
	// These limit one interpolation: its multiplications modulo primes, and the residues that it keeps.
	maxGridWork     = 2e10
	maxGridResidues = 2e7
)

// gridMinor is a minor with its bounds in a and in b.
type gridMinor struct {
	row, index int
	isMaximal  bool
	inA, inB   minors.Bound
}

func (g gridMinor) size() int { return g.inA.Length * g.inB.Length }

// grid is a list of minors, with the numbers of values of a and of b, and of bits, that determine all of them.
type grid struct {
	minors           []gridMinor
	across, up, bits int
	// length counts their coefficients.
	length int
}

func (g *grid) add(minor gridMinor) {
	g.minors = append(g.minors, minor)
	g.across, g.up = max(g.across, minor.inA.Length), max(g.up, minor.inB.Length)
	g.length, g.bits = g.length+minor.size(), max(g.bits, minor.inA.Bits)
}

// mapCost estimates the work of the whole map from the generic grid. Most of it is in the special points.
// Their number and their digits grow as the grid's size does, and the exponent is fitted to measurements.
func (g *grid) mapCost() float64 {
	return math.Pow(float64(g.across)*float64(g.up), 2.5) * float64(g.bits)
}

// grid lists the vanishing minors, the last pivot minor, and the bordered determinants.
func (m *borderedMatrix) grid(ctx context.Context, fs net) (*grid, error) {
	var inEach [2][]minors.Bound
	for parameter, majorant := range fs.majorants() {
		var err error
		if inEach[parameter], err = m.boundsFor(ctx, majorant); err != nil {
			return nil, err
		}
	}
	// Both majorants have the same zero entries, and so the same list.
	g := &grid{}
	for j, inA := range inEach[0] {
		minor := gridMinor{inA.Row, slices.Index(m.gaps, inA.Column-1), inA.IsPivot, inA, inEach[1][j]}
		isBorder := inA.Row == len(m.rows)
		switch {
		case isBorder != (inA.Column == 0):
		case isBorder:
			for k := range borders {
				minor.row, minor.index = len(m.rows)+k, len(m.gaps)+k
				g.add(minor)
			}
		case !inA.IsPivot || inA.Row == m.pivots[len(m.pivots)-1].row:
			g.add(minor)
		}
	}
	return g, nil
}

// boundsFor bounds the minors in one parameter. One column 0 and one last row stand for both borders.
func (m *borderedMatrix) boundsFor(ctx context.Context, majorant generators) ([]minors.Bound, error) {
	rows, err := m.rows.Expand(ctx, majorant)
	if err != nil {
		return nil, err
	}
	var profile minors.Profile
	var matrix [][]minors.Estimate
	add := func(row minors.Row, weight int64, entries bivariate.Poly) {
		profile = append(profile, row)
		matrix = append(matrix, minors.Estimates(append([]poly.Poly{poly.Q.Ints(weight)}, entries...)))
	}
	var combination bivariate.Poly
	for i, row := range m.rows {
		weight := int64(slices.Max(m.weights[i][:]))
		if row.Pivot == minors.Dependent {
			combination = combination.AddScaled(big.NewRat(weight, 1), rows[i])
			add(minors.Row{Degree: row.Degree + 1, Pivot: minors.Dependent}, 0, rows[i])
		} else {
			add(minors.Row{Degree: row.Degree + 1, Pivot: row.Pivot + 1}, weight, rows[i])
		}
	}
	if m.hasBorders() {
		add(minors.Row{Degree: len(m.leading), Pivot: 0}, 1, combination)
	}
	return minors.Bounds(ctx, profile, matrix)
}

// interpolate returns the vanishing minors, and the combinations of maximal minors that are not
// zero. The first of those is the last pivot minor. There is none if all independent rows are leading.
func (m *borderedMatrix) interpolate(ctx context.Context, fs net, g *grid, stage string) (vanishing, maximal []bivariate.Poly, err error) {
	if len(g.minors) == 0 {
		return nil, nil, nil
	}
	primes := float64(g.bits/27 + 1)
	work := float64(g.across) * float64(g.up) * float64(len(m.rows)*len(m.leading)*len(m.gaps))
	if primes*work > maxGridWork || primes*float64(g.length) > maxGridResidues {
		return nil, nil, ErrMapTooLarge
	}
	integers, err := lifting.ToBound(ctx, lifting.Bounded{Stage: stage, Length: g.length, Bits: g.bits,
		Image: func(ctx context.Context, p modular.Prime) ([]uint32, error) {
			return m.image(ctx, p, fs, g)
		}})
	if err != nil {
		return nil, nil, err
	}
	for _, minor := range g.minors {
		f := make(bivariate.Poly, minor.inB.Order)
		for coefficients := range slices.Chunk(integers[:minor.size()], minor.inA.Length) {
			f = append(f, poly.Q.Fraction(coefficients, big.NewInt(1)).Shift(minor.inA.Order))
		}
		f, integers = bivariate.Of(f...), integers[minor.size():]
		if !minor.isMaximal {
			vanishing = append(vanishing, f)
		} else if len(f) > 0 {
			maximal = append(maximal, f.Integral())
		}
	}
	return vanishing, maximal, nil
}

// image returns the coefficients of the minors modulo p.
func (m *borderedMatrix) image(ctx context.Context, p modular.Prime, fs net, g *grid) ([]uint32, error) {
	r, err := fs.modulo(p)
	if err != nil {
		return nil, err
	}
	ratio := zeros.Point{X: zeros.Arbitrary(p, 3), Y: zeros.Arbitrary(p, 4)}
	inA, distinctA := modular.NewProgression(p, ratio.X, g.across)
	inB, distinctB := modular.NewProgression(p, ratio.Y, g.up)
	if !distinctA || !distinctB {
		return nil, lifting.ErrUnlucky
	}
	values := make([][]uint32, len(g.minors))
	for n, minor := range g.minors {
		values[n] = make([]uint32, 0, minor.size())
	}
	for j := range g.up {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		point := zeros.Point{X: 1, Y: p.Pow(ratio.Y, j+1)}
		for i := range g.across {
			point.X = p.Mul(point.X, ratio.X)
			member, ok := r.at(point)
			if !ok || !m.eliminate(p, member) {
				return nil, lifting.ErrUnlucky
			}
			for n, minor := range g.minors {
				if i < minor.inA.Length && j < minor.inB.Length {
					values[n] = append(values[n], m.minor(minor.row, minor.index))
				}
			}
		}
	}
	for n, minor := range g.minors {
		minor.interpolate(values[n], inA, inB)
	}
	return slices.Concat(values...), nil
}

// interpolate replaces the minor's values on the grid by its coefficients.
func (g gridMinor) interpolate(values []uint32, inA, inB *modular.Progression) {
	if len(modular.Trim(values)) == 0 {
		return
	}
	for row := range slices.Chunk(values, g.inA.Length) {
		copy(row, modular.Padded(inA.Interpolate(row, g.inA.Order), len(row)))
	}
	column := make([]uint32, g.inB.Length)
	for i := range g.inA.Length {
		for j := range column {
			column[j] = values[j*g.inA.Length+i]
		}
		for j, c := range modular.Padded(inB.Interpolate(column, g.inB.Order), len(column)) {
			values[j*g.inA.Length+i] = c
		}
	}
}
