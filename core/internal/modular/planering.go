package modular

import (
	"context"
	"slices"

	"example.com/lacuna/core/internal/progress"
)

// PlaneRing is the ring A of a plane curve f = 0 with one place at infinity, as a
// free module over 𝔽_p[x]. Entry d of a vector belongs to the monomial of degree d.
type PlaneRing struct {
	P Prime
	// Apery holds the degree of the basis monomial of each class modulo deg x.
	Apery []int
	// Times[k][class] is the k-th generator of A times that monomial. The first generator is y.
	Times [][][]uint32
	// Factor writes the monomial of a class other than 0 as a generator times that of another.
	Factor func(class int) (k, rest int)
	// FX and FY are the partial derivatives of f.
	FX, FY []uint32
}

func (a PlaneRing) module() free { return free{a.P, a.Apery} }

// multiples returns v times each basis monomial.
func (a PlaneRing) multiples(v []uint32) [][]uint32 {
	multiples := make([][]uint32, len(a.Apery))
	multiples[0] = v
	var fill func(class int) []uint32
	fill = func(class int) []uint32 {
		if multiples[class] == nil {
			k, rest := a.Factor(class)
			multiples[class] = a.module().apply(a.Times[k], fill(rest))
		}
		return multiples[class]
	}
	for class := range multiples {
		fill(class)
	}
	return multiples
}

// Jacobian is the ideal (f_x, f_y) of a [PlaneRing].
type Jacobian struct {
	ring  PlaneRing
	ideal lattice
}

// Jacobian starts from f_y·A, and adds f_x, y·f_x, … until one is there already.
func (a PlaneRing) Jacobian(ctx context.Context) (Jacobian, error) {
	m := len(a.Apery)
	t := &Table{frame: frame{p: a.P, m: m}, rows: make([][]uint32, m), work: newSum(a.P)}
	for _, row := range a.multiples(a.FY) {
		t.place(a.P.Monic(row))
	}
	for next := a.FX; ; {
		t.work.load(next)
		added, err := t.insert(ctx)
		if err != nil || added == nil {
			return Jacobian{a, lattice{a.P, t.rows}}, err
		}
		next = a.module().apply(a.Times[0], added)
	}
}

// Colength returns the Tjurina number.
func (j Jacobian) Colength() int { return len(j.ring.module().gaps(j.ideal)) }

// Rows returns the reduced basis over 𝔽_p[x], by the class of the degree.
func (j Jacobian) Rows() [][]uint32 { return j.ideal.reduced() }

// Normal is the integral closure B of a [PlaneRing].
type Normal struct {
	// Nodal says that the Jacobian ideal is its own radical.
	Nodal bool

	ring    PlaneRing
	closure order
	// inclusion holds the basis of A as vectors of B.
	inclusion [][]uint32
}

// Normalize enlarges A to the ring I:I, for the radical I of the Jacobian ideal,
// and so on. By the criterion of Grauert and Remmert, that stops at the closure.
func (j Jacobian) Normalize(ctx context.Context) (*Normal, error) {
	a := j.ring
	n := &Normal{ring: a, closure: order{free: a.module()}, inclusion: a.module().basis()}
	for _, monomial := range n.inclusion {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		n.closure.products = append(n.closure.products, a.multiples(monomial))
	}
	start := n.Genus()
	for ideal := j.ideal; n.Genus() > 0; {
		if err := progress.Report(ctx, "closing the ring", start-n.Genus(), start); err != nil {
			return nil, err
		}
		b := n.closure
		radical, err := b.radical(ctx, ideal)
		if err != nil {
			return nil, err
		}
		n.Nodal = n.Nodal || n.Genus() == start && len(b.gaps(radical)) == j.Colength()
		larger, inclusion, err := b.multipliers(ctx, radical)
		if err != nil || inclusion == nil {
			return n, err
		}
		images, err := b.applyAll(ctx, inclusion, slices.Concat(n.inclusion, radical.rows))
		if err != nil {
			return nil, err
		}
		n.closure, n.inclusion, ideal = larger, images[:len(inclusion)], newLattice(a.P, images[len(inclusion):])
		if n.Nodal { // one step resolves every node
			break
		}
	}
	return n, nil
}

// Genus returns the number of gaps of the degrees of B, which is the geometric genus.
func (n *Normal) Genus() int {
	gaps := 0
	for _, degree := range n.closure.apery {
		gaps += degree / len(n.closure.apery)
	}
	return gaps
}

// InT returns, for genus 0, the monomials of A with the given degrees as
// polynomials in an element t of degree 1.
func (n *Normal) InT(degrees ...int) [][]uint32 {
	b, powers := n.closure, [][]uint32{{1}}
	for range slices.Max(degrees) {
		powers = append(powers, b.apply(b.products[1], powers[len(powers)-1]))
	}
	var polynomials [][]uint32
	for _, degree := range degrees {
		s, f := newSum(b.p), make([]uint32, degree+1)
		s.load(n.ring.module().apply(n.inclusion, shifted([]uint32{1}, degree)))
		for d, power := range slices.Backward(powers[:degree+1]) {
			f[d] = b.p.Mul(s.at(d), b.p.Inv(power[d]))
			s.add(0, b.p.Neg(f[d]), power)
		}
		polynomials = append(polynomials, f)
	}
	return polynomials
}

// Numerators returns the reduced basis of f_y·B, which lies in A, by the class of the degree.
func (n *Normal) Numerators() [][]uint32 {
	p, inside := n.ring.P, newLattice(n.ring.P, n.inclusion)
	rows := n.closure.multiples(n.ring.module().apply(n.inclusion, n.ring.FY))
	for i, row := range rows {
		rows[i], _ = inside.divide(row)
		for d, c := range rows[i] {
			if c != 0 {
				monomial := n.inclusion[d%len(rows)]
				rows[i][d] = p.Mul(c, p.Inv(monomial[len(monomial)-1]))
			}
		}
	}
	return newLattice(p, rows).reduced()
}
