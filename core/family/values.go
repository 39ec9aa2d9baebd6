package family

import (
	"context"
	"math/big"
	"slices"

	"example.com/lacuna/core/internal/factoring"
	"example.com/lacuna/core/internal/roots"
	"example.com/lacuna/core/poly"
)

// Value is a real value of the parameter.
type Value struct {
	// Near is within 2⁻¹⁰⁰ of the value, and has its first 60 bits.
	Near *big.Rat
	// Exact says that the value is rational, and is Near.
	Exact bool
}

// Special is a real value of the parameter that is not generic.
type Special struct {
	Value
	// Outcome is its position in [Family.Exceptional].
	Outcome int
}

// RealValues returns the real roots of the outcome's condition in ascending order.
func (o Outcome) RealValues(ctx context.Context) ([]Value, error) {
	specials, err := Family{Exceptional: []Outcome{o}}.Specials(ctx)
	values := make([]Value, len(specials))
	for i, special := range specials {
		values[i] = special.Value
	}
	return values, err
}

// Specials returns the real values of all exceptional outcomes in ascending order.
// The order is proved, and each Near is precise enough to show it.
func (f Family) Specials(ctx context.Context) ([]Special, error) {
	var all []*enclosure
	for i, outcome := range f.Exceptional {
		found, err := realRoots(ctx, outcome.Condition)
		if err != nil {
			return nil, err
		}
		for _, e := range found {
			e.Outcome, all = i, append(all, e)
		}
	}
	// The factors share no root, so narrowing must part the intervals.
	for parted := false; !parted; {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		slices.SortStableFunc(all, func(a, b *enclosure) int { return a.Near.Cmp(b.Near) })
		parted = true
		for i := 1; i < len(all); i++ {
			if a, b := all[i-1], all[i]; (!a.Exact || !b.Exact) && a.end(1).Cmp(b.end(-1)) >= 0 {
				a.narrow()
				b.narrow()
				parted = false
			}
		}
	}
	specials := make([]Special, len(all))
	for i, e := range all {
		specials[i] = e.Special
	}
	return specials, nil
}

// realRoots isolates those of each factor, as the work grows with the fourth power of the degree.
func realRoots(ctx context.Context, f poly.Poly) (all []*enclosure, _ error) {
	factors, _, err := factoring.Factor(ctx, f)
	if err != nil {
		return nil, err
	}
	for _, factor := range factors {
		if factor.Degree() == 1 {
			all = append(all, &enclosure{Special: Special{Value: Value{factor.Neg().Coefficient(0), true}}})
			continue
		}
		found, err := roots.Real(ctx, factor)
		if err != nil {
			return nil, err
		}
		for _, root := range found {
			near := root.Near()
			bits := 100 + max(0, near.Denom().BitLen()-near.Num().BitLen()-2)
			all = append(all, &enclosure{Special{Value: Value{Near: near}}, root, bits})
		}
	}
	return all, nil
}

// enclosure holds a root within 2^−bits of Near.
type enclosure struct {
	Special
	root roots.Root
	bits int
}

func (e *enclosure) narrow() {
	if !e.Exact {
		e.bits *= 2
		e.Near = e.root.Approximate(e.bits)
	}
}

// end returns the lower end for side −1, and the upper one for side 1.
func (e *enclosure) end(side int64) *big.Rat {
	if e.Exact {
		return e.Near
	}
	offset := new(big.Rat).SetFrac(big.NewInt(side), new(big.Int).Lsh(big.NewInt(1), uint(e.bits)))
	return offset.Add(offset, e.Near)
}
