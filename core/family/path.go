package family

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"

	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/semigroup"
)

// step adds a row to a matrix whose columns are the powers of t.
type step struct {
	// The row is that of the step parent times the generator by. Or else parent is [one] or [derivative].
	parent, by int
	degree     int
	// pivot is the degree that is left of the row modulo the rows before, or [dependent].
	pivot int
}

// The rows that generate A and Ω.
const (
	one        = -1
	derivative = -2
)

const (
	dependent = -1
	unknown   = -2
)

// path is the course that Gaussian elimination takes on the monomials in the generators,
// which span A, or on their products with the derivatives, which span Ω. All members that
// take one path have the same degrees in that module, namely the pivots plus multiples of
// the degree m of the first generator x.
//
// The rows come in a monomial order, by degree and with x as the least variable. So a
// multiple of a dependent row is dependent, and by Cayley–Hamilton over K[x] so is a
// multiple of the m-th power of another generator. The path ends when all other rows still
// to come are xᵏ·r, k > 0, for rows r whose pivots are the highest in their classes
// modulo m: those bring the new degrees pivot + km, and nothing else. It also ends when
// the pivots hold 0, …, m − 1. This is true over any field where no generator loses its degree.
//
// For Ω of a proper plane curve of degrees m, n ≥ 2, it ends after the rows of degree mn − 2,
// which span all of Ω up to the degree N = μ + m + n − 3; higher degrees are exact. Proof: A is
// Gorenstein, so the linear forms that vanish on it are h ↦ Res h·u/c dt, for its conductor c
// of degree μ and u in A. Let h ↦ Res h·L dt, for a series L in 1/t, vanish on the elements of
// x′A and y′A up to degree N. Then x′L and y′L agree so far with some u/c and v/c that the
// polynomial y′u − x′v is O(1/t), and so zero. Hence u/(c·x′) extends the form to one that
// vanishes on Ω. Last, the coefficients of an h in A over K[x] are traces of multiples of h/f_y,
// so its monomials have degrees up to deg h + (m − 1)(n − 1) − μ.
type path []step

// maxEntries keeps a path's matrix, and the bounds on its entries, within a browser's memory.
const maxEntries = 1 << 22

// errSize says that the matrix of a family is above the limit. A plane curve of degrees m, n has (mn − 1)² entries at most.
var errSize = errors.New("family: the matrix has more than 2048² entries")

// monomial is a row that waits for its turn.
type monomial struct {
	step
	// base tells which derivative the row is a multiple of.
	base      int
	exponents []int
}

func (m monomial) compare(other monomial) int {
	return cmp.Or(m.degree-other.degree, m.base-other.base, slices.Compare(m.exponents[1:], other.exponents[1:]))
}

func (m monomial) divides(other monomial) bool {
	return m.base == other.base && slices.EqualFunc(m.exponents, other.exponents, func(a, b int) bool { return a <= b })
}

// fromLowestDivisor returns the step that forms the row from the earlier one that has fallen furthest.
func (m monomial) fromLowestDivisor(rows []monomial, taken path) step {
	fall := func(i int) int { return taken[i].degree - taken[i].pivot }
	for i, row := range rows {
		if m.parent < 0 || fall(i) <= fall(m.parent) || !row.divides(m) {
			continue
		}
		factors, by := 0, 0
		for k, e := range m.exponents {
			if e > row.exponents[k] {
				factors, by = factors+e-row.exponents[k], k
			}
		}
		if factors == 1 {
			m.parent, m.by = i, by
		}
	}
	return m.step
}

// explore returns the path of the member on the board, for the module that [one] or [derivative] generates.
func (b *board) explore(ctx context.Context, generator int) (path, error) {
	var queue, dead []monomial
	for i, f := range b.member {
		if generator == derivative {
			queue = append(queue, monomial{step{derivative, i, len(f) - 2, unknown}, i, make([]int, len(b.member))})
		} else if i == 0 {
			queue = append(queue, monomial{step{one, 0, 0, unknown}, 0, make([]int, len(b.member))})
		}
	}
	var taken path
	m := len(b.member[0]) - 1
	highest, missing := make([]int, m), m
	mayFall := func(next monomial) bool {
		return next.parent < 0 || next.by > 0 || taken[next.parent].pivot < highest[taken[next.parent].pivot%m]
	}
	last := math.MaxInt
	if generator == derivative && len(b.member) == 2 {
		last = m*(len(b.member[1])-1) - 2
	}
	var rows []monomial
	for b.keep(0); missing > 0 && slices.ContainsFunc(queue, mayFall); {
		slices.SortStableFunc(queue, monomial.compare)
		row := queue[0]
		if row.degree > last {
			break
		}
		if len(taken)*row.degree > maxEntries {
			return nil, errSize
		}
		if err := progress.Report(ctx, "solving one member, row", len(taken), 0); err != nil {
			return nil, err
		}
		row.step = row.fromLowestDivisor(rows, taken)
		rows = append(rows, row)
		b.take(row.step) // a pivot that is found is not zero
		queue, taken = queue[1:], append(taken, b.last().step)
		if pivot := b.last().pivot; pivot == dependent {
			dead = append(dead, row)
		} else {
			if highest[pivot%m] = max(highest[pivot%m], pivot); pivot < m {
				missing--
			}
			queue = append(queue, b.multiples(row, len(taken)-1)...)
		}
		queue = slices.DeleteFunc(queue, func(next monomial) bool {
			return slices.ContainsFunc(dead, func(d monomial) bool { return d.divides(next) })
		})
	}
	return taken, nil
}

// multiples returns the products of a row by one generator whose first generator that is.
func (b *board) multiples(row monomial, position int) (products []monomial) {
	for i, f := range b.member {
		if i == 0 || row.exponents[i]+1 < len(b.member[0])-1 {
			product := monomial{step{position, i, row.degree + len(f) - 1, unknown}, row.base, slices.Clone(row.exponents)}
			product.exponents[i]++
			products = append(products, product)
		}
		if row.exponents[i] > 0 {
			break
		}
	}
	return products
}

// pivots returns the degrees that the path finds, in the order of its steps.
func (steps path) pivots() (pivots []int) {
	for _, s := range steps {
		if s.pivot != dependent {
			pivots = append(pivots, s.pivot)
		}
	}
	return pivots
}

// plan holds the paths that decide a member's outcome. One that is not needed is empty.
type plan struct {
	Outcome
	algebra, forms path
}

func (p plan) paths() []path { return []path{p.algebra, p.forms} }

// plan returns that of the member on the board.
func (b *board) plan(ctx context.Context) (p plan, err error) {
	var degrees []int
	for _, f := range b.member {
		degrees = append(degrees, len(f)-1)
	}
	// Two coprime degrees generate Γ.
	if len(degrees) > 2 || semigroup.GCD(degrees...) > 1 {
		if p.algebra, err = b.explore(ctx, one); err != nil {
			return plan{}, err
		}
		degrees = append(degrees, p.algebra.pivots()[1:]...)
	}
	if p.Index = semigroup.GCD(degrees...); p.Index > 1 {
		return p, nil
	}
	gamma, err := semigroup.New(degrees...)
	if err != nil {
		return plan{}, err
	}
	if p.Differentials = gamma.Naturals(); gamma.Genus() > 0 {
		if p.forms, err = b.explore(ctx, derivative); err != nil {
			return plan{}, err
		}
		p.Differentials = gamma.Ideal(p.forms.pivots()...)
	}
	return p, nil
}

func (p plan) sameAs(other plan) bool {
	return slices.Equal(p.algebra, other.algebra) && slices.Equal(p.forms, other.forms)
}
