package atlas

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"example.com/lacuna/core/internal/hunt"
	"example.com/lacuna/core/internal/progress"
	"example.com/lacuna/core/poly"
	"example.com/lacuna/core/semigroup"
)

// Witness is [Lookup], and also builds a branch for orders that occur by the criterion.
func Witness(ctx context.Context, setting Setting, ideal semigroup.Ideal) (Entry, error) {
	entry := Lookup(setting, ideal)
	if entry.Status != Occurs || entry.Curve != nil {
		return entry, nil
	}
	curve, err := build(ctx, ideal)
	if err != nil {
		return entry, err
	}
	find, ok, err := hunt.ExamineBranch(ctx, ideal.Semigroup(), curve)
	if err != nil {
		return entry, err
	}
	if !ok || !find.Ideal.Equal(ideal) {
		return entry, fmt.Errorf("the branch that was built for the non-exact orders %v does not have them", entry.NonExact)
	}
	entry.Curve = poly.Strings(curve)
	return entry, nil
}

// build makes x = tᵐ and y = tⁿ + …. Each coefficient that Delorme's algorithm meets
// depends linearly on one more coefficient of y, which can make it zero or not.
func build(ctx context.Context, ideal semigroup.Ideal) ([]poly.Poly, error) {
	gamma, list := ideal.Semigroup(), stages(ideal)
	x, y := poly.Q.Power(gamma.Generators()[0]), poly.Q.Power(gamma.Generators()[1])
	for settled := 0; ; {
		first, err := firstFault(ctx, gamma, list, y)
		if err != nil || first.term <= settled {
			return []poly.Poly{x, y}, err
		}
		settled = first.term
		if err := progress.Report(ctx, "building a branch", settled, gamma.Conductor()); err != nil {
			return nil, err
		}
		term := poly.Q.Power(first.term)
		if y = y.Add(term); first.value.Sign() == 0 {
			continue
		}
		second, err := firstFault(ctx, gamma, list, y)
		if err != nil {
			return nil, err
		}
		if second.term == first.term && second.value.Cmp(first.value) != 0 {
			slope := new(big.Rat).Sub(second.value, first.value)
			y = y.SubScaled(slope.Quo(second.value, slope), term)
		}
	}
}

// A fault is a coefficient that is zero and should not be, or the other way round.
type fault struct {
	// term is the degree of the term of y that mends it, and 0 if there is no fault.
	term  int
	value *big.Rat
}

// firstFault runs Delorme's algorithm until it strays from the wanted stages.
func firstFault(ctx context.Context, gamma semigroup.Semigroup, list []stage, y poly.Poly) (fault, error) {
	m, n, bound := gamma.Generators()[0], gamma.Generators()[1], gamma.Conductor()
	// multiples holds, for each generator ω so far, those of ω, y·ω, y²·ω, … that have been needed.
	multiples := [][]poly.Poly{{poly.Q.Power(m - 1)}, {y.Derivative()}}
	multiple := func(i, order int) poly.Poly {
		for b, rest := 0, order-multiples[i][0].Order(); rest >= 0; b, rest = b+1, rest-n {
			if rest%m != 0 {
				continue
			}
			for k := len(multiples[i]); k <= b; k++ {
				multiples[i] = append(multiples[i], multiples[i][k-1].Mul(y).Truncate(bound))
			}
			return multiples[i][b].Shift(rest).Truncate(bound)
		}
		return poly.Poly{}
	}
	shift := n
	for k, s := range list {
		wanted := bound
		if k+1 < len(list) {
			wanted = list[k+1].generator
		}
		form := multiple(k+1, s.meeting)
		for order := form.Order(); order >= 0 && order < wanted; order = form.Order() {
			if err := ctx.Err(); err != nil {
				return fault{}, err
			}
			i := slices.IndexFunc(multiples, func(row []poly.Poly) bool { return gamma.Contains(order - row[0].Order()) })
			if i < 0 {
				return fault{shift + order - s.meeting, form.Coefficient(order)}, nil
			}
			row := multiple(i, order)
			form = form.SubScaled(new(big.Rat).Quo(form.Coefficient(order), row.Coefficient(order)), row)
		}
		if shift += wanted - s.meeting; wanted < bound && form.Order() != wanted {
			return fault{shift, new(big.Rat)}, nil
		}
		multiples = append(multiples, []poly.Poly{form})
	}
	return fault{}, nil
}
