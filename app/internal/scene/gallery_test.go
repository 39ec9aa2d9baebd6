package scene_test

import (
	"errors"
	"math/big"
	"strings"
	"testing"

	"example.com/lacuna/app"
	"example.com/lacuna/app/internal/figure"
	"example.com/lacuna/app/internal/plot"
	"example.com/lacuna/app/internal/scene"
	"example.com/lacuna/core"
	"example.com/lacuna/core/curve"
	"example.com/lacuna/core/semigroup"
)

// screens holds the rooms of a number line, a table, the lattice and the plot.
var screens = map[string][4][2]float64{
	"390": {{358, 0}, {358, 0}, {358, 0}, {358, 0}}, "1366": {{520, 150}, {255, 330}, {330, 500}, {420, 340}},
	"1920": {{730, 210}, {355, 460}, {460, 700}, {590, 475}}, "1920 filled": {{1840, 440}, {900, 900}, {1840, 900}, {1840, 900}},
}

func open(t testing.TB, link string) *core.Analysis {
	request := core.Request{}
	for pair := range strings.SplitSeq(link, "&") {
		switch key, value, _ := strings.Cut(pair, "="); key {
		case "curve":
			request.Curve = core.Polynomials{value}
		case "equation":
			request.Equation = value
		case "sequence":
			request.Curve = core.Polynomials{"sequence " + value}
		case "set":
			setting := strings.Split(value, ":")
			request.Parameters = map[string]string{setting[0]: setting[1]}
		}
	}
	analysis, err := core.Open(t.Context(), request)
	if err != nil {
		t.Fatalf("%s: %v", link, err)
	}
	return analysis
}

// marks returns those of a small plane curve, the first of them selected.
func marks(t testing.TB, analysis *core.Analysis) (all []plot.Mark) {
	plane, ok, _ := analysis.Plane(t.Context())
	if !ok || plane.Milnor > 30 || analysis.Field.IsExtension() {
		return nil
	}
	found, err := plane.Singularities(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	for i, p := range found.Real {
		at := []*big.Rat{new(big.Rat).SetFloat64(p.X), new(big.Rat).SetFloat64(p.Y)}
		all = append(all, plot.Mark{At: at, Label: []string{"$A_1$", "isolated node", "cusp $A_4$", "$D_4$"}[p.Kind], Isolated: p.Kind == curve.IsolatedNode, Selected: i == 0})
	}
	return all
}

func TestNoLabelCollidesInTheGallery(t *testing.T) {
	links := []string{"curve=t^5+t^2,t^7", "curve=t^5,t^101", "curve=t^30+t,t^41", "curve=t^2,t^61", "curve=t^499,t^500"}
	for _, example := range app.Gallery {
		links = append(links, example.Link)
	}
	for _, link := range links {
		analysis := open(t, link)
		if _, untraced := errors.AsType[*core.GenusError](analysis.Parametrize(t.Context())); untraced {
			continue // the browser tests look at its plot
		}
		c, _ := plot.NewCurve(analysis.Curve...)
		points := marks(t, analysis)
		module, improper := analysis.Differentials(t.Context())
		for screen, rooms := range screens {
			check := func(s scene.Scene, room [2]float64) {
				if s.Width > room[0] || room[1] > 0 && s.Height > room[1] {
					t.Errorf("%s at %s: %s is %g by %g in a room of %v", link, screen, s.Title, s.Width, s.Height, room)
				}
				if found := s.WithLegend().Collisions(); found != nil {
					t.Errorf("%s at %s: %s: %s, and %d more", link, screen, s.Title, found[0], len(found)-1)
				}
			}
			p := plot.Plot{Curve: c, Marks: points, Width: rooms[3][0], Height: rooms[3][1]}
			check(p.Scene(), rooms[3])
			p.Projection.Turn, p.Branch = 0.5, new(big.Rat)
			check(p.Scene(), rooms[3])
			if improper != nil {
				continue
			}
			omega := module.Degrees()
			gamma := omega.Semigroup()
			for i, layout := range []figure.Layout{figure.Line, figure.Table, figure.Triangle} {
				room := rooms[min(i, 1)]
				view := figure.View{Layout: layout, Width: room[0], Height: room[1], Focus: gamma.Conductor()}
				check(figure.Gaps(gamma).WithStaircase(omega).Scene(view), room)
				check(figure.Degrees(omega).WithIdeal(omega).Scene(view), room)
				view.Alone = true
				check(figure.Degrees(omega).Scene(view), room)
			}
			if gamma.Multiplicity() < 100 {
				lattice := figure.Lattice{
					Bottom: gamma.Exact(), Name: "J", Own: omega, OwnName: "This curve", Selected: &omega, Count: "at least 1.23 × 10⁴⁵",
					Status: func(semigroup.Ideal) figure.Status { return figure.RuledOut }, InFamily: omega.Includes,
				}
				check(lattice.Scene(figure.View{Width: rooms[2][0], Height: rooms[2][1]}), rooms[2])
			}
		}
	}
}
