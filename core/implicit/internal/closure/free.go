package closure

import (
	"context"
	"slices"

	"example.com/lacuna/core/internal/modtable"
	"example.com/lacuna/core/internal/modular"
)

// free is a free module over 𝔽_p[x] that has one basis element in each class of
// degrees modulo m, of degree apery[class]. Entry d of a vector belongs to the
// multiple of degree d, so multiplying by x is a shift by m.
type free struct {
	p     modular.Prime
	apery []int
}

// apply returns the image of v under the linear map with these images of the basis.
func (f free) apply(images [][]uint32, v []uint32) []uint32 {
	length := 0
	for class, image := range images {
		length = max(length, len(v)-1-f.apery[class]+len(image))
	}
	s := modular.NewSum(f.p)
	s.Reset(length)
	for class, image := range images {
		low := 0 // many images are single monomials
		for d := f.apery[class]; d < len(v); d += len(images) {
			if v[d] == 0 {
				continue
			}
			for low < len(image) && image[low] == 0 {
				low++
			}
			s.Add(d-f.apery[class]+low, v[d], image[low:])
		}
	}
	return modular.Trim(s.Result())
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
func (f free) gaps(sub modtable.Lattice) []int {
	var gaps []int
	for class, least := range f.apery {
		for d := least; d < sub.Degree(class); d += len(f.apery) {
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

// kernel returns the vectors of l that a map sends to zero, where that is a
// lattice. It asks for the image of xᵏ·(the row of a class) for k = 0, 1, … in turn.
func kernel(ctx context.Context, l modtable.Lattice, image func(class, k int) []uint32) (modtable.Lattice, error) {
	m := len(l.Rows)
	kernel := modtable.Lattice{P: l.P, Rows: make([][]uint32, m)}
	images, work := modular.NewEchelon(l.P), modular.NewSum(l.P)
	// The images that were taken are those of the multiples of these degrees.
	var degrees []int
	for d, found := 0, 0; found < m; d++ {
		class := d % m
		if d < l.Degree(class) || kernel.Rows[class] != nil {
			continue
		}
		if err := ctx.Err(); err != nil {
			return modtable.Lattice{}, err
		}
		relation := images.Relation(image(class, (d-l.Degree(class))/m))
		if relation == nil {
			degrees = append(degrees, d)
			continue
		}
		work.Reset(d + 1)
		for i, degree := range append(degrees, d) {
			if row := l.Rows[degree%m]; relation[i] != 0 {
				work.Add(degree+1-len(row), relation[i], row)
			}
		}
		kernel.Rows[class] = work.Result()
		found++
	}
	return kernel, nil
}
