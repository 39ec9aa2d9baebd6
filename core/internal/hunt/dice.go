package hunt

import (
	"math/rand/v2"

	"example.com/lacuna/core/internal/modular"
)

// dice draws small rational numbers, as residues. Modulo any large prime, what it draws depends on
// the seed alone. Modulo a small one it draws all residues.
type dice struct {
	*rand.Rand
	p modular.Prime
}

func newDice(p modular.Prime, seed uint64) dice { return dice{rand.New(rand.NewPCG(seed, 1703)), p} }

func isSmall(p modular.Prime) bool { return p < 1<<16 }

func residue(p modular.Prime, n int) uint32 { return uint32((n%int(p) + int(p)) % int(p)) }

// small draws a positive integer, with the chance halving at each.
func (d dice) small() int {
	n := 1
	for d.IntN(2) == 0 {
		n++
	}
	return n
}

// number draws a nonzero number, mostly an integer.
func (d dice) number() uint32 {
	if isSmall(d.p) {
		return 1 + d.Uint32N(uint32(d.p)-1)
	}
	c := residue(d.p, d.small()*(2*d.IntN(2)-1))
	if d.IntN(4) == 0 {
		return d.p.Mul(c, d.p.Inv(uint32(d.small()+1)))
	}
	return c
}

// mix adds multiples of some of the rows to f, the fewer the likelier. Nil rows are skipped.
func (d dice) mix(f []uint32, rows [][]uint32) []uint32 {
	share := d.IntN(4)
	if isSmall(d.p) {
		share += d.IntN(4)
	}
	for _, row := range rows {
		if row != nil && d.IntN(4) < share {
			f = addScaled(d.p, f, d.number(), row)
		}
	}
	return f
}

// A place is a small monic integer polynomial, constant first. Its one or two roots are values of t.
type place []int

// places holds the irreducible ones that are planted, simplest first.
var places = []place{
	{0, 1}, {-1, 1}, {1, 1}, {-2, 1}, {2, 1}, {1, 0, 1}, {1, 1, 1}, {-3, 1}, {3, 1}, {-2, 0, 1}, {-1, -1, 1}, {-3, 0, 1},
	{1, -1, 1}, {2, 0, 1}, {3, 0, 1}, {-1, 1, 1}, {-4, 1}, {4, 1}, {-5, 0, 1}, {2, 1, 1}, {2, -2, 1}, {-5, 1}, {5, 0, 1},
}

func (q place) modulo(p modular.Prime) []uint32 {
	f := make([]uint32, len(q))
	for i, c := range q {
		f[i] = residue(p, c)
	}
	return f
}

// place draws one, the simpler the likelier.
func (d dice) place() []uint32 {
	switch {
	case !isSmall(d.p):
		return places[d.IntN(1+d.IntN(len(places)))].modulo(d.p)
	case d.IntN(4) > 0:
		return []uint32{d.Uint32N(1 + d.Uint32N(uint32(d.p))), 1}
	}
	for {
		if q := []uint32{d.number(), d.Uint32N(uint32(d.p)), 1}; isIrreducible(d.p, q) {
			return q
		}
	}
}

// product draws a product of powers of places.
func (d dice) product(degree int) []uint32 {
	f := []uint32{1}
	for len(f) <= degree {
		q := d.place()
		for n := d.small(); n > 0 && len(f)+len(q)-2 <= degree; n-- {
			f = d.p.Product(f, q)
		}
	}
	return f
}
