package hunt

import (
	"context"
	"slices"

	"example.com/lacuna/core/internal/modtable"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/semigroup"
)

// raise lifts a curve modulo a small prime to one with the same Γ and d(Ω), or returns nil. The
// lift is likely to be rational if it keeps what is simple: singular points at small integers,
// and zero coefficients. Chance decides which come first.
func raise(ctx context.Context, d dice, ideal semigroup.Ideal, image [][]uint32) *Approximation {
	p, gamma := d.p, ideal.Semigroup()
	centre, unit, centred := d.frame(image)
	image = basisModulo(ctx, p, gamma.Ideal(0), substituted(p, image, centre, unit), [][]uint32{{1}}, gamma.Generators())
	if image == nil {
		return nil
	}
	var scale [2]coefficientAt
	if unit == 0 {
		scale = normalize(p, image)
	}
	forms := basisModulo(ctx, p, ideal, image, derivatives(p, image), ideal.Generators())
	if forms == nil {
		return nil
	}
	c := newCircuit()
	curve := c.unknownTails(p, image, gamma.Contains)
	coefficients := slices.Clone(c.unknowns)
	var members [][]wire
	for _, f := range curve {
		members = append(members, c.derivative(f))
	}
	equations := c.closed(curve, ideal, c.unknownTails(p, forms, ideal.Contains), members)
	if len(curve) > 2 {
		equations = append(equations, c.closed(curve, gamma.Ideal(0), [][]wire{{one}}, nil)...)
	}

	var cuts, ofPlaces []wire
	if x := curve[0]; centred {
		cuts = append(cuts, x[len(x)-2])
	}
	for _, q := range singularPlaces(p, image, d.IntN(2) == 0) {
		if q[0] == 0 && !centred {
			cuts = append(cuts, c.singularAt(curve, q)...)
		} else {
			ofPlaces = append(ofPlaces, c.singularAt(curve, q)...)
		}
	}
	cuts = append(cuts, c.less(scale[0].of(curve), one, scale[1].of(curve)))
	if d.IntN(2) == 0 {
		d.Shuffle(len(coefficients), func(i, j int) { coefficients[i], coefficients[j] = coefficients[j], coefficients[i] })
	}
	if unit != 0 || d.IntN(2) == 0 {
		cuts = append(cuts, ofPlaces...)
	}
	cuts = append(cuts, coefficients...)
	for _, u := range slices.Concat(coefficients, c.unknowns[len(coefficients):]) {
		cuts = append(cuts, c.less(u, one, c.constant(c.start[u])))
	}
	return approximate(c, p, curve, equations, cuts)
}

// unknownTails returns monic polynomials with an unknown at each lower degree that is not cleared.
func (c *circuit) unknownTails(p modular.Prime, images [][]uint32, cleared func(int) bool) [][]wire {
	polynomials := make([][]wire, len(images))
	for i, image := range images {
		f := append(make([]wire, len(image)-1), one)
		for k := len(image) - 2; k >= 0; k-- {
			if !cleared(k) {
				f[k] = c.unknown(signed(p, image[k]))
			}
		}
		polynomials[i] = f
	}
	return polynomials
}

// singularAt lists polynomials that may vanish if the curve is singular at a place.
func (c *circuit) singularAt(curve [][]wire, q place) (cuts []wire) {
	divisor := make([]wire, len(q))
	for i, n := range q {
		divisor[i] = c.constant(n)
	}
	modulo := func(f []wire) []wire {
		return append(c.remainder(f, func(d int) []wire {
			if d+1 < len(q) {
				return nil
			}
			return slices.Concat(make([]wire, d+1-len(q)), divisor)
		}), 0, 0)
	}
	var speeds [][]wire
	for _, f := range curve {
		speed := modulo(c.derivative(f))
		cuts = append(cuts, modulo(f)[1], speed[0], speed[1])
		for _, other := range speeds {
			cuts = append(cuts, c.less(c.less(0, speed[0], other[1]), c.less(0, one, speed[1]), other[0]))
		}
		speeds = append(speeds, speed)
	}
	for _, f := range curve {
		second := c.derivative(c.derivative(f))
		cuts = append(cuts, modulo(second)[0], modulo(c.derivative(second))[0])
	}
	return cuts
}

// basisModulo returns the reduced elements of some degrees in a module, or nil if the context has ended.
func basisModulo(ctx context.Context, p modular.Prime, ideal semigroup.Ideal, curve, generators [][]uint32, wanted []int) (basis [][]uint32) {
	table, err := modtable.Solve(ctx, p, modtable.Problem{Algebra: curve, Generators: generators})
	if err != nil {
		return nil
	}
	s, m := make(span, slices.Max(wanted)+1), len(curve[0])-1
	for d := range s {
		switch {
		case ideal.Contains(d - m):
			s[d] = p.Product(s[d-m], p.Monic(curve[0]))
		case ideal.Contains(d):
			s[d] = p.Monic(table.Row(d))
		}
	}
	for _, d := range wanted {
		basis = append(basis, s.reduced(p, d))
	}
	return basis
}
