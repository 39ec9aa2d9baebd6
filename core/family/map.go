package family

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"example.com/lacuna/core/family/internal/macaulay"
	"example.com/lacuna/core/internal/bivariate"
	"example.com/lacuna/core/internal/zeros"
	"example.com/lacuna/core/poly"
)

// Map lists all outcomes of a family with two parameters a and b. A complex pair has the outcome of the
// entry of Points that holds it, or else that of any wall that holds it, or else the generic one.
type Map struct {
	Generic Region
	// Walls are the irreducible curves over ℚ on which nearly all points have another outcome than the generic one.
	// Each entry of Points is a set of conjugate points. Both lists have the simplest equations first.
	Walls, Points []Region
}

// Region is the plane, a wall or a set of points, with what holds on nearly all of it.
type Region struct {
	// Equations are in (a, b), and have coprime integer coefficients. The plane has none, and a wall has one.
	// Points have two: an irreducible polynomial in a, and one that is irreducible in b at its roots and keeps its degree there.
	Equations []poly.Multi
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
// The list is complete. By theorem 6, a point that is not generic lies on a curve of the plane's certificate, or
// is one of finitely many others. On each of those curves, a point with another outcome than the curve's is one of
// finitely many, by theorem 6 again. Theorem 7 gives the outcome of each of all these points.
func SolveMap(ctx context.Context, curve []poly.Multi) (Map, error) {
	s := survey{fs: newNet(curve)}
	err := s.run(ctx)
	if errors.Is(err, zeros.ErrTooHard) || errors.Is(err, macaulay.ErrTooLarge) {
		err = ErrMapTooLarge
	}
	if err != nil {
		return Map{}, err
	}
	slices.SortFunc(s.found.Walls, simplestRegionFirst)
	slices.SortFunc(s.found.Points, simplestRegionFirst)
	return s.found, nil
}

// survey is the work of [SolveMap].
type survey struct {
	fs    net
	found Map
	// Every point off the curves, and every point with another outcome than a curve through it, is generic or in one of the orbits.
	curves, orbits []zeros.Locus
	// walls are the curves that are not generic, in the order of those found.
	walls []zeros.Locus
}

func (s *survey) run(ctx context.Context) error {
	if err := s.surveyPlane(ctx); err != nil {
		return err
	}
	for _, curve := range s.curves {
		if err := s.surveyCurve(ctx, curve); err != nil {
			return err
		}
	}
	for _, orbit := range s.orbits {
		if err := s.surveyOrbit(ctx, orbit); err != nil {
			return err
		}
	}
	return nil
}

func (s *survey) surveyPlane(ctx context.Context) error {
	fs, degrees := s.fs.on(nil)
	proof, err := fs.certify(ctx, nil, "finding the walls")
	if err != nil {
		return err
	}
	s.found.Generic = newRegion(nil, degrees, proof.outcome)
	s.addCurves(proof.leads)
	for _, system := range proof.systems {
		if err := s.decompose(ctx, system); err != nil {
			return err
		}
	}
	return nil
}

// decompose adds the common zeros of a system: the factors of its gcd, and the common zeros of what is left.
func (s *survey) decompose(ctx context.Context, system []bivariate.Poly) (err error) {
	common := system[0]
	for _, g := range system[1:] {
		if common, err = zeros.GCD(ctx, common, g); err != nil {
			return err
		}
	}
	factors, err := zeros.Factors(ctx, common)
	if err != nil {
		return err
	}
	s.addCurves(factors)
	rest := make([]bivariate.Poly, len(system))
	for i, g := range system {
		for _, factor := range factors {
			g = zeros.Without(g, factor)
		}
		rest[i] = g
	}
	return s.addOrbits(ctx, rest[0], rest[1:]...)
}

func (s *survey) surveyCurve(ctx context.Context, curve zeros.Locus) error {
	fs, degrees := s.fs.on(curve)
	proof, err := fs.certify(ctx, curve, "proving a wall")
	if err != nil {
		return err
	}
	if !proof.outcome.sameAs(s.found.Generic.Outcome) {
		s.walls = append(s.walls, curve)
		s.found.Walls = append(s.found.Walls, newRegion(curve, degrees, proof.outcome))
	}
	for _, lead := range proof.leads {
		if err := s.addOrbits(ctx, curve[0], lead); err != nil {
			return err
		}
	}
	for _, system := range proof.systems {
		if err := s.addOrbits(ctx, curve[0], system...); err != nil {
			return err
		}
	}
	return nil
}

// surveyOrbit lists the points unless the walls, or the lack of any, already give their outcome.
func (s *survey) surveyOrbit(ctx context.Context, orbit zeros.Locus) error {
	fs, degrees := s.fs.on(orbit)
	outcome, err := fs.outcomeOn(ctx, orbit)
	if err != nil {
		return err
	}
	if s.isSpecial(orbit, outcome) {
		s.found.Points = append(s.found.Points, newRegion(orbit, degrees, outcome))
	}
	return nil
}

func (s *survey) isSpecial(orbit zeros.Locus, outcome Outcome) bool {
	sameAsWall := func(wall Region) bool { return wall.Outcome.sameAs(outcome) }
	isGeneric := outcome.sameAs(s.found.Generic.Outcome)
	if !isGeneric && !slices.ContainsFunc(s.found.Walls, sameAsWall) {
		return true // wherever it lies
	}
	isOnWall := false
	for i, wall := range s.walls {
		if orbit.Kills(wall[0]) {
			if !sameAsWall(s.found.Walls[i]) {
				return true
			}
			isOnWall = true
		}
	}
	return !isOnWall && !isGeneric
}

func (s *survey) addCurves(irreducibles []bivariate.Poly) {
	for _, f := range irreducibles {
		s.curves = withLocus(s.curves, zeros.Locus{f})
	}
}

func (s *survey) addOrbits(ctx context.Context, f bivariate.Poly, others ...bivariate.Poly) error {
	orbits, err := zeros.Orbits(ctx, f, others...)
	for _, orbit := range orbits {
		s.orbits = withLocus(s.orbits, orbit)
	}
	return err
}

func withLocus(list []zeros.Locus, z zeros.Locus) []zeros.Locus {
	if slices.ContainsFunc(list, z.Equal) {
		return list
	}
	return append(list, z)
}

func newRegion(z zeros.Locus, degrees []int, outcome Outcome) Region {
	region := Region{Degrees: degrees, Outcome: outcome}
	for _, f := range z {
		region.Equations = append(region.Equations, f.Terms())
	}
	return region
}

func simplestRegionFirst(r, s Region) int {
	text := func(r Region) (all string) {
		for _, f := range r.Equations {
			all += fmt.Sprintln(f.Format("a", "b"))
		}
		return all
	}
	u, v := text(r), text(s)
	return cmp.Or(len(u)-len(v), cmp.Compare(u, v))
}
