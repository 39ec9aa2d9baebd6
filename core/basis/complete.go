package basis

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// SPolynomial is the difference of two products with the same leading monomial.
type SPolynomial struct {
	// Degree is that of the two products, and above the degree of Value.
	Degree      int
	Left, Right Product
	Value       poly.Poly
}

// StepKind says what a [Step] does.
type StepKind int

// The steps of the paper's algorithms. Each relation is followed by any number
// of subtractions, and then by Vanished or Added.
const (
	// Related takes up the S-polynomial of Step.Relation.
	Related StepKind = iota
	// Subtracted removes Step.Coefficient times Step.Product, leaving Step.Value.
	Subtracted
	// Vanished says that the remainder is zero.
	Vanished
	// Added makes the remainder monic, and appends it to the generators as Step.Value.
	Added
)

// Step is one move of the paper's algorithms.
type Step struct {
	Kind        StepKind
	Relation    SPolynomial
	Coefficient *big.Rat
	Product     Product
	Value       poly.Poly
	// Scalar is Coefficient as a constant. If it is irrational, Coefficient is nil.
	Scalar poly.Poly
}

// Observer sees each step. An error from it ends the algorithm with that error.
type Observer func(Step) error

// CompleteAlgebra runs the paper's algorithm for algebras. It returns a basis:
// the nonconstant generators made monic, then the remainders in the order found.
// The observer may be nil.
func CompleteAlgebra(ctx context.Context, generators []poly.Poly, observe Observer) ([]poly.Poly, error) {
	basis := mapped(withDegreeAtLeast(1, generators), poly.Poly.Monic)
	if len(basis) == 0 {
		return nil, ErrEmpty
	}
	one := []poly.Poly{basis[0].Field().Power(0)}
	// A relation that has been divided out stays settled when generators are added.
	settled := map[string]bool{}
	for grown := true; grown; {
		grown = false
		by := divisor{newMonomials(basis), one}
		for _, relation := range by.monoid.Presentation() {
			key := fmt.Sprint(trimmed(relation.Left), trimmed(relation.Right))
			if settled[key] {
				continue
			}
			settled[key] = true
			s := by.sPolynomial(Product{Exponents: relation.Left}, Product{Exponents: relation.Right})
			remainder, err := by.settle(ctx, s, observe)
			if err != nil {
				return nil, err
			}
			if grown = !remainder.IsZero(); grown {
				basis = append(basis, remainder)
				break
			}
		}
	}
	return basis, nil
}

func trimmed(exponents []int) []int {
	for len(exponents) > 0 && exponents[len(exponents)-1] == 0 {
		exponents = exponents[:len(exponents)-1]
	}
	return exponents
}

// CompleteModule runs the paper's algorithm for modules, over the algebra with
// the given basis. It returns a basis: the nonzero generators made monic, then
// the remainders in the order found. The observer may be nil.
func CompleteModule(ctx context.Context, algebra, generators []poly.Poly, observe Observer) ([]poly.Poly, error) {
	by, gamma, err := monicDivisor(algebra, generators)
	if err != nil {
		return nil, err
	}
	for j := 1; j < len(by.generators); j++ {
		for i := range j {
			for _, pair := range gamma.R(by.generators[i].Degree(), by.generators[j].Degree()) {
				remainder, err := by.settle(ctx, by.minimalSPolynomial(semigroup.Syzygy{I: i, J: j, Pair: pair}), observe)
				if err != nil {
					return nil, err
				}
				if !remainder.IsZero() {
					by.generators = append(by.generators, remainder)
				}
			}
		}
	}
	return by.generators, nil
}

// MinimalSPolynomials returns MinSP of the nonzero generators made monic, over
// the algebra with the given basis.
func MinimalSPolynomials(algebra, generators []poly.Poly) ([]SPolynomial, error) {
	by, gamma, err := monicDivisor(algebra, generators)
	if err != nil {
		return nil, err
	}
	var all []SPolynomial
	for _, syzygy := range gamma.Kernel(poly.Degrees(by.generators)...) {
		all = append(all, by.minimalSPolynomial(syzygy))
	}
	return all, nil
}

// IsBasis reports whether the degrees of the generators generate those of their
// algebra, by the paper's test: every S-polynomial has remainder zero.
func IsBasis(ctx context.Context, generators []poly.Poly) (bool, error) {
	_, err := CompleteAlgebra(ctx, generators, stopWhenAdded)
	return verdict(err)
}

// IsModuleBasis is [IsBasis] for a module over the algebra with the given basis.
func IsModuleBasis(ctx context.Context, algebra, generators []poly.Poly) (bool, error) {
	_, err := CompleteModule(ctx, algebra, generators, stopWhenAdded)
	return verdict(err)
}

var errAdded = errors.New("a generator was added")

func stopWhenAdded(step Step) error {
	if step.Kind == Added {
		return errAdded
	}
	return nil
}

func verdict(err error) (bool, error) {
	if errors.Is(err, errAdded) {
		return false, nil
	}
	return err == nil, err
}

func monicDivisor(algebra, generators []poly.Poly) (divisor, semigroup.Semigroup, error) {
	by, err := newDivisor(mapped(algebra, poly.Poly.Monic), mapped(withDegreeAtLeast(0, generators), poly.Poly.Monic))
	if err != nil {
		return divisor{}, semigroup.Semigroup{}, err
	}
	gamma, err := semigroup.New(poly.Degrees(algebra)...)
	return by, gamma, err
}

func (by divisor) minimalSPolynomial(syzygy semigroup.Syzygy) SPolynomial {
	left, _ := by.monoid.Factor(syzygy.Alpha)
	right, _ := by.monoid.Factor(syzygy.Beta)
	return by.sPolynomial(Product{left, syzygy.I}, Product{right, syzygy.J})
}

func (by divisor) sPolynomial(left, right Product) SPolynomial {
	value := by.value(left)
	return SPolynomial{value.Degree(), left, right, value.Sub(by.value(right))}
}

// settle divides an S-polynomial, and returns its remainder made monic.
func (by divisor) settle(ctx context.Context, s SPolynomial, observe Observer) (poly.Poly, error) {
	if observe == nil {
		observe = func(Step) error { return ctx.Err() }
	}
	if err := observe(Step{Kind: Related, Relation: s, Value: s.Value}); err != nil {
		return poly.Poly{}, err
	}
	division, err := by.divide(ctx, s.Value, func(c poly.Poly, p Product, rest poly.Poly) error {
		p.Exponents = slices.Clone(p.Exponents)
		return observe(Step{Kind: Subtracted, Relation: s, Coefficient: poly.NewTerm(c).Coefficient, Product: p, Value: rest, Scalar: c})
	})
	if err != nil {
		return poly.Poly{}, err
	}
	last := Step{Kind: Added, Relation: s, Value: division.Remainder.Monic()}
	if last.Value.IsZero() {
		last.Kind = Vanished
	}
	return last.Value, observe(last)
}
