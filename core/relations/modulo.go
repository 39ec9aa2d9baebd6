package relations

import (
	"context"
	"slices"

	"example.com/lacuna/core/internal/modtable"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/monomial"
	"example.com/lacuna/core/internal/progress"
)

// maxRelationResidues stops the search before it would crowd a browser's memory.
const maxRelationResidues = 1 << 25

// image is the reduced Gröbner basis of the relations between some polynomials modulo p,
// for the [monomial.Order] of their degrees.
type image struct {
	// standard lists, in ascending order, the monomials met that lead no relation.
	standard [][]int
	// Relation i is leading[i] + Σ rows[i][j]·standard[j]. Each row ends in an extra 1.
	leading [][]int
	rows    [][]uint32
}

// product is a monomial, whose value is value·factor.
type product struct {
	exponents     []int
	value, factor []uint32
}

// relate does Gaussian elimination on the values of the monomials, in ascending
// order, as Buchberger and Möller do. The polynomials must be nonconstant, and the first,
// x, of least degree. It ends when the monomials that are left are seen to be independent.
func relate(ctx context.Context, p modular.Prime, polynomials [][]uint32) (image, error) {
	var r image
	var order monomial.Order
	for _, f := range polynomials {
		order = append(order, len(f)-1)
	}
	var values [][]uint32
	queue := []product{{exponents: make([]int, len(order)), value: []uint32{1}, factor: []uint32{1}}}
	isReducible := func(q product) bool {
		return slices.ContainsFunc(r.leading, func(lead []int) bool { return monomial.Divides(lead, q.exponents) })
	}
	known, residues, checked := modular.NewEchelon(p), 0, -1
	for {
		if err := progress.Report(ctx, "seeking relations, monomial", len(values), 0); err != nil {
			return r, err
		}
		if checked < len(r.rows) && !slices.ContainsFunc(queue, func(q product) bool { return q.exponents[0] == 0 }) {
			if done, err := r.areIndependent(ctx, p, polynomials[0], values, queue); done || err != nil {
				return r, err
			}
			checked = len(r.rows)
		}
		next := queue[0]
		queue = queue[1:]
		value := p.Product(next.value, next.factor)
		if row := known.Relation(value); row != nil {
			r.leading, r.rows = append(r.leading, next.exponents), append(r.rows, row)
			queue = slices.DeleteFunc(queue, isReducible)
			continue
		}
		r.standard, values = append(r.standard, next.exponents), append(values, value)
		residues += 2*len(value) + len(values)
		if residues > maxRelationResidues {
			return r, ErrTooLarge
		}
		// Each monomial is reached once, through its first variable.
		for i := 0; i < len(order) && (i == 0 || next.exponents[i-1] == 0); i++ {
			child := product{exponents: slices.Clone(next.exponents), value: value, factor: polynomials[i]}
			child.exponents[i]++
			if !isReducible(child) {
				at, _ := slices.BinarySearchFunc(queue, child, func(a, b product) int { return order.Compare(a.exponents, b.exponents) })
				queue = slices.Insert(queue, at, child)
			}
		}
	}
}

// areIndependent reports whether the standard monomials stay independent when those
// in the queue go on being multiplied by x. That makes the relations complete.
func (r image) areIndependent(ctx context.Context, p modular.Prime, x []uint32, values [][]uint32, queue []product) (bool, error) {
	if len(queue) > len(x)-1 {
		return false, nil
	}
	var endless, others [][]uint32
	for i, exponents := range r.standard {
		if !slices.ContainsFunc(queue, func(q product) bool { return slices.Equal(q.exponents[1:], exponents[1:]) }) {
			others = append(others, values[i])
		} else if exponents[0] == 0 {
			endless = append(endless, values[i])
		}
	}
	table, err := modtable.Solve(ctx, p, modtable.Problem{Algebra: [][]uint32{x}, Generators: endless})
	if err != nil || table.Rank() < len(endless) {
		return false, err
	}
	span, known := table.Lattice(), modular.NewEchelon(p)
	for _, value := range others {
		if err := ctx.Err(); err != nil || known.Add(span.Remainder(table.Expand(value))) < 0 {
			return false, err
		}
	}
	return true, nil
}
