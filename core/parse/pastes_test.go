package parse_test

import (
	"errors"
	"fmt"
	"math/big"
	"strings"
	"testing"

	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/parse"
	"example.com/lacuna/core/poly"
)

// withValues gives parameters their values, from a text such as "a=2 b1=3".
func withValues(settings string) parse.Options {
	options := parse.Options{Monomials: true, Series: true, Parameters: map[string]*big.Rat{}}
	for setting := range strings.FieldsSeq(settings) {
		name, value, _ := strings.Cut(setting, "=")
		letter, _ := parse.Letter(name)
		options.Parameters[letter] = sample.Must(parse.Number(value))
	}
	return options
}

// outcome returns the polynomials, or the refusal's code, letters and cause.
func outcome(t *testing.T, text string, options parse.Options) string {
	t.Helper()
	reading, err := parse.List(t.Context(), text, options)
	if refusal, ok := errors.AsType[*parse.Error](err); ok {
		return fmt.Sprintf("%s %v %s", refusal.Code, refusal.Letters, refusal.Cause)
	}
	// The page reads the rows of a list, and they must say the same.
	again, err := parse.Each(t.Context(), sample.Must(parse.Spread(text, options)).Texts, options)
	if err != nil || fmt.Sprint(again.Polynomials) != fmt.Sprint(reading.Polynomials) {
		t.Errorf("%q is %v, but its rows are %v: %v", text, reading.Polynomials, again.Polynomials, err)
	}
	return strings.Join(poly.Strings(reading.Polynomials), ", ")
}

// ways holds model-written pastes, after the list that each means.
var ways = map[string][]string{
	"t^2, t^3+3*t^2+3*t+1": {
		"$t^2$ $(t+1)^3$", "$t^2$$(t+1)^3$", `\(t^2\) \((t+1)^3\)`, `t^2 \quad (t+1)^3`, "t^2\t(t+1)^3", `\begin{pmatrix} t^2 & (t+1)^3 \end{pmatrix}`,
		"t^2, expand((t+1)^3)", "Expand[{t^2, (t+1)^3}]", "x = Factor[t^2]; y = Expand[(t+1)^2 (t+1)]",
	},
	"t^2-1, t^3-t": {
		"$$x=t^2-1$$ $$y=t^3-t$$", `\[x=t^2-1\] \[y=t^3-t\]`, "$x=t^2$ $-1$, $y=t^3-t$", "x(t)=t^2-1   y(t)=t^3-t", "t^2\t- 1, t^3-t",
		`\begin{align} x &= t^2-1 & y &= t^3 \\[4pt] &\quad - t \end{align}`, `x=t^2-1 \quad (1) \\ y=t^3-t \quad (2)`, "1. t^2-1\n2. t^3-t", "\x1b[1;34mgap>\x1b[0m [t^2-1, t^3-t];",
		"x = t.^2 - 1;\ny = t.*(2.*t.^2 - 2)./2;", ">> t = -2:0.01:2; %range\n>> x = t.^2-1;\n>> y = t.^3-t;\n>> plot(x,y)", "x = @(t) t.^2-1; y = @(t) t.^3-t;",
		"import numpy as np\nt = np.linspace(-2,2)\nx = t**2-1\ny = t**3-t\nplt.plot(x,y)", "x, y = t**2-1, t**3-t", "x = lambda t: t**2-1\ny = lambda t: t**3-t",
		"ParametricPlot[{t^2-1, t^3-t}, {t, -2, 2}, PlotRange -> All]", "x[t_]:=t^2-1; y[t_]:=t x[t]; ParametricPlot[{x[t],y[t]},{t,0,1}]",
		"parametric_plot((t^2-1, t^3-t), (t, -2, 2))", "x := t^2-1: y := t*x: plot([x, y, t=-2..2]);", "map(R, S, {t^2-1, t^3-t})", "subring {t^2-1, t^3-t}",
		`\vec r(t) = (t^2-1, t^3-t), t \in \mathbb{R}`, "x = t^2-1, y = t^3-t, -2 <= t < 2", "x = t^2-1, y = t^3-t for t in [0,1]", `A = K[t^2-1, t^3-t] \subset K[t]`,
		"u = t^2-1; x = u; y = t u", "x = t^2-a, y = t^3-a t where a = 1", "poly f1=t2-1; poly f2=t*f1; ideal I=f1,f2;", "int n=3; ideal I=t2-1,t^n-t;",
		"option(redSB); short=0; /* node */ ideal I=t2-1,t3-t; ideal J=std(I); J; quit;", "> ideal I=t2-1,t3-t;\n> I;\nI[1]=t2-1\nI[2]=t3-t",
		"ideal I; I[1]=t2-1; I[2]=t3-t;", "map f = R, t2-1, t3-t;", "ideal I = ideal(t2-1,t3-t);", "```gap\n[t^2-1, t^3-t]\n```",
		"MinimalGenerators(SemigroupOfValuesOfCurve_Global([x^2-1,x^3-x],\"basis\"));", "gap> l:=[x^2-1,x^3-x];;\ngap> GeneratorsKahlerDifferentials(l);\n[ 1, x ]",
		`t^2-1, t^3-t \quad .`, "ideal([t^2-1], t^3-t)", "x1^2-1, x1^3-x1", "s ↦ (s^2-1, s^3-s)", "x = x^2-1, y = x^3-x", "x = [t^2-1]; y = [t^3-t]", "(x=t^2-1), (y=t^3-t)", "matrix([[t^2-1],[t^3-t]])",
	},
	"t^5-2, 3*t^2":          {"t^5-2,3*t^2", "t5-2,3t2", "t^5-2,3t^2", "ring r=0,t,dp; ideal I = t^5-2,3*t^2; std(I);"},
	"t^3, t^4, t^5":         {"t^3, t^4; t^5", "t^3,\nt^4, t^5", "x=t^3, y=t^4\nz=t^5", "x=t^3, y=t^4, t^5", "x[1]=t^3; y[1]=t^4; z[1]=t^5"},
	"4*t^3-3*t, 8*t^3-4*t":  {"T_3(t), U_3(t)", `T_{3}\left(x\right), U₃(x)`, "T3(t), U3(t)", "ChebyshevT[3, t], chebyshev_U(3, t)"},
	"t^4-4*t^2+2, 4*t^2, 1": {"2T_4(t/2), U_1(t)^2, T_0(t)"},
}

func TestPastes(t *testing.T) {
	for want, texts := range ways {
		for _, text := range texts {
			if got := outcome(t, text, withValues("")); got != want {
				t.Errorf("%q\n got %s\nwant %s", text, got, want)
			}
		}
	}
}

// refusals holds texts after the start of their refusal.
var refusals = map[string][]string{
	"ambiguous [] A second list": {
		"ideal I = t2,t3; ideal J = t4;", "ideal I = t2; ideal J = t3;", "ideal I = t2,t3;\nI = t4,t5;", "I[1]=t2\nI[2]=t3\nJ[1]=t4", "t^2, t^3; t^4, t^5",
		"t^2, t^3\nt^4, t^5", "A = t^2, t^3, B = t^4, t^5", "K[t^2], K[t^3]", "[[t^2, t^3], t^4]", "Compare([t^6+t,t^4],[t^3,t^4]);",
	},
	"ambiguous [] “t7” stands outside":                       {"ideal I = t2,t3; poly f = t7;", "ideal I = t2,t3; I = t7;", "[t2, t3], t7"},
	"ambiguous [] “f” is given twice":                        {"poly f = t2; poly g = t3; f = t4;", "f = t^2, f(t) = t^3", "f := t^2; f := t^3; [f, t^5]", "f=2, f=3, x=t^f"},
	"ambiguous [] This comma could be a decimal comma":       {"t^2,t^3+0,5*t", "t^3+1,5*t; t^4", "t^3+1,5*t\nt^4", "t^3+1,5t,t^4", "t^3+1,5*t, t^4", "1,5t^3"},
	"ambiguous [] This could be the number of an equation":   {"x=t^2, y=t^3   (2.1)"},
	"ambiguous [] In square brackets":                        {"[t^2 (t+1)^3]", "[t^2 -t^3]"},
	"ambiguous [] This could be a product with “x”":          {"x(t) = t^2, y(t) = x(t+1)", "x = t^2, y = x(t)"},
	"ambiguous [] With this argument":                        {"Twist([t^2, t^3], n)"},
	"ambiguous [] “f(t)” looks like a function":              {"f(t), t^3"},
	"ambiguous [] A power of a power":                        {"t2^3, t^5"},
	"ambiguous [a] There are two letters, “s” and “a”":       {"a*s^2, s^3", "a*s, s"},
	"ambiguous [a b c] There are two letters":                {"t^2, t^3+abt+abc"},
	"syntax [] The function":                                 {"diff([t^2,t^3],t)", "Sum([t^2,t^3])", "NumericalSemigroupByAperyList([0,4,5])", "Mod(1,5)*t^3"},
	"syntax [] The word":                                     {"t^2, t^3 mod 5", "t^2, cost"},
	"syntax [] This does not say which terms are missing":    {"t^2, t^3+...", `t^2, t^3+\cdots`, "t^2, t^3+…", "t^2, t^3 + h.o.t."},
	"syntax [] “A” names a list":                             {"A = (t^2, t^3); x = A+1"},
	"syntax [] “<” has no meaning":                           {"x = t^2, y = t^3 < t"},
	"syntax [] A Chebyshev polynomial needs":                 {"ChebyshevT(t)"},
	"not-polynomial [] The variable stands in an exponent":   {"t^2, e^t"},
	"not-polynomial [] With O(…) this is a power series":     {"t^2, t^3+O(t^9)"},
	"not-polynomial [] A root or a fractional power of the":  {"t^2, sqrt(2t)*t^3", "√t", "(t+1)^(2/3)", `\sqrt[3]{t}`},
	"unsupported [] The polynomial is reducible":             {"ring r=(0,a),t,dp; minpoly=a2-1; ideal i=t2,t3+a*t;"},
	"unsupported [] Mathematica's Root":                      {"{t^2, t^3+Root[#^3-2&, 1] t}"},
	"ambiguous [] For a negative number":                     {"t^2, t^3+(-1)^(1/3)t"},
	"ambiguous [] This is a second minpoly":                  {"minpoly=a2-2; minpoly=b2-3; ideal i=t2,t3;"},
	"limit [] With this root the field":                      {"(√2+√3+√5+√7+√11+√13)t", "2^(1/33)t", "E(37)t", "2^(1/10^30)t"},
	"limit [] The number under this root":                    {"sqrt(10^400+1)t"},
	"unsupported [] “Z(5)” is how GAP writes":                {"[ Z(5)^0*t^2, Z(5)*t^3 ]"},
	"limit [] The degree here would be above 1,000":          {"T_1001(t)", "T_99999999999999999999(2)", "T_40(T_40(t))"},
	"limit [] A coefficient here would have more than 10,00": {"T_1000(10^20 t)"},
	"limit [] The text is longer":                            {"a=t+t+t+t; b=a+a+a+a+a+a+a+a; c=b+b+b+b+b+b+b+b; d=c+c+c+c+c+c+c+c; f=d+d+d+d+d+d+d+d; g=f+f+f+f+f+f"},
}

func TestRefusalsFitTheText(t *testing.T) {
	for want, texts := range refusals {
		for _, text := range texts {
			if got := outcome(t, text, withValues("")); !strings.HasPrefix(got, want) {
				t.Errorf("%q\n got %s\nwant %s", text, got, want)
			}
		}
	}
}

func TestDigitsAfterALetter(t *testing.T) {
	for _, c := range []struct{ text, values, want string }{
		{"t^3+a1*t+a2 t^2+a_1^2+a2^2", "a1=2 a_2=3", "t^3+3*t^2+2*t+13"},
		{"t3+a1*t+a2*t2", "a1=2 a2=3", "t^3+3*t^2+2*t"},
		{"t^3-a1-t/a2", "a1=2 a2=3", "t^3-1/3*t-2"},
		{"t^3+a*t+a1", "a=2 a1=3", "t^3+2*t+3"},
		{"t^3+2e1*t", "e1=3", "t^3+6*t"},
		{"t3+b2t", "b=3", "t^3+9*t"},
		{"t3+b2t, t^4", "b=3", "t^3+9*t, t^4"},
		{"t2+t^3", "", "t^3+t^2"},
		{"T_3(t)", "T_3=5", "5*t"},
		{"T_3(T_3+1)", "", "t^2+t"},
		{"t^2 for t", "f=1 o=2 r=3", "6*t^3"},
		{"t^3+b2(t^2-1)+c*t", "b=3", "ambiguous [b_2 c] “b2” could be a power of b"},
		{"t³+b2 t", "b=3", "ambiguous [b_2] “b2” could be a power of b"},
		{"t^3+a1*t+a2*t^2", "", "ambiguous [a_1 a_2] "},
		{"s3+a1*s+a2*s2", "", "ambiguous [a_1 a_2] "},
		{"t3+a2t", "", "ambiguous [a] "},
	} {
		if got := outcome(t, c.text, withValues(c.values)); got != c.want && (!strings.Contains(c.want, "[") || !strings.HasPrefix(got, c.want)) {
			t.Errorf("%s with %s\n got %s\nwant %s", c.text, c.values, got, c.want)
		}
	}
}

func TestChebyshevPolynomialsFollowTheirRecurrence(t *testing.T) {
	for _, kind := range []string{"T", "U"} {
		for _, n := range []int{1, 2, 3, 6, 7, 60} {
			text := fmt.Sprintf("%[1]s_%d(t) - 2t %[1]s_%[3]d(t) + %[1]s_%[4]d(t), %[1]s_0(t), T_1(t), U_1(t)", kind, n+1, n, n-1)
			if got := outcome(t, text, parse.Options{}); got != "0, 1, t, 2*t" {
				t.Errorf("%s is %s", text, got)
			}
		}
	}
	reading := sample.Must(parse.List(t.Context(), "T_2(t+a)", withValues("a=1")))
	if got := fmt.Sprint(sample.Must(reading.InPowersOf(t.Context(), "a"))); got != "[[2*t^2-1 4*t 2]]" {
		t.Errorf("in powers of a: %s", got)
	}
}

func TestFreeLetters(t *testing.T) {
	for rows, want := range map[string]string{
		"t^2+a*t|t^3+b1*t+c|": "[a b_1]", "a*s^2|s^3+(": "[a]", "t^2|t^3+c2*t": "[c_2]", "t^2|t^3": "[]",
		"t^2|t^3+i*t": "[]", "t^2|T^3": "[]", "t^2|t^3+O(t^9)": "[]", "t^2|f(t)": "[]", "t^2|x": "[]", "y^2-x^3": "[]",
	} {
		if got := fmt.Sprint(parse.FreeLetters(strings.Split(rows, "|"), withValues("c=1"))); got != want {
			t.Errorf("%s: got %s, want %s", rows, got, want)
		}
	}
}
