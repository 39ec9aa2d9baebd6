package core_test

import (
	"context"
	"strings"
	"testing"

	"example.com/lacuna/core"
	"example.com/lacuna/core/internal/sample"
)

func evaluatedOn(request core.Request, text string) core.EvaluatedReport {
	request.Evaluate = []string{text}
	report := sample.Must(core.Analyze(context.Background(), request))
	if report.Branch != nil {
		return (*report.Branch.Evaluated)[0]
	}
	return report.Evaluated[0]
}

var (
	paperModule = core.Request{Curve: core.Polynomials{"t^6+t", "t^4"}, Module: core.Polynomials{"t^3", "t^4"}}
	threeFour   = core.Request{Curve: core.Polynomials{"t^3+t^2", "t^4"}}
	overF5      = core.Request{Curve: core.Polynomials{"t^3", "t^4"}, Characteristic: 5}
	aBranch     = core.Request{Curve: core.Polynomials{"t^4", "t^6+t^7"}, Module: core.Polynomials{"t^2"}, At: "0"}
)

func TestSetsAndTheirPredictions(t *testing.T) {
	for _, c := range []struct {
		request                  core.Request
		text                     string
		kind                     core.ExpressionKind
		generators, gained, lost []int
	}{
		{paperModule, "M ∩ A", core.KindModule, []int{4, 13}, nil, []int{6, 7}},
		{paperModule, "d(M) ∩ Γ", core.KindIdeal, []int{4, 6, 7}, nil, nil},
		{threeFour, "Ω", core.KindModule, []int{2, 3, 4}, []int{4}, nil},
		{threeFour, "A dx + A dy", core.KindModule, []int{2, 3, 4}, []int{4}, nil},
		{threeFour, "(0, x', y')", core.KindModule, []int{2, 3, 4}, []int{4}, nil},
		{threeFour, "Ω/t^5", core.KindModule, []int{-3, -2, -1}, nil, nil},
		{threeFour, "t^-2*A", core.KindModule, []int{-2}, nil, nil},
		{threeFour, "K[t]^-1", core.KindModule, []int{6, 7, 8}, nil, nil},
		{threeFour, "(t-√2)*A : K[t]", core.KindModule, []int{7, 8, 9}, nil, nil},
		{threeFour, "Γ - ℕ", core.KindIdeal, []int{6, 7, 8}, nil, nil},
		{threeFour, "J ∪ {4}", core.KindIdeal, []int{2, 3, 4}, nil, nil},
		{threeFour, "2*J - 7", core.KindIdeal, []int{-3, -2, -1}, nil, nil},
		{overF5, "-7 + Γ", core.KindIdeal, []int{-7}, nil, nil},
		{overF5, "Γ + {-6, 5, 7}", core.KindIdeal, []int{-6}, nil, nil},
		{overF5, "A : (1/t, 1)", core.KindModule, []int{4, 9}, nil, nil},
		{aBranch, "o(M) - o(A)", core.KindIdeal, []int{2}, nil, nil},
	} {
		got := evaluatedOn(c.request, c.text)
		sample.Equal(t, c.text+": error", got.Error, nil)
		sample.Equal(t, c.text+": kind", got.Kind, c.kind)
		sample.Equal(t, c.text, [][]int{got.Generators, got.Gained, got.Lost}, [][]int{c.generators, c.gained, c.lost})
	}
}

func TestSetsAreRefusedWithTheirCause(t *testing.T) {
	for _, c := range []struct {
		request     core.Request
		text, cause string
	}{
		{threeFour, "M + A", "none was given"},
		{threeFour, "A - Ω", "not subtracted"},
		{threeFour, "A ∪ Ω", "seldom a module"},
		{threeFour, "A / Ω", "Only a function divides"},
		{threeFour, "A + Γ", "Take its degrees first"},
		{threeFour, "Γ + t", "must be an integer"},
		{threeFour, "Γ*J", "Degrees add"},
		{threeFour, "d(Γ)", "a module is needed"},
		{threeFour, "o(Ω)", "belong to a branch"},
		{threeFour, "A : (x - x)", "zero module"},
		{threeFour, "(0, 0)", "zero module"},
		{threeFour, "Ω^101", "limit"},
		{threeFour, "(t^900*A)^5", "limit"},
		{threeFour, "Γ + 99999999999999999999", "limit"},
		{overF5, "A : Ω", "characteristic 0"},
		{aBranch, "A : M", "whole curve only"},
	} {
		if got := evaluatedOn(c.request, c.text); got.Error == nil || !strings.Contains(got.Error.Error(), c.cause) {
			t.Errorf("%s gives %v, and should be refused with %q", c.text, got.Error, c.cause)
		}
	}
}
