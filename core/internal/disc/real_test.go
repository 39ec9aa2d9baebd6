package disc_test

import (
	"fmt"
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core/internal/disc"
	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
)

func TestRealRootsAreSturms(t *testing.T) {
	far, inner := power(2, 60), sample.Read("t, t, 10^9 t+1, t/268435399-1/7")
	sample.Check(t, func(r *rapid.T) {
		f := poly.Q.Power(0)
		for _, g := range sample.Polynomials(r, poly.Q, 1, 3, 1, 3) {
			f = f.Mul(g)
		}
		f = sample.Must(factoring.Distinct(t.Context(), f.Compose(rapid.SampledFrom(inner).Draw(r, "inner"))))
		factors, _, err := factoring.Factor(t.Context(), f)
		found := sample.Must(disc.RealRoots(t.Context(), sample.Must(factors, err)))
		sample.Equal(r, "count", len(found), sample.Sturm(f, new(big.Rat).Neg(far), far))
		for i, root := range found {
			low, high := new(big.Rat).Sub(root.Near, power(2, -100)), new(big.Rat).Add(root.Near, power(2, -100))
			sample.Equal(r, "roots of its factor", sample.Sturm(factors[root.Factor], low, high), 1)
			sample.Equal(r, "roots before", sample.Sturm(f, new(big.Rat).Neg(far), low), i)
		}
	})
}

func TestNearHasNoThreshold(t *testing.T) {
	var got []string
	for _, root := range sample.Must(disc.RealRoots(t.Context(), sample.Read("t, 3*10^15 t-1, t^2-2*10^-80, 4t-3"))) {
		near, _ := root.Near.Float64()
		got = append(got, fmt.Sprintf("%.10g", near))
	}
	sample.Equal(t, "roots", got, []string{"-1.414213562e-40", "0", "1.414213562e-40", "3.333333333e-16", "0.75"})
}

// Mignotte's polynomial has two roots within 10⁻⁴⁰ of 1/100, and the others' lie between them.
func TestVeryCloseRootsAreInOrder(t *testing.T) {
	factors := sample.Read("t^40-2(100t-1)^2, 100t-1, (100t-1)^2-2/10^300, (100t-1)^3-2/10^600")
	var order []int
	found := sample.Must(disc.RealRoots(t.Context(), factors))
	for i, root := range found {
		order = append(order, root.Factor)
		if i > 0 && found[i-1].Near.Cmp(root.Near) >= 0 {
			t.Errorf("the approximations %d and %d do not ascend", i-1, i)
		}
	}
	sample.Equal(t, "factors", order, []int{0, 0, 2, 1, 3, 2, 0, 0})
}
