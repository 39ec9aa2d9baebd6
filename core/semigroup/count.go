package semigroup

import (
	"context"
	"encoding/binary"
	"math/big"
	"slices"

	"example.com/lacuna/core/internal/progress"
)

// Count is the size of a lattice. When Exact is false the count was cut short,
// and Value is a lower bound.
type Count struct {
	Value *big.Int
	Exact bool
}

// Count counts the ideals without listing them. It keeps at most maxStates
// partial counts at a time, and gives a lower bound when it would need more.
func (l Lattice) Count(ctx context.Context, maxStates int) (Count, error) {
	if s := l.bottom.s; len(s.generators) == 2 && l.bottom.Equal(s.Exact()) {
		// Staircases in the triangle of gaps are rational Dyck paths.
		m, n := int64(s.generators[0]), int64(s.generators[1])
		paths := new(big.Int).Binomial(m+n, m)
		return Count{paths.Quo(paths, big.NewInt(m+n)), true}, nil
	}
	return newSweep(l.bottom).run(ctx, maxStates)
}

// An ideal is a choice, for each class r modulo m, of the height h of its least
// element r + h·m. Closure under a generator bounds one height by another. The
// sweep chooses the heights one class at a time, and merges the choices that
// leave the same bounds on the classes still to come.
type sweep struct {
	links  [][]link
	start  []interval
	chosen []bool
	// frontier lists the open classes that have a chosen neighbour.
	frontier []int
}

// link says that the height of class lies within offsets of this class's height.
type link struct {
	class   int
	offsets interval
}

type interval struct{ low, high int }

// partial counts the choices that leave the same bounds on the frontier.
type partial struct {
	bounds string
	ways   *big.Int
}

func newSweep(bottom Ideal) *sweep {
	m := len(bottom.apery)
	s := &sweep{links: make([][]link, m), chosen: make([]bool, m)}
	far := slices.Max(bottom.apery)
	for class, w := range bottom.apery {
		s.start = append(s.start, interval{0, w / m})
		for _, g := range bottom.s.generators[1:] {
			next, carry := (class+g)%m, (class+g)/m
			if bottom.apery[next]/m > carry { // otherwise the bound always holds
				s.links[class] = append(s.links[class], link{next, interval{-far, carry}})
				s.links[next] = append(s.links[next], link{class, interval{-carry, far}})
			}
		}
	}
	return s
}

func (s *sweep) run(ctx context.Context, maxStates int) (Count, error) {
	partials, exact := []partial{{"", big.NewInt(1)}}, true
	bounds, narrowed := slices.Clone(s.start), slices.Clone(s.start)
	var key []byte
	for step := range s.links {
		class, before := s.nextClass(), s.frontier
		s.choose(class)
		var merged []partial
		index := map[string]int{}
		for i, p := range partials {
			if i%1024 == 0 {
				if err := progress.Report(ctx, "counting ideals", step, len(s.links)); err != nil {
					return Count{}, err
				}
			}
			decodeBounds(p.bounds, before, bounds)
			// The greatest heights go first. They extend to the bottom ideal,
			// so a count that is cut short never drops to zero.
			for height := bounds[class].high; height >= bounds[class].low; height-- {
				if !s.narrow(narrowed, bounds, class, height) {
					continue
				}
				key = encodeBounds(key[:0], s.frontier, narrowed)
				if at, ok := index[string(key)]; ok {
					merged[at].ways.Add(merged[at].ways, p.ways)
				} else if len(merged) < maxStates {
					merged = append(merged, partial{string(key), new(big.Int).Set(p.ways)})
					index[merged[len(merged)-1].bounds] = len(merged) - 1
				} else {
					exact = false
				}
			}
		}
		partials = merged
	}
	return Count{partials[0].ways, exact}, nil
}

// nextClass picks the open class that widens the frontier least.
func (s *sweep) nextClass() int {
	inFrontier := make([]bool, len(s.links))
	for _, class := range s.frontier {
		inFrontier[class] = true
	}
	best, bestGrowth := -1, 0
	for _, class := range slices.Concat(s.frontier, s.open()) {
		growth := 0
		if inFrontier[class] {
			growth--
		}
		for _, l := range s.links[class] {
			if !s.chosen[l.class] && !inFrontier[l.class] {
				growth++
			}
		}
		if s.start[class].high == 0 {
			return class // a single choice, so it splits no partial count
		}
		if best < 0 || growth < bestGrowth {
			best, bestGrowth = class, growth
		}
	}
	return best
}

func (s *sweep) open() []int {
	var classes []int
	for class, chosen := range s.chosen {
		if !chosen {
			classes = append(classes, class)
		}
	}
	slices.SortStableFunc(classes, func(a, b int) int { return s.start[a].high - s.start[b].high })
	return classes
}

func (s *sweep) choose(class int) {
	s.chosen[class] = true
	s.frontier = slices.DeleteFunc(slices.Clone(s.frontier), func(c int) bool { return c == class })
	for _, l := range s.links[class] {
		if !s.chosen[l.class] && !slices.Contains(s.frontier, l.class) {
			s.frontier = append(s.frontier, l.class)
		}
	}
}

// narrow writes the bounds that hold once class has the given height, and
// reports whether they can be met.
func (s *sweep) narrow(narrowed, bounds []interval, class, height int) bool {
	for _, c := range s.frontier {
		narrowed[c] = bounds[c]
	}
	for _, l := range s.links[class] {
		if s.chosen[l.class] {
			continue
		}
		b := &narrowed[l.class]
		b.low, b.high = max(b.low, height+l.offsets.low), min(b.high, height+l.offsets.high)
		if b.low > b.high {
			return false
		}
	}
	return true
}

func encodeBounds(key []byte, frontier []int, bounds []interval) []byte {
	for _, class := range frontier {
		key = binary.AppendUvarint(key, uint64(bounds[class].low))
		key = binary.AppendUvarint(key, uint64(bounds[class].high))
	}
	return key
}

func decodeBounds(key string, frontier []int, bounds []interval) {
	rest := []byte(key)
	next := func() int {
		value, size := binary.Uvarint(rest)
		rest = rest[size:]
		return int(value)
	}
	for _, class := range frontier {
		bounds[class] = interval{next(), next()}
	}
}
