package plot

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"example.com/lacuna/app/internal/golden"
	"example.com/lacuna/app/internal/scene"
	"example.com/lacuna/core/parse"
	"example.com/lacuna/core/poly"
)

func polynomials(t testing.TB, text string) []poly.Poly {
	reading, err := parse.List(t.Context(), text, parse.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return reading.Polynomials
}

func plotOf(t testing.TB, coordinates ...poly.Poly) Plot {
	c, ok := NewCurve(coordinates...)
	if !ok {
		t.Fatalf("%v is not drawn", coordinates)
	}
	return Plot{Curve: c, Width: 420, Height: 340}
}

func markAt(coordinates []poly.Poly, t *big.Rat) Mark {
	m := Mark{Label: "$A_1$", Name: "node", Type: "A1"}
	for _, f := range coordinates {
		m.At = append(m.At, f.At(t))
	}
	return m
}

func chebyshev(n int) poly.Poly {
	before, last := poly.Q.Ints(2), poly.Q.Power(1)
	for range n - 1 {
		before, last = last, last.Shift(1).Sub(before)
	}
	return last
}

func (p Plot) stroke() *stroke { return p.Curve.trace(p.Curve.shadow(p.Projection), p.window(), 6) }

// strokes reads a path back, as the cubics of each unbroken stroke.
func (s *stroke) strokes() (all [][]cubic) {
	_, data, _ := strings.Cut(s.path.Shape(scene.BlueLine).String(), " ")
	for _, text := range strings.Split(data, "M")[1:] {
		var numbers []scene.Point
		for reader := strings.NewReader(strings.ReplaceAll(text, "C", " ")); reader.Len() > 0; {
			var at scene.Point
			_, _ = fmt.Fscan(reader, &at.X, &at.Y)
			numbers = append(numbers, at)
		}
		var chain []cubic
		for ; len(numbers) >= 4; numbers = numbers[3:] {
			chain = append(chain, cubic(numbers[:4]))
		}
		all = append(all, chain)
	}
	return all
}

// distance is that from a point to the nearest of some cubics, to about a tenth of a pixel.
func distance(cubics []cubic, to scene.Point) float64 {
	least := math.Inf(1)
	for _, c := range cubics {
		if length := c[0].Distance(c[1]) + c[1].Distance(c[2]) + c[2].Distance(c[3]); c[0].Distance(to) < length+5 {
			for share := 0.0; share <= 1; {
				d := c.at(share).Distance(to)
				least, share = min(least, d, c[3].Distance(to)), share+max(d/2, 0.1)/(3*length+0.1)
			}
		}
	}
	return least
}

func TestGoldenScenes(t *testing.T) {
	loop := polynomials(t, "t^2, t^3-t")
	p := plotOf(t, loop...)
	p.Marks, p.Branch, p.Running = []Mark{markAt(loop, big.NewRat(1, 1))}, big.NewRat(-1, 2), true
	golden.Check(t, "loop.txt", p.Scene().String())
	knot := plotOf(t, polynomials(t, "t^3-3t, t^4-4t^2, t^5-10t")...)
	knot.Projection = knot.Turned(60, 30)
	golden.Check(t, "knot.txt", knot.Scene().String())
	golden.Check(t, "gluing.txt", Gluing{Fibres: []Fibre{
		{Values: []complex128{0}, Label: "$A_4$", Name: "cusp", Type: "A4"},
		{Values: []complex128{-1 + 1i, -1 - 1i}, Label: "$A_1$", Name: "isolated node", Type: "A1", Index: 1, Selected: true},
	}}.Scene().String())
}

// Exact points of the curve lie on what is drawn, at any zoom, and nothing is drawn outside the frame.
func TestTraceFollowsTheExactCurve(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	curves := [][]poly.Poly{{chebyshev(50), chebyshev(7)}, polynomials(t, "t^499+t, t^500"), polynomials(t, "t^2, t^3"), polynomials(t, "t, 5")}
	for range 25 {
		pair := []poly.Poly{poly.Q.Power(2 + random.IntN(7)), poly.Q.Power(1 + random.IntN(12))}
		for i, f := range pair {
			for d := range f.Degree() {
				pair[i] = pair[i].Add(poly.Q.Monomial(big.NewRat(random.Int64N(9)-4, 1), d))
			}
		}
		curves = append(curves, pair)
	}
	for _, coordinates := range curves {
		p := plotOf(t, coordinates...)
		s, exact := p.Curve.shadow(Projection{}), func(t float64) Mark { return markAt(coordinates, new(big.Rat).SetFloat64(t)) }
		from, to := p.Range()
		centre := from + (to-from)*random.Float64()
		p.Frame = p.Fit()
		for zoom := range 4 {
			cubics, w, seen := slices.Concat(p.stroke().strokes()...), p.window(), 0
			for i := -6; i <= 6; i++ {
				u := float64(float32(centre)) + float64(float32(float64(i)*(to-from)*math.Pow(100, -float64(zoom))/12))
				if at := w.pixel(p.Curve.place(s, exact(u))); w.area.Holds(at) {
					if seen++; distance(cubics, at) > 0.35 {
						t.Errorf("%v in %v: t = %g is %.2f pixels off", coordinates, p.Frame, u, distance(cubics, at))
					}
				}
			}
			for _, c := range cubics {
				if !w.area.Grown(0.5).Holds(c.at(0.5)) {
					t.Errorf("%v in %v: drawn outside the frame", coordinates, p.Frame)
				}
			}
			at := w.pixel(p.Curve.place(s, exact(float64(float32(centre)))))
			if seen == 0 && zoom > 0 {
				t.Errorf("%v in %v: nothing was compared", coordinates, p.Frame)
			}
			p.Frame = p.Pan(p.Centre().X-at.X, p.Centre().Y-at.Y)
			p.Frame = p.Zoom(100, p.Centre())
		}
	}
}

// Moving the curve or its parameter far away, or scaling it, leaves the picture as it is.
func TestLargeNumbersKeepThePicture(t *testing.T) {
	picture := func(text string, node *big.Rat) ([]cubic, scene.Point) {
		coordinates := polynomials(t, text)
		p := plotOf(t, coordinates...)
		return slices.Concat(p.stroke().strokes()...), p.Pixel(p.Curve.place(p.Curve.shadow(Projection{}), markAt(coordinates, node)))
	}
	want, wantNode := picture("t^2, t^3-t", big.NewRat(1, 1))
	for text, node := range map[string]*big.Rat{
		"t^2+10^17, t^3-t-10^40/3": big.NewRat(1, 1), "10^400t^2, (t^3-t)/10^500": big.NewRat(1, 1),
		"(t-10^9)^2, (t-10^9)^3-(t-10^9)": big.NewRat(1e9+1, 1), "t^2, t^3-t/10^24": big.NewRat(1, 1e12), "t^2, t^3-10^24t": big.NewRat(1e12, 1),
	} {
		got, gotNode := picture(text, node)
		if len(got) == 0 || gotNode.Distance(wantNode) > 1 || slices.ContainsFunc(want, func(c cubic) bool { return distance(got, c.at(0.5)) > 1 }) {
			t.Errorf("%s is drawn as %v, with its node at %v", text, got, gotNode)
		}
	}
	if s := plotOf(t, polynomials(t, "t^3-3t+10^17, t^4-4t^2-25*10^16")...).Scene().String(); !strings.Contains(s, "$x − 10^{17}$") || !strings.Contains(s, "$y + 25·10^{16}$") {
		t.Errorf("the axes do not name their origins:\n%s", s)
	}
}

func TestNoiseIsNotDrawn(t *testing.T) {
	p := plotOf(t, chebyshev(120), chebyshev(7))
	if frame := p.Fit(); frame.High[0] > 4 || !strings.Contains(p.Scene().String(), "drawn in part") {
		t.Errorf("in %v:\n%s", frame, p.Scene().Description)
	}
}

func TestFitShowsMarksWhereSensible(t *testing.T) {
	p := plotOf(t, polynomials(t, "t^3+t^2, t^4")...)
	p.Marks = []Mark{{At: []*big.Rat{big.NewRat(2, 1), big.NewRat(-4, 1)}, Isolated: true}}
	if p.Outside() != 0 {
		t.Errorf("%v hides the isolated node", p.Fit())
	}
	near := p.Fit()
	if p.Marks = append(p.Marks, Mark{At: []*big.Rat{big.NewRat(1e6, 1), big.NewRat(9, 1)}}); p.Fit() != near {
		t.Errorf("a point out of view changes the frame to %v", p.Fit())
	}
	if s := p.Scene().String(); p.Outside() != 1 || strings.Count(s, "data-point") != 2 || !strings.Contains(s, "out of view") {
		t.Errorf("a far point is not pointed at:\n%s", s)
	}
}

func TestAnIsolatedPointHidesNoCusp(t *testing.T) {
	p := plotOf(t, polynomials(t, "t^2, t^3")...)
	p.Marks = []Mark{{At: []*big.Rat{{}, {}}, Type: "A2"}, {At: []*big.Rat{big.NewRat(-1, 1000), {}}, Type: "A1", Isolated: true}}
	if groups := p.Scene().String(); !strings.Contains(groups[:strings.Index(groups, "A2")], "A1") {
		t.Errorf("the cusp is drawn first:\n%s", groups)
	}
}

func TestPanAndZoomKeepThePointUnderThePointer(t *testing.T) {
	p, pointer := plotOf(t, polynomials(t, "t^2, t^3-t")...), scene.Pt(100, 200)
	under := p.Plane(pointer)
	p.Frame = p.Zoom(7, pointer)
	p.Frame = p.Pan(30, -20)
	if got := p.Pixel(under); got.Distance(scene.Pt(130, 180)) > 1e-6 {
		t.Errorf("it moved to %v", got)
	}
	for _, factor := range []float64{10, 0.1} {
		p.Frame = Frame{}
		for range 400 {
			p.Frame = p.Zoom(factor, p.Pixel([2]float64{}))
		}
		if p.stroke().cubics == 0 || p.Scene().Collisions() != nil {
			t.Errorf("zooming ends in %v with %v", p.Frame, p.Scene().Collisions())
		}
	}
	if both := (Frame{}).Union(Frame{High: [2]float64{1, 1}}).Union(Frame{Low: [2]float64{-1, 2}, High: [2]float64{0, 3}}); both != (Frame{[2]float64{-1, 0}, [2]float64{1, 3}}) {
		t.Errorf("the union is %v", both)
	}
}

func TestRunner(t *testing.T) {
	p := plotOf(t, polynomials(t, "(t-1000)^2, (t-1000)^3-(t-1000)")...)
	from, to := p.Range()
	if got, want := p.Runner(1001), p.Pixel([2]float64{1, 0}).Translation(); got != want {
		t.Errorf("at the node: %s, want %s", got, want)
	}
	if hidden := outOfSight.Translation(); p.Runner(from) == hidden || p.Runner(to) == hidden || p.Runner(to+0.01) != hidden {
		t.Errorf("it is not in view exactly from %g to %g", from, to)
	}
}

func TestSpaceCurves(t *testing.T) {
	knot := plotOf(t, polynomials(t, "t^3-3t, t^4-4t^2, t^5-10t")...)
	if got := len(knot.stroke().strokes()); got != 4 {
		t.Errorf("the trefoil has %d strands, want 4", got)
	}
	if got := len(plotOf(t, polynomials(t, "t^2, t^3-t, t^4")...).stroke().strokes()); got != 1 {
		t.Errorf("a true node cuts the curve into %d strands", got)
	}
	knot.Projection.Axes = [2]int{1, 2}
	knot.Frame = knot.Fit()
	flat := knot.Runner(1)
	if want := knot.Pixel([2]float64{-3, -9}).Translation(); flat != want || !strings.Contains(knot.Scene().Title, "(y, z)") {
		t.Errorf("%s has t = 1 at %s, want %s", knot.Scene().Title, flat, want)
	}
	if knot.Projection = knot.Turned(0.001, 0.001); knot.Runner(1) != flat {
		t.Errorf("the least turn makes the picture jump from %s to %s", flat, knot.Runner(1))
	}
	if small := Thumbnail(knot.Curve, 60, 40).Inline(); strings.Count(small, "M") != 4 || !strings.Contains(small, "aria-hidden") {
		t.Errorf("the thumbnail is %s", small)
	}
}

func TestNothingToDraw(t *testing.T) {
	field, _ := poly.NewField(5)
	for _, coordinates := range [][]poly.Poly{{poly.Q.Power(2)}, {poly.Q.Ints(1), poly.Q.Zero()}, {field.Power(2), field.Power(3)}} {
		if _, ok := NewCurve(coordinates...); ok {
			t.Errorf("%v is drawn", coordinates)
		}
	}
}

func BenchmarkPlot(b *testing.B) {
	for name, coordinates := range map[string][]poly.Poly{
		"loop": polynomials(b, "t^2, t^3-t"), "knot": polynomials(b, "t^3-3t, t^4-4t^2, t^5-10t"), "chebyshev-5-7": {chebyshev(5), chebyshev(7)},
		"chebyshev-20-21": {chebyshev(20), chebyshev(21)}, "sparse-1000": polynomials(b, "t^999+t, t^1000"), "dense-1000": polynomials(b, "(t/2+1/2)^999+t, t^1000"),
	} {
		p := plotOf(b, coordinates...)
		b.Run("first/"+name, func(b *testing.B) {
			for b.Loop() {
				plotOf(b, coordinates...).Scene().Inline()
			}
		})
		p.Frame = p.Fit()
		b.Run("pan/"+name, func(b *testing.B) {
			for b.Loop() {
				p.Scene().Inline()
			}
		})
	}
}

func TestACuspDoesNotDrawTheFrameIntoItself(t *testing.T) {
	for m := 2; m <= 6; m++ {
		for n := m + 1; n <= 9; n++ {
			for _, shape := range []string{"t^%d, t^%d+t^%d", "t^%d, t^%d-2t^%d", "t^%d+t^%[3]d, t^%[2]d"} {
				text := fmt.Sprintf(shape, m, n, n+1)
				if f := plotOf(t, polynomials(t, text)...).Fit(); f.High[0]-f.Low[0] < math.Pow(0.3, float64(m)) {
					t.Errorf("%s has the frame %v", text, f)
				}
			}
		}
	}
}
