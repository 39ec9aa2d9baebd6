package numberfield_test

import (
	"errors"
	"math/big"
	"math/cmplx"
	"strconv"
	"testing"

	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/numberfield"
	"example.com/lacuna/core/poly"
)

func near(z complex128) numberfield.Approximation {
	return numberfield.Approximation{Re: new(big.Rat).SetFloat64(real(z)), Im: new(big.Rat).SetFloat64(imag(z))}
}

func rootOf(t *testing.T, f poly.Poly, z complex128) (poly.Poly, error) {
	return numberfield.RootOf(t.Context(), f, near(z), numberfield.Naming{Letter: "a"})
}

func TestRootOfIsTheNearestRoot(t *testing.T) {
	for _, c := range []struct {
		f, near, typed string
		degree         int
	}{
		{"t^3-t-1", "1.3247", "RootOf(t^3-t-1, 1.32471795724)", 3},
		{"t^3-t-1", "-0.6624-0.5623i", "RootOf(t^3-t-1, -0.662358978622-0.562279512062i)", 3},
		{"(t^3-2)^2(2t-3)(t^2+t+1)", "1.5", "3/2", 1},
		{"(t^3-2)^2(2t-3)(t^2+t+1)", "-0.5-0.866i", "-1/2-1/2*i*√3", 2},
		{"t^3-2, cbrt(2)t", "1.26", "∛2", 3},
		{"t^4-10t^2+1, √2t", "-0.3178", "√2-√3", 4},
		{"t^3-√2t+1", "0.7252-0.4044i", "RootOf(t^3-√2*t+1, 0.725202721660-0.404404995194i)", 6},
		{"t^2-i", "-0.7071-0.7071i", "-√(i)", 4},
	} {
		f, z := sample.Read(c.f)[0], sample.Must(strconv.ParseComplex(c.near, 128))
		root := sample.Must(rootOf(t, f, z))
		sample.Equal(t, c.f, root.Typed(), c.typed)
		sample.Equal(t, c.f+": the degree", root.Field().Degree(), c.degree)
		if !f.Eval(root.Coeff(0)).IsZero() || cmplx.Abs(value(t, root)-z) > 1e-3 {
			t.Errorf("%s: %s is %v", c.f, root.Typed(), value(t, root))
		}
	}
}

func TestConjugatesStayApartInOneField(t *testing.T) {
	f := sample.Read("t^3-t-1")[0]
	first := sample.Must(rootOf(t, f, 1.3))
	second := sample.Must(rootOf(t, first.Field().Embed(f), -0.7+0.6i))
	k := second.Field()
	third := sample.Must(rootOf(t, k.Embed(f), -0.7-0.6i))
	sample.Equal(t, "the sum of the roots", first.Add(second).Add(third), k.Zero())
	sample.Equal(t, "the first again", sample.Must(rootOf(t, k.Embed(f), 1)), k.Embed(first))

	other := sample.Must(rootOf(t, first.Field().Embed(sample.Read("t^3-3t+1")[0]), 0.3))
	sample.Equal(t, "two letters", sample.Must(numberfield.Describe(t.Context(), other.Field())),
		"ℚ(α, β), where α ≈ 1.32471795724 is a root of α^3-α-1 and β ≈ 0.347296355334 is a root of β^3-3*β+1")
}

func TestRootOfRefuses(t *testing.T) {
	for text, want := range map[string]error{
		"t^4+2": numberfield.ErrAmbiguous, "t^33-2": numberfield.ErrDegree, "t^17-√2": numberfield.ErrDegree, "t^200-√2": numberfield.ErrDegree,
	} {
		if _, err := rootOf(t, sample.Read(text)[0], 1); !errors.Is(err, want) {
			t.Errorf("%s: got %v, want %v", text, err, want)
		}
	}
}

// The roots near √2 agree to 150 digits and more, and belong to different factors.
func TestRealRootsOfDifferentFactorsAreInOrder(t *testing.T) {
	ascending := sample.Read("t^2-2+10^-150, (t^2-2)(t^2+1)+10^-400, t^2-2, t(t^2-2)-10^-500, t^2-2-10^-300")
	product := poly.Q.Power(0)
	for _, f := range ascending {
		product = product.Mul(f)
	}
	found := sample.Must(numberfield.RealRoots(t.Context(), product, "a"))
	sample.Equal(t, "count", len(found), 11)
	for i, root := range found[6:] {
		sample.Equal(t, "a positive root's factor", root.Minimal, ascending[i])
	}
}
