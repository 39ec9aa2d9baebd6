package singular_test

import (
	"context"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/singular"
)

func TestConductorPassesOverUnluckyPrimes(t *testing.T) {
	// 3 is too small for the degrees, and 11 divides a leading coefficient.
	for _, text := range []string{"11t^3-t, t^4+5t^2+t", "11t^3-√5t, t^4+5t^2+t"} {
		pair := sample.Read(text)
		ctx, unlucky := sample.WithPrimes(t.Context(), sample.TinyPrimes...)
		sample.Equal(t, text, sample.Must(singular.ConductorOf(ctx, pair[0], pair[1])), sample.Must(singular.ConductorOf(t.Context(), pair[0], pair[1])))
		unlucky.Includes(t, text, 3, 11)
	}
}

func TestReductionPassesOverUnluckyPrimes(t *testing.T) {
	for why, text := range map[string]string{
		"the degree falls":               "t^2, 101t^5+t^3-t",
		"the reduction is improper":      "t^2, t^4+101t^3+101t",
		"a node goes to infinity":        "t^2, t^6+101t^5+t^3-t",
		"a node becomes a cusp":          "t^2, t^3-101t",
		"two nodes become a tacnode":     "t^2, t(t^2-1)(t^2-102)",
		"three nodes meet":               "t^3-t, t^4+100t^2",
		"a point appears in space":       "t^3-t, t^4-t^2+101t, t^5-t^3",
		"the leading coefficient is bad": "t^2, t^3+t/101",
	} {
		s := read(text)
		ctx, unlucky := sample.WithPrimes(t.Context(), 3, 101)
		sample.Equal(t, why, describe(sample.Must(singular.RigidKinds(s.Locus, ctx))), describe(s.kinds()))
		unlucky.Includes(t, why, 3, 101)
	}
}

// A curve with planted points is disturbed by a multiple of a prime just above D², so that its
// points split in all sorts of ways. The prime must be refused unless none does.
func TestRigidPointsAreThoseOfTheReduction(t *testing.T) {
	accepted, refused := 0, 0
	sample.Check(t, func(r *rapid.T) {
		curve := drawAny(r).curve
		largest := int64(slices.Max(poly.Degrees(curve)))
		p := largest*largest + 1
		for _, err := poly.NewField(p); err != nil; _, err = poly.NewField(p) {
			p++
		}
		last := len(curve) - 1
		curve[last] = curve[last].Add(poly.Q.Power(rapid.IntRange(0, curve[last].Degree()).Draw(r, "disturbed")).Times(poly.Q.Int(p)))
		s, err := newSubject(curve)
		if err != nil {
			r.Skip("improper")
		}
		ctx, unlucky := sample.WithPrimes(t.Context(), modular.Prime(p))
		kinds := sample.Must(singular.RigidKinds(s.Locus, ctx))
		if len(kinds) == 0 {
			return
		}
		sample.Equal(r, "kinds", kinds, s.kinds())
		if len(*unlucky) == 0 {
			accepted++
		} else {
			refused++
		}
	})
	if accepted == 0 || refused == 0 {
		t.Errorf("%d primes were accepted, and %d refused", accepted, refused)
	}
}

// This space curve has a tacnode at t² = 1/c. As c tends to 0 that goes to infinity, while a cusp and a
// node appear at t = 0 and t = ±1. The genus and ne stay, so only condition (3) tells the two apart.
func TestAPointThatGoesToInfinityIsNotMissed(t *testing.T) {
	with := func(c string) string {
		return strings.ReplaceAll("t^2, t^10+t(c t^2-1)^2(t^4-t^2), t^12+t(c t^2-1)^2(t^4-t^2+c)", "c", c)
	}
	ctx, _ := sample.WithPrimes(t.Context(), 151)
	sample.Equal(t, "at c = 0", describe(read(with("(0)")).kinds()), "1 cusp δ=1 ne=0; 1 node δ=1 ne=1")
	sample.Equal(t, "modulo c", sample.Must(singular.RigidKinds(read(with("(151)")).Locus, ctx)), nil)
	sample.Equal(t, "the generic member, whose tacnode moves", summary(familyPoints(t.Context(), t, with("(a-7)")).Generic), "0: ?")

	var special []string
	for _, members := range slices.Concat(familyPoints(ctx, t, with("(151)")+"+(a^2-2)t").Exceptional...) {
		special = append(special, summary(members))
	}
	if !slices.Contains(special, "a^2-2: 1×(δ2 τ0)") {
		t.Errorf("the tacnode is missing from %q", special)
	}
}

func familyPoints(ctx context.Context, t *testing.T, curve string) singular.Family {
	analysis := sample.Must(core.Open(t.Context(), core.Request{Curve: []string{curve}, Parameters: map[string]string{"a": "1"}, Family: "a"}))
	return sample.Must(analysis.FamilyPoints(ctx, sample.Must(analysis.Family(t.Context()))))
}

func TestIrrationalMembersPassOverUnluckyPrimes(t *testing.T) {
	// At a = √2, the prime 7 is below D², modulo 47 the node joins the cusp, and modulo 71 the degree falls.
	const curve = "t^2, t(t^2+a^2-2)(71t^2-47)"
	ctx, unlucky := sample.WithPrimes(t.Context(), 7, 47, 71)
	got, want := familyPoints(ctx, t, curve), familyPoints(t.Context(), t, curve)
	sample.Equal(t, "kinds", got, want)
	unlucky.Includes(t, curve, 7, 47, 71)
}
