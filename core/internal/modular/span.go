package modular

import (
	"math/big"
	"slices"
)

// Span is Gaussian elimination on integer vectors modulo a prime, from the last entry
// down. It keeps its multipliers, so it can write any member in the vectors that it took.
type Span struct {
	p Prime
	// pivots[i] is the one that ends at entry i, and taken lists them as they came.
	pivots, taken []*pivot
	work          *sum
}

// pivot is a vector, less multiples of earlier pivots that end higher, made monic.
type pivot struct {
	vector []*big.Int
	// index counts the vectors that were offered before.
	index int
	// row lacks its last entry, which was 1/inverse.
	row     []uint32
	inverse uint32
	// multipliers[i] is that of the pivot at len(row) + 1 + i.
	multipliers []uint32
}

// NewSpan returns the span of no vector.
func NewSpan(p Prime) *Span { return &Span{p: p, work: newSum(p)} }

func (p Prime) ints(vector []*big.Int) []uint32 {
	image := make([]uint32, len(vector))
	for i, c := range vector {
		image[i] = p.Int(c)
	}
	return image
}

// End returns the last entry that is left of a vector once the span has removed
// what it can from the end, or −1 for a member.
func (s *Span) End(vector []*big.Int) int { return s.reduce(s.p.ints(vector), 0) }

// Add takes in a vector under the given index, unless it is a member, and returns its [Span.End].
func (s *Span) Add(index int, vector []*big.Int) int {
	image := s.p.ints(vector)
	end := s.reduce(image, 0)
	if end < 0 {
		return end
	}
	added := &pivot{vector, index, s.work.residues(make([]uint32, 0, end), end), s.p.Inv(s.work.at(end)), Trim(image[end+1:])}
	s.p.Scale(added.row, added.inverse)
	s.pivots = append(s.pivots, make([]*pivot, max(end+1-len(s.pivots), 0))...)
	s.pivots[end], s.taken = added, append(s.taken, added)
	return end
}

// reduce removes the entries from floor up, as far as pivots reach them, and returns the first
// that stays. The vector holds just those entries. Each that goes is replaced by its multiplier.
func (s *Span) reduce(vector []uint32, floor int) int {
	s.work.load(vector)
	work, i := batch{sum: s.work}, len(vector)-1
	for ; i >= 0; i-- {
		if vector[i] = work.at(i); vector[i] == 0 {
			continue
		}
		if floor+i >= len(s.pivots) || s.pivots[floor+i] == nil {
			break
		}
		work.add(0, s.p.Neg(vector[i]), s.pivots[floor+i].row[floor:])
	}
	work.flush()
	return i
}

// needed returns the pivots that end at floor or above. No other takes part in removing those entries.
func (s *Span) needed(floor int) []*pivot {
	return slices.DeleteFunc(slices.Clone(s.taken), func(v *pivot) bool { return len(v.row) < floor })
}

// weights returns those of the vectors of the needed pivots whose sum has the given
// entries from floor up, or nil if there are none. It overwrites the entries.
func (s *Span) weights(needed []*pivot, entries []uint32, floor int) []uint32 {
	if s.reduce(entries, floor) >= 0 {
		return nil
	}
	s.work.load(entries)
	work, weights := batch{sum: s.work}, make([]uint32, len(needed))
	for i, v := range slices.Backward(needed) {
		at := len(v.row) - floor
		if weights[i] = s.p.Mul(work.at(at), v.inverse); weights[i] != 0 && len(v.multipliers) > 0 {
			work.add(at+1, s.p.Neg(weights[i]), v.multipliers)
		}
	}
	return weights
}

// height returns how many entries from floor up the target or a needed vector has.
func height(needed []*pivot, target []*big.Int, floor int) int {
	length := len(target)
	for _, v := range needed {
		length = max(length, len(v.vector))
	}
	return max(length-floor, 0)
}

// Solution is weights for the vectors of a [Span], by their indices, over one denominator.
// A weight may be nil for zero.
type Solution struct {
	Weights     []*big.Int
	Denominator *big.Int
}

func newSolution(needed []*pivot, weights []*big.Int, denominator *big.Int) Solution {
	solution := Solution{Denominator: denominator}
	for i, v := range needed {
		solution.Weights = append(append(solution.Weights, make([]*big.Int, v.index-len(solution.Weights))...), weights[i])
	}
	return solution
}

// Solve returns the combination that agrees with the target modulo p, in the entries from
// floor up. There must be one.
func (s *Span) Solve(target []*big.Int, floor int) Solution {
	needed := s.needed(floor)
	entries := make([]uint32, height(needed, target, floor))
	copy(entries, s.p.ints(target[min(floor, len(target)):]))
	var weights []*big.Int
	for _, w := range s.weights(needed, entries, floor) {
		weights = append(weights, big.NewInt(int64(w)))
	}
	return newSolution(needed, weights, big.NewInt(1))
}
