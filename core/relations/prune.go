package relations

import (
	"context"
	"math"
	"math/big"
	"slices"

	"example.com/lacuna/core/internal/monomial"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
)

// budget is the work allowed for each of the two passes of [prune], in operations on small terms.
const budget = 1_000_000

// prune drops generators that follow from the others, and reports whether it
// could tell for each. They must be a reduced Gröbner basis, in ascending order.
func prune(ctx context.Context, field poly.Field, order monomial.Order, basis []poly.Multi) (kept []poly.Multi, irredundant bool) {
	// Most come from an S-polynomial of their own weight. Lighter ones reduce to zero.
	b := &buchberger{ctx, field, order, budget}
	for i, g := range basis {
		b.report(i, len(basis))
		if weight := order.Weight(g[0].Exponents); !b.follows(g, basis[:i], weight, weight) {
			kept = append(kept, g)
		}
	}
	// The ideal of a curve needs at least one generator fewer than there are variables.
	b.work = budget
	for i := len(kept) - 1; i >= 0 && len(kept) >= len(order); i-- {
		b.report(len(basis)-i, len(basis))
		if others := slices.Delete(slices.Clone(kept), i, i+1); b.follows(kept[i], others, 0, math.MaxInt) {
			kept = others
		}
	}
	return kept, len(kept) < len(order) || b.work > 0
}

// buchberger is Buchberger's algorithm on monic polynomials with descending terms. It
// gives up when its work is spent.
type buchberger struct {
	ctx   context.Context
	field poly.Field
	order monomial.Order
	work  int
}

func (b *buchberger) report(done, total int) {
	if progress.Report(b.ctx, "dropping redundant relations", done, total) != nil {
		b.work = 0
	}
}

type pair struct {
	f, g poly.Multi
	lcm  []int
}

// follows reports whether g was found to lie in the ideal of the generators, by
// the S-polynomials with weights from low to high.
func (b *buchberger) follows(g poly.Multi, generators []poly.Multi, low, high int) bool {
	var basis []poly.Multi
	var pairs []pair
	admit := func(f poly.Multi) {
		for _, other := range basis {
			lcm := slices.Clone(f[0].Exponents)
			for i, e := range other[0].Exponents {
				lcm[i] = max(lcm[i], e)
			}
			weight := b.order.Weight(lcm)
			if coprime := weight == b.order.Weight(f[0].Exponents)+b.order.Weight(other[0].Exponents); !coprime && low <= weight && weight <= high {
				pairs = append(pairs, pair{f, other, lcm})
			}
		}
		basis, b.work = append(basis, f), b.work-len(basis)/8
	}
	for i := 0; i < len(generators) && b.work > 0; i++ {
		admit(generators[i])
	}
	for g = b.reduce(g, basis); len(g) > 0 && len(pairs) > 0 && b.work > 0; g = b.reduce(g, basis) {
		lowest := 0
		for i, p := range pairs {
			if b.order.Compare(p.lcm, pairs[lowest].lcm) < 0 {
				lowest = i
			}
		}
		p := pairs[lowest]
		pairs, b.work = slices.Delete(pairs, lowest, lowest+1), b.work-len(pairs)/8
		s := b.add(b.add(nil, p.f[0], p.lcm, p.f), negated(p.g[0]), p.lcm, p.g)
		if s = b.reduce(s, basis); len(s) > 0 {
			admit(b.add(nil, s[0].Coeff().Inv().Term(), s[0].Exponents, s))
		}
	}
	return len(g) == 0
}

// reduce cancels every term of f that a leading monomial divides.
func (b *buchberger) reduce(f poly.Multi, basis []poly.Multi) poly.Multi {
	for k := 0; k < len(f) && b.work > 0; {
		b.work -= len(basis) / 32
		if i := slices.IndexFunc(basis, func(g poly.Multi) bool { return monomial.Divides(g[0].Exponents, f[k].Exponents) }); i >= 0 {
			f = b.add(f, negated(f[k]), f[k].Exponents, basis[i])
		} else {
			k++
		}
	}
	return f
}

// add returns f plus c's coefficient times the multiple of g that has the given leading monomial.
func (b *buchberger) add(f poly.Multi, c poly.Term, lead []int, g poly.Multi) poly.Multi {
	if b.work -= len(f) / 8; b.ctx.Err() != nil {
		b.work = 0
	}
	sum, zero := make(poly.Multi, 0, len(f)+len(g)), poly.Term{Coefficient: new(big.Rat)}
	for _, term := range g {
		exponents, old := make([]int, len(lead)), zero
		for i, e := range term.Exponents {
			exponents[i] = e + lead[i] - g[0].Exponents[i]
		}
		for ; len(f) > 0 && b.order.Compare(f[0].Exponents, exponents) > 0; f = f[1:] {
			sum = append(sum, f[0])
		}
		if len(f) > 0 && slices.Equal(f[0].Exponents, exponents) {
			old, f = f[0], f[1:]
		}
		if next := b.plusProduct(old, c, term); next.Irrational != nil || next.Coefficient.Sign() != 0 {
			sum = append(sum, next.With(exponents...))
		}
	}
	return append(sum, f...)
}

// plusProduct returns the coefficient u + v·w, and charges for its size.
func (b *buchberger) plusProduct(u, v, w poly.Term) poly.Term {
	charge := func(bits, times int) {
		words := bits/64 + 1
		b.work -= (2*words + words*words/16) * times
	}
	if b.field.IsExtension() {
		c := u.Coeff().Add(v.Coeff().Mul(w.Coeff()))
		charge(2*c.Poly().Height(), b.field.Degree()*b.field.Degree())
		return c.Term()
	}
	c := new(big.Rat).Mul(v.Coefficient, w.Coefficient)
	c.Add(c, u.Coefficient)
	if charge(c.Num().BitLen()+c.Denom().BitLen(), 1); b.field != poly.Q {
		c = b.field.Constant(c).Lead()
	}
	return poly.Term{Coefficient: c}
}

func negated(c poly.Term) poly.Term { return c.Coeff().Neg().Term() }
