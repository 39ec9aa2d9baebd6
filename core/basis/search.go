package basis

import (
	"cmp"
	"context"
	"math"
	"math/big"
	"slices"

	"example.com/lacuna/core/internal/lifting"
	"example.com/lacuna/core/internal/modular"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
)

// goal is what a combination of products is sought for: to be a given nonzero member
// of the module, with the degree set to −1, or else to have one of its degrees.
type goal struct {
	member poly.Poly
	degree int
}

// search returns products, and their weights as the coefficients of a polynomial.
//
// Elimination modulo a prime says which products to take, and that one linear system is
// then solved exactly. For a degree, its equations are the terms above it. They have one
// solution, which is the one modulo p, so the term of that degree does not vanish. At an
// unlucky prime the system has no solution, or the goal is never met, and another is tried.
func (m *Module) search(ctx context.Context, g goal) (s *span, weights poly.Poly, err error) {
	field := poly.FieldOf(slices.Concat(m.basis[:1], m.algebra.given, m.given, []poly.Poly{g.member})...)
	if p := field.Characteristic(); p != 0 {
		s := newSpan(m, field, modular.Prime(p))
		weights, err := s.meet(ctx, g, math.MaxInt)
		return s, weights, err
	}
	// An unlucky prime may never meet the goal, so each gives up at a degree, which grows.
	highest := slices.Max(poly.Degrees(m.algebra.given))
	limit := max(g.degree, g.member.Degree()) + slices.Max(poly.Degrees(m.given)) + 2*highest*highest
	err = lifting.Search(ctx, func(p modular.Prime) (_ bool, err error) {
		s = newSpan(m, field, p)
		weights, err = s.meet(ctx, g, limit)
		limit += limit / 2
		return true, err
	})
	return s, weights, err
}

// span takes the products of a module's generators in ascending degree. A product that
// depends on earlier ones is dropped with all its multiples. Over a number field of degree
// n, a product stands for n vectors: the coordinates of its multiples by 1, a, a², ….
type span struct {
	field    poly.Field
	algebra  []poly.Poly
	queue    []queuedProduct
	products []Product
	vectors  *lifting.System
	// denominators holds what each vector was multiplied by, to make it integral.
	denominators []*big.Int
}

type queuedProduct struct {
	Product
	// The value is parent·factor, formed only when its turn comes.
	parent, factor poly.Poly
	// from is the first algebra generator that may still multiply it.
	from int
}

func (q queuedProduct) degree() int { return q.parent.Degree() + q.factor.Degree() }

func compareProducts(a, b queuedProduct) int {
	return cmp.Or(a.degree()-b.degree(), a.Generator-b.Generator, slices.Compare(b.Exponents, a.Exponents))
}

func newSpan(m *Module, field poly.Field, p modular.Prime) *span {
	s := &span{field: field, algebra: m.algebra.given, vectors: lifting.NewSystem(p)}
	for i, g := range m.given {
		if !g.IsZero() {
			s.enqueue(queuedProduct{Product{make([]int, len(s.algebra)), i}, g, field.Power(0), 0})
		}
	}
	return s
}

func (s *span) enqueue(q queuedProduct) {
	at, _ := slices.BinarySearchFunc(s.queue, q, compareProducts)
	s.queue = slices.Insert(s.queue, at, q)
}

// meet takes in products up to the given degree, and returns the weights that meet the goal.
func (s *span) meet(ctx context.Context, g goal, limit int) (poly.Poly, error) {
	n := s.field.Degree()
	member, denominator := s.field.Embed(g.member).Flatten().Fraction()
	for wanted := s.vectors.End(member); g.degree >= 0 || wanted >= 0; {
		if len(s.queue) == 0 || s.queue[0].degree() > limit {
			return poly.Poly{}, lifting.ErrUnlucky
		}
		if err := progress.Report(ctx, "combining products", len(s.products), 0); err != nil {
			return poly.Poly{}, err
		}
		next := s.queue[0]
		s.queue = s.queue[1:]
		value, isNew := next.parent.Mul(next.factor), false
		s.products = append(s.products, next.Product)
		for j, multiple := 0, value; j < n; j++ {
			if j > 0 {
				multiple = multiple.Mul(s.field.Generator())
			}
			vector, scale := multiple.Flatten().Fraction()
			end := s.vectors.Add(vector)
			s.denominators, isNew = append(s.denominators, scale), isNew || end >= 0
			switch {
			case end < 0:
			case end/n == g.degree:
				return s.solve(ctx, vector, scale, (g.degree+1)*n)
			case end == wanted:
				wanted = s.vectors.End(member)
			}
		}
		if isNew {
			s.enqueueMultiples(next, value)
		}
	}
	return s.solve(ctx, member, denominator, 0)
}

func (s *span) enqueueMultiples(q queuedProduct, value poly.Poly) {
	for i := q.from; i < len(s.algebra); i++ {
		if s.algebra[i].Degree() > 0 {
			exponents := slices.Clone(q.Exponents)
			exponents[i]++
			s.enqueue(queuedProduct{Product{exponents, q.Generator}, value, s.algebra[i], i})
		}
	}
}

// solve returns the weights that give target/scale. With a floor above 0, the target is
// the latest vector, and the weights are those of a multiple of it less its entries from there up.
func (s *span) solve(ctx context.Context, target []*big.Int, scale *big.Int, floor int) (_ poly.Poly, err error) {
	var solution lifting.Solution
	if s.field.Characteristic() != 0 {
		solution = s.vectors.Solve(target, floor)
	} else {
		solution, err = s.vectors.SolveExactly(ctx, target, floor)
	}
	if err != nil {
		return poly.Poly{}, err
	}
	weights, denominator := make([]*big.Int, len(s.denominators)), new(big.Int).Mul(solution.Denominator, scale)
	for i, w := range solution.Weights {
		if w != nil {
			weights[i] = w.Mul(w, s.denominators[i])
		}
	}
	if floor > 0 {
		weights[len(weights)-1], denominator = denominator.Neg(denominator), big.NewInt(1)
	}
	prime := s.field.Zero().Flatten().Field() // ℚ or 𝔽_p, where the coordinates lie
	return s.field.Unflatten(prime.Fraction(weights, denominator)), nil
}
