package family

import (
	"context"
	"errors"
	"slices"

	"example.com/lacuna/core/internal/bivariate"
	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/poly"
)

// dynamicRing is ℚ[a] as the functions on a set of values, for the table algorithm. Whenever that asks
// whether a coefficient is zero, the set shrinks until the answer is the same on all of it. This is dynamic
// evaluation (Della Dora, Dicrescenzo and Duval, EUROCAL 1985).
type dynamicRing struct {
	// The set is that of the roots of the squarefree modulus. If that is zero, it is all values but the excluded ones.
	modulus poly.Poly
	// excluded holds polynomials whose roots have been taken out of the set.
	excluded []poly.Poly
	// reduces says to compute in ℚ[a]/(modulus). Inverses there are huge for a large modulus, so that waits
	// until a leading coefficient has vanished. Until then, common factors cancel just as in the generic run.
	reduces bool

	work *budget
	// The table's interface has no contexts and no errors. Once err is set, all results are void.
	ctx context.Context
	err error
}

// smallModulus is the degree up to which inverses cost less than common factors.
const smallModulus = 4

func genericRing(ctx context.Context, work *budget) *dynamicRing {
	return &dynamicRing{ctx: ctx, work: work}
}

func ringAtRoots(ctx context.Context, modulus poly.Poly, work *budget) *dynamicRing {
	return &dynamicRing{ctx: ctx, work: work, modulus: modulus, reduces: modulus.Degree() <= smallModulus}
}

// check says why the work cannot go on, or returns nil.
func (r *dynamicRing) check() error {
	if r.err == nil && r.work.left < 0 {
		return errBudget
	}
	return r.err
}

func (r *dynamicRing) gcd(f, g poly.Poly) poly.Poly {
	common, err := factoring.GCD(r.ctx, f, g)
	if err != nil {
		r.err = err
		return poly.Q.Power(0)
	}
	return common
}

// isZero shrinks the set so that c is zero everywhere on it or nowhere, and reports which.
func (r *dynamicRing) isZero(c poly.Poly) bool {
	if isConstant(c) {
		return c.IsZero()
	}
	if r.modulus.IsZero() {
		r.exclude(c.Primitive())
		return false
	}
	zeros := r.gcd(c, r.modulus)
	if isConstant(zeros) {
		return false
	}
	if zeros.Degree() == r.modulus.Degree() {
		return true
	}
	// The larger part keeps the work done so far.
	others := r.modulus.Quo(zeros)
	if zeros.Degree() >= others.Degree() {
		r.modulus = zeros
		r.exclude(others)
		return true
	}
	r.modulus = others
	r.exclude(zeros)
	return false
}

func (r *dynamicRing) exclude(f poly.Poly) {
	if !slices.ContainsFunc(r.excluded, f.Equal) {
		r.excluded = append(r.excluded, f)
	}
}

// Mul returns f·g.
func (r *dynamicRing) Mul(f, g bivariate.Poly) bivariate.Poly {
	r.work.charge(f, g)
	product, err := f.Mul(r.ctx, g)
	if err != nil {
		r.err = err
	}
	return product
}

// Eliminate removes f's term of g's degree.
func (r *dynamicRing) Eliminate(f, g bivariate.Poly) bivariate.Poly {
	if r.err != nil {
		return nil
	}
	r.work.charge(f, bivariate.Of(g.Lead()))
	r.work.charge(g, bivariate.Of(f[g.Degree()]))
	f = r.crossMultiply(f, g)
	if r.reduces {
		return r.Simplify(f)
	}
	return f
}

// crossMultiply returns u·f − v·g without a term of g's degree, where u divides the leading coefficient of g.
func (r *dynamicRing) crossMultiply(f, g bivariate.Poly) bivariate.Poly {
	u, v := g.Lead(), f[g.Degree()]
	common := r.gcd(v, u).Primitive()
	if !isConstant(common) {
		u, v = u.Quo(common), v.Quo(common)
	}
	result := make(bivariate.Poly, len(f))
	for d, c := range f {
		switch {
		case d < g.Degree():
			result[d] = c.Mul(u).Sub(g[d].Mul(v))
		case d > g.Degree():
			result[d] = c.Mul(u)
		}
	}
	return bivariate.Of(result...)
}

// Simplify returns f times a function without zeros on the set, with smaller coefficients.
func (r *dynamicRing) Simplify(f bivariate.Poly) bivariate.Poly {
	switch {
	case len(f) == 0:
		return f
	case r.reduces:
		return f.Map(func(c poly.Poly) poly.Poly { return c.Rem(r.modulus) }).Integral()
	}
	primitive, content := r.primitivePart(f)
	if r.isZero(content) {
		return nil
	}
	return primitive
}

// primitivePart returns the nonzero f divided by the gcd of its coefficients, and that gcd.
func (r *dynamicRing) primitivePart(f bivariate.Poly) (primitive bivariate.Poly, content poly.Poly) {
	// Two combinations of the coefficients nearly always have no other common factor.
	var first, second poly.Poly
	for d, c := range f {
		first = first.Add(c)
		second = second.SubTimes(poly.Q.Int(int64(d*d+1)), c)
	}
	content = r.gcd(r.gcd(first, second), f.Lead()).Primitive()
	for !isConstant(content) {
		quotient, misfit := divideAll(f, content)
		if quotient != nil {
			return quotient.Integral(), content
		}
		content = r.gcd(content, misfit).Primitive()
	}
	return f.Integral(), content
}

// divideAll returns f/c, or else nil and a coefficient that c does not divide.
func divideAll(f bivariate.Poly, c poly.Poly) (quotient bivariate.Poly, misfit poly.Poly) {
	quotient = make(bivariate.Poly, len(f))
	for d, coefficient := range f {
		q, remainder := coefficient.DivMod(c)
		if !remainder.IsZero() {
			return nil, coefficient
		}
		quotient[d] = q
	}
	return quotient, poly.Poly{}
}

// Row returns f with a leading coefficient that has no zeros on the set, or zero.
func (r *dynamicRing) Row(f bivariate.Poly) bivariate.Poly {
	f = r.trim(f)
	if r.err != nil {
		return nil
	}
	if len(f) == 0 || !r.reduces || isConstant(f.Lead()) {
		return f
	}
	return r.Simplify(f.Times(f.Lead().InverseMod(r.modulus)))
}

// trim drops the leading coefficients that are zero on the set.
func (r *dynamicRing) trim(f bivariate.Poly) bivariate.Poly {
	degree := f.Degree()
	for len(f) > 0 && r.isZero(f.Lead()) {
		f = f[:len(f)-1]
	}
	if len(f) > 0 && f.Degree() < degree && !r.modulus.IsZero() {
		r.reduces = true
	}
	return f
}

var errBudget = errors.New("family: the tables are over their budget")

// budget counts products of machine words, so that no clock decides which method runs.
type budget struct{ left float64 }

// charge pays for the products of all coefficients of f with all of g.
func (b *budget) charge(f, g bivariate.Poly) { b.left -= words(f) * words(g) }

// words is about the number of machine words in f, with some for the upkeep of each coefficient.
func words(f bivariate.Poly) float64 {
	total := 0.0
	for _, c := range f {
		if !c.IsZero() {
			total += 8 + float64(c.TermCount())*float64(2+c.Height()/64)
		}
	}
	return total
}
