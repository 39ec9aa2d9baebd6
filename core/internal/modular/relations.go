package modular

import (
	"context"
	"errors"
	"slices"

	"example.com/lacuna/core/internal/monomial"
	"example.com/lacuna/core/internal/progress"
)

// ErrTooManyMonomials is returned by [Relate] before it would crowd a browser's memory.
var ErrTooManyMonomials = errors.New("modular: too many monomials")

const maxRelationResidues = 1 << 25

// Relations is the reduced Gröbner basis of the relations between some polynomials,
// for the [monomial.Order] of their degrees.
type Relations struct {
	// Standard lists, in ascending order, the monomials met that lead no relation.
	Standard [][]int
	// Relation i is Leading[i] + Σ Rows[i][j]·Standard[j]. Each row ends in an extra 1.
	Leading [][]int
	Rows    [][]uint32
}

// product is a monomial, whose value is value·factor.
type product struct {
	exponents     []int
	value, factor []uint32
}

// Relate does Gaussian elimination on the values of the monomials, in ascending
// order, as Buchberger and Möller do. The polynomials must be nonconstant, and the first,
// x, of least degree. It ends when the monomials that are left are seen to be independent.
func Relate(ctx context.Context, p Prime, polynomials [][]uint32) (Relations, error) {
	var r Relations
	var order monomial.Order
	for _, f := range polynomials {
		order = append(order, len(f)-1)
	}
	var values [][]uint32
	queue := []product{{exponents: make([]int, len(order)), value: []uint32{1}, factor: []uint32{1}}}
	isReducible := func(q product) bool {
		return slices.ContainsFunc(r.Leading, func(lead []int) bool { return monomial.Divides(lead, q.exponents) })
	}
	known, residues, checked := newEliminator(p), 0, -1
	for {
		if err := progress.Report(ctx, "seeking relations, monomial", len(values), 0); err != nil {
			return r, err
		}
		if checked < len(r.Rows) && !slices.ContainsFunc(queue, func(q product) bool { return q.exponents[0] == 0 }) {
			if done, err := r.areIndependent(ctx, p, polynomials[0], values, queue); done || err != nil {
				return r, err
			}
			checked = len(r.Rows)
		}
		next := queue[0]
		queue = queue[1:]
		value := p.Product(next.value, next.factor)
		if row := known.add(value, shifted([]uint32{1}, len(values))); row != nil {
			r.Leading, r.Rows = append(r.Leading, next.exponents), append(r.Rows, row)
			queue = slices.DeleteFunc(queue, isReducible)
			continue
		}
		r.Standard, values = append(r.Standard, next.exponents), append(values, value)
		if residues += 2*len(value) + len(values); residues > maxRelationResidues {
			return r, ErrTooManyMonomials
		}
		// Each monomial is reached once, through its first variable.
		for i := 0; i < len(order) && (i == 0 || next.exponents[i-1] == 0); i++ {
			child := product{exponents: slices.Clone(next.exponents), value: value, factor: polynomials[i]}
			if child.exponents[i]++; !isReducible(child) {
				at, _ := slices.BinarySearchFunc(queue, child, func(a, b product) int { return order.Compare(a.exponents, b.exponents) })
				queue = slices.Insert(queue, at, child)
			}
		}
	}
}

// areIndependent reports whether the standard monomials stay independent when those
// in the queue go on being multiplied by x. That makes the relations complete.
func (r Relations) areIndependent(ctx context.Context, p Prime, x []uint32, values [][]uint32, queue []product) (bool, error) {
	if len(queue) > len(x)-1 {
		return false, nil
	}
	var endless, others [][]uint32
	for i, exponents := range r.Standard {
		if !slices.ContainsFunc(queue, func(q product) bool { return slices.Equal(q.exponents[1:], exponents[1:]) }) {
			others = append(others, values[i])
		} else if exponents[0] == 0 {
			endless = append(endless, values[i])
		}
	}
	table, err := Solve(ctx, p, Problem{Algebra: [][]uint32{x}, Generators: endless})
	if err != nil || table.filled < len(endless) {
		return false, err
	}
	span, known := lattice{p, table.rows}, newEliminator(p)
	for _, value := range others {
		if err := ctx.Err(); err != nil || known.add(span.remainder(table.expand(value)), []uint32{1}) != nil {
			return false, err
		}
	}
	return true, nil
}
