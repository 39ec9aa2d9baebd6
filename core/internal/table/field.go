package table

import "example.com/lacuna/core/poly"

// Field is the [Ring] of whichever field the polynomials lie over.
type Field struct{}

// Mul returns f·g.
func (Field) Mul(f, g poly.Poly) poly.Poly { return f.Mul(g) }

// Eliminate subtracts a multiple of g from f.
func (Field) Eliminate(f, g poly.Poly) poly.Poly {
	rest, _ := f.Cancel(g)
	return rest
}

// Simplify returns f, which is always in lowest terms.
func (Field) Simplify(f poly.Poly) poly.Poly { return f }

// Row makes f monic.
func (Field) Row(f poly.Poly) poly.Poly { return f.Monic() }
