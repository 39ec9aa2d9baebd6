package lifting

import (
	"math/big"

	"example.com/lacuna/core/internal/modular"
)

// System is a linear system whose columns are vectors of integers that come one at a time.
// Elimination modulo a prime picks independent ones, and [System.SolveExactly] then
// combines those over ℚ.
type System struct {
	p       modular.Prime
	echelon *modular.Echelon
	// taken lists the vectors in the echelon, and offered counts all.
	taken   []column
	offered int
}

type column struct {
	vector []*big.Int
	// index counts the vectors that were offered before, and rank those that were taken.
	index, rank int
	// end is the entry of its pivot.
	end int
}

// NewSystem returns one without vectors.
func NewSystem(p modular.Prime) *System { return &System{p: p, echelon: modular.NewEchelon(p)} }

// End is [modular.Echelon.End] for the vector modulo p.
func (s *System) End(vector []*big.Int) int { return s.echelon.End(s.p.Ints(vector)) }

// Add offers one more vector, and returns its [System.End].
func (s *System) Add(vector []*big.Int) int {
	end := s.echelon.Add(s.p.Ints(vector))
	if end >= 0 {
		s.taken = append(s.taken, column{vector, s.offered, len(s.taken), end})
	}
	s.offered++
	return end
}

// needed returns the vectors whose pivots are at floor or above. No other takes part in removing those entries.
func (s *System) needed(floor int) []column {
	var needed []column
	for _, c := range s.taken {
		if c.end >= floor {
			needed = append(needed, c)
		}
	}
	return needed
}

// weights returns those of the needed vectors whose sum has the given entries modulo p,
// from floor up. It reports false if there are none.
func (s *System) weights(needed []column, entries []uint32, floor int) ([]uint32, bool) {
	weights, ok := s.echelon.Solve(entries, floor)
	if !ok {
		return nil, false
	}
	for i, c := range needed {
		weights[i] = weights[c.rank]
	}
	return weights[:len(needed)], true
}

// Solution is a weight for each vector that a [System] was offered, over one denominator.
// A weight may be nil for zero.
type Solution struct {
	Weights     []*big.Int
	Denominator *big.Int
}

func (s *System) solution(needed []column, weights []*big.Int, denominator *big.Int) Solution {
	solution := Solution{make([]*big.Int, s.offered), denominator}
	for i, c := range needed {
		solution.Weights[c.index] = weights[i]
	}
	return solution
}

// Solve returns the combination that agrees with the target modulo p, in the entries from
// floor up. There must be one.
func (s *System) Solve(target []*big.Int, floor int) Solution {
	needed := s.needed(floor)
	residues, _ := s.weights(needed, s.p.Ints(target[min(floor, len(target)):]), floor)
	weights := make([]*big.Int, len(residues))
	for i, w := range residues {
		weights[i] = big.NewInt(int64(w))
	}
	return s.solution(needed, weights, big.NewInt(1))
}
