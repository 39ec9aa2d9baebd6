package branch

import (
	"context"
	"errors"
	"fmt"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
)

// results returns, by name, all that the precision determines.
func results(curve []poly.Poly, precision []int, module []poly.Poly) map[string]string {
	ctx, all := context.Background(), map[string]string{}
	determined := func(err error) bool {
		if _, short := errors.AsType[*PrecisionError](err); !short && err != nil {
			panic(err)
		}
		return err == nil
	}
	a, err := NewTruncatedAlgebra(ctx, curve, precision)
	if !determined(err) {
		return all
	}
	all["Γ"] = fmt.Sprint(a.semigroup.Generators())
	if canonical, err := a.Basis(ctx); determined(err) {
		all["basis"] = fmt.Sprint(canonical)
	}
	if remainder, err := a.Remainder(ctx, module[0]); determined(err) {
		all["remainder"] = remainder.String()
	}
	note := func(name string, m *Module, err error) {
		if determined(err) {
			all[name] = fmt.Sprint(m.orders.Generators())
			if canonical, err := m.Basis(ctx); determined(err) {
				all["basis of "+name] = fmt.Sprint(canonical)
			}
		}
	}
	m, err := a.Module(ctx, module...)
	note("M", m, err)
	if module[0].Field() == poly.Q {
		m, err = a.Differentials(ctx)
		note("Ω", m, err)
	}
	return all
}

func TestMissingTermsChangeNoResult(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		field := sample.Field(r)
		a, module := drawAlgebra(r, field, 3), drawSeries(r, field, 1, 2)
		var precision, ample []int
		var continued []poly.Poly
		for _, f := range a.Generators() {
			n := f.Order() + rapid.IntRange(0, 12).Draw(r, "terms")
			precision, ample = append(precision, n), append(ample, a.semigroup.Conductor()+a.semigroup.Multiplicity()+1)
			continued = append(continued, f.Truncate(n).Add(sample.Polynomial(r, field, 0, 3).Shift(n)))
		}
		whole := results(a.Generators(), nil, module)
		sample.Equal(r, "with ample terms", results(a.Generators(), ample, module), whole)
		if claimed := results(a.Generators(), precision, module); len(claimed) > 0 {
			other := results(continued, nil, module)
			for name, result := range claimed {
				sample.Equal(r, name, []string{whole[name], other[name]}, []string{result, result})
			}
		}
	})
}

func TestTermsNeeded(t *testing.T) {
	for _, c := range []struct {
		curve     string
		precision []int
		enough    int
	}{
		{"t^4, t^6", []int{0, 7}, 0},
		{"t^2, t^5", []int{0, 4}, 0},
		{"t^4, t^6+t^7", []int{5, 0}, 6},
		{"t^5, t^6", []int{0, 8}, 15}, // a term t^14 would make 18 a non-exact order
		{"t^3, t^7, t^9", []int{0, 0, 8}, 12},
	} {
		a, err := NewTruncatedAlgebra(t.Context(), sample.Read(c.curve), c.precision)
		if err == nil {
			_, err = a.Differentials(t.Context())
		}
		if short, ok := errors.AsType[*PrecisionError](err); !ok || short.Enough != c.enough {
			t.Errorf("%s: got %#v, want %d", c.curve, err, c.enough)
		}
	}
}
