package core_test

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"example.com/lacuna/core"
	"example.com/lacuna/core/glue"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
)

func TestConditionsOverOtherFields(t *testing.T) {
	for _, c := range []struct {
		request core.Request
		want    string
	}{
		{core.Request{Curve: []string{"f(1)=f(-1)", "f'(0)=0"}}, "t^2, t^5-t^3"},
		{core.Request{Curve: []string{"f(a)=f(-a), b f'(0)=0"}, Parameters: core.Parameters{"a": "1/2", "b": "3"}}, "t^2, t^5-1/4*t^3"},
		{core.Request{Curve: []string{"f(a)=f(0)"}, Extension: "a^2-2"}, "t^2-a*t, t^3-2*t"},
		{core.Request{Curve: []string{"f(√2)=f(-√2)"}, Module: []string{"t+√3"}}, "t^2, t^3-2*t with t+a"},
		{core.Request{Curve: []string{"f(1)=f(-1), f'(0)=0"}, At: "0"}, "t^2, t^5-t^3 at 0"},
		{core.Request{Curve: []string{"f(1)=f(-1)"}, Characteristic: 5}, "t^2, t^3+4*t"},
		{core.Request{Curve: []string{"f(1)=f(-1)"}, Characteristic: 2}, "t"},
		{core.Request{Curve: []string{"f'(0)=f'(1)=0"}, Characteristic: 2}, "t^2, t^5+t^3"},
		{core.Request{Curve: []string{"f''(0)=0"}, Characteristic: 2}, "unsupported: In characteristic 2"},
		{core.Request{Curve: []string{"f(0)=f(1)=f(2)=f(3)=f(4)=f(5)=f(6)=f(7)=f(8)=f(9)=f(10)=f(11)=f(12)=f(13)=f(14)=f(15)=f(16)", "f(0)=f(-1)=f(-2)=f(-3)=f(-4)=f(-5)=f(-6)=f(-7)=f(-8)=f(-9)=f(-10)=f(-11)=f(-12)=f(-13)=f(-14)=f(-15)=f(-16)"}}, "limit: The solutions"},
		{core.Request{Curve: []string{"f(1/3)=f(0)"}, Characteristic: 3}, "not-polynomial: This denominator"},
	} {
		if got := readingOf(t, c.request); got != c.want && (!strings.Contains(c.want, ":") || !strings.HasPrefix(got, c.want)) {
			t.Errorf("%+v: got %s, want %s", c.request, got, c.want)
		}
	}
}

func TestConditionsSayWhatTheyLeaveOut(t *testing.T) {
	report := sample.Must(core.Analyze(t.Context(), core.Request{Curve: []string{"f(a)=f(0), f(0)=f(a)"}, Family: "a"}))
	for _, want := range []string{"follow from the others", "need not be polynomial in the parameter"} {
		if !strings.Contains(strings.Join(report.Notices, " "), want) {
			t.Errorf("%q is not in %q", want, report.Notices)
		}
	}
}

func TestTheConditionsOfACurve(t *testing.T) {
	for curve, want := range map[string]string{
		"t^2, t^5-t^3":     "f'(0)=0, f(-1)=f(1)",
		"t^3, t^4":         "f'(0)=f''(0)=f^(5)(0)=0",
		"t^2, t^3-3t":      "f(-√3)=f(√3)",
		"t^3-t, t^4-t^2":   "f(-1)=f(0)=f(1), f'(1)=-4*f'(0)-f'(-1)",
		"t^3-3t, t^4-4t^2": "f(-1/2*√6-1/2*√2)=f(1/2*√6-1/2*√2), f(-√3)=f(√3), f(-1/2*√6+1/2*√2)=f(1/2*√6+1/2*√2)",
		"t, t^2":           "",
		"t^3+t, t^5+2t^2":  "The conditions are long",
		"t^7, t^8":         "The curve has 21 conditions",
	} {
		conditions, err := sample.Must(core.Open(t.Context(), core.Request{Curve: []string{curve}})).Conditions(t.Context())
		if got := glue.Typed(conditions, "f"); err == nil && got != want || err != nil && (want == "" || !strings.HasPrefix(err.Error(), want)) {
			t.Errorf("%s: got %s, %v", curve, got, err)
		}
	}
}

// All singular points of K[h·g] + h²K[t] lie over the roots of h, which are drawn.
func TestACurveIsTheAlgebraOfItsConditions(t *testing.T) {
	factors := []string{"t", "t", "(t-1)", "(t+1)", "(2t-1)", "(t^2-2)", "(t^2+1)"}
	sample.Check(t, func(r *rapid.T) {
		h := strings.Join(rapid.SliceOfN(rapid.SampledFrom(factors), 2, 2).Draw(r, "h"), "*")
		curve := []string{fmt.Sprintf("%s*(t^2+%d)", h, rapid.IntRange(-2, 2).Draw(r, "shift"))}
		for i := range 8 {
			curve = append(curve, fmt.Sprintf("(%s)^2*t^%d", h, i))
		}
		analysis := sample.Must(core.Open(t.Context(), core.Request{Curve: curve}))
		algebra := sample.Must(analysis.Algebra(t.Context()))
		conditions := sample.Must(analysis.Conditions(t.Context()))
		sample.Equal(r, "conditions", len(conditions), algebra.Semigroup().Genus())
		again := sample.Must(core.Open(t.Context(), core.Request{Curve: []string{glue.Typed(conditions, "f")}}))
		sample.Equal(r, "basis", poly.Strings(again.Curve), poly.Strings(sample.Must(algebra.Basis(t.Context()))))
	})
}

// FuzzConditions checks that a text is refused with a cause, or that its curve satisfies it.
func FuzzConditions(f *testing.F) {
	for _, seed := range []string{"f(1)=f(-1), f'(0)=0", `\{g : g^{(2)}(i) = g'(i) = 0\}`, "f(√2)/2 - 3f(½) = f″(0)", "f(1)=f(", "f^(0)[1]==f[0]"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		analysis, err := core.Open(ctx, core.Request{Curve: []string{text}})
		if err != nil {
			if refused, ok := errors.AsType[*core.Error](err); ctx.Err() == nil && (!ok || refused.Cause == "") {
				t.Fatalf("no cause: %v", err)
			}
			return
		}
		for _, statement := range analysis.GivenConditions() {
			for _, argument := range statement.Arguments {
				if argument.From <= statement.From || argument.From >= argument.To || argument.To >= statement.To {
					t.Fatalf("%+v lies outside its statement", argument)
				}
			}
			for _, condition := range statement.Chain.Conditions() {
				if x := analysis.Curve[0]; !condition.Of(x.Mul(x)).IsZero() {
					t.Fatalf("the square of %s is no solution", x)
				}
			}
		}
	})
}

func TestConditionsWithNestedRootsAreReadBack(t *testing.T) {
	analysis := sample.Must(core.Open(t.Context(), core.Request{Curve: []string{"t^2, t^5-2t^3-t"}}))
	text := glue.Typed(sample.Must(analysis.Conditions(t.Context())), "f")
	sample.Equal(t, text, readingOf(t, core.Request{Curve: []string{text}}), "t^2, t^5-2*t^3-t")
}
