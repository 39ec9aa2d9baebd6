package disc_test

import (
	"math/big"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core/internal/disc"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/numberfield"
	"example.com/lacuna/core/poly"
)

// gaussian is re + im·i.
type gaussian struct{ re, im *big.Rat }

func (z gaussian) into(f poly.Poly) gaussian {
	rest := f.Compose(poly.Q.Monomial(z.im, 1).Add(poly.Q.Constant(z.re))).Rem(poly.Q.Ints(1, 0, 1))
	return gaussian{rest.Coefficient(0), rest.Coefficient(1)}
}

func power(base int64, exp int) *big.Rat {
	c := new(big.Rat).SetInt(new(big.Int).Exp(big.NewInt(base), big.NewInt(int64(max(exp, -exp))), nil))
	if exp < 0 {
		c.Inv(c)
	}
	return c
}

// contains is exact, so it checks the radius itself.
func contains(d disc.Disc, z gaussian) bool {
	re, im := d.Centre()
	total := new(big.Rat)
	for _, difference := range []*big.Rat{re.Sub(re, z.re), im.Sub(im, z.im)} {
		total.Add(total, difference.Mul(difference, difference))
	}
	return total.Cmp(power(2, 2*d.Radius())) <= 0
}

// planted draws a polynomial with known roots: ordinary ones, clusters, and some beyond float64.
func planted(r *rapid.T) (poly.Poly, []gaussian) {
	small := func() *big.Rat {
		c := big.NewRat(rapid.Int64Range(-3, 3).Draw(r, "numerator"), 3)
		return c.Mul(c, power(10, rapid.SampledFrom([]int{0, 0, 0, 0, 0, 3, -8, -17, -40, 320, -330}).Draw(r, "exponent")))
	}
	f := poly.Q.Power(0)
	var all []gaussian
	for range rapid.IntRange(1, 3).Draw(r, "factors") {
		z := gaussian{new(big.Rat).Add(big.NewRat(rapid.Int64Range(0, 1).Draw(r, "centre"), 7), small()), small()}
		if value := z.into(f); value.re.Sign() == 0 && value.im.Sign() == 0 {
			continue
		}
		factor := poly.Q.Power(1).Sub(poly.Q.Constant(z.re))
		if all = append(all, z); z.im.Sign() != 0 {
			factor, all = factor.Pow(2).Add(poly.Q.Constant(z.im).Pow(2)), append(all, gaussian{z.re, new(big.Rat).Neg(z.im)})
		}
		f = f.Mul(factor)
	}
	return f, all
}

func TestDiscsHoldThePlantedRoots(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		f, all := planted(r)
		g := sample.Polynomial(r, poly.Q, 1, 4).Scale(big.NewRat(1, rapid.Int64Range(1, 9).Draw(r, "denominator")))
		found := sample.Must(disc.Isolate(t.Context(), f))
		for i, d := range found.Discs {
			k := slices.IndexFunc(all, func(z gaussian) bool { return contains(d, z) })
			if k < 0 {
				r.Fatalf("no root is left for the disc at %v", d)
			}
			z := all[k]
			all = slices.Delete(all, k, k+1)
			sample.Must(found.Refine(t.Context(), []int{i}))
			finer := found.Discs[i]
			if !contains(finer, z) || finer.Radius() > d.Radius()-16 || !contains(d.Image(g), z.into(g)) || !finer.Meets(&d) {
				r.Fatalf("the disc at %v lost %v", d, z)
			}
			if z.im.Sign() == 0 && (!d.MeetsAxis() || !d.Holds(z.re)) {
				r.Fatalf("the disc at %v denies %v", d, z.re)
			}
			if place, ok := d.Place(found.Discs, z.im.Sign() == 0); ok {
				re, im := d.Decimals(place)
				requireDecimals(r, re, z.re, place)
				requireDecimals(r, im, z.im, place)
			}
		}
	})
}

func requireDecimals(r *rapid.T, text string, want *big.Rat, place int) {
	mantissa, exponent, _ := strings.Cut(text, "e")
	_, fraction, _ := strings.Cut(mantissa, ".")
	exp, _ := strconv.Atoi(exponent)
	got, _ := new(big.Rat).SetString(text)
	if got.Abs(got.Sub(got, want)).Cmp(power(10, place)) >= 0 || text != "0" && exp-len(fraction) != place {
		r.Fatalf("%s is not %v at the place %d", text, want, place)
	}
}

// The generator is (1 + 2i)/3, so that the roots are known exactly, though no disc's centre can be.
func TestDiscsOverANumberField(t *testing.T) {
	a := sample.Must(numberfield.New(t.Context(), poly.Q.Ints(5, -6, 9), numberfield.Naming{Letter: "a", Symbol: "a"}, nil))
	k, i := a.Field(), a.Scale(big.NewRat(3, 2)).Sub(poly.Q.Constant(big.NewRat(1, 2)))
	number := func(z gaussian) poly.Poly { return i.Scale(z.im).Add(poly.Q.Constant(z.re)) }
	sample.Check(t, func(r *rapid.T) {
		_, all := planted(r)
		all = slices.DeleteFunc(all, func(z gaussian) bool { return z.im.Sign() < 0 })
		f, g := k.Power(0), sample.Polynomial(r, poly.Q, 0, 4)
		for _, z := range all {
			f = f.Mul(k.Power(1).Sub(number(z)))
		}
		found := sample.Must(disc.Isolate(t.Context(), f))
		turned := sample.Must(found.Polynomial(t.Context(), g.Mul(i)))
		for j, d := range found.Discs {
			at := slices.IndexFunc(all, func(z gaussian) bool { return contains(d, z) })
			if at < 0 {
				r.Fatalf("no root is left for the disc at %v", d)
			}
			z, value := all[at], all[at].into(g)
			all = slices.Delete(all, at, at+1)
			sample.Must(found.Refine(t.Context(), []int{j}))
			sample.Equal(r, "real", sample.Must(found.Root(j).IsReal(t.Context())), z.im.Sign() == 0)
			if finer := found.Discs[j]; !contains(finer, z) || !contains(turned.On(finer), gaussian{value.im.Neg(value.im), value.re}) {
				r.Fatalf("the disc at %v lost %v", d, z)
			}
		}
	})
}
