package modular

import (
	"context"
	"slices"
)

// free is a free module over 𝔽_p[x] that has one basis element in each class of
// degrees modulo m, of degree apery[class]. Entry d of a vector belongs to the
// multiple of degree d, so multiplying by x is a shift by m.
type free struct {
	p     Prime
	apery []int
}

// apply returns the image of v under the linear map with these images of the basis.
func (f free) apply(images [][]uint32, v []uint32) []uint32 {
	length := 0
	for class, image := range images {
		length = max(length, len(v)-1-f.apery[class]+len(image))
	}
	s := newSum(f.p)
	s.reset(length)
	for class, image := range images {
		low := 0 // many images are single monomials
		for d := f.apery[class]; d < len(v); d += len(images) {
			if v[d] == 0 {
				continue
			}
			for low < len(image) && image[low] == 0 {
				low++
			}
			s.add(d-f.apery[class]+low, v[d], image[low:])
		}
	}
	return Trim(s.result())
}

// applyAll is apply for each of the vectors.
func (f free) applyAll(ctx context.Context, images, vectors [][]uint32) ([][]uint32, error) {
	results := make([][]uint32, len(vectors))
	for i, v := range vectors {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		results[i] = f.apply(images, v)
	}
	return results, nil
}

// gaps returns the degrees of the module that a submodule lacks, in ascending order.
func (f free) gaps(sub lattice) []int {
	var gaps []int
	for class, least := range f.apery {
		for d := least; d < sub.degree(class); d += len(f.apery) {
			gaps = append(gaps, d)
		}
	}
	slices.Sort(gaps)
	return gaps
}

func (f free) basis() [][]uint32 {
	basis := make([][]uint32, len(f.apery))
	for class, degree := range f.apery {
		basis[class] = make([]uint32, degree+1)
		basis[class][degree] = 1
	}
	return basis
}

// lattice is a submodule of full rank, with one monic row for each class of degrees.
type lattice struct {
	p    Prime
	rows [][]uint32
}

// newLattice takes vectors whose degrees lie in all the classes, once each.
func newLattice(p Prime, vectors [][]uint32) lattice {
	l := lattice{p, make([][]uint32, len(vectors))}
	for _, v := range vectors {
		l.rows[(len(v)-1)%len(vectors)] = p.Monic(v)
	}
	return l
}

func (l lattice) degree(class int) int { return len(l.rows[class]) - 1 }

func (l lattice) ascending() [][]uint32 {
	return slices.SortedStableFunc(slices.Values(l.rows), func(a, b []uint32) int { return len(a) - len(b) })
}

// divide returns the remainder of v, and a quotient whose entry d is the
// coefficient of the shifted row of degree d.
func (l lattice) divide(v []uint32) (quotient, remainder []uint32) {
	s := newSum(l.p)
	s.load(v)
	quotient, remainder = make([]uint32, len(v)), make([]uint32, len(v))
	for d, class := len(v)-1, len(v)%len(l.rows); d >= 0; d-- {
		if class--; class < 0 {
			class = len(l.rows) - 1
		}
		if s.cells[d] == 0 {
			continue
		}
		if row := l.rows[class]; row == nil || len(row) > d+1 {
			remainder[d] = s.at(d)
		} else if quotient[d] = s.at(d); quotient[d] != 0 {
			s.add(d+1-len(row), l.p.Neg(quotient[d]), row[:len(row)-1])
		}
	}
	return quotient, Trim(remainder)
}

func (l lattice) remainder(v []uint32) []uint32 {
	_, remainder := l.divide(v)
	return remainder
}

// reduced returns the rows without lower terms that a row could cancel. They are unique.
func (l lattice) reduced() [][]uint32 {
	rows := make([][]uint32, len(l.rows))
	for class, row := range l.rows {
		rows[class] = make([]uint32, len(row))
		copy(rows[class], l.remainder(row[:len(row)-1]))
		rows[class][len(row)-1] = 1
	}
	return rows
}

// functional extends values at the gaps to the linear form that vanishes on l, in place.
func (l lattice) functional(values []uint32) {
	for d := range values {
		if row := l.rows[d%len(l.rows)]; len(row) <= d+1 {
			values[d] = l.p.Neg(l.p.innerProduct(row[:len(row)-1], values[d+1-len(row):]))
		}
	}
}

// innerProduct returns Σ a[i]·b[i], where b is at least as long as a.
func (p Prime) innerProduct(a, b []uint32) uint32 {
	var total uint64
	for run := p.room(); len(a) > 0; {
		n := min(run, len(a))
		for i, c := range b[:n] {
			total += uint64(a[i]) * uint64(c)
		}
		total, a, b = total%uint64(p), a[n:], b[n:]
	}
	return uint32(total)
}

// kernel returns the vectors of l that a map sends to zero, where that is a
// lattice. It asks for the image of xᵏ·(the row of a class) for k = 0, 1, … in turn.
func (l lattice) kernel(ctx context.Context, image func(class, k int) []uint32) (lattice, error) {
	m := len(l.rows)
	kernel, known := lattice{l.p, make([][]uint32, m)}, newEliminator(l.p)
	for d, found := 0, 0; found < m; d++ {
		class := d % m
		if d < l.degree(class) || kernel.rows[class] != nil {
			continue
		}
		if err := ctx.Err(); err != nil {
			return lattice{}, err
		}
		shift := d - l.degree(class)
		if kernel.rows[class] = known.add(image(class, shift/m), shifted(l.rows[class], shift)); kernel.rows[class] != nil {
			found++
		}
	}
	return kernel, nil
}

func shifted(v []uint32, by int) []uint32 { return append(make([]uint32, by, by+len(v)), v...) }
