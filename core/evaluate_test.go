package core_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode/utf8"

	"pgregory.net/rapid"

	"example.com/lacuna/core"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
)

// The curve of the paper's central move, with a module and a parameter.
var paperRequest = core.Request{Curve: core.Polynomials{"t^3+t^2", "t^4"}, Module: core.Polynomials{"2t^2", "t^3"}, Parameters: core.Parameters{"a": "1/2"}}

func evaluated(t *testing.T, request core.Request, text string) core.Evaluation {
	t.Helper()
	e, err := sample.Must(core.Open(t.Context(), request)).Evaluate(t.Context(), text, core.Scope{Orders: request.At != ""})
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return e
}

func TestSpellingsOfExpressions(t *testing.T) {
	for want, texts := range map[string][]string{
		"form -4*t^5": {
			"4y dx - 3x dy", "4ydx-3xdy", "-W", "ω = 4 y d x − 3 x d y.", "4yx′ − 3xy′", "(4yx' - 3xy') dt", "4y(t)x'(t) - 3x(t)y'(t)", "-4t^5 dt",
			`$4y\,\mathrm{d}x - 3x\,{\rm d}y$`, `4 y x^{\prime} - 3 x y^\prime`, `4y\frac{dx}{dt} - 3x \frac{d}{dt} y`, "4y*dx/dt - 3x*d/dt(y)",
			"8a*y*dx - 3x dy", "4d(xy) - 7x dy", "4X Y' - 3Y X'", "4f2 df1 - 3f_1 df₂", "√2·√8 y dx + 3i^2 x dy",
		},
		"form 3*t^2+2*t":         {"dx", "x'", "3ω₁", `3\omega_{1}`, "3omega1", "3w1", "d(t^3+t^2)", "(x)'", "x' + 0"},
		"form 2*t":               {"x' - 3t^2", "x' - 3t^2 + dy - dy"},
		"function t^6+2*t^5+t^4": {"x^2", "x²", "x**2", "x2", "x<sup>2</sup>", `\left(x\right)^{2}`, "f_1^2", "f1^2", `\frac{2x^2}{2}`, "x(t)^2"},
		"function t^2":           {"F1/2", "aF₁", "G_1", "H1", "x - F2"},
		"function √2*t^4":        {"sqrt(2) y", `\sqrt{2}y`, "RootOf(s^2-2, 1.4)*y"},
	} {
		for _, text := range texts {
			if e := evaluated(t, paperRequest, text); fmt.Sprint(e.Kind, " ", e.Value.Typed()) != want {
				t.Errorf("%s is the %s %s, want the %s", text, e.Kind, e.Value.Typed(), want)
			}
		}
	}
}

func TestRefusedExpressions(t *testing.T) {
	a := sample.Must(core.Open(t.Context(), paperRequest))
	for _, c := range []struct {
		text string
		code core.Code
		at   int
		says string
	}{
		{"4y dx - ", core.CodeSyntax, 7, "unfinished"},
		{"4y d", core.CodeSyntax, 4, "should follow d"},
		{"4y dx - 3x", core.CodeSyntax, 8, "is a function"},
		{"d(x^2", core.CodeSyntax, 1, "never closed"},
		{"x + z", core.CodeSyntax, 4, "no coordinate z"},
		{"x + q", core.CodeSyntax, 4, "“q” means nothing"},
		{"2f", core.CodeSyntax, 1, "needs a number"},
		{"x f3", core.CodeSyntax, 2, "from f1 to f2"},
		{"H3", core.CodeSyntax, 0, "from H1 to H2"},
		{"x = y", core.CodeSyntax, 2, "Subtract"},
		{"dx dy", core.CodeUnsupported, 3, "two forms"},
		{"x''", core.CodeUnsupported, 2, "second derivative"},
		{"d(dx)", core.CodeUnsupported, 0, "form already"},
		{"dx^2", core.CodeAmbiguous, 2, "d(x^2)"},
		{"x(2)", core.CodeAmbiguous, 0, "value or a product"},
		{"x, y", core.CodeAmbiguous, 1, "one expression"},
		{"M + A ∩ Ω", core.CodeAmbiguous, 0, "brackets"},
		{"M ∩ A : Ω", core.CodeAmbiguous, 6, "brackets"},
		{"y/x", core.CodeNotPolynomial, 2, "divides"},
		{"y/(x-x)", core.CodeNotPolynomial, 3, "zero"},
		{"x^-1", core.CodeNotPolynomial, 0, "negative"},
		{"x^y", core.CodeNotPolynomial, 2, "exponent"},
		{"sqrt(x)", core.CodeNotPolynomial, 0, "root"},
		{"1 + y^251", core.CodeLimit, 4, "1,000"},
		{"y^250*x", core.CodeLimit, 0, "1,000"},
		{"x^99999999999999999999", core.CodeLimit, 0, "1,000"},
		{"(x-x+2)^99999", core.CodeLimit, 1, "digits"},
		{strings.Repeat("d", 200) + "x", core.CodeLimit, 101, "nest"},
	} {
		_, err := a.Evaluate(t.Context(), c.text, core.Scope{})
		refused, ok := errors.AsType[*core.Error](err)
		if !ok || refused.Code != c.code || refused.Position == nil || *refused.Position != c.at || !strings.Contains(refused.Message, c.says) {
			t.Errorf("%.20s: got %v, want %s after %d characters, with %q", c.text, err, c.code, c.at, c.says)
		}
	}
}

func TestAnExactDegreeIsNoExactForm(t *testing.T) {
	w := evaluated(t, paperRequest, "4y dx - 3x dy")
	if w.Exact || !w.ExactDegree || w.Next != "4y dx - 3x dy + 2/3 d(x^2)" {
		t.Fatalf("got %+v", w)
	}
	if next := evaluated(t, paperRequest, w.Next); next.Value.String() != "20/3*t^4+8/3*t^3" || next.ExactDegree || next.Next != "" || next.Notices != nil {
		t.Errorf("the next step is %+v", next)
	}
	if e := evaluated(t, paperRequest, "y dx + x dy"); !e.Exact || e.Potential.Format("x", "y") != "x*y" {
		t.Errorf("d(xy) is %+v", e)
	}
}

func TestExpressionsInOtherSettings(t *testing.T) {
	for request, want := range map[string]string{
		`{"curve": "t^3+√2*t, t^4", "evaluate": ["√3*W", "d(√3 x y)"]}`:              `{"evaluated": [{"expression": "√3*W", "value": "8*√6*t^4", "exact": false}, {"expression": "d(√3 x y)", "potential": "√3*x*y"}]}`,
		`{"curve": "t^2, t^3", "characteristic": 5, "evaluate": ["6x^3+y^2", "dx"]}`: `{"evaluated": [{"expression": "6x^3+y^2", "value": "2*t^6", "next": "6x^3+y^2 + 3 y^2"}, {"expression": "dx", "error": {"code": "unsupported", "item": 1}}]}`,
		`{"curve": "t^2, t^4+t^2", "evaluate": "x"}`:                                 `{"evaluated": [{"expression": "x", "error": {"code": "unsupported"}}]}`,
		`{"curve": "y^2 = x^3 + 1", "evaluate": "x"}`:                                `{"evaluated": [{"expression": "x", "error": {"code": "unsupported"}}]}`,
		`{"curve": "y^2 = x^3 + x^2", "evaluate": "y^2-x^3-x^2"}`:                    `{"evaluated": [{"expression": "y^2-x^3-x^2", "value": "0"}]}`,
		`{"curve": "s^2, s^3, s^4, s^5", "evaluate": "x4 - s^5 + x2"}`:               `{"evaluated": [{"expression": "x4 - s^5 + x2", "value": "t^4"}]}`,
		`{"curve": "(t-1)^2+5, (t-1)^3", "at": 1, "evaluate": ["x", "t-u"]}`:         `{"branch": {"evaluated": [{"expression": "x", "value": "t^2", "degree": 2}, {"expression": "t-u", "value": "1"}]}}`,
		`{"curve": "t^4, t^6+t^7+O(t^20)", "at": 0, "evaluate": ["y^2-x^3", "W", "y-t^6-t^7"]}`: `{"branch": {"evaluated": [{"expression": "y^2-x^3", "value": "t^14+2*t^13", "precision": 26, "degree": 13},
			{"expression": "W", "degree": 10, "exactDegree": false}, {"expression": "y-t^6-t^7", "error": {"code": "ambiguous"}}]}}`,
	} {
		requirePart(t, request, []byte(want), reportJSON(t, []byte(request)))
	}
}

// witnessesOf returns the witnesses of a degree or an order, in A and in Ω.
func witnessesOf(ctx context.Context, a *core.Analysis, orders bool, n int) (function poly.Multi, form []poly.Multi) {
	if orders {
		b := sample.Must(a.Branch(ctx))
		function, _ = sample.Must(b.Algebra(ctx)).Witness(ctx, n)
		form, _ = sample.Must(b.Differentials(ctx)).Witness(ctx, n)
		return function, form
	}
	function, _ = sample.Must(a.Algebra(ctx)).Witness(ctx, n)
	form, _ = sample.Must(a.Differentials(ctx)).Witness(ctx, n)
	return function, form
}

// Every witness evaluates to its degree. From there each cancellation lowers the degree, and they reach 0 exactly
// if the function lies in A, or the form is exact.
func TestWitnessesEvaluateToTheirDegrees(t *testing.T) {
	rapid.Check(t, func(r *rapid.T) {
		ctx, names := t.Context(), []string{"x", "y", "z"}
		request := core.Request{At: rapid.SampledFrom([]string{"", "", "0"}).Draw(r, "at")}
		for range rapid.IntRange(2, 3).Draw(r, "count") {
			low := rapid.IntRange(2, 5).Draw(r, "order")
			c := rapid.SampledFrom([]string{"0", "1", "-2", "1/3", "√2"}).Draw(r, "coefficient")
			request.Curve = append(request.Curve, fmt.Sprintf("t^%d + %s*t^%d", low, c, low+rapid.IntRange(1, 3).Draw(r, "step")))
		}
		a, scope := sample.Must(core.Open(ctx, request)), core.Scope{Orders: request.At != ""}
		if _, err := a.Evaluate(ctx, "dx", scope); err != nil {
			r.Skip("improper")
		}
		n := rapid.IntRange(0, 16).Draw(r, "degree")
		function, form := witnessesOf(ctx, a, scope.Orders, n)
		var texts, terms []string
		for i, cofactor := range form {
			terms = append(terms, "("+cofactor.Typed(names...)+")d"+names[i])
		}
		if form != nil {
			texts = append(texts, strings.Join(terms, " + "))
		}
		if function != nil {
			texts = append(texts, function.Typed(names...))
		}
		for _, text := range texts {
			first, err := a.Evaluate(ctx, text, scope)
			if err != nil || first.Degree != n || !first.Member {
				r.Fatalf("%s has degree %d, want a member of degree %d: %v", text, first.Degree, n, err)
			}
			last := first
			for steps := 0; last.Next != "" && (steps < 3 || !scope.Orders); steps++ {
				next, err := a.Evaluate(ctx, last.Next, scope)
				if err != nil || next.Degree >= 0 && (next.Degree == last.Degree || next.Degree > last.Degree != scope.Orders) {
					r.Fatalf("%s has degree %d, after %d: %v", last.Next, next.Degree, last.Degree, err)
				}
				last = next
			}
			if !scope.Orders && last.Value.IsZero() != (first.Exact || first.Kind == core.KindFunction) {
				r.Fatalf("%s ends in %s, and exact is %v", text, last.Value, first.Exact)
			}
		}
	})
}

func FuzzEvaluate(f *testing.F) {
	for _, seed := range []string{"4y dx - 3x dy", `\frac{d}{dt}(f_1^2)\,dt`, "x'(t) + ω₂", "A : (t^2, F1) ∩ K[t]", "d(M) - d(Ω)", "√2 W/3", "{1 \\over 2} g2", "RootOf(x^2-2, 1.4) y", "T_3(x)"} {
		f.Add(seed, false)
		f.Add(seed, true)
	}
	request := paperRequest
	request.At = "0"
	a := sample.Must(core.Open(f.Context(), request))
	f.Fuzz(func(t *testing.T, text string, orders bool) {
		ctx, cancel := context.WithTimeout(t.Context(), 5*time.Second)
		defer cancel()
		e, err := a.Evaluate(ctx, text, core.Scope{Orders: orders})
		refused, isRefusal := errors.AsType[*core.Error](err)
		switch {
		case isRefusal && refused.Position != nil && *refused.Position > utf8.RuneCountInString(text):
			t.Fatalf("%q is refused past its end: %v", text, err)
		case err != nil && !isRefusal && ctx.Err() == nil:
			t.Fatalf("%q: %v", text, err)
		case err != nil || e.Next == "":
			return
		}
		next, err := a.Evaluate(ctx, e.Next, core.Scope{Orders: orders})
		if refused, ok := errors.AsType[*core.Error](err); ok && refused.Code != core.CodeLimit || err == nil && (next.Degree == e.Degree || next.Kind != e.Kind) {
			t.Fatalf("%q cancels nothing: degree %d, %v", e.Next, next.Degree, err)
		}
		if slices.ContainsFunc(e.Summands, poly.Poly.IsZero) {
			t.Fatalf("%q has a zero summand", text)
		}
	})
}
