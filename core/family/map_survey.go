package family

import (
	"context"
	"slices"

	"example.com/lacuna/core/internal/bivariate"
	"example.com/lacuna/core/internal/zeros"
)

// axes are a = 0 and b = 0. The torus is the rest of the plane.
var axes = []bivariate.Poly{bivariate.X(), bivariate.Y()}

// part is a set with what holds at its generic point.
type part struct {
	zeros.Locus
	degrees []int
	outcome Outcome
}

// survey finds the walls and the special points of a net, either on the torus or on the axes.
type survey struct {
	fs      net
	generic part
	walls   []part
	points  []part
	// Each point in question is generic and on none of the curves, or has the outcome of each curve through it, or lies in one of the orbits.
	curves, orbits []zeros.Locus
}

// surveyTorus covers the points with ab ≠ 0.
func surveyTorus(ctx context.Context, fs net) (*survey, error) {
	s := &survey{fs: fs}
	generic, proof, err := s.certify(ctx, zeros.Locus{})
	if err != nil {
		return nil, err
	}
	s.generic = generic
	s.addCurves(proof.leads)
	for _, system := range proof.systems {
		if err := s.decompose(ctx, system); err != nil {
			return nil, err
		}
	}
	if err := s.settleCurves(ctx); err != nil {
		return nil, err
	}
	for _, axis := range axes {
		var off []zeros.Locus
		for _, orbit := range s.orbits {
			isOn, err := orbit.Kills(ctx, axis)
			if err != nil {
				return nil, err
			}
			if !isOn {
				off = append(off, orbit)
			}
		}
		s.orbits = off
	}
	return s, s.settleOrbits(ctx)
}

// surveyAxes covers the points with ab = 0. The survey has the generic outcome, and all other walls.
func (s *survey) surveyAxes(ctx context.Context) error {
	if err := s.addOrbits(ctx, axes...); err != nil {
		return err
	}
	for _, axis := range axes {
		s.curves = append(s.curves, zeros.Curve(axis))
		for _, wall := range s.walls {
			if err := s.addOrbits(ctx, axis, wall.Equations[0]); err != nil {
				return err
			}
		}
	}
	if err := s.settleCurves(ctx); err != nil {
		return err
	}
	return s.settleOrbits(ctx)
}

func (s *survey) certify(ctx context.Context, z zeros.Locus) (part, certificate, error) {
	fs, degrees, err := s.fs.on(ctx, z)
	if err != nil {
		return part{}, certificate{}, err
	}
	proof, err := fs.certify(ctx, z)
	return part{z, degrees, proof.outcome}, proof, err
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
	return s.addOrbits(ctx, without(system, factors)...)
}

// settleCurves finds the outcome of each, and the points on it that may have another.
func (s *survey) settleCurves(ctx context.Context) error {
	for _, curve := range s.curves {
		wall, proof, err := s.certify(ctx, curve)
		if err != nil {
			return err
		}
		if !wall.outcome.sameAs(s.generic.outcome) {
			s.walls = append(s.walls, wall)
		}
		for _, lead := range proof.leads {
			proof.systems = append(proof.systems, []bivariate.Poly{lead})
		}
		for _, system := range proof.systems {
			if err := s.addOrbits(ctx, slices.Concat(curve.Equations, system)...); err != nil {
				return err
			}
		}
	}
	return nil
}

// settleOrbits finds the outcome of each, and lists those that are special.
func (s *survey) settleOrbits(ctx context.Context) error {
	for _, orbit := range s.orbits {
		fs, degrees, err := s.fs.on(ctx, orbit)
		if err != nil {
			return err
		}
		outcome, err := fs.outcomeOn(ctx, orbit)
		if err != nil {
			return err
		}
		points := part{orbit, degrees, outcome}
		special, err := s.isSpecial(ctx, points)
		if err != nil {
			return err
		}
		if special {
			s.points = append(s.points, points)
		}
	}
	return nil
}

// isSpecial reports whether points differ from a wall through them or, if there is none, from the generic outcome.
func (s *survey) isSpecial(ctx context.Context, points part) (bool, error) {
	agrees := func(other part) bool { return other.outcome.sameAs(points.outcome) }
	if !agrees(s.generic) && !slices.ContainsFunc(s.walls, agrees) {
		return true, nil // wherever they lie
	}
	special := !agrees(s.generic)
	for _, wall := range s.walls {
		isOn, err := points.Kills(ctx, wall.Equations[0])
		if err != nil || isOn && !agrees(wall) {
			return true, err
		}
		special = special && !isOn
	}
	return special, nil
}

func (s *survey) addCurves(irreducibles []bivariate.Poly) {
	for _, f := range irreducibles {
		if !slices.ContainsFunc(s.curves, func(z zeros.Locus) bool { return z.Is(f) }) {
			s.curves = append(s.curves, zeros.Curve(f))
		}
	}
}

func (s *survey) addOrbits(ctx context.Context, system ...bivariate.Poly) error {
	orbits, err := zeros.Orbits(ctx, system...)
	if err != nil {
		return err
	}
	for _, orbit := range orbits {
		isKnown := false
		for i := 0; i < len(s.orbits) && !isKnown; i++ {
			if isKnown, err = orbit.Equal(ctx, s.orbits[i]); err != nil {
				return err
			}
		}
		if !isKnown {
			s.orbits = append(s.orbits, orbit)
		}
	}
	return nil
}

// without divides each polynomial by all the powers of some factors that it holds.
func without(system, factors []bivariate.Poly) []bivariate.Poly {
	rest := slices.Clone(system)
	for i := range rest {
		for _, factor := range factors {
			rest[i] = zeros.Without(rest[i], factor)
		}
	}
	return rest
}
