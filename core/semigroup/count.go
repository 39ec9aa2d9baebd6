package semigroup

import (
	"context"
	"math/big"
	"math/bits"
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
	// A key packs the bounds on the frontier, in slots of two numbers of width bits each.
	// slots holds the class in each, or −1.
	slots []int
	width int
}

// link says that the height of class lies within offsets of this class's height.
type link struct {
	class   int
	offsets interval
}

type interval struct{ low, high int }

// slot is the place in a key of the bounds on one class.
type slot struct {
	word         int
	shift, width uint8
}

func (s slot) get(key []uint64) interval {
	packed, mask := key[s.word]>>(s.shift&63), uint64(1)<<(s.width&63)-1
	return interval{int(packed & mask), int(packed >> (s.width & 63) & mask)}
}

func (s slot) set(key []uint64, bounds interval) {
	packed, mask := uint64(bounds.low)|uint64(bounds.high)<<(s.width&63), uint64(1)<<(2*s.width&63)-1
	key[s.word] = key[s.word]&^(mask<<(s.shift&63)) | packed<<(s.shift&63)
}

func newSweep(bottom Ideal) *sweep {
	m := len(bottom.apery)
	s := &sweep{links: make([][]link, m), chosen: make([]bool, m)}
	far := slices.Max(bottom.apery)
	s.width = bits.Len(uint(far/m + 1))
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
	before, after, alike, exact := new(partials), new(partials), new(groups), true
	before.reset(0, 1, 1)
	before.add(nil, []uint64{1}, 1)
	for done := range s.links {
		c := s.choose(s.nextClass())
		most := before.total().BitLen() + bits.Len(uint(c.heights.high))
		after.reset(len(c.entering), max(before.countWords, most/64+1), before.length)
		alike.gather(before, &c, after.countWords)
		key := make([]uint64, after.keyWords)
		for group := range alike.bases.length {
			if group%4096 == 0 {
				if err := progress.Report(ctx, "counting ideals", done, len(s.links)); err != nil {
					return Count{}, err
				}
			}
			base, heights := alike.sum(group, before, &c)
			// The greatest heights go first. They extend to the bottom ideal,
			// so a count that is cut short never drops to zero.
			for height := heights.high; height >= heights.low; height-- {
				if ways := alike.ways(height); slices.Max(ways) > 0 && c.narrow(key, base, height) && !after.add(key, ways, maxStates) {
					exact = false
				}
			}
		}
		before, after = after, before
	}
	return Count{before.total(), exact}, nil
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

// choice is what choosing the height of one class does to a key.
type choice struct {
	// from holds the bounds on the class if it was in the frontier. Otherwise they are heights.
	from    *slot
	heights interval
	// entering is a key with just the first bounds on the classes that join the frontier.
	entering []uint64
	links    []slotLink
}

type slotLink struct {
	slot
	offsets interval
}

func (s *sweep) choose(class int) choice {
	c, perWord := choice{heights: s.start[class]}, 32/s.width
	slotOf := func(class int) slot {
		i := slices.Index(s.slots, class)
		return slot{i / perWord, uint8(i % perWord * 2 * s.width), uint8(s.width)}
	}
	s.chosen[class] = true
	if i := slices.Index(s.frontier, class); i >= 0 {
		c.from = new(slotOf(class))
		s.frontier, s.slots[slices.Index(s.slots, class)] = slices.Delete(s.frontier, i, i+1), -1
	}
	known := len(s.frontier)
	for _, l := range s.links[class] {
		if s.chosen[l.class] {
			continue
		}
		if !slices.Contains(s.frontier, l.class) {
			if !slices.Contains(s.slots, -1) {
				s.slots = append(s.slots, -1)
			}
			s.frontier, s.slots[slices.Index(s.slots, -1)] = append(s.frontier, l.class), l.class
		}
		c.links = append(c.links, slotLink{slotOf(l.class), l.offsets})
	}
	c.entering = make([]uint64, (len(s.slots)+perWord-1)/perWord)
	for _, joined := range s.frontier[known:] {
		slotOf(joined).set(c.entering, s.start[joined])
	}
	return c
}

// allowed returns the heights that some bounds leave to the class.
func (c *choice) allowed(bounds []uint64) interval {
	if c.from == nil {
		return c.heights
	}
	return c.from.get(bounds)
}

// begin moves bounds to the new frontier, in base.
func (c *choice) begin(base, bounds []uint64) {
	clear(base[copy(base, bounds):])
	if c.from != nil {
		c.from.set(base, interval{})
	}
	for i, word := range c.entering {
		base[i] |= word
	}
}

// narrow writes the bounds that hold once the class has the given height, and
// reports whether they can be met.
func (c *choice) narrow(key, base []uint64, height int) bool {
	copy(key, base)
	for _, l := range c.links {
		b := l.get(key)
		b.low, b.high = max(b.low, height+l.offsets.low), min(b.high, height+l.offsets.high)
		if b.low > b.high {
			return false
		}
		l.set(key, b)
	}
	return true
}
