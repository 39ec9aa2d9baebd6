package lifting

import (
	"context"
	"math/big"
	"math/bits"
	"slices"

	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/progress"
)

// SolveExactly is [System.Solve] over ℚ, with proof, for a prime below [modular.Ceiling].
// It returns [ErrUnlucky] if there is no such combination.
//
// This is the method of Dixon, "Exact solution of linear equations using p-adic expansions",
// Numer. Math. 40 (1982). The weights are found one digit in base p at a time. The
// elimination gives the digit, and what is then left of the target is divided by p. After k
// digits, any integers congruent to a denominator times the weights solve the equations
// modulo pᵏ. If they are so small that no equation can add up to pᵏ, they solve them.
func (s *System) SolveExactly(ctx context.Context, target []*big.Int, floor int) (Solution, error) {
	needed := s.needed(floor)
	equations, slack := newEquations(s.p, needed, target, floor)
	expansion, entries := newExpansion(s.p, len(needed)), make([]uint32, len(equations))
	for step := 0; ; step++ {
		if err := progress.Report(ctx, "combining products, digit", step, 0); err != nil {
			return Solution{}, err
		}
		for i, e := range equations {
			entries[i] = uint32((e.rest[0] + int64(s.p)) % int64(s.p))
		}
		digits, ok := s.weights(needed, entries, floor)
		if !ok {
			return Solution{}, ErrUnlucky
		}
		for _, e := range equations {
			e.advance(int64(s.p), digits)
		}
		expansion.add(digits)
		weights, denominator, err := expansion.rationals(ctx, slack)
		if err != nil {
			return Solution{}, err
		}
		if denominator != nil {
			return s.solution(needed, weights, denominator), nil
		}
	}
}

// equation is one entry of all the vectors, in base p.
type equation struct {
	runs []digitRun
	// rest is what the digits so far leave of the target's entry, over the power of p
	// that they make up. Its own digits lie between ±p.
	rest []int64
}

// digitRun holds the digits at one place, of the vectors from some position on. They
// lie between ±p/2, and are so few that their products with residues add up in 63 bits.
type digitRun struct {
	place, from int
	digits      []int32
}

const maxRun = 240

// equations also returns how many bits a sum in an equation can have more than the weights.
func newEquations(p modular.Prime, needed []column, target []*big.Int, floor int) (equations []equation, slack int) {
	height := len(target)
	for _, c := range needed {
		height = max(height, len(c.vector))
	}
	equations = make([]equation, max(height-floor, 0))
	var digits []int32
	var scratch [3]big.Int
	for i := range equations {
		var places [][]int32
		for position, v := range needed {
			if floor+i < len(v.vector) {
				digits, slack = balanced(p, digits[:0], v.vector[floor+i], &scratch), max(slack, v.vector[floor+i].BitLen())
				for place, digit := range digits {
					if place == len(places) {
						places = append(places, make([]int32, len(needed)))
					}
					places[place][position] = digit
				}
			}
		}
		digits = digits[:0]
		if floor+i < len(target) {
			digits, slack = balanced(p, digits, target[floor+i], &scratch), max(slack, target[floor+i].BitLen())
		}
		equations[i] = newEquation(places, digits)
	}
	return equations, slack + bits.Len(uint(len(needed)+1))
}

// balanced appends the digits of n in base p, between ±p/2.
func balanced(p modular.Prime, digits []int32, n *big.Int, scratch *[3]big.Int) []int32 {
	rest, base, low := scratch[0].Abs(n), scratch[1].SetInt64(int64(p)), &scratch[2]
	for carry := int64(0); rest.Sign() != 0 || carry != 0; {
		rest.QuoRem(rest, base, low)
		digit := low.Int64() + carry
		carry = 0
		if digit > int64(p/2) {
			digit, carry = digit-int64(p), 1
		}
		digits = append(digits, int32(digit)*int32(n.Sign()))
	}
	return digits
}

func newEquation(places [][]int32, target []int32) equation {
	e := equation{rest: make([]int64, max(len(places), len(target))+2)}
	for place, digit := range target {
		e.rest[place] = int64(digit)
	}
	for place, digits := range places {
		for from := 0; from < len(digits); from++ {
			if digits[from] == 0 {
				continue
			}
			to := min(from+maxRun, len(digits))
			for digits[to-1] == 0 {
				to--
			}
			e.runs, from = append(e.runs, digitRun{place, from, slices.Clone(digits[from:to])}), to-1
		}
	}
	return e
}

// advance subtracts the vectors times the next digits of their weights, and divides by p.
func (e equation) advance(p int64, weights []uint32) {
	carry := func(place int, value int64) {
		over := value / p
		e.rest[place], e.rest[place+1] = value-over*p, e.rest[place+1]+over
	}
	for _, run := range e.runs {
		carry(run.place, e.rest[run.place]-shortSignedDot(run.digits, weights[run.from:]))
	}
	for place := range len(e.rest) - 1 {
		carry(place, e.rest[place])
	}
	if e.rest[0] != 0 {
		panic("lifting: the digits do not solve the equation")
	}
	e.rest[copy(e.rest, e.rest[1:])] = 0
}
