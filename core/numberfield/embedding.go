package numberfield

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"example.com/lacuna/core/internal/disc"
	"example.com/lacuna/core/internal/symmetric"
	"example.com/lacuna/core/poly"
)

// embedding evaluates the irrational numbers of one field.
type embedding struct {
	field     poly.Field
	generator disc.Root
}

func embeddingOf(ctx context.Context, k poly.Field) (embedding, error) {
	generator, err := disc.Generator(ctx, k)
	return embedding{k, generator}, err
}

// real returns c with a relative error below 2^−bits, or nil if it is not real.
func (e embedding) real(ctx context.Context, c poly.Number, bits int) (*big.Rat, error) {
	if exact, ok := c.Rat(); ok {
		return exact, nil
	}
	d, err := e.generator.Value(ctx, c.Coordinates(), bits+1)
	if err != nil || !d.MeetsAxis() {
		return nil, err
	}
	if e.field.Extension().Im.Sign() != 0 {
		if isReal, err := e.provesReal(ctx, c.Coordinates()); !isReal {
			return nil, err
		}
	}
	re, _ := d.Centre()
	rounded, _ := new(big.Float).SetPrec(uint(bits + 2)).SetRat(re).Rat(nil)
	return rounded, nil
}

// provesReal finds f(a) among its conjugates.
func (e embedding) provesReal(ctx context.Context, f poly.Poly) (bool, error) {
	minimal, err := symmetric.Values(ctx, e.field.Minimal(), f, 1)
	if err != nil {
		return false, err
	}
	return disc.IsRealRoot(ctx, minimal, func() disc.Disc { return e.generator.Disc().Image(f) }, e.generator.Refine)
}

// IsNegative reports whether a constant is a negative real number.
func IsNegative(ctx context.Context, c poly.Poly) (bool, error) {
	near, isReal, err := Approximate(ctx, []poly.Poly{c}, 1)
	return isReal && near[0].Lead().Sign() < 0, err
}

// Approximate returns polynomials over ℚ, for drawing some over one number field. Each
// irrational coefficient is off by less than 2^−bits of its size, and the others are
// exact. It reports false if a coefficient is not real.
func Approximate(ctx context.Context, polynomials []poly.Poly, bits int) (near []poly.Poly, isReal bool, err error) {
	var e embedding
	for _, f := range polynomials {
		if f.IsRational() {
			near = append(near, f.Rational())
			continue
		}
		if e.field != f.Field() {
			if e, err = embeddingOf(ctx, f.Field()); err != nil {
				return nil, false, err
			}
		}
		coefficients := make([]poly.Number, f.Degree()+1)
		for d := range coefficients {
			value, err := e.real(ctx, f.Coeff(d), bits)
			if value == nil {
				return nil, false, err
			}
			coefficients[d] = poly.Q.Rat(value)
		}
		near = append(near, poly.Q.FromCoeffs(coefficients...))
	}
	return near, true, nil
}

// Decimals returns the generator of a number field, such as -0.500000000000+0.866025403784i,
// with the digits that tell it from its conjugates.
func Decimals(ctx context.Context, k poly.Field) (string, error) {
	generator, err := disc.Generator(ctx, k)
	if err != nil {
		return "", err
	}
	return decimalsOf(ctx, generator)
}

func decimalsOf(ctx context.Context, root disc.Root) (string, error) {
	re, im, err := root.Decimals(ctx)
	switch {
	case im == "":
		return re, err
	case re == "0":
		return im + "i", err
	case im[0] == '-':
		return re + im + "i", err
	}
	return re + "+" + im + "i", err
}

// Describe names a field of characteristic 0, as in "ℚ(√2, i)" or
// "ℚ(a), where a ≈ 1.25992104989 is a root of a^3-2".
func Describe(ctx context.Context, k poly.Field) (string, error) {
	var names, meanings []string
	for ; k.IsExtension(); k = k.Extension().Base {
		name, meaning, err := describeStep(ctx, k)
		if err != nil {
			return "", err
		}
		names = slices.Insert(names, 0, name)
		if meaning != "" {
			meanings = slices.Insert(meanings, 0, meaning)
		}
	}
	if names == nil {
		return "ℚ", nil
	}
	field := "ℚ(" + strings.Join(names, ", ") + ")"
	if meanings == nil {
		return field, nil
	}
	return field + ", where " + strings.Join(meanings, " and "), nil
}

// describeStep names the number that k adds to its base, and explains the name if it is a mere letter.
func describeStep(ctx context.Context, k poly.Field) (name, meaning string, err error) {
	e := k.Extension()
	symbols := e.Basis[e.Base.Degree()].Symbols
	first := symbols[0]
	minimal, near := first.Minimal, first.Near
	switch {
	case near != "":
	case first.Index == 0 && !strings.HasPrefix(first.Letter, "ζ_"): // the letter of [New]
		minimal = e.Minimal
		near, err = Decimals(ctx, k)
	default:
		for _, symbol := range symbols {
			name += symbol.String()
		}
		return name, "", nil
	}
	return first.Letter, fmt.Sprintf("%s ≈ %s is a root of %s", first.Letter, near, minimal.Terms().Typed(first.Letter)), err
}
