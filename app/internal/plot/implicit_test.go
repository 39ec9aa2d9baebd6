package plot

import (
	"math"
	"math/big"
	"slices"
	"testing"

	"example.com/lacuna/app/internal/scene"
	"example.com/lacuna/core/parse"
	"example.com/lacuna/core/poly"
)

// implicit takes terms as a coefficient and two exponents.
func implicit(t *testing.T, terms ...[3]int) Plot {
	var f poly.Multi
	for _, term := range terms {
		f = append(f, poly.Term{Coefficient: big.NewRat(int64(term[0]), 1), Exponents: term[1:]})
	}
	c, ok := NewImplicit(f)
	if !ok {
		t.Fatalf("%v is not drawn", terms)
	}
	return Plot{Curve: c, Width: 420, Height: 340}
}

func typed(t *testing.T, text string) Plot {
	f, _, err := parse.Equation(t.Context(), text, parse.Options{})
	if err != nil {
		t.Fatal(err)
	}
	c, ok := NewImplicit(f)
	if !ok {
		t.Fatalf("%s is not drawn", text)
	}
	return Plot{Curve: c, Width: 420, Height: 340}
}

// Each curve opens on a frame of the right size, with the given points on what is drawn.
func TestImplicitOpensOnItsCurve(t *testing.T) {
	for text, points := range map[string][][2]float64{
		"x*y":                     {{0, 0.5}, {0.5, 0}},
		"x^2*(y-x^2)*(x-1)":       {{0, 0.2}, {1, 0.2}, {0.5, 0.25}},
		"(y^2-x^3)^2":             {{0.01, 0.001}, {0.25, -0.125}},
		"(y-x^2)^3*(y+x)":         {{-1, 1}, {0.5, 0.25}, {0.3, -0.3}},
		"(y^2-x^3)*(y^2-x^3-1)":   {{1, 1}, {-1, 0}, {0, -1}},
		"(y^2-x^3)^2-x*y":         {{0, 0}},
		"y^3-x^4-x^2":             {{0, 0}, {0.5, math.Cbrt(0.3125)}},
		"x^3+y^3-3x*y":            {{1.5, 1.5}, {0, 0}},
		"(x-100)^2+(y-100)^2-1":   {{99, 100}, {100, 101}},
		"(x^2+y^2-1)^3-x^2*y^3":   {{1, 0}, {0, -1}, {1, 1}},
		"(y-1)^2-(x-1)^13":        {{1.1, 1}},
		"y^2-x^3*(x-1)^2*(x^2+1)": {{0, 0}, {1, 0}},
	} {
		p := typed(t, text)
		p.Frame = p.Fit()
		drawn := p.stroke()
		if size := max(p.Frame.extent(0), p.Frame.extent(1)); size > 12 || drawn.partial {
			t.Errorf("%s opens on %v, and is drawn in part: %v", text, p.Frame, drawn.partial)
		}
		for _, at := range points {
			if d := distance(slices.Concat(drawn.strokes()...), p.Pixel(at)); d > 0.6 {
				t.Errorf("%s in %v: %v is %.1f pixels from the picture", text, p.Frame, at, d)
			}
		}
	}
}

func TestImplicitShowsIsolatedPoints(t *testing.T) {
	for text, want := range map[string][][2]float64{
		"y^2-x^2*(x^3-1)": {{0, 0}}, "(y-x)^2-(x^2-2)^2*(x-1)": {{-math.Sqrt2, -math.Sqrt2}}, "x^2+y^4": {{0, 0}}, "y^2+(x^2-1)^2": {{-1, 0}, {1, 0}},
		"y^2-x^3": nil, "y^2-x^2*(x+1)": nil, "y^2-x^2*(x-1)+10^-9": nil, "(y-x)^2-x^5": nil, "(y^2-x^3)^2": nil, "x^2+y^2-1": nil,
	} {
		p := typed(t, text)
		if dots := p.stroke().dots; !slices.EqualFunc(dots, want, func(dot scene.Point, at [2]float64) bool { return dot.Distance(p.Pixel(at)) < 0.1 }) {
			t.Errorf("%s has dots at %v, want %v", text, p.Curve.equation.isolated, want)
		}
	}
}

func BenchmarkImplicit(b *testing.B) {
	for _, text := range []string{"y^2-x^3-x", "(y^3-x^2)^2-x*y^2", "(y^3-2y-x^2)^3-x^4*y+3x*y^2-1"} {
		f, _, _ := parse.Equation(b.Context(), text, parse.Options{})
		b.Run(text, func(b *testing.B) {
			for b.Loop() {
				c, _ := NewImplicit(f)
				Plot{Curve: c}.Scene().Inline()
			}
		})
	}
}

func TestImplicitCircleIsRound(t *testing.T) {
	if x, y := typed(t, "x^2+y^2-1").window().scale(); math.Abs(x+y) > 1e-6 {
		t.Errorf("a unit is %g pixels across and %g up", x, -y)
	}
}

// Far out, a pair of roots comes too close to the real line to be told from a real pair.
func TestImplicitInventsNoBranch(t *testing.T) {
	p := typed(t, "(y^2-x^3)^2-x*y")
	p.Frame = Frame{[2]float64{1e8, -1e14}, [2]float64{1e9, -1}}
	if drawn := p.stroke(); drawn.cubics > 0 || !drawn.partial {
		t.Errorf("%d cubics where xy < 0, drawn in part: %v", drawn.cubics, drawn.partial)
	}
}

// The two ways to draw a rational curve give one picture, through nodes and into cusps.
func TestImplicitAgreesWithParametric(t *testing.T) {
	for text, terms := range map[string][][3]int{
		"t^2-1, t^3-t": {{1, 0, 2}, {-1, 3, 0}, {-1, 2, 0}}, "t^2, t^3": {{1, 0, 2}, {-1, 3, 0}}, "t^3, t^4": {{1, 0, 3}, {-1, 4, 0}},
		"t^5, t^2": {{1, 2, 0}, {-1, 0, 5}}, "t^3-t, t^4-t^2": {{1, 0, 3}, {-1, 4, 0}, {-1, 2, 1}}, "t^3, t^2": {{1, 0, 3}, {-1, 2, 0}},
		"t^3-3t, t^4-4t^2+2": {{1, 0, 3}, {-3, 0, 1}, {-1, 4, 0}, {4, 2, 0}, {-2, 0, 0}}, "0, t": {{1, 1, 0}},
	} {
		swept, traced := implicit(t, terms...), plotOf(t, polynomials(t, text)...)
		for _, zoom := range []float64{1, 0.1, 300} {
			swept.Frame = Frame{}
			swept.Frame = swept.Zoom(zoom, swept.Pixel([2]float64{}))
			traced.Frame = swept.Frame
			pictures := [2][]cubic{slices.Concat(swept.stroke().strokes()...), slices.Concat(traced.stroke().strokes()...)}
			for i, picture := range pictures {
				for _, c := range picture {
					for _, at := range []scene.Point{c[0], c.at(0.4)} {
						if d := distance(pictures[1-i], at); d > 0.6 {
							t.Fatalf("%s in %v: %v of the %s picture is %.1f pixels from the other", text, swept.Frame, at, []string{"swept", "traced"}[i], d)
						}
					}
				}
			}
			if len(pictures[0]) == 0 && zoom == 1 {
				t.Errorf("%s is not in its frame %v", text, swept.Frame)
			}
		}
	}
}

func TestImplicitKeepsAnOval(t *testing.T) {
	p := implicit(t, [3]int{1, 0, 2}, [3]int{-1, 3, 0}, [3]int{1, 1, 0})
	for _, zoom := range []float64{1, 0.01} {
		p.Frame = p.Zoom(zoom, p.Pixel([2]float64{}))
		for _, at := range [][2]float64{{-1, 0}, {0, 0}, {1, 0}} {
			if d := distance(slices.Concat(p.stroke().strokes()...), p.Pixel(at)); d > 0.3 {
				t.Errorf("in %v, %v is %.1f pixels from y² = x³ − x", p.Frame, at, d)
			}
		}
	}
	if from, to := p.Range(); from != to || p.Runner(0) != outOfSight.Translation() {
		t.Error("an equation has no parameter")
	}
}
