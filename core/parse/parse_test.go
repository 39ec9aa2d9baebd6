package parse_test

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math/big"
	"runtime"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"

	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/parse"
	"example.com/lacuna/core/poly"
)

func ExampleList() {
	reading, _ := parse.List(context.Background(), `x(s) = s(s−1)², y(s) = \frac{s^4}{2}`, parse.Options{})
	fmt.Println(reading.Polynomials, reading.Variable)
	_, err := parse.List(context.Background(), "t^3+*t", parse.Options{})
	if refusal, ok := errors.AsType[*parse.Error](err); ok {
		fmt.Println(refusal.Code, refusal.Position)
	}
	// Output:
	// [t^3-2*t^2+t 1/2*t^4] s
	// syntax 4
}

// expression draws a text together with its value.
func expression(t *rapid.T, depth int) (string, poly.Poly) {
	if depth == 0 {
		f := sample.Polynomial(t, poly.Q, 0, 2)
		return f.String(), f
	}
	a, f := expression(t, depth-1)
	b, g := expression(t, depth-1)
	switch spelling := rapid.SampledFrom([]string{"%s+(%s)", "%s − (%s)", "(%s)(%s)", `\left(%s\right)\cdot{%s}`, "-(%s)²+0(%s)"}).Draw(t, "spelling"); spelling[:4] {
	case "%s+(":
		return fmt.Sprintf(spelling, a, b), f.Add(g)
	case "-(%s":
		return fmt.Sprintf(spelling, a, b), f.Mul(f).Neg()
	case "(%s)", `\lef`:
		return fmt.Sprintf(spelling, a, b), f.Mul(g)
	default:
		return fmt.Sprintf(spelling, a, b), f.Sub(g)
	}
}

func TestExpressionsHaveTheirValues(t *testing.T) {
	sample.Check(t, func(t *rapid.T) {
		text, want := expression(t, 3)
		sample.Equal(t, text, sample.Read(text), []poly.Poly{want})
	})
}

// Work is measured in bytes allocated, which unlike time is the same on every run.
func allocated(work func()) uint64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	work()
	runtime.ReadMemStats(&after)
	return after.TotalAlloc - before.TotalAlloc
}

var pastTheLimits = []string{
	"t^1001", "t^18446744073709551617", "t^(2^64)", "(t^500)(t^501)", "((t+1)^999)^999", "9^(9^(9^9))*t", "(1/9)^99999*t", "1e99999999999*t",
	"(t+" + strings.Repeat("9", 5000) + ")^1000", strings.Repeat("9", 10_001) + "t", strings.Repeat("t,", 33),
	strings.Repeat("(", 101) + "t" + strings.Repeat(")", 101), strings.Repeat("t+", 50_000) + "t", strings.Repeat("t*", 49_000) + "t",
	strings.Repeat("(t+9)^1000+", 9000) + "t^1001",
}

func TestLimitsRefuseBeforeTheWork(t *testing.T) {
	for _, text := range pastTheLimits {
		var err error
		bytes := allocated(func() { _, err = parse.List(t.Context(), text, parse.Options{}) })
		if refusal, ok := errors.AsType[*parse.Error](err); !ok || refusal.Code != parse.Limit || bytes > 100<<20 {
			t.Errorf("%.40s: %v, after allocating %d MB", text, err, bytes>>20)
		}
	}
}

func BenchmarkLimits(b *testing.B) {
	for _, text := range pastTheLimits {
		b.Run(fmt.Sprintf("%.12s", text), func(b *testing.B) {
			for b.Loop() {
				_, _ = parse.List(b.Context(), text, parse.Options{})
			}
		})
	}
}

func TestTheLimitsThemselvesAreAllowed(t *testing.T) {
	for _, text := range []string{"(t+1)^1000", strings.Repeat("9", 10_000) + "t", strings.Repeat("t,", 32), strings.Repeat("(", 100) + "t" + strings.Repeat(")", 100)} {
		if _, err := parse.List(t.Context(), text, parse.Options{}); err != nil {
			t.Errorf("%.40s: %v", text, err)
		}
	}
}

func FuzzList(f *testing.F) {
	for _, seed := range []string{
		"t^6+t, t^4", "2t(t-1)^3/4-.5e1", "gap> A:=[t3+1/2t,t**4];;", `$\left(\frac12 t^{10},\;\tau\right)$`, "x(s) = s³ − ½s\r\ny = 𝑠⁴",
		"⟨4, 6, 13⟩", "ring r = 0,t,dp; ideal i = t2;", " 3\nt  + t", `\mathbb{K}[t,\text{ and }t]`, "t^3+0,5t", "{t(* c *),-t}", "((t+1)^99)^9",
		"K[[t^2, t^3+O(t^9)]]", `\mathbb{C}\{t+O[t]^3, o((t-1)^2, (t, 1))\}`, "ring r=0,t,ds; ideal i=t2+O(t5);",
	} {
		f.Add(seed)
	}
	for _, table := range []map[string][]string{ways, rootWays, refusals} {
		for _, key := range slices.Sorted(maps.Keys(table)) {
			for _, seed := range table[key] {
				f.Add(seed)
			}
		}
	}
	options := parse.Options{Monomials: true, Series: true, At: new(big.Rat)}
	f.Fuzz(func(t *testing.T, text string) {
		var reading parse.Reading
		var err error
		if bytes := allocated(func() { reading, err = parse.List(impatient(t), text, options) }); bytes > 2<<30 {
			t.Fatalf("allocated %d MB", bytes>>20)
		}
		if requireCause(t, text, err); err != nil {
			return
		}
		if printed, k := strings.Join(poly.Strings(reading.Polynomials), ", "), reading.Field; len(printed) <= parse.MaxCharacters {
			again := parse.Options{Field: k}
			if k.IsExtension() {
				again.Values = map[string]poly.Poly{k.Letter(): k.Generator()}
			}
			sample.Equal(t, "printed and read again", sample.Must(parse.List(t.Context(), printed, again)).Polynomials, reading.Polynomials)
		}
		requireSameRows(t, text, options, reading)
	})
}

// impatient returns a context that ends after a while. Long work must look at it.
func impatient(t *testing.T) context.Context {
	ctx, cancel := context.WithCancel(t.Context())
	t.Cleanup(cancel)
	looks := 0
	return progress.With(ctx, func(string, int, int) {
		if looks++; looks > 200 {
			cancel()
		}
	})
}

func requireCause(t *testing.T, text string, err error) {
	if refusal, ok := errors.AsType[*parse.Error](err); ok && (refusal.Cause == "" || refusal.Position > utf8.RuneCountInString(text)+1) {
		t.Fatalf("%+v", refusal)
	}
}
