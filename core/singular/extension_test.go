package singular_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math/cmplx"
	"os"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"example.com/lacuna/core"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/singular"
)

func drawOverExtension(r *rapid.T) subject {
	root := rapid.SampledFrom([]string{"sqrt(2)", "i", "sqrt(5/3)", "2^(1/3)"}).Draw(r, "root")
	factors := sample.Read(fmt.Sprintf("t-%[1]s, t-%[1]s, t, t+1, t+2*%[1]s, t^2-%[1]s", root))
	return plant(r, factors, rapid.IntRange(2, 3).Draw(r, "coordinates"))
}

func spelled(points []singular.Point) (texts []string) {
	for _, p := range points {
		text := p.Name()
		for _, n := range slices.Concat(p.Values, p.Coordinates) {
			if text += " " + n.String(); n.InField != "" {
				text += "=" + n.InField
			}
		}
		texts = append(texts, fmt.Sprint(text, " ", p.Real))
	}
	return texts
}

func TestPointsOverNumberFields(t *testing.T) {
	for text, want := range map[string][]string{
		"t^2, t(t^2-sqrt(2))^2": {"tacnode -1.18920711500 1.18920711500 1.41421356237=√2 0 true"},
		"t^2, t(t^2+sqrt(2))^2": {"isolated tacnode -1.18920711500i 1.18920711500i -1.41421356237=-√2 0 true"},
		"t^2, t(t^2-2)(t^2-1)+sqrt(2)t^2": {
			"node -1 1 1 1.41421356237=√2 true", "node -1.41421356237=-√2 1.41421356237=√2 2 2.82842712475=2*√2 true"},
		// √2 is below the first of these fractions and above the second, by less than float64 sees.
		"t^2, t(t^2-sqrt(2)+1.41421356237309504881)": {
			"isolated node -9.11661987268e-11i 9.11661987268e-11i -8.31127579030e-21=-141421356237309504881/100000000000000000000+√2 0 true"},
		"t^2, t(t^2-sqrt(2)+1.41421356237309504880)": {
			"node -4.10940897174e-11 4.10940897174e-11 1.68872420970e-21=-1767766952966368811/1250000000000000000+√2 0 true"},
		// A real curve over a field that is not real.
		"t^2, t(t^2+E(8)+E(8)^7)": {"isolated node -1.18920711500i 1.18920711500i -1.41421356237=-E(8)+E(8)^3 0 true"},
		// Curves that are not real can have real numbers, but no isolated points.
		"t^2, i t(t^2+3)": {"node -1.73205080757i 1.73205080757i -3 0 true"},
		"t^2, t(t^4-2)(t^2-i)": {
			"node -1.18920711500i 1.18920711500i -1.41421356237 0 true", "node -1.18920711500 1.18920711500 1.41421356237 0 true",
			"node -0.707106781187-0.707106781187i 0.707106781187+0.707106781187i 1.00000000000i=i 0 false"},
	} {
		sample.Equal(t, text, spelled(read(text).points()), want)
	}
}

func TestDefiningOverANumberField(t *testing.T) {
	s := read("t^2, t(t^4-2)+sqrt(2)")
	var got []string
	for i := range s.points() {
		defining := sample.Must(s.Defining(t.Context(), i))
		got = append(got, fmt.Sprint(defining.Values[0].Typed(), " ", defining.Coordinates[0].Typed(), " ", defining.Minimal))
	}
	sample.Equal(t, "polynomials", got, []string{"t^2+√2 t+√2 true", "t^2-√2 t-√2 true"})
}

// A new parameter leaves each point where it is, and a real one also keeps which are isolated.
func TestIrrationalParameterDoesNotMatter(t *testing.T) {
	sample.Check(t, func(r *rapid.T) {
		s, inner := drawAny(r), rapid.SampledFrom([]string{"t+sqrt(2)", "sqrt(3)t/7-1", "t+2^(1/3)", "t+i", "i t"}).Draw(r, "inner")
		change, curve := sample.Read(inner)[0], make([]poly.Poly, len(s.curve))
		for i, f := range s.curve {
			curve[i] = change.Field().Embed(f).Compose(change)
		}
		moved := sample.Must(newSubject(curve))
		sample.Equal(r, "kinds", moved.kinds(), s.kinds())
		left := moved.points()
		for _, p := range s.points() {
			i := slices.IndexFunc(left, func(q singular.Point) bool {
				return q.Invariants == p.Invariants && q.Real == p.Real && (q.Isolated == p.Isolated || strings.Contains(inner, "i")) && slices.EqualFunc(p.Coordinates, q.Coordinates, alike)
			})
			if i < 0 {
				r.Fatalf("%v is not among %v", p, left)
			}
			left = slices.Delete(left, i, i+1)
		}
	})
}

func alike(a, b singular.Number) bool {
	return a.Exact == b.Exact && a.Real == b.Real && cmplx.Abs(a.Complex()-b.Complex()) <= 3e-11*cmplx.Abs(a.Complex())
}

func TestPointsAddUpOverNumberFields(t *testing.T) {
	sample.Check(t, func(r *rapid.T) { addsUp(r, drawOverExtension(r)) })
}

func TestConjugateCurvesAgree(t *testing.T) {
	others := map[string]string{"a^2-2": "-1.4", "a^2+1": "-i", "a^2+a+1": "-0.5-0.9i", "a^3-2": "-0.6+1.1i", "a^4+1": "-0.7+0.7i",
		"3*a^2-5": "-1.3", "a^2-5": "-2.2", "a^2-32/27": "-1.1", "a^5-3125/64": "0.7+2.1i", "a^3-a-1": "-0.7+0.6i"}
	for line := range bytes.Lines(sample.Must(os.ReadFile("../testdata/fields.jsonl"))) {
		var reference struct{ Request core.Request }
		if err := json.Unmarshal(line, &reference); err != nil {
			t.Fatal(err)
		}
		var kinds [2][]singular.Kind
		var polynomials [2][]string
		for i, choice := range []string{"", ", a ≈ " + others[reference.Request.Extension]} {
			request := core.Request{Curve: reference.Request.Curve, Extension: reference.Request.Extension + choice}
			s := sample.Must(newSubject(sample.Must(core.Open(t.Context(), request)).Curve))
			addsUp(t, s)
			kinds[i], polynomials[i] = s.kinds(), poly.Strings(sample.Must(s.Polynomials(t.Context())))
		}
		sample.Equal(t, "kinds", kinds[1], kinds[0])
		sample.Equal(t, "values of t", polynomials[1], polynomials[0])
	}
}
