package curve

import (
	"context"
	"errors"
	"slices"

	"example.com/lacuna/core/singular"
)

// PointKind is the type of a real singular point.
type PointKind int

// The types of real singular points.
const (
	// Node is a crossing of two real branches with distinct tangents.
	Node PointKind = iota
	// IsolatedNode is a node whose two branches are complex conjugates.
	IsolatedNode
	// Cusp has a single branch.
	Cusp
	// Multiple has several branches and is no node: a tacnode or a triple point, say.
	Multiple
)

// Point is a real singular point. Its place is rounded, for drawing.
type Point struct {
	X, Y     float64
	Kind     PointKind
	Branches int
}

// Singularities lists the singular points of a plane curve. The counts are exact.
type Singularities struct {
	Real    []Point
	NonReal int
	// Parameters holds, rounded, the real values of t at singular points.
	Parameters []float64
}

// ErrTooLarge is returned by [Plane.Singularities] past its limit.
var ErrTooLarge = errors.New("curve: too many singular points to locate")

const maxMilnor = 800

// Singularities finds the singular points. It returns [ErrTooLarge] if μ is above 800.
//
// Deprecated: Use [singular.Locus], which names every point and has no such limit.
func (c *Plane) Singularities(ctx context.Context) (Singularities, error) {
	if c.Milnor == 0 {
		return Singularities{}, nil
	}
	if c.Milnor > maxMilnor {
		return Singularities{}, ErrTooLarge
	}
	points, err := singular.NewLocus(c.algebra, c.omega).Points(ctx)
	var found Singularities
	for _, p := range points {
		if !p.Real {
			found.NonReal++
			continue
		}
		x, y := p.Coordinates[c.Coordinates[0]], p.Coordinates[c.Coordinates[1]]
		found.Real = append(found.Real, Point{x.Near[0], y.Near[0], pointKind(p), p.Branches})
		for _, t := range p.Values {
			if t.Real {
				found.Parameters = append(found.Parameters, t.Near[0])
			}
		}
	}
	slices.Sort(found.Parameters)
	return found, err
}

func pointKind(p singular.Point) PointKind {
	switch {
	case p.Branches == 1:
		return Cusp
	case p.Delta > 1:
		return Multiple
	case p.Isolated:
		return IsolatedNode
	}
	return Node
}
