package numberfield

import (
	"context"
	"slices"

	"example.com/lacuna/core/internal/disc"
	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/poly"
)

// maxNormDegree limits the degree over ℚ of a polynomial that [RootOf] factors over a number field.
const maxNormDegree = 8 * MaxDegree

// RootOf returns the root of a nonconstant f that is nearest to an approximation, in f's
// field if that holds it and otherwise in a larger one. The polynomial may be reducible.
//
// A root of degree 2 is written with a radical. Any other is shown as the naming's symbol,
// or as α, β, … if that is empty or taken, and [poly.Poly.Typed] writes it as RootOf(…).
func RootOf(ctx context.Context, f poly.Poly, near Approximation, naming Naming) (poly.Poly, error) {
	k := f.Field()
	if f.IsRational() {
		f = f.Rational() // factoring over ℚ first is far cheaper
	}
	f, err := factoring.Distinct(ctx, f)
	if err != nil {
		return poly.Poly{}, err
	}
	root, err := nearestRoot(ctx, f, near)
	if err != nil {
		return poly.Poly{}, err
	}
	if known, found, err := amongSymbols(ctx, k, f, root); found || err != nil {
		return known.Poly(), err
	}
	minimal, err := minimalAt(ctx, f, root)
	if err == nil && minimal.Field() != k {
		minimal, err = minimalAt(ctx, k.Embed(minimal), root)
	}
	if err != nil {
		return poly.Poly{}, err
	}
	if value, found, err := byRadicals(ctx, minimal, root, naming.Letter); found || err != nil {
		return value.Poly(), err
	}
	symbol, err := symbolOf(ctx, minimal, root)
	if err != nil {
		return poly.Poly{}, err
	}
	symbol.Letter = freeSymbol(k, naming.Symbol)
	return adjoin(ctx, step{polynomial: minimal, irreducible: true, chosen: &root, symbols: []poly.Symbol{symbol}, letter: naming.Letter})
}

// RootText returns text that package parse reads as the root nearest to an approximation,
// for a monic polynomial that is irreducible over its field. It is such as -3/2, 4/9*√6 or
// RootOf(t^3-t-1, 1.32471795724). Reading it takes a field of the root's degree.
func RootText(ctx context.Context, minimal poly.Poly, near Approximation) (string, error) {
	root, err := nearestRoot(ctx, minimal, near)
	if err != nil {
		return "", err
	}
	// Read back, a radical such as i*√3 takes two steps of degree 2.
	if minimal.Degree() == 1 || 4*minimal.Field().Degree() <= MaxDegree {
		if value, found, err := byRadicals(ctx, minimal, root, "a"); found || err != nil {
			return value.Poly().Typed(), err
		}
	}
	symbol, err := symbolOf(ctx, minimal, root)
	return symbol.String(), err
}

// nearestRoot is for a squarefree polynomial.
func nearestRoot(ctx context.Context, f poly.Poly, near Approximation) (disc.Root, error) {
	isolated, err := disc.Isolate(ctx, f)
	if err != nil {
		return disc.Root{}, err
	}
	root, unique, err := isolated.Nearest(ctx, near.Re, near.Im)
	if err == nil && !unique {
		err = ErrAmbiguous
	}
	return root, err
}

// amongSymbols finds a root of f that k was built with, which spares factoring over k.
func amongSymbols(ctx context.Context, k poly.Field, f poly.Poly, root disc.Root) (poly.Number, bool, error) {
	for _, named := range k.Extension().Basis {
		value := k.Unflatten(named.Value).Coeff(0)
		if len(named.Symbols) != 1 || named.Symbols[0].Power != 1 || !f.Eval(value).IsZero() {
			continue
		}
		if same, err := root.Is(ctx, value); same || err != nil {
			return value, same, err
		}
	}
	return poly.Number{}, false, nil
}

// minimalAt returns the irreducible factor of the monic squarefree f that vanishes at one of its roots.
func minimalAt(ctx context.Context, f poly.Poly, root disc.Root) (poly.Poly, error) {
	if k := f.Field(); k.IsExtension() && k.Degree()*f.Degree() > maxNormDegree {
		return f, ErrDegree
	}
	factors, complete, err := factoring.Factor(ctx, f)
	if err != nil {
		return f, err
	}
	i, err := root.FactorAmong(ctx, factors)
	if err == nil && (factors[i].Degree() > MaxDegree || !complete && i == len(factors)-1) {
		err = ErrDegree
	}
	return factors[i], err
}

// byRadicals solves a monic irreducible polynomial of degree 1 or 2. It reports false for any
// other, and where the radical is too long or its field too large.
func byRadicals(ctx context.Context, minimal poly.Poly, root disc.Root, letter string) (poly.Number, bool, error) {
	k, n := minimal.Field(), minimal.Degree()
	mean := minimal.Coeff(n - 1).Quo(k.Int(int64(-n)))
	if n != 2 {
		return mean, n == 1, nil
	}
	radical, err := Root(ctx, minimal.Eval(mean).Neg().Poly(), 2, letter)
	if err != nil {
		return mean, false, ctx.Err()
	}
	value := mean.Add(radical.Coeff(0))
	same, err := root.Is(ctx, value)
	if !same {
		value = mean.Sub(radical.Coeff(0))
	}
	return value, true, err
}

func symbolOf(ctx context.Context, minimal poly.Poly, root disc.Root) (poly.Symbol, error) {
	near, err := decimalsOf(ctx, root)
	return poly.Symbol{Minimal: minimal.Primitive(), Near: near, Power: 1}, err
}

// freeSymbol returns the wanted letter, or else a Greek one, that no number of k is shown as.
// A field within [MaxDegree] is built in at most five steps.
func freeSymbol(k poly.Field, wanted string) string {
	taken := []string{""}
	for _, named := range k.Extension().Basis {
		for _, symbol := range named.Symbols {
			taken = append(taken, symbol.Letter)
		}
	}
	letters := []string{wanted, "α", "β", "θ", "ξ", "η", "ρ"}
	return letters[slices.IndexFunc(letters, func(letter string) bool { return !slices.Contains(taken, letter) })]
}
