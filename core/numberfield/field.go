package numberfield

import (
	"context"
	"errors"
	"fmt"
	"math/big"

	"example.com/lacuna/core/internal/disc"
	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/poly"
)

// MaxDegree limits the degree of a field over ℚ.
const MaxDegree = 32

var (
	// ErrDegree says that a field would be past [MaxDegree], or that telling would take one twice as large.
	ErrDegree = errors.New("numberfield: the degree is above the limit")
	// ErrSize says that an irrational root has a radicand of more than 300 digits.
	ErrSize = errors.New("numberfield: the number under a root is too long")
	// ErrAmbiguous says that an approximation is as close to one root as to another.
	ErrAmbiguous = errors.New("numberfield: two roots are equally near")
)

// ReducibleError says that a polynomial defines no field.
type ReducibleError struct {
	// Factor is a monic proper factor.
	Factor poly.Poly
}

func (e *ReducibleError) Error() string {
	return fmt.Sprintf("numberfield: the polynomial has the factor %v", e.Factor)
}

// Approximation is the complex number Re + Im·i.
type Approximation struct{ Re, Im *big.Rat }

// Naming says how the generator of a new field is written.
type Naming struct {
	// Letter is for [poly.Poly.String], and Symbol for [poly.Poly.Summands].
	Letter, Symbol string
}

// New returns a root of a nonconstant polynomial over ℚ, in the field that it generates.
// It is the one nearest to an approximation. If that is nil, it is the largest real
// root, or else a rightmost one above the real axis.
func New(ctx context.Context, minimal poly.Poly, naming Naming, near *Approximation) (poly.Poly, error) {
	if minimal = minimal.Monic(); minimal.Degree() == 1 {
		return minimal.Truncate(1).Neg(), nil
	}
	if err := checkIrreducible(ctx, minimal); err != nil {
		return poly.Poly{}, err
	}
	isolated, err := disc.Isolate(ctx, minimal)
	if err != nil {
		return poly.Poly{}, err
	}
	var root disc.Root
	unique := true
	if near == nil {
		root, err = usualRoot(ctx, isolated)
	} else {
		root, unique, err = isolated.Nearest(ctx, near.Re, near.Im)
	}
	if err != nil {
		return poly.Poly{}, err
	} else if !unique {
		return poly.Poly{}, ErrAmbiguous
	}
	e := poly.Extension{Minimal: minimal, Letter: naming.Letter, Basis: poly.Q.Extension().Basis}
	for j := 1; j < minimal.Degree(); j++ {
		e.Basis = append(e.Basis, poly.Named{Symbols: []poly.Symbol{{Letter: naming.Symbol, Power: j}}, Value: poly.Q.Power(j)})
	}
	k, err := embedded(ctx, e, root)
	return k.Generator(), err
}

func checkIrreducible(ctx context.Context, f poly.Poly) error {
	if f.Degree() > MaxDegree {
		return ErrDegree
	}
	distinct, err := factoring.Distinct(ctx, f)
	if err != nil {
		return err
	}
	if distinct.Degree() < f.Degree() {
		return &ReducibleError{distinct}
	}
	factors, complete, err := factoring.Factor(ctx, f)
	switch {
	case err != nil:
		return err
	case len(factors) > 1:
		return &ReducibleError{factors[0]}
	case !complete:
		return fmt.Errorf("%w: factoring takes too long", ErrDegree)
	}
	return nil
}

func usualRoot(ctx context.Context, isolated *disc.Roots) (best disc.Root, _ error) {
	found, bestIsReal := false, false
	for i := range isolated.Discs {
		root := isolated.Root(i)
		isReal, err := root.IsReal(ctx)
		if err != nil {
			return best, err
		}
		if !isReal && (bestIsReal || root.Disc().IsBelowAxis()) {
			continue
		}
		if !found || isReal != bestIsReal || isPreferred(root.Disc(), best.Disc()) {
			best, found, bestIsReal = root, true, isReal
		}
	}
	return best, nil
}

// isPreferred goes by real parts, and where the discs do not tell those apart, by imaginary ones.
func isPreferred(d, other disc.Disc) bool {
	_, im := d.Centre()
	_, otherIm := other.Centre()
	return d.IsRightOf(other) || !other.IsRightOf(d) && im.Cmp(otherIm) > 0
}

// embedded returns the field whose generator is the given root of its minimal polynomial.
func embedded(ctx context.Context, e poly.Extension, generator disc.Root) (poly.Field, error) {
	isReal, err := generator.IsReal(ctx)
	if e.Re, e.Im = generator.Disc().Centre(); isReal {
		e.Im.SetInt64(0)
	}
	return poly.NewExtension(e), err
}
