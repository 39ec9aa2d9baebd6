package family

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"example.com/lacuna/core/family/internal/macaulay"
	"example.com/lacuna/core/internal/zeros"
	"example.com/lacuna/core/poly"
)

// Map lists all outcomes of a family with two parameters a and b. A complex pair has the outcome of the
// entry of Points that holds it, or else that of any wall that holds it, or else the generic one.
type Map struct {
	Generic Region
	// Walls are the irreducible curves over ℚ on which nearly all points have another outcome than the generic one.
	// Each entry of Points is a finite set, and no two share a point. Both lists have the simplest equations first.
	Walls, Points []Region
}

// Region is the plane, a wall or a set of points, with what holds on nearly all of it.
type Region struct {
	// Equations are in (a, b), and have coprime integer coefficients. The plane has none, and a wall has one.
	// Points have two or three. The first is a squarefree polynomial in a. At each of its roots, the second keeps its
	// degree in b, and the points are the common roots of all.
	Equations []poly.Multi
	// Count is the number of complex points in an entry of [Map.Points], and otherwise 0.
	Count int
	// Degrees are those of the curve's polynomials, with 0 for a constant.
	Degrees []int
	// Outcome has no Condition and no Drops.
	Outcome Outcome
}

// ErrMapTooLarge is returned by [SolveMap] for a family beyond its limits.
var ErrMapTooLarge = errors.New("family: the map is too large")

// maxMapEntries limits the Macaulay matrix of one member.
const maxMapEntries = 128 * 128

// SolveMap finds the outcomes of a family over ℚ, whose polynomials are in the variables (a, b, t).
//
// The list is complete. By theorem 6, a point with ab ≠ 0 that is not generic lies on one of finitely many curves, or
// is one of finitely many others. On each of those curves and on each axis, a point with another outcome than the
// curve's is one of finitely many, by theorem 6 again. Theorem 7 gives the outcome of each of all these points.
func SolveMap(ctx context.Context, curve []poly.Multi) (Map, error) {
	s, err := surveyPlane(ctx, newNet(curve))
	if errors.Is(err, zeros.ErrTooHard) || errors.Is(err, macaulay.ErrTooLarge) {
		err = ErrMapTooLarge
	}
	if err != nil {
		return Map{}, err
	}
	return Map{s.generic.region(), regionsOf(s.walls), regionsOf(s.points)}, nil
}

// surveyPlane covers the torus by the deflated family, and then the axes.
func surveyPlane(ctx context.Context, fs net) (*survey, error) {
	basis := newDeflation(fs)
	torus, err := surveyTorus(ctx, basis.deflate(fs))
	if err != nil {
		return nil, err
	}
	s := &survey{fs: fs, generic: torus.generic}
	for _, deflated := range slices.Concat(torus.walls, torus.points) {
		sets, err := basis.preimage(ctx, deflated.Locus)
		if err != nil {
			return nil, err
		}
		for _, z := range sets {
			if z.Count == 0 {
				s.walls = append(s.walls, part{z, deflated.degrees, deflated.outcome})
			} else {
				s.points = append(s.points, part{z, deflated.degrees, deflated.outcome})
			}
		}
	}
	return s, s.surveyAxes(ctx)
}

func (p part) region() Region {
	region := Region{Count: p.Count, Degrees: p.degrees, Outcome: p.outcome}
	for _, f := range p.Equations {
		region.Equations = append(region.Equations, f.Terms())
	}
	return region
}

func regionsOf(parts []part) []Region {
	regions := make([]Region, len(parts))
	for i, p := range parts {
		regions[i] = p.region()
	}
	slices.SortFunc(regions, simplestRegionFirst)
	return regions
}

func simplestRegionFirst(r, s Region) int {
	text := func(r Region) (all string) {
		for _, f := range r.Equations {
			all += fmt.Sprintln(f.Format("a", "b"))
		}
		return all
	}
	u, v := text(r), text(s)
	return cmp.Or(r.Count-s.Count, len(u)-len(v), cmp.Compare(u, v))
}
