package core_test

import (
	"math/cmplx"
	"strconv"
	"strings"
	"testing"

	"example.com/lacuna/core"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/numberfield"
	"example.com/lacuna/core/poly"
)

// Each text opens the branch at the very value of t that the point lists, and not at a conjugate.
func TestEveryBranchOfAPointOpens(t *testing.T) {
	for _, request := range []core.Request{
		{Curve: []string{"t^3-3t, t^4-4t^2+t"}},
		{Curve: []string{"(t^3-t-1)^2, t(t^3-t-1)^3"}},
		{Curve: []string{"t^2, t^5+t^3+t"}},
		{Curve: []string{"t^2, t(t^2-√2)(t^2+i)"}},
		{Curve: []string{"t^2, t(t^6+sqrt(-3)t^2+1)"}},
		{Curve: []string{"t^3-t, t^4+a t"}, Extension: "a^2-2, a ≈ -1.4"},
		{Curve: []string{"t^2+t, t^5+b t^2"}, Parameters: core.Parameters{"b": "RootOf(b^3-b-1, 1.3)"}},
	} {
		a := sample.Must(core.Open(t.Context(), request))
		points := sample.Must(a.Points(t.Context()))
		sample.Equal(t, "has points", len(points) > 0, true)
		for i, p := range points {
			multiplicity := 0
			for k, centre := range sample.Must(a.Centres(t.Context(), i)) {
				request.At = centre.At
				opened := sample.Must(core.Open(t.Context(), request))
				if at, _ := opened.Centre(); cmplx.Abs(complexOf(t, at)-p.Values[k].Complex()) > 1e-6 {
					t.Errorf("%v opens t = %v, not %v", request, complexOf(t, at), p.Values[k])
				}
				multiplicity += sample.Must(opened.Report(t.Context())).Branch.Semigroup.Generators[0]
			}
			sample.Equal(t, "the multiplicities of the branches", multiplicity, p.Multiplicity)
		}
	}
}

// complexOf evaluates a constant in floating point.
func complexOf(t *testing.T, c poly.Poly) (z complex128) {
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

func TestABranchPastTheLimitSaysWhy(t *testing.T) {
	for curve, want := range map[string]string{
		"t^7+t^2+3t, t^8+t^3-t": "a number field of degree 42, and the limit is 32",
		"t^5+t^2, t^6+√2t":      "a number field of degree 40,",
		"t^33+t^2, t^34+t":      "too hard to factor",
	} {
		a := sample.Must(core.Open(t.Context(), core.Request{Curve: []string{curve}}))
		last := len(sample.Must(a.Points(t.Context()))) - 1
		if centre := sample.Must(a.Centres(t.Context(), last))[0]; centre.At != "" || !strings.Contains(centre.Reason, want) {
			t.Errorf("%s: %+v", curve, centre)
		}
	}
}
