package disc

import (
	"context"
	"math/big"
	"slices"

	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/poly"
)

// Root is an algebraic number: one of some [Roots].
type Root struct {
	roots *Roots
	index int
}

// Root returns the number in the i-th disc.
func (r *Roots) Root(i int) Root { return Root{r, i} }

// Generator returns the root that generates a number field.
func Generator(ctx context.Context, k poly.Field) (Root, error) {
	e := k.Extension()
	roots, err := Isolate(ctx, e.Minimal)
	if err != nil {
		return Root{}, err
	}
	root, _, err := roots.Nearest(ctx, e.Re, e.Im) // no other root is nearly as close
	return root, err
}

// Disc returns the present enclosure.
func (r Root) Disc() Disc { return r.roots.Discs[r.index] }

// Refine about doubles the digits.
func (r Root) Refine(ctx context.Context) error {
	_, err := r.roots.Refine(ctx, []int{r.index})
	return err
}

// Find returns the root that equals a number, which must be one of them. The
// function improve makes the number's disc smaller.
func (r *Roots) Find(ctx context.Context, number func() Disc, improve func(context.Context) error) (Root, error) {
	for {
		var met []int
		d := number()
		for i := range r.Discs {
			if d.Meets(&r.Discs[i]) {
				met = append(met, i)
			}
		}
		if len(met) == 1 {
			return Root{r, met[0]}, nil
		}
		if _, err := r.Refine(ctx, met); err != nil {
			return Root{}, err
		}
		if err := improve(ctx); err != nil {
			return Root{}, err
		}
	}
}

// Is decides whether the root is c, which must be one of the same [Roots]. The field of c may be a larger one.
func (r Root) Is(ctx context.Context, c poly.Number) (bool, error) {
	generator, err := Generator(ctx, c.Field())
	if err != nil {
		return false, err
	}
	found, err := r.roots.Find(ctx, func() Disc { return generator.Disc().Image(c.Coordinates()) }, generator.Refine)
	return found == r, err
}

// FactorAmong returns the position of the polynomial that vanishes at the root. Exactly one
// must. They lie over one field, which may be larger than that of the [Roots].
func (r Root) FactorAmong(ctx context.Context, factors []poly.Poly) (int, error) {
	if len(factors) == 1 {
		return 0, nil
	}
	var field embedding
	var left []int
	evaluators := make([]*Polynomial, len(factors))
	for i, f := range factors {
		var err error
		if evaluators[i], err = field.Polynomial(ctx, f); err != nil {
			return 0, err
		}
		left = append(left, i)
	}
	for {
		left = slices.DeleteFunc(left, func(i int) bool { return !evaluators[i].On(r.Disc()).Holds(new(big.Rat)) })
		if len(left) == 1 {
			return left[0], nil
		}
		if err := r.Refine(ctx); err != nil {
			return 0, err
		}
	}
}

// IsReal decides exactly. Afterwards the disc of any other number misses the real axis.
func (r Root) IsReal(ctx context.Context) (bool, error) {
	if !r.Disc().MeetsAxis() {
		return false, nil
	}
	isReal, err := r.isOwnMirror(ctx)
	for err == nil && !isReal && r.Disc().MeetsAxis() {
		err = r.Refine(ctx)
	}
	return isReal, err
}

// isOwnMirror finds the complex conjugate among the roots of a real polynomial: f, or else its norm.
func (r Root) isOwnMirror(ctx context.Context) (bool, error) {
	f := r.roots.exact
	if f.IsRational() || f.Field().Extension().Im.Sign() == 0 {
		mirror, err := r.roots.Find(ctx, func() Disc { return r.Disc().Conjugate() }, r.Refine)
		return mirror == r, err
	}
	norm, err := factoring.Norm(ctx, f)
	if err != nil {
		return false, err
	}
	if norm, err = factoring.Distinct(ctx, norm); err != nil {
		return false, err
	}
	return IsRealRoot(ctx, norm, r.Disc, r.Refine)
}

// Nearest returns the root that is closest to re + im·i. It reports false if the
// distances of two agree to about 40 bits.
func (r *Roots) Nearest(ctx context.Context, re, im *big.Rat) (Root, bool, error) {
	for {
		low, high, best := make([]*big.Float, len(r.Discs)), make([]*big.Float, len(r.Discs)), 0
		for i, d := range r.Discs {
			if low[i], high[i] = d.distance(re, im); high[i].Cmp(high[best]) < 0 {
				best = i
			}
		}
		var rivals []int
		sharp := true
		for i, d := range r.Discs {
			if low[i].Cmp(high[best]) <= 0 {
				rivals, sharp = append(rivals, i), sharp && low[i].Sign() > 0 && d.radius+60 < low[i].MantExp(nil)
			}
		}
		if len(rivals) == 1 || sharp {
			return Root{r, best}, len(rivals) == 1, nil
		}
		if _, err := r.Refine(ctx, rivals); err != nil {
			return Root{}, false, err
		}
	}
}

// distance bounds that of the number from re + im·i. Each step rounds to 64 bits, which the
// slack covers: it is 2⁻⁴² of the distance of the centre, and twice the radius.
func (d Disc) distance(re, im *big.Rat) (low, high *big.Float) {
	x, y := d.Centre()
	x.Sub(x, re)
	y.Sub(y, im)
	middle := new(big.Float).SetPrec(64).SetRat(x.Add(x.Mul(x, x), y.Mul(y, y)))
	middle.Sqrt(middle)
	slack := new(big.Float).SetMantExp(middle, -42)
	slack.Add(slack, new(big.Float).SetMantExp(big.NewFloat(1), d.radius+1))
	return new(big.Float).Sub(middle, slack), slack.Add(middle, slack)
}

// Centre returns the centre's parts.
func (d Disc) Centre() (re, im *big.Rat) {
	return exactly(d.centre.re, d.centre.exp), exactly(d.centre.im, d.centre.exp)
}

// exactly returns n·2^exp.
func exactly(n *big.Int, exp int) *big.Rat {
	return new(big.Rat).SetFrac(shift(new(big.Int), n, max(exp, 0)), shift(new(big.Int), big.NewInt(1), max(-exp, 0)))
}

// IsRightOf reports true only if the number has a larger real part than the other.
func (d Disc) IsRightOf(other Disc) bool {
	gap := d.centre.minus(other.centre)
	return gap.re.Sign() > 0 && gap.re.BitLen()+gap.exp > max(d.radius, other.radius)+2
}

// IsBelowAxis reports true only if the number has a negative imaginary part.
func (d Disc) IsBelowAxis() bool { return !d.MeetsAxis() && d.centre.im.Sign() < 0 }

// Value encloses f at the root, where it is not zero, with a relative error below
// 2^−bits. The polynomial f is not constant, and lies over ℚ.
func (r Root) Value(ctx context.Context, f poly.Poly, bits int) (Disc, error) {
	for {
		if d := r.Disc().Image(f); d.centre.size()-4 > d.radius+bits {
			return d, nil
		}
		if err := r.Refine(ctx); err != nil {
			return Disc{}, err
		}
	}
}

// Decimals returns the parts of a nonzero root, with the digits that tell it from
// the others. The second is empty for a real root.
func (r Root) Decimals(ctx context.Context) (re, im string, err error) {
	isReal, err := r.IsReal(ctx)
	for ; err == nil; err = r.Refine(ctx) {
		if place, ok := r.Disc().Place(r.roots.Discs, isReal); ok {
			if re, im = r.Disc().Decimals(place); isReal {
				im = ""
			}
			return re, im, nil
		}
	}
	return "", "", err
}

// IsRealRoot decides whether a number is real, as a root of a squarefree polynomial
// over ℚ. The functions are those of [Roots.Find].
func IsRealRoot(ctx context.Context, f poly.Poly, number func() Disc, improve func(context.Context) error) (bool, error) {
	conjugates, err := Isolate(ctx, f)
	if err != nil {
		return false, err
	}
	root, err := conjugates.Find(ctx, number, improve)
	if err != nil {
		return false, err
	}
	return root.IsReal(ctx)
}

// Over returns the positions of the roots at which a is the generator of k. At all
// roots together, a must take each conjugate of the generator equally often.
func (r *Roots) Over(ctx context.Context, k poly.Field, a poly.Poly) ([]int, error) {
	return r.narrow(ctx, k, len(r.Discs)/k.Degree(), func(root, generator Disc) bool {
		image := root.Image(a)
		return image.Meets(&generator)
	})
}

// narrow returns the positions of the roots, count in number, that pass a test however
// small their discs and that of k's generator are.
func (r *Roots) narrow(ctx context.Context, k poly.Field, count int, passes func(root, generator Disc) bool) ([]int, error) {
	left := make([]int, len(r.Discs))
	for i := range left {
		left[i] = i
	}
	if len(left) == count {
		return left, nil
	}
	generator, err := Generator(ctx, k)
	for err == nil {
		if left = slices.DeleteFunc(left, func(i int) bool { return !passes(r.Discs[i], generator.Disc()) }); len(left) == count {
			break
		}
		if _, err = r.Refine(ctx, left); err == nil {
			err = generator.Refine(ctx)
		}
	}
	return left, err
}
