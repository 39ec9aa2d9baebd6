// Package quick is the mathematics that the page does by itself, for a small
// parametrized curve: a worker's reply comes a frame late at best, and at first
// there is no worker. All that it calls is part of the first download.
package quick

import (
	"context"
	"errors"

	"example.com/lacuna/core"
	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/singular"
)

// ErrNotQuick leaves a job to a worker.
var ErrNotQuick = errors.New("not for the page's thread")

// Curve is a small parametrized curve, with what has been computed of it. Its methods
// stand in for those of [core.Analysis], which would bring in all that parametrizes an equation.
type Curve struct {
	// Read is only for what was read.
	Read          *core.Analysis
	algebra       *basis.Algebra
	differentials *basis.Module
	locus         *singular.Locus
}

// Open reads a request, or returns [ErrNotQuick].
func Open(ctx context.Context, request core.Request) (*Curve, error) {
	if !isPlain(request) {
		return nil, ErrNotQuick
	}
	analysis, err := core.Open(ctx, request)
	if err != nil {
		return nil, err
	}
	if !isSmall(analysis) {
		return nil, ErrNotQuick
	}
	return &Curve{Read: analysis}, nil
}

// Algebra returns A.
func (c *Curve) Algebra(ctx context.Context) (*basis.Algebra, error) {
	if c.algebra == nil {
		algebra, err := basis.NewAlgebra(ctx, c.Read.Curve...)
		if err != nil {
			return nil, err
		}
		c.algebra = algebra
	}
	return c.algebra, nil
}

// Differentials returns Ω.
func (c *Curve) Differentials(ctx context.Context) (*basis.Module, error) {
	algebra, err := c.Algebra(ctx)
	if err == nil && c.differentials == nil {
		c.differentials, err = algebra.Differentials(ctx)
	}
	return c.differentials, err
}

// Singularities counts the singular points by kind.
func (c *Curve) Singularities(ctx context.Context) ([]singular.Kind, error) {
	if err := c.findLocus(ctx); err != nil {
		return nil, err
	}
	return c.locus.Kinds(ctx)
}

// Points returns every singular point.
func (c *Curve) Points(ctx context.Context) ([]singular.Point, error) {
	if err := c.findLocus(ctx); err != nil {
		return nil, err
	}
	return c.locus.Points(ctx)
}

func (c *Curve) findLocus(ctx context.Context) error {
	if !singular.Quick(c.Read.Curve) {
		return ErrNotQuick
	}
	differentials, err := c.Differentials(ctx)
	if err == nil && c.locus == nil {
		c.locus = singular.NewLocus(c.algebra, differentials)
	}
	return err
}
