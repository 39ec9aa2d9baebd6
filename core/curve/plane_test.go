package curve_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/curve"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// subject is a plane curve with all that it was made from.
type subject struct {
	*curve.Plane
	x, y    poly.Poly
	algebra *basis.Algebra
	omega   semigroup.Ideal
}

func newSubject(x, y poly.Poly) (subject, error) {
	algebra, err := basis.NewAlgebra(context.Background(), x, y)
	if err != nil {
		return subject{}, err
	}
	omega := sample.Must(algebra.Differentials(context.Background()))
	plane, _ := curve.NewPlane(algebra, omega)
	return subject{plane, x, y, algebra, omega.Degrees()}, nil
}

func read(text string) subject {
	xy := sample.Read(text)
	return sample.Must(newSubject(xy[0], xy[1]))
}

// draw favours degrees with a common factor, which give several characteristic pairs.
func draw(t *rapid.T) subject {
	for {
		degrees := rapid.SliceOfN(rapid.SampledFrom([]int{4, 6, 3, 8, 10, 5, 9, 2, 12, 7, 1}), 2, 2).Draw(t, "degrees")
		s, err := newSubject(sample.Polynomial(t, poly.Q, degrees[0], degrees[0]), sample.Polynomial(t, poly.Q, degrees[1], degrees[1]))
		if _, improper := errors.AsType[*basis.ImproperError](err); !improper {
			return sample.Must(s, err)
		}
	}
}

func TestTheEquationVanishes(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		s := draw(r)
		f := sample.Must(s.Equation(t.Context()))
		sample.Equal(r, "f(x(t), y(t))", f.Substitute(s.x, s.y).String(), "0")
		// Without x, what leads is y to the degree of x(t).
		inY := f.Substitute(poly.Q.Zero(), poly.Q.Power(1))
		sample.Equal(r, "leading term", inY.Sub(inY.Truncate(inY.Degree())), poly.Q.Power(s.x.Degree()))
	})
}

func TestTheSequenceGeneratesAndMatchesThePuiseuxExponents(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		s := draw(r)
		a, prepared := s.Arrangement(), s.Prepare()
		sample.Equal(r, "Γ", sample.Must(semigroup.New(s.Sequence...)).Generators(), s.algebra.Semigroup().Generators())
		sample.Equal(r, "free", a.IsFree(), true)
		for k, root := range sample.Must(s.ApproximateRoots(t.Context())) {
			sample.Equal(r, "degree of a root", root.Substitute(prepared.Y, prepared.X).Degree(), a.R[k+1])
		}
		if s.H() == 0 {
			return
		}
		m := sample.Must(s.Puiseux(t.Context(), 3)).Exponents
		want := []int{a.R[0], -m[0]}
		for k := 1; k < len(m); k++ {
			want = append(want, a.E[k-1]*want[k]+m[k-1]-m[k])
		}
		sample.Equal(r, "rₖ₊₁ = eₖrₖ + mₖ − mₖ₊₁", s.Sequence, want)
	})
}

func TestInvarianceUnderChangesOfCoordinates(t *testing.T) {
	sample.Check(t, func(t *rapid.T) {
		s, line := draw(t), sample.Polynomial(t, poly.Q, 1, 1)
		x, y := s.x.Compose(line), s.y.Compose(line)
		y = y.Add(sample.Polynomial(t, poly.Q, 0, 2).Compose(x))
		x = x.Neg().Add(sample.Polynomial(t, poly.Q, 0, 1).Compose(y))
		moved := sample.Must(newSubject(y, x))
		sample.Equal(t, "Γ", moved.algebra.Semigroup().Generators(), s.algebra.Semigroup().Generators())
		sample.Equal(t, "NE", moved.NonExact, s.NonExact)
	})
}

func TestTheNormalFormAndTheTheorems(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		s := draw(r)
		form, ne := sample.Must(s.NormalForm(t.Context())), len(s.NonExact)
		x, y := form.Automorphism()
		sample.Equal(r, "automorphism", []poly.Poly{x.Substitute(s.x, s.y), y.Substitute(s.x, s.y)}, []poly.Poly{form.X, form.Y})
		sample.Equal(r, "W = 0 exactly when μ = ν", form.IsQuasiHomogeneous(), s.Milnor == s.Tjurina)
		if ne > 0 {
			sample.Equal(r, "W is non-exact", slices.Contains(s.NonExact, form.W().Degree()), true)
			sample.Equal(r, "2^(h−1) ≤ ne ≤ μ/2", s.NonExactBound() <= ne && 2*ne <= s.Milnor, true)
		} else if s.H() > 0 {
			sample.Equal(r, "Yⁿ = Xᵐ", form.Y.Pow(form.X.Degree()), form.X.Pow(form.Y.Degree()))
		}
		_, classified := s.Classify()
		sample.Equal(r, "classified", classified, ne == 1 || ne == 2)
		sample.Equal(r, "its own ideal is not ruled out", curve.Obstruct(s.omega, true), curve.Unobstructed)
	})
}

func TestThePapersNormalForms(t *testing.T) {
	for text, want := range map[string]string{
		"t^9+t^5, t^4": "-16*t^8; add 4/9; 80/9*t^4",
		"t^7, t^4+t":   "21*t^7; add 7/4*t; -105/4*t^4-21/4*t",
	} {
		s := read(text)
		form := sample.Must(s.NormalForm(t.Context()))
		got := s.Prepare().W().String()
		for _, move := range form.Moves[form.Prepared:] {
			got += fmt.Sprint("; add ", move.By, "; ", move.W())
		}
		sample.Equal(t, text, got, want)
	}
	terms := sample.Must(read("t^7, t^4+t").Puiseux(t.Context(), 3)).Terms
	sample.Equal(t, "X(T)", terms[:3].Format("T"), "T^7-7/4*T^4+35/32*T")
}

func TestTheClassification(t *testing.T) {
	for text, item := range map[string]int{
		"t^2, t^5+t^3": 1, "t^3+t^2, t^4": 1, "t^3, t^4+t": 2, "t^4, t^6+t^5": 3, "t^6+3/2*t^3, t^4+t": 3,
		"t^4-182t^2, t^7+7t^6-273t^5+24843t^3-173901t^2-753571t": 2,
	} {
		found, _ := read(text).Classify()
		sample.Equal(t, text, found.Item, item)
	}
}

func TestSingularPoints(t *testing.T) {
	type census struct{ Nodes, Isolated, Cusps, Multiple, NonReal int }
	for text, want := range map[string]census{
		"t, t^5":                            {},
		"t^2, t(t^2-1)(t^2-1-10^-16)":       {Nodes: 2},
		"t^3-3t+10^17, t^4-4t^2+10^17":      {Nodes: 3},
		"t^2, t(t^2-10^-70)(t^2+10^-70)":    {Nodes: 1, Isolated: 1},
		"t^2, t^3-t":                        {Nodes: 1},
		"t^2, t^3+t":                        {Isolated: 1},
		"t^2, t^3":                          {Cusps: 1},
		"t^2, t*(t^2-1)^2":                  {Multiple: 1},
		"t^2, t^5+t":                        {NonReal: 2},
		"t^3-t, t^4-t^2":                    {Multiple: 1},
		"t^3-3t, t^4-2t^2":                  {Nodes: 1, Cusps: 2},
		"t^5-5t^3+5t, t^7-7t^5+14t^3-7t":    {Nodes: 12},
		"t^2, t^3*(t^2-2)*(t^2+3)*(t^4+16)": {Nodes: 1, Isolated: 1, Cusps: 1, NonReal: 2},
	} {
		found := sample.Must(read(text).Singularities(t.Context()))
		var kinds [4]int
		for _, point := range found.Real {
			kinds[point.Kind]++
		}
		sample.Equal(t, text, census{kinds[curve.Node], kinds[curve.IsolatedNode], kinds[curve.Cusp], kinds[curve.Multiple], found.NonReal}, want)
	}
}

// Each singular point takes at least one gap, and a node exactly one.
func TestSingularPointsAgreeWithTheGenus(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		s := draw(r)
		found, genus := sample.Must(s.Singularities(t.Context())), s.Milnor/2
		if count := len(found.Real) + found.NonReal; count > genus || (count == 0) != (genus == 0) || count == genus && s.Tjurina == genus != !hasCusp(s) {
			r.Fatalf("%+v for genus %d and ν = %d", found, genus, s.Tjurina)
		}
	})
}

func hasCusp(s subject) bool {
	f, g := s.x.Derivative(), s.y.Derivative()
	for !g.IsZero() {
		f, g = g, f.Rem(g)
	}
	return f.Degree() > 0
}

func TestSearchFindsWhatItClaims(t *testing.T) {
	for text, least := range map[string]int{"t^3, t^4": 5, "t^4, t^5": 8, "t^6+t, t^4": 2} {
		model, realized := read(text), 0
		ideals, _ := model.omega.Semigroup().Exact().OverIdeals().Around(model.omega, 100)
		for _, target := range ideals {
			for _, found := range sample.Must(curve.Search(t.Context(), model.algebra, target, 150)) {
				again := sample.Must(newSubject(found.Curve[0], found.Curve[1]))
				sample.Equal(t, "Γ", again.algebra.Semigroup().Generators(), model.algebra.Semigroup().Generators())
				sample.Equal(t, "d(Ω)", again.omega.Generators(), found.Ideal.Generators())
				if found.Ideal.Equal(target) {
					realized++
				}
			}
		}
		if realized < least {
			t.Errorf("%s: %d ideals realized, want %d", text, realized, least)
		}
	}
}
