package scene_test

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"example.com/lacuna/app/internal/figure"
	"example.com/lacuna/app/internal/plot"
	"example.com/lacuna/app/internal/scene"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

const rounds = 150

// fits checks that a scene keeps to its room, and that its shapes keep to the scene.
func fits(t *testing.T, what any, s scene.Scene, width, height float64) {
	t.Helper()
	if s.Width > width || height > 0 && s.Height > height {
		t.Errorf("%v: %s is %g by %g in a room of %g by %g", what, s.Title, s.Width, s.Height, width, height)
	}
	if found := s.Collisions(); found != nil {
		t.Errorf("%v in %g by %g: %s: %s", what, width, height, s.Title, found[0])
	}
	for _, g := range s.Groups {
		for _, shape := range g.Shapes {
			if b := shape.Bounds(); math.IsNaN(b.Left+b.Top) || b.Left < -width || b.Bottom > 2*s.Height {
				t.Errorf("%v in %g by %g: %s has %.80s", what, width, height, s.Title, shape)
			}
		}
	}
}

func TestAnySemigroupInAnyRoom(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	for range rounds {
		m := 1 + random.IntN(1+random.IntN(14))
		generators := []int{m, m + random.IntN(20), m + random.IntN(60)}
		gamma, err := semigroup.New(generators...)
		if err != nil {
			continue
		}
		omega := gamma.Ideal(append(gamma.Exact().Generators(), random.IntN(gamma.Conductor()+1))...)
		view := figure.View{
			Layout: []figure.Layout{figure.Line, figure.Table, figure.Triangle}[random.IntN(3)], Focus: random.IntN(300), Alone: random.IntN(4) == 0,
			Width: float64(220 + random.IntN(1+random.IntN(1700))), Height: float64(min(random.IntN(4), 1) * (100 + random.IntN(1+random.IntN(900)))),
		}
		fits(t, generators, figure.Gaps(gamma).Scene(view), view.Width, view.Height)
		fits(t, generators, figure.Degrees(omega).Scene(view), view.Width, view.Height)
		if view.Height > 0 {
			view.Height += 160
		}
		lattice := figure.Lattice{Bottom: gamma.Exact(), Name: "J", Own: omega, Selected: &omega, Count: "123456"}
		fits(t, generators, lattice.Scene(view), view.Width, view.Height)
	}
}

func TestAnyCurveInAnyFrame(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	number := func() *big.Rat {
		power := new(big.Rat).SetInt(new(big.Int).Exp(big.NewInt(10), big.NewInt([]int64{0, 0, 0, 0, 0, 0, 1, 5, 30, 400}[random.IntN(10)]), nil))
		if random.IntN(2) == 0 {
			power.Inv(power)
		}
		return power.Mul(power, big.NewRat(random.Int64N(9)-4, 1))
	}
	for range rounds {
		coordinates := make([]poly.Poly, 2+random.IntN(2))
		for i := range coordinates {
			for range 1 + random.IntN(4) {
				coordinates[i] = coordinates[i].Add(poly.Q.Monomial(number(), random.IntN(1+random.IntN(30))))
			}
		}
		c, ok := plot.NewCurve(coordinates...)
		if !ok {
			continue
		}
		p := plot.Plot{Curve: c, Width: float64(260 + random.IntN(900)), Height: float64(200 + random.IntN(600)), Branch: big.NewRat(random.Int64N(5)-2, 2)}
		gluing := plot.Gluing{Width: p.Width, Height: p.Height}
		for range random.IntN(5) {
			p.Marks = append(p.Marks, plot.Mark{At: []*big.Rat{number(), number(), number()}, Label: "node"})
			re, _ := number().Float64()
			gluing.Fibres = append(gluing.Fibres, plot.Fibre{Values: []complex128{complex(re, 1), complex(re, -1), 0}[random.IntN(3):], Label: "$A_1$"})
		}
		if random.IntN(2) == 0 {
			p.Projection = p.Turned(300*random.Float64(), 300*random.Float64()-150)
			p.Frame = p.Zoom(math.Pow(10, 8*random.Float64()-2), p.Centre())
		}
		fits(t, coordinates, p.Scene(), p.Width, p.Height)
		fits(t, gluing.Fibres, gluing.Scene(), p.Width, p.Height)
	}
}
