package semigroup

import "slices"

// groups holds the partial counts that differ only in their bounds on the class to be
// chosen. A height takes them all to the same key, so they are added up before that is sought.
type groups struct {
	// bases holds the keys without those bounds.
	bases partials
	// first and next chain the positions of a group's members, and end with −1.
	first, next []int32
	// sums holds a count for each height.
	sums       []uint64
	countWords int
}

func (g *groups) gather(counts *partials, c *choice, countWords int) {
	g.bases.reset(len(c.entering), 0, counts.length/2)
	g.first, g.next = g.first[:0], slices.Grow(g.next[:0], counts.length)
	g.sums, g.countWords = make([]uint64, (c.heights.high+1)*countWords), countWords
	base := make([]uint64, len(c.entering))
	for i := range counts.length {
		bounds, _ := counts.entry(i)
		c.begin(base, bounds)
		if at := *g.bases.find(base); at != 0 {
			g.next, g.first[at-1] = append(g.next, g.first[at-1]), int32(i)
		} else {
			g.bases.add(base, nil, counts.length)
			g.next, g.first = append(g.next, -1), append(g.first, int32(i))
		}
	}
}

// sum adds up a group for [groups.ways], and returns its base and the range of its heights.
func (g *groups) sum(group int, counts *partials, c *choice) (base []uint64, all interval) {
	clear(g.sums)
	all = interval{c.heights.high + 1, -1}
	for i := g.first[group]; i >= 0; i = g.next[i] {
		bounds, count := counts.entry(int(i))
		heights := c.allowed(bounds)
		for height := heights.low; height <= heights.high; height++ {
			addWords(g.ways(height), count)
		}
		all = interval{min(all.low, heights.low), max(all.high, heights.high)}
	}
	base, _ = g.bases.entry(group)
	return base, all
}

// ways returns the count for a height, in the last group that was added up.
func (g *groups) ways(height int) []uint64 { return g.sums[height*g.countWords:][:g.countWords] }
