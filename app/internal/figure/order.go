package figure

import (
	"slices"
	"sort"

	"example.com/lacuna/core/semigroup"
)

// rankOrder lines up the ideals of each rank, so that a rank can be walked without being listed.
//
// An ideal is given by its least element w(c) in each class c modulo the multiplicity m. If
// a(c) is that of Γ, then w gives an ideal between the bottom and ℕ exactly when
//
//	c ≤ w(c) ≤ bottom(c)  and  w(d) ≤ w(c) + a(d − c)  for all c and d,
//
// and its rank is fixed by the sum of w. The order is the lexicographic one of w, with the
// classes taken from the tallest column of gaps to the shortest.
type rankOrder struct {
	bottom  semigroup.Ideal
	classes []int
}

func newRankOrder(bottom semigroup.Ideal) rankOrder {
	classes := make([]int, bottom.Semigroup().Multiplicity())
	for c := range classes {
		classes[c] = c
	}
	slices.SortStableFunc(classes, func(c, d int) int { return bottom.Least(d) - bottom.Least(c) })
	return rankOrder{bottom, classes}
}

func (o rankOrder) compare(a, b semigroup.Ideal) int {
	for _, c := range o.classes {
		if a.Least(c) != b.Least(c) {
			return a.Least(c) - b.Least(c)
		}
	}
	return 0
}

// interval is the ideals with low ≤ w ≤ high. Both bounds are ideals themselves, and
// a chain of covers joins them, so the interval has an ideal of each rank in between.
type interval struct {
	gamma     semigroup.Semigroup
	low, high []int
}

func (o rankOrder) all() interval {
	in := interval{o.bottom.Semigroup(), make([]int, len(o.classes)), make([]int, len(o.classes))}
	for c := range o.classes {
		in.low[c], in.high[c] = c, o.bottom.Least(c)
	}
	return in
}

// with returns the part of the interval that has w(c) = least, for a value within its bounds.
func (in interval) with(c, least int) interval {
	if in.low[c] == in.high[c] {
		return in
	}
	part := interval{in.gamma, slices.Clone(in.low), slices.Clone(in.high)}
	for d := range in.low {
		part.low[d] = max(in.low[d], least-in.gamma.Least(c-d))
		part.high[d] = min(in.high[d], least+in.gamma.Least(d-c))
	}
	return part
}

func sum(numbers []int) (total int) {
	for _, n := range numbers {
		total += n
	}
	return total
}

func (in interval) hasSum(total int) bool { return sum(in.low) <= total && total <= sum(in.high) }

func (o rankOrder) sumOf(ideal semigroup.Ideal) (total int) {
	for _, c := range o.classes {
		total += ideal.Least(c)
	}
	return total
}

// entry returns the ideal with the given sum at which a walk comes into an interval
// that has one: the first for direction 1, and the last for −1.
func (o rankOrder) entry(in interval, total, direction int) semigroup.Ideal {
	m := len(o.classes)
	for _, c := range o.classes {
		// Both sums grow with w(c), so bisection finds the first value that leaves the total in reach.
		values := (in.high[c]-in.low[c])/m + 1
		if direction > 0 {
			k := sort.Search(values, func(k int) bool { return sum(in.with(c, in.low[c]+k*m).high) >= total })
			in = in.with(c, in.low[c]+k*m)
		} else {
			k := sort.Search(values, func(k int) bool { return sum(in.with(c, in.high[c]-k*m).low) <= total })
			in = in.with(c, in.high[c]-k*m)
		}
	}
	return in.gamma.Ideal(in.low...)
}

// next returns the ideal of the same rank that follows one, or for direction −1 that
// precedes it. It reports false at the end of the rank.
func (o rankOrder) next(ideal semigroup.Ideal, direction int) (semigroup.Ideal, bool) {
	// The neighbour agrees with the ideal in as many of the first classes as it can.
	var parting *interval
	agreeing, total := o.all(), o.sumOf(ideal)
	for _, c := range o.classes {
		if least := ideal.Least(c) + direction*len(o.classes); agreeing.low[c] <= least && least <= agreeing.high[c] {
			if part := agreeing.with(c, least); part.hasSum(total) {
				parting = &part
			}
		}
		agreeing = agreeing.with(c, ideal.Least(c))
	}
	if parting == nil {
		return ideal, false
	}
	return o.entry(*parting, total, direction), true
}

// round is [rankOrder.next], and goes on from one end of the rank at the other.
func (o rankOrder) round(ideal semigroup.Ideal, direction int) semigroup.Ideal {
	if next, ok := o.next(ideal, direction); ok {
		return next
	}
	return o.entry(o.all(), o.sumOf(ideal), direction)
}
