package numberfield_test

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/cmplx"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/numberfield"
	"example.com/lacuna/core/parse"
	"example.com/lacuna/core/poly"
)

// value evaluates a constant in floating point.
func value(t *testing.T, c poly.Poly) (z complex128) {
	var a complex128
	if c.Field().IsExtension() {
		a = sample.Must(strconv.ParseComplex(sample.Must(numberfield.Decimals(t.Context(), c.Field())), 128))
	}
	for d := c.Flatten().Degree(); d >= 0; d-- {
		part, _ := c.Flatten().Coefficient(d).Float64()
		z = z*a + complex(part, 0)
	}
	return z
}

func TestRootsAreTheOnesMeant(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		c, z := poly.Q.Zero(), complex128(0)
		for _, index := range rapid.SampledFrom([][]int{{2, 2}, {2, 3}, {3, 2}, {2, 2, 2}, {4, 2}, {5}, {6}}).Draw(r, "indices") {
			n := rapid.SampledFrom([]int64{-8, -3, -1, 0, 1, 2, 3, 4, 12}).Draw(r, "summand")
			c, z = c.Add(poly.Q.Ints(n)), z+complex(float64(n), 0)
			root := sample.Must(numberfield.Root(t.Context(), c, index, "a"))
			sample.Equal(r, "its power", root.Pow(index), root.Field().Embed(c))
			if exponent := complex(1/float64(index), 0); c.IsZero() {
				z = 0
			} else if math.Abs(imag(z)) > 1e-9 {
				z = cmplx.Pow(z, exponent)
			} else if real(z) < 0 && index%2 == 1 {
				z = -cmplx.Pow(complex(-real(z), 0), exponent)
			} else {
				z = cmplx.Pow(complex(real(z), 0), exponent)
			}
			if c = root; cmplx.Abs(value(t, c)-z) > 1e-5 {
				r.Fatalf("%s is %v, want %v", c.Typed(), value(t, c), z)
			}
			_, isReal, err := numberfield.Approximate(t.Context(), []poly.Poly{c}, 30)
			sample.Equal(r, c.Typed()+" is real", sample.Must(isReal, err), math.Abs(imag(z)) < 1e-9)
		}
	})
}

func TestRootsThatDependOnEachOtherMakeOneField(t *testing.T) {
	for text, want := range map[string]string{
		"√2, √3, √6, √(3/2)": "4 ℚ(√2, √3)", "√2, ∜2, √8": "4 ℚ(√2, ∜2)", "E(8), √2, i": "4 ℚ(E(8))", "√5, E(5)": "4 ℚ(√5, E(5))",
		"√-3, E(3), E(6)": "2 ℚ(i√3)", "√2+√3, √(5+2√6)": "4 ℚ(√2, √3)", "√2^2, cbrt(-8), E(2)": "1 ℚ", "√(2*1009^2), √2": "2 ℚ(√2036162)",
	} {
		k := sample.Read(text + ", t")[0].Field()
		sample.Equal(t, text, fmt.Sprint(k.Degree(), " ", sample.Must(numberfield.Describe(t.Context(), k))), want)
	}
}

func TestTheRootOfAnExtension(t *testing.T) {
	for text, want := range map[string]complex128{
		"a^2-2": math.Sqrt2, "a^2-2, a ≈ -1": -math.Sqrt2, "a^2+1": 1i, "a^2+1, a ~ -i": -1i, "a^4+1": (1 + 1i) / math.Sqrt2,
		"a^3+2": complex(-math.Cbrt(2), 0), "a^3-2 near -0.6-1.1i": cmplx.Rect(math.Cbrt(2), -2*math.Pi/3),
	} {
		if got := value(t, sample.Extension(text).Generator()); cmplx.Abs(got-want) > 1e-9 {
			t.Errorf("%s gives %v, want %v", text, got, want)
		}
	}
	// Swinnerton-Dyer's polynomial has factors modulo every prime.
	sample.Equal(t, "degree", sample.Extension("a^8-40a^6+352a^4-960a^2+576").Degree(), 8)
	_, err := numberfield.New(t.Context(), sample.Read("(t^4-10t^2+1)(t^4-16t^2+4)")[0], numberfield.Naming{}, nil)
	if reducible, ok := errors.AsType[*numberfield.ReducibleError](err); !ok || reducible.Factor.Degree() != 4 {
		t.Errorf("a product gives %v", err)
	}
}

func TestApproximationsAreRelative(t *testing.T) {
	// The two parts of this coefficient agree to 76 digits.
	f := sample.Read("(√2-1)^100*t+(E(8)+1/E(8))/3")[0]
	near, isReal, err := numberfield.Approximate(t.Context(), []poly.Poly{f}, 60)
	sample.Equal(t, "real", sample.Must(isReal, err), true)
	for degree, want := range []float64{math.Sqrt2 / 3, math.Pow(math.Sqrt2-1, 100)} {
		if got, _ := near[0].Coefficient(degree).Float64(); math.Abs(got/want-1) > 1e-13 {
			t.Errorf("got %v, want %v", got, want)
		}
	}
	_, isReal, err = numberfield.Approximate(t.Context(), sample.Read("t, t+i/10^200"), 10)
	sample.Equal(t, "nearly real", sample.Must(isReal, err), false)
}

func TestRealRootsCanBeTypedAgain(t *testing.T) {
	f := sample.Read("(2t+3)(27t^2-32)(t^2-t-1)(t^2+1)(t^3-3t+1)")[0]
	found := sample.Must(numberfield.RealRoots(t.Context(), f, "a"))
	sample.Equal(t, "count", len(found), 8)
	for i, root := range found {
		var options parse.Options
		if root.Extension != "" {
			k := sample.Extension(root.Extension)
			options = parse.Options{Field: k, Values: map[string]poly.Poly{"a": k.Generator()}}
		}
		c := sample.Must(parse.Constant(t.Context(), root.Value, options))
		if !f.Compose(c).IsZero() || cmplx.Abs(value(t, c)-complex(root.Near, 0)) > 1e-9 || i > 0 && found[i-1].Near >= root.Near {
			t.Errorf("%+v is %v", root, value(t, c))
		}
	}
	sample.Equal(t, "a rational one", found[1].Value, big.NewRat(-3, 2).String())
}
