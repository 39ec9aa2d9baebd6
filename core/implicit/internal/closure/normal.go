package closure

import (
	"context"
	"slices"

	"example.com/lacuna/core/internal/modtable"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/progress"
)

// Normal is the integral closure B of a [PlaneRing].
type Normal struct {
	ring    PlaneRing
	closure order
	// inclusion holds the basis of A as vectors of B.
	inclusion [][]uint32
}

// Normalize enlarges A to the ring I:I, for the radical I of the Jacobian ideal,
// and so on. By the criterion of Grauert and Remmert, that stops at the closure.
// For a nodal curve the first step is the last, and its ideal is radical already.
func (j Jacobian) Normalize(ctx context.Context, nodal bool) (*Normal, error) {
	a := j.ring
	n := &Normal{ring: a, closure: order{free: a.module()}, inclusion: a.module().basis()}
	for _, monomial := range n.inclusion {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		n.closure.products = append(n.closure.products, a.multiples(monomial))
	}
	start, radical := n.Genus(), j.ideal
	if !nodal {
		var err error
		if radical, err = j.radical(ctx); err != nil {
			return nil, err
		}
	}
	for {
		if err := progress.Report(ctx, "closing the ring", start-n.Genus(), start); err != nil {
			return nil, err
		}
		b := n.closure
		larger, inclusion, err := b.multipliers(ctx, radical)
		if err != nil || inclusion == nil {
			return n, err
		}
		images, err := b.applyAll(ctx, inclusion, slices.Concat(n.inclusion, radical.Rows))
		if err != nil {
			return nil, err
		}
		if n.closure, n.inclusion = larger, images[:len(inclusion)]; nodal || n.Genus() == 0 {
			return n, nil
		}
		if radical, err = larger.radical(ctx, modtable.NewLattice(a.P, images[len(inclusion):])); err != nil {
			return nil, err
		}
	}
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
		s, f := modular.NewSum(b.p), make([]uint32, degree+1)
		s.Load(n.ring.module().apply(n.inclusion, modular.Shifted([]uint32{1}, degree)))
		for d, power := range slices.Backward(powers[:degree+1]) {
			f[d] = b.p.Mul(s.At(d), b.p.Inv(power[d]))
			s.Add(0, b.p.Neg(f[d]), power)
		}
		polynomials = append(polynomials, f)
	}
	return polynomials
}

// Numerators returns the reduced basis of f_y·B, which lies in A, by the class of the degree.
func (n *Normal) Numerators() [][]uint32 {
	p, inside := n.ring.P, modtable.NewLattice(n.ring.P, n.inclusion)
	rows := n.closure.multiples(n.ring.module().apply(n.inclusion, n.ring.FY))
	for i, row := range rows {
		rows[i], _ = inside.Divide(row)
		for d, c := range rows[i] {
			if c != 0 {
				monomial := n.inclusion[d%len(rows)]
				rows[i][d] = p.Mul(c, p.Inv(monomial[len(monomial)-1]))
			}
		}
	}
	return modtable.NewLattice(p, rows).Reduced()
}
