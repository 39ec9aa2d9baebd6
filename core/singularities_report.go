package core

import (
	"context"
	"fmt"
	"slices"

	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/singular"
)

// SingularityReport stands for all the singular points that agree in the fields
// from Branches to Type. Milnor, Tjurina and Type are for plane curves. If the
// curve has over 10,000 singular values of t, Polynomial and the last three are missing.
type SingularityReport struct {
	// Polynomial is monic and squarefree, and its roots are the values of t at the points.
	Polynomial   string `json:"polynomial,omitempty"`
	Count        int    `json:"count"`
	Branches     int    `json:"branches"`
	Multiplicity int    `json:"multiplicity"`
	Delta        int    `json:"delta"`
	Milnor       int    `json:"milnor,omitempty"`
	Tjurina      int    `json:"tjurina,omitempty"`
	Type         string `json:"type,omitempty"`
	Name         string `json:"name"`
	// NonExact is the share of all the points in the number of non-exact degrees.
	NonExact int `json:"nonExact"`
	// Real counts those with real coordinates, and Isolated those of them with no real t.
	// Isolated is missing if a coefficient of the curve is not real.
	Real     *int          `json:"real,omitempty"`
	Isolated *int          `json:"isolated,omitempty"`
	Points   []PointReport `json:"points,omitempty"`
}

// PointReport is one singular point.
type PointReport struct {
	Real        bool           `json:"real"`
	Isolated    bool           `json:"isolated"`
	Values      []NumberReport `json:"t"`
	Coordinates []NumberReport `json:"coordinates"`
}

// NumberReport is an algebraic number: Exact if it is rational, and otherwise the
// root of Polynomial that has the decimals Re and Im, as in [singular.Number].
// Polynomial lies over the curve's field.
type NumberReport struct {
	Exact      string `json:"exact,omitempty"`
	InField    string `json:"inField,omitempty"`
	Re         string `json:"re,omitempty"`
	Im         string `json:"im,omitempty"`
	Polynomial string `json:"polynomial,omitempty"`
}

const (
	// maxDefined is the most values of t that a kind over ℚ can have if each of its numbers
	// is to come with a polynomial. Their text grows with the cube of that.
	maxDefined = 60
	// maxLocated is the most values of t that a report locates. That takes minutes.
	maxLocated = 10000
)

func (a *Analysis) maxDefined() int { return max(maxDefined/a.Field.Degree(), 2) }

// describeKinds locates no point. Kinds of a space curve that differ only in their defect share an entry.
func describeKinds(kinds []singular.Kind) []SingularityReport {
	entries := []SingularityReport{}
	for i, k := range kinds {
		if i == 0 || !entries[len(entries)-1].standsFor(k.Invariants) {
			entries = append(entries, SingularityReport{
				Branches: k.Branches, Multiplicity: k.Multiplicity, Delta: k.Delta, Milnor: k.Milnor, Tjurina: k.Tjurina, Type: k.Type, Name: k.Name(),
			})
		}
		entry := &entries[len(entries)-1]
		entry.Count, entry.NonExact = entry.Count+k.Count, entry.NonExact+k.Count*k.NonExact()
	}
	return entries
}

func (a *Analysis) reportSingularities(ctx context.Context, report *Report) error {
	if !slices.Contains(a.request.With, WithSingularities) {
		return nil
	}
	if a.Field.Characteristic() != 0 {
		report.Notices = append(report.Notices, "Singular points are found over ℂ, so they need characteristic 0.")
		return nil
	}
	kinds, err := a.Singularities(ctx)
	if err != nil {
		return err
	}
	entries, values, most := describeKinds(kinds), 0, 0
	for _, entry := range entries {
		values, most = values+entry.Count*entry.Branches, max(most, entry.Count*entry.Branches)
	}
	switch report.Singularities = entries; {
	case values > maxLocated:
		report.Notices = append(report.Notices, fmt.Sprintf(
			"The singular points are counted but not located: they have %d values of t, and a report takes up to %d.", values, maxLocated))
		return nil
	case most > a.maxDefined():
		report.Notices = append(report.Notices, fmt.Sprintf(
			"Where a kind of singular point has more than %d values of t, its numbers have no polynomials of their own: each t is a root of the kind's polynomial, and the coordinates are the curve's at t.", a.maxDefined()))
	}
	for i := range entries {
		if err := a.locateEntry(ctx, &entries[i], kinds); err != nil {
			return err
		}
	}
	return nil
}

func (a *Analysis) locateEntry(ctx context.Context, entry *SingularityReport, kinds []singular.Kind) error {
	points, err := a.Points(ctx)
	if err != nil {
		return err
	}
	polynomials, err := a.points.locus.Polynomials(ctx)
	if err != nil {
		return err
	}
	values := poly.Q.Power(0)
	for i, k := range kinds {
		if entry.standsFor(k.Invariants) {
			values = values.Mul(polynomials[i])
		}
	}
	entry.Polynomial, entry.Real = values.String(), new(0)
	if isReal, err := a.points.locus.IsReal(ctx); err != nil {
		return err
	} else if isReal {
		entry.Isolated = new(0)
	}
	for i, p := range points {
		if !entry.standsFor(p.Invariants) {
			continue
		}
		var defining singular.Defining
		if values.Degree() <= a.maxDefined() {
			if defining, err = a.Defining(ctx, i); err != nil {
				return err
			}
		}
		entry.add(p, defining)
	}
	return nil
}

func (e *SingularityReport) standsFor(v singular.Invariants) bool {
	return e.Branches == v.Branches && e.Multiplicity == v.Multiplicity && e.Delta == v.Delta && e.Tjurina == v.Tjurina && e.Type == v.Type
}

func (e *SingularityReport) add(p singular.Point, defining singular.Defining) {
	if p.Real {
		*e.Real++
	}
	if p.Isolated {
		*e.Isolated++
	}
	e.Points = append(e.Points, PointReport{p.Real, p.Isolated, numberReports(p.Values, defining.Values), numberReports(p.Coordinates, defining.Coordinates)})
}

func numberReports(numbers []singular.Number, polynomials []poly.Poly) []NumberReport {
	reports := make([]NumberReport, len(numbers))
	for i, n := range numbers {
		if reports[i] = (NumberReport{Exact: n.Exact, InField: n.InField, Re: n.Re, Im: n.Im}); n.Exact == "" && polynomials != nil {
			reports[i].Polynomial = polynomials[i].String()
		}
	}
	return reports
}
