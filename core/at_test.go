package core

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"example.com/lacuna/core/parse"
)

func TestPastesThatMeanTheLocalRing(t *testing.T) {
	for text, local := range map[string]bool{
		"K[[t^4, t^6+t^7]]":                                                               true,
		"k⟦t^4, t^6+t^7⟧":                                                                 true,
		"QQ[[t^4, t^6+t^7]]":                                                              true,
		`R = \mathbb{C}[\![t^4, t^6+t^7]\!]`:                                              true,
		`K\llbracket t^4, t^6+t^7\rrbracket`:                                              true,
		`\mathbb{C}\{t^4, t^6+t^7\}`:                                                      true,
		"ℂ{t⁴, t⁶+t⁷}":                                                                    true,
		"ring r=0,t,ds;\nideal i=t4,t6+t7;":                                               true,
		"ring r = 0,(t),(c,ls); ideal i=t4,t6+t7;":                                        true,
		"ring r=0,t,ws(1); ideal i=t4,t6+t7; ring s=0,(x,y),dp;":                          true,
		"SemigroupOfValuesOfCurve_Local([t^4,t^6+t^7]);":                                  true,
		"sage: R.<t> = PowerSeriesRing(QQ)\nsage: [t^4, t^6+t^7]":                         true,
		"R.<t> = QQ[[]]\n[t^4, t^6+t^7]":                                                  true,
		"R = QQ[['t']]\n[t^4, t^6+t^7]":                                                   true,
		"R.<t> = PolynomialRing(QQ, 1, order='neglex')\n[t^4, t^6+t^7]":                   true,
		"R<t> := PowerSeriesRing(Rationals());\n[t^4, t^6+t^7];":                          true,
		"R = QQ[t, MonomialOrder=>{Weights=>{-1}}, Global => false]\nideal(t^4, t^6+t^7)": true,
		"K[t^4, t^6+t^7]":                                                                 false,
		"[[t^4, t^6+t^7]]":                                                                false,
		"{t^4, t^6+t^7}":                                                                  false,
		"ring ds=0,t,dp; ideal i=t4,t6+t7;":                                               false,
		"ring r=0,t,ds; ring s=0,t,dp; ideal i=t4,t6+t7;":                                 false,
		"ring r=0,t,dp; ideal i=t4,t6+t7; ring s=0,(x,y),ds;":                             false,
		"SemigroupOfValuesOfCurve_Global([t^4,t^6+t^7]);":                                 false,
	} {
		a, err := Open(t.Context(), Request{Curve: Polynomials{text}})
		if err != nil {
			t.Errorf("%s: %v", text, err)
			continue
		}
		noticed := strings.Contains(strings.Join(a.Notices, " "), "branch at t = 0")
		if fmt.Sprint(a.Curve) != "[t^4 t^7+t^6]" || (a.At() != nil) != local || noticed != local || local && a.At().Sign() != 0 {
			t.Errorf("%s: %v at %v, %q", text, a.Curve, a.At(), a.Notices)
		}
		if rows, err := parse.Spread(text, parse.Options{}); err != nil || len(rows.Texts) != 2 || (rows.At != nil) != local {
			t.Errorf("%s is spread as %+v: %v", text, rows, err)
		}
	}
}

func TestBranchesAndSeriesAreReadOrRefused(t *testing.T) {
	for request, want := range map[string]string{
		`{"curve": "t^2, t^3", "at": -0.5}`:                               "[t^2 t^3] at -1/2 to [0 0]",
		`{"curve": "t^2, t^3", "at": "t = 1"}`:                            "at 1/1",
		`{"curve": "t^2, t^3", "at": null}`:                               "at <nil>",
		`{"curve": "K[[t^2, t^3]]", "at": 1}`:                             "at 1/1 to [0 0] [The text means the local ring at t = 0, but",
		`{"curve": "t^4, t^6+t^7+O(t^9)", "at": 0}`:                       "[t^4 t^7+t^6] at 0/1 to [0 9] [A series has no degree",
		`{"curve": "{s^4+O[s]^20, s^6+s^7+o(s^8)}", "at": 0}`:             "to [20 9]",
		`{"curve": "K[[t^2, t^3+\\mathcal{O}\\left(t^{12}\\right)]]"}`:    "at 0/1 to [0 12]",
		`{"curve": "(t-1)**2+O((t-1)**5, (t, 1)), t+O[-1+t]^7", "at": 1}`: "to [5 7]",
		`{"curve": "t^2, t^3+O(t^7)", "at": 0, "characteristic": 7}`:      "to [0 7]",
		`{"curve": "t^2, t^3+O(t^9)", "parameters": {"O": 2}}`:            "[t^2 2*t^9+t^3] at <nil>",
		`{"curve": "t^2, t^3+t^9+O(t^9)", "at": 0}`:                       "absorbs its terms of order 9 and more",
		`{"curve": "O^2, O(O^2+1)"}`:                                      "[t^2 t^3+t] at <nil>",

		`{"curve": "t^4, t^6+O(t^9)"}`:                             `not-polynomial curve at="0" []: In the curve, character 10: With O(…) this is a power series at t = 0, which has no degree. Study the branch at 0`,
		`{"curve": "t^4, t^6+O(t^9)", "at": 1}`:                    `at="0" []: In the curve, character 10: With O(…) this is a power series at t = 0, which says nothing about t = 1`,
		`{"curve": "t, t^2+O((2t-1)^9)", "at": 0}`:                 `at="1/2"`,
		`{"curve": "t^4, t^6(1+O(t))", "at": 0}`:                   "can only be the last term",
		`{"curve": "t^4, t^6+O(t^9)+t", "at": 0}`:                  "can only be the last term",
		`{"curve": "t^4, t^6+O(t^9+t)", "at": 0}`:                  "should hold a power",
		`{"curve": "t^4, t^6+O(1)", "at": 0}`:                      "should hold a power",
		`{"curve": "t^4, t^6+O(s^9)", "at": 0}`:                    "two letters",
		`{"curve": "t^4, t^5", "module": "t+O(t^3)", "at": 0}`:     "Only the polynomials of a curve",
		`{"curve": "t^2, t^3", "at": "1/0"}`:                       `not-polynomial at at="" []: In the value of t for the branch, character 3: This divides by zero`,
		`{"curve": "t^2, t^3", "at": "1+ab"}`:                      "character 3: This should be a number",
		`{"curve": "t^2, t^3", "at": "1, 2"}`:                      "character 4: This should be one number",
		`{"curve": "t^2, t^3", "at": " "}`:                         "This should be a number",
		`{"curve": "t^2, t^3", "at": ""}`:                          "it should be a number",
		`{"curve": "t^2, t^3", "at": "Infinity"}`:                  "what the degrees describe",
		`{"curve": "t^2, t^3", "at": "1/14", "characteristic": 7}`: "character 3: The denominator is divisible by the characteristic 7",
		`{"curve": "t^2, t^999", "at": "10^20"}`:                   "limit at ",
	} {
		decoded, err := DecodeRequest([]byte(request))
		var got string
		if err == nil {
			var a *Analysis
			if a, err = Open(t.Context(), decoded); err == nil {
				got = fmt.Sprint(a.Curve, " at ", a.At(), " to ", a.precision, a.Notices)
			}
		}
		if refused, ok := errors.AsType[*Error](err); ok {
			got = fmt.Sprintf("%s %s at=%q %v: %s", refused.Code, refused.Field, refused.At, refused.Letters, refused.Message)
		}
		if !strings.Contains(got, want) {
			t.Errorf("%s\n got %s\nwant %s", request, got, want)
		}
	}
}
