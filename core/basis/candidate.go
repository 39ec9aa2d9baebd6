package basis

import (
	"context"
	"math/big"
	"slices"

	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modtable"
	"example.com/lacuna/core/poly"
)

// candidate is the shape of an echelon form: its degree pattern, and which terms occur.
type candidate struct {
	problem
	degrees []int
	top     int
	gaps    []int
	// support[d] lists the positions among the gaps at which the tail of degree d has a term.
	// An image holds just those, the tail of degree d from starts[d] on.
	support [][]int32
	starts  []int
	// slack is the bit length of (ℓ + 1)·‖f‖₁ in (2).
	slack int
	// apart says that the problem is large enough to gain from [tailsApart]. Then hardest is the
	// degree that failed last there, and is tried first.
	apart   bool
	hardest int
}

func (e engine) newCandidate(q problem, degrees []int) *candidate {
	c := &candidate{problem: q, degrees: degrees, top: q.top(degrees), gaps: gapsOf(degrees), apart: q.size() >= e.largeFrom}
	c.support, c.starts, c.slack = make([][]int32, c.top+1), make([]int, c.top+2), q.slack(c.gaps)
	return c
}

// terms returns the length of an image.
func (c *candidate) terms() int { return c.starts[c.top+1] }

// prove returns the answer once there are enough images for (2) or (3).
func (c *candidate) prove(ctx context.Context, images *lifting.CRT) (echelon, bool, error) {
	if !images.IsDue() {
		return echelon{}, false, nil
	}
	lifted, ok, err := images.Rationals(ctx, c.slack)
	if ok {
		return echelon{c.degrees, func(d int) poly.Poly { return c.element(d, lifted, c.starts[d]) }}, true, nil
	}
	if err != nil || !c.apart {
		return echelon{}, false, err
	}
	parts, err := tailsApart{c, images}.lift(ctx)
	return echelon{c.degrees, func(d int) poly.Poly { return c.element(d, parts[d], 0) }}, parts != nil, err
}

// image returns the coefficients on the support, and false if there are others.
func (c *candidate) image(tails *modtable.Tails) ([]uint32, bool) {
	image := make([]uint32, c.terms())
	for d, tail := range tails.Rows {
		support, next := c.support[d], 0
		for i, value := range tail.Values {
			if value == 0 {
				continue
			}
			for next < len(support) && int(support[next]) < tail.From+i {
				next++
			}
			if next == len(support) || int(support[next]) != tail.From+i {
				return nil, false
			}
			image[c.starts[d]+next] = value
		}
	}
	return image, true
}

// widened returns the shape that also has the terms of the tails.
func (c *candidate) widened(tails *modtable.Tails) *candidate {
	wider := *c
	wider.support, wider.starts = make([][]int32, c.top+1), make([]int, c.top+2)
	for d, tail := range tails.Rows {
		support := append(make([]int32, 0, len(c.support[d])+len(tail.Values)), c.support[d]...)
		for i, value := range tail.Values {
			if value != 0 {
				support = append(support, int32(tail.From+i))
			}
		}
		slices.Sort(support)
		wider.support[d] = slices.Compact(support)
		wider.starts[d+1] = wider.starts[d] + len(wider.support[d])
	}
	return &wider
}

// element returns the one of the given degree, whose tail is in the vector from start on.
func (c *candidate) element(degree int, lifted lifting.Vector, start int) poly.Poly {
	if len(c.support[degree]) == 0 {
		return poly.Q.Power(degree)
	}
	coefficients := make([]*big.Int, degree+1)
	coefficients[degree] = lifted.Denominator
	for i, position := range c.support[degree] {
		coefficients[c.gaps[position]] = lifted.Numerator(start + i)
	}
	return poly.Q.Fraction(coefficients, lifted.Denominator)
}
