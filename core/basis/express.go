package basis

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
)

// ErrNotMember is returned when an expression is asked for a polynomial, or a
// witness for a degree, that the algebra or module does not hold.
var ErrNotMember = errors.New("basis: not a member")

// Express writes f as a polynomial in a's own generators.
func (a *Algebra) Express(ctx context.Context, f poly.Poly) (poly.Multi, error) {
	return only(a.asModule().Express(ctx, f))
}

// Witness returns a polynomial in a's own generators whose value has the given degree.
func (a *Algebra) Witness(ctx context.Context, degree int) (poly.Multi, error) {
	return only(a.asModule().Witness(ctx, degree))
}

func (a *Algebra) asModule() *Module {
	one := []poly.Poly{a.working[0].Field().Power(0)}
	return &Module{algebra: a, given: one, degrees: a.semigroup.Ideal(0), basis: one}
}

func only(cofactors []poly.Multi, err error) (poly.Multi, error) {
	if err != nil {
		return nil, err
	}
	return cofactors[0], nil
}

// Express returns gᵢ with f = Σ gᵢFᵢ, for the module's own generators Fᵢ. Each gᵢ
// is a polynomial in the algebra's own generators.
func (m *Module) Express(ctx context.Context, f poly.Poly) ([]poly.Multi, error) {
	if remainder, err := m.Remainder(ctx, f); err != nil || !remainder.IsZero() {
		return nil, cmp.Or(err, ErrNotMember)
	}
	s := newSpan(m)
	rest := s.reduce(combination{f, f.Field().Zero()})
	for ; !rest.value.IsZero(); rest = s.reduce(rest) {
		if err := s.reach(ctx, rest.value.Degree()); err != nil {
			return nil, err
		}
	}
	return s.cofactors(rest.weights.Neg()), nil
}

// Witness returns gᵢ, as in [Module.Express], such that Σ gᵢFᵢ has the given
// degree. Its terms have as low a degree as any witness allows.
func (m *Module) Witness(ctx context.Context, degree int) ([]poly.Multi, error) {
	if !m.degrees.Contains(degree) {
		return nil, ErrNotMember
	}
	s := newSpan(m)
	if p, ok := s.singleProduct(degree); ok {
		s.products = []Product{p}
		return s.cofactors(m.basis[0].Field().Power(0)), nil
	}
	if err := s.reach(ctx, degree); err != nil {
		return nil, err
	}
	return s.cofactors(s.rows[degree].weights.Primitive()), nil
}

// Combine returns Σ gᵢFᵢ as a polynomial in t, for cofactors as in [Module.Express].
func (m *Module) Combine(cofactors []poly.Multi) poly.Poly {
	total := m.basis[0].Field().Zero()
	for i, g := range cofactors {
		total = total.Add(g.Substitute(m.algebra.given...).Mul(m.given[i]))
	}
	return total
}

// span does Gaussian elimination on the products of a module's generators, in
// ascending degree. A product that depends on earlier ones is dropped with all
// its multiples, so the numbers stay as small as minors.
type span struct {
	algebra, generators []poly.Poly
	queue               []queuedProduct
	products            []Product
	rows                map[int]combination
}

// combination is value = Σ wᵢ·products[i], where wᵢ is the coefficient of tⁱ in weights.
type combination struct{ value, weights poly.Poly }

type queuedProduct struct {
	Product
	// The value is parent·factor, formed only when its turn comes.
	parent, factor poly.Poly
	// from is the first algebra generator that may still multiply it.
	from int
}

func newSpan(m *Module) *span {
	s := &span{algebra: m.algebra.given, generators: m.given, rows: map[int]combination{}}
	for i, g := range m.given {
		if !g.IsZero() {
			s.queue = append(s.queue, queuedProduct{Product{make([]int, len(s.algebra)), i}, g, g.Field().Power(0), 0})
		}
	}
	return s
}

// singleProduct finds a product of the given degree without any elimination.
func (s *span) singleProduct(degree int) (Product, bool) {
	monoid := newMonomials(withDegreeAtLeast(1, s.algebra)).monoid
	for i, g := range s.generators {
		if exponents, ok := monoid.Factor(degree - g.Degree()); ok && !g.IsZero() {
			for position, f := range s.algebra {
				if f.Degree() < 1 {
					exponents = slices.Insert(exponents, position, 0)
				}
			}
			return Product{exponents, i}, true
		}
	}
	return Product{}, false
}

func compareProducts(a, b queuedProduct) int {
	return cmp.Or(
		a.parent.Degree()+a.factor.Degree()-b.parent.Degree()-b.factor.Degree(),
		a.Generator-b.Generator,
		slices.Compare(b.Exponents, a.Exponents))
}

// reach takes in products until there is a row of the given degree, which must occur.
func (s *span) reach(ctx context.Context, degree int) error {
	for s.rows[degree].value.IsZero() {
		if err := progress.Report(ctx, "combining products", len(s.products), 0); err != nil {
			return err
		}
		slices.SortStableFunc(s.queue, compareProducts)
		next := s.queue[0]
		s.queue = s.queue[1:]
		value := next.parent.Mul(next.factor)
		row := s.reduce(combination{value, value.Field().Power(len(s.products))})
		if row.value.IsZero() {
			continue
		}
		s.rows[row.value.Degree()] = row
		s.products = append(s.products, next.Product)
		for i := next.from; i < len(s.algebra); i++ {
			if s.algebra[i].Degree() > 0 {
				exponents := slices.Clone(next.Exponents)
				exponents[i]++
				s.queue = append(s.queue, queuedProduct{Product{exponents, next.Generator}, value, s.algebra[i], i})
			}
		}
	}
	return nil
}

func (s *span) reduce(c combination) combination {
	for {
		row, ok := s.rows[c.value.Degree()]
		if !ok {
			return c
		}
		var scale poly.Poly
		c.value, scale = c.value.Cancel(row.value)
		c.weights = c.weights.SubMultiple(scale, row.weights)
	}
}

func (s *span) cofactors(weights poly.Poly) []poly.Multi {
	cofactors := make([]poly.Multi, len(s.generators))
	for _, term := range weights.Terms() {
		p := s.products[term.Exponents[0]]
		cofactors[p.Generator] = append(cofactors[p.Generator], term.With(p.Exponents...))
	}
	return cofactors
}
