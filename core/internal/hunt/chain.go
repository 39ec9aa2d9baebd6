package hunt

import (
	"context"
	"fmt"
	"slices"

	"example.com/lacuna/core/internal/modtable"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/semigroup"
)

// A link is an algebra on the way from K[t] down to one with the wanted semigroup. Each
// is the kernel of a gluing or of a derivation in the one before, and has one degree less.
type link struct {
	parent *link
	seed   uint64
	// basis reaches the last generator of every semigroup on the way.
	basis span
	genus int
}

// A pool keeps a few links for each pair of Γ and d(Ω), and continues from them.
// So a rare algebra gets as many tries as a common one.
type pool struct {
	ctx     context.Context
	p       modular.Prime
	gamma   semigroup.Semigroup
	root    *link
	shelves [][]*link
	index   map[string]int
}

const (
	shelfSize   = 8
	maxShelves  = 1 << 12
	stepTries   = 6
	gluingTries = 40
)

func newPool(ctx context.Context, p modular.Prime, gamma semigroup.Semigroup) *pool {
	root := &link{basis: make(span, gamma.Conductor()+gamma.Multiplicity())}
	for d := range root.basis {
		root.basis[d] = power(d)
	}
	return &pool{ctx, p, gamma, root, [][]*link{{root}}, map[string]int{}}
}

func (o *pool) draw(seed uint64) (recipe, [][]uint32) {
	d := newDice(o.p, seed)
	shelf := o.shelves[d.IntN(len(o.shelves))]
	l := shelf[d.IntN(len(shelf))]
	for failures := 0; l.genus < o.gamma.Genus(); {
		next := &link{parent: l, seed: d.Uint64(), genus: l.genus + 1}
		if next.basis = o.step(newDice(o.p, next.seed), l.basis); next.basis == nil {
			if failures++; failures == stepTries || o.ctx.Err() != nil {
				return nil, nil
			}
			continue
		}
		if l, failures = next, 0; l.genus < o.gamma.Genus() {
			o.keep(d, l)
		}
	}
	return func(q modular.Prime) [][]uint32 { return o.replay(q, l).generators(q) }, l.basis.generators(o.p)
}

func (o *pool) replay(q modular.Prime, l *link) span {
	if l.parent == nil {
		return l.basis
	}
	if before := o.replay(q, l.parent); before != nil {
		return o.step(newDice(q, l.seed), before)
	}
	return nil
}

func (o *pool) keep(d dice, l *link) {
	curve := l.basis.generators(o.p)
	key := fmt.Sprint(degrees(curve), derivativeDegrees(o.ctx, o.p, curve))
	i, met := o.index[key]
	switch {
	case !met && len(o.shelves) < maxShelves:
		o.index[key], o.shelves = len(o.shelves), append(o.shelves, []*link{l})
	case !met:
	case len(o.shelves[i]) < shelfSize:
		o.shelves[i] = append(o.shelves[i], l)
	default:
		// Half of a shelf goes to short curves, and half to the latest.
		if j := d.IntN(shelfSize); j%2 == 0 || weight(o.p, curve) < weight(o.p, o.shelves[i][j].basis.generators(o.p)) {
			o.shelves[i][j] = l
		}
	}
}

// step returns a subalgebra that lacks one more gap of the wanted semigroup, or nil.
func (o *pool) step(d dice, algebra span) span {
	var values []uint32
	if d.IntN(3) == 0 {
		values = o.gluing(d, algebra)
	} else {
		algebra, values = o.derivation(d, algebra)
	}
	if lost := firstNonzero(values); lost < 0 || o.gamma.Contains(lost) {
		return nil
	}
	return algebra.kernel(d.p, values)
}

// pair draws two values of t, as the roots of a quadratic.
func (d dice) pair() []uint32 {
	for {
		if q := d.place(); len(q) == 3 {
			return q
		} else if other := d.place(); len(other) == 2 {
			return d.p.Product(q, other)
		}
	}
}

// gluing returns the values of f(α) − f(β), for a pair at which the wanted degrees survive.
func (o *pool) gluing(d dice, algebra span) []uint32 {
	kept := slices.Clone(algebra)
	// Aim at one gap, as the low ones would otherwise always go first.
	for gaps := o.gamma.Gaps(); len(kept) == len(algebra); {
		if gap := gaps[d.IntN(len(gaps))]; algebra[gap] != nil {
			kept = kept[:gap]
		}
	}
	for range gluingTries {
		q := d.pair()
		slope := func(f []uint32) uint32 { _, slope := remainder(d.p, f, q); return slope }
		if !slices.ContainsFunc(kept, func(f []uint32) bool { return slope(f) != 0 }) {
			return algebra.values(slope)
		}
	}
	return nil
}

// derivation returns a basis of the algebra, and on it the values of a derivation at a point.
func (o *pool) derivation(d dice, algebra span) (span, []uint32) {
	p, q := d.p, d.place()
	for slices.ContainsFunc(algebra, func(f []uint32) bool { _, ok := constantOn(p, f, q); return !ok }) {
		q = d.place()
	}
	// The maximal ideal has a basis of x, of one row in each other class, and of their
	// multiples by x. A derivation is a form on it that vanishes on products.
	m := 1 + slices.IndexFunc(algebra[1:], func(f []uint32) bool { return f != nil })
	centred, forms := make(span, 2*len(algebra)), make(span, len(algebra))
	var rows []int
	for degree := 1; degree < len(centred); degree++ {
		if degree > m && centred[degree-m] != nil {
			centred[degree] = p.Product(centred[m], centred[degree-m])
		} else if degree < len(algebra) && algebra[degree] != nil {
			f := algebra.reduced(p, degree)
			value, _ := constantOn(p, f, q)
			f[0] = p.Sub(f[0], value)
			// A form is stored from the top down, so that its degree is the first that it loses.
			centred[degree], forms[len(forms)-1-degree], rows = f, power(len(forms)-1-degree), append(rows, degree)
		}
	}
	for i, a := range rows[1:] {
		for _, b := range rows[1+i:] {
			_, multiples := centred.reduce(p, p.Product(centred[a], centred[b]))
			forms = forms.killing(p, multiples)
		}
	}
	if d.IntN(3) > 0 {
		for _, multiples := range o.lowDifferentials(p, centred, rows, 1+d.IntN(o.gamma.Conductor())) {
			forms = forms.killing(p, multiples)
		}
	}
	rows = slices.DeleteFunc(rows, func(degree int) bool { return forms[len(forms)-1-degree] == nil || o.gamma.Contains(degree) })
	if len(rows) == 0 {
		return nil, nil
	}
	top := len(forms) - 1 - rows[d.IntN(len(rows))]
	values := make([]uint32, len(forms))
	copy(values, d.mix(forms[top], forms[:top]))
	slices.Reverse(values)
	centred[0] = power(0)
	return centred[:len(algebra)], values
}

// killing returns the forms, stored from the top down, that vanish on a vector.
func (s span) killing(p modular.Prime, vector []uint32) span {
	return s.kernel(p, s.values(func(form []uint32) (sum uint32) {
		for k, c := range form {
			sum = p.Add(sum, p.Mul(c, coefficient(vector, len(s)-1-k)))
		}
		return sum
	}))
}

// lowDifferentials returns the combinations of the rows of a maximal ideal 𝔪 whose derivatives have degrees
// below the bound, modulo 𝔪Ω. The kernel of a derivation that kills them tends to keep those degrees in its Ω.
func (o *pool) lowDifferentials(p modular.Prime, centred span, rows []int, bound int) span {
	var problem modtable.Problem
	for _, a := range rows {
		problem.Algebra = append(problem.Algebra, centred[a])
		for _, b := range rows {
			problem.Generators = append(problem.Generators, p.Product(centred[a], p.Derivative(centred[b])))
		}
	}
	table, err := modtable.Solve(o.ctx, p, problem)
	if err != nil {
		return nil
	}
	products, m := make(span, slices.Max(rows)), rows[0]
	for degree := range products {
		if degree >= m && products[degree-m] != nil {
			products[degree] = p.Product(products[degree-m], centred[m])
		} else if row := table.Row(degree); len(row) == degree+1 {
			products[degree] = p.Monic(row)
		}
	}
	low, rests := make(span, len(products)+1), make(span, len(products)+1)
	for _, a := range rows {
		low[a] = power(a)
		rests[a], _ = products.reduce(p, p.Derivative(centred[a]))
	}
	for degree := bound; degree < len(products); degree++ {
		low = low.kernel(p, low.values(func(combination []uint32) (sum uint32) {
			for a, c := range combination {
				sum = p.Add(sum, p.Mul(c, coefficient(rests[a], degree)))
			}
			return sum
		}))
	}
	return low
}

// generators returns the canonical basis of an algebra.
func (s span) generators(p modular.Prime) (curve [][]uint32) {
	for degree := 1; degree < len(s); degree++ {
		if s[degree] != nil && !slices.ContainsFunc(curve, func(f []uint32) bool { return s[degree+1-len(f)] != nil }) {
			curve = append(curve, s.reduced(p, degree))
		}
	}
	return curve
}
