package semigroup

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"
)

// Condition is one of the conditions on an Abhyankar–Moh sequence (r₀, …, r_h),
// where d_{k+1} = gcd(r₀, …, rₖ) and eₖ = dₖ/d_{k+1}.
type Condition int

// The conditions, in the order in which they are checked.
const (
	// Positive: there is a term, and all are positive.
	Positive Condition = iota
	// Coprime: d_{h+1} = 1.
	Coprime
	// Reduced: neither of r₀ and r₁ divides the other.
	Reduced
	// Falling: eₖ > 1.
	Falling
	// Bounded: rₖ < e_{k−1}·r_{k−1}, which is to say rₖdₖ < r_{k−1}d_{k−1}.
	Bounded
	// Free: eₖrₖ lies in ⟨r₀, …, r_{k−1}⟩.
	Free
)

// SequenceError names the condition that a list fails, and the k at which it does.
type SequenceError struct {
	Sequence  []int
	Condition Condition
	K         int
}

func (e *SequenceError) Error() string {
	r, k := e.Sequence, e.K
	d := func(k int) int { return GCD(r[:k]...) }
	cause := "it needs at least one term, and all must be positive"
	switch e.Condition {
	case Coprime:
		cause = fmt.Sprintf("the gcd of its terms must be 1, and is %d", GCD(r...))
	case Reduced:
		cause = fmt.Sprintf("neither of the first two terms may divide the other, but %d divides %d. A change of coordinates would remove %[2]d, so leave it out", min(r[0], r[1]), max(r[0], r[1]))
	case Falling:
		cause = fmt.Sprintf("each term must lower the gcd, but %d is a multiple of gcd(%s) = %d", r[k], commas(r[:k]), d(k))
	case Bounded:
		cause = fmt.Sprintf("each term after the second must be below e times the one before, where e is the factor by which that one lowered the gcd, but %d is not below %d·%d", r[k], d(k-1)/d(k), r[k-1])
	case Free:
		cause = fmt.Sprintf("a term, times the factor by which it lowers the gcd, must be a sum of earlier terms, but %d·%d is not in ⟨%s⟩", d(k)/d(k+1), r[k], commas(r[:k]))
	}
	return fmt.Sprintf("(%s) is not an Abhyankar–Moh sequence: %s.", commas(r), cause)
}

func commas(numbers []int) string {
	return strings.ReplaceAll(strings.Trim(fmt.Sprint(numbers), "[]"), " ", ", ")
}

// CheckSequence returns nil if r is the Abhyankar–Moh sequence of a plane curve with
// one place at infinity, with r₀ and r₁ in either order, and else a [*SequenceError].
// It needs memory in proportion to r₀.
func CheckSequence(r ...int) error {
	fail := func(condition Condition, k int) error { return &SequenceError{slices.Clone(r), condition, k} }
	switch {
	case len(r) == 0 || slices.Min(r) < 1:
		return fail(Positive, max(slices.IndexFunc(r, func(n int) bool { return n < 1 }), 0))
	case GCD(r...) != 1:
		return fail(Coprime, len(r)-1)
	case len(r) > 1 && GCD(r[:2]...) == min(r[0], r[1]):
		return fail(Reduced, 1)
	}
	for k := 2; k < len(r); k++ {
		before, d, after := GCD(r[:k-1]...), GCD(r[:k]...), GCD(r[:k+1]...)
		switch {
		case after == d:
			return fail(Falling, k)
		case r[k] >= before/d*r[k-1]:
			return fail(Bounded, k)
		case !NewMonoid(r[:k]...).Contains(d / after * r[k]):
			return fail(Free, k)
		}
	}
	return nil
}

// glued returns (e·r₀, …, e·r_h, last), and false if that is out of order or not bounded.
// The caller sees to it that e > 1 is prime to last, which r generates.
func glued(r []int, e, last int) ([]int, bool) {
	h := len(r) - 1
	if h == 0 && last <= e || h > 0 && last >= GCD(r[:h]...)*e*r[h] {
		return nil, false
	}
	longer := make([]int, 0, h+2)
	for _, n := range r {
		longer = append(longer, e*n)
	}
	return append(longer, last), true
}

// Sequences returns all Abhyankar–Moh sequences that generate s, with r₀ < r₁, in
// lexicographic order. There are none unless s is the semigroup of a plane curve.
//
// The last term is a minimal generator, and the only one that some e > 1 does not
// divide. The others, divided by e, are a sequence of the semigroup s/e.
func (s Semigroup) Sequences(ctx context.Context) ([][]int, error) {
	return s.sequences(ctx, map[string][][]int{"[1]": {{1}}})
}

func (s Semigroup) sequences(ctx context.Context, known map[string][][]int) ([][]int, error) {
	found, ok := known[fmt.Sprint(s.generators)]
	if err := ctx.Err(); ok || err != nil {
		return found, err
	}
	for i, last := range s.generators {
		others := slices.Delete(s.Generators(), i, i+1)
		for e, common := 2, GCD(others...); e <= common; e++ {
			if common%e != 0 {
				continue
			}
			generators := []int{last}
			for _, n := range others {
				generators = append(generators, n/e)
			}
			quotient, err := New(generators...)
			if err != nil {
				return nil, err
			}
			shorter, err := quotient.sequences(ctx, known)
			if err != nil {
				return nil, err
			}
			for _, r := range shorter {
				if longer, ok := glued(r, e, last); ok {
					found = append(found, longer)
				}
			}
		}
	}
	slices.SortStableFunc(found, slices.Compare)
	known[fmt.Sprint(s.generators)] = found
	return found, nil
}

// SequencesOfGenus returns the Abhyankar–Moh sequences, with r₀ < r₁, whose
// semigroups have the given number of gaps, in lexicographic order. If there are more
// than limit, it returns that many of them, and complete is false.
func SequencesOfGenus(ctx context.Context, genus, limit int) (sequences [][]int, complete bool, err error) {
	limit = max(limit, 0)
	all := withConductor(ctx, 2*genus, limit, map[int][]generated{})
	if err := ctx.Err(); err != nil {
		return nil, false, err
	}
	for _, s := range all[:min(len(all), limit)] {
		sequences = append(sequences, s.r)
	}
	slices.SortStableFunc(sequences, slices.Compare)
	return sequences, len(all) <= limit, nil
}

// generated is a sequence with what it generates.
type generated struct {
	r      []int
	monoid *Monoid
}

// withConductor lists the sequences with conductor c, and stops soon after it has more
// than limit. Gluing turns a conductor c′ into e·c′ + (e − 1)(last − 1).
func withConductor(ctx context.Context, c, limit int, known map[int][]generated) (found []generated) {
	if c == 0 {
		return []generated{{[]int{1}, NewMonoid(1)}}
	}
	for lower := 0; 2*lower < c; lower += 2 {
		for e := 2; e*lower+e-1 <= c; e++ {
			last := (c-e*lower)/(e-1) + 1
			if (c-e*lower)%(e-1) != 0 || GCD(e, last) != 1 {
				continue
			}
			if len(found) > limit || ctx.Err() != nil {
				return found
			}
			if known[lower] == nil {
				known[lower] = withConductor(ctx, lower, math.MaxInt, known)
			}
			for _, s := range known[lower] {
				if last < lower && !s.monoid.Contains(last) {
					continue
				}
				if longer, ok := glued(s.r, e, last); ok {
					found = append(found, generated{longer, NewMonoid(longer...)})
				}
			}
		}
	}
	return found
}
