package singular

import (
	"context"
	"math"
	"math/big"
	"slices"
	"strconv"

	"example.com/lacuna/core/internal/disc"
	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/internal/symmetric"
	"example.com/lacuna/core/poly"
)

// axis is t or a coordinate, at the values of t of one class.
type axis struct {
	site *site
	f    poly.Poly
	// discs holds the value of f at each root. It is nil if that is the same rational at all.
	discs     []disc.Disc
	evaluator *disc.Polynomial
	// mayBeExact is false once it is proved that no value lies in the field.
	mayBeExact bool
}

func newAxis(ctx context.Context, s *site, f poly.Poly) (_ *axis, err error) {
	a := &axis{site: s, f: f}
	if rest := f.Rem(s.values); rest.Degree() < 1 {
		if a.f = rest; rest.IsRational() {
			return a, nil
		}
	}
	if a.evaluator, err = s.roots.Polynomial(ctx, a.f); err != nil {
		return nil, err
	}
	a.discs = make([]disc.Disc, len(s.roots.Discs))
	for i := range a.discs {
		a.renew([]int{i})
	}
	return a, nil
}

func (a *axis) renew(which []int) {
	for _, i := range which {
		if a.discs != nil {
			a.discs[i] = a.evaluator.On(a.site.roots.Discs[i])
		}
	}
}

// numbers describes f at the given roots. They are one from each of some groups of
// equal size, on which f is constant. At the marked ones f is known to be real.
func (a *axis) numbers(ctx context.Context, at []int, known []bool) ([]Number, error) {
	if a.discs == nil {
		value, _ := a.f.Coeff(0).Rat()
		return slices.Repeat([]Number{rational(value)}, len(at)), nil
	}
	numbers, done := make([]Number, len(at)), make([]bool, len(at))
	q := question{axis: a, at: at, taken: map[string]int{}}
	if a.f.Degree() > 0 {
		q.denominator = symmetric.Denominator(a.site.values, a.f)
		a.mayBeExact = q.denominator != nil
	}
	return numbers, a.site.decide(ctx, func() (err error) {
		q.discs = q.discs[:0]
		for _, i := range at {
			q.discs = append(q.discs, a.discs[i])
		}
		for k := 0; k < len(at) && err == nil; k++ {
			if !done[k] {
				if numbers[k], done[k], err = q.number(ctx, k, known[k]); !done[k] {
					a.site.doubts = append(a.site.doubts, at[k])
				}
			}
		}
		return err
	})
}

// question holds the values of an axis at one root of each group.
type question struct {
	*axis
	at    []int
	discs []disc.Disc
	// denominator is that of any rational value, and nil if there is none.
	denominator *big.Int
	// taken says in how many groups f has a given rational value.
	taken map[string]int
	set   *valueSet
}

func (q *question) groupSize() int { return q.site.values.Degree() / len(q.at) }

// number describes the k-th value. It reports false if the discs are too large.
func (q *question) number(ctx context.Context, k int, isReal bool) (Number, bool, error) {
	d := q.discs[k]
	if q.denominator != nil && d.MeetsAxis() {
		c, ok := d.Fraction(q.denominator)
		if !ok {
			return Number{}, false, nil
		}
		if d.Holds(c) {
			taken, err := q.isTakenByAllThatHold(ctx, c)
			return rational(c), taken, err
		}
	}
	if !isReal && d.MeetsAxis() {
		if ok, err := q.provesReal(ctx, k); !ok {
			return Number{}, false, err
		}
		isReal = true
	}
	place, ok := d.Place(q.discs, isReal)
	if !ok {
		return Number{}, false, nil
	}
	number := Number{Real: isReal}
	if number.Re, number.Im = d.Decimals(place); isReal {
		number.Im = ""
	}
	number.Near = [2]float64{parsed(number.Re), parsed(number.Im)}
	return number, true, nil
}

// isTakenByAllThatHold compares the discs that hold c with the number of groups at which f = c.
func (q *question) isTakenByAllThatHold(ctx context.Context, c *big.Rat) (bool, error) {
	count, ok := q.taken[c.String()]
	if !ok {
		where, err := factoring.GCD(ctx, q.site.values, q.f.Sub(poly.Q.Constant(c)))
		if err != nil {
			return false, err
		}
		count = where.Degree() / q.groupSize()
		q.taken[c.String()] = count
	}
	var holding []int
	for k, d := range q.discs {
		if d.MeetsAxis() && d.Holds(c) {
			holding = append(holding, q.at[k])
		}
	}
	if len(holding) != count {
		q.site.doubts = append(q.site.doubts, holding...)
	}
	return len(holding) == count, nil
}

func rational(c *big.Rat) Number {
	near, _ := c.Float64()
	return Number{Exact: c.RatString(), Real: true, Near: [2]float64{finite(near), 0}}
}

// parsed reads decimals, and the empty text as 0.
func parsed(decimals string) float64 {
	near, _ := strconv.ParseFloat(decimals, 64) // out of range, it is infinite
	return finite(near)
}

func finite(x float64) float64 { return max(-math.MaxFloat64, min(x, math.MaxFloat64)) }
