package closure

import (
	"context"
	"slices"

	"example.com/lacuna/core/internal/modtable"
	"example.com/lacuna/core/internal/modular"
)

// order is a ring between that of a curve with one place at infinity and its
// integral closure. Degrees add in it.
type order struct {
	free
	// products[r][s] is the product of the basis elements of classes r and s.
	products [][][]uint32
}

// multiples returns v times each basis element.
func (b order) multiples(v []uint32) [][]uint32 {
	multiples := make([][]uint32, len(b.products))
	for class, row := range b.products {
		multiples[class] = b.apply(row, v)
	}
	return multiples
}

// pairing returns the value of a linear form at the product of the monomials of degrees d and e.
func (b order) pairing(form []uint32, d, e int) uint32 {
	r, s := d%len(b.apery), e%len(b.apery)
	return b.p.Dot(b.products[r][s], form[d-b.apery[r]+e-b.apery[s]:])
}

// radical is the kernel of the trace form of b modulo the ideal, as p exceeds the colength.
func (b order) radical(ctx context.Context, ideal modtable.Lattice) (modtable.Lattice, error) {
	gaps := b.gaps(ideal)
	if len(gaps) == 0 {
		return ideal, nil
	}
	last := gaps[len(gaps)-1]
	trace := make([]uint32, last+len(ideal.Ascending()[len(b.apery)-1]))
	coefficient := make([]uint32, 2*last+1)
	for _, e := range gaps {
		if err := ctx.Err(); err != nil {
			return modtable.Lattice{}, err
		}
		clear(coefficient)
		coefficient[e] = 1
		ideal.Functional(coefficient[:e+last+1])
		for _, d := range gaps {
			trace[d] = b.p.Add(trace[d], b.pairing(coefficient, d, e))
		}
	}
	ideal.Functional(trace)
	return kernel(ctx, modtable.NewLattice(b.p, b.basis()), func(class, k int) []uint32 {
		values := make([]uint32, len(gaps))
		for i, e := range gaps {
			values[i] = b.pairing(trace, b.apery[class]+k*len(b.apery), e)
		}
		return values
	})
}

// generators returns rows that generate an ideal, in ascending degree.
func (b order) generators(ideal modtable.Lattice) [][]uint32 {
	var generators [][]uint32
	for _, row := range ideal.Ascending() {
		reaches := func(g []uint32) bool { return len(row)-len(g) >= b.apery[(len(row)-len(g))%len(b.apery)] }
		if !slices.ContainsFunc(generators, reaches) {
			generators = append(generators, row)
		}
	}
	return generators
}

// colon returns (u·I):I, for the first generator u of the ideal I. It lies in I.
func (b order) colon(ctx context.Context, ideal modtable.Lattice, generators, byU [][]uint32) (modtable.Lattice, error) {
	rows, err := b.applyAll(ctx, byU, ideal.Rows)
	if err != nil {
		return modtable.Lattice{}, err
	}
	target, colon := modtable.NewLattice(b.p, rows), ideal
	for _, v := range generators[1:] {
		images, err := b.applyAll(ctx, b.multiples(v), colon.Rows)
		if err != nil {
			return modtable.Lattice{}, err
		}
		colon, err = kernel(ctx, colon, func(class, k int) []uint32 {
			images[class] = target.Remainder(modular.Shifted(images[class], min(k, 1)*len(images)))
			return images[class]
		})
		if err != nil {
			return modtable.Lattice{}, err
		}
	}
	return colon, nil
}

// multipliers returns the ring I:I = ((u·I):I)/u, and b's basis as vectors of it.
// Those are nil if the ring is b itself.
func (b order) multipliers(ctx context.Context, ideal modtable.Lattice) (larger order, inclusion [][]uint32, err error) {
	generators := b.generators(ideal)
	m, low, byU := len(b.apery), len(generators[0])-1, b.multiples(generators[0])
	colon, err := b.colon(ctx, ideal, generators, byU)
	if err != nil || len(b.gaps(colon)) == low {
		return b, nil, err
	}
	// The new basis is rows/u, so a product of two rows is a combination of u·rows.
	larger = order{free{b.p, make([]int, m)}, make([][][]uint32, m)}
	rows := slices.Concat(colon.Rows[low%m:], colon.Rows[:low%m])
	timesU, err := b.applyAll(ctx, byU, rows)
	if err != nil {
		return b, nil, err
	}
	scales := make([]uint32, m)
	for class, row := range timesU {
		larger.apery[class], larger.products[class] = len(rows[class])-1-low, make([][]uint32, m)
		scales[class] = b.p.Inv(row[len(row)-1])
	}
	divisor := modtable.NewLattice(b.p, timesU)
	for r, row := range rows {
		products, err := b.applyAll(ctx, b.multiples(row), rows[r:])
		if err != nil {
			return b, nil, err
		}
		for i, product := range products {
			quotient, _ := divisor.Divide(product)
			quotient = slices.Clone(quotient[2*low:])
			for d, c := range quotient {
				quotient[d] = b.p.Mul(c, scales[d%m])
			}
			larger.products[r][r+i], larger.products[r+i][r] = quotient, quotient
		}
	}
	for _, multiple := range byU {
		quotient, _ := colon.Divide(multiple)
		inclusion = append(inclusion, quotient[low:])
	}
	return larger, inclusion, nil
}
