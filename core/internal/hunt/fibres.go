package hunt

import (
	"slices"

	"example.com/lacuna/core/internal/modular"
)

// specialFibres groups the places by the value of x, each as often as it divides x minus
// that value. It keeps the groups that can hold a singular point.
func specialFibres(p modular.Prime, x []uint32) (special [][][]uint32) {
	var values []uint32
	fibres, derivative := map[uint32][][]uint32{}, p.Derivative(x)
	for _, place := range places {
		q := place.modulo(p)
		if value, ok := constantOn(p, x, q); ok {
			if fibres[value] == nil {
				values = append(values, value)
			}
			fibres[value] = append(fibres[value], q)
		} else if value, slope := remainder(p, derivative, q); value == 0 && slope == 0 {
			special = append(special, [][]uint32{p.Product(q, q)}) // conjugate critical points
		}
	}
	for _, value := range values {
		if fibre, _ := divide(p, p.Difference(x, []uint32{value}), fibres[value]); len(fibre) > 1 || len(fibre[0]) > 2 {
			special = append(special, fibre)
		}
	}
	return special
}

// allFibres is [specialFibres] modulo a small prime, where every value of t can be tried.
// A fibre is listed about as often as it has pairs, and more often if it has a critical point.
func allFibres(p modular.Prime, x []uint32) (special [][][]uint32) {
	roots, derivative := make([][][]uint32, p), p.Derivative(x)
	var critical [][]uint32
	for t := range uint32(p) {
		q, value := []uint32{p.Neg(t), 1}, p.At(x, t)
		if roots[value] = append(roots[value], q); p.At(derivative, t) == 0 {
			critical = append(critical, q)
			special = append(special, slices.Repeat([][][]uint32{{q, q}}, 5)...)
		}
	}
	for value, linear := range roots {
		if linear == nil {
			continue
		}
		fibre, rest := divide(p, p.Difference(x, []uint32{uint32(value)}), linear)
		if len(rest) == 3 {
			fibre = append(fibre, rest)
		} else if len(rest) == 4 {
			special = append(special, [][]uint32{rest})
		}
		special = append(special, slices.Repeat([][][]uint32{fibre}, min(len(fibre)*(len(fibre)-1)/2, 2*len(fibre)))...)
	}
	if _, rest := divide(p, derivative, critical); len(rest) > 1 {
		special = append(special, [][]uint32{p.Product(rest, rest)})
	}
	return special
}

// divide takes each place out of f as often as it can, and returns those factors and the monic rest.
func divide(p modular.Prime, f []uint32, places [][]uint32) (factors [][]uint32, rest []uint32) {
	for _, q := range places {
		for value, slope := remainder(p, f, q); value == 0 && slope == 0; value, slope = remainder(p, f, q) {
			f, _ = p.DivMod(f, q)
			factors = append(factors, q)
		}
	}
	return factors, p.Monic(f)
}

// congruent returns the subspace of those y that are polynomials in x modulo h.
func (s span) congruent(p modular.Prime, x, h []uint32) span {
	powers := make(span, len(h)-1)
	for f := []uint32{1}; len(powers) > 0; {
		rest, _ := powers.reduce(p, f)
		if rest = modular.Trim(rest); len(rest) == 0 {
			break
		}
		powers[len(rest)-1] = p.Monic(rest)
		_, f = p.DivMod(p.Product(f, x), h)
	}
	// Each y carries its residue in front of it, where the conditions can read it.
	both := make(span, len(s))
	for d, y := range s {
		if y != nil {
			_, r := p.DivMod(y, h)
			r, _ = powers.reduce(p, r)
			both[d] = slices.Concat(r, make([]uint32, len(powers)-len(r)), y)
		}
	}
	for i := range powers {
		both = both.kernel(p, both.values(func(f []uint32) uint32 { return coefficient(f, i) }))
	}
	for d, f := range both {
		both[d] = f[min(len(f), len(powers)):]
	}
	return both
}
