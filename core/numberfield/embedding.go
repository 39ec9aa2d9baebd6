package numberfield

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"example.com/lacuna/core/internal/disc"
	"example.com/lacuna/core/internal/roots"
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
func (e embedding) real(ctx context.Context, c poly.Poly, bits int) (*big.Rat, error) {
	d, err := e.generator.Value(ctx, c.Flatten(), bits+1)
	if err != nil || !d.MeetsAxis() {
		return nil, err
	}
	if e.field.Extension().Im.Sign() != 0 {
		if isReal, err := e.provesReal(ctx, c.Flatten()); !isReal {
			return nil, err
		}
	}
	re, _ := d.Centre()
	rounded, _ := new(big.Float).SetPrec(uint(bits + 2)).SetRat(re).Rat(nil)
	return rounded, nil
}

// provesReal finds f(a) among its conjugates.
func (e embedding) provesReal(ctx context.Context, f poly.Poly) (bool, error) {
	minimal, err := roots.Values(ctx, e.field.Minimal(), f, 1)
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
		scalars := make([]poly.Poly, f.Degree()+1)
		for d := range scalars {
			if c := f.Scalar(d); c.IsRational() {
				scalars[d] = c.Rational()
			} else if value, err := e.real(ctx, c, bits); value == nil {
				return nil, false, err
			} else {
				scalars[d] = poly.Q.Constant(value)
			}
		}
		near = append(near, poly.Q.Polynomial(scalars...))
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
	re, im, err := generator.Decimals(ctx)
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
	if !k.IsExtension() {
		return "ℚ", nil
	}
	var names []string
	for ; ; k = k.Extension().Base {
		e := k.Extension()
		symbols := e.Basis[e.Base.Degree()].Symbols
		name := make([]string, len(symbols))
		for i, symbol := range symbols {
			name[i] = symbol.String()
		}
		if names = slices.Insert(names, 0, strings.Join(name, "")); e.Base.IsExtension() {
			continue
		}
		field := "ℚ(" + strings.Join(names, ", ") + ")"
		if first := symbols[0]; first.Index > 0 || strings.HasPrefix(first.Letter, "ζ_") {
			return field, nil
		}
		decimals, err := Decimals(ctx, k)
		return fmt.Sprintf("%s, where %s ≈ %s is a root of %s", field, names[0], decimals, e.Minimal.Terms().Format(names[0])), err
	}
}

// RealRoot is a real root of a polynomial over ℚ, as the value of a parameter in a request.
type RealRoot struct {
	// Minimal is irreducible, unless factoring proved too hard.
	Minimal poly.Poly
	Near    float64
	// Value is a number such as -3/2 or 4/9*√6, or else the letter of Extension, which
	// is such as "a^3-2, a ≈ 1.25992104989". Both are empty past [MaxDegree].
	Value, Extension string

	centre *big.Rat
}

// RealRoots returns those of a squarefree polynomial over ℚ in the given letter, in ascending order.
func RealRoots(ctx context.Context, f poly.Poly, letter string) ([]RealRoot, error) {
	factors, _, err := roots.Factor(ctx, f)
	if err != nil {
		return nil, err
	}
	var all []RealRoot
	for _, factor := range factors {
		some, err := realRootsOf(ctx, factor, letter)
		if err != nil {
			return nil, err
		}
		all = append(all, some...)
	}
	slices.SortStableFunc(all, func(a, b RealRoot) int { return a.centre.Cmp(b.centre) })
	return all, nil
}

func realRootsOf(ctx context.Context, f poly.Poly, letter string) (found []RealRoot, _ error) {
	middle := f.Scalar(f.Degree() - 1).Scale(big.NewRat(-1, int64(f.Degree())))
	if f.Degree() == 1 {
		near, _ := middle.Lead().Float64()
		return []RealRoot{{f, near, middle.String(), "", middle.Lead()}}, nil
	}
	isolated, err := disc.Isolate(ctx, f)
	if err != nil {
		return nil, err
	}
	for i := range isolated.Discs {
		root := isolated.Root(i)
		if isReal, err := root.IsReal(ctx); err != nil {
			return nil, err
		} else if !isReal {
			continue
		}
		decimals, _, err := root.Decimals(ctx)
		if err != nil {
			return nil, err
		}
		r := RealRoot{Minimal: f}
		r.centre, _ = root.Disc().Centre()
		if r.Near, _ = r.centre.Float64(); f.Degree() == 2 {
			if offset, err := Root(ctx, f.Compose(middle).Neg(), 2, letter); err == nil { // or else it is too long
				r.Value = middle.AddScaled(big.NewRat(int64(r.centre.Cmp(middle.Lead())), 1), offset).Typed()
			}
		}
		if r.Value == "" && f.Degree() <= MaxDegree {
			r.Value, r.Extension = letter, fmt.Sprintf("%s, %s ≈ %s", f.Terms().Format(letter), letter, decimals)
		}
		found = append(found, r)
	}
	return found, ctx.Err()
}
