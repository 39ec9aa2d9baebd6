package plot

import (
	"math/big"
	"slices"
	"testing"

	"example.com/lacuna/app/internal/scene"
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
