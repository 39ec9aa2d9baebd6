package singular_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"testing"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/internal/sample"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/singular"
)

type subject struct {
	*singular.Locus
	curve   []poly.Poly
	algebra *basis.Algebra
	omega   *basis.Module
}

func newSubject(curve []poly.Poly) (subject, error) {
	algebra, err := basis.NewAlgebra(context.Background(), curve...)
	if err != nil {
		return subject{}, err
	}
	omega := sample.Must(algebra.Differentials(context.Background()))
	return subject{singular.NewLocus(algebra, omega), curve, algebra, omega}, nil
}

func read(text string) subject { return sample.Must(newSubject(sample.Read(text))) }

func (s subject) kinds() []singular.Kind   { return sample.Must(s.Kinds(context.Background())) }
func (s subject) points() []singular.Point { return sample.Must(s.Points(context.Background())) }

func describe(kinds []singular.Kind) string {
	var texts []string
	for _, k := range kinds {
		texts = append(texts, strings.Join(strings.Fields(fmt.Sprintf("%d %s %s δ=%d ne=%d", k.Count, k.Type, k.Name(), k.Delta, k.NonExact())), " "))
	}
	return strings.Join(texts, "; ")
}

func TestKinds(t *testing.T) {
	for text, want := range map[string]string{
		"t, t^5":                  "",
		"t^2, t^3, 7":             "1 A2 cusp δ=1 ne=0",
		"t^3+t^2, t^4":            "1 A4 ramphoid cusp δ=2 ne=0; 1 A1 node δ=1 ne=1",
		"t^2, t(t^4-2)^2":         "2 A3 tacnode δ=2 ne=1",
		"t^3-t, t^4-t^2":          "1 D4 ordinary triple point δ=3 ne=2",
		"t^3-t^2, t^5-t^4":        "1 D7 triple point with 2 branches δ=4 ne=1",
		"t^3-t^2, t^3(t-1)^2":     "1 E7 triple point with 2 branches δ=4 ne=1",
		"t^4-1, t^5-t":            "1 ordinary quadruple point δ=6 ne=3",
		"t^999, t^1000":           "1 cusp of multiplicity 999 δ=498501 ne=0",
		"t^40, t^41, t^42":        "1 cusp of multiplicity 40 δ=400 ne=0",
		"t^2-1, t^3-t, t^4-t^2":   "1 node δ=1 ne=1",
		"t^3-t, t^4-t^2, t^5-t^3": "1 ordinary triple point δ=2 ne=2",
		"t^3-t, t^4-t^2, t^4-t^2": "1 triple point with 3 branches δ=3 ne=2",
		"t^2, t^3-t, t^5-2t":      "",
	} {
		sample.Equal(t, text, describe(read(text).kinds()), want)
	}
}

// Large curves are counted modulo a prime, and classified over ℚ only when they are located.
func TestKindsOfALargeCurve(t *testing.T) {
	s := read("t^20+t^3, t^23+t^2")
	quick := s.kinds()
	sample.Must(s.Polynomials(t.Context()))
	sample.Equal(t, "kinds", quick, s.kinds())
	sample.Equal(t, "the cusp at t = 0, met at t = −1", quick[0].Type, "D5")
}

func list(points []singular.Point) []string {
	var texts []string
	for _, p := range points {
		texts = append(texts, fmt.Sprint(p.Name(), " ", p.Values, " ", p.Coordinates))
	}
	return texts
}

func TestPoints(t *testing.T) {
	for text, want := range map[string][]string{
		"t^3-3t, t^4-2t^2": {"cusp [1] [-2 -1]", "node [-1.73205080757 1.73205080757] [0 3]", "cusp [-1] [2 -1]"},
		"t^3+t, t^4+t^2":   {"ordinary triple point [0 -1.00000000000i 1.00000000000i] [0 0]"},
		// Whether these are real or isolated is beyond float64.
		"t^2-1, t(t^2-1)(t^2-1-10^-16)": {
			"node [-1 1] [0 0]", "node [-1.0000000000000000500 1.0000000000000000500] [1/10000000000000000 0]"},
		"t^3-3t+10^17, t^4-4t^2+10^17": {
			"node [-1.93185165258 0.517638090205] [99999999999999998.59 99999999999999999]",
			"node [-1.73205080757 1.73205080757] [100000000000000000 99999999999999997]",
			"node [-0.517638090205 1.93185165258] [100000000000000001.41 99999999999999999]"},
		"10^70 t^2, t(t^2-2*10^-70)(t^2+10^-70)": {
			"isolated node [-1.00000000000e-35i 1.00000000000e-35i] [-1 0]", "node [-1.41421356237e-35 1.41421356237e-35] [2 0]"},
		"t^2-t, t^3-t^2, 1/3": {"node [0 1] [0 0 1/3]"},
	} {
		sample.Equal(t, text, list(read(text).points()), want)
	}
}

// No disc can show that x = −√2 is real at the points (−√2, ±i·2^¼).
func TestRealCoordinateOfAPointThatIsNotReal(t *testing.T) {
	var got []string
	for _, p := range read("t^4, t^9-2t+t^2").points() {
		if !p.Real && p.Coordinates[0].Real {
			got = append(got, fmt.Sprint(p.Coordinates))
		}
	}
	sample.Equal(t, "points", got, []string{"[-1.41421356237 -1.18920711500i]", "[-1.41421356237 1.18920711500i]"})
}

func TestPointsSurviveJSON(t *testing.T) {
	points := read("t^3+10^400 t^2, t^5+t^4").points()
	var back []singular.Point
	if err := json.Unmarshal(sample.Must(json.Marshal(points)), &back); err != nil {
		t.Fatal(err)
	}
	sample.Equal(t, "points", back, points)
}

func TestDefining(t *testing.T) {
	s := read("t^2, t(t^2-3)(t^4-2t^2-1)")
	var got []string
	for i := range s.points() {
		defining := sample.Must(s.Defining(t.Context(), i))
		got = append(got, fmt.Sprint(defining.Values, defining.Coordinates, defining.Minimal))
	}
	quartic := "[t^4-2*t^2-1 t^4-2*t^2-1] [t^2-2*t-1 t] true"
	sample.Equal(t, "polynomials", got, []string{quartic, quartic, "[t^2-3 t^2-3] [t-3 t] true"})
	if _, err := s.Defining(t.Context(), 3); err == nil {
		t.Error("there is no fourth point")
	}
}

// Work that is stopped at any report must leave nothing wrong behind.
func TestStopAndResume(t *testing.T) {
	const text = "t^4+2t^3+t^2, t^7+2t^6+t^5-t^4-2t^3-t^2"
	want := read(text).points()
	for stop := 0; ; stop++ {
		ctx, cancel := context.WithCancel(t.Context())
		s, reports := read(text), 0
		_, err := s.Points(progress.With(ctx, func(string, int, int) {
			if reports++; reports > stop {
				cancel()
			}
		}))
		cancel()
		if reports <= stop && stop > 3 {
			return
		}
		if !errors.Is(err, context.Canceled) {
			t.Fatalf("stopped at report %d: %v", stop, err)
		}
		sample.Equal(t, "points", s.points(), want)
	}
}

func TestQuick(t *testing.T) {
	for text, want := range map[string]bool{"t^5-2.37t^3+t, t^7+t^4": true, "t^12+t, t^18": false, "t^2, t^3+10^-70 t": false} {
		sample.Equal(t, text, singular.Quick(sample.Read(text)), want)
	}
}
