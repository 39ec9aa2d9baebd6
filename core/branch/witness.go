package branch

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"example.com/lacuna/core/basis"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// Witness returns gᵢ such that Σ gᵢFᵢ has the given order, for the module's own
// generators Fᵢ. Each gᵢ is a polynomial in [Algebra.Generators], lowest order first.
// If no element has that order, the error is [basis.ErrNotMember].
func (m *Module) Witness(ctx context.Context, order int) (cofactors []poly.Multi, err error) {
	if !m.orders.Contains(order) {
		return nil, basis.ErrNotMember
	}
	q := m.problem
	if cofactors, ok := q.singleProduct(order); ok {
		return cofactors, nil
	}
	switch {
	case q.field().IsExtension():
		cofactors, err = witness(ctx, algebraics{q.field()}, q, order)
	case q.field() == poly.Q:
		cofactors, err = witness(ctx, integers{}, q, order)
	default:
		cofactors, err = witness(ctx, residuesOf(q.field()), q, order)
	}
	return cofactors, explainTerms(err, "The witness", order+2)
}

// Combine returns Σ gᵢFᵢ as a polynomial in t, for cofactors as in [Module.Witness].
func (m *Module) Combine(cofactors []poly.Multi) poly.Poly {
	total := m.problem.field().Zero()
	for i, g := range cofactors {
		total = total.Add(g.Substitute(m.algebra.Generators()...).Mul(m.problem.generators[i].Poly))
	}
	return total
}

// singleProduct finds a witness without any elimination.
func (q problem) singleProduct(order int) ([]poly.Multi, bool) {
	monoid := semigroup.NewMonoid(ordersOf(q.factors)...)
	for i, g := range q.generators {
		if exponents, ok := monoid.Factor(order - g.Order()); ok && !g.IsZero() {
			for position, f := range q.factors {
				if f.IsZero() {
					exponents = slices.Insert(exponents, position, 0)
				}
			}
			cofactors := make([]poly.Multi, len(q.generators))
			cofactors[i] = poly.Multi{{Coefficient: big.NewRat(1, 1), Exponents: exponents}}
			return cofactors, true
		}
	}
	return nil, false
}

func witness[C any](ctx context.Context, numbers arithmetic[C], q problem, order int) ([]poly.Multi, error) {
	for depth := firstDepth; ; depth *= 2 {
		s := newSweep(numbers, q, depth, order+1)
		if err := s.finish(ctx); err != nil {
			return nil, err
		}
		if pivot := s.pivots[order]; pivot != nil {
			r := &replay[C]{sweep: s, done: map[*row[C]]combination{}, places: map[string]int{}}
			c, err := r.combination(ctx, pivot)
			if err != nil {
				return nil, err
			}
			weights := c.weights.Primitive()
			first, isRational := c.value.Coeff(order).Quo(c.weights.LeadCoeff()).Rat()
			if isRational && first.Sign() < 0 {
				weights = weights.Neg() // so that the value starts with a plus
			}
			return r.cofactors(weights), nil
		}
		if depth > order {
			return nil, errUndetermined
		}
	}
}

// replay repeats the moves that led to a pivot, and this time notes the combination.
type replay[Coefficient any] struct {
	*sweep[Coefficient]
	done     map[*row[Coefficient]]combination
	products []*row[Coefficient]
	places   map[string]int
}

// combination is value = Σ wᵢ·products[i], where wᵢ is the coefficient of tⁱ in weights.
type combination struct{ value, weights poly.Poly }

func (r *replay[C]) combination(ctx context.Context, pivot *row[C]) (combination, error) {
	c, ok := r.done[pivot]
	if ok {
		return c, nil
	}
	if pivot.via < 0 {
		c = combination{r.generators[pivot.generator].Poly, r.field().Power(r.place(pivot))}
	} else {
		divisor, err := r.combination(ctx, pivot.divisors[pivot.via])
		if err != nil {
			return c, err
		}
		c = combination{divisor.value.Mul(r.factors[pivot.via].Poly), r.multiplied(divisor.weights, pivot.via)}
	}
	c.value = c.value.Truncate(min(r.force(pivot.series).known, r.bound))
	for order := c.value.Order(); order < pivot.order; order = c.value.Order() {
		other, err := r.combination(ctx, r.pivots[order])
		if err != nil {
			return c, err
		}
		scale := c.value.Coeff(order).Quo(other.value.Coeff(order))
		c = combination{c.value.SubTimes(scale, other.value), c.weights.SubTimes(scale, other.weights)}
	}
	r.done[pivot] = c
	return c, progress.Report(ctx, "combining products", len(r.done), 0)
}

// place numbers the product of a row.
func (r *replay[C]) place(product *row[C]) int {
	key := fmt.Sprint(product.generator, product.exponents)
	if _, ok := r.places[key]; !ok {
		r.places[key], r.products = len(r.products), append(r.products, product)
	}
	return r.places[key]
}

// multiplied returns the weights of a combination times a factor.
func (r *replay[C]) multiplied(weights poly.Poly, factor int) poly.Poly {
	numerators, denominator := weights.Flatten().Fraction()
	n := r.field().Degree()
	moved := make([]*big.Int, (len(r.products)+weights.Degree()+1)*n)
	for i, w := range numerators {
		if w.Sign() != 0 {
			p := r.products[i/n]
			multiple := &row[C]{exponents: slices.Clone(p.exponents), generator: p.generator, nominal: p.nominal + r.values[factor].order}
			multiple.exponents[factor]++
			moved[r.place(multiple)*n+i%n] = w
		}
	}
	return r.field().Unflatten(weights.Flatten().Field().Fraction(moved, denominator))
}

func (r *replay[C]) cofactors(weights poly.Poly) []poly.Multi {
	terms := weights.Terms()
	product := func(term poly.Term) *row[C] { return r.products[term.Exponents[0]] }
	slices.SortStableFunc(terms, func(a, b poly.Term) int { return compareRanks(product(a), product(b)) })
	cofactors := make([]poly.Multi, len(r.generators))
	for _, term := range terms {
		p := product(term)
		cofactors[p.generator] = append(cofactors[p.generator], term.With(p.exponents...))
	}
	return cofactors
}
