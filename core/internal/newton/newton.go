// Package newton finds a polynomial from the power sums of its roots, over any ring
// in which the numbers up to its degree are units.
package newton

import (
	"math/big"

	"example.com/lacuna/core/poly"
)

// Ring is the arithmetic that the identities need.
type Ring[T any] interface {
	One() T
	// Dot returns Σ a[i]·b[i], for lists of one length.
	Dot(a, b []T) T
	// NegQuo returns −a/k for k > 0, and may overwrite a.
	NegQuo(a T, k int) T
}

// Identities builds Xⁿ + c₁Xⁿ⁻¹ + … + cₙ from the sums sₖ of the k-th powers of its
// roots. Newton's identities give each coefficient from the ones before:
//
//	k·cₖ = −(s₁cₖ₋₁ + s₂cₖ₋₂ + … + sₖc₀).
type Identities[T any] struct {
	ring Ring[T]
	sums []T
	// coefficients[n−k] is cₖ.
	coefficients []T
}

// New starts a polynomial of degree n.
func New[T any](ring Ring[T], n int) *Identities[T] {
	coefficients := make([]T, n+1)
	coefficients[n] = ring.One()
	return &Identities[T]{ring, make([]T, 0, n), coefficients}
}

// Add takes the next of s₁, …, sₙ.
func (id *Identities[T]) Add(sum T) {
	id.sums = append(id.sums, sum)
	k, n := len(id.sums), len(id.coefficients)-1
	id.coefficients[n-k] = id.ring.NegQuo(id.ring.Dot(id.sums, id.coefficients[n-k+1:]), k)
}

// Coefficients returns those of the polynomial, constant first, once all n sums are in.
func (id *Identities[T]) Coefficients() []T { return id.coefficients }

// Over is the [Ring] of polynomials over an exact field.
type Over poly.Field

// One returns 1.
func (k Over) One() poly.Poly { return poly.Field(k).Power(0) }

// Dot returns Σ a[i]·b[i].
func (k Over) Dot(a, b []poly.Poly) poly.Poly {
	total := poly.Field(k).Zero()
	for i := range a {
		total = total.Add(a[i].Mul(b[i]))
	}
	return total
}

// NegQuo returns −a/n.
func (Over) NegQuo(a poly.Poly, n int) poly.Poly { return a.Scale(big.NewRat(-1, int64(n))) }
