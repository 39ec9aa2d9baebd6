package parse_test

import (
	"testing"

	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/numberfield"
	"example.com/lacuna/core/parse"
	"example.com/lacuna/core/poly"
)

// rootWays holds model-written spellings, after the list that each means.
var rootWays = map[string][]string{
	"t^2, t^3+√2*t": {
		"t^2, t^3+sqrt(2)t", "t^2, t^3+t√2", "t^2, t^3+2^(1/2)*t", "t**2, t**3+2**0.5*t", `t^2, t^3+\sqrt2 t`, `t^2, t^3+\frac{2t}{\sqrt{2}}`,
		"{t^2, t^3+Sqrt[2] t}", "[t^2, t^3+Sqrt(2)*t]", "[t^2, t^3+ER(2)*t]", "t**2, t**3+np.sqrt(2)*t", "t^2, t^3+t/(√2-1)-t", "t^2, t^3+√8t/2",
		"ℚ(√2)[t^2, t^3+√2t]", `\mathbb{Q}[\sqrt{2}][t^2, t^3+\sqrt{2}t]`, "x = t^2, y = t^3+a t where a = √2", "t^2, t^3+4^(1/4)t",
	},
	"t^2, t^3+∛2*t": {`t^2, t^3+\sqrt[3]{2}t`, "t^2, t^3+³√2t", "{t^2, t^3+CubeRoot[2] t}", "{t^2, t^3-Surd[-2, 3] t}", "t^2, t^3+root(2, 3)t", "t^2, t^3+2*4^(-1/3)t"},
	"t^2, t^3+i*t": {
		"t^2, t^3+it", "{t^2, t^3+I t}", `t^2, t^3+\mathrm{i}t`, "[t^2, t^3+E(4)*t]", "t^2, t^3+sqrt(-1)t", "s^2, s^3-s/i", "ideal(t^2, t^3+ii*t)",
		"Q(i)[t^2, t^3+i t]", `t := X(CF(4), "t");; l := [t^2, t^3+E(4)*t];`, "ring r=(0,i),t,dp; minpoly=i2+1; ideal I=t2,t3+i*t;",
	},
	"t^2, t^3+2*t+a": {
		"ring r=(0,a),t,dp; minpoly=a2-2; ideal i=t2,t3+a2t+(a);", "K.<a> = NumberField(x^2-2)\nR.<t> = K[]\n[t^2, t^3+a^2*t+a]",
		"sage: K.<a> = QuadraticField(2)\nsage: [t^2, t^3+a^2*t+√2]", "K.<a> = NumberField(x^2-2, embedding=-1.4); [t^2, t^3+a^2*t-√2]",
	},
	"t^2, t^3+√6*t+(-1+√2)": {"t^2, t^3+√2√3t+√(3-2√2)"},
}

func TestRootsAreReadInEverySpelling(t *testing.T) {
	for want, texts := range rootWays {
		for _, text := range texts {
			reading, err := parse.List(t.Context(), text, withValues(""))
			if err != nil || len(reading.Polynomials) != 2 {
				t.Fatalf("%q is %v: %v", text, reading.Polynomials, err)
			}
			sample.Equal(t, text, reading.Polynomials[0].Typed()+", "+reading.Polynomials[1].Typed(), want)
			requireSameRows(t, text, withValues(""), reading)
		}
	}
}

func TestALetterWithAValueIsNoImaginaryUnit(t *testing.T) {
	sample.Equal(t, "values", outcome(t, "t^3+i*t+ii+I+ER(2)", withValues("i=2 I=3 E=5 R=7")), "t^3+2*t+77")
}

// requireSameRows reads each row of a spread list on its own, as the page does.
func requireSameRows(t *testing.T, text string, options parse.Options, reading parse.Reading) {
	rows, err := parse.Spread(text, options)
	if err != nil {
		t.Fatalf("read, but not split: %v", err)
	}
	if rows.Extension != "" {
		letter, root, err := parse.Extension(t.Context(), rows.Extension)
		options.Field, options.Values = sample.Must(root, err).Field(), map[string]poly.Poly{letter: root}
	}
	if again, err := parse.Each(t.Context(), rows.Texts, options); err == nil {
		sample.Equal(t, "spread over rows", again.Polynomials, reading.Polynomials)
	}
}

// FuzzExtension checks that an extension is refused with a cause, or gives a number that
// is read back from its own minimal polynomial and decimals.
func FuzzExtension(f *testing.F) {
	for _, seed := range []string{"a^2-2", "minpoly = w2+w+1", "α^3 = 2, α ≈ -0.6+1.1i", "3b^2-5 near -1", "a^4+4", "2a-1", "(a^2-2)^2", "a^33-2", "a^2-2, a ~ 0"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		ctx := impatient(t)
		letter, root, err := parse.Extension(ctx, text)
		if requireCause(t, text, err); err != nil {
			return
		}
		sample.Equal(t, "letter", parse.ExtensionLetter(text), letter)
		k := root.Field()
		if decimals, err := numberfield.Decimals(ctx, k); k.IsExtension() && err == nil {
			again := sample.Extension(k.Minimal().Terms().Format("a") + ", a ≈ " + decimals)
			sample.Equal(t, "the root", sample.Must(numberfield.Decimals(t.Context(), again)), decimals)
		}
	})
}
