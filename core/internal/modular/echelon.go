package modular

import "slices"

// Echelon is Gaussian elimination on vectors that come one at a time, from the last entry
// down. It takes those that are independent of the ones before. It keeps its multipliers, as
// an LU decomposition does, so it can write any member of the span in the vectors taken.
//
// Vectors may differ in length, and are never changed or kept.
type Echelon struct {
	p Prime
	// pivots[i] is the one that ends at entry i, and taken lists them as they came.
	pivots, taken []*pivot
	// height is the length of the longest vector taken.
	height int
	work   *Sum
	// multipliers holds those of the latest reduction, each at the entry that it removed.
	multipliers []uint32
}

// pivot is a vector, less multiples of earlier pivots that end higher, made monic.
type pivot struct {
	// row lacks its last entry, which was 1/inverse.
	row     []uint32
	inverse uint32
	// multipliers[i] is that of the pivot that ends at len(row) + 1 + i.
	multipliers []uint32
}

// NewEchelon returns the span of no vector.
func NewEchelon(p Prime) *Echelon { return &Echelon{p: p, work: NewSum(p)} }

// Rank returns the number of vectors taken.
func (e *Echelon) Rank() int { return len(e.taken) }

// End returns the last entry that is left of v once the pivots have removed what they
// can from its end, or −1 for a member of the span.
func (e *Echelon) End(v []uint32) int { return e.reduce(v, 0) }

// Add takes v, unless it is a member of the span, and returns its [Echelon.End].
func (e *Echelon) Add(v []uint32) int {
	end := e.reduce(v, 0)
	if end < 0 {
		return end
	}
	added := &pivot{
		row:         e.work.Residues(make([]uint32, 0, end), end),
		inverse:     e.p.Inv(e.work.At(end)),
		multipliers: slices.Clone(Trim(e.multipliers[end+1:])),
	}
	e.p.Scale(added.row, added.inverse)
	for len(e.pivots) <= end {
		e.pivots = append(e.pivots, nil)
	}
	e.pivots[end] = added
	e.taken = append(e.taken, added)
	e.height = max(e.height, len(v))
	return end
}

// Relation is [Echelon.Add] for callers that seek dependencies. It returns nil if it takes v.
// Otherwise it returns r with r[0]·v₀ + r[1]·v₁ + … + v = 0, for the vectors vᵢ taken. The last
// entry of r is the 1 that stands before v.
func (e *Echelon) Relation(v []uint32) []uint32 {
	if e.Add(v) >= 0 {
		return nil
	}
	weights := e.substituteBack(0)
	e.p.Scale(weights, e.p.Neg(1))
	return append(weights, 1)
}

// Solve returns a weight for each vector taken, such that their sum has the given entries
// from floor up. It reports false if there is none. A vector whose end was below floor has weight 0.
func (e *Echelon) Solve(entries []uint32, floor int) ([]uint32, bool) {
	if e.reduce(entries, floor) >= 0 {
		return nil, false
	}
	return e.substituteBack(floor), true
}

// reduce takes the entries of a vector from floor up. It removes them from the top, as far
// as pivots reach them, and returns the position among them of the first that stays.
func (e *Echelon) reduce(entries []uint32, floor int) int {
	e.multipliers = append(e.multipliers[:0], entries...)
	e.work.Load(entries)
	i := len(entries) - 1
	for ; i >= 0; i-- {
		c := e.work.At(i)
		e.multipliers[i] = c
		if c == 0 {
			continue
		}
		if floor+i >= len(e.pivots) || e.pivots[floor+i] == nil {
			break
		}
		e.work.Add(0, e.p.Neg(c), e.pivots[floor+i].row[floor:])
	}
	return i
}

// substituteBack turns the multipliers of a complete reduction, which are weights for the
// pivots, into weights for the vectors that those came from. The latest pivot goes first.
func (e *Echelon) substituteBack(floor int) []uint32 {
	for len(e.multipliers) < e.height-floor {
		e.multipliers = append(e.multipliers, 0)
	}
	e.work.Load(e.multipliers)
	weights := make([]uint32, len(e.taken), len(e.taken)+1)
	for i, v := range slices.Backward(e.taken) {
		end := len(v.row) - floor
		if end < 0 {
			continue
		}
		weights[i] = e.p.Mul(e.work.At(end), v.inverse)
		if weights[i] != 0 && len(v.multipliers) > 0 {
			e.work.Add(end+1, e.p.Neg(weights[i]), v.multipliers)
		}
	}
	return weights
}
