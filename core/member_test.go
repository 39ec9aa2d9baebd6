package core_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"example.com/lacuna/core"
)

func TestAFamilyIsNotJudgedByOneValue(t *testing.T) {
	for _, c := range []struct{ curve, module, value string }{
		{"t^2, t^3+a*t", "t", "1"},
		{"(a-1)*t^2, (a-1)*t^3", "t", "2"},
		{"t^2, t^3+a*t", "(a-1)*t", "2"},
		{"t^2, t^3+a*t", "t/(a-1)", "2"},
		{"(a-1)*(a-3)*t^2, (a-1)*(a-3)*t^3", "(a-2)*t", "4"},
	} {
		report, err := core.Analyze(t.Context(), core.Request{Curve: core.Polynomials{c.curve}, Module: core.Polynomials{c.module}, Family: "a"})
		if err != nil {
			t.Errorf("%v: %v", c, err)
			continue
		}
		if !slices.Equal(report.Family.Generic.Semigroup, []int{2, 3}) || !strings.Contains(strings.Join(report.Notices, " "), "shown has a = "+c.value+".") {
			t.Errorf("%v: %+v, %q", c, report.Family, report.Notices)
		}
	}
}

func TestAFamilyOfConstantsIsRefused(t *testing.T) {
	_, err := core.Analyze(t.Context(), core.Request{Curve: core.Polynomials{"(a-a)*t, a"}, Family: "a"})
	if refusal, ok := errors.AsType[*core.Error](err); !ok || refusal.Code != core.CodeEmpty {
		t.Errorf("got %v", err)
	}
}
