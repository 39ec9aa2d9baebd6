package scene_test

import (
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"example.com/lacuna/app/internal/figure"
	"example.com/lacuna/app/internal/plot"
	"example.com/lacuna/app/internal/scene"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// benchmarkScenes writes scenes as the page does, and reports the size of what a browser must then read.
func benchmarkScenes(b *testing.B, name string, draws ...func() scene.Scene) {
	b.Run(name, func(b *testing.B) {
		b.ReportAllocs()
		written := make([]string, len(draws))
		for b.Loop() {
			for i, draw := range draws {
				written[i] = draw().Inline()
			}
		}
		svg := strings.Join(written, "")
		b.ReportMetric(float64(len(svg)), "svg-bytes")
		b.ReportMetric(float64(strings.Count(svg, "<")-strings.Count(svg, "</")), "elements")
	})
}

func plotOf(coordinates []poly.Poly, marks []plot.Mark) func() scene.Scene {
	return func() scene.Scene {
		c, _ := plot.NewCurve(coordinates...)
		p := plot.Plot{Curve: c, Marks: marks, Width: 422, Height: 400}
		p.Frame = p.Fit()
		return p.Scene()
	}
}

// BenchmarkKeystroke draws what a key that changes Γ has to, in the rooms of a 1366-pixel screen.
func BenchmarkKeystroke(b *testing.B) {
	for _, curve := range []string{"t^3-3t,t^4-4t^2", "t^5+t,t^7+t^2", "t^7+t^6,t^10+t^8"} {
		analysis := open(b, "curve="+curve)
		module, err := analysis.Differentials(b.Context())
		if err != nil {
			b.Fatal(err)
		}
		omega, line := module.Degrees(), figure.View{Width: 515, Height: 140}
		lattice := figure.Lattice{
			Bottom: omega.Semigroup().Exact(), Name: "J", Own: omega, OwnName: "This curve", Count: "66",
			Status: func(semigroup.Ideal) figure.Status { return figure.Realized },
		}
		benchmarkScenes(b, curve+"/plot", plotOf(analysis.Curve, marks(b, analysis)))
		benchmarkScenes(b, curve+"/lines", func() scene.Scene { return figure.Gaps(omega.Semigroup()).Scene(line) }, func() scene.Scene { return figure.Degrees(omega).Scene(line) })
		benchmarkScenes(b, curve+"/lattice", func() scene.Scene { return lattice.Scene(figure.View{Width: 335, Height: 488}) })
	}
	random := rand.New(rand.NewPCG(1, 2))
	for name, degrees := range map[string][]int{"dense-12-18": {12, 18}, "dense-20-27": {20, 27}} {
		var coordinates []poly.Poly
		for _, degree := range degrees {
			f := poly.Q.Power(degree)
			for d := range degree {
				f = f.Add(poly.Q.Monomial(big.NewRat(random.Int64N(19)-9, 1), d))
			}
			coordinates = append(coordinates, f)
		}
		benchmarkScenes(b, name+"/plot", plotOf(coordinates, nil))
	}
}
