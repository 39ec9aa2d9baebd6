package basis

import (
	"context"
	"math/big"
	"math/bits"
	"slices"

	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modtable"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/poly"
)

// candidate collects the echelon forms modulo the primes that share one degree pattern.
type candidate struct {
	problem
	degrees []int
	// top is the highest degree of a generator, or of a row times a generator of the algebra.
	top  int
	gaps []int
	// support[d] lists the positions among the gaps at which the tail of degree d has a term.
	// An image holds just those, the tail of degree d from starts[d] on.
	support [][]int32
	starts  []int
	// slack is the bit length of (ℓ + 1)·‖f‖₁ in (2).
	slack int
	lift  lifting.CRT
	// apart is nil for a problem too small to gain from it.
	apart *tailsApart
}

func (e engine) newCandidate(q problem, degrees []int) *candidate {
	c := &candidate{problem: q, degrees: degrees, gaps: gapsOf(degrees)}
	c.top = max(slices.Max(degrees)+q.algebra[len(q.algebra)-1].Degree(), slices.Max(poly.Degrees(q.generators)))
	c.support = make([][]int32, c.top+1)
	for _, f := range slices.Concat(q.algebra, q.generators) {
		c.slack = max(c.slack, f.Height()+bits.Len(uint(f.TermCount()))+bits.Len(uint(len(c.gaps)+1)))
	}
	if q.size() >= e.largeFrom {
		c.apart = &tailsApart{candidate: c}
	}
	return c
}

func gapsOf(degrees []int) (gaps []int) {
	for d := range slices.Max(degrees) {
		if d < degrees[d%len(degrees)] {
			gaps = append(gaps, d)
		}
	}
	return gaps
}

// isOversized reports whether one more image would be too many.
func (c *candidate) isOversized() bool {
	return c.lift.Len() >= maxPrimes || c.lift.Len() > 0 && (c.lift.Len()+1)*c.starts[c.top+1] > maxResidues()
}

// add takes one more image, and returns the answer once it is proved.
func (c *candidate) add(ctx context.Context, p modular.Prime, table *modtable.Table) (echelon, bool, error) {
	tails, err := table.Tails(ctx, c.top)
	if err != nil {
		return echelon{}, false, err
	}
	image, ok := c.image(tails)
	if !ok { // a term vanished by chance modulo the earlier primes, whose images are dropped
		c.widen(tails)
		image, _ = c.image(tails)
	}
	if c.lift.Add(p, image); !c.lift.IsDue() {
		return echelon{}, false, nil
	}
	lifted, ok, err := c.lift.Rationals(ctx, c.slack)
	if ok {
		return echelon{c.degrees, func(d int) poly.Poly { return c.element(d, lifted, c.starts[d]) }}, true, nil
	}
	if err != nil || c.apart == nil {
		return echelon{}, false, err
	}
	parts, err := c.apart.prove(ctx)
	return echelon{c.degrees, func(d int) poly.Poly { return c.element(d, parts[d], 0) }}, parts != nil, err
}

// image returns the coefficients on the support, and false if there are others.
func (c *candidate) image(tails *modtable.Tails) ([]uint32, bool) {
	if c.starts == nil {
		return nil, false
	}
	image := make([]uint32, c.starts[c.top+1])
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

// widen adds the terms of the tails to the support, and starts the lift again.
func (c *candidate) widen(tails *modtable.Tails) {
	c.lift, c.starts = lifting.CRT{}, make([]int, c.top+2)
	for d, tail := range tails.Rows {
		support := slices.Grow(c.support[d], len(tail.Values))
		for i, value := range tail.Values {
			if value != 0 {
				support = append(support, int32(tail.From+i))
			}
		}
		slices.Sort(support)
		c.support[d] = slices.Compact(support)
		c.starts[d+1] = c.starts[d] + len(c.support[d])
	}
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
