package curve

import (
	"context"
	"errors"
	"math"
	"math/big"

	"example.com/lacuna/core/internal/roots"
	"example.com/lacuna/core/poly"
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

// ErrTooLarge is returned by [Plane.Singularities] past its limits.
var ErrTooLarge = errors.New("curve: too many singular points to locate")

// The exact work grows with the fourth power of the number of parameters.
const (
	maxMilnor             = 800
	maxSingularParameters = 200
)

// Singularities finds the singular points. It returns [ErrTooLarge] if μ is above
// 800, or more than 200 values of t lie over singular points.
//
// Those values are the roots of the conductor f_y(x, y)/x′, and the simple
// roots are those over nodes.
func (c *Plane) Singularities(ctx context.Context) (Singularities, error) {
	if c.Milnor == 0 {
		return Singularities{}, nil
	}
	if c.Milnor > maxMilnor {
		return Singularities{}, ErrTooLarge
	}
	f, err := equation(ctx, c.x, c.y)
	if err != nil {
		return Singularities{}, err
	}
	slope := make(bivariate, len(f)-1)
	for k := range slope {
		slope[k] = f[k+1].Scale(big.NewRat(int64(k+1), 1))
	}
	layers := roots.Squarefree(slope.terms().Substitute(c.x, c.y).Quo(c.x.Derivative()))
	others := poly.Q.Power(0)
	for _, layer := range layers[1:] {
		others = others.Mul(layer)
	}
	if layers[0].Degree()+others.Degree() > maxSingularParameters {
		return Singularities{}, ErrTooLarge
	}
	var found Singularities
	if err := c.locate(ctx, &found, layers[0], true); err != nil {
		return Singularities{}, err
	}
	return found, c.locate(ctx, &found, others, false)
}

// locate adds the points over the roots of the squarefree polynomial s.
func (c *Plane) locate(ctx context.Context, found *Singularities, s poly.Poly, nodes bool) error {
	if s.Degree() < 1 {
		return nil
	}
	image, err := newPointSet(ctx, s, c.x, c.y)
	if err != nil {
		return err
	}
	first := len(found.Real)
	for i, layer := range image.byPreimages {
		labels, err := roots.Real(ctx, layer)
		if err != nil {
			return err
		}
		found.NonReal += layer.Degree() - len(labels)
		for _, label := range labels {
			point := Point{Kind: Multiple, Branches: i + 1}
			if nodes {
				point.Kind = IsolatedNode
			} else if i == 0 {
				point.Kind = Cusp
			}
			point.X, point.Y = image.place(label)
			found.Real = append(found.Real, point)
		}
	}
	parameters, err := roots.Real(ctx, s)
	for _, root := range parameters {
		t := root.Approximate(100)
		found.Parameters = append(found.Parameters, rounded(t))
		if nodes {
			nearest(found.Real[first:], rounded(c.x.At(t)), rounded(c.y.At(t))).Kind = Node
		}
	}
	return err
}

func rounded(c *big.Rat) float64 {
	value, _ := c.Float64()
	return max(-math.MaxFloat64, min(value, math.MaxFloat64))
}

func nearest(points []Point, x, y float64) *Point {
	best := &points[0]
	for i, p := range points {
		if math.Hypot(p.X-x, p.Y-y) < math.Hypot(best.X-x, best.Y-y) {
			best = &points[i]
		}
	}
	return best
}
