package core

import (
	"context"
	"fmt"
	"slices"

	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/singular"
)

type pointsCache struct{ locus *singular.Locus }

func (a *Analysis) locus(ctx context.Context) (*singular.Locus, error) {
	differentials, err := a.Differentials(ctx)
	if err == nil && a.points.locus == nil {
		a.points.locus = singular.NewLocus(a.algebra, differentials)
	}
	return a.points.locus, err
}

// Singularities counts the singular points over ℂ by kind, worst first, without
// locating them. Like [Analysis.Differentials] it needs characteristic 0.
func (a *Analysis) Singularities(ctx context.Context) ([]singular.Kind, error) {
	locus, err := a.locus(ctx)
	if err != nil {
		return nil, err
	}
	return locus.Kinds(ctx)
}

// Points returns every singular point over ℂ, the real ones first.
// [singular.Quick] says whether that is done at once.
func (a *Analysis) Points(ctx context.Context) ([]singular.Point, error) {
	locus, err := a.locus(ctx)
	if err != nil {
		return nil, err
	}
	return locus.Points(ctx)
}

// Defining returns polynomials for the numbers of the i-th of [Analysis.Points].
func (a *Analysis) Defining(ctx context.Context, i int) (singular.Defining, error) {
	locus, err := a.locus(ctx)
	if err != nil {
		return singular.Defining{}, err
	}
	return locus.Defining(ctx, i)
}

// SingularityReport stands for all the singular points that agree in the fields
// from Branches to Type. Milnor, Tjurina and Type are for plane curves.
type SingularityReport struct {
	// Polynomial is monic and squarefree, and its roots are the values of t at the points.
	Polynomial   string `json:"polynomial"`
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
	Real     int           `json:"real"`
	Isolated int           `json:"isolated"`
	Points   []PointReport `json:"points"`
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
type NumberReport struct {
	Exact      string `json:"exact,omitempty"`
	Re         string `json:"re,omitempty"`
	Im         string `json:"im,omitempty"`
	Polynomial string `json:"polynomial,omitempty"`
}

// maxDefined is the most values of t that a kind can have if each of its numbers is to
// come with a polynomial. Their text grows with the cube of that.
const maxDefined = 60

func (a *Analysis) reportSingularities(ctx context.Context, report *Report) error {
	if !slices.Contains(a.request.With, WithSingularities) {
		return nil
	}
	if a.Field != poly.Q {
		report.Notices = append(report.Notices, "Singular points are found over ℂ, so they need characteristic 0.")
		return nil
	}
	points, err := a.Points(ctx)
	if err != nil {
		return err
	}
	entries, err := a.singularityEntries(ctx)
	if err != nil {
		return err
	}
	for i, p := range points {
		entry := &entries[slices.IndexFunc(entries, func(e SingularityReport) bool { return e.standsFor(p.Invariants) })]
		var defining singular.Defining
		if entry.Count*entry.Branches <= maxDefined {
			if defining, err = a.Defining(ctx, i); err != nil {
				return err
			}
		}
		entry.add(p, defining)
	}
	if slices.ContainsFunc(entries, func(e SingularityReport) bool { return e.Count*e.Branches > maxDefined }) {
		report.Notices = append(report.Notices, fmt.Sprintf(
			"Where a kind of singular point has more than %d values of t, its numbers have no polynomials of their own: each t is a root of the kind's polynomial, and the coordinates are the curve's at t.", maxDefined))
	}
	report.Singularities = entries
	return nil
}

// singularityEntries returns the entries without their points. Kinds of a space
// curve that differ only in their defect share one.
func (a *Analysis) singularityEntries(ctx context.Context) ([]SingularityReport, error) {
	kinds, err := a.points.locus.Kinds(ctx)
	if err != nil {
		return nil, err
	}
	polynomials, err := a.points.locus.Polynomials(ctx)
	if err != nil {
		return nil, err
	}
	entries := []SingularityReport{}
	var values poly.Poly
	for i, k := range kinds {
		if i == 0 || !entries[len(entries)-1].standsFor(k.Invariants) {
			values, entries = poly.Q.Power(0), append(entries, SingularityReport{
				Branches: k.Branches, Multiplicity: k.Multiplicity, Delta: k.Delta, Milnor: k.Milnor, Tjurina: k.Tjurina, Type: k.Type, Name: k.Name(),
			})
		}
		entry := &entries[len(entries)-1]
		values = values.Mul(polynomials[i])
		entry.Polynomial, entry.Count, entry.NonExact = values.String(), entry.Count+k.Count, entry.NonExact+k.Count*k.NonExact()
	}
	return entries, nil
}

func (e *SingularityReport) standsFor(v singular.Invariants) bool {
	return e.Branches == v.Branches && e.Multiplicity == v.Multiplicity && e.Delta == v.Delta && e.Tjurina == v.Tjurina && e.Type == v.Type
}

func (e *SingularityReport) add(p singular.Point, defining singular.Defining) {
	if p.Real {
		e.Real++
	}
	if p.Isolated {
		e.Isolated++
	}
	e.Points = append(e.Points, PointReport{p.Real, p.Isolated, numberReports(p.Values, defining.Values), numberReports(p.Coordinates, defining.Coordinates)})
}

func numberReports(numbers []singular.Number, polynomials []poly.Poly) []NumberReport {
	reports := make([]NumberReport, len(numbers))
	for i, n := range numbers {
		if reports[i] = (NumberReport{Exact: n.Exact, Re: n.Re, Im: n.Im}); n.Exact == "" && polynomials != nil {
			reports[i].Polynomial = polynomials[i].String()
		}
	}
	return reports
}
