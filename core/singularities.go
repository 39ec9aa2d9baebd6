package core

import (
	"context"

	"example.com/lacuna/core/family"
	"example.com/lacuna/core/parse"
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

// Centres returns, for each branch of the i-th of [Analysis.Points], the text that
// [Request.At] takes to study it, or the reason why there is none.
func (a *Analysis) Centres(ctx context.Context, i int) ([]singular.Centre, error) {
	locus, err := a.locus(ctx)
	if err != nil {
		return nil, err
	}
	return locus.Centres(ctx, i)
}

// FamilyPoints returns the kinds of singular points of the generic member and at each
// special value, given what [Analysis.Family] returned.
func (a *Analysis) FamilyPoints(ctx context.Context, solved family.Family) (singular.Family, error) {
	letter, ok := parse.Letter(a.request.Family)
	if !ok {
		return singular.Family{}, refusal(CodeEmpty, "family", "The request names no parameter for a family.")
	}
	if a.statements != nil {
		return singular.Family{}, refusal(CodeUnsupported, "family", noGluedFamily)
	}
	curve, err := a.reading.InPowersOf(ctx, letter)
	if err != nil {
		return singular.Family{}, err
	}
	return singular.InFamily(ctx, curve, solved)
}
