// Package roots asks about the roots of polynomials over ℚ or a number field.
package roots

import (
	"context"

	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/poly"
)

// GCD is [factoring.GCD] for callers without a context.
func GCD(f, g poly.Poly) poly.Poly {
	gcd, _ := factoring.GCD(context.Background(), f, g) // only a context could make it fail
	return gcd
}

// Distinct is [factoring.Distinct] for callers without a context.
func Distinct(f poly.Poly) poly.Poly {
	distinct, _ := factoring.Distinct(context.Background(), f)
	return distinct
}

// Squarefree is [factoring.Squarefree] for callers without a context.
func Squarefree(f poly.Poly) []poly.Poly {
	layers, _ := factoring.Squarefree(context.Background(), f)
	return layers
}
