package diagrams

import (
	"context"
	"fmt"

	"example.com/lacuna/app/internal/doc"
	"example.com/lacuna/app/internal/summary"
	"example.com/lacuna/core"
	"example.com/lacuna/core/semigroup"
)

// untracedWitness explains a degree on a curve with no parametrization, by its approximate roots.
func untracedWitness(ctx context.Context, analysis *core.Analysis, n int) (doc.Block, error) {
	curve, err := analysis.Implicit(ctx)
	if err != nil {
		return nil, err
	}
	if !curve.Semigroup().Contains(n) {
		return gapClaim(curve.Semigroup(), n), nil
	}
	test, err := analysis.PlaceTest(ctx)
	if err != nil {
		return nil, err
	}
	arrangement, err := semigroup.Arrange(curve.Sequence()...)
	if err != nil {
		return nil, err
	}
	product, factors := "", []doc.Line{}
	for k, multiple := range arrangement.Standard(n) {
		root := test.U
		if k > 0 {
			root = test.Steps[k-1].Root
		}
		if name := fmt.Sprintf("g_{%d}", k); multiple > 0 {
			product += name + map[bool]string{true: fmt.Sprintf("^{%d}", multiple)}[multiple > 1]
			factors = append(factors, doc.Line{doc.Equals(name, summary.InPlane(root).Limit(6)), doc.Words(fmt.Sprintf(" has degree %d", arrangement.R[k]))})
		}
	}
	if n == 0 {
		return doc.Claim("0 is in $Γ$.", doc.Words("It is the degree of the constants.")), nil
	}
	return doc.Claim(fmt.Sprintf("%d is in $Γ$.", n), doc.Prose("It is the degree of $"+product+"$ on the curve, where "), doc.Join(factors, ", and "), doc.Words(".")), nil
}
