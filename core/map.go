package core

import (
	"context"
	"errors"
	"fmt"

	"example.com/lacuna/core/family"
	"example.com/lacuna/core/parse"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/singular"
)

// MapReport lists every outcome in a family with two parameters. A complex pair has the outcome
// of the entry of Points that holds it, or else that of its wall, or else the generic one.
type MapReport struct {
	Parameters []string       `json:"parameters"`
	Generic    RegionReport   `json:"generic"`
	Walls      []RegionReport `json:"walls"`
	Points     []RegionReport `json:"points"`
}

// RegionReport is the plane, a wall or a finite set of points, as in [family.Region].
type RegionReport struct {
	// A wall has a Polynomial, which is irreducible over ℚ. Points have Equations, with Count common zeros.
	Polynomial string   `json:"polynomial,omitempty"`
	Equations  []string `json:"equations,omitempty"`
	Count      int      `json:"count,omitempty"`
	// Index, Semigroup and NonExact are as in [OutcomeReport].
	Index     int   `json:"index"`
	Semigroup []int `json:"semigroup,omitzero"`
	NonExact  []int `json:"nonExact,omitzero"`
	// Degrees and Singularities hold on nearly all of the region. The latter are missing unless they are proved.
	Degrees       []int               `json:"degrees"`
	Singularities []SingularityReport `json:"singularities,omitzero"`
}

const (
	noImplicitMap = "A map is found for a family of parametrizations, not for an equation, a sequence or conditions."
	mapTooLarge   = "This map is beyond the limits, which lie near the degrees 5 and 7 for a dense plane curve. Give one of the two parameters a value, and ask for the family of the other."
)

// mapLetters returns the two parameters of [Request.Map], under the names that the parser gives them.
func (r Request) mapLetters() (letters [2]string, err error) {
	if len(r.Map) != 2 {
		return letters, refusal(CodeUnsupported, "map", fmt.Sprintf("A map needs two parameters, such as a and b, not %d.", len(r.Map)))
	}
	for i, name := range r.Map {
		var ok bool
		if letters[i], ok = parse.Letter(name); !ok {
			return letters, refusal(CodeSyntax, "map", fmt.Sprintf("A parameter of a map is one letter, such as a or b_1, and %q is not.", name))
		}
	}
	switch {
	case letters[0] == letters[1]:
		err = refusal(CodeUnsupported, "map", fmt.Sprintf("A map needs two different parameters, but both are %s.", letters[0]))
	case r.Characteristic != 0:
		err = refusal(CodeUnsupported, "map", "A map needs characteristic 0.")
	}
	return letters, err
}

func (a *Analysis) isParametrized() bool { return a.given.f == nil && a.statements == nil }

// mapCurve returns the polynomials in the two parameters and t.
func (a *Analysis) mapCurve(ctx context.Context) ([]poly.Multi, error) {
	letters, err := a.request.mapLetters()
	switch {
	case err != nil:
		return nil, err
	case !a.isParametrized():
		return nil, refusal(CodeUnsupported, "map", noImplicitMap)
	case a.Field.IsExtension():
		return nil, refusal(CodeUnsupported, "map", "A map needs rational coefficients and values: it cannot be studied over a number field.")
	}
	for _, letter := range letters {
		if !a.reading.Uses(letter) {
			return nil, refusal(CodeUnsupported, "map", fmt.Sprintf("The parameter %s does not occur in the curve, so there is no map.", letter))
		}
	}
	curve, err := a.reading.InParameters(ctx, letters[0], letters[1])
	if err != nil {
		return nil, located(err, "curve", "the curve", len(a.request.Curve))
	}
	return curve, nil
}

// Map returns the outcomes as the two parameters of [Request.Map] range over ℂ, with the others at their values.
func (a *Analysis) Map(ctx context.Context) (family.Map, error) {
	curve, err := a.mapCurve(ctx)
	if err != nil {
		return family.Map{}, err
	}
	solved, err := family.SolveMap(ctx, curve)
	if errors.Is(err, family.ErrMapTooLarge) {
		err = refusal(CodeLimit, "map", mapTooLarge)
	}
	return solved, err
}

// DescribeMap describes what [Analysis.Map] returned, and finds the singular points on each region.
func (a *Analysis) DescribeMap(ctx context.Context, solved family.Map) (*MapReport, error) {
	curve, err := a.mapCurve(ctx)
	if err != nil {
		return nil, err
	}
	letters, _ := a.request.mapLetters()
	report := &MapReport{Parameters: letters[:], Walls: []RegionReport{}, Points: []RegionReport{}}
	for _, region := range append(append([]family.Region{solved.Generic}, solved.Walls...), solved.Points...) {
		entry := RegionReport{Count: region.Count, Index: region.Outcome.Index, Degrees: region.Degrees}
		if entry.Index == 1 {
			entry.Semigroup, entry.NonExact = region.Outcome.Differentials.Semigroup().Generators(), region.Outcome.NonExact()
		}
		kinds, known, err := singular.OnRegion(ctx, curve, region)
		if err != nil {
			return nil, err
		}
		if known {
			entry.Singularities = describeKinds(kinds)
		}
		switch equations := region.Equations; len(equations) {
		case 0:
			report.Generic = entry
		case 1:
			entry.Polynomial = equations[0].Format(letters[:]...)
			report.Walls = append(report.Walls, entry)
		default:
			for _, equation := range equations {
				entry.Equations = append(entry.Equations, equation.Format(letters[:]...))
			}
			report.Points = append(report.Points, entry)
		}
	}
	return report, nil
}

func (a *Analysis) reportMap(ctx context.Context, report *Report) error {
	if a.request.Map == nil {
		return nil
	}
	if !a.isParametrized() {
		report.Notices = append(report.Notices, noImplicitMap)
		return nil
	}
	solved, err := a.Map(ctx)
	if err == nil {
		report.Map, err = a.DescribeMap(ctx, solved)
	}
	return err
}
