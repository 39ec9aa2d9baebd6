package numberfield

import (
	"context"
	"fmt"

	"example.com/lacuna/core/internal/disc"
	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/poly"
)

// RealRoot is a real root of a polynomial over ℚ, as the value of a parameter in a request.
type RealRoot struct {
	// Minimal is irreducible, unless factoring proved too hard.
	Minimal poly.Poly
	Near    float64
	// Value is a number such as -3/2 or 4/9*√6, or else the letter of Extension, which
	// is such as "a^3-2, a ≈ 1.25992104989". Both are empty past [MaxDegree].
	Value, Extension string
	// Text is the root by itself, as [RootText] writes it. Past [MaxDegree] it still
	// names the root, but a request refuses it.
	Text string
}

// RealRoots returns those of a squarefree polynomial over ℚ in the given letter, in
// ascending order. The order is exact, even where the values of Near are equal.
func RealRoots(ctx context.Context, f poly.Poly, letter string) ([]RealRoot, error) {
	factors, _, err := factoring.Factor(ctx, f)
	if err != nil {
		return nil, err
	}
	ordered, err := disc.RealRoots(ctx, factors)
	if err != nil {
		return nil, err
	}
	var all []RealRoot
	for _, root := range ordered {
		written, err := writeReal(ctx, factors[root.Factor], root, letter)
		if err != nil {
			return nil, err
		}
		all = append(all, written)
	}
	return all, ctx.Err()
}

func writeReal(ctx context.Context, minimal poly.Poly, root disc.Real, letter string) (RealRoot, error) {
	r := RealRoot{Minimal: minimal}
	r.Near, _ = root.Near.Float64()
	value, found, err := byRadicals(ctx, minimal, root.Root, letter)
	if found || err != nil {
		r.Value = value.Poly().Typed()
		r.Text = r.Value
		return r, err
	}
	symbol, err := symbolOf(ctx, minimal, root.Root)
	r.Text = symbol.String()
	if minimal.Degree() <= MaxDegree {
		r.Value, r.Extension = letter, fmt.Sprintf("%s, %s ≈ %s", minimal.Terms().Format(letter), letter, symbol.Near)
	}
	return r, err
}
